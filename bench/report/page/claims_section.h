#ifndef NIFS_REPORT_PAGE_CLAIMS_SECTION_H
#define NIFS_REPORT_PAGE_CLAIMS_SECTION_H

#include "report/analysis/analysis.h"

/* The claim in the words of a heading, without a full stop. */
const char *claim_statement(enum claim claim);

/* Each claim with its rule, its numbers and its verdict. */
void write_claims_section(FILE *stream, const struct analysis *analysis);

#endif
