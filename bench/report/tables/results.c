#include "report/tables/results.h"

#include "support/memory.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SUCCESS_DECIMALS = 1, DEVIATION_DECIMALS = 4, CLASS_TABLE_COLUMNS = 10 };

char *reference_phrase(const struct analysis *analysis, const struct view *view) {
    if (view->reference == REFERENCE_BLOCK)
        return string_copy("the best makespan of the same instance, T and replication");
    if (view->reference == REFERENCE_EXPERIMENT)
        return string_copy("the best makespan of any run on the instance");
    return string_format("the best makespan on the instance in %s or in any run",
                         analysis->reference_file);
}

char *size_name(int64_t jobs, int64_t machines) {
    return jobs > 0 && machines > 0 ? string_format("%" PRId64 "×%" PRId64, jobs, machines)
                                    : string_copy("");
}

static struct table_cell *add_owned(struct table *table, char *text) {
    struct table_cell *cell = table_add(table, text);
    free(text);
    return cell;
}

static void add_count(struct table *table, size_t count) {
    add_owned(table, string_format("%zu", count));
}

static void add_interval(struct table *table, struct estimate estimate, int decimals) {
    if (isnan(estimate.low))
        table_add(table, "");
    else
        add_owned(table, string_format("%s to %s", format_fixed(estimate.low, decimals).text,
                                       format_fixed(estimate.high, decimals).text));
}

/* Numbers that print alike are bold alike. */
static struct table_cell *add_contender(struct table *table, const struct analysis *analysis,
                                        double value, double best, int decimals) {
    struct table_cell *cell = table_add(table, format_fixed(value, decimals).text);
    cell->bold =
        analysis->algorithm_count > 1 && strcmp(cell->text, format_fixed(best, decimals).text) == 0;
    return cell;
}

static void add_measure(struct table *table, const struct analysis *analysis,
                        const struct group *group, size_t algorithm, enum class_measure measure) {
    double success = 0, deviation = INFINITY;
    for (size_t at = 0; at < analysis->algorithm_count; at++) {
        success = fmax(success, group->summaries[at].success.mean);
        deviation = fmin(deviation, group->summaries[at].deviation.mean);
    }
    const struct summary *own = &group->summaries[algorithm];
    if (measure == CLASS_SUCCESS)
        add_contender(table, analysis, own->success.mean, success, SUCCESS_DECIMALS);
    else
        add_contender(table, analysis, own->deviation.mean, deviation, DEVIATION_DECIMALS)->mark =
            own->comparison.finding;
}

/* Says what bold type and arrows mean, after `opening`. Frees `opening`. */
static char *caption_with_marks(const struct table *table, const struct analysis *analysis,
                                char *opening, const char *family) {
    if (analysis->algorithm_count == 1)
        return opening;
    bool mixed = false;
    for (size_t at = 0; at < table->cell_count; at++)
        mixed |= table->cells[at].mark == FINDING_MIXED;
    char *caption = string_format(
        "%s Best in bold. ↓ and ↑: deviation significantly lower and higher than that of the "
        "baseline %s (Wilcoxon signed-rank test, Holm's correction over %s, 5%% level).%s",
        opening, algorithm_name(analysis, analysis->baseline), family,
        mixed ? " ↕: significant, but the ranks and the mean point different ways." : "");
    free(opening);
    return caption;
}

/* The first two cells of a row of a table by T and algorithm. */
static void start_row(struct table *table, const struct group *group, const char *name,
                      bool first) {
    table_add(table, number_text(group->t_factor).text)->starts_part = first;
    table_add(table, name);
}

static struct table table_by_budget(const char *const *titles, size_t count) {
    struct table table = {0};
    table_add_column(&table, NULL, "T", true);
    table_add_column(&table, NULL, "Algorithm", false);
    for (size_t at = 0; at < count; at++)
        table_add_column(&table, NULL, titles[at], true);
    return table;
}

