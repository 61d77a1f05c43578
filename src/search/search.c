#include "search/state.h"

#include "kernel/variants.h"
#include "support/memory.h"

#include <stdlib.h>

void search_start(struct search *search, const struct solve_request *request) {
    const struct instance *instance = request->instance;
    struct search_state *state = allocate(1, sizeof *state);
    state->kernel = kernel_variant(request->kernel, lane_width_for(instance));
    state->kernel_state = state->kernel->create(instance);
    *search = (struct search){.instance = instance,
                              .random = {mix_bits(request->seed)},
                              .removed = allocate((size_t)instance->jobs, sizeof(int)),
                              .order = allocate((size_t)instance->jobs, sizeof(int)),
                              .best = sequence_create(instance->jobs),
                              .state = state};
    search->best.makespan = INT64_MAX;
    clock_start(&state->clock, request);
}

void search_free(struct search *search) {
    search->state->kernel->destroy(search->state->kernel_state);
    free(search->state->trace);
    free(search->state);
    sequence_free(&search->best);
    free(search->order);
    free(search->removed);
}

int search_percent(struct search *search) {
    return clock_percent(&search->state->clock);
}

int64_t search_work(const struct search *search) {
    return search->state->clock.work;
}

void search_charge(struct search *search, int64_t cells) {
    search->state->clock.work += cells;
}

void search_offer(struct search *search, const struct sequence *sequence) {
    if (sequence->makespan >= search->best.makespan || sequence->length < search->instance->jobs)
        return;
    sequence_copy(&search->best, sequence);
    struct search_state *state = search->state;
    state->trace =
        grow(state->trace, state->trace_length, &state->trace_capacity, sizeof *state->trace);
    state->trace[state->trace_length++] =
        (struct trace_point){.work = state->clock.work, .makespan = sequence->makespan};
}

static void *loaded(const struct search *search, const struct sequence *sequence) {
    search->state->kernel->load(search->state->kernel_state, sequence->jobs, sequence->length);
    return search->state->kernel_state;
}

static struct job_order fresh_order(struct search *search) {
    return (struct job_order){random_bits(&search->random)};
}

void search_evaluate(struct search *search, struct sequence *sequence) {
    sequence->makespan = search->state->kernel->makespan(search->state->kernel_state,
                                                         sequence->jobs, sequence->length);
    charge_positions(search, sequence->length);
}

void search_insert(struct search *search, struct sequence *sequence, int job) {
    search_insert_from(search, sequence, job, 0);
}

void search_insert_from(struct search *search, struct sequence *sequence, int job, int start) {
    const struct move move = search->state->kernel->best_position(
        search->state->kernel_state, sequence->jobs, sequence->length, job, start);
    sequence_put(sequence, move.to, job);
    sequence->makespan = move.makespan;
    charge_positions(search, sequence->length);
}

void search_all_positions(struct search *search, const struct sequence *sequence, int job,
                          int64_t *makespans) {
    search->state->kernel->all_positions(search->state->kernel_state, sequence->jobs,
                                         sequence->length, job, makespans);
    charge_positions(search, sequence->length + 1);
}

int search_move_first(struct search *search, struct sequence *sequence, const int *order,
                      int count) {
    if (count == 0)
        return 0;
    struct move move = NO_MOVE;
    const int index =
        search->state->kernel->first_improvement(loaded(search, sequence), order, count, &move);
    if (index < count)
        sequence_move(sequence, move);
    charge_positions(search, (int64_t)(index < count ? index + 1 : count) * sequence->length);
    return index;
}

bool search_is_settled(const struct search *search, const struct sequence *sequence) {
    const struct job_order any = {0};
    return search->state->kernel->best_insertion(loaded(search, sequence), any).from < 0;
}

struct move search_best_insertion(struct search *search, const struct sequence *sequence) {
    const struct move move =
        search->state->kernel->best_insertion(loaded(search, sequence), fresh_order(search));
    charge_positions(search, (int64_t)sequence->length * sequence->length);
    return move;
}

static void charge_swaps(struct search *search, const struct sequence *sequence) {
    charge_positions(search, (int64_t)sequence->length * (sequence->length - 1) / 2);
}

struct move search_best_swap(struct search *search, const struct sequence *sequence) {
    const struct move swap =
        search->state->kernel->best_swap(loaded(search, sequence), fresh_order(search), NO_MOVE);
    charge_swaps(search, sequence);
    return swap;
}

/* The swaps are drawn for and charged first but looked at last, as the insertion rules most out. */
bool search_take_best_step(struct search *search, struct sequence *sequence) {
    const struct job_order order = fresh_order(search);
    charge_swaps(search, sequence);
    const struct move insertion =
        search_running(search) ? search_best_insertion(search, sequence) : NO_MOVE;
    const struct move swap =
        search->state->kernel->best_swap(loaded(search, sequence), order, insertion);
    if (swap.from >= 0)
        sequence_swap(sequence, swap);
    else if (insertion.from >= 0)
        sequence_move(sequence, insertion);
    return swap.from >= 0 || insertion.from >= 0;
}

struct move search_best_of_swaps(struct search *search, const struct sequence *sequence,
                                 struct move *swaps, int count) {
    const int best = search->state->kernel->best_of_swaps(loaded(search, sequence), swaps, count);
    charge_positions(search, sequence->length + count);
    return swaps[best];
}
