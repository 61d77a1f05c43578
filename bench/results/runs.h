/* All the runs of a report, from whatever source, and what the sources say about them. */
#ifndef NIFS_RESULTS_RUNS_H
#define NIFS_RESULTS_RUNS_H

#include "results/traces.h"
#include "store/known_table.h"
#include "store/manifest.h"
#include "support/words.h"

#include <stdint.h>

#define OUTSIDE_METHOD "outside"

/* Texts come from runs_intern(), so equal texts are equal pointers. What a source does not say is
 * NULL, NaN or -1. */
struct run {
    const char *algorithm, *instance;
    double t_factor;
    int64_t replication, makespan;

    int64_t jobs, machines, seed, work, iterations;
    double scale, cpu_seconds, wall_seconds;
    const char *clock, *instance_checksum;
    const char *method;        /* see method_text() */
    const char *parameters;    /* "destroy=4 temperature=0.4", or an outside solver's command */
    const char *code_checksum; /* of a plug-in, or of an outside solver's files */
    const char *experiment, *experiment_seed, *baseline;
    const char *version, *commit, *compiler, *build_type, *processor, *kernel;

    const unsigned char *packed_trace; /* see run_trace() */
    uint32_t trace_length;             /* 0 if there is none */
    bool simulated;                    /* its sequence was at hand, and gave its makespan */
    bool t_assumed; /* its source states no T, so it stands at each T of the others, or at 1 */
    bool is_copy;   /* of such a run, at any T but the first */
    const char *source;
    size_t line; /* in a table; 0 for a record */

    size_t algorithm_index, instance_index, block; /* valid after runs_merge() */
};

/* What all the runs of one name agree on. */
struct named_algorithm {
    const char *name, *method, *parameters;
    /* It has at most one run for each instance and T, and nothing says that it uses chance or was
     * meant to have more. */
    bool run_once;
};

/* One instance, under however many names its runs have. */
struct named_instance {
    const char *name;
    const char *checksum; /* NULL unless a source states it */
    int64_t jobs, machines;
    int64_t best;                              /* the lowest makespan of any run */
    const char *sequence, *sequence_algorithm; /* "3 1 2" of a simulated run with `best`, or NULL */
    const struct known_entry *built_in;        /* its row in the built-in tables, or NULL */
};

/* The best simulated sequence on one instance. */
struct best_sequence {
    int64_t makespan;
    const char *algorithm;
    char *jobs;
};

/* The runs that name no other clock or scale, of these algorithms. NULL and 0 keep all. */
struct run_selection {
    const char *clock;
    double scale;
    struct names algorithms;
};

/* Starts zeroed, but for the selection. */
struct runs {
    struct run_selection selection;
    struct run *items; /* once merged, sorted by T, instance, block and algorithm */
    size_t count, capacity;
    struct named_algorithm *algorithms; /* in the order of first mention */
    size_t algorithm_count, algorithm_capacity;
    struct named_instance *instances; /* by name, with ta2 before ta10 */
    size_t instance_count;

    const char *clock; /* of all runs that name one */
    double scale;
    bool t_unstated;        /* no run states a T */
    const char *doubt_on_t; /* a sentence, if a table's T may be its runs' seconds */
    const char *baseline;   /* the first that a source names */
    size_t repeated;        /* runs given more than once */
    size_t unselected;      /* runs that runs_select() dropped */
    size_t unmeasured;      /* rows without a makespan */
    struct manifest *plans; /* of the folders that have one */
    size_t plan_count, plan_capacity;
    struct words damaged; /* "PATH INSIDE ITS FOLDER: CAUSE" */
    struct words notices; /* sentences on what reading left out or had to assume */

    struct best_sequence *sequences;
    size_t sequence_count, sequence_capacity;
    struct names sequence_by_checksum, algorithm_by_name, instance_by_other_name,
        instance_by_checksum;
    struct names texts;
    struct trace_store traces;
    struct known_table built_in; /* empty if no instance can be in it */
};

void runs_free(struct runs *runs);

/* The one copy of this text, which lives as long as the runs; NULL for NULL or "". */
const char *runs_intern(struct runs *runs, const char *text);

/* A run of which nothing is known yet. */
struct run run_unknown(void);

void runs_add(struct runs *runs, const struct run *run);

/* The run's trace_length improvements, without their work. The caller frees them. */
struct trace_point *run_trace(const struct run *run);

/* Gives an algorithm its place in the order, even before any of its runs is seen, and returns it.
 */
size_t runs_mention_algorithm(struct runs *runs, const char *name);

/* Whether the run names no other clock or scale than these. NULL and 0 fit every run. */
bool run_fits_protocol(const struct run *run, const char *clock, double scale);

bool run_is_selected(const struct runs *runs, const struct run *run);

/* Drops the runs that are not. */
void runs_select(struct runs *runs);

/* Whether merged runs name a clock on which a budget is time. */
bool runs_are_timed(const struct runs *runs);

/* The index of an algorithm, or algorithm_count. */
size_t runs_find_algorithm(const struct runs *runs, const char *name);

/* The instance that some run has under exactly that name, or NULL. */
const struct named_instance *runs_find_instance(const struct runs *runs, const char *name);

/* How many of the merged runs belong to the plan. */
size_t runs_count_planned(const struct runs *runs, const struct manifest *plan);

#endif
