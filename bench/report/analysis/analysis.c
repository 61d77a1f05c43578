#include "report/analysis/analysis.h"

#include "report/analysis/remarks.h"
#include "support/memory.h"
#include "support/suggest.h"

#include <stdlib.h>
#include <strings.h>

bool find_named_algorithm(const struct runs *runs, const char *name, size_t *index,
                          struct error *error) {
    *index = runs_find_algorithm(runs, name);
    if (*index < runs->algorithm_count)
        return true;
    struct words names = {0};
    for (size_t at = 0; at < runs->algorithm_count; at++)
        words_add(&names, "%s", runs->algorithms[at].name);
    const char *nearest = nearest_word(name, (const char *const *)names.items, names.count);
    char *list = words_join(&names);
    if (nearest)
        error_set(error, "the input has no run of '%s'; did you mean '%s'?", name, nearest);
    else
        error_set(error, "the input has no run of '%s'%s%s", name, *list ? ", only of " : "", list);
    free(list);
    words_free(&names);
    return false;
}

static bool choose_baseline(struct analysis *analysis, const char *wanted, struct error *error) {
    const struct runs *runs = analysis->runs;
    if (wanted && !find_named_algorithm(runs, wanted, &analysis->baseline, error))
        return FAIL(error, "--baseline: %s", error->message);
    if (wanted || !runs->baseline)
        return true;
    analysis->baseline = runs_find_algorithm(runs, runs->baseline);
    if (analysis->baseline == runs->algorithm_count) {
        analysis->baseline = 0;
        words_add(&analysis->warnings,
                  "The experiment's baseline %s has no run here; %s stands in.", runs->baseline,
                  algorithm_name(analysis, 0));
    }
    return true;
}

static bool choose_measure(struct analysis *analysis, const char *wanted, struct error *error) {
    static const struct measure measures[] = {
        {"RD", "RD", "mean relative deviation"},
        {"RPD", "RPD", "mean relative percentage deviation"},
        {"RPD", "ARPD", "average relative percentage deviation"},
    };
    for (size_t at = 0; at < COUNT_OF(measures) && !analysis->measure; at++)
        if (!wanted || strcasecmp(wanted, measures[at].of_mean) == 0)
            analysis->measure = &measures[at];
    return analysis->measure || FAIL(error, "--measure must be RD, RPD or ARPD, not '%s'", wanted);
}

static bool choose_focus(struct analysis *analysis, double wanted, struct error *error) {
    const struct budget *budgets = analysis->blocks.budgets;
    analysis->focus = analysis->budget_count - 1;
    for (size_t at = 0; at < analysis->budget_count; at++)
        if (budgets[at].t_factor == wanted)
            analysis->focus = at;
    return wanted == 0 || budgets[analysis->focus].t_factor == wanted ||
           FAIL(error, "-T: the input has no complete block at T = %s", number_text(wanted).text);
}

/* The rarest algorithm is often a name mistyped in one row. Seconds read as T part the runs too. */
static bool refuse_without_blocks(const struct runs *runs, struct error *error) {
    if (runs->doubt_on_t && runs->items[0].t_factor != runs->items[runs->count - 1].t_factor)
        return FAIL(error,
                    "no usable data: no instance and replication has a run of each algorithm at "
                    "the same T. %s",
                    runs->doubt_on_t);
    size_t *counts = allocate(runs->algorithm_count, sizeof *counts), rarest = 0;
    for (size_t at = 0; at < runs->count; at++)
        counts[runs->items[at].algorithm_index]++;
    for (size_t at = 0; at < runs->algorithm_count; at++)
        rarest = counts[at] < counts[rarest] ? at : rarest;
    error_set(error,
              "no usable data: no instance, T and replication has a run of each of the %zu "
              "algorithms; '%s' has the fewest, %zu of the %zu. Finish the experiment, or choose "
              "algorithms with --only",
              runs->algorithm_count, runs->algorithms[rarest].name, counts[rarest], runs->count);
    free(counts);
    return false;
}

