/* The reference kernel: the formulas of kernel.h in 64 bits, O(m) for a move, nothing pruned. */
#include "kernel/kernel.h"

#include "support/memory.h"

#include <stdlib.h>
#include <string.h>

/* The greatest height of no position at all. */
#define NO_HEIGHT (INT64_MIN / 2)

/* A sequence and, for each position up to its length, a row with a value per pair of machines. */
struct tables {
    int *jobs, length;
    int64_t *drift, *before, *after;
    int64_t last_machine, makespan;
};

struct scalar {
    const struct instance *instance;
    int pairs;
    struct tables loaded, scratch;
    int *position;  /* of each loaded job */
    int64_t *range; /* a row: the greatest height between the two ends of a move */
    int64_t *peaks; /* a binary tree of rows over the loaded heights, for single moves */
    bool peaks_known;
    int64_t *makespans; /* by position */
};

static int64_t max(int64_t a, int64_t b) {
    return a > b ? a : b;
}

static int64_t *row(const struct scalar *scalar, int64_t *table, int position) {
    return table + (ptrdiff_t)position * scalar->pairs;
}

static const int32_t *times_at(const struct scalar *scalar, int position) {
    return instance_job(scalar->instance, scalar->loaded.jobs[position]);
}

static void clear_row(const struct scalar *scalar, int64_t *values) {
    for (int pair = 0; pair < scalar->pairs; pair++)
        values[pair] = NO_HEIGHT;
}

static struct tables tables_create(size_t jobs, size_t pairs) {
    return (struct tables){.jobs = allocate(jobs, sizeof(int)),
                           .drift = allocate((jobs + 1) * pairs, sizeof(int64_t)),
                           .before = allocate((jobs + 1) * pairs, sizeof(int64_t)),
                           .after = allocate((jobs + 1) * pairs, sizeof(int64_t))};
}

static void tables_free(struct tables *tables) {
    free(tables->jobs);
    free(tables->drift);
    free(tables->before);
    free(tables->after);
}

static void *create(const struct instance *instance) {
    const size_t jobs = (size_t)instance->jobs, pairs = (size_t)instance->machines - 1;
    struct scalar *scalar = allocate(1, sizeof *scalar);
    *scalar = (struct scalar){.instance = instance,
                              .pairs = (int)pairs,
                              .loaded = tables_create(jobs, pairs),
                              .scratch = tables_create(jobs, pairs),
                              .position = allocate(jobs, sizeof(int)),
                              .range = allocate(pairs, sizeof(int64_t)),
                              .peaks = allocate(2 * jobs * pairs, sizeof(int64_t)),
                              .makespans = allocate(jobs, sizeof(int64_t))};
    return scalar;
}

static void destroy(void *state) {
    struct scalar *scalar = state;
    tables_free(&scalar->loaded);
    tables_free(&scalar->scratch);
    free(scalar->position);
    free(scalar->range);
    free(scalar->peaks);
    free(scalar->makespans);
    free(scalar);
}

static void build(const struct scalar *scalar, struct tables *tables, const int *jobs, int length) {
    const int pairs = scalar->pairs;
    memcpy(tables->jobs, jobs, (size_t)length * sizeof *jobs);
    tables->length = length;
    tables->last_machine = 0;
    clear_row(scalar, tables->before);
    for (int k = 0; k < length; k++) {
        const int32_t *times = instance_job(scalar->instance, jobs[k]);
        int64_t *drift = row(scalar, tables->drift, k), *before = row(scalar, tables->before, k);
        for (int i = 0; i < pairs; i++) {
            before[pairs + i] = max(before[i], drift[i] + times[i]);
            drift[pairs + i] = drift[i] + times[i] - times[i + 1];
        }
        tables->last_machine += times[pairs];
    }
    clear_row(scalar, row(scalar, tables->after, length));
    for (int k = length - 1; k >= 0; k--) {
        const int32_t *times = instance_job(scalar->instance, jobs[k]);
        int64_t *drift = row(scalar, tables->drift, k), *after = row(scalar, tables->after, k);
        for (int i = 0; i < pairs; i++)
            after[i] = max(after[pairs + i], drift[i] + times[i]);
    }
    tables->makespan = tables->last_machine;
    for (int i = 0; i < pairs; i++)
        tables->makespan += max(tables->after[i], 0);
}

