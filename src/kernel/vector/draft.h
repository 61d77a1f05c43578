/* The best place for a new job in a long sequence.
 *
 * A batch of jobs acts like one job whose time is the batch's own delay and whose d is its drift,
 * so the new job passes it in one step unless a bound leaves room for a better place there. The
 * draft is the sequence last asked about, with the new job in the place that was found. The next
 * question is mostly about just that, and then most batches stand. */
#ifndef NIFS_KERNEL_VECTOR_DRAFT_H
#define NIFS_KERNEL_VECTOR_DRAFT_H

#include "kernel/vector/construction.h"

/* BATCH_TAIL is the delay of all jobs from the batch on. */
INLINE vec *batch_row(const struct tables *tables, int slots, ptrdiff_t batch, int row) {
    return nth_row(tables->draft.batch_rows, slots, batch * BATCH_ROWS) + row * width_of(slots);
}

INLINE void fill_idle(const struct tables *tables, int *jobs) {
    EACH (k, BATCH)
        jobs[k] = tables->instance->jobs;
}

/* Unless the draft holds these jobs, it starts again with them, and with room on both sides. */
INLINE void start_draft(struct tables *tables, const int *jobs, int length) {
    struct draft *draft = &tables->draft;
    const size_t bytes = (size_t)length * sizeof *jobs;
    if (length == draft->end - draft->begin && memcmp(jobs, draft->jobs + draft->begin, bytes) == 0)
        return;
    draft->stale_begin = draft->begin = (tables->instance->jobs / BATCH + 2) * BATCH;
    draft->stale_end = draft->end = draft->begin + length;
    memcpy(draft->jobs + draft->begin, jobs, bytes);
    fill_idle(tables, draft->jobs + draft->begin - BATCH);
    fill_idle(tables, draft->jobs + draft->end);
}

/* The nearer end gives way, so the batches towards the other stand. */
INLINE void extend_draft(struct tables *tables, int job, int position) {
    struct draft *draft = &tables->draft;
    int *const jobs = draft->jobs, at = draft->begin + position;
    if (position < draft->end - at) {
        memmove(jobs + draft->begin - 1, jobs + draft->begin, (size_t)position * sizeof *jobs);
        jobs[--at] = job;
        jobs[--draft->begin - BATCH] = tables->instance->jobs;
        draft->stale_begin = draft->begin;
        draft->stale_end = at;
    } else {
        memmove(jobs + at + 1, jobs + at, (size_t)(draft->end - at) * sizeof *jobs);
        jobs[at] = job;
        jobs[draft->end++ + BATCH] = tables->instance->jobs;
        draft->stale_begin = at;
        draft->stale_end = draft->end;
    }
}

INLINE void sum_up_batch(const struct tables *tables, int slots, ptrdiff_t batch) {
    const ptrdiff_t width = width_of(slots);
    const int *jobs = tables->draft.jobs + batch * BATCH;
    vec local[2 * FEW_SLOTS], *delay = WORKSPACE(tables, slots, local), *drift = delay + width;
    int64_t total = 0;
    EACH (step, BATCH) {
        const ptrdiff_t job = jobs[BATCH - 1 - step];
        const vec *times = job_row(tables, slots, job, TIMES), *gains = times + width;
        total += tables->last_times[job];
        EACH (column, width) {
            delay[column] = step == 0 ? times[column]
                                      : extend_tail(delay[column], times[column], gains[column]);
            drift[column] = step == 0 ? gains[column] : vec_add(drift[column], gains[column]);
        }
    }
    start_from(slots, batch_row(tables, slots, batch, BATCH_DELAY), delay);
    start_from(slots, batch_row(tables, slots, batch, BATCH_DRIFT), drift);
    tables->draft.last_times[batch] = total;
}

