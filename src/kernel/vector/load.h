/* Loading a sequence. Only what differs from the one before is rebuilt, and only on demand. */
#ifndef NIFS_KERNEL_VECTOR_LOAD_H
#define NIFS_KERNEL_VECTOR_LOAD_H

#include "kernel/vector/tables.h"

/* Copies the tables' pointers, which the compiler must otherwise reload after every store. */
struct rows {
    vec *positions;
    const vec *of_jobs;
    const int *jobs;
    int *position;
    int length;
};

INLINE vec *row_at(struct rows rows, int slots, ptrdiff_t k, enum position_row row) {
    return nth_row(rows.positions, slots, k * POSITION_ROWS) + row * width_of(slots);
}

INLINE bool same_row(int slots, const vec *one, const vec *other) {
    vec differs = {0};
    EACH (column, width_of(slots))
        differs |= (vec)(one[column] != other[column]);
    return !vec_any(differs);
}

/* Raises a running maximum to a row of heights, and writes it out. */
INLINE void raise_to(int slots, vec *running, const vec *heights, vec *row) {
    EACH (column, width_of(slots))
        row[column] = running[column] = vec_max(running[column], heights[column]);
}

/* Positions begin to end - 1 hold the same jobs as before in another order, so the drifts and
 * heights outside them stand. A running maximum that has left them and meets its old value stands
 * from there on. A multiple of SEGMENT positions lies outside at each end. */
INLINE void rebuild_on(struct rows rows, int slots, vec *room, int begin, int end) {
    const ptrdiff_t width = width_of(slots);
    vec *drift = room, *before = room + width;
    start_from(slots, drift, row_at(rows, slots, begin, DRIFT));
    start_from(slots, before, row_at(rows, slots, begin, BEFORE));
    IN_TWOS
    for (int k = begin; k < end; k++) {
        const ptrdiff_t job = rows.jobs[k];
        const vec *times = rows.of_jobs + job * JOB_ROWS * width;
        rows.position[job] = k;
        EACH (column, width) {
            const vec height = vec_add(drift[column], times[column]);
            drift[column] = vec_add(drift[column], times[width + column]);
            before[column] = vec_max(before[column], height);
            row_at(rows, slots, k, HEIGHT)[column] = height;
            row_at(rows, slots, k + 1, DRIFT)[column] = drift[column];
            row_at(rows, slots, k + 1, BEFORE)[column] = before[column];
        }
    }
    for (ptrdiff_t k = end; k < rows.length; k += SEGMENT) {
        if (same_row(slots, before, row_at(rows, slots, k + 1, BEFORE)))
            return;
        EACH (step, SEGMENT)
            raise_to(slots, before, row_at(rows, slots, k + step, HEIGHT),
                     row_at(rows, slots, k + step + 1, BEFORE));
    }
}

INLINE void rebuild_back(struct rows rows, int slots, vec *after, int begin, int end) {
    start_from(slots, row_at(rows, slots, rows.length, AFTER),
               row_at(rows, slots, rows.length, DRIFT));
    start_from(slots, after, row_at(rows, slots, end, AFTER));
    IN_TWOS
    for (ptrdiff_t k = end - 1; k >= begin; k--)
        raise_to(slots, after, row_at(rows, slots, k, HEIGHT), row_at(rows, slots, k, AFTER));
    for (ptrdiff_t k = begin - 1; k >= 0; k -= SEGMENT) {
        if (same_row(slots, after, row_at(rows, slots, k, AFTER)))
            return;
        EACH (step, SEGMENT)
            raise_to(slots, after, row_at(rows, slots, k - step, HEIGHT),
                     row_at(rows, slots, k - step, AFTER));
    }
}

INLINE void rebuild_peaks(struct rows rows, int slots, vec *peaks, int begin, int end) {
    /* A short last segment is filled up with copies of the last heights. */
    for (int k = rows.length; k % SEGMENT != 0; k++)
        start_from(slots, row_at(rows, slots, k, HEIGHT), row_at(rows, slots, k - 1, HEIGHT));
    for (int segment = begin / SEGMENT; segment * SEGMENT < end; segment++)
        EACH (column, width_of(slots)) {
            vec peak = vec_of(LANE_MIN);
            EACH (step, SEGMENT)
                peak = vec_max(peak, row_at(rows, slots, segment * SEGMENT + step, HEIGHT)[column]);
            nth_row(peaks, slots, segment)[column] = peak;
        }
}

INLINE void rebuild(struct tables *tables, int slots, int begin, int end) {
    const struct rows rows = {tables->position_rows, tables->job_rows, tables->jobs,
                              tables->position, tables->length};
    vec local[2 * FEW_SLOTS], *room = WORKSPACE(tables, slots, local);
    rebuild_on(rows, slots, room, begin, end);
    rebuild_back(rows, slots, room, begin, end);
    rebuild_peaks(rows, slots, tables->segment_peaks, begin, end);

    const vec *delays = row_at(rows, slots, rows.length, BEFORE);
    tables->makespan = makespan_from(tables, slots, delays, rows.jobs, rows.length);
    vec minus_delays = {0};
    EACH (column, width_of(slots))
        minus_delays = vec_sub(minus_delays, delays[column]);
    tables->minus_delay_row = minus_delays;
    minus_delays = (vec){0};
    EACH (slot, slots)
        minus_delays = vec_sub(minus_delays, vec_spread(delays, slot));
    tables->minus_delays = minus_delays;
}

/* Narrows begin and end, SEGMENT jobs at a time, to where two sequences differ. */
INLINE void find_difference(const int *one, const int *other, int *begin, int *end) {
    while (*begin + SEGMENT < *end &&
           memcmp(one + *begin, other + *begin, SEGMENT * sizeof *one) == 0)
        *begin += SEGMENT;
    while (*begin + SEGMENT < *end &&
           memcmp(one + *end - SEGMENT, other + *end - SEGMENT, SEGMENT * sizeof *one) == 0)
        *end -= SEGMENT;
}

static void load(void *state, const int *jobs, int length) {
    struct tables *tables = state;
    int begin = 0, end = length;
    if (length == tables->length) {
        if (memcmp(jobs, tables->jobs, (size_t)length * sizeof *jobs) == 0)
            return;
        if (length == tables->instance->jobs && length > FEW_JOBS && tables->stale_end == 0)
            find_difference(jobs, tables->jobs, &begin, &end);
    }
    memcpy(tables->jobs + begin, jobs + begin, (size_t)(end - begin) * sizeof *jobs);
    for (int k = 0, last = jobs[length - 1]; k < BATCH; k++)
        tables->jobs[length + k] = last;
    tables->length = length;
    tables->stale_begin = begin;
    tables->stale_end = end;
    tables->memory.current = NULL;
}

static __attribute__((noinline)) void rebuild_stale(struct tables *tables) {
    UNROLLED(rebuild, tables, tables->stale_begin, tables->stale_end);
    tables->stale_end = 0;
    tables->gaps_known = tables->spans_known = false;
    tables->swap_news = NO_SWAP_NEWS;
}

/* A question about the loaded sequence starts here, unless its answer is remembered. */
INLINE void refresh(struct tables *tables) {
    if (tables->stale_end != 0)
        rebuild_stale(tables);
}

#endif