static int64_t makespan(void *state, const int *jobs, int length) {
    struct scalar *scalar = state;
    build(scalar, &scalar->scratch, jobs, length);
    return scalar->scratch.makespan;
}

static void all_positions(void *state, const int *jobs, int length, int job, int64_t *makespans) {
    struct scalar *scalar = state;
    struct tables *tables = &scalar->scratch;
    build(scalar, tables, jobs, length);
    const int32_t *x = instance_job(scalar->instance, job);
    for (int k = 0; k <= length; k++) {
        const int64_t *drift = row(scalar, tables->drift, k);
        const int64_t *before = row(scalar, tables->before, k);
        const int64_t *after = row(scalar, tables->after, k);
        int64_t total = tables->last_machine + x[scalar->pairs];
        for (int i = 0; i < scalar->pairs; i++)
            total += max(before[i], max(drift[i], after[i] - x[i + 1]) + x[i]);
        makespans[k] = total;
    }
}

static struct move best_position(void *state, const int *jobs, int length, int job, int start) {
    int64_t *makespans = ((struct scalar *)state)->makespans;
    all_positions(state, jobs, length, job, makespans);
    struct move best = NO_MOVE;
    for (int k = 0; k <= length; k++) {
        const int64_t total = makespans[k];
        if (total < best.makespan || (total == best.makespan && best.to < start && k >= start))
            best = (struct move){-1, k, total};
    }
    return best;
}

static void load(void *state, const int *jobs, int length) {
    struct scalar *scalar = state;
    build(scalar, &scalar->loaded, jobs, length);
    for (int k = 0; k < length; k++)
        scalar->position[jobs[k]] = k;
    scalar->peaks_known = false;
}

/* In both, the range must hold the greatest height strictly between r and k; k's is then added. */
static int64_t makespan_moved_on(const struct scalar *scalar, int r, int k) {
    const struct tables *tables = &scalar->loaded;
    const int32_t *x = times_at(scalar, r), *y = times_at(scalar, k);
    const int64_t *drift = row(scalar, tables->drift, k + 1);
    const int64_t *before = row(scalar, tables->before, r);
    const int64_t *after = row(scalar, tables->after, k + 1);
    int64_t *range = scalar->range, total = tables->last_machine;
    for (int i = 0; i < scalar->pairs; i++) {
        range[i] = max(range[i], drift[i] + y[i + 1]);
        total += max(max(before[i], after[i]), max(range[i] - x[i], drift[i]) + x[i + 1]);
    }
    return total;
}

static int64_t makespan_moved_back(const struct scalar *scalar, int r, int k) {
    const struct tables *tables = &scalar->loaded;
    const int32_t *x = times_at(scalar, r), *y = times_at(scalar, k);
    const int64_t *drift = row(scalar, tables->drift, k);
    const int64_t *before = row(scalar, tables->before, k);
    const int64_t *after = row(scalar, tables->after, r + 1);
    int64_t *range = scalar->range, total = tables->last_machine;
    for (int i = 0; i < scalar->pairs; i++) {
        range[i] = max(range[i], drift[i] + y[i]);
        total += max(max(before[i], after[i]), max(range[i] - x[i + 1], drift[i]) + x[i]);
    }
    return total;
}

/* The best move of the job at r if it improves. */
static struct move best_move_of(const struct scalar *scalar, int r) {
    struct move best = NO_MOVE;
    clear_row(scalar, scalar->range);
    for (int k = r - 1; k >= 0; k--) {
        const int64_t total = makespan_moved_back(scalar, r, k);
        if (total <= best.makespan)
            best = (struct move){r, k, total};
    }
    clear_row(scalar, scalar->range);
    for (int k = r + 1; k < scalar->loaded.length; k++) {
        const int64_t total = makespan_moved_on(scalar, r, k);
        if (total < best.makespan)
            best = (struct move){r, k, total};
    }
    return best.makespan < scalar->loaded.makespan ? best : NO_MOVE;
}

static int first_improvement(void *state, const int *order, int count, struct move *move) {
    const struct scalar *scalar = state;
    for (int index = 0; index < count; index++) {
        *move = best_move_of(scalar, scalar->position[order[index]]);
        if (move->from >= 0)
            return index;
    }
    return count;
}

static struct move best_insertion(void *state, struct job_order order) {
    const struct scalar *scalar = state;
    struct move best = NO_MOVE;
    for (int r = 0; r < scalar->loaded.length; r++) {
        const struct move move = best_move_of(scalar, r);
        if (move.from >= 0 && move_beats(move, best, scalar->loaded.jobs, order))
            best = move;
    }
    return best;
}

