#include "run/doubts.h"

#include "run/provenance.h"
#include "store/timing.h"

#include <stdlib.h>

void doubts_note(struct doubts *doubts, const struct record *record) {
    if (record->clock == CLOCK_KIND_WORK)
        return;
    doubts->timed++;
    doubts->starved += timing_was_starved(record->cpu_seconds, record->wall_seconds);
    names_add(&doubts->processors, record->provenance.processor, 0);
    if (!record->method)
        return; /* an outside solver runs on no kernel or build of ours */
    const char *build = record->provenance.build_type;
    names_add(&doubts->kernels, record->provenance.kernel, 0);
    if (!timing_trusts_build(build))
        names_add(&doubts->unfit_builds, build, 0);
}

static void warn_of(const struct names *names, size_t harmless, const char *what, FILE *stream) {
    if (names_count(names) <= harmless)
        return;
    char *list = names_join(names, "; ", 5);
    (void)fprintf(stream, "warning: the comparison is in doubt: timed records come from %s (%s)\n",
                  what, list);
    free(list);
}

void doubts_print(const struct doubts *doubts, FILE *stream) {
    warn_of(&doubts->processors, 1, "different processors", stream);
    warn_of(&doubts->kernels, 1, "different kernels", stream);
    warn_of(&doubts->unfit_builds, 0, "an unoptimised or sanitized build", stream);
    if (doubts->starved > 0)
        (void)fprintf(stream,
                      "warning: the comparison is in doubt: wall time was far above CPU time in "
                      "%zu of %zu timed runs; was the machine busy?\n",
                      doubts->starved, doubts->timed);
}

void doubts_free(struct doubts *doubts) {
    names_free(&doubts->processors);
    names_free(&doubts->kernels);
    names_free(&doubts->unfit_builds);
}

void doubts_print_ahead(int workers, int cores, FILE *stream) {
    if (!build_is_fit_for_timing())
        (void)fputs("warning: this build is unoptimised or sanitized, so its timed runs are in "
                    "doubt; use a release build\n",
                    stream);
    if (workers > cores)
        (void)fprintf(stream,
                      "warning: more workers (%d) than cores (%d), so timed runs will slow each "
                      "other down\n",
                      workers, cores);
}
