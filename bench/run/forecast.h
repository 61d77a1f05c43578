/* How long the missing runs will take. Speed differs many times over between sizes and between
 * algorithms, so each pair of the two has its own pace: from finished runs if there are any, else
 * from a short probe, corrected by how well the probes foretold the runs of other pairs. */
#ifndef NIFS_RUN_FORECAST_H
#define NIFS_RUN_FORECAST_H

#include "run/plan.h"

struct pace {
    int jobs, machines;
    const struct competitor *competitor;
    bool ignores_budget; /* then an amount counts runs, otherwise milliseconds of budget */
    double guess;        /* seconds per amount, before any run has finished */
    double pending, measured, measured_seconds;
};

struct forecast {
    const struct plan *plan;
    size_t *size_of_instance;
    struct pace *paces; /* by size, then by competitor */
    size_t pace_count;
    size_t pending_runs, overhead_runs;
    double overhead_seconds; /* of starting workers and storing records */
};

struct forecast forecast_create(const struct plan *plan);
void forecast_free(struct forecast *forecast);

/* Counts the plan's missing runs as pending, and takes one off again. */
void forecast_expect_missing(struct forecast *forecast);
void forecast_settle(struct forecast *forecast, size_t run);

/* Learns from a finished run. */
void forecast_learn(struct forecast *forecast, size_t run, double seconds);
void forecast_learn_overhead(struct forecast *forecast, double seconds);

/* The seconds of all pending runs, one after the other. */
double forecast_total(const struct forecast *forecast);

/* The same for one run, before any correction by other pairs. */
double forecast_run(const struct forecast *forecast, size_t run);

/* The elapsed time of the missing runs, if none has started yet, on this many cores. */
double forecast_elapsed(const struct forecast *forecast, int cores);

/* Replaces guesses with measurements, in a few seconds. Not worth it for a short plan. */
void forecast_probe(struct forecast *forecast, enum kernel_kind kernel, int workers);

#endif