/* The range must hold the greatest height strictly between r and k; k's own is then added. */
static int64_t makespan_swapped(const struct scalar *scalar, int r, int k) {
    const struct tables *tables = &scalar->loaded;
    const int32_t *x = times_at(scalar, r), *y = times_at(scalar, k);
    const int64_t *drift_r = row(scalar, tables->drift, r);
    const int64_t *drift_k = row(scalar, tables->drift, k);
    const int64_t *before = row(scalar, tables->before, r);
    const int64_t *after = row(scalar, tables->after, k + 1);
    int64_t *range = scalar->range, total = tables->last_machine;
    for (int i = 0; i < scalar->pairs; i++) {
        const int64_t shift = (int64_t)(y[i] - y[i + 1]) - (x[i] - x[i + 1]);
        const int64_t inside = max(drift_r[i] + y[i], max(range[i], drift_k[i] + x[i]) + shift);
        total += max(max(before[i], after[i]), inside);
        range[i] = max(range[i], drift_k[i] + y[i]);
    }
    return total;
}

static struct move best_swap(void *state, struct job_order order, struct move rival) {
    const struct scalar *scalar = state;
    const struct tables *tables = &scalar->loaded;
    struct move best = NO_MOVE;
    for (int r = 0; r < tables->length; r++) {
        clear_row(scalar, scalar->range);
        for (int k = r + 1; k < tables->length; k++) {
            const int64_t total = makespan_swapped(scalar, r, k);
            if (total >= tables->makespan || total >= rival.makespan || total > best.makespan)
                continue;
            const struct move swap = swap_as_met((struct move){r, k, total}, tables->jobs, order);
            if (move_beats(swap, best, tables->jobs, order))
                best = swap;
        }
    }
    return best;
}

static void raise_row(const struct scalar *scalar, int64_t *values, const int64_t *floor) {
    for (int i = 0; i < scalar->pairs; i++)
        values[i] = max(values[i], floor[i]);
}

/* Node length + k holds position k's heights; node p the greater of nodes 2p and 2p + 1. */
static void build_peaks(const struct scalar *scalar) {
    const int length = scalar->loaded.length;
    for (int k = 0; k < length; k++) {
        const int64_t *drift = row(scalar, scalar->loaded.drift, k);
        int64_t *leaf = row(scalar, scalar->peaks, length + k);
        for (int i = 0; i < scalar->pairs; i++)
            leaf[i] = drift[i] + times_at(scalar, k)[i];
    }
    for (int node = length - 1; node > 0; node--) {
        int64_t *peak = row(scalar, scalar->peaks, node);
        const int64_t *children = row(scalar, scalar->peaks, 2 * node);
        for (int i = 0; i < scalar->pairs; i++)
            peak[i] = max(children[i], children[scalar->pairs + i]);
    }
}

/* Sets the range to the greatest height at positions begin to end - 1. */
static void find_range(struct scalar *scalar, int begin, int end) {
    const int length = scalar->loaded.length;
    if (!scalar->peaks_known)
        build_peaks(scalar);
    scalar->peaks_known = true;
    clear_row(scalar, scalar->range);
    for (int low = length + begin, high = length + end; low < high; low /= 2, high /= 2) {
        if (low % 2)
            raise_row(scalar, scalar->range, row(scalar, scalar->peaks, low++));
        if (high % 2)
            raise_row(scalar, scalar->range, row(scalar, scalar->peaks, --high));
    }
}

static int64_t after_move(void *state, int from, int to) {
    if (from < to) {
        find_range(state, from + 1, to);
        return makespan_moved_on(state, from, to);
    }
    find_range(state, to + 1, from);
    return makespan_moved_back(state, from, to);
}

static int64_t after_swap(void *state, int from, int to) {
    const int r = from < to ? from : to, k = from + to - r;
    find_range(state, r + 1, k);
    return makespan_swapped(state, r, k);
}

static int best_of_swaps(void *state, struct move *swaps, int count) {
    int best = 0;
    for (int index = 0; index < count; index++) {
        swaps[index].makespan = after_swap(state, swaps[index].from, swaps[index].to);
        if (swaps[index].makespan < swaps[best].makespan)
            best = index;
    }
    return best;
}

const struct kernel scalar_kernel = {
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
