/* A block of jobs and its partners in swaps.
 *
 * Swapping x at r with y at k > r, a delay is the greatest of before[r], after[k+1],
 * drift[r] + a_y, and max(height(r..k) - d_x, drift[k] + b_x) + d_y. A block of x walks on through
 * its partners y, and two filters keep most swaps from that formula:
 *
 * 1. before[r] and after[k+1] alone. That bound only falls with k, so it rules out the first
 *    stretches of partners: those that leave the peaks where they are.
 * 2. The same, and the heights passed so far, shifted by d_y - d_x.
 *
 * Walking back is the mirror image.
 *
 * The floor starts no lower than the old delay minus twice the longest time. For a peak between the
 * two jobs falls by d_x - d_y <= a_x + b_y, one at r by at most a_x, and one at k by at most b_y.
 * This keeps every bound within reach of the lanes. */
#ifndef NIFS_KERNEL_VECTOR_PARTNERS_H
#define NIFS_KERNEL_VECTOR_PARTNERS_H

#include "kernel/vector/block.h"

/* The best swaps so far; see struct swap_news. The limit lets their equals through. */
struct swap_contest {
    struct job_move *swaps;
    lane limit;
    bool reached;
};

/* A block looking for partners. The arrays have a vector per slot of a row; the notes are for the
 * way on. */
struct swappers {
    vec *floor;
    vec *passed; /* height(r..k) - d_x; at first drift[r], which drift[r] + a_y outweighs */
    vec *shift;  /* -d_x */
    vec *own;    /* b_x */
    vec *drift;  /* drift[r] */
    vec *rest;   /* see filter_partners() */
    vec start;   /* see sum_start() */
    int first;
};

enum { SWAPPER_ARRAYS = 6 };

/* Where a sum of delays starts, so that it ends negative if the change is below the limit. */
INLINE vec sum_start(const struct tables *tables, lane limit) {
    return vec_sub(tables->minus_delays, vec_of_tops(limit));
}

INLINE struct swappers swappers_at(const struct tables *tables, int slots, int first, lane limit,
                                   vec *room, enum direction direction) {
    const ptrdiff_t size = slots;
    const struct swappers swappers = {room,
                                      room + size,
                                      room + 2 * size,
                                      room + 3 * size,
                                      room + 4 * size,
                                      room + 5 * size,
                                      sum_start(tables, limit),
                                      first};
    const struct block jobs = block_of_jobs(tables, slots, first);
    const struct block own = block_of_positions(tables, slots, first);
    const vec *delays = position_row(tables, slots, tables->length, BEFORE);
    const vec fall = vec_of((lane)(2 * tables->longest_time));
    EACH (slot, slots) {
        const vec a = block_slot(&jobs, slots, TIMES, slot);
        const vec d = block_slot(&jobs, slots, GAINS, slot);
        swappers.floor[slot] =
            vec_max(block_slot(&own, slots, direction == ON ? BEFORE : NEXT + AFTER, slot),
                    vec_sub(vec_spread(delays, slot), fall));
        swappers.passed[slot] = swappers.drift[slot] =
            block_slot(&own, slots, direction == ON ? DRIFT : NEXT + DRIFT, slot);
        swappers.shift[slot] = direction == ON ? vec_sub((vec){0}, d) : d;
        swappers.own[slot] = direction == ON ? vec_sub(a, d) : a;
    }
    return swappers;
}

INLINE void note_partner(struct job_move *swap, lane change, int partner) {
    if (change != swap->change || partner < swap->to)
        *swap = (struct job_move){change, (lane)partner};
}

static __attribute__((noinline)) void enter_swaps(const struct tables *tables,
                                                  struct swap_contest *contest, int first, int k,
                                                  const vec *sums) {
    if (!contest->reached)
        memset(contest->swaps, 0, (size_t)tables->length * sizeof *contest->swaps);
    contest->reached = true;
    const lane base = contest->limit;
    for (int slot = 0; slot < SLOTS && first + slot < tables->length; slot++) {
        const lane change = (lane)(base + vec_top(*sums, slot));
        if (change >= contest->limit)
            continue;
        contest->limit = (lane)(change + 1);
        note_partner(&contest->swaps[first + slot], change, k);
        note_partner(&contest->swaps[k], change, first + slot);
    }
}

