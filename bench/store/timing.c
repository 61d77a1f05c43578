#include "store/timing.h"

#include <stdlib.h>
#include <string.h>

#define IN_DOUBT "The timed comparison is in doubt: "

/* Whether the run spent much of its wall time waiting for a processor. */
static bool was_starved(double cpu_seconds, double wall_seconds) {
    const double ratio = 1.5, slack_seconds = 0.05;
    return wall_seconds > ratio * cpu_seconds + slack_seconds;
}

/* Whether the build type is an optimised one without sanitizers. */
static bool is_fast_build(const char *build_type) {
    return strcmp(build_type, "release") == 0 || strcmp(build_type, "debugoptimized") == 0;
}

void timing_add(struct timing_tally *tally, struct timed_run run) {
    tally->runs++;
    tally->starved += was_starved(run.cpu_seconds, run.wall_seconds);
    tally->slow_builds += run.build_type && !is_fast_build(run.build_type);
    words_add_distinct(&tally->processors, run.processor);
    words_add_distinct(&tally->kernels, run.kernel);
    words_add_distinct(&tally->commits, run.commit);
}

void timing_add_record(struct timing_tally *tally, const struct record *record) {
    if (record->clock == CLOCK_KIND_WORK)
        return;
    const struct provenance *made = &record->provenance;
    const bool is_ours = record->competitor.method != NULL;
    timing_add(tally,
               (struct timed_run){made->processor, is_ours ? made->kernel : NULL,
                                  is_ours ? made->build_type : NULL, is_ours ? made->commit : NULL,
                                  record->cpu_seconds, record->wall_seconds});
}

static void warn_of_mixture(const struct words *values, const char *what, struct words *warnings) {
    if (values->count < 2)
        return;
    char *list = words_join(values);
    words_add(warnings, IN_DOUBT "the runs come from different %s (%s).", what, list);
    free(list);
}

void timing_warnings(const struct timing_tally *tally, struct words *warnings) {
    warn_of_mixture(&tally->processors, "processors", warnings);
    warn_of_mixture(&tally->kernels, "kernels", warnings);
    warn_of_mixture(&tally->commits, "commits", warnings);
    if (tally->slow_builds > 0)
        words_add(warnings, IN_DOUBT "an unoptimised or sanitized build made %zu of the %zu runs.",
                  tally->slow_builds, tally->runs);
    if (tally->starved > 0)
        words_add(warnings,
                  IN_DOUBT "wall time was far above CPU time in %zu of the %zu runs, as on a busy "
                           "machine or with more workers than cores.",
                  tally->starved, tally->runs);
}

void timing_print_warnings(const struct timing_tally *tally, FILE *stream) {
    struct words warnings = {0};
    timing_warnings(tally, &warnings);
    for (size_t at = 0; at < warnings.count; at++)
        (void)fprintf(stream, "warning: %s\n", warnings.items[at]);
    words_free(&warnings);
}

void timing_free(struct timing_tally *tally) {
    words_free(&tally->processors);
    words_free(&tally->kernels);
    words_free(&tally->commits);
}
