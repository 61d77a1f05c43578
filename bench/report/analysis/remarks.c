#include "report/analysis/remarks.h"

#include "report/analysis/wording.h"
#include "search/algorithm.h"
#include "support/memory.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The folders of one experiment's shards hold the same plan, and so give the same sentence. */
static void remark_on_plans(struct analysis *analysis) {
    const struct runs *runs = analysis->runs;
    for (const struct manifest *plan = runs->plans; plan < runs->plans + runs->plan_count; plan++) {
        const size_t done = runs_count_planned(runs, plan), planned = manifest_run_count(plan);
        char *sentence = string_format(
            "The experiment %s is %s: this report has %zu of its %zu runs.", plan->name,
            runs->unselected ? "not shown whole" : "unfinished", done, planned);
        if (done < planned)
            words_add_distinct(&analysis->left_out, sentence);
        free(sentence);
    }
}

static void remark_on_left_out(struct analysis *analysis) {
    const struct runs *runs = analysis->runs;
    const struct blocks *blocks = &analysis->blocks;
    struct words *out = &analysis->left_out;
    if (runs->plan_count > 0)
        remark_on_plans(analysis);
    if (blocks->incomplete > 0)
        words_add(
            out, "Left out for all algorithms: %zu block%s of %zu, for lack of a run of each.",
            blocks->incomplete, plural(blocks->incomplete), blocks->count + blocks->incomplete);
    if (runs->unselected > 0)
        words_add(out, "Left out on request: %zu run%s of another clock, scale or algorithm.",
                  runs->unselected, plural(runs->unselected));
    if (runs->unmeasured > 0)
        words_add(out, "Left out: %zu row%s without a makespan.", runs->unmeasured,
                  plural(runs->unmeasured));
    if (runs->repeated > 0)
        words_add(out, "Left out: %zu repeat%s of a run that is counted already.", runs->repeated,
                  plural(runs->repeated));
    if (analysis->algorithm_count > MOST_PAIRED_ALGORITHMS)
        words_add(out,
                  "Left out: the tests of all pairs and their diagram, which take at most %d "
                  "algorithms. Choose those to compare with --only.",
                  MOST_PAIRED_ALGORITHMS);
    for (size_t at = 0; at < runs->damaged.count; at++)
        words_add(out, "Skipped a damaged record, %s.", runs->damaged.items[at]);
}

struct timing_tally tally_timing(const struct runs *runs) {
    struct timing_tally tally = {0};
    for (const struct run *run = runs->items; run < runs->items + runs->count; run++) {
        const bool outside = run->method && strcmp(run->method, OUTSIDE_METHOD) == 0;
        timing_add(&tally, (struct timed_run){run->processor, outside ? NULL : run->kernel,
                                              outside ? NULL : run->build_type,
                                              outside ? NULL : run->commit, run->cpu_seconds,
                                              run->wall_seconds});
    }
    return tally;
}

static void warn_of_timing(struct analysis *analysis) {
    struct timing_tally tally = tally_timing(analysis->runs);
    timing_warnings(&tally, &analysis->warnings);
    timing_free(&tally);
}

static void warn_of_unstated_clock(struct analysis *analysis) {
    const struct runs *runs = analysis->runs;
    size_t unstated = 0;
    for (const struct run *run = runs->items; run < runs->items + runs->count; run++)
        unstated += (runs->clock && !run->clock) || (!isnan(runs->scale) && isnan(run->scale));
    if (unstated > 0)
        words_add(&analysis->warnings,
                  "The clock or scale of %zu of the %zu runs is not stated. They are compared as "
                  "if their budgets were the same as the others'.",
                  unstated, runs->count);
}

