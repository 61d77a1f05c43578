/* What a reader must be told beside the numbers. Each function adds sentences to the analysis. */
#ifndef NIFS_REPORT_ANALYSIS_REMARKS_H
#define NIFS_REPORT_ANALYSIS_REMARKS_H

#include "report/analysis/analysis.h"

/* Missing runs, incomplete blocks, damaged records, and runs that were given twice. */
void remark_on_left_out(struct analysis *analysis);

/* Reasons to distrust the comparison, as far as the runs show them. */
void remark_on_doubts(struct analysis *analysis, struct taillard_set *taillard);

/* Makespans below the best-known table's: the one at `path`, or if NULL the built-in one. */
bool remark_on_records(struct analysis *analysis, const char *path, struct error *error);

#endif
