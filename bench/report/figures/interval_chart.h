/* Means with their intervals, the algorithms side by side in each category. Where they would not
 * fit across a column, the categories run down the page instead. */
#ifndef NIFS_REPORT_FIGURES_INTERVAL_CHART_H
#define NIFS_REPORT_FIGURES_INTERVAL_CHART_H

#include "report/analysis/analysis.h"

struct interval_chart {
    const char *name, *description;
    const char *category_title, *value_title;
    const char *note; /* under the legend, or NULL */
    struct words categories;
    struct estimate *estimates; /* a row of all algorithms per category; NaN where there is none */
    bool is_percentage;         /* from 0 to 100, and drawn as bars if there are just two */
    bool is_difference;         /* has a line at 0 */
    bool is_trend;              /* lines join the means, if they are few */
};

void write_interval_chart(FILE *stream, const struct analysis *analysis,
                          const struct interval_chart *chart);

#endif
