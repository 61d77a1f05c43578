/* Move evaluation. A kernel answers questions about sequences; it never chooses a step, draws a
 * random number or reads a clock, and every kernel gives the answers of the scalar one.
 *
 * For each pair of neighbouring machines, with a and b a job's times on them and d = a - b:
 *
 *     drift[k]  = the sum of d over the positions before k
 *     height[k] = drift[k] + a of the job at k
 *     delay     = the greatest height: the second machine starts that long after the first
 *
 * The makespan is the sum of the delays plus all time on the last machine. With before[k] the
 * greatest height at positions below k, and after[k] the greatest from k on, a delay becomes:
 *
 *     new job x at k       max(before[k], drift[k] + a_x, after[k] + d_x)
 *     x from r on to k     max(before[r], height(r..k] - d_x, drift[k+1] + b_x, after[k+1])
 *     x from r back to k   max(before[k], drift[k] + a_x, height[k..r) + d_x, after[r+1])
 *     x at r, y at k > r,  max(before[r], drift[r] + a_y, height(r..k) + e, drift[k] + e + a_x,
 *       swapped                after[k+1]), where e = d_y - d_x
 */
#ifndef NIFS_KERNEL_KERNEL_H
#define NIFS_KERNEL_KERNEL_H

#include "kernel/choice.h"
#include "kernel/move.h"
#include "problem/instance.h"

struct kernel {
    /* The instance must outlive the state. */
    void *(*create)(const struct instance *instance);
    void (*destroy)(void *state);

    /* The makespan of `length` jobs. */
    int64_t (*makespan)(void *state, const int *jobs, int length);

    /* The best position, in `to`, for a job that is not among the `length` given. Among equals, the
     * first from position `start` on wins, going round from the end to 0. A `start` that is no
     * position counts as 0. */
    struct move (*best_position)(void *state, const int *jobs, int length, int job, int start);

    /* The makespan with that job at each of the `length` + 1 positions. */
    void (*all_positions)(void *state, const int *jobs, int length, int job, int64_t *makespans);

    /* Makes these jobs, at least one, the sequence that the questions below are about. */
    void (*load)(void *state, const int *jobs, int length);

    /* Tries the `count` jobs in turn. Returns the index of the first that improves the makespan by
     * moving, and its best move; or `count`. */
    int (*first_improvement)(void *state, const int *order, int count, struct move *move);

    /* The best move of a whole neighbourhood if it improves the makespan, else NO_MOVE. A swap must
     * also be shorter than its rival, which is NO_MOVE or a move that improves. */
    struct move (*best_insertion)(void *state, struct job_order order);
    struct move (*best_swap)(void *state, struct job_order order, struct move rival);

    /* The index of the best of 1 to `length` swaps, the first among equals; sets its makespan. */
    int (*best_of_swaps)(void *state, struct move *swaps, int count);

    /* The makespan after one move or swap between two different positions. */
    int64_t (*after_move)(void *state, int from, int to);
    int64_t (*after_swap)(void *state, int from, int to);
};

extern const struct kernel scalar_kernel;

#endif