/* Counts the runs and instances in complete blocks, and returns a flag for each instance. */
static bool *find_used(struct analysis *analysis) {
    const struct runs *runs = analysis->runs;
    bool *instances = allocate(runs->instance_count, sizeof *instances);
    bool *seen = allocate(runs->count, sizeof *seen);
    for (size_t at = 0; at < analysis->blocks.count * analysis->algorithm_count; at++) {
        const struct run *run = analysis->blocks.runs[at];
        analysis->run_count += !seen[run - runs->items] && !run->is_copy;
        analysis->instance_count += !instances[run->instance_index];
        seen[run - runs->items] = instances[run->instance_index] = true;
    }
    free(seen);
    return instances;
}

static int compare_classes(const void *left, const void *right) {
    const struct size_class *a = left, *b = right;
    if (a->jobs != b->jobs)
        return a->jobs < b->jobs ? -1 : 1;
    return (a->machines > b->machines) - (a->machines < b->machines);
}

static struct size_class size_of(const struct named_instance *instance) {
    return (struct size_class){instance->jobs, instance->machines};
}

static void list_classes(struct analysis *analysis, const bool *used) {
    const struct runs *runs = analysis->runs;
    struct size_class *classes = allocate(runs->instance_count, sizeof *classes);
    size_t sized = 0;
    for (size_t at = 0; at < runs->instance_count; at++)
        if (used[at] && runs->instances[at].jobs > 0 && runs->instances[at].machines > 0)
            classes[sized++] = size_of(&runs->instances[at]);
    qsort(classes, sized, sizeof *classes, compare_classes);
    for (size_t at = 0; at < sized; at++)
        if (at == 0 || compare_classes(&classes[analysis->class_count - 1], &classes[at]) != 0)
            classes[analysis->class_count++] = classes[at];
    analysis->classes = classes;
}

/* Holm's correction runs over the classes of one T. Over all T, ten instances could never be
 * significant. */
static void summarise_classes(const struct analysis *analysis, struct sample whole,
                              struct group *groups) {
    double *classes = allocate(whole.count, sizeof *classes);
    for (size_t at = 0; at < whole.count; at++) {
        const struct size_class size =
            size_of(&analysis->runs->instances[whole.problems[at]->instance]);
        const struct size_class *found =
            bsearch(&size, analysis->classes, analysis->class_count, sizeof size, compare_classes);
        classes[at] = found ? (double)(found - analysis->classes) : -1;
    }
    size_t *order = rising_order(classes, whole.count);
    const struct problem **members = allocate(whole.count, sizeof(const struct problem *));
    for (size_t first = 0, end = 0; first < whole.count; first = end) {
        const double index = classes[order[first]];
        for (; end < whole.count && classes[order[end]] == index; end++)
            members[end] = whole.problems[order[end]];
        if (index >= 0)
            groups[(size_t)index] = group_summarise(
                (struct sample){whole.scores, members + first, end - first}, analysis->baseline);
    }
    groups_adjust(groups, analysis->class_count, analysis->algorithm_count, analysis->baseline);
    free(members);
    free(order);
    free(classes);
}

/* `samples` has one per T, and gets the view's scores. */
static const struct view *make_view(struct analysis *analysis, enum reference_kind kind,
                                    struct sample *samples) {
    struct view *view = &analysis->views[kind];
    if (view->groups)
        return view;
    view->reference = kind;
    view->scores = scores_compute(&analysis->blocks, analysis->references.makespans[kind]);
    view->groups = allocate(analysis->budget_count, sizeof *view->groups);
    if (kind == analysis->references.chosen || kind == REFERENCE_KNOWN)
        view->class_groups =
            allocate(analysis->budget_count * analysis->class_count, sizeof *view->class_groups);
    for (size_t at = 0; at < analysis->budget_count; at++) {
        samples[at].scores = &view->scores;
        view->groups[at] = group_summarise(samples[at], analysis->baseline);
        if (view->class_groups)
            summarise_classes(analysis, samples[at],
                              view->class_groups + at * analysis->class_count);
    }
    groups_adjust(view->groups, analysis->budget_count, analysis->algorithm_count,
                  analysis->baseline);
    return view;
}

/* Whether every instance has a known value that no run contradicts. Counts the optima on the way.
 */
