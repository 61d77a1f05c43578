/* Reasons to doubt a comparison on the `cpu` or `wall` clock, for every command that warns of them.
 * Work-clock results have none. */
#ifndef NIFS_STORE_TIMING_H
#define NIFS_STORE_TIMING_H

#include "store/record.h"
#include "support/words.h"

#include <stdio.h>

/* What is not known is NULL or NaN. An outside solver runs on no code of ours. */
struct timed_run {
    const char *processor, *kernel, *build_type, *commit;
    double cpu_seconds, wall_seconds;
};

/* What timed runs have shown. Zeroed is empty. */
struct timing_tally {
    struct words processors, kernels, commits;
    size_t runs, slow_builds, starved;
};

void timing_add(struct timing_tally *tally, struct timed_run run);

/* Passes over a record on the work clock. */
void timing_add_record(struct timing_tally *tally, const struct record *record);

/* Adds a sentence for each reason to doubt the comparison. */
void timing_warnings(const struct timing_tally *tally, struct words *warnings);

/* The same sentences, each on a line after "warning: ". */
void timing_print_warnings(const struct timing_tally *tally, FILE *stream);

void timing_free(struct timing_tally *tally);

#endif
