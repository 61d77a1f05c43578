/* The insertion neighbourhood.
 *
 * Moving on from r to k, a delay is max(before[r], height(r..k] - d, drift[k+1] + b, after[k+1]).
 * The first two terms only grow as k moves away, so their running maximum, the floor, also bounds
 * every farther target, and may_improve() rules out whole segments and stretches with it.
 *
 * The floor starts no lower than the old delay minus a. For if the old peak lies outside r..k it
 * stays; inside, it falls by d <= a; and at r, it was drift[r] + a, and the job that takes the
 * place is at least drift[r] high. This also keeps every bound within reach of the lanes.
 *
 * Moving back is the mirror image, with a and b trading roles. */
#ifndef NIFS_KERNEL_VECTOR_INSERTION_H
#define NIFS_KERNEL_VECTOR_INSERTION_H

#include "kernel/vector/block.h"
#include "kernel/vector/stretches.h"

/* A block on its way in one direction. The arrays have a vector per slot of a row. */
struct movers {
    vec *floor;
    vec *shift;       /* of the heights passed: -d on, d back */
    vec *own;         /* the job's height over the drift where it lands: b on, a back */
    vec start;        /* see sum_start() */
    vec least, place; /* each job's best sum so far, and its target */
};

/* The rows at a boundary between positions, for a job that lands just short of it. */
INLINE const vec *outside_of(const struct tables *tables, int slots, int boundary,
                             enum direction direction) {
    return position_row(tables, slots, boundary, direction == ON ? AFTER : BEFORE);
}

INLINE int step_of(enum direction direction) {
    return direction == ON ? 1 : -1;
}

/* The position that is passed on leaving a boundary. */
INLINE int next_target(int boundary, enum direction direction) {
    return direction == ON ? boundary : boundary - 1;
}

/* Evaluates the target that the floor has just passed. `barred` is a ~gate, or NULL. */
INLINE void land(const struct tables *tables, int slots, struct movers *movers, int k,
                 enum direction direction, const vec *barred) {
    const int boundary = direction == ON ? k + 1 : k;
    const vec *drift = position_row(tables, slots, boundary, DRIFT);
    const vec *outside = outside_of(tables, slots, boundary, direction);
    vec sum = movers->start;
    EACH (slot, slots) {
        const vec own = vec_add(vec_spread(drift, slot), movers->own[slot]);
        sum = vec_add(sum, vec_max(vec_max(own, vec_spread(outside, slot)), movers->floor[slot]));
    }
    sum = vec_slot_sums(sum);
    if (barred)
        sum = vec_max(sum, *barred);
    /* The lowest position wins a tie, and the way back comes first. */
    const vec target = vec_of((lane)k);
    movers->place = direction == ON ? vec_select((vec)(sum < movers->least), target, movers->place)
                                    : vec_select((vec)(sum > movers->least), movers->place, target);
    movers->least = vec_min(movers->least, sum);
}

/* The targets in the block's own segments, between two boundaries. */
INLINE void scan_near(const struct tables *tables, int slots, const struct block *block,
                      struct movers *movers, int from, int to, enum direction direction) {
    const bool open =
        may_improve(slots, movers->start, movers->floor, outside_of(tables, slots, to, direction));
    for (int boundary = from; boundary != to; boundary += step_of(direction)) {
        const int k = next_target(boundary, direction);
        const vec target = vec_of((lane)k);
        const vec gate = gate_from(direction == ON ? (vec)(block->positions < target)
                                                   : (vec)(block->positions > target));
        const vec barred = ~gate;
        pass_over_gated(slots, movers->floor, movers->shift, position_row(tables, slots, k, HEIGHT),
                        gate);
        if (open)
            land(tables, slots, movers, k, direction, &barred);
    }
}

/* Passes the heights up to a boundary if no target before it can improve, and says so. */
INLINE bool skip(const struct tables *tables, int slots, struct movers *movers, int to,
                 const vec *peaks, enum direction direction) {
    if (may_improve(slots, movers->start, movers->floor, outside_of(tables, slots, to, direction)))
        return false;
    pass_over(slots, movers->floor, movers->shift, peaks);
    return true;
}

INLINE void scan_far(const struct tables *tables, int slots, struct movers *movers, int from,
                     enum direction direction) {
    const int length = tables->length, end = direction == ON ? length : 0;
    while (from != end) {
        const int segment = (int)((unsigned)next_target(from, direction) / SEGMENT);
        const int to = direction == ON ? lesser(from + SEGMENT, length) : from - SEGMENT;
        const int far = length > LONG_SEQUENCE ? tables->stretch_ends[direction][segment] : to;
        if (far != to &&
            skip(tables, slots, movers, far,
                 nth_row(tables->stretch_peaks[direction], slots, segment), direction)) {
            from = far;
        } else if (skip(tables, slots, movers, to, nth_row(tables->segment_peaks, slots, segment),
                        direction)) {
            from = to;
        } else {
            for (; from != to; from += step_of(direction)) {
                const int k = next_target(from, direction);
                pass_over(slots, movers->floor, movers->shift,
                          position_row(tables, slots, k, HEIGHT));
                land(tables, slots, movers, k, direction, NULL);
            }
        }
    }
}

