#include "report/analysis/wording.h"

#include "report/analysis/remarks.h"
#include "support/output.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

struct phrase phrase_format(const char *format, ...) {
    struct phrase phrase;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(phrase.text, sizeof phrase.text, format, arguments);
    va_end(arguments);
    return phrase;
}

struct phrase capitalised(const char *text) {
    struct phrase phrase = phrase_format("%s", text);
    phrase.text[0] = (char)toupper((unsigned char)phrase.text[0]);
    return phrase;
}

struct phrase at_budget(const struct analysis *analysis, double t_factor) {
    return analysis->runs->t_unstated ? (struct phrase){""}
                                      : phrase_format(" at T = %s", number_text(t_factor).text);
}

static bool is_scaled(const struct runs *runs) {
    return !isnan(runs->scale) && runs->scale != 1;
}

static bool is_usual_budget(const struct runs *runs) {
    const bool cpu = !runs->clock || strcmp(runs->clock, clock_kind_name(CLOCK_KIND_CPU)) == 0;
    return runs->t_unstated || (cpu && !is_scaled(runs));
}

struct phrase clock_note(const struct analysis *analysis) {
    const struct runs *runs = analysis->runs;
    if (is_usual_budget(runs))
        return (struct phrase){""};
    if (!runs->clock)
        return phrase_format("scale %s", number_text(runs->scale).text);
    return is_scaled(runs)
               ? phrase_format("%s clock, scale %s", runs->clock, number_text(runs->scale).text)
               : phrase_format("%s clock", runs->clock);
}

struct phrase budget_sentence(const struct analysis *analysis) {
    const struct runs *runs = analysis->runs;
    if (is_usual_budget(runs))
        return (struct phrase){""};
    const struct phrase scale = phrase_format(" × %s", number_text(runs->scale).text);
    const struct phrase clock = phrase_format(" on the %s clock", runs->clock ? runs->clock : "");
    const struct phrase rate =
        phrase_format(", which counts %d evaluated cells as 1 ms", CELLS_PER_MILLISECOND);
    return phrase_format(" A run's budget is n × (m/2) × T%s ms%s%s.",
                         is_scaled(runs) ? scale.text : "", runs->clock ? clock.text : "",
                         runs->clock && !runs_are_timed(runs) ? rate.text : "");
}

struct phrase reference_phrase(const struct analysis *analysis, const struct view *view) {
    if (view->reference == REFERENCE_BLOCK)
        return phrase_format("the best makespan of the same instance%s and replication",
                             analysis->runs->t_unstated ? "" : ", T");
    if (view->reference == REFERENCE_EXPERIMENT)
        return (struct phrase){"the best makespan of any run on the instance"};
    if (view->reference == REFERENCE_FILE)
        return (struct phrase){"the reference value (the given table's, or the best run's if that "
                               "is lower or the table has none)"};
    if (view->optima == analysis->instance_count)
        return (struct phrase){"the optimum"};
    if (view->optima == 0)
        return (struct phrase){"the best known makespan, these runs included"};
    return phrase_format("the best known makespan, these runs included, which is proved optimal on "
                         "%zu of the %zu instances",
                         view->optima, analysis->instance_count);
}

const char *reference_word(const struct analysis *analysis, const struct view *view) {
    if (view->reference == REFERENCE_BLOCK || view->reference == REFERENCE_EXPERIMENT)
        return "best found";
    if (view->reference == REFERENCE_FILE)
        return "reference value";
    return view->optima == analysis->instance_count ? "optimum" : "best known";
}

struct phrase target_phrase(const struct analysis *analysis) {
    const char *word = reference_word(analysis, analysis->absolute);
    return analysis->target == 0
               ? phrase_format("the %s", word)
               : phrase_format("within %s%% of the %s", number_text(analysis->target).text, word);
}

static bool both_known_and_differ(const char *one, const char *other) {
    return one && other && one != other;
}

