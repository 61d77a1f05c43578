#include "search/search.h"

#include "kernel/variants.h"
#include "support/memory.h"

#include <stdlib.h>

void search_start(struct search *search, const struct solve_request *request) {
    const struct instance *instance = request->instance;
    *search = (struct search){.instance = instance, .random = {mix_bits(request->seed)}};
    clock_start(&search->clock, request);
    search->kernel = kernel_variant(request->kernel, lane_width_for(instance));
    search->kernel_state = search->kernel->create(instance);
    search->best = sequence_create(instance->jobs);
    search->best.makespan = INT64_MAX;
    search->order = allocate((size_t)instance->jobs, sizeof(int));
    search->removed = allocate((size_t)instance->jobs, sizeof(int));
}

void search_free(struct search *search) {
    search->kernel->destroy(search->kernel_state);
    sequence_free(&search->best);
    free(search->trace);
    free(search->order);
    free(search->removed);
}

void search_offer(struct search *search, const struct sequence *sequence) {
    if (sequence->makespan >= search->best.makespan || sequence->length < search->instance->jobs)
        return;
    sequence_copy(&search->best, sequence);
    search->trace =
        grow(search->trace, search->trace_length, &search->trace_capacity, sizeof *search->trace);
    search->trace[search->trace_length++] =
        (struct trace_point){.work = search_work(search), .makespan = sequence->makespan};
}

/* The clock is read after every question, so that a long construction still shows signs of life. */
static void charge_positions(struct search *search, int64_t positions) {
    search_charge(search, positions * search->instance->machines);
    (void)search_percent(search);
}

static void *loaded(const struct search *search, const struct sequence *sequence) {
    search->kernel->load(search->kernel_state, sequence->jobs, sequence->length);
    return search->kernel_state;
}

static struct job_order fresh_order(struct search *search) {
    return (struct job_order){random_bits(&search->random)};
}

void search_evaluate(struct search *search, struct sequence *sequence) {
    sequence->makespan =
        search->kernel->makespan(search->kernel_state, sequence->jobs, sequence->length);
    charge_positions(search, sequence->length);
}

void search_insert(struct search *search, struct sequence *sequence, int job) {
    search_insert_from(search, sequence, job, 0);
}

void search_insert_from(struct search *search, struct sequence *sequence, int job, int start) {
    const struct move move = search->kernel->best_position(search->kernel_state, sequence->jobs,
                                                           sequence->length, job, start);
    sequence_put(sequence, move.to, job);
    sequence->makespan = move.makespan;
    charge_positions(search, sequence->length);
}

int search_move_first(struct search *search, struct sequence *sequence, const int *order,
                      int count) {
    if (count == 0)
        return 0;
    struct move move = NO_MOVE;
    const int index =
        search->kernel->first_improvement(loaded(search, sequence), order, count, &move);
    if (index < count)
        sequence_move(sequence, move);
    charge_positions(search, (int64_t)(index < count ? index + 1 : count) * sequence->length);
    return index;
}

struct move search_best_insertion(struct search *search, const struct sequence *sequence) {
    const struct move move =
        search->kernel->best_insertion(loaded(search, sequence), fresh_order(search));
    charge_positions(search, (int64_t)sequence->length * sequence->length);
    return move;
}

struct move search_best_swap(struct search *search, const struct sequence *sequence) {
    const struct move swap =
        search->kernel->best_swap(loaded(search, sequence), fresh_order(search));
    charge_positions(search, (int64_t)sequence->length * (sequence->length - 1) / 2);
    return swap;
}

struct move search_best_of_swaps(struct search *search, const struct sequence *sequence,
                                 struct move *swaps, int count) {
    const int best = search->kernel->best_of_swaps(loaded(search, sequence), swaps, count);
    charge_positions(search, sequence->length + count);
    return swaps[best];
}