struct table summary_table(const struct analysis *analysis, const struct view *view) {
    static const char *const titles[] = {"Instances", "Success %",    "95% interval",
                                         "RD %",      "95% interval", "Mean rank"};
    const bool ranked = analysis->algorithm_count >= 3;
    struct table table = table_by_budget(titles, COUNT_OF(titles) - !ranked);
    for (const struct group *group = view->groups; group < view->groups + analysis->budget_count;
         group++) {
        for (size_t algorithm = 0; algorithm < analysis->algorithm_count; algorithm++) {
            const struct summary *summary = &group->summaries[algorithm];
            start_row(&table, group, algorithm_name(analysis, algorithm), algorithm == 0);
            add_count(&table, group->instances);
            add_measure(&table, analysis, group, algorithm, CLASS_SUCCESS);
            add_interval(&table, summary->success, SUCCESS_DECIMALS);
            add_measure(&table, analysis, group, algorithm, CLASS_DEVIATION);
            add_interval(&table, summary->deviation, DEVIATION_DECIMALS);
            if (ranked)
                table_add(&table, format_fixed(summary->mean_rank, 2).text);
        }
    }
    char *reference = reference_phrase(analysis, view);
    char *opening =
        string_format("Success and mean relative deviation (RD) against %s.", reference);
    table.caption = caption_with_marks(&table, analysis, opening, "all rows");
    free(reference);
    return table;
}

struct table pairs_table(const struct analysis *analysis) {
    static const char *const titles[] = {"RD difference", "95% interval", "Wins",  "Ties",
                                         "Losses",        "Wilcoxon p",   "Holm p"};
    struct table table = table_by_budget(titles, COUNT_OF(titles));
    for (size_t budget = 0; budget < analysis->budget_count; budget++) {
        const struct group *group = &analysis->chosen.groups[budget];
        for (size_t algorithm = 0, shown = 0; algorithm < analysis->algorithm_count; algorithm++) {
            const struct comparison *comparison = &group->summaries[algorithm].comparison;
            if (algorithm == analysis->baseline)
                continue;
            start_row(&table, group, algorithm_name(analysis, algorithm),
                      shown++ == 0 && analysis->algorithm_count > 2);
            table_add(&table, format_fixed(comparison->difference.mean, DEVIATION_DECIMALS).text)
                ->mark = comparison->finding;
            add_interval(&table, comparison->difference, DEVIATION_DECIMALS);
            add_count(&table, comparison->wins);
            add_count(&table, comparison->ties);
            add_count(&table, comparison->losses);
            table_add(&table, format_p(comparison->test.p).text);
            table_add(&table, format_p(comparison->holm_p).text);
        }
    }
    table.caption = string_format(
        "Each algorithm's relative deviation (RD) less that of the baseline %s, instance by "
        "instance, in percentage points. A win is an instance with the lower RD. Arrows mark Holm "
        "p below 0.05: ↓ better, ↑ worse, ↕ the ranks and the mean point different ways.",
        algorithm_name(analysis, analysis->baseline));
    return table;
}

struct table friedman_table(const struct analysis *analysis) {
    static const char *const titles[] = {"T", "Instances", "χ²", "Degrees of freedom", "p"};
    struct table table = {.caption = string_copy("Friedman's test of whether the algorithms differ "
                                                 "at all in their ranks on the instances.")};
    for (size_t at = 0; at < COUNT_OF(titles); at++)
        table_add_column(&table, NULL, titles[at], true);
    for (size_t budget = 0; budget < analysis->budget_count; budget++) {
        const struct group *group = &analysis->chosen.groups[budget];
        table_add(&table, number_text(group->t_factor).text);
        add_count(&table, group->instances);
        table_add(&table, format_fixed(group->friedman.chi_squared, 2).text);
        add_count(&table, analysis->algorithm_count - 1);
        table_add(&table, format_p(group->friedman.p).text);
    }
    return table;
}

struct table time_table(const struct analysis *analysis) {
    static const char *const titles[] = {"Runs", "CPU seconds", "Per run", "% of the budget"};
    struct table table = table_by_budget(titles, COUNT_OF(titles));
    table.caption = string_copy("The CPU time really used, also as a percentage of the budget's "
                                "n × (m/2) × T × scale milliseconds. Blank where not recorded.");
    for (size_t budget = 0; budget < analysis->budget_count; budget++) {
        const struct group *group = &analysis->chosen.groups[budget];
        for (size_t algorithm = 0; algorithm < analysis->algorithm_count; algorithm++) {
            const struct summary *summary = &group->summaries[algorithm];
            start_row(&table, group, algorithm_name(analysis, algorithm), algorithm == 0);
            add_count(&table, group->blocks);
            table_add(&table, format_digits(summary->cpu_seconds, 3).text);
            table_add(&table, format_digits(summary->cpu_seconds / (double)group->blocks, 3).text);
            table_add(&table, format_digits(100 * summary->budget_share, 3).text);
        }
    }
    return table;
}

