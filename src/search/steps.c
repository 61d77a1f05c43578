#include "search/steps.h"

#include "search/ranking.h"
#include "search/state.h"
#include "support/memory.h"

#include <stdlib.h>

int *jobs_by_falling_total(const struct instance *instance) {
    int64_t *keys = allocate((size_t)instance->jobs, sizeof *keys);
    for (int job = 0; job < instance->jobs; job++)
        keys[job] = -instance_job_total(instance, job);
    int *jobs = rank_by_key(keys, instance->jobs);
    free(keys);
    return jobs;
}

void build_neh(struct search *search, struct sequence *sequence) {
    int *jobs = jobs_by_falling_total(search->instance);
    sequence->length = 0;
    for (int k = 0; k < search->instance->jobs; k++)
        search_insert(search, sequence, jobs[k]);
    free(jobs);
    search_offer(search, sequence);
}

void destroy_and_rebuild(struct search *search, struct sequence *sequence, int count) {
    if (count > sequence->length)
        count = sequence->length;
    for (int k = 0; k < count; k++)
        search->removed[k] =
            sequence_take(sequence, random_below(&search->random, sequence->length));
    for (int k = 0; k < count; k++)
        search_insert(search, sequence, search->removed[k]);
    search_offer(search, sequence);
}

/* Returns whether a job moved. If none can, their order is of no account, and the pass is only
 * charged; that is worth asking after a pass that has tried most jobs since its last move. */
static bool insertion_pass(struct search *search, struct sequence *sequence, bool likely_settled) {
    const int count = sequence->length;
    const int64_t start = sequence->makespan;
    struct random shuffler = {random_bits(&search->random)};
    if (likely_settled && search_running(search) && search_is_settled(search, sequence)) {
        charge_positions(search, (int64_t)count * count);
        return false;
    }
    random_shuffle(&shuffler, sequence->jobs, count, search->order);
    for (int next = 0; next < count && search_running(search); next++)
        next += search_move_first(search, sequence, search->order + next, count - next);
    search_offer(search, sequence);
    return sequence->makespan < start;
}

void insertion_search(struct search *search, struct sequence *sequence) {
    for (bool again = false; insertion_pass(search, sequence, again); again = true)
        continue;
}

double acceptance_temperature(const struct instance *instance, double factor) {
    return factor * (double)instance_total(instance) / (10.0 * instance->jobs * instance->machines);
}

bool accept_change(struct search *search, int64_t change, double temperature) {
    return change <= 0 ||
           (temperature > 0 && random_exp_chance(&search->random, (double)change / temperature));
}

struct greedy {
    struct search *search;
    perturbation *perturb;
    const double *parameters;
    double temperature;
    struct sequence current, trial;
};

struct greedy *greedy_create(struct search *search, perturbation *perturb, const double *parameters,
                             double temperature_factor) {
    struct greedy *greedy = allocate(1, sizeof *greedy);
    *greedy =
        (struct greedy){.search = search,
                        .perturb = perturb,
                        .parameters = parameters,
                        .temperature = acceptance_temperature(search->instance, temperature_factor),
                        .current = sequence_create(search->instance->jobs),
                        .trial = sequence_create(search->instance->jobs)};
    return greedy;
}

void greedy_free(struct greedy *greedy) {
    sequence_free(&greedy->current);
    sequence_free(&greedy->trial);
    free(greedy);
}

void greedy_start_from(struct greedy *greedy, const struct sequence *sequence) {
    if (sequence != &greedy->current)
        sequence_copy(&greedy->current, sequence);
    insertion_search(greedy->search, &greedy->current);
}

void greedy_continue(struct greedy *greedy, int64_t iterations, int64_t cells) {
    struct search *search = greedy->search;
    struct sequence *current = &greedy->current, *trial = &greedy->trial;
    const int64_t start = search_work(search);
    for (; iterations > 0 && search_work(search) - start < cells && search_running(search);
         iterations--) {
        sequence_copy(trial, current);
        greedy->perturb(search, trial, greedy->parameters);
        insertion_search(search, trial);
        if (accept_change(search, trial->makespan - current->makespan, greedy->temperature))
            sequence_copy(current, trial);
        search->iterations++;
    }
}

const struct sequence *greedy_current(const struct greedy *greedy) {
    return &greedy->current;
}

void iterate_greedily(struct search *search, perturbation *perturb, const double *parameters,
                      double temperature_factor) {
    struct greedy *greedy = greedy_create(search, perturb, parameters, temperature_factor);
    build_neh(search, &greedy->trial);
    greedy_start_from(greedy, &greedy->trial);
    greedy_continue(greedy, INT64_MAX, INT64_MAX);
    greedy_free(greedy);
}
