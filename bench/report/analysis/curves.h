/* Convergence and the performance profile, at the analysis's chosen T. */
#ifndef NIFS_REPORT_ANALYSIS_CURVES_H
#define NIFS_REPORT_ANALYSIS_CURVES_H

#include "report/analysis/analysis.h"

/* One line per algorithm over common points. */
struct curves {
    size_t points;
    double *x;
    double *y; /* a row of `points` per algorithm; NaN where it has no line */
};

void curves_free(struct curves *curves);

/* The mean deviation from the fixed reference against the percent of the budget spent. A line
 * starts where all its runs have a schedule, and needs a trace of each; without any line there are
 * no points. */
struct curves convergence_curves(const struct analysis *analysis);

/* The percentage of runs whose deviation is at most x, over whole decades of x. Each instance
 * weighs the same, so a line starts at the algorithm's success percentage. */
struct curves profile_curves(const struct analysis *analysis);

#endif
