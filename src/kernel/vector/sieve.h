/* The sieve: for each job, a bound on the change of makespan by any move of it.
 *
 * Moving on from r to k, a delay is max(before[r], height(r..k] - d, drift[k+1] + b, after[k+1]).
 * The first two terms only grow as k moves away; their running maximum is the floor. With a gap's
 * rows for the other two, one evaluation bounds all targets in that gap. Heights may be left out of
 * the floor at will, and most of those in the block's own segments are. Moving back is the mirror
 * image, with a and b trading roles. */
#ifndef NIFS_KERNEL_VECTOR_SIEVE_H
#define NIFS_KERNEL_VECTOR_SIEVE_H

#include "kernel/vector/block.h"
#include "kernel/vector/gaps.h"

/* A block on its way in one direction. The arrays have a vector per slot of a row. */
struct movers {
    vec *floor;
    vec *shift; /* of the heights passed: -d on, d back */
    vec *own;   /* the job's height over the drift where it lands: b on, a back */
};

/* The block of jobs from `first` on, without its floor. */
INLINE struct movers movers_back(const struct tables *tables, int slots, int first, vec *room) {
    const struct movers movers = {room, room + slots, room + (ptrdiff_t)2 * slots};
    const struct block jobs = block_of_jobs(tables, slots, first);
    EACH (slot, slots) {
        movers.shift[slot] = block_slot(&jobs, slots, GAINS, slot);
        movers.own[slot] = block_slot(&jobs, slots, TIMES, slot);
    }
    return movers;
}

INLINE void turn_round(int slots, struct movers movers) {
    EACH (slot, slots) {
        movers.own[slot] = vec_sub(movers.own[slot], movers.shift[slot]);
        movers.shift[slot] = vec_sub((vec){0}, movers.shift[slot]);
    }
}

/* The change, or a bound on it, in each top lane. */
INLINE vec land(const struct tables *tables, int slots, struct movers movers, const vec *drift,
                const vec *beyond) {
    vec sum = tables->minus_delays;
    EACH (slot, slots) {
        const vec own = vec_add(vec_spread(drift, slot), movers.own[slot]);
        sum = vec_add(sum, vec_max(vec_max(own, vec_spread(beyond, slot)), movers.floor[slot]));
    }
    return vec_slot_sums(sum);
}

INLINE vec land_in_gap(const struct tables *tables, int slots, struct movers movers, int gap,
                       enum direction direction) {
    return land(tables, slots, movers, gap_row(tables, slots, gap, LOWEST_DRIFT),
                gap_row(tables, slots, gap, BEYOND + (int)direction));
}

/* A peak in the block's own segments is passed by the jobs short of it. Its own job passes at least
 * its neighbour. The other jobs keep their floor, and their sums show no gain. */
INLINE void pass_near_peak(const struct tables *tables, int slots, vec positions,
                           struct movers movers, int peak, enum direction direction) {
    const int next = direction == ON ? lesser(peak + 1, tables->length - 1) : greater(peak - 1, 0);
    const vec *heights = position_row(tables, slots, peak, HEIGHT);
    const vec *next_heights = position_row(tables, slots, next, HEIGHT);
    const vec place = vec_of((lane)peak), own = (vec)(positions == place);
    const vec gate =
        gate_from(direction == ON ? (vec)(positions <= place) : (vec)(positions >= place));
    EACH (slot, slots) {
        const vec height =
            vec_select(own, vec_spread(next_heights, slot), vec_spread(heights, slot));
        movers.floor[slot] =
            vec_max(movers.floor[slot], vec_min(gate, vec_add(height, movers.shift[slot])));
    }
}

