/* The figures of a report, each a gnuplot script that holds its own data. */
#ifndef NIFS_REPORT_FIGURES_FIGURES_H
#define NIFS_REPORT_FIGURES_FIGURES_H

#include "report/analysis/analysis.h"

enum figure_kind {
    FIGURE_SUCCESS,
    FIGURE_DEVIATION,
    FIGURE_FIXED_DEVIATION,
    FIGURE_DIFFERENCE,
    FIGURE_SIZES,
    FIGURE_CONVERGENCE,
    FIGURE_PROFILE,
};
enum { FIGURE_COUNT = FIGURE_PROFILE + 1 };

/* The name of its files, without an ending. */
const char *figure_name(enum figure_kind kind);

/* Whether the input has what the figure shows. */
bool figure_applies(enum figure_kind kind, const struct analysis *analysis);

void write_figure(FILE *stream, enum figure_kind kind, const struct analysis *analysis);

#endif
