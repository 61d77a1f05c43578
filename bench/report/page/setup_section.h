#ifndef NIFS_REPORT_PAGE_SETUP_SECTION_H
#define NIFS_REPORT_PAGE_SETUP_SECTION_H

#include "report/analysis/analysis.h"

/* How the runs were made, and what was left out. It names no path and no date. */
void write_setup_section(FILE *stream, const struct analysis *analysis);

#endif
