/* The best move of one job that got through the sieve, on whole rows: the same walk from gap to
 * gap, but with every height, and target by target where a gap's bound leaves room for a gain. */
#ifndef NIFS_KERNEL_VECTOR_MOVER_H
#define NIFS_KERNEL_VECTOR_MOVER_H

#include "kernel/vector/sieve.h"
#include "kernel/vector/single.h"

/* One job on its way in one direction: struct movers with rows for arrays, and its best move. */
struct mover {
    vec *floor, *shift, *own;
    vec minus_delays;
    struct job_move best;
    lane limit; /* follows the best move, but the lowest position wins a tie */
};

/* A bound on the change, given the floor: exact if the two rows are those of one boundary. */
INLINE lane change_on_landing(int slots, const struct mover *job, const vec *drift,
                              const vec *beyond) {
    vec sum = job->minus_delays;
    EACH (column, width_of(slots)) {
        const vec own = vec_max(vec_add(drift[column], job->own[column]), beyond[column]);
        sum = vec_add(sum, vec_max(own, job->floor[column]));
    }
    return vec_sum(sum);
}

INLINE void pass_row(int slots, const struct mover *job, const vec *heights) {
    EACH (column, width_of(slots))
        job->floor[column] =
            vec_max(job->floor[column], vec_add(heights[column], job->shift[column]));
}

INLINE bool gap_is_open(int slots, const struct mover *job, const vec *gap_rows,
                        enum direction direction) {
    return change_on_landing(slots, job, gap_rows + LOWEST_DRIFT * width_of(slots),
                             gap_rows + (BEYOND + direction) * width_of(slots)) < job->limit;
}

/* The targets from k up to `end`, for as long as their gap stays open. */
INLINE void try_targets(const struct tables *tables, int slots, struct mover *job,
                        const vec *gap_rows, int k, int end, enum direction direction) {
    const ptrdiff_t width = width_of(slots), step = step_of(direction);
    const vec *rows = position_row(tables, slots, k, DRIFT);
    for (; k != end; k += step_of(direction), rows = row_ahead(rows, slots, step)) {
        const vec *boundary = row_ahead(rows, slots, direction == ON);
        pass_row(slots, job, rows + HEIGHT * width);
        const lane change = change_on_landing(
            slots, job, boundary, boundary + (direction == ON ? AFTER : BEFORE) * width);
        if (change < job->limit) {
            job->best = (struct job_move){change, (lane)k};
            job->limit = (lane)(change + (direction == BACK));
        } else if (!gap_is_open(slots, job, gap_rows, direction)) {
            return;
        }
    }
}

/* Sets a row to the greatest heights that a move from one position to another passes. */
INLINE void find_passed(struct tables *tables, int slots, vec *passed, int from, int to,
                        bool to_next_peak, enum direction direction) {
    const int edge = (from & -SEGMENT) + (direction == ON ? SEGMENT : 0);
    if (!to_next_peak || (direction == ON ? to < edge : to >= edge)) {
        find_peak(tables, slots, passed, direction == ON ? from + 1 : to,
                  direction == ON ? to + 1 : from);
        return;
    }
    start_from(slots, passed, approach(tables, slots, (unsigned)edge / SEGMENT, direction));
    EACH (near, SEGMENT - 1) {
        const int k =
            direction == ON ? lesser(from + 1 + near, edge) : greater(from - 1 - near, edge - 1);
        raise_row(slots, passed, position_row(tables, slots, k, HEIGHT));
    }
}

/* Replaces `best` by a move with a lower change, if there is one, and raises the sieve's bound.
 * That is 0 where no gap lies ahead, so the walk always has a first one. */
INLINE void try_one_way(struct tables *tables, int slots, int from, struct job_move *best,
                        enum direction direction) {
    if (*move_bound(tables, from, direction) >= best->change)
        return;
    const ptrdiff_t width = width_of(slots);
    const int step = step_of(direction), *peaks = tables->peaks;
    int gap = tables->peaks_before[(unsigned)from / SEGMENT];
    EACH (peak, SEGMENT - 1)
        gap += peaks[gap + 1] < from;
    const bool at_peak = peaks[gap + 1] == from;
    gap += at_peak ? direction == ON : step;

    vec local[4 * FEW_SLOTS], *room = WORKSPACE(tables, slots, local), *passed = room + 3 * width;
    struct mover job = {room,  room + width, room + 2 * width, tables->minus_delay_row,
                        *best, best->change};
    int k = at_peak ? from + step : peak_ahead_of(tables, gap, direction);
    find_passed(tables, slots, passed, from, k, !at_peak, direction);
    EACH (column, width) {
        const vec a = OF(from, TIMES), d = OF(from, GAINS);
        job.shift[column] = direction == ON ? vec_sub((vec){0}, d) : d;
        job.own[column] = direction == ON ? vec_sub(a, d) : a;
        job.floor[column] = direction == ON ? AT(from, BEFORE) : AT((ptrdiff_t)from + 1, AFTER);
    }
    pass_row(slots, &job, passed);
    const vec *rows = gap_row(tables, slots, gap, 0);
    for (const int last = gaps_end(tables, direction) - step;; gap += step) {
        const int end = peaks[direction == ON ? gap + 1 : gap];
        if (gap_is_open(slots, &job, rows, direction))
            try_targets(tables, slots, &job, rows, k, end, direction);
        if (gap == last)
            break;
        if (at_peak && k == from + step) { /* the crest has the job's own height in it */
            find_passed(tables, slots, passed, from, end, false, direction);
            pass_row(slots, &job, passed);
        } else {
            pass_row(slots, &job, rows + CREST * width);
        }
        k = end;
        rows += width * GAP_ROWS * step;
    }
    *best = job.best;
    *move_bound(tables, from, direction) = best->change;
}

INLINE struct job_move best_move_in(struct tables *tables, int slots, int from, lane limit) {
    struct job_move best = {limit, 0};
    try_one_way(tables, slots, from, &best, BACK);
    try_one_way(tables, slots, from, &best, ON);
    return best;
}

/* The job's best move if its change is below the limit. */
static __attribute__((noinline)) struct move best_move_of(struct tables *tables, int from,
                                                          lane limit) {
    const struct job_move best = UNROLLED(best_move_in, tables, from, limit);
    return best.change < limit ? (struct move){from, (int)best.to, tables->makespan + best.change}
                               : NO_MOVE;
}

#endif