static bool knows_all(struct analysis *analysis, const bool *used) {
    bool all = analysis->faults.count == 0;
    for (size_t at = 0; at < analysis->runs->instance_count; at++) {
        const struct known_value known = analysis->references.known[at];
        const int64_t reference = analysis->references.makespans[REFERENCE_KNOWN][at];
        all &= !used[at] || known.makespan >= 0;
        analysis->views[REFERENCE_KNOWN].optima +=
            used[at] && known.lower_bound > 0 && reference == known.lower_bound;
    }
    return all;
}

static void make_views(struct analysis *analysis, const bool *used) {
    const struct blocks *blocks = &analysis->blocks;
    const struct problem **problems = allocate(blocks->problem_count, sizeof(struct problem *));
    for (size_t at = 0; at < blocks->problem_count; at++)
        problems[at] = &blocks->problems[at];
    struct sample *samples = allocate(blocks->budget_count, sizeof *samples);
    for (size_t at = 0; at < blocks->budget_count; at++) {
        samples[at].problems = problems + (blocks->budgets[at].problems - blocks->problems);
        samples[at].count = blocks->budgets[at].problem_count;
    }
    const enum reference_kind chosen = analysis->references.chosen;
    analysis->chosen = analysis->fixed = analysis->absolute = make_view(analysis, chosen, samples);
    analysis->all_pairs = all_pairs_test(samples, blocks->budget_count);
    if (knows_all(analysis, used) || chosen == REFERENCE_KNOWN)
        analysis->known = make_view(analysis, REFERENCE_KNOWN, samples);
    if (chosen == REFERENCE_BLOCK) {
        analysis->fixed = make_view(analysis, REFERENCE_EXPERIMENT, samples);
        analysis->absolute = analysis->known ? analysis->known : analysis->fixed;
    }
    free(samples);
    free(problems);
}

bool analysis_create(struct analysis *analysis, const struct runs *runs,
                     const struct report_request *request, struct error *error) {
    enum { USUAL_DECIMALS = 4 };
    *analysis = (struct analysis){
        .runs = runs,
        .blocks = blocks_find(runs, NULL, 0),
        .algorithm_count = runs->algorithm_count,
        .target = request->target,
        .decimals = request->decimals ? (int)*request->decimals : USUAL_DECIMALS,
    };
    analysis->budget_count = analysis->blocks.budget_count;
    if (!choose_measure(analysis, request->measure, error) ||
        !choose_baseline(analysis, request->baseline, error) ||
        !references_read(&analysis->references, runs, request, error))
        return false;
    if (analysis->budget_count == 0)
        return refuse_without_blocks(runs, error);
    if (!choose_focus(analysis, request->focus, error))
        return false;

    add_remarks(analysis);
    bool *used = find_used(analysis);
    list_classes(analysis, used);
    make_views(analysis, used);
    free(used);
    analysis->tukey_half_widths = allocate(analysis->budget_count, sizeof(double));
    for (size_t at = 0; at < analysis->budget_count; at++)
        analysis->tukey_half_widths[at] = tukey_half_width(&analysis->chosen->groups[at].anova);
    analysis->pareto = pareto_find(runs, &analysis->absolute->scores);
    remark_on_pareto(analysis);
    analysis->records = records_find(runs, &analysis->references);
    return true;
}

void analysis_free(struct analysis *analysis) {
    for (struct view *view = analysis->views; view < analysis->views + REFERENCE_KINDS; view++) {
        groups_free(view->groups, analysis->budget_count);
        groups_free(view->class_groups, analysis->budget_count * analysis->class_count);
        scores_free(&view->scores);
    }
    blocks_free(&analysis->blocks);
    references_free(&analysis->references);
    all_pairs_free(&analysis->all_pairs);
    pareto_free(&analysis->pareto);
    records_free(&analysis->records);
    free(analysis->classes);
    free(analysis->tukey_half_widths);
    words_free(&analysis->faults);
    words_free(&analysis->warnings);
    words_free(&analysis->notices);
    words_free(&analysis->left_out);
    words_free(&analysis->standings);
}
