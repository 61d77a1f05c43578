/* One line per algorithm. An axis is logarithmic where its values span enough to need it. */
#ifndef NIFS_REPORT_FIGURES_LINE_CHART_H
#define NIFS_REPORT_FIGURES_LINE_CHART_H

#include "report/analysis/curves.h"

struct line_chart {
    const char *name, *description;
    const char *x_title, *y_title;
    struct curves curves; /* with two or more points, all x above 0 */
    bool is_percentage;   /* y ends at 100 */
};

void write_line_chart(FILE *stream, const struct analysis *analysis,
                      const struct line_chart *chart);

#endif
