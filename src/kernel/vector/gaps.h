/* Peaks and gaps: the loaded sequence in short.
 *
 * A peak is a position at which some pair's height reaches its delay. A move gains only by passing
 * both the first and the last such position of a pair, or by taking the job there away. So a
 * segment without such a first or last need not have its peaks listed, and the list is short
 * however long the sequence is. Gap g holds the boundaries between peaks[g] and peaks[g + 1]; the
 * list starts with -1 and ends with the length. These rows bound all moves that land in a gap:
 *
 *     LOWEST_DRIFT  no drift at its boundaries is lower
 *     CREST         the greatest heights from its one peak to the other, both included
 *     BEYOND        the greatest heights that no such move reaches, raised to the delay less the
 *                   longest time, which no move goes below
 *
 * In good sequences the peaks crowd at both ends. The plain is the whole blocks and segments of the
 * widest gap; it is empty if they are few. */
#ifndef NIFS_KERNEL_VECTOR_GAPS_H
#define NIFS_KERNEL_VECTOR_GAPS_H

#include "kernel/vector/load.h"

enum { SHORTEST_PLAIN = 16 };

INLINE vec *gap_row(const struct tables *tables, int slots, ptrdiff_t gap, int row) {
    return nth_row(tables->gap_rows, slots, gap * GAP_ROWS) + row * width_of(slots);
}

INLINE bool reaches(int slots, const vec *heights, const vec *delays) {
    vec found = {0};
    EACH (column, width_of(slots))
        found |= (vec)(heights[column] == delays[column]);
    return vec_any(found);
}

/* Whether a delay that a segment reaches is reached there for the first or the last time. */
INLINE bool is_outermost(int slots, const vec *heights, const vec *first_rows, const vec *delays) {
    const vec *before = first_rows + BEFORE * width_of(slots);
    const vec *after = row_ahead(first_rows, slots, SEGMENT) + AFTER * width_of(slots);
    vec found = {0};
    EACH (column, width_of(slots))
        found |= (vec)(vec_min(before[column], after[column]) < delays[column]) &
                 (vec)(heights[column] == delays[column]);
    return vec_any(found);
}

INLINE void find_peaks(struct tables *tables, int slots) {
    const int length = tables->length;
    int *const restrict peaks = tables->peaks, *restrict peaks_before = tables->peaks_before;
    vec local[FEW_SLOTS], *delays = WORKSPACE(tables, slots, local);
    /* A delay of 0 cannot fall, and the lanes that fill up a row reach it everywhere. */
    EACH (column, width_of(slots))
        delays[column] = vec_max(AT(length, BEFORE), vec_of(1));
    const vec *heights = tables->segment_peaks, *const rows = tables->position_rows;
    int count = 0;
    for (int begin = 0; begin < length; begin += SEGMENT, heights += width_of(slots)) {
        *peaks_before++ = count;
        if (!reaches(slots, heights, delays))
            continue;
        const vec *own = row_ahead(rows, slots, begin);
        if (begin + SEGMENT < length && !is_outermost(slots, heights, own, delays))
            continue;
        EACH (step, SEGMENT) {
            peaks[count + 1] = begin + step;
            count += reaches(slots, row_ahead(own, slots, step) + HEIGHT * width_of(slots), delays);
        }
    }
    while (count > 0 && peaks[count] >= length) /* in the filling of the last segment */
        count--;
    peaks[0] = -1;
    peaks[count + 1] = length;
    peaks_before[0] = peaks_before[1] = tables->peak_count = count;
}

/* The greatest heights from the start of a segment to the next peak in a direction, with that
 * peak's. There must be one. */
INLINE vec *approach(const struct tables *tables, int slots, ptrdiff_t segment,
                     enum direction direction) {
    return nth_row(tables->approaches[direction], slots, segment);
}