/* The block's segments reach from gap `low` to gap `high`. */
INLINE vec sieve_one_way(const struct tables *tables, int slots, int first, struct movers movers,
                         int low, int high, enum direction direction) {
    const int step = step_of(direction), end = gaps_end(tables, direction);
    int gap = (direction == ON ? low : high) + step;
    vec least = {0};
    if (low == high) {
        const vec *behind = gap_row(tables, slots, low, BEYOND + (direction == ON ? BACK : ON));
        EACH (slot, slots)
            movers.floor[slot] = vec_spread(behind, slot);
    } else {
        const struct block own = block_of_positions(tables, slots, first);
        const vec positions = block_positions(tables, first);
        EACH (slot, slots)
            movers.floor[slot] =
                block_slot(&own, slots, direction == ON ? BEFORE : NEXT + AFTER, slot);
        for (int left = high - low; left > 0; left--, gap += step) {
            pass_near_peak(tables, slots, positions, movers, peak_ahead_of(tables, gap, direction),
                           direction);
            least = vec_min(least, land_in_gap(tables, slots, movers, gap, direction));
        }
    }
    if (gap == end)
        return least;
    const vec *heights = approach(
        tables, slots, direction == ON ? (unsigned)segment_after(first) : (unsigned)first / SEGMENT,
        direction);
    for (; gap != end; gap += step) {
        pass_over(slots, movers.floor, movers.shift, heights);
        least = vec_min(least, land_in_gap(tables, slots, movers, gap, direction));
        heights = gap_row(tables, slots, gap, CREST);
    }
    return least;
}

INLINE void sieve_blocks_in(struct tables *tables, int slots, const int *blocks, int count) {
    vec local[3 * FEW_SLOTS], *room = WORKSPACE(tables, slots, local);
    for (int index = 0; index < count; index++) {
        const int first = blocks[index] * SLOTS;
        const int low = tables->peaks_before[(unsigned)first / SEGMENT];
        const int high = tables->peaks_before[segment_after(first)];
        const struct movers movers = movers_back(tables, slots, first, room);
        tables->move_bounds[BACK][blocks[index]] =
            sieve_one_way(tables, slots, first, movers, low, high, BACK);
        turn_round(slots, movers);
        tables->move_bounds[ON][blocks[index]] =
            sieve_one_way(tables, slots, first, movers, low, high, ON);
    }
}

static __attribute__((noinline)) void sieve_blocks(struct tables *tables, const int *blocks,
                                                   int count) {
    UNROLLED(sieve_blocks_in, tables, blocks, count);
}

/* Adds a block to the list unless it is sieved, and returns the new count. */
INLINE int list_for_sieve(uint8_t *restrict sieved, unsigned block, int *restrict list, int count) {
    list[count] = (int)block;
    count += !sieved[block];
    sieved[block] = true;
    return count;
}

INLINE int count_blocks(const struct tables *tables) {
    return (int)((unsigned)(tables->length + SLOTS - 1) / SLOTS);
}

static void sieve_all(struct tables *tables) {
    int listed = 0;
    for (int block = 0, blocks = count_blocks(tables); block < blocks; block++)
        listed = list_for_sieve(tables->sieved, (unsigned)block, tables->list, listed);
    sieve_blocks(tables, tables->list, listed);
}

/* Sieves the blocks of the next jobs, and returns the index at which those end. The longer no job
 * has moved, the farther it pays to look ahead. */
INLINE int sieve_ahead(struct tables *tables, const int *order, int index, int count) {
    const int end = lesser(count, index + 2 + index / 2), *position = tables->position;
    if (4 * end >= tables->length) {
        sieve_all(tables);
        return count;
    }
    int listed = 0;
    for (; index < end; index++)
        listed = list_for_sieve(tables->sieved, (unsigned)position[order[index]] / SLOTS,
                                tables->list, listed);
    if (listed > 0)
        sieve_blocks(tables, tables->list, listed);
    return end;
}

/* At most 0. The position's block must be sieved. */
INLINE lane *move_bound(const struct tables *tables, ptrdiff_t position, enum direction direction) {
    return (lane *)tables->move_bounds[direction] + position * SLOT_LANES + SLOT_LANES - 1;
}

#endif