/* Of the user's reference table, or else of the known values. */
static void warn_of_table(struct analysis *analysis, enum reference_kind kind) {
    const struct references *references = &analysis->references;
    const char *name = kind == REFERENCE_FILE ? references->file_name : "The table of known values";
    const size_t count = analysis->runs->instance_count;
    size_t missing = 0, impossible = 0, example = 0;
    for (size_t at = count; at-- > 0;) {
        const struct known_value known = references->known[at];
        const int64_t makespan = kind == REFERENCE_FILE ? references->listed[at] : known.makespan;
        missing += makespan < 0;
        if (makespan >= 0 && makespan < known.lower_bound) {
            impossible++;
            example = at;
        }
    }
    if (missing > 0 && kind == references->chosen)
        words_add(&analysis->warnings,
                  "%s has no makespan for %zu of the %zu instances; there the reference is the "
                  "best in the input.",
                  name, missing, count);
    if (impossible > 0)
        words_add(&analysis->warnings,
                  "%s is below the no-idle lower bound on %zu instance%s, such as %s. Is it for "
                  "the ordinary flow shop?",
                  name, impossible, plural(impossible), instance_name(analysis, example));
}

/* Tables for the ordinary flow shop use the same names, and have much lower makespans. */
static void find_faults(struct analysis *analysis) {
    const struct runs *runs = analysis->runs;
    bool *told = allocate(runs->instance_count, sizeof *told);
    for (const struct run *run = runs->items; run < runs->items + runs->count; run++) {
        const struct named_instance *instance = &runs->instances[run->instance_index];
        const int64_t bound = analysis->references.known[run->instance_index].lower_bound;
        if (run->makespan >= bound || run->makespan != instance->best || told[run->instance_index])
            continue;
        told[run->instance_index] = true;
        words_add(&analysis->faults,
                  "%s gives %" PRId64 " on %s%s, which is below the no-idle lower bound of %" PRId64
                  ", and that bound is proved. %s",
                  run->algorithm, run->makespan, instance->name,
                  at_budget(analysis, run->t_factor).text, bound,
                  instance->checksum ? "Do not use these results."
                                     : "Is it for the ordinary flow shop?");
        analysis->has_certain_fault |=
            instance->checksum || analysis->references.chosen == REFERENCE_KNOWN;
    }
    free(told);
}

static void add_notices(struct analysis *analysis) {
    const struct runs *runs = analysis->runs;
    for (size_t at = 0; at < runs->notices.count; at++)
        words_add(&analysis->notices, "%s", runs->notices.items[at]);
    for (size_t at = 0; at < analysis->algorithm_count; at++)
        if (analysis->blocks.reused[at])
            words_add(&analysis->notices,
                      is_construction(&runs->algorithms[at])
                          ? "%s is a construction, so its run on an instance also stands for the "
                            "replications and T that it lacks."
                          : "%s was run once, so that run is compared with every replication of "
                            "the others.",
                      algorithm_name(analysis, at));
}

static void add_standings(struct analysis *analysis) {
    for (int index = 0; index < algorithm_count(); index++) {
        const struct algorithm *method = algorithm_at(index);
        struct words names = {0};
        for (size_t at = 0; method->standing && at < analysis->algorithm_count; at++)
            if (registered_method(&analysis->runs->algorithms[at]) == method)
                words_add(&names, "%s", algorithm_name(analysis, at));
        if (names.count == 1)
            words_add(&analysis->standings, "%s: %s.", names.items[0], method->standing);
        else if (names.count > 1)
            words_add(&analysis->standings, "%s, in %zu settings: %s.", method->name, names.count,
                      method->standing);
        words_free(&names);
    }
}

void add_remarks(struct analysis *analysis) {
    find_faults(analysis);
    warn_of_table(analysis, REFERENCE_KNOWN);
    if (analysis->references.listed)
        warn_of_table(analysis, REFERENCE_FILE);
    if (runs_are_timed(analysis->runs))
        warn_of_timing(analysis);
    warn_of_unstated_clock(analysis);
    add_notices(analysis);
    remark_on_left_out(analysis);
    add_standings(analysis);
}

void remark_on_pareto(struct analysis *analysis) {
    const struct pareto *pareto = &analysis->pareto;
    if (pareto->count == 0 || pareto->untimed.count == 0)
        return;
    char *names = words_join(&pareto->untimed);
    words_add(&analysis->left_out,
              "Left out of deviation against CPU time, wherever a run lacks cpu_seconds: %s.",
              names);
    free(names);
}
