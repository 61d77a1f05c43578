/* The findings in plain sentences, for the page and the terminal alike. */
#ifndef NIFS_REPORT_PAGE_ANSWER_H
#define NIFS_REPORT_PAGE_ANSWER_H

#include "report/analysis/analysis.h"

/* The caller frees each text. */

/* What was compared, on which clock and scale. */
char *scope_sentence(const struct analysis *analysis);

/* How one algorithm fares against the baseline, over all T. */
char *rival_sentences(const struct analysis *analysis, size_t algorithm);

/* The same at one T, with all its numbers. */
char *budget_sentence(const struct analysis *analysis, size_t algorithm, size_t budget);

/* Which algorithm has the lowest mean deviation at each T; with just one, what that is. */
char *leader_sentence(const struct analysis *analysis);

/* The CPU time of the others as multiples of the baseline's; NULL if that is not known. */
char *cpu_sentence(const struct analysis *analysis);

/* "0.012 (95% interval 0.008 to 0.016)" */
char *estimate_phrase(struct estimate estimate, const char *unit);

#endif