/* Evaluates the partner at k in full, for the jobs that it lies ahead of. */
INLINE void try_partner(const struct tables *tables, int slots, struct swappers *swappers,
                        struct swap_contest *contest, int k, vec ahead, enum direction direction) {
    const vec *times = job_row(tables, slots, tables->jobs[k], TIMES);
    const vec *gains = times + GAINS * width_of(slots);
    const vec *rows = position_row(tables, slots, k, DRIFT);
    const vec *drift = row_ahead(rows, slots, direction == BACK);
    const vec *beyond = rows + (direction == ON ? NEXT + AFTER : BEFORE) * width_of(slots);
    vec sum = swappers->start;
    EACH (slot, slots) {
        const vec x = vec_add(vec_spread(drift, slot), swappers->own[slot]);
        const vec y = vec_add(vec_spread(times, slot), swappers->drift[slot]);
        const vec inside = vec_max(x, swappers->passed[slot]), d = vec_spread(gains, slot);
        const vec moved =
            direction == ON ? vec_max(y, vec_add(inside, d)) : vec_sub(vec_max(y, inside), d);
        const vec outside = vec_max(vec_spread(beyond, slot), swappers->floor[slot]);
        sum = vec_add(sum, vec_max(moved, outside));
    }
    sum = vec_slot_sums(sum) & ahead;
    if (vec_negative_tops(sum)) {
        const vec sums = sum;
        enter_swaps(tables, contest, swappers->first, k, &sums);
        swappers->start = sum_start(tables, contest->limit);
    }
}

INLINE const vec *beyond_boundary(const struct tables *tables, int slots, int boundary,
                                  enum direction direction) {
    return position_row(tables, slots, boundary, direction == ON ? AFTER : BEFORE);
}

/* The first filter, for the partners up to a boundary. */
INLINE bool may_gain(const struct tables *tables, int slots, const struct swappers *swappers,
                     int boundary, enum direction direction) {
    const vec *beyond = beyond_boundary(tables, slots, boundary, direction);
    vec sum = swappers->start;
    EACH (slot, slots)
        sum = vec_add(sum, vec_max(swappers->floor[slot], vec_spread(beyond, slot)));
    return vec_negative_tops(vec_slot_sums(sum)) != 0;
}

/* The second filter, between two boundaries: how many segments it rules out before it lets a
 * partner through. With the greatest heights outside and between held fixed, a delay is
 * between + max(d_y, rest), and the sum of `between` is taken once. */
INLINE int filter_partners(const struct tables *tables, int slots, const struct swappers *swappers,
                           int from, int to, int segments, enum direction direction) {
    const vec *beyond = beyond_boundary(tables, slots, to, direction);
    const vec *gains = job_row(tables, slots, 0, GAINS), reach = vec_of(tables->longest_time);
    vec start = swappers->start, *rest = swappers->rest;
    EACH (slot, slots) {
        const vec outside = vec_max(vec_spread(beyond, slot), swappers->floor[slot]);
        const vec between = vec_max(swappers->passed[slot], vec_sub(outside, reach));
        rest[slot] = direction == ON ? vec_sub(outside, between) : vec_sub(between, outside);
        start = vec_add(start, between);
    }
    const int *jobs = tables->jobs + (direction == ON ? from : from - SEGMENT);
    int ruled_out = 0;
    do {
        vec signs = {0};
        EACH (step, SEGMENT) {
            const vec *row = gains + jobs[step] * (JOB_ROWS * width_of(slots));
            vec sum = start;
            EACH (slot, slots)
                sum = direction == ON ? vec_add(sum, vec_max(vec_spread(row, slot), rest[slot]))
                                      : vec_sub(sum, vec_min(vec_spread(row, slot), rest[slot]));
            signs |= vec_slot_sums(sum);
        }
        if (vec_negative_tops(signs))
            break;
        jobs += (ptrdiff_t)step_of(direction) * SEGMENT;
    } while (++ruled_out < segments);
    return ruled_out;
}

/* The partners between two boundaries. The caller passes their heights afterwards. */
INLINE void walk_stretch(const struct tables *tables, int slots, struct swappers *swappers,
                         struct swap_contest *contest, int from, int to, enum direction direction) {
    const int step = step_of(direction);
    while (from != to) {
        const int left = (int)((unsigned)((to - from) * step + SEGMENT - 1) / SEGMENT);
        const int ruled_out = filter_partners(tables, slots, swappers, from, to, left, direction);
        if (ruled_out == left)
            break;
        /* The heights on the way may yet rule out what the filter let through. */
        for (int passed = 0; passed < ruled_out; passed++, from += step * SEGMENT)
            pass_over(slots, swappers->passed, swappers->shift,
                      nth_row(tables->segment_peaks, slots,
                              (unsigned)(from - (direction == BACK)) / SEGMENT));
        if (ruled_out > 0)
            continue;
        const int stop = direction == ON ? lesser(from + SEGMENT, to) : from - SEGMENT;
        for (; from != stop; from += step) {
            const int k = from - (direction == BACK);
            try_partner(tables, slots, swappers, contest, k, vec_of(-1), direction);
            pass_over(slots, swappers->passed, swappers->shift,
                      position_row(tables, slots, k, HEIGHT));
        }
    }
}

#endif