static size_t budgets_per_class_table(const struct analysis *analysis) {
    const size_t count = CLASS_TABLE_COLUMNS / analysis->algorithm_count;
    return count > 0 ? count : 1;
}

size_t class_table_count(const struct analysis *analysis) {
    const size_t step = budgets_per_class_table(analysis);
    return analysis->class_count ? (analysis->budget_count + step - 1) / step : 0;
}

static void add_algorithm_columns(struct table *table, const struct analysis *analysis,
                                  size_t budget) {
    char *heading =
        string_format("T = %s", number_text(analysis->chosen.groups[budget].t_factor).text);
    for (size_t algorithm = 0; algorithm < analysis->algorithm_count; algorithm++)
        table_add_column(table, heading, algorithm_name(analysis, algorithm), true);
    free(heading);
}

static void add_group(struct table *table, const struct analysis *analysis,
                      const struct group *group, enum class_measure measure) {
    for (size_t algorithm = 0; algorithm < analysis->algorithm_count; algorithm++) {
        if (group->instances > 0)
            add_measure(table, analysis, group, algorithm, measure);
        else
            table_add(table, "");
    }
}

struct table class_table(const struct analysis *analysis, enum class_measure measure, size_t part) {
    const size_t step = budgets_per_class_table(analysis), first = part * step;
    const size_t end =
        first + step < analysis->budget_count ? first + step : analysis->budget_count;
    struct table table = {0};
    table_add_column(&table, NULL, "n×m", false);
    for (size_t budget = first; budget < end; budget++)
        add_algorithm_columns(&table, analysis, budget);
    for (size_t at = 0; at < analysis->class_count; at++) {
        add_owned(&table, size_name(analysis->classes[at].jobs, analysis->classes[at].machines));
        for (size_t budget = first; budget < end; budget++)
            add_group(&table, analysis, class_group(analysis, budget, at), measure);
    }
    table_add(&table, "All")->starts_part = true;
    for (size_t budget = first; budget < end; budget++)
        add_group(&table, analysis, &analysis->chosen.groups[budget], measure);

    char *reference = reference_phrase(analysis, &analysis->chosen);
    if (measure == CLASS_SUCCESS)
        table.caption =
            string_format("Success by size: the percentage of runs that reached %s.%s", reference,
                          analysis->algorithm_count > 1 ? " Best in bold." : "");
    else
        table.caption = caption_with_marks(
            &table, analysis,
            string_format("Mean relative deviation by size, in percent, from %s.", reference),
            "the sizes of each T, and in the last row over all T");
    free(reference);
    return table;
}

struct table instance_table(const struct analysis *analysis, size_t budget) {
    const struct budget *problems = &analysis->chosen.scores.budgets[budget];
    struct table table = {0};
    table_add_column(&table, NULL, "Instance", false);
    table_add_column(&table, NULL, "n×m", false);
    table_add_column(&table, NULL, "Best", true);
    add_algorithm_columns(&table, analysis, budget);
    for (size_t at = 0; at < problems->problem_count; at++) {
        const struct problem *problem = &problems->problems[at];
        const struct named_instance *instance = &analysis->runs->instances[problem->instance];
        table_add(&table, instance->name);
        add_owned(&table, size_name(instance->jobs, instance->machines));
        add_owned(&table, string_format("%" PRId64, analysis->fixed_references[problem->instance]));
        double best = INFINITY;
        for (size_t algorithm = 0; algorithm < analysis->algorithm_count; algorithm++)
            best = fmin(best, problem->scores[algorithm].makespan);
        for (size_t algorithm = 0; algorithm < analysis->algorithm_count; algorithm++)
            add_contender(&table, analysis, problem->scores[algorithm].makespan, best, 1);
    }
    table_add(&table, "Mean RD %")->starts_part = true;
    table_add(&table, "");
    table_add(&table, "");
    add_group(&table, analysis, &analysis->chosen.groups[budget], CLASS_DEVIATION);

    char *best = reference_phrase(analysis, &analysis->fixed);
    char *reference = reference_phrase(analysis, &analysis->chosen);
    char *opening = string_format("Mean makespan over the replications at T = %s, beside %s. The "
                                  "last row is the mean relative deviation from %s.",
                                  number_text(problems->t_factor).text, best, reference);
    table.caption = caption_with_marks(&table, analysis, opening, "all T");
    free(reference);
    free(best);
    return table;
}
