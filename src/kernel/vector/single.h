/* One given move or swap, evaluated on whole rows.
 *
 * All but the greatest height between its two ends is in the tables. That height takes a bounded
 * number of rows at any distance: positions at the very ends, then segments, and for the middle two
 * overlapping runs of spans, from a table of all runs whose length is a power of two. */
#ifndef NIFS_KERNEL_VECTOR_SINGLE_H
#define NIFS_KERNEL_VECTOR_SINGLE_H

#include "kernel/vector/load.h"

/* Nearer ends do not repay building the table of spans. */
enum { FAR_APART = 5 * SPAN };

/* Raises a row to the heights at positions begin to end - 1. A height may well be taken twice. */
INLINE void raise_over(const struct tables *tables, int slots, vec *peak, int begin, int end) {
    _Static_assert(SEGMENT == 4, "three positions at each end reach the whole segments");
    if (begin >= end)
        return;
    const vec *first = position_row(tables, slots, begin, HEIGHT);
    const vec *last = position_row(tables, slots, (ptrdiff_t)end - 1, HEIGHT);
    raise_row(slots, peak, first);
    raise_row(slots, peak, last);
    if (end - begin <= 2)
        return;
    EACH (step, 2) {
        raise_row(slots, peak, row_ahead(first, slots, step + 1));
        raise_row(slots, peak, row_ahead(last, slots, -step - 1));
    }
    const vec *stop = nth_row(tables->segment_peaks, slots, (unsigned)end / SEGMENT);
    for (const vec *row =
             nth_row(tables->segment_peaks, slots, (unsigned)(begin + SEGMENT - 1) / SEGMENT);
         row < stop; row += width_of(slots))
        raise_row(slots, peak, row);
}

/* The greatest heights in the 2^level spans from `first` on. */
INLINE vec *span_row(const struct tables *tables, int slots, int level, int first) {
    return nth_row(tables->span_peaks, slots, level * (tables->length / SPAN) + first);
}

static __attribute__((noinline)) void build_spans(struct tables *tables) {
    const int slots = tables->row_slots, spans = tables->length / SPAN;
    for (int span = 0; span < spans; span++) {
        clear_row(slots, span_row(tables, slots, 0, span));
        raise_over(tables, slots, span_row(tables, slots, 0, span), span * SPAN, (span + 1) * SPAN);
    }
    for (int level = 0, half = 1; 2 * half <= spans; level++, half *= 2)
        for (int first = 0; first + 2 * half <= spans; first++) {
            vec *both = span_row(tables, slots, level + 1, first);
            start_from(slots, both, span_row(tables, slots, level, first));
            raise_row(slots, both, span_row(tables, slots, level, first + half));
        }
    tables->spans_known = true;
}

/* Sets a row to the greatest heights at positions begin to end - 1; LANE_MIN if there are none. */
INLINE void find_peak(struct tables *tables, int slots, vec *peak, int begin, int end) {
    clear_row(slots, peak);
    if (end - begin >= FAR_APART) {
        if (!tables->spans_known)
            build_spans(tables);
        const int first = (begin + SPAN - 1) / SPAN, last = end / SPAN,
                  level = level_of(last - first);
        raise_row(slots, peak, span_row(tables, slots, level, first));
        raise_row(slots, peak, span_row(tables, slots, level, last - (1 << level)));
        raise_over(tables, slots, peak, last * SPAN, end);
        end = first * SPAN;
    }
    raise_over(tables, slots, peak, begin, end);
}

/* The rows of two positions r < k, and of their jobs. */
struct ends {
    const vec *low, *high, *x, *y;
};

INLINE struct ends ends_at(const struct tables *tables, int slots, ptrdiff_t r, ptrdiff_t k) {
    return (struct ends){position_row(tables, slots, r, DRIFT),
                         position_row(tables, slots, k, DRIFT),
                         job_row(tables, slots, tables->jobs[r], TIMES),
                         job_row(tables, slots, tables->jobs[k], TIMES)};
}

/* A delay when the greatest height at positions r to k becomes `inside`. */
INLINE vec delay_with(int slots, int column, struct ends ends, vec inside) {
    return vec_max(vec_max(ROW(ends.low, BEFORE), ROW(ends.high, NEXT + AFTER)), inside);
}

/* A delay after the swap, given the greatest height strictly between its ends. */
INLINE vec delay_by_swap(int slots, int column, struct ends ends, vec between) {
    const vec x = vec_add(ROW(ends.high, DRIFT), ROW(ends.x, TIMES));
    const vec y = vec_add(ROW(ends.low, DRIFT), ROW(ends.y, TIMES));
    const vec shift = vec_sub(ROW(ends.y, GAINS), ROW(ends.x, GAINS));
    return delay_with(slots, column, ends, vec_max(y, vec_add(vec_max(between, x), shift)));
}

INLINE lane swap_change(struct tables *tables, int slots, int r, int k) {
    vec local[FEW_SLOTS], *between = WORKSPACE(tables, slots, local);
    find_peak(tables, slots, between, r + 1, k);
    const struct ends ends = ends_at(tables, slots, r, k);
    vec change = tables->minus_delay_row;
    EACH (column, width_of(slots))
        change = vec_add(change, delay_by_swap(slots, column, ends, between[column]));
    return vec_sum(change);
}

static int64_t after_swap(void *state, int from, int to) {
    struct tables *tables = state;
    refresh(tables);
    return tables->makespan + UNROLLED(swap_change, tables, lesser(from, to), greater(from, to));
}

INLINE int64_t after_move_in(struct tables *tables, int slots, int from, int to) {
    const int r = lesser(from, to), k = greater(from, to), on = from < to;
    vec local[FEW_SLOTS], *passed = WORKSPACE(tables, slots, local);
    vec change = tables->minus_delay_row;
    find_peak(tables, slots, passed, r + on, k + on);
    EACH (column, width_of(slots)) {
        const vec own = vec_add(AT(to + on, DRIFT), OF(from, TIMES));
        const vec inside = on ? vec_sub(vec_max(passed[column], own), OF(from, GAINS))
                              : vec_max(vec_add(passed[column], OF(from, GAINS)), own);
        change = vec_add(change, delay_with(slots, column, ends_at(tables, slots, r, k), inside));
    }
    return tables->makespan + vec_sum(change);
}

static int64_t after_move(void *state, int from, int to) {
    struct tables *tables = state;
    refresh(tables);
    return UNROLLED(after_move_in, tables, from, to);
}

#endif
