/* The best of a list of swaps, as path relinking asks. The swaps have nothing in common, so each is
 * evaluated on whole rows.
 *
 * Only the greatest height between the two jobs is dear, so a bound on it comes first: if `before`
 * rises between them, it rises to that height, and so does `after`. That is exact for every pair
 * whose peak lies between the jobs, which are the pairs that can gain. */
#ifndef NIFS_KERNEL_VECTOR_RELINKING_H
#define NIFS_KERNEL_VECTOR_RELINKING_H

#include "kernel/vector/single.h"

/* A bound on the change of the delays, spread over the lanes of one vector. */
INLINE vec swap_bound(const struct tables *tables, int slots, struct move swap) {
    const ptrdiff_t r = lesser(swap.from, swap.to);
    const struct ends ends = ends_at(tables, slots, r, (ptrdiff_t)swap.from + swap.to - r);
    vec change = tables->minus_delay_row;
    EACH (column, width_of(slots)) {
        const vec before = ROW(ends.high, BEFORE), after = ROW(ends.low, NEXT + AFTER);
        const vec between = vec_max(
            vec_select((vec)(before > ROW(ends.low, NEXT + BEFORE)), before, vec_of(LANE_MIN)),
            vec_select((vec)(after > ROW(ends.high, AFTER)), after, vec_of(LANE_MIN)));
        change = vec_add(change, delay_by_swap(slots, column, ends, between));
    }
    return change;
}

/* Lists the swaps that leave no peak of some pair outside them: the others cannot gain. */
INLINE int list_hopeful(const struct tables *tables, int slots, const struct move *swaps, int first,
                        int count, int *restrict list) {
    const vec *delays = position_row(tables, slots, tables->length, BEFORE);
    const vec *befores = position_row(tables, slots, 0, BEFORE);
    const vec *afters = position_row(tables, slots, 1, AFTER);
    ptrdiff_t listed = 0;
    for (int index = first; index < count; index++) {
        const ptrdiff_t from = swaps[index].from, to = swaps[index].to, r = from < to ? from : to;
        const vec *before = row_ahead(befores, slots, r);
        const vec *after = row_ahead(afters, slots, from + to - r);
        vec lower = {0};
        EACH (column, width_of(slots))
            lower |= (vec)(vec_max(before[column], after[column]) < delays[column]);
        list[listed] = index;
        listed += vec_any(lower);
    }
    return (int)listed;
}

/* The first best so far. */
struct chosen {
    int index;
    lane change;
};

/* Looks at SLOTS swaps, by their rising indices; one may come twice. */
INLINE void weigh_swaps(struct tables *tables, int slots, const struct move *swaps,
                        const int *indices, struct chosen *best) {
    vec changes[SLOTS];
    EACH (slot, SLOTS)
        changes[slot] = swap_bound(tables, slots, swaps[indices[slot]]);
    const vec bounds = vec_row_sums(changes);
    for (unsigned below = vec_negative_tops((vec)(bounds < vec_of(best->change))); below != 0;) {
        const int index = indices[__builtin_ctz(below)];
        const struct move swap = swaps[index];
        const lane change =
            swap_change(tables, slots, lesser(swap.from, swap.to), greater(swap.from, swap.to));
        if (change < best->change)
            *best = (struct chosen){index, change};
        below &= (below - 1) & vec_negative_tops((vec)(bounds < vec_of(best->change)));
    }
}

/* All swaps count until one loses nothing; from there on, only those that may gain. */
INLINE int best_of_swaps_in(struct tables *tables, int slots, struct move *swaps, int count) {
    int *const list = tables->list;
    struct chosen best = {0, LANE_MAX};
    int next = 0;
    while (next < count) {
        const bool all = best.change > 0;
        const int listed = all ? SLOTS : list_hopeful(tables, slots, swaps, next, count, list);
        EACH (slot, SLOTS) /* the last swap fills up the list */
            list[all ? slot : listed + slot] = all ? lesser(next + slot, count - 1) : count - 1;
        next = all ? next + SLOTS : count;
        for (int done = 0; done < listed; done += SLOTS)
            weigh_swaps(tables, slots, swaps, list + done, &best);
    }
    swaps[best.index].makespan = tables->makespan + best.change;
    return best.index;
}

static int best_of_swaps(void *state, struct move *swaps, int count) {
    struct tables *tables = state;
    refresh(tables);
    return UNROLLED(best_of_swaps_in, tables, swaps, count);
}

#endif
