/* IG_LS: iterated greedy with local search (Ruiz and Stützle 2007), the paper's baseline. */
#include "search/registry.h"
#include "search/steps.h"

enum { DESTROY, TEMPERATURE, PARAMETER_COUNT };

static const struct parameter PARAMETERS[PARAMETER_COUNT] = {
    [DESTROY] = {"destroy",
                 PARAMETER_INTEGER,
                 4,
                 {1, MAX_JOBS},
                 {1, 20},
                 "Jobs removed and reinserted in each iteration"},
    [TEMPERATURE] = {"temperature",
                     PARAMETER_REAL,
                     0.4,
                     {0, 1000},
                     {0, 2},
                     "Readiness to accept a worse sequence, in tenths of the mean time"},
};

static void run(struct search *search, const double *parameters) {
    const double temperature = acceptance_temperature(search->instance, parameters[TEMPERATURE]);
    struct sequence current = sequence_create(search->instance->jobs);
    struct sequence trial = sequence_create(search->instance->jobs);

    build_neh(search, &current);
    insertion_search(search, &current);
    while (search_running(search)) {
        sequence_copy(&trial, &current);
        destroy_and_rebuild(search, &trial, (int)parameters[DESTROY]);
        insertion_search(search, &trial);
        if (accept_change(search, trial.makespan - current.makespan, temperature))
            sequence_copy(&current, &trial);
        search->iterations++;
    }
    sequence_free(&current);
    sequence_free(&trial);
}

const struct algorithm ig_ls_algorithm = {
    .name = "ig_ls",
    .help = "Iterated greedy with insertion local search, the paper's baseline",
    .parameters = PARAMETERS,
    .parameter_count = PARAMETER_COUNT,
    .run = run,
};
