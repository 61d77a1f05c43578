/* Loading a sequence. Only what differs from the one before is rebuilt. */
#ifndef NIFS_KERNEL_VECTOR_LOAD_H
#define NIFS_KERNEL_VECTOR_LOAD_H

#include "kernel/vector/tables.h"

/* Positions begin to end - 1 hold the same jobs as before in another order, so the drifts and
 * heights outside them stand; so does `before` up to begin, and `after` from end on. */
INLINE void rebuild_column(struct tables *tables, int slots, int column, int begin, int end) {
    const int length = tables->length, width = width_of(slots);
    const ptrdiff_t stride = (ptrdiff_t)POSITION_ROWS * width;
    const ptrdiff_t drifts = (ptrdiff_t)DRIFT * width, heights = (ptrdiff_t)HEIGHT * width;
    const ptrdiff_t befores = (ptrdiff_t)BEFORE * width, afters = (ptrdiff_t)AFTER * width;
    const vec *job_rows = tables->job_rows + column;
    const int *jobs = tables->jobs;
    vec *const first = tables->position_rows + column, *at = first + begin * stride;

    vec drift = at[drifts], before = at[befores];
    for (int k = begin; k < end; k++) {
        const vec *job = job_rows + (ptrdiff_t)jobs[k] * JOB_ROWS * width;
        const vec height = vec_add(drift, job[(ptrdiff_t)TIMES * width]);
        at[heights] = height;
        at += stride;
        at[drifts] = drift = vec_add(drift, job[(ptrdiff_t)GAINS * width]);
        at[befores] = before = vec_max(before, height);
    }
    for (int k = end; k < length; k++, at += stride)
        at[stride + befores] = before = vec_max(before, at[heights]);
    at[afters] = at[drifts];

    at = first + end * stride;
    for (vec after = at[afters]; at != first;) {
        at -= stride;
        at[afters] = after = vec_max(after, at[heights]);
    }
}

INLINE void rebuild_peaks(struct tables *tables, int slots, int column, int begin, int end) {
    const int last = tables->length - 1;
    for (int k = begin / SEGMENT * SEGMENT; k < end; k += SEGMENT) {
        vec peak = position_row(tables, slots, k, HEIGHT)[column];
        EACH (step, SEGMENT - 1)
            peak = vec_max(peak,
                           position_row(tables, slots, lesser(k + step + 1, last), HEIGHT)[column]);
        nth_row(tables->segment_peaks, slots, k / SEGMENT)[column] = peak;
    }
    if (tables->length <= LONG_SEQUENCE)
        return;
    for (int k = begin / SPAN * SPAN; k < end; k += SPAN) {
        vec peak = vec_of(LANE_MIN);
        for (int step = 0; step < SPAN; step += SEGMENT)
            peak = vec_max(peak, nth_row(tables->segment_peaks, slots,
                                         lesser(k + step, last) / SEGMENT)[column]);
        nth_row(tables->span_peaks, slots, k / SPAN)[column] = peak;
    }
}

INLINE void rebuild(struct tables *tables, int slots, int begin, int end) {
    for (int column = 0; column < width_of(slots); column++) {
        rebuild_column(tables, slots, column, begin, end);
        rebuild_peaks(tables, slots, column, begin, end);
    }
    const vec *delays = position_row(tables, slots, tables->length, BEFORE);
    tables->makespan = makespan_from(tables, slots, delays, tables->jobs, tables->length);
    vec minus_delays = {0};
    EACH (slot, slots)
        minus_delays = vec_sub(minus_delays, vec_spread(delays, slot));
    tables->minus_delays = minus_delays;
}

static void load(void *state, const int *jobs, int length) {
    struct tables *tables = state;
    int begin = 0, end = length;
    if (length == tables->length) {
        if (memcmp(jobs, tables->jobs, (size_t)length * sizeof *jobs) == 0)
            return;
        if (length == tables->instance->jobs && length > LONG_SEQUENCE) {
            while (jobs[begin] == tables->jobs[begin])
                begin++;
            while (jobs[end - 1] == tables->jobs[end - 1])
                end--;
        }
    }
    memcpy(tables->jobs + begin, jobs + begin, (size_t)(end - begin) * sizeof *jobs);
    int *position = tables->position;
    for (int k = begin; k < end; k++)
        position[jobs[k]] = k;
    tables->length = length;
    UNROLLED(rebuild, tables, begin, end);
    memset(tables->block_known, 0, (size_t)length / SLOTS + 1);
    tables->no_insertion = tables->no_swap = false;
}

#endif
