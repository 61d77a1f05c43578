/* What a person reads: report.md, and its short form on the terminal. */
#ifndef NIFS_REPORT_PAGE_PAGE_H
#define NIFS_REPORT_PAGE_PAGE_H

#include "report/analysis/analysis.h"

/* `plots` is the way from the page's folder to the figures': "" or a path that ends in '/'. */
void write_page(FILE *stream, const struct analysis *analysis, const char *plots);

void write_terminal(FILE *stream, const struct analysis *analysis);

#endif
