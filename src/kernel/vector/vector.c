/* The vector kernel, compiled once for each instruction set and lane width under the name
 * KERNEL_NAME. Its parts are headers so that each build is one unit with its own static names. */
#include "kernel/vector/draft.h"
#include "kernel/vector/few_jobs.h"
#include "kernel/vector/insertion.h"
#include "kernel/vector/relinking.h"
#include "kernel/vector/setup.h"
#include "kernel/vector/swap.h"

static struct move best_position(void *state, const int *jobs, int length, int job, int start) {
    struct tables *tables = state;
    if (start < 0 || start > length)
        start = 0;
    return length <= FEW_JOBS ? rate_all(tables, jobs, length, job, start, NULL)
                              : UNROLLED(best_in_draft, tables, jobs, length, job, start);
}

static int first_improvement(void *state, const int *order, int count, struct move *move) {
    struct tables *tables = state;
    if (has_few_jobs(tables))
        return first_improvement_of_few(tables, order, count, move);
    if (is_remembered(tables) && recall(tables)->unscanned == 0)
        return count;
    return first_improvement_of_many(tables, order, count, move);
}

static struct move best_insertion(void *state, struct job_order order) {
    struct tables *tables = state;
    if (has_few_jobs(tables))
        return best_insertion_of_few(tables, order);
    if (is_remembered(tables) && recall(tables)->unscanned == 0)
        return NO_MOVE;
    const struct move best = best_insertion_of_many(tables, order);
    if (is_remembered(tables) && best.from < 0)
        recall(tables)->unscanned = 0;
    return best;
}

static struct move best_swap(void *state, struct job_order order, struct move rival) {
    struct tables *tables = state;
    if (is_remembered(tables)) {
        struct known *known = recall(tables);
        return best_swap_given(tables, known->makespan, &known->swap_news,
                               known->moves + tables->instance->jobs, order, rival);
    }
    refresh(tables);
    return best_swap_given(tables, tables->makespan, &tables->swap_news, tables->swaps, order,
                           rival);
}

extern const struct kernel KERNEL_NAME;
const struct kernel KERNEL_NAME = {
    .create = create,
    .destroy = destroy,
    .makespan = makespan,
    .best_position = best_position,
    .all_positions = all_positions,
    .load = load,
    .first_improvement = first_improvement,
    .best_insertion = best_insertion,
    .best_swap = best_swap,
    .best_of_swaps = best_of_swaps,
    .after_move = after_move,
    .after_swap = after_swap,
};