INLINE void find_approaches(const struct tables *tables, int slots, enum direction direction) {
    const int *peaks = tables->peaks, *before = tables->peaks_before, count = tables->peak_count;
    const vec *const heights = position_row(tables, slots, 0, HEIGHT);
    const ptrdiff_t last = (tables->length - 1) / SEGMENT, ahead = direction == BACK;
    vec *const rows = approach(tables, slots, ahead, direction), *const own = tables->segment_peaks;
    vec local[FEW_SLOTS], *running = WORKSPACE(tables, slots, local);
    clear_row(slots, running);
    if (count == 0)
        return;
    const ptrdiff_t end = direction == ON ? -1 : last + 1;
    for (ptrdiff_t segment = peaks[direction == ON ? count : 1] / SEGMENT; segment != end;
         segment -= step_of(direction)) {
        if (before[segment] == before[segment + 1]) {
            raise_row(slots, running, nth_row(own, slots, segment));
        } else {
            const int peak = peaks[direction == ON ? before[segment] + 1 : before[segment + 1]];
            const int first = (int)segment * SEGMENT;
            start_from(slots, running, row_ahead(heights, slots, peak));
            EACH (step, SEGMENT - 1)
                raise_row(slots, running,
                          row_ahead(heights, slots,
                                    direction == ON ? lesser(first + step, peak)
                                                    : greater(first + step + 1, peak)));
        }
        start_from(slots, nth_row(rows, slots, segment), running);
    }
}

/* With more boundaries than this, a gap's lowest drift is too low to be worth finding, and one of
 * them starts a segment. */
enum { SHORT_GAP = 3 };

/* The rows of the gap with the boundaries from begin to end. The two outer gaps need no crest. */
INLINE void describe_gap(const struct tables *tables, int slots, const vec *least, int begin,
                         int end, vec *restrict rows) {
    const vec *first = position_row(tables, slots, begin, DRIFT);
    const vec *last = position_row(tables, slots, end, DRIFT);
    const vec *middle = position_row(tables, slots, (begin + end) >> 1, DRIFT);
    const bool wide = end - begin >= SHORT_GAP;
    EACH (column, width_of(slots)) {
        ROW(rows, LOWEST_DRIFT) = vec_min(vec_min(first[column], last[column]), middle[column]);
        ROW(rows, BEYOND + BACK) = vec_max(ROW(first, BEFORE), least[column]);
        ROW(rows, BEYOND + ON) = vec_max(ROW(last, AFTER), least[column]);
    }
    if (wide)
        clear_row(slots, rows + LOWEST_DRIFT * width_of(slots));
    if (begin == 0 || end == tables->length)
        return;
    vec *const crest = rows + CREST * width_of(slots);
    EACH (column, width_of(slots))
        crest[column] = vec_max(vec_max(ROW(first, HEIGHT - NEXT), ROW(first, HEIGHT)),
                                vec_max(ROW(last, HEIGHT - NEXT), ROW(last, HEIGHT)));
    if (wide) {
        raise_row(slots, crest, approach(tables, slots, (unsigned)end / SEGMENT, BACK));
        raise_row(slots, crest, approach(tables, slots, (unsigned)end / SEGMENT, ON));
    }
}

INLINE void find_gaps_in(struct tables *tables, int slots, int length) {
    find_peaks(tables, slots);
    find_approaches(tables, slots, BACK);
    find_approaches(tables, slots, ON);
    vec local[FEW_SLOTS], *least = WORKSPACE(tables, slots, local);
    EACH (column, width_of(slots))
        least[column] = vec_sub(AT(length, BEFORE), vec_of(tables->longest_time));
    struct plain widest = {0};
    for (int gap = 0; gap <= tables->peak_count; gap++) {
        const int begin = tables->peaks[gap] + 1, end = tables->peaks[gap + 1];
        describe_gap(tables, slots, least, begin, end, gap_row(tables, slots, gap, 0));
        if (end - begin >= SHORTEST_PLAIN && end - begin > widest.end - widest.begin)
            widest = (struct plain){begin, end};
    }
    const int unit = greater(SLOTS, SEGMENT);
    widest.begin = (widest.begin + unit - 1) & -unit;
    widest.end &= -unit;
    tables->plain = widest.end - widest.begin >= SHORTEST_PLAIN ? widest : (struct plain){0};
    memset(tables->sieved, 0, (size_t)length / SLOTS + 1);
    tables->gaps_known = true;
}

static __attribute__((noinline)) void find_new_gaps(struct tables *tables) {
    UNROLLED(find_gaps_in, tables, tables->length);
}

INLINE void find_gaps(struct tables *tables) {
    refresh(tables);
    if (!tables->gaps_known)
        find_new_gaps(tables);
}

/* The peak that is passed on entering a gap. */
INLINE int peak_ahead_of(const struct tables *tables, int gap, enum direction direction) {
    return tables->peaks[direction == ON ? gap : gap + 1];
}

/* The number that would follow the last gap in a direction. */
INLINE int gaps_end(const struct tables *tables, enum direction direction) {
    return direction == ON ? tables->peak_count + 1 : -1;
}

#endif
