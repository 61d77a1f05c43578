/* The swap neighbourhood.
 *
 * Swapping x at r with y at k > r, a delay is the greatest of before[r], after[k+1],
 * drift[r] + a_y, and max(height(r..k) - d_x, drift[k] + b_x) + d_y. Two filters keep most
 * swaps from that formula:
 *
 * 1. before[r] and after[k+1] alone. That bound only falls with k, so it rules out a first stretch
 *    of partners: those that leave the peaks where they are.
 * 2. The same, and the heights passed before k's segment, shifted by d_y - d_x.
 *
 * The floor starts no lower than the old delay minus a_x and the longest time. For a peak between
 * the two jobs falls by d_x - d_y <= a_x + b_y, one at r by at most a_x, and one at k by at most
 * b_y. This keeps every bound within reach of the lanes. */
#ifndef NIFS_KERNEL_VECTOR_SWAP_H
#define NIFS_KERNEL_VECTOR_SWAP_H

#include "kernel/vector/block.h"
#include "kernel/vector/stretches.h"

/* The best swap so far. The limit lets its equals through for the tie rule. */
struct swap_contest {
    struct job_order order;
    struct move best;
    lane limit;
};

/* A block looking for partners. The arrays have a vector per slot of a row. */
struct swappers {
    vec *floor;
    vec *passed; /* height(r..k) - d_x; at first drift[r], which drift[r] + a_y outweighs */
    vec *shift;  /* -d_x */
    vec *own;    /* b_x */
    vec *drift;  /* drift[r] */
    vec start;   /* see sum_start() */
};

static __attribute__((noinline)) void enter_swaps(const struct tables *tables,
                                                  struct swap_contest *contest, int first, int k,
                                                  const vec *sums) {
    const int64_t base = tables->makespan + contest->limit;
    for (int slot = 0; slot < SLOTS && first + slot < k; slot++) {
        const struct move found = {first + slot, k, base + vec_top(*sums, slot)};
        if (found.makespan >= base || found.makespan > contest->best.makespan)
            continue;
        const struct move swap = swap_as_met(found, tables->jobs, contest->order);
        if (move_beats(swap, contest->best, tables->jobs, contest->order))
            contest->best = swap;
    }
    if (contest->best.from >= 0)
        contest->limit = (lane)(contest->best.makespan - tables->makespan + 1);
}

/* Evaluates the partner at k in full. The results of jobs at or past k are not looked at. */
INLINE void try_partner(const struct tables *tables, int slots, struct swappers *swappers,
                        struct swap_contest *contest, int first, int k, vec gate) {
    const vec *times = job_row(tables, slots, tables->jobs[k], TIMES);
    const vec *gains = job_row(tables, slots, tables->jobs[k], GAINS);
    const vec *drift = position_row(tables, slots, k, DRIFT);
    const vec *after = position_row(tables, slots, k + 1, AFTER);
    vec sum = swappers->start;
    EACH (slot, slots) {
        const vec x = vec_add(vec_spread(drift, slot), swappers->own[slot]);
        const vec y = vec_add(vec_spread(times, slot), swappers->drift[slot]);
        const vec shifted = vec_add(vec_max(x, swappers->passed[slot]), vec_spread(gains, slot));
        const vec outside = vec_max(vec_spread(after, slot), swappers->floor[slot]);
        sum = vec_add(sum, vec_max(vec_max(y, outside), shifted));
    }
    sum = vec_slot_sums(sum);
    if (vec_negative_tops(sum & gate)) {
        const vec sums = sum;
        enter_swaps(tables, contest, first, k, &sums);
        swappers->start = sum_start(tables, contest->limit);
    }
}

/* The second filter, for the partners from k to the end of its segment. */
INLINE bool segment_may_improve(const struct tables *tables, int slots,
                                const struct swappers *swappers, int k, int end) {
    const vec *after = position_row(tables, slots, end, AFTER), *gains[SEGMENT];
    vec sums[SEGMENT], signs = {0};
    EACH (step, SEGMENT) {
        gains[step] = job_row(tables, slots, tables->jobs[lesser(k + step, end - 1)], GAINS);
        sums[step] = swappers->start;
    }
    EACH (slot, slots) {
        const vec outside = vec_max(vec_spread(after, slot), swappers->floor[slot]);
        EACH (step, SEGMENT) {
            const vec shifted = vec_add(vec_spread(gains[step], slot), swappers->passed[slot]);
            sums[step] = vec_add(sums[step], vec_max(shifted, outside));
        }
    }
    EACH (step, SEGMENT)
        signs |= vec_slot_sums(sums[step]);
    return vec_negative_tops(signs) != 0;
}