/* As when new runs are set against a saved table. Runs that say nothing are passed over. */
static bool timed_on_unlike_setups(const struct blocks *blocks) {
    const char *processor = NULL, *kernel = NULL, *build_type = NULL;
    for (size_t at = 0; at < blocks->count * blocks->algorithm_count; at++) {
        const struct run *run = blocks->runs[at];
        if (both_known_and_differ(processor, run->processor))
            return true;
        processor = processor ? processor : run->processor;
        if (run->method && strcmp(run->method, OUTSIDE_METHOD) == 0)
            continue;
        if (both_known_and_differ(kernel, run->kernel) ||
            both_known_and_differ(build_type, run->build_type))
            return true;
        kernel = kernel ? kernel : run->kernel;
        build_type = build_type ? build_type : run->build_type;
    }
    return false;
}

char *cpu_time_caveat(const struct analysis *analysis) {
    struct timing_tally tally = tally_timing(analysis->runs);
    struct output output;
    FILE *stream = output_open(&output);
    if (timed_on_unlike_setups(&analysis->blocks))
        fputs(" The runs come from different processors, kernels or builds, so this may not "
              "compare the algorithms' speed.",
              stream);
    if (tally.slow_builds > 0)
        fprintf(stream,
                " An unoptimised or sanitized build made %zu of the %zu runs, which inflates their "
                "CPU times.",
                tally.slow_builds, tally.runs);
    if (tally.starved > 0)
        fprintf(stream,
                " Wall time was far above CPU time in %zu of the %zu runs, as on a busy machine, "
                "which can inflate CPU times.",
                tally.starved, tally.runs);
    if (tally.commits.count > 1)
        fputs(" The runs were timed by different commits, whose code may differ in speed.", stream);
    timing_free(&tally);
    return output_take(&output);
}

char *pareto_caveat(const struct analysis *analysis) {
    char *timing = cpu_time_caveat(analysis), *names = words_join(&analysis->pareto.untimed);
    char *caveat =
        analysis->pareto.untimed.count > 0
            ? string_format(" Left out wherever a run lacks cpu_seconds: %s.%s", names, timing)
            : string_copy(timing);
    free(names);
    free(timing);
    return caveat;
}

const char *all_pairs_family(const struct analysis *analysis) {
    return analysis->budget_count > 1 ? "all pairs at all T" : "all pairs";
}

struct phrase measure_phrase(const struct analysis *analysis) {
    return phrase_format("%s (%s)", analysis->measure->mean_in_words, analysis->measure->of_mean);
}

struct phrase size_name(int64_t jobs, int64_t machines) {
    return jobs > 0 && machines > 0 ? phrase_format("%" PRId64 "×%" PRId64, jobs, machines)
                                    : (struct phrase){""};
}

struct phrase estimate_phrase(struct estimate estimate, const char *unit) {
    if (isnan(estimate.low))
        return phrase_format("%s%s", format_digits(estimate.mean, 2).text, unit);
    return phrase_format("%s%s (95%% interval %s to %s)", format_digits(estimate.mean, 2).text,
                         unit, format_digits(estimate.low, 2).text,
                         format_digits(estimate.high, 2).text);
}

char *record_sentence(const struct analysis *analysis, const struct new_record *record) {
    const struct named_instance *instance = &analysis->runs->instances[record->instance];
    struct output output;
    FILE *stream = output_open(&output);
    fprintf(stream, "%s on %s: %s reached %" PRId64,
            record->known < 0    ? "Below the reference table"
            : instance->sequence ? "New record"
                                 : "Possible record",
            instance->name, record->algorithms, instance->best);
    if (record->known >= 0)
        fprintf(stream, ", and the best known is %" PRId64, record->known);
    if (record->listed >= 0)
        fprintf(stream, ", and the reference table has %" PRId64, record->listed);
    fputs(instance->sequence ? "." : " (no sequence was at hand to check).", stream);
    return output_take(&output);
}

const char *const ANOVA_SOURCE_NAMES[ANOVA_SOURCES] = {
    [ANOVA_COLUMNS] = "algorithm", [ANOVA_ROWS] = "instance", [ANOVA_RESIDUAL] = "residual"};

struct estimate clip_percentage(struct estimate estimate) {
    return (struct estimate){estimate.mean, estimate.low < 0 ? 0 : estimate.low,
                             estimate.high > 100 ? 100 : estimate.high};
}
