/* The swap neighbourhood: which block meets which partners.
 *
 * Each block walks on to the end, a stretch at a time. But setting up a block costs as much as many
 * partners do, so the blocks of the plain (see gaps.h) stay at home, and those after the plain also
 * walk back through it. */
#ifndef NIFS_KERNEL_VECTOR_SWAP_H
#define NIFS_KERNEL_VECTOR_SWAP_H

#include "kernel/vector/gaps.h"
#include "kernel/vector/partners.h"
#include "kernel/vector/single.h"

/* For each segment, the end of its stretch and the greatest heights from the segment to there. A
 * segment that holds a peak is a stretch of its own, and the segments between two such form one.
 * With few jobs, every segment is a stretch. */
INLINE void cut_stretches(struct tables *tables, int slots) {
    const int length = tables->length, *peaks_before = tables->peaks_before;
    int *const ends = tables->stretch_ends;
    vec *const own = tables->segment_peaks, *const ahead = tables->stretch_peaks;
    vec local[FEW_SLOTS], *running = WORKSPACE(tables, slots, local);
    clear_row(slots, running);
    for (int segment = (length - 1) / SEGMENT, end = length; segment >= 0; segment--) {
        const bool fresh =
            has_few_jobs(tables) || peaks_before[segment] != peaks_before[segment + 2];
        ends[segment] = end = fresh ? lesser((segment + 1) * SEGMENT, length) : end;
        const vec gate = vec_of(fresh ? LANE_MIN : LANE_MAX);
        EACH (column, width_of(slots))
            nth_row(ahead, slots, segment)[column] = running[column] =
                vec_max(vec_min(running[column], gate), nth_row(own, slots, segment)[column]);
    }
}

INLINE void walk_on(const struct tables *tables, int slots, int first,
                    struct swap_contest *contest) {
    vec local[SWAPPER_ARRAYS * FEW_SLOTS], *room = WORKSPACE(tables, slots, local);
    struct swappers swappers = swappers_at(tables, slots, first, contest->limit, room, ON);
    const int length = tables->length, near_end = lesser(segment_after(first) * SEGMENT, length);
    const vec positions = block_positions(tables, first);
    bool open = may_gain(tables, slots, &swappers, near_end, ON);
    for (int k = first + 1; k < near_end; k++) {
        const vec ahead = (vec)(positions < vec_of((lane)k));
        if (open)
            try_partner(tables, slots, &swappers, contest, k, ahead, ON);
        pass_over_gated(slots, swappers.passed, swappers.shift,
                        position_row(tables, slots, k, HEIGHT), gate_from(ahead));
    }
    for (int k = near_end; k < length;) {
        const ptrdiff_t segment = (unsigned)k / SEGMENT;
        const int end = tables->stretch_ends[segment];
        if (open || (open = may_gain(tables, slots, &swappers, end, ON)))
            walk_stretch(tables, slots, &swappers, contest, k, end, ON);
        pass_over(slots, swappers.passed, swappers.shift,
                  nth_row(tables->stretch_peaks, slots, segment));
        k = end;
    }
}

/* `between` has the greatest heights from the plain's end to the block. */
INLINE void walk_back(const struct tables *tables, int slots, int first, const vec *between,
                      struct swap_contest *contest) {
    vec local[SWAPPER_ARRAYS * FEW_SLOTS], *room = WORKSPACE(tables, slots, local);
    struct swappers swappers = swappers_at(tables, slots, first, contest->limit, room, BACK);
    if (!may_gain(tables, slots, &swappers, tables->plain.begin, BACK))
        return;
    const vec positions = block_positions(tables, first);
    for (int k = first; k < lesser(first + SLOTS, tables->length) - 1; k++)
        pass_over_gated(slots, swappers.passed, swappers.shift,
                        position_row(tables, slots, k, HEIGHT),
                        gate_from((vec)(positions > vec_of((lane)k))));
    if (first > tables->plain.end)
        pass_over(slots, swappers.passed, swappers.shift, between);
    walk_stretch(tables, slots, &swappers, contest, tables->plain.end, tables->plain.begin, BACK);
}

INLINE void scan_swaps(struct tables *tables, int slots, struct swap_contest *contest) {
    if (!has_few_jobs(tables)) /* else the plain stays empty */
        find_gaps(tables);
    cut_stretches(tables, slots);
    const struct plain plain = tables->plain;
    for (int first = 0; first < tables->length; first += SLOTS) {
        if (first == plain.begin)
            first = plain.end;
        if (first < tables->length - 1)
            walk_on(tables, slots, first, contest);
    }
    if (plain.begin == plain.end)
        return;
    vec *const between = tables->stretch_peaks; /* now free */
    clear_row(slots, between);
    for (int first = plain.end; first < tables->length; first += SLOTS) {
        walk_back(tables, slots, first, between, contest);
        raise_over(tables, slots, between, first, lesser(first + SLOTS, tables->length));
    }
}

/* The best swap below the rival's makespan. The tables are looked at only if the news, which may be
 * an earlier scan's, does not settle that. */
static struct move best_swap_given(struct tables *tables, int64_t makespan, struct swap_news *news,
                                   struct job_move *swaps, struct job_order order,
                                   struct move rival) {
    const lane limit = (lane)(rival.from < 0 ? 0 : rival.makespan - makespan);
    if (!news->reached && news->least < limit) {
        struct swap_contest contest = {swaps, limit, false};
        refresh(tables);
        UNROLLED(scan_swaps, tables, &contest);
        *news = (struct swap_news){(lane)(contest.limit - contest.reached), contest.reached};
    }
    if (news->least >= limit)
        return NO_MOVE;
    struct move best = NO_MOVE;
    for (int from = 0; from < tables->length; from++) {
        const struct move swap = {from, (int)swaps[from].to, makespan + news->least};
        if (swaps[from].change == news->least && move_beats(swap, best, tables->jobs, order))
            best = swap;
    }
    return best;
}

#endif
