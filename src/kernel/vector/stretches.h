/* Stretches: the runs of segments that a scan tries to rule out in one go.
 *
 * A move can gain only by passing a pair's peak, the height that sets its delay, and bounds are
 * weak only where they skip over one. So a segment that holds a peak stands alone, and the
 * segments between two such form a stretch. In good sequences the peaks crowd at both ends and a
 * few stretches cover the rest. The cut affects speed only: any would give the same answers.
 *
 * For each segment and direction, the tables hold the boundary at which its stretch ends and the
 * greatest heights from the segment to there. */
#ifndef NIFS_KERNEL_VECTOR_STRETCHES_H
#define NIFS_KERNEL_VECTOR_STRETCHES_H

#include "kernel/vector/tables.h"

/* A delay of 0 is left out, as the lanes that fill up a row have that everywhere. */
INLINE bool holds_a_peak(int slots, const vec *heights, const vec *delays) {
    vec found = {0};
    EACH (column, width_of(slots))
        found |= (vec)(heights[column] == vec_max(delays[column], vec_of(1)));
    return vec_any(found);
}

INLINE void cut_stretches_in(struct tables *tables, int slots, int length) {
    const int count = (length + SEGMENT - 1) / SEGMENT;
    const vec *delays = position_row(tables, slots, length, BEFORE);
    vec *const own = tables->segment_peaks;
    vec *const behind = tables->stretch_peaks[BACK], *const ahead = tables->stretch_peaks[ON];
    int *const begins = tables->stretch_ends[BACK], *const ends = tables->stretch_ends[ON];
    vec local[FEW_SLOTS], *running = WORKSPACE(tables, slots, local);
    EACH (column, width_of(slots))
        running[column] = (vec){0};

    bool alone = true;
    for (int segment = 0, begin = 0; segment < count; segment++) {
        const vec *heights = nth_row(own, slots, segment);
        const bool was_alone = alone;
        alone = holds_a_peak(slots, heights, delays);
        const bool fresh = alone | was_alone;
        begins[segment] = begin = fresh ? segment * SEGMENT : begin;
        const vec gate = vec_of(fresh ? LANE_MIN : LANE_MAX);
        EACH (column, width_of(slots))
            nth_row(behind, slots, segment)[column] = running[column] =
                vec_max(vec_min(running[column], gate), heights[column]);
    }
    for (int segment = count - 1, end = length, next_begin = -1; segment >= 0; segment--) {
        const vec *heights = nth_row(own, slots, segment);
        const bool fresh = begins[segment] != next_begin;
        next_begin = begins[segment];
        ends[segment] = end = fresh ? lesser((segment + 1) * SEGMENT, length) : end;
        const vec gate = vec_of(fresh ? LANE_MIN : LANE_MAX);
        EACH (column, width_of(slots))
            nth_row(ahead, slots, segment)[column] = running[column] =
                vec_max(vec_min(running[column], gate), heights[column]);
    }
}

static void cut_stretches(struct tables *tables) {
    if (!tables->stretches_known && tables->length > LONG_SEQUENCE)
        UNROLLED(cut_stretches_in, tables, tables->length);
    tables->stretches_known = true;
}

#endif
