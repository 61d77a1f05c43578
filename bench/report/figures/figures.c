#include "report/figures/figures.h"

#include "report/figures/interval_chart.h"
#include "report/figures/line_chart.h"
#include "report/tables/results.h"
#include "support/memory.h"

#include <math.h>
#include <stdlib.h>

static const struct {
    const char *name, *description;
} FIGURES[FIGURE_COUNT] = {
    {"figure4", "Success percentage against T, with 95% intervals."},
    {"figure5", "Mean relative deviation against T, with 95% intervals."},
    {"figure5_fixed", "Mean relative deviation from a fixed reference, with 95% intervals."},
    {"difference",
     "Paired difference in relative deviation from the baseline, with 95% intervals."},
    {"sizes", "Mean relative deviation by instance size, with 95% intervals."},
    {"convergence", "Mean relative deviation from a fixed reference as the budget is spent."},
    {"profile", "Performance profile: the runs that end within a given deviation."},
};

const char *figure_name(enum figure_kind kind) {
    return FIGURES[kind].name;
}

static bool has_convergence(const struct analysis *analysis) {
    struct curves curves = convergence_curves(analysis);
    curves_free(&curves);
    return curves.points >= 2;
}

static bool has_sizes(const struct analysis *analysis) {
    for (size_t at = 0; at < analysis->class_count; at++)
        if (class_group(analysis, analysis->focus, at)->instances > 0)
            return true;
    return false;
}

bool figure_applies(enum figure_kind kind, const struct analysis *analysis) {
    switch (kind) {
    case FIGURE_FIXED_DEVIATION:
        return analysis->chosen.reference == REFERENCE_BLOCK;
    case FIGURE_DIFFERENCE:
        return analysis->algorithm_count > 1;
    case FIGURE_SIZES:
        return has_sizes(analysis);
    case FIGURE_CONVERGENCE:
        return has_convergence(analysis);
    default:
        return true;
    }
}

static struct estimate plotted(enum figure_kind kind, const struct analysis *analysis,
                               const struct group *group, size_t algorithm) {
    if (group->instances == 0 || (kind == FIGURE_DIFFERENCE && algorithm == analysis->baseline))
        return (struct estimate){NAN, NAN, NAN};
    const struct summary *summary = &group->summaries[algorithm];
    if (kind == FIGURE_DIFFERENCE)
        return summary->comparison.difference;
    return kind == FIGURE_SUCCESS ? summary->success : summary->deviation;
}

/* Completes a chart that has its titles and categories from one group per category, and frees it.
 */
static void write_groups(FILE *stream, enum figure_kind kind, const struct analysis *analysis,
                         struct interval_chart *chart, const struct group *groups) {
    const size_t count = analysis->algorithm_count;
    chart->name = FIGURES[kind].name;
    chart->description = FIGURES[kind].description;
    chart->estimates = allocate(chart->categories.count * count, sizeof *chart->estimates);
    for (size_t at = 0; at < chart->categories.count; at++)
        for (size_t algorithm = 0; algorithm < count; algorithm++)
            chart->estimates[at * count + algorithm] =
                plotted(kind, analysis, &groups[at], algorithm);
    write_interval_chart(stream, analysis, chart);
    free(chart->estimates);
    words_free(&chart->categories);
}

static const char *deviation_title(const struct view *view) {
    static const char *const titles[] = {
        [REFERENCE_BLOCK] = "Relative deviation (%)",
        [REFERENCE_EXPERIMENT] = "Deviation from best found (%)",
        [REFERENCE_FILE] = "Deviation from best known (%)",
    };
    return titles[view->reference];
}

static void write_against_budget(FILE *stream, enum figure_kind kind,
                                 const struct analysis *analysis) {
    const struct view *view = kind == FIGURE_FIXED_DEVIATION ? &analysis->fixed : &analysis->chosen;
    char *note =
        string_format("Below 0: better than %s", algorithm_name(analysis, analysis->baseline));
    struct interval_chart chart = {
        .category_title = "Time factor T",
        .value_title = kind == FIGURE_SUCCESS      ? "Success (%)"
                       : kind == FIGURE_DIFFERENCE ? "Difference in deviation\n(percentage points)"
                                                   : deviation_title(view),
        .note = kind == FIGURE_DIFFERENCE ? note : NULL,
        .is_percentage = kind == FIGURE_SUCCESS,
        .is_difference = kind == FIGURE_DIFFERENCE,
        .is_trend = true,
    };
    for (size_t at = 0; at < analysis->budget_count; at++)
        words_add(&chart.categories, "%s", number_text(view->groups[at].t_factor).text);
    write_groups(stream, kind, analysis, &chart, view->groups);
    free(note);
}

static char *title_at_focus(const struct analysis *analysis, const char *title) {
    return string_format("%s, T = %s", title,
                         number_text(analysis->chosen.groups[analysis->focus].t_factor).text);
}

static void write_sizes(FILE *stream, const struct analysis *analysis) {
    char *title = title_at_focus(analysis, "Jobs × machines");
    struct interval_chart chart = {.category_title = title,
                                   .value_title = deviation_title(&analysis->chosen)};
    for (size_t at = 0; at < analysis->class_count; at++) {
        char *name = size_name(analysis->classes[at].jobs, analysis->classes[at].machines);
        words_add(&chart.categories, "%s", name);
        free(name);
    }
    write_groups(stream, FIGURE_SIZES, analysis, &chart, class_group(analysis, analysis->focus, 0));
    free(title);
}

static void write_curves(FILE *stream, enum figure_kind kind, const struct analysis *analysis) {
    const bool profile = kind == FIGURE_PROFILE;
    char *title =
        title_at_focus(analysis, profile ? deviation_title(&analysis->chosen) : "Budget spent (%)");
    struct line_chart chart = {
        .name = FIGURES[kind].name,
        .description = FIGURES[kind].description,
        .x_title = title,
        .y_title = profile ? "Runs within it (%)" : deviation_title(&analysis->fixed),
        .curves = profile ? profile_curves(analysis) : convergence_curves(analysis),
        .is_percentage = profile,
    };
    write_line_chart(stream, analysis, &chart);
    curves_free(&chart.curves);
    free(title);
}

void write_figure(FILE *stream, enum figure_kind kind, const struct analysis *analysis) {
    if (kind == FIGURE_SIZES)
        write_sizes(stream, analysis);
    else if (kind == FIGURE_CONVERGENCE || kind == FIGURE_PROFILE)
        write_curves(stream, kind, analysis);
    else
        write_against_budget(stream, kind, analysis);
}