/* The first filter: passes the partners from k on that it rules out, and returns the next. */
INLINE int skip_partners(const struct tables *tables, int slots, struct swappers *swappers, int k) {
    const int length = tables->length;
    while (k < length) {
        const int segment = k / SEGMENT;
        const bool stretches = length > LONG_SEQUENCE;
        const int end = stretches ? tables->stretch_ends[ON][segment] : lesser(k + SEGMENT, length);
        if (may_improve(slots, swappers->start, swappers->floor,
                        position_row(tables, slots, end, AFTER)))
            break;
        vec *peaks = stretches ? tables->stretch_peaks[ON] : tables->segment_peaks;
        pass_over(slots, swappers->passed, swappers->shift, nth_row(peaks, slots, segment));
        k = end;
    }
    return k;
}

INLINE void scan_swaps_in(struct tables *tables, int slots, int first,
                          struct swap_contest *contest) {
    vec local[5 * FEW_SLOTS], *room = WORKSPACE(tables, slots, local);
    const struct block block = block_at(tables, slots, first);
    const int length = tables->length, near_end = block_end(tables, first);
    const vec *delays = position_row(tables, slots, length, BEFORE);
    struct swappers swappers = {.floor = room,
                                .passed = room + slots,
                                .shift = room + (ptrdiff_t)2 * slots,
                                .own = room + (ptrdiff_t)3 * slots,
                                .drift = room + (ptrdiff_t)4 * slots,
                                .start = sum_start(tables, contest->limit)};
    EACH (slot, slots) {
        const vec a = block_job(&block, slots, TIMES, slot),
                  d = block_job(&block, slots, GAINS, slot);
        const vec fall = vec_add(a, vec_of(tables->longest_time));
        swappers.floor[slot] = vec_max(block_position(&block, slots, BEFORE, slot),
                                       vec_sub(vec_spread(delays, slot), fall));
        swappers.passed[slot] = swappers.drift[slot] = block_position(&block, slots, DRIFT, slot);
        swappers.shift[slot] = vec_sub((vec){0}, d);
        swappers.own[slot] = vec_sub(a, d);
    }

    const bool open = may_improve(slots, swappers.start, swappers.floor,
                                  position_row(tables, slots, near_end, AFTER));
    for (int k = first + 1; k < near_end; k++) {
        const vec ahead = (vec)(block.positions < vec_of((lane)k));
        if (open)
            try_partner(tables, slots, &swappers, contest, first, k, ahead);
        pass_over_gated(slots, swappers.passed, swappers.shift,
                        position_row(tables, slots, k, HEIGHT), gate_from(ahead));
    }
    for (int k = open ? near_end : skip_partners(tables, slots, &swappers, near_end); k < length;) {
        const int end = lesser(k + SEGMENT, length);
        if (!segment_may_improve(tables, slots, &swappers, k, end)) {
            pass_over(slots, swappers.passed, swappers.shift,
                      nth_row(tables->segment_peaks, slots, k / SEGMENT));
            k = end;
        }
        for (; k < end; k++) {
            try_partner(tables, slots, &swappers, contest, first, k, vec_of(-1));
            pass_over(slots, swappers.passed, swappers.shift,
                      position_row(tables, slots, k, HEIGHT));
        }
    }
}

static struct move best_swap(void *state, struct job_order order) {
    struct tables *tables = state;
    struct swap_contest contest = {.order = order, .best = NO_MOVE};
    cut_stretches(tables);
    for (int first = 0; first < tables->length - 1 && !tables->no_swap; first += SLOTS)
        UNROLLED(scan_swaps_in, tables, first, &contest);
    tables->no_swap = contest.best.from < 0;
    return contest.best;
}

#endif