/* Sets the job_moves of a block whose change is below the limit; the others get the limit. */
INLINE void scan_block_in(struct tables *tables, int slots, int first, lane limit) {
    vec local[4 * FEW_SLOTS], *room = WORKSPACE(tables, slots, local);
    const struct block block = block_at(tables, slots, first);
    const vec *delays = position_row(tables, slots, tables->length, BEFORE);
    struct movers movers = {.floor = room,
                            .shift = room + slots,
                            .own = room + (ptrdiff_t)2 * slots,
                            .start = sum_start(tables, limit)};

    EACH (slot, slots) {
        const vec a = block_job(&block, slots, TIMES, slot),
                  d = block_job(&block, slots, GAINS, slot);
        movers.floor[slot] = vec_max(block_position(&block, slots, POSITION_ROWS + AFTER, slot),
                                     vec_sub(vec_spread(delays, slot), vec_sub(a, d)));
        movers.shift[slot] = d;
        movers.own[slot] = a;
    }
    const int begin = first / SEGMENT * SEGMENT, last = lesser(first + SLOTS, tables->length) - 1;
    scan_near(tables, slots, &block, &movers, last, begin, BACK);
    scan_far(tables, slots, &movers, begin, BACK);

    EACH (slot, slots) {
        const vec a = movers.own[slot], d = movers.shift[slot];
        movers.floor[slot] = vec_max(block_position(&block, slots, BEFORE, slot),
                                     vec_sub(vec_spread(delays, slot), a));
        movers.shift[slot] = vec_sub((vec){0}, d);
        movers.own[slot] = vec_sub(a, d);
    }
    scan_near(tables, slots, &block, &movers, first + 1, block_end(tables, first), ON);
    scan_far(tables, slots, &movers, block_end(tables, first), ON);

    for (int slot = 0; slot < SLOTS; slot++)
        tables->job_moves[first + slot] = (struct job_move){
            (lane)(vec_top(movers.least, slot) + limit), vec_top(movers.place, slot)};
}

static __attribute__((noinline)) void scan_block(struct tables *tables, int first, lane limit) {
    UNROLLED(scan_block_in, tables, first, limit);
}

INLINE struct move move_of(const struct tables *tables, int from) {
    const struct job_move move = tables->job_moves[from];
    return (struct move){from, (int)move.to, tables->makespan + move.change};
}

static void index_positions(struct tables *tables) {
    if (tables->positions_known)
        return;
    const int *jobs = tables->jobs, length = tables->length;
    int *position = tables->position;
    for (int k = 0; k < length; k++)
        position[jobs[k]] = k;
    memset(tables->block_known, 0, (size_t)length / SLOTS + 1);
    tables->positions_known = true;
}

/* A block is scanned when one of its jobs is first asked about, and its answers last until the
 * sequence changes. */
static int first_improvement(void *state, const int *order, int count, struct move *move) {
    struct tables *tables = state;
    cut_stretches(tables);
    index_positions(tables);
    for (int index = 0; index < count; index++) {
        const int from = tables->position[order[index]], block = (int)((unsigned)from / SLOTS);
        if (!tables->block_known[block]) {
            scan_block(tables, block * SLOTS, 0);
            tables->block_known[block] = true;
        }
        if (tables->job_moves[from].change < 0) {
            *move = move_of(tables, from);
            return index;
        }
    }
    return count;
}

/* The limit follows the best move so far, and lets its equals through for the tie rule. */
static struct move best_insertion(void *state, struct job_order order) {
    struct tables *tables = state;
    struct move best = NO_MOVE;
    lane limit = 0;
    cut_stretches(tables);
    for (int first = 0; first < tables->length && !tables->no_insertion; first += SLOTS) {
        scan_block(tables, first, limit);
        tables->block_known[first / SLOTS] = limit == 0;
        for (int from = first; from < lesser(first + SLOTS, tables->length); from++)
            if (tables->job_moves[from].change < limit &&
                move_beats(move_of(tables, from), best, tables->jobs, order)) {
                best = move_of(tables, from);
                limit = (lane)(tables->job_moves[from].change + 1);
            }
    }
    tables->no_insertion = best.from < 0;
    return best;
}

#endif
