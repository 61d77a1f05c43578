/* Each algorithm's style, and the legend above the plot. The legend is laid out here, since
 * gnuplot's own neither wraps long names nor keeps them on the page. */
#ifndef NIFS_REPORT_FIGURES_LEGEND_H
#define NIFS_REPORT_FIGURES_LEGEND_H

#include "report/analysis/analysis.h"
#include "report/figures/script.h"

enum sample { SAMPLE_MARKER, SAMPLE_LINE, SAMPLE_BAR };

struct legend {
    const struct analysis *analysis;
    const bool *shown; /* for each algorithm */
    enum sample sample;
    const char *note; /* a line of text under the entries, or NULL */
};

/* The line style of algorithm k is k + 1 in every figure. */
void write_styles(FILE *stream, size_t algorithm_count);

const char *algorithm_colour(size_t algorithm);

double legend_height(const struct legend *legend);
void write_legend(FILE *stream, const struct legend *legend, struct frame frame);

#endif
