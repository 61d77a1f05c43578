/* The insertion neighbourhood of many jobs: which of them to sieve, and which to try. */
#ifndef NIFS_KERNEL_VECTOR_INSERTION_H
#define NIFS_KERNEL_VECTOR_INSERTION_H

#include "kernel/vector/mover.h"

static int first_improvement_of_many(struct tables *tables, const int *order, int count,
                                     struct move *move) {
    find_gaps(tables);
    const int *position = tables->position;
    for (int index = 0; index < count;) {
        const int end = sieve_ahead(tables, order, index, count);
        for (; index < end; index++) {
            const int from = position[order[index]];
            if ((*move_bound(tables, from, BACK) | *move_bound(tables, from, ON)) < 0 &&
                (*move = best_move_of(tables, from, 0)).from >= 0)
                return index;
        }
    }
    return count;
}

INLINE vec block_bounds(const struct tables *tables, int block) {
    return vec_min(tables->move_bounds[BACK][block], tables->move_bounds[ON][block]);
}

/* Lists the jobs whose bound is below the limit. */
INLINE int list_movers(const struct tables *tables, int blocks, lane limit, int *restrict list) {
    int count = 0;
    for (int block = 0; block < blocks; block++) {
        unsigned below = vec_negative_tops((vec)(block_bounds(tables, block) < vec_of(limit)));
        for (; below != 0; below &= below - 1) {
            list[count] = block * SLOTS + __builtin_ctz(below);
            count += list[count] < tables->length;
        }
    }
    return count;
}

/* Lets the equals of the best move through, for the tie rule. */
INLINE lane limit_after(const struct tables *tables, struct move best) {
    return (lane)(best.from < 0 ? 0 : best.makespan - tables->makespan + 1);
}

/* Tries the listed jobs whose bounds give them a chance against the best move, the tie rule too. */
static struct move best_of_movers(struct tables *tables, int count, struct job_order order,
                                  struct move best) {
    for (int index = 0; index < count; index++) {
        const int from = tables->list[index];
        const lane back = *move_bound(tables, from, BACK), on = *move_bound(tables, from, ON);
        const struct move hope = {from, 0, tables->makespan + (back < on ? back : on)};
        if (from == best.from || !move_beats(hope, best, tables->jobs, order))
            continue;
        const struct move move = best_move_of(tables, from, limit_after(tables, best));
        if (move.from >= 0 && move_beats(move, best, tables->jobs, order))
            best = move;
    }
    return best;
}

/* The jobs with the lowest bound go first, as they mostly leave no other a chance. */
static struct move best_insertion_of_many(struct tables *tables, struct job_order order) {
    find_gaps(tables);
    sieve_all(tables);
    const int blocks = count_blocks(tables);
    vec least = {0};
    for (int block = 0; block < blocks; block++)
        least = vec_min(least, block_bounds(tables, block));
    lane lowest = 0;
    for (int slot = 0; slot < SLOTS; slot++)
        if (vec_top(least, slot) < lowest)
            lowest = vec_top(least, slot);
    if (lowest == 0)
        return NO_MOVE;
    const struct move best = best_of_movers(
        tables, list_movers(tables, blocks, (lane)(lowest + 1), tables->list), order, NO_MOVE);
    if (best.makespan == tables->makespan + lowest)
        return best;
    return best_of_movers(
        tables, list_movers(tables, blocks, limit_after(tables, best), tables->list), order, best);
}

#endif
