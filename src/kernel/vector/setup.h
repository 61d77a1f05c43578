/* Making and freeing the state of a vector kernel. */
#ifndef NIFS_KERNEL_VECTOR_SETUP_H
#define NIFS_KERNEL_VECTOR_SETUP_H

#include "kernel/vector/memory.h"
#include "support/memory.h"

#include <stdlib.h>

static void fill_job_rows(struct tables *tables, int job) {
    const int32_t *times = instance_job(tables->instance, job);
    const int pairs = tables->instance->machines - 1;
    vec *firsts = job_row(tables, tables->row_slots, job, TIMES);
    vec *gains = job_row(tables, tables->row_slots, job, GAINS);
    for (int pair = 0; pair < pairs; pair++) {
        firsts[pair / LANES][pair % LANES] = (lane)times[pair];
        gains[pair / LANES][pair % LANES] = (lane)(times[pair] - times[pair + 1]);
        const lane longer = (lane)greater(times[pair], times[pair + 1]);
        if (longer > tables->longest_time)
            tables->longest_time = longer;
    }
    tables->last_times[job] = times[pairs];
    tables->last_total += times[pairs];
}

/* Zeroed, and freed with the tables. */
static void *keep(struct tables *tables, size_t count, size_t size) {
    tables->owned =
        grow(tables->owned, tables->owned_count, &tables->owned_room, sizeof *tables->owned);
    return tables->owned[tables->owned_count++] = allocate_aligned(count, size);
}

static void *create(const struct instance *instance) {
    const int slots = greater(1, (instance->machines - 1 + SLOT_LANES - 1) / SLOT_LANES);
    const size_t jobs = (size_t)instance->jobs, row = (size_t)width_of(slots) * sizeof(vec);
    const size_t segments = jobs / SEGMENT + 3, blocks = jobs / SLOTS + 1;
    const size_t batches = 2 * (jobs / BATCH) + 6;
    const int spans = instance->jobs / SPAN + 1;
    struct tables *tables = allocate_aligned(1, sizeof *tables);
    tables->instance = instance;
    tables->row_slots = slots;
    tables->job_rows = keep(tables, (jobs + 1) * JOB_ROWS, row);
    tables->last_times = keep(tables, jobs + 1, sizeof(int64_t));
    for (int job = 0; job < instance->jobs; job++)
        fill_job_rows(tables, job);

    /* A walk back may end on a pointer to what lies before position 0. */
    tables->jobs = (int *)keep(tables, BATCH + jobs + REMEMBERED_JOBS, sizeof(int)) + BATCH;
    tables->position_rows =
        nth_row(keep(tables, (1 + jobs + SEGMENT) * POSITION_ROWS, row), slots, POSITION_ROWS);
    tables->position = keep(tables, jobs, sizeof(int));
    tables->segment_peaks = keep(tables, segments, row);
    tables->peaks = keep(tables, jobs + SEGMENT + 2, sizeof(int));
    tables->peaks_before = keep(tables, segments, sizeof(int));
    tables->gap_rows = keep(tables, (jobs + 1) * GAP_ROWS, row);
    tables->span_peaks = keep(tables, (size_t)spans * (size_t)(level_of(spans) + 1), row);
    tables->stretch_ends = keep(tables, segments, sizeof(int));
    tables->stretch_peaks = keep(tables, segments, row);
    tables->sieved = keep(tables, blocks, sizeof(uint8_t));
    tables->swaps = keep(tables, jobs, sizeof(struct job_move));
    for (int direction = BACK; direction <= ON; direction++) {
        tables->approaches[direction] = keep(tables, segments, row);
        tables->move_bounds[direction] = keep(tables, blocks, sizeof(vec));
    }

    tables->tails = keep(tables, jobs + SLOTS, row);
    tables->times_in_order = keep(tables, jobs + SLOTS, sizeof(vec *));
    tables->draft.jobs = keep(tables, batches * BATCH, sizeof(int));
    tables->draft.batch_rows = keep(tables, batches * BATCH_ROWS, row);
    tables->draft.last_times = keep(tables, batches, sizeof(int64_t));
    tables->list = keep(tables, jobs + SLOTS, sizeof(int));
    /* Enough for a block's six vectors per slot, and for a batch's rows. */
    tables->scratch = keep(tables, (size_t)6 * SLOTS + BATCH, row);
    return tables;
}

static void destroy(void *state) {
    struct tables *tables = state;
    for (size_t k = 0; k < tables->owned_count; k++)
        free(tables->owned[k]);
    free((void *)tables->owned);
    free(tables->memory.places);
    free(tables->memory.moves);
    free(tables);
}

#endif
