#include "simulation.h"

#include "instances.h"
#include "problem/schedule.h"
#include "support/memory.h"

#include <stdlib.h>
#include <string.h>

struct simulation {
    const struct instance *instance;
    struct sequence loaded;
};

static void *create(const struct instance *instance) {
    const struct simulation simulation = {instance, sequence_create(instance->jobs)};
    return duplicate(&simulation, 1, sizeof simulation);
}

static void destroy(void *state) {
    sequence_free(&((struct simulation *)state)->loaded);
    free(state);
}

static int64_t makespan(void *state, const int *jobs, int length) {
    return schedule_simulate(((struct simulation *)state)->instance, jobs, length, NULL);
}

static void all_positions(void *state, const int *jobs, int length, int job, int64_t *makespans) {
    struct sequence trial = sequence_create(length + 1);
    memcpy(trial.jobs, jobs, (size_t)length * sizeof *jobs);
    trial.length = length;
    for (int k = 0; k <= length; k++) {
        sequence_put(&trial, k, job);
        makespans[k] = makespan(state, trial.jobs, trial.length);
        sequence_take(&trial, k);
    }
    sequence_free(&trial);
}

static struct move best_position(void *state, const int *jobs, int length, int job, int start) {
    int64_t *makespans = allocate((size_t)length + 1, sizeof *makespans);
    all_positions(state, jobs, length, job, makespans);
    struct move best = NO_MOVE;
    for (int turn = 0; turn <= length; turn++) {
        const int k = (start + turn) % (length + 1);
        if (makespans[k] < best.makespan)
            best = (struct move){-1, k, makespans[k]};
    }
    free(makespans);
    return best;
}

static void load(void *state, const int *jobs, int length) {
    struct sequence *loaded = &((struct simulation *)state)->loaded;
    memcpy(loaded->jobs, jobs, (size_t)length * sizeof *jobs);
    loaded->length = length;
    loaded->makespan = makespan(state, jobs, length);
}

typedef int64_t outcome_of(const struct instance *, struct sequence *, int, int);

/* Lets the job at `from` try every position, from the lowest; only a strict gain counts. */
static void try_positions(struct simulation *simulation, outcome_of *outcome, int from,
                          struct move *best) {
    for (int to = 0; to < simulation->loaded.length; to++) {
        const int64_t value = outcome(simulation->instance, &simulation->loaded, from, to);
        if (value < simulation->loaded.makespan && value < best->makespan)
            *best = (struct move){from, to, value};
    }
}

static int first_improvement(void *state, const int *order, int count, struct move *move) {
    struct simulation *simulation = state;
    *move = NO_MOVE;
    for (int index = 0; index < count; index++) {
        int from = 0;
        while (simulation->loaded.jobs[from] != order[index])
            from++;
        try_positions(simulation, simulated_move, from, move);
        if (move->from >= 0)
            return index;
    }
    return count;
}

/* Really takes the jobs in the order of their ranks. */
static struct move scan(struct simulation *simulation, outcome_of *outcome,
                        struct job_order order) {
    const struct sequence *loaded = &simulation->loaded;
    struct move best = NO_MOVE;
    for (int turn = 0; turn < loaded->length; turn++)
        for (int from = 0; from < loaded->length; from++) {
            int earlier = 0;
            for (int k = 0; k < loaded->length; k++)
                earlier += job_rank(order, loaded->jobs[k]) < job_rank(order, loaded->jobs[from]);
            if (earlier == turn)
                try_positions(simulation, outcome, from, &best);
        }
    return best;
}

static struct move best_insertion(void *state, struct job_order order) {
    return scan(state, simulated_move, order);
}

static struct move best_swap(void *state, struct job_order order, struct move rival) {
    const struct move swap = scan(state, simulated_swap, order);
    return swap.makespan < rival.makespan ? swap : NO_MOVE;
}

static int64_t after_move(void *state, int from, int to) {
    struct simulation *simulation = state;
    return simulated_move(simulation->instance, &simulation->loaded, from, to);
}

static int64_t after_swap(void *state, int from, int to) {
    struct simulation *simulation = state;
    return simulated_swap(simulation->instance, &simulation->loaded, from, to);
}

static int best_of_swaps(void *state, struct move *swaps, int count) {
    int best = 0;
    for (int k = 0; k < count; k++) {
        swaps[k].makespan = after_swap(state, swaps[k].from, swaps[k].to);
        if (swaps[k].makespan < swaps[best].makespan)
            best = k;
    }
    return best;
}

const struct kernel simulation_kernel = {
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
