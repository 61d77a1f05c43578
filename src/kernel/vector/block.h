/* A block: SLOTS neighbouring jobs of the loaded sequence, a slot each, whose moves are evaluated
 * together. A scan walks outward from the block, and spreads each target's rows over all slots. */
#ifndef NIFS_KERNEL_VECTOR_BLOCK_H
#define NIFS_KERNEL_VECTOR_BLOCK_H

#include "kernel/vector/tables.h"

struct block {
    int first;
    vec positions; /* past the end of the sequence, the last job stands in again */
    const vec *position_rows[SLOTS], *job_rows[SLOTS];
};

INLINE struct block block_at(const struct tables *tables, int slots, int first) {
    const int last = tables->length - 1;
    struct block block;
    block.first = first;
    block.positions = vec_min(vec_add(vec_slot_numbers(), vec_of((lane)first)), vec_of((lane)last));
    for (int slot = 0; slot < SLOTS; slot++) {
        const int k = lesser(first + slot, last);
        block.position_rows[slot] = position_row(tables, slots, k, DRIFT);
        block.job_rows[slot] = job_row(tables, slots, tables->jobs[k], TIMES);
    }
    return block;
}

/* One slot of the jobs' own position rows; rows from POSITION_ROWS on are the next position's. */
INLINE vec block_position(const struct block *block, int slots, int row, int slot) {
    return vec_gather(block->position_rows, row * width_of(slots) * SLOTS + slot);
}

INLINE vec block_job(const struct block *block, int slots, enum job_row row, int slot) {
    return vec_gather(block->job_rows, (int)row * width_of(slots) * SLOTS + slot);
}

/* The end of the segments that the block lies in. */
INLINE int block_end(const struct tables *tables, int first) {
    return lesser((first + SLOTS + SEGMENT - 1) / SEGMENT * SEGMENT, tables->length);
}

/* Near the block, a target lies ahead of only some of its jobs. The gate is LANE_MAX for those and
 * LANE_MIN for the others: vec_min() with it drops a height, vec_max() with ~gate drops a result.
 */
INLINE vec gate_from(vec ahead) {
    return ahead ^ LANE_MIN;
}

/* Where a sum of delays starts, so that it ends negative if the change is below the limit. */
INLINE vec sum_start(const struct tables *tables, lane limit) {
    return vec_sub(tables->minus_delays, vec_of_tops(limit));
}

/* The bound that all scans prune by. A move leaves the heights outside its two ends alone, so a
 * delay is at least `outside`, the greatest height beyond the farthest target in question; and it
 * is at least `floor`, which the scan knows for every target still to come. */
INLINE bool may_improve(int slots, vec start, const vec *floor, const vec *outside) {
    vec sum = start;
    EACH (slot, slots)
        sum = vec_add(sum, vec_max(floor[slot], vec_spread(outside, slot)));
    return vec_negative_tops(vec_slot_sums(sum)) != 0;
}

/* Takes in a row of heights that every later move shifts. */
INLINE void pass_over(int slots, vec *passed, const vec *shift, const vec *heights) {
    EACH (slot, slots)
        passed[slot] = vec_max(passed[slot], vec_add(vec_spread(heights, slot), shift[slot]));
}

INLINE void pass_over_gated(int slots, vec *passed, const vec *shift, const vec *heights,
                            vec gate) {
    EACH (slot, slots)
        passed[slot] =
            vec_max(passed[slot], vec_min(gate, vec_add(vec_spread(heights, slot), shift[slot])));
}

#endif
