/* Moves, and the rule that picks one among equals. */
#ifndef NIFS_KERNEL_MOVE_H
#define NIFS_KERNEL_MOVE_H

#include "support/mix.h"

#include <stdbool.h>

/* The job at `from` goes to `to`, or trades places with the job there. */
struct move {
    int from, to;
    int64_t makespan; /* after the move */
};

#define NO_MOVE ((struct move){-1, -1, INT64_MAX})

/* A random order of all jobs. A scan needs it only to settle ties, so it is never written out:
 * the job with the lower rank comes first, and no two jobs share a rank. */
struct job_order {
    uint64_t key;
};

static inline uint64_t job_rank(struct job_order order, int job) {
    return mix_bits(order.key + (uint64_t)job * MIX_STEP);
}

/* The lower makespan wins, then the job that comes first in the order, then the lower position. */
static inline bool move_beats(struct move move, struct move best, const int *jobs,
                              struct job_order order) {
    if (move.makespan != best.makespan)
        return move.makespan < best.makespan;
    if (move.from != best.from)
        return job_rank(order, jobs[move.from]) < job_rank(order, jobs[best.from]);
    return move.to < best.to;
}

/* A swap as a scan in that order meets it: `from` is the job that comes first. */
static inline struct move swap_as_met(struct move swap, const int *jobs, struct job_order order) {
    if (job_rank(order, jobs[swap.from]) < job_rank(order, jobs[swap.to]))
        return swap;
    return (struct move){swap.to, swap.from, swap.makespan};
}

#endif
