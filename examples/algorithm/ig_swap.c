/* IG_LS that also takes the best swap after each reconstruction. */
#include "search/registry.h"
#include "search/steps.h"

enum { DESTROY, TEMPERATURE, PARAMETER_COUNT };

/* Name, type, default, allowed range, range to tune in, help. */
static const struct parameter PARAMETERS[PARAMETER_COUNT] = {
    [DESTROY] = {"destroy", PARAMETER_INTEGER, 4, {1, 100}, {2, 8}, "Jobs removed"},
    [TEMPERATURE] = {"temperature", PARAMETER_REAL, 0.4, {0, 10}, {0, 2}, "As in ig_ls"},
};

static void perturb(struct search *search, struct sequence *sequence, const double *parameters) {
    destroy_and_rebuild(search, sequence, (int)parameters[DESTROY]);
    const struct move swap = search_best_swap(search, sequence);
    if (swap.makespan < sequence->makespan)
        sequence_swap(sequence, swap);
}

static void run(struct search *search, const double *parameters) {
    iterate_greedily(search, perturb, parameters, parameters[TEMPERATURE]);
}

const struct algorithm ig_swap_algorithm = {
    .name = "ig_swap",
    .help = "IG_LS with a swap after each reconstruction",
    .parameters = PARAMETERS,
    .parameter_count = PARAMETER_COUNT,
    .run = run,
};