/* Sets the rows of all batches, and returns their time on the last machine. */
INLINE int64_t sum_up_draft(const struct tables *tables, int slots) {
    const struct draft draft = tables->draft;
    for (ptrdiff_t batch = (unsigned)draft.stale_end / BATCH;
         batch >= (unsigned)draft.stale_begin / BATCH; batch--)
        sum_up_batch(tables, slots, batch);
    vec local[FEW_SLOTS], *tail = WORKSPACE(tables, slots, local);
    const ptrdiff_t last = (unsigned)draft.end / BATCH;
    vec *rows = batch_row(tables, slots, last + 1, 0);
    EACH (column, width_of(slots))
        ROW(rows, BATCH_TAIL) = tail[column] = (vec){0};
    int64_t total = 0;
    for (ptrdiff_t batch = last; batch >= (unsigned)draft.begin / BATCH; batch--) {
        rows -= BATCH_ROWS * width_of(slots);
        total += draft.last_times[batch];
        EACH (column, width_of(slots))
            ROW(rows, BATCH_TAIL) = tail[column] =
                extend_tail(tail[column], ROW(rows, BATCH_DELAY), ROW(rows, BATCH_DRIFT));
    }
    return total;
}

/* Twice a bound on the change at a batch's places, in each top lane: the heights ahead of the batch
 * stand, and those past it shift. */
INLINE vec batch_bound(int slots, struct newcomer job, const vec *rows) {
    const ptrdiff_t width = width_of(slots);
    vec bound = job.minus_delays;
    EACH (column, width) {
        const vec rest = vec_add(rows[BATCH_DRIFT * width + column],
                                 rows[(BATCH_ROWS + BATCH_TAIL) * width + column]);
        const vec shifted = vec_add(vec_add(job.drift[column], job.gains[column]), rest);
        bound = vec_add(bound, vec_max(job.before[column], shifted));
    }
    return vec_sums(vec_add(bound, bound));
}

/* A batch's job rows and tails, given the tail after it. */
INLINE void open_batch(const struct tables *tables, int slots, const int *jobs, const vec *later,
                       const vec **times, vec *tails) {
    const ptrdiff_t width = width_of(slots);
    EACH (step, BATCH) {
        const int k = BATCH - 1 - step;
        times[k] = job_row(tables, slots, jobs[k], TIMES);
        EACH (column, width)
            tails[k * width + column] =
                extend_tail(later[column], times[k][column], times[k][width + column]);
        later = tails + k * width;
    }
}

INLINE struct move best_in_draft(struct tables *tables, int slots, const int *jobs, int length,
                                 int job, int start) {
    const ptrdiff_t width = width_of(slots);
    start_draft(tables, jobs, length);
    int64_t base = sum_up_draft(tables, slots);
    const int begin = tables->draft.begin;
    vec local[(2 + BATCH) * FEW_SLOTS], *room = WORKSPACE(tables, slots, local);
    const vec *rows = batch_row(tables, slots, (unsigned)begin / BATCH, 0);
    const struct newcomer newcomer =
        newcomer_for(tables, slots, job, rows + BATCH_TAIL * width, room, &base);
    struct place_contest contest = {vec_of(LANE_MAX), {0}, vec_of((lane)start)};
    for (int k = -(begin & (BATCH - 1)); k <= length; k += BATCH, rows += BATCH_ROWS * width) {
        if (vec_negative_tops((vec)(contest.least <= batch_bound(slots, newcomer, rows)))) {
            pass_by(slots, newcomer, rows + BATCH_DELAY * width, rows + BATCH_DRIFT * width);
            continue;
        }
        const vec *times[BATCH];
        vec *const tails = room + 2 * width;
        open_batch(tables, slots, tables->draft.jobs + begin + k,
                   rows + (BATCH_ROWS + BATCH_TAIL) * width, times, tails);
        EACH (block, BATCH / SLOTS)
            enter_places(&contest,
                         rate_places(slots, newcomer, times + (ptrdiff_t)block * SLOTS,
                                     tails + width * block * SLOTS),
                         k + block * SLOTS);
    }
    const struct job_move best = lowest_top(contest.least, contest.place);
    extend_draft(tables, job, (int)best.to);
    return (struct move){-1, (int)best.to, base + best.change};
}

#endif
