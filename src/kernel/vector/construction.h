/* Questions about a sequence that is not loaded: its makespan, and the places for a new job. */
#ifndef NIFS_KERNEL_VECTOR_CONSTRUCTION_H
#define NIFS_KERNEL_VECTOR_CONSTRUCTION_H

#include "kernel/vector/tables.h"

/* The delay of the jobs from k on, as a sequence of their own: after[k] - drift[k]. */
INLINE vec extend_tail(vec tail, vec times, vec gains) {
    return vec_max(vec_add(tail, gains), times);
}

INLINE int64_t makespan_in(struct tables *tables, int slots, const int *jobs, int length) {
    vec local[FEW_SLOTS], *tail = WORKSPACE(tables, slots, local);
    EACH (column, width_of(slots))
        tail[column] = (vec){0};
    for (int k = length - 1; k >= 0; k--) {
        const vec *times = job_row(tables, slots, jobs[k], TIMES);
        const vec *gains = job_row(tables, slots, jobs[k], GAINS);
        EACH (column, width_of(slots))
            tail[column] = extend_tail(tail[column], times[column], gains[column]);
    }
    EACH (column, width_of(slots))
        tables->scratch[column] = tail[column];
    return makespan_from(tables, slots, tables->scratch, jobs, length);
}

static int64_t makespan(void *state, const int *jobs, int length) {
    struct tables *tables = state;
    return UNROLLED(makespan_in, tables, jobs, length);
}

/* A new job on its way along a sequence. The arrays are rows. */
struct newcomer {
    const vec *times, *gains;
    vec *drift;
    vec *before; /* starts at the old delay less the job's gain, which no place goes below */
    vec minus_delays;
};

/* Passes a job, or a batch. */
INLINE void pass_by(int slots, struct newcomer job, const vec *delay, const vec *drift) {
    EACH (column, width_of(slots)) {
        job.before[column] = vec_max(job.before[column], vec_add(job.drift[column], delay[column]));
        job.drift[column] = vec_add(job.drift[column], drift[column]);
    }
}

/* Passes SLOTS jobs, and returns the change of the delays with the new job ahead of each. */
INLINE vec rate_places(int slots, struct newcomer job, const vec *const *times, const vec *tails) {
    const ptrdiff_t width = width_of(slots);
    vec changes[SLOTS];
    EACH (k, SLOTS) {
        changes[k] = job.minus_delays;
        EACH (column, width) {
            const vec rest =
                extend_tail(tails[k * width + column], job.times[column], job.gains[column]);
            changes[k] =
                vec_add(changes[k], vec_max(job.before[column], vec_add(job.drift[column], rest)));
        }
        pass_by(slots, job, times[k], times[k] + width);
    }
    return vec_row_sums(changes);
}

/* Half the lowest of the top lanes and, among equals, the lowest of their places. */
INLINE struct job_move lowest_top(vec keys, vec places) {
    int64_t lowest = INT64_MAX;
    for (int slot = 0; slot < SLOTS; slot++) {
        const int64_t key = (int64_t)vec_top(keys, slot) * 0x10000 + vec_top(places, slot);
        lowest = key < lowest ? key : lowest;
    }
    return (struct job_move){(lane)((lowest - (lowest & 0x1ffff)) / 0x20000),
                             (lane)(lowest & 0xffff)};
}

/* Places compete by twice their change, plus one if they lie before the start. */
struct place_contest {
    vec least, place, start;
};

/* Enters SLOTS places from k on. Those below 0 are the same as 0. */
INLINE void enter_places(struct place_contest *contest, vec changes, int k) {
    const vec places = vec_max(vec_add(vec_slot_numbers(), vec_of((lane)k)), (vec){0});
    const vec keys = vec_sub(vec_add(changes, changes), (vec)(places < contest->start));
    contest->place = vec_max(contest->place, places & (vec)(keys < contest->least));
    contest->least = vec_min(contest->least, keys);
}

/* Adds the old delays and the job's last time to `makespan`. `room` is two rows. */
INLINE struct newcomer newcomer_for(const struct tables *tables, int slots, int job,
                                    const vec *delays, vec *room, int64_t *makespan) {
    struct newcomer newcomer = {.times = job_row(tables, slots, job, TIMES),
                                .gains = job_row(tables, slots, job, GAINS),
                                .drift = room,
                                .before = room + width_of(slots)};
    *makespan += tables->last_times[job];
    EACH (column, width_of(slots)) {
        *makespan += vec_wide_sum(delays[column]);
        newcomer.minus_delays = vec_sub(newcomer.minus_delays, delays[column]);
        newcomer.drift[column] = (vec){0};
        newcomer.before[column] =
            vec_add(delays[column], vec_min(newcomer.gains[column], (vec){0}));
    }
    return newcomer;
}

/* Rates every place, and writes its makespan unless `makespans` is NULL. */
INLINE struct move rate_all_in(const struct tables *tables, int slots, const int *jobs, int length,
                               int job, int start, int64_t *makespans) {
    const ptrdiff_t width = width_of(slots);
    vec local[2 * FEW_SLOTS], *room = WORKSPACE(tables, slots, local), *const tails = tables->tails;
    const vec **const times = tables->times_in_order;
    EACH (k, SLOTS)
        times[length + k] = job_row(tables, slots, tables->instance->jobs, TIMES);
    EACH (k, SLOTS * width)
        tails[length * width + k] = room[k % width] = (vec){0};
    int64_t base = 0;
    for (ptrdiff_t k = length - 1; k >= 0; k--) {
        const vec *own = times[k] = job_row(tables, slots, jobs[k], TIMES);
        base += tables->last_times[jobs[k]];
        EACH (column, width)
            tails[k * width + column] = room[column] =
                extend_tail(room[column], own[column], own[width + column]);
    }
    const struct newcomer newcomer = newcomer_for(tables, slots, job, tails, room, &base);
    struct place_contest contest = {vec_of(LANE_MAX), {0}, vec_of((lane)start)};
    for (int k = 0; k <= length; k += SLOTS) {
        const vec changes = rate_places(slots, newcomer, times + k, tails + k * width);
        for (int slot = 0; makespans && slot < SLOTS && k + slot <= length; slot++)
            makespans[k + slot] = base + vec_top(changes, slot);
        enter_places(&contest, changes, k);
    }
    const struct job_move best = lowest_top(contest.least, contest.place);
    return (struct move){-1, (int)best.to, base + best.change};
}

static __attribute__((noinline)) struct move rate_all(const struct tables *tables, const int *jobs,
                                                      int length, int job, int start,
                                                      int64_t *makespans) {
    return UNROLLED(rate_all_in, tables, jobs, length, job, start, makespans);
}

static void all_positions(void *state, const int *jobs, int length, int job, int64_t *makespans) {
    rate_all(state, jobs, length, job, 0, makespans);
}

#endif
