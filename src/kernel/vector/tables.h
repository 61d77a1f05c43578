/* The state of a vector kernel, and the tables of the loaded sequence.
 *
 * Tables are built a row at a time; scans read a row a slot at a time. The ends need no infinity:
 * before[0] = 0 and after[length] = drift[length] are no greater than the delay of any order of
 * these jobs. */
#ifndef NIFS_KERNEL_VECTOR_TABLES_H
#define NIFS_KERNEL_VECTOR_TABLES_H

#include "kernel/kernel.h"
#include "kernel/vector/rows.h"

/* Positions are grouped in segments, the least that a bound rules out. */
enum { SEGMENT = 4 };

/* Jobs in a batch: a whole number of blocks, and of segments. See draft.h for its rows. */
enum { BATCH = 8 };
enum batch_row { BATCH_DELAY, BATCH_DRIFT, BATCH_TAIL, BATCH_ROWS };

/* Instances of at most this many jobs have their own ways; see few_jobs.h. */
enum { FEW_JOBS = 32 };

/* Single moves pass over whole spans of positions at once. */
enum { SPAN = 16 * SEGMENT };

/* The way from a job to its targets. */
enum direction { BACK, ON };

/* A position's rows, and a job's: its times on the first machine of each pair, and d. */
enum position_row { DRIFT, HEIGHT, BEFORE, AFTER, POSITION_ROWS };
enum { NEXT = POSITION_ROWS }; /* added to a row: that of the next position */
enum job_row { TIMES, GAINS, JOB_ROWS };

/* A gap's rows; see gaps.h. BEYOND has a row for each direction. */
enum gap_row { LOWEST_DRIFT, CREST, BEYOND, GAP_ROWS = BEYOND + 2 };

/* The best move of one job as a change of makespan; no move unless that is negative. */
struct job_move {
    lane change, to;
};

/* No swap changes the makespan by less than `least`. If some swap is known to reach that, each job
 * that takes part in one has that change in a table, with the lowest position of a partner. */
struct swap_news {
    lane least;
    bool reached;
};

#define NO_SWAP_NEWS ((struct swap_news){LANE_MIN, false})

/* See gaps.h. */
struct plain {
    int begin, end;
};

/* See draft.h. */
struct draft {
    int *jobs, begin, end;      /* with a batch of jobs that take no time on each side */
    int stale_begin, stale_end; /* what has changed since the batches were summed up */
    vec *batch_rows;
    int64_t *last_times; /* by batch */
};

/* See memory.h. */
struct memory {
    char *places;
    struct known *current;
    struct job_move *moves; /* the places' */
    int bits;               /* of a place's number */
    int64_t hits, misses;   /* since the table's size was last decided */
};

struct tables {
    const struct instance *instance;
    int row_slots; /* that hold pairs; at least 1 */
    lane longest_time;
    vec *job_rows;       /* and then those of a job that takes no time */
    int64_t *last_times; /* by job, on the last machine */
    int64_t last_total;

    int *jobs; /* followed by copies of the last, to fill up a block or a segment */
    int *position, length;
    int stale_begin, stale_end; /* positions that have changed since the rest was made */
    int64_t makespan;
    vec *position_rows;
    vec *segment_peaks;  /* a row each: the greatest heights inside */
    vec minus_delay_row; /* minus the sum of the delays' vectors */
    vec minus_delays;    /* in every slot: minus the sum of the delays' slots */

    /* Set when first needed; see gaps.h. */
    bool gaps_known;
    int peak_count, *peaks;
    int *peaks_before; /* by segment, and then their count */
    vec *gap_rows;
    vec *approaches[2]; /* by direction, then by segment */
    struct plain plain;

    /* Likewise; see single.h. */
    bool spans_known;
    vec *span_peaks;

    /* By segment, during a scan of the swaps; see swap.h. */
    int *stretch_ends;
    vec *stretch_peaks;

    /* What scans have found out about the loaded sequence. */
    uint8_t *sieved;     /* by block of SLOTS positions: whether its bounds are set */
    vec *move_bounds[2]; /* by direction, then by block; see sieve.h */
    struct swap_news swap_news;
    struct job_move *swaps; /* by position */
    struct memory memory;

    /* A sequence that is not loaded; see construction.h. */
    vec *tails;
    const vec **times_in_order;
    struct draft draft;

    vec *scratch;
    int *list;
    void **owned;
    size_t owned_count, owned_room;
};

INLINE bool has_few_jobs(const struct tables *tables) {
    return tables->instance->jobs <= FEW_JOBS;
}

INLINE vec *position_row(const struct tables *tables, int slots, ptrdiff_t k,
                         enum position_row row) {
    return nth_row(tables->position_rows, slots, k * POSITION_ROWS) + row * width_of(slots);
}

INLINE vec *job_row(const struct tables *tables, int slots, ptrdiff_t job, enum job_row row) {
    return nth_row(tables->job_rows, slots, job * JOB_ROWS) + row * width_of(slots);
}

/* One vector of a position's row, and of its job's. */
#define AT(position, row) position_row(tables, slots, position, row)[column]
#define OF(position, row) job_row(tables, slots, tables->jobs[position], row)[column]

INLINE int step_of(enum direction direction) {
    return direction == ON ? 1 : -1;
}

/* From a position's row to the same row of a position that many steps on. */
INLINE const vec *row_ahead(const vec *row, int slots, ptrdiff_t steps) {
    return row + steps * POSITION_ROWS * width_of(slots);
}

/* The delays of a row and the jobs' time on the last machine. */
INLINE int64_t makespan_from(const struct tables *tables, int slots, const vec *delays,
                             const int *jobs, int length) {
    int64_t total = 0;
    if (length == tables->instance->jobs)
        total = tables->last_total;
    else
        for (int k = 0; k < length; k++)
            total += tables->last_times[jobs[k]];
    EACH (column, width_of(slots))
        total += vec_wide_sum(delays[column]);
    return total;
}

#endif
