/* Instances of few jobs. Nearly every position is at or next to a peak, so that a sieve would save
 * nothing: all moves of a block are evaluated, and the answers are remembered. */
#ifndef NIFS_KERNEL_VECTOR_FEW_JOBS_H
#define NIFS_KERNEL_VECTOR_FEW_JOBS_H

#include "kernel/vector/memory.h"
#include "kernel/vector/sieve.h"

/* Each job's least change so far, and its target. */
struct block_moves {
    vec least, place;
};

/* The floor has passed the target, in the jobs that it lies ahead of. For the others the sum is
 * that of no move, or more. The lowest position wins a tie, and the way back comes first. */
INLINE void land_at(const struct tables *tables, int slots, struct movers movers, const vec *rows,
                    vec target, struct block_moves *best, enum direction direction) {
    const vec *boundary = row_ahead(rows, slots, direction == ON);
    const vec sum = land(tables, slots, movers, boundary,
                         boundary + (direction == ON ? AFTER : BEFORE) * width_of(slots));
    best->place = direction == ON ? vec_select((vec)(sum < best->least), target, best->place)
                                  : vec_select((vec)(sum > best->least), best->place, target);
    best->least = vec_min(best->least, sum);
}

INLINE void scan_one_way(const struct tables *tables, int slots, int first, struct movers movers,
                         struct block_moves *best, enum direction direction) {
    const struct block own = block_of_positions(tables, slots, first);
    const vec positions = block_positions(tables, first);
    const int step = step_of(direction), last = lesser(first + SLOTS, tables->length) - 1;
    EACH (slot, slots)
        movers.floor[slot] = block_slot(&own, slots, direction == ON ? BEFORE : NEXT + AFTER, slot);
    int k = direction == ON ? first + 1 : last - 1;
    const vec *rows = position_row(tables, slots, k, DRIFT);
    vec target = vec_of((lane)k);
    for (int left = last - first; left > 0; left--, k += step) {
        const vec ahead = direction == ON ? (vec)(positions < target) : (vec)(positions > target);
        pass_over_gated(slots, movers.floor, movers.shift, rows + HEIGHT * width_of(slots),
                        gate_from(ahead));
        land_at(tables, slots, movers, rows, target, best, direction);
        target = vec_add(target, vec_of((lane)step));
        rows = row_ahead(rows, slots, step);
    }
    for (const int end = direction == ON ? tables->length : -1; k != end; k += step) {
        pass_over(slots, movers.floor, movers.shift, rows + HEIGHT * width_of(slots));
        land_at(tables, slots, movers, rows, target, best, direction);
        target = vec_add(target, vec_of((lane)step));
        rows = row_ahead(rows, slots, step);
    }
}

INLINE void scan_block_in(const struct tables *tables, int slots, int first, struct known *known) {
    vec local[3 * FEW_SLOTS];
    const struct movers movers = movers_back(tables, slots, first, WORKSPACE(tables, slots, local));
    struct block_moves best = {0};
    scan_one_way(tables, slots, first, movers, &best, BACK);
    turn_round(slots, movers);
    scan_one_way(tables, slots, first, movers, &best, ON);
    const unsigned movable = vec_negative_tops(best.least);
    uint32_t scanned = 0;
    for (int slot = 0; slot < SLOTS; slot++)
        scanned |= UINT32_C(1) << tables->jobs[first + slot];
    known->scanned |= scanned;
    known->unscanned = (uint8_t)(known->unscanned - lesser(SLOTS, tables->length - first));
    for (unsigned left = movable; left != 0; left &= left - 1) {
        const int slot = __builtin_ctz(left), job = tables->jobs[first + slot];
        known->movable |= UINT32_C(1) << job;
        known->moves[job] = (struct job_move){vec_top(best.least, slot), vec_top(best.place, slot)};
    }
}

static __attribute__((noinline)) void scan_block_of(struct tables *tables, int job,
                                                    struct known *known) {
    refresh(tables);
    UNROLLED(scan_block_in, tables, (int)((unsigned)tables->position[job] / SLOTS * SLOTS), known);
}

static struct move known_move(const struct known *known, int job) {
    const uint8_t *from = memchr(known->jobs, job, FEW_JOBS);
    return (struct move){(int)(from - known->jobs), (int)known->moves[job].to,
                         known->makespan + known->moves[job].change};
}

static int first_improvement_of_few(struct tables *tables, const int *order, int count,
                                    struct move *move) {
    struct known *known = recall(tables);
    for (int index = 0; index < count && (known->unscanned > 0 || known->movable != 0); index++) {
        const int job = order[index];
        if (!(known->scanned >> job & 1))
            scan_block_of(tables, job, known);
        if (known->movable >> job & 1) {
            *move = known_move(known, job);
            return index;
        }
    }
    return count;
}

static struct move best_insertion_of_few(struct tables *tables, struct job_order order) {
    struct known *known = recall(tables);
    for (int first = 0; first < tables->length && known->unscanned != 0; first += SLOTS)
        if (!(known->scanned >> tables->jobs[first] & 1))
            scan_block_of(tables, tables->jobs[first], known);
    if (known->movable == 0)
        return NO_MOVE;
    int best = __builtin_ctz(known->movable);
    for (uint32_t left = known->movable; (left &= left - 1) != 0;) {
        const int job = __builtin_ctz(left);
        const lane change = known->moves[job].change, least = known->moves[best].change;
        if (change < least || (change == least && job_rank(order, job) < job_rank(order, best)))
            best = job;
    }
    return known_move(known, best);
}

#endif
