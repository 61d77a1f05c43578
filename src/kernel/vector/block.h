/* A block: SLOTS neighbouring jobs of the loaded sequence, a slot each, whose moves are evaluated
 * together. A scan walks outward from the block, and spreads each target's rows over all slots. */
#ifndef NIFS_KERNEL_VECTOR_BLOCK_H
#define NIFS_KERNEL_VECTOR_BLOCK_H

#include "kernel/vector/tables.h"

/* Past the end of the sequence, the last job stands in again. */
struct block {
    const vec *rows[SLOTS];
};

INLINE struct block block_of_jobs(const struct tables *tables, int slots, ptrdiff_t first) {
    struct block block;
    for (int slot = 0; slot < SLOTS; slot++)
        block.rows[slot] = job_row(tables, slots, tables->jobs[first + slot], TIMES);
    return block;
}

INLINE struct block block_of_positions(const struct tables *tables, int slots, int first) {
    struct block block;
    for (int slot = 0; slot < SLOTS; slot++)
        block.rows[slot] =
            position_row(tables, slots, lesser(first + slot, tables->length - 1), DRIFT);
    return block;
}

/* One slot of each job's or position's row. */
INLINE vec block_slot(const struct block *block, int slots, int row, int slot) {
    return vec_gather(block->rows, row * width_of(slots) * SLOTS + slot);
}

INLINE vec block_positions(const struct tables *tables, int first) {
    return vec_min(vec_add(vec_slot_numbers(), vec_of((lane)first)),
                   vec_of((lane)(tables->length - 1)));
}

/* The first segment that lies wholly past the block. */
INLINE int segment_after(int first) {
    return (int)((unsigned)(first + SLOTS + SEGMENT - 1) / SEGMENT);
}

/* Near the block, a target lies ahead of only some of its jobs. The gate is LANE_MAX for those and
 * LANE_MIN for the others, so that vec_min() with it drops a height. */
INLINE vec gate_from(vec ahead) {
    return ahead ^ LANE_MIN;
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
