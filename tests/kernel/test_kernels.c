/* Every kernel, in every lane width that the instance allows, against a judge: the simulation on
 * short sequences, and on long ones the scalar kernel, which prunes nothing. */
#include "testing.h"

#include "instances.h"
#include "kernel/variants.h"
#include "problem/taillard.h"
#include "simulation.h"
#include "support/memory.h"

#ifdef EMULATED_AVX512
extern const struct kernel emulated_16, emulated_32, emulated_64;
#endif

/* Member 0 is the judge. */
struct panel {
    const struct instance *instance;
    struct random random;
    const struct kernel *kernels[1 + (KERNEL_KINDS + 1) * LANE_WIDTHS];
    void *states[1 + (KERNEL_KINDS + 1) * LANE_WIDTHS];
    int count;
};

static void seat(struct panel *panel, const struct kernel *kernel) {
    for (int k = 0; k < panel->count; k++)
        if (panel->kernels[k] == kernel)
            return;
    panel->kernels[panel->count] = kernel;
    panel->states[panel->count++] = kernel->create(panel->instance);
}

static struct panel panel_create(const struct instance *instance, const struct kernel *judge) {
    struct panel panel = {.instance = instance, .random = {(uint64_t)instance_total(instance)}};
    seat(&panel, judge);
    for (int width = (int)lane_width_for(instance); width < LANE_WIDTHS; width++) {
        for (int kind = KERNEL_SCALAR; kind < KERNEL_KINDS; kind++)
            if (kernel_available((enum kernel_kind)kind))
                seat(&panel, kernel_variant((enum kernel_kind)kind, (enum lane_width)width));
#ifdef EMULATED_AVX512
        seat(&panel, (const struct kernel *[]){&emulated_16, &emulated_32, &emulated_64}[width]);
#endif
    }
    return panel;
}

static void panel_free(struct panel *panel) {
    for (int k = 0; k < panel->count; k++)
        panel->kernels[k]->destroy(panel->states[k]);
}

enum question { MAKESPAN, POSITION, FIRST, INSERTION, SWAP, LISTED };

struct query {
    enum question question;
    const struct sequence *sequence;
    struct job_order order;
    const int *jobs; /* the new one, or those to try */
    const struct move *rival;
    struct move *swaps;
    int count, start;
};

static struct move answer(const struct kernel *kernel, void *state, const struct query *query) {
    const struct sequence *sequence = query->sequence;
    if (query->question == MAKESPAN)
        return (struct move){-1, -1, kernel->makespan(state, sequence->jobs, sequence->length)};
    if (query->question == POSITION)
        return kernel->best_position(state, sequence->jobs, sequence->length, query->jobs[0],
                                     query->start);
    kernel->load(state, sequence->jobs, sequence->length);
    if (query->question == INSERTION)
        return kernel->best_insertion(state, query->order);
    if (query->question == SWAP)
        return kernel->best_swap(state, query->order, query->rival ? *query->rival : NO_MOVE);
    if (query->question == LISTED) {
        for (int k = 0; k < query->count; k++)
            query->swaps[k].makespan = -1;
        return query->swaps[kernel->best_of_swaps(state, query->swaps, query->count)];
    }
    struct move move = NO_MOVE;
    const int index = kernel->first_improvement(state, query->jobs, query->count, &move);
    assert_true(index == query->count || sequence->jobs[move.from] == query->jobs[index]);
    return index < query->count ? move : NO_MOVE;
}

static struct move ask(struct panel *panel, struct query query) {
    query.order.key = random_bits(&panel->random);
    const struct move right = answer(panel->kernels[0], panel->states[0], &query);
    for (int k = 1; k < panel->count; k++) {
        const struct move got = answer(panel->kernels[k], panel->states[k], &query);
        if (got.from != right.from || got.to != right.to || got.makespan != right.makespan)
            fail_msg("%dx%d, question %d, kernel %d: %d to %d for %lld, not %d to %d for %lld",
                     panel->instance->jobs, panel->instance->machines, query.question, k, got.from,
                     got.to, (long long)got.makespan, right.from, right.to,
                     (long long)right.makespan);
    }
    return right;
}

/* The single questions answer to the simulation at any length. */
static void check_all_positions(const struct panel *panel, const struct sequence *sequence,
                                int job) {
    const size_t count = (size_t)sequence->length + 1;
    int64_t *right = allocate(count, sizeof *right);
    void *simulation = simulation_kernel.create(panel->instance);
    simulation_kernel.all_positions(simulation, sequence->jobs, sequence->length, job, right);
    simulation_kernel.destroy(simulation);
    for (int k = 1; k < panel->count; k++) {
        int64_t *got = allocate(count, sizeof *got);
        panel->kernels[k]->all_positions(panel->states[k], sequence->jobs, sequence->length, job,
                                         got);
        assert_memory_equal(got, right, count * sizeof *got);
        free(got);
    }
    free(right);
}

static void check_single_moves(struct panel *panel, struct sequence *sequence, int count) {
    const int length = sequence->length;
    for (int k = 0; k < panel->count; k++)
        panel->kernels[k]->load(panel->states[k], sequence->jobs, length);
    for (int turn = 0; turn < count && length > 1; turn++) {
        const int from = turn < 2 ? turn * (length - 1) : random_below(&panel->random, length);
        const int to = turn < 2 ? length - 1 - from
                                : (from + 1 + random_below(&panel->random, length - 1)) % length;
        const int64_t moved = simulated_move(panel->instance, sequence, from, to);
        const int64_t swapped = simulated_swap(panel->instance, sequence, from, to);
        for (int k = 0; k < panel->count; k++) {
            assert_int_equal(panel->kernels[k]->after_move(panel->states[k], from, to), moved);
            assert_int_equal(panel->kernels[k]->after_swap(panel->states[k], from, to), swapped);
        }
    }
}

static void insert(struct panel *panel, struct sequence *sequence, int job) {
    check_all_positions(panel, sequence, job);
    ask(panel, (struct query){POSITION, sequence, .jobs = &job,
                              .start = random_below(&panel->random, sequence->length + 1)});
    ask(panel, (struct query){POSITION, sequence, .jobs = &job,
                              .start = (sequence->length + 1) * (job % 2 ? 1 : 40001)});
    const struct move move = ask(panel, (struct query){POSITION, sequence, .jobs = &job});
    sequence_put(sequence, move.to, job);
    sequence->makespan = move.makespan;
}

/* One pass of first improvements; returns whether a job moved. */
static bool pass(struct panel *panel, struct sequence *sequence) {
    const int64_t start = sequence->makespan;
    int *order = allocate((size_t)sequence->length, sizeof *order);
    random_shuffle(&panel->random, sequence->jobs, sequence->length, order);
    for (int next = 0; next < sequence->length; next++) {
        const struct move move = ask(panel, (struct query){FIRST, sequence, .jobs = order + next,
                                                           .count = sequence->length - next});
        if (move.from < 0)
            break;
        while (order[next] != sequence->jobs[move.from])
            next++;
        sequence_move(sequence, move);
    }
    free(order);
    return sequence->makespan < start;
}

/* Both neighbourhoods, twice, as a kernel may remember; returns whether the sequence improved. */
static bool step(struct panel *panel, struct sequence *sequence) {
    const struct move rival =
        ask(panel, (struct query){.question = INSERTION, .sequence = sequence});
    ask(panel, (struct query){SWAP, sequence, .rival = &rival});
    const struct move swap = ask(panel, (struct query){.question = SWAP, .sequence = sequence});
    if (panel->instance->jobs <= 40)
        ask(panel, (struct query){SWAP, sequence, .rival = &swap});
    ask(panel, (struct query){FIRST, sequence, .jobs = sequence->jobs, .count = sequence->length});
    const struct move move =
        ask(panel, (struct query){.question = INSERTION, .sequence = sequence});
    if (swap.makespan < move.makespan)
        sequence_swap(sequence, swap);
    else if (move.from >= 0)
        sequence_move(sequence, move);
    return swap.from >= 0 || move.from >= 0;
}

static void take_listed_swap(struct panel *panel, struct sequence *sequence) {
    const int length = sequence->length, count = 1 + random_below(&panel->random, length);
    if (length < 2)
        return;
    check_single_moves(panel, sequence, 20);
    struct move *swaps = allocate((size_t)count, sizeof *swaps);
    for (int k = 0; k < count; k++) {
        const int from = random_below(&panel->random, length);
        swaps[k] =
            (struct move){from, (from + 1 + random_below(&panel->random, length - 1)) % length, 0};
    }
    sequence_swap(sequence,
                  ask(panel, (struct query){LISTED, sequence, .swaps = swaps, .count = count}));
    free(swaps);
}

/* Asks every question on the way from `sequence` down to local optima, where bounds bite most. */
static void examine_from(struct panel *panel, struct sequence *sequence, int rounds) {
    const struct query makespan = {.question = MAKESPAN, .sequence = sequence};
    step(panel, sequence);
    take_listed_swap(panel, sequence);
    for (int round = 0; round < rounds; round++) {
        while (pass(panel, sequence))
            continue;
        for (int steps = 0; steps < 3 && step(panel, sequence);)
            steps++;
        take_listed_swap(panel, sequence);
        step(panel, sequence);
        const int job = sequence_take(sequence, random_below(&panel->random, sequence->length));
        sequence->makespan = ask(panel, makespan).makespan;
        if (sequence->length > 0)
            step(panel, sequence);
        insert(panel, sequence, job);
        assert_int_equal(sequence->makespan, simulated(panel->instance, sequence));
        assert_int_equal(ask(panel, makespan).makespan, sequence->makespan);
    }
}

/* Starts from a random order, or from the jobs in the order of their numbers. Frees the instance.
 */
static void examine(struct instance instance, bool shuffled, int rounds) {
    struct panel panel =
        panel_create(&instance, instance.jobs <= 17 ? &simulation_kernel : &scalar_kernel);
    struct sequence sequence = random_sequence(&panel.random, &instance);
    for (int k = 0; k < instance.jobs && !shuffled; k++)
        sequence.jobs[k] = k;
    sequence.makespan = simulated(&instance, &sequence);
    examine_from(&panel, &sequence, rounds);
    sequence_free(&sequence);
    panel_free(&panel);
    instance_free(&instance);
}

static void short_sequences_around_the_lane_boundaries(void **state) {
    (void)state;
    static const int MACHINES[] = {1, 2, 3, 5, 6, 9, 10, 13, 14, 17, 18, 21, 22, 33, 34};
    struct random random = {1};
    for (int jobs = 1; jobs <= 17; jobs++)
        for (size_t k = 0; k < COUNT_OF(MACHINES); k++)
            if (jobs < 10 || (size_t)jobs % 3 == k % 3)
                examine(random_instance(&random, jobs, MACHINES[k], 1, 99), true, 1);
}

static void long_sequences_around_the_segment_and_span_boundaries(void **state) {
    (void)state;
    static const int JOBS[] = {20, 31, 32, 33, 50, 63, 64, 65, 66, 95, 96, 97, 127, 129};
    struct random random = {2};
    for (size_t k = 0; k < COUNT_OF(JOBS); k++)
        examine(random_instance(&random, JOBS[k], 2 + (int)k * 7 % 23, 1, 99), true, 2);
}

static void taillard_instances_at_their_local_optima(void **state) {
    (void)state;
    for (int number = 1; number <= 91; number += 10)
        examine(taillard_instance(number), true, number < 60 ? 6 : 2);
}

static void single_moves_between_distant_positions(void **state) {
    (void)state;
    static const int JOBS[] = {321, 322, 384, 511, 513, 1100};
    struct random random = {6};
    for (int k = 0; k < (int)COUNT_OF(JOBS); k++) {
        struct instance instance = random_instance(&random, JOBS[k], k == 2 ? 35 : 4 + k, 1, 50);
        struct panel panel = panel_create(&instance, &scalar_kernel);
        struct sequence sequence = random_sequence(&random, &instance);
        for (int round = 0; round < 8; round++) {
            check_single_moves(&panel, &sequence, 60);
            const int job = sequence_take(&sequence, random_below(&random, sequence.length));
            if (round < 6)
                sequence_put(&sequence, random_below(&random, sequence.length), job);
        }
        sequence_free(&sequence);
        panel_free(&panel);
        instance_free(&instance);
    }
}

/* A kernel may keep what it knows of the last sequence that it placed a job in. */
static void jobs_placed_one_after_another(void **state) {
    (void)state;
    static const int MACHINES[] = {2, 5, 20, 23};
    struct random random = {7};
    for (int turn = 0; turn < 8; turn++) {
        struct instance instance =
            random_instance(&random, 66 + turn, MACHINES[turn % 4], 0, turn < 4 ? 99 : 3);
        struct panel panel = panel_create(&instance, &scalar_kernel);
        struct sequence sequence = sequence_create(instance.jobs);
        for (int job = 0; job < instance.jobs; job++) {
            const int start = turn % 2 ? random_below(&random, job + 1) : turn % 4 * job / 2;
            const struct move move =
                ask(&panel, (struct query){POSITION, &sequence, .jobs = &job, .start = start});
            sequence_put(&sequence, job % 13 == 0 ? job / 2 : move.to, job);
        }
        sequence_free(&sequence);
        panel_free(&panel);
        instance_free(&instance);
    }
}

/* More sequences than a kernel's first table of them holds, whole and partial. Some come back
 * often, and each time with another question. */
static void come_back(int jobs, int turns) {
    struct random random = {8};
    struct instance instance = random_instance(&random, jobs, 3, 1, 9);
    struct panel panel = panel_create(&instance, jobs < 10 ? &simulation_kernel : &scalar_kernel);
    for (int turn = 0; turn < turns; turn++) {
        struct random which = {(uint64_t)random_below(&random, turn % 2 ? 60 : 3000)};
        struct sequence sequence = random_sequence(&which, &instance);
        sequence.length -= turn % 5 == 0;
        const struct move rival = {0, 1, simulated(&instance, &sequence) - 1 - turn % 3};
        ask(&panel, (struct query){(enum question)(FIRST + random_below(&random, 3)), &sequence,
                                   .jobs = sequence.jobs + turn % 4, .count = 3,
                                   .rival = turn % 7 < 3 ? &rival : NULL});
        sequence_free(&sequence);
    }
    panel_free(&panel);
    instance_free(&instance);
}

static void sequences_that_come_back(void **state) {
    (void)state;
    come_back(7, 3000);
    come_back(32, 200);
    come_back(33, 200);
    come_back(64, 200);
}

static void steps_among_many_jobs_or_machines(void **state) {
    (void)state;
    static const int SIZES[][2] = {{700, 3}, {34, 130}};
    struct random random = {9};
    for (size_t k = 0; k < COUNT_OF(SIZES); k++) {
        struct instance instance = random_instance(&random, SIZES[k][0], SIZES[k][1], 1, 50);
        struct panel panel = panel_create(&instance, &scalar_kernel);
        struct sequence sequence = random_sequence(&random, &instance);
        assert_true(step(&panel, &sequence));
        insert(&panel, &sequence, sequence_take(&sequence, 1));
        step(&panel, &sequence);
        sequence_free(&sequence);
        panel_free(&panel);
        instance_free(&instance);
    }
}

static void ties_and_zero_times(void **state) {
    (void)state;
    struct random random = {3};
    for (int turn = 0; turn < 60; turn++) {
        const int jobs = 1 + random_below(&random, turn % 4 ? 17 : 110);
        const int shortest = turn % 3 ? 0 : 7, spread = turn % 5;
        examine(random_instance(&random, jobs, 1 + random_below(&random, 12), shortest,
                                shortest + spread),
                true, 3);
    }
}

static void wide_times(void **state) {
    (void)state;
    static const int LONGEST[] = {999, 40000, 20000000, MAX_TIME};
    struct random random = {4};
    for (int turn = 0; turn < 24; turn++) {
        const int jobs = 1 + random_below(&random, turn % 3 ? 17 : 80);
        examine(random_instance(&random, jobs, 1 + random_below(&random, 12), 0, LONGEST[turn % 4]),
                true, 2);
    }
}

/* Times of 0 or `longest`. In the order of the jobs' numbers, every drift runs as far as it can
 * for the first half and back in the second, and neighbouring pairs run opposite ways. */
static struct instance seesaw(int jobs, int machines, int longest) {
    struct instance instance = instance_create(jobs, machines);
    for (int job = 0; job < jobs; job++)
        for (int machine = 0; machine < machines; machine++)
            instance_job(&instance, job)[machine] = (machine % 2 == (job < jobs / 2)) * longest;
    return instance;
}

static void expect_width(struct instance instance, enum lane_width width) {
    assert_int_equal(lane_width_for(&instance), width);
    examine(instance, false, 1);
}

static void drift_at_the_edge_of_each_width(void **state) {
    (void)state;
    expect_width(seesaw(80, 4, 762), LANES_16); /* 43 * 762 = 32766 */
    expect_width(seesaw(80, 4, 763), LANES_32);
    expect_width(seesaw(80, 4, 2000), LANES_32);
    expect_width(seesaw(80, 4, 49941480), LANES_32); /* 43 times that is 2^31 - 8 */
    expect_width(seesaw(80, 4, 49941481), LANES_64);
    expect_width(seesaw(80, 4, MAX_TIME), LANES_64);
}

static void sums_at_the_edge_of_each_width(void **state) {
    (void)state;
    static const int LONGEST[] = {431, 432, 28256363, 28256364}; /* 76 times each is the sum */
    static const enum lane_width WIDTH[] = {LANES_16, LANES_32, LANES_32, LANES_64};
    struct random random = {5};
    for (int k = 0; k < 4; k++) {
        expect_width(seesaw(12, 20, LONGEST[k]), WIDTH[k]);
        expect_width(seesaw(70, 20, LONGEST[k]), WIDTH[k]);
        struct instance instance = random_instance(&random, 70, 20, 0, 1);
        for (int cell = 0; cell < 70 * 20; cell++)
            instance.times[cell] *= LONGEST[k];
        expect_width(instance, WIDTH[k]);
    }
}

static void taillard_instances_get_the_narrowest_lanes(void **state) {
    (void)state;
    for (int number = 1; number <= TAILLARD_COUNT; number++) {
        struct instance instance = taillard_instance(number);
        assert_int_equal(lane_width_for(&instance), LANES_16);
        instance_free(&instance);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(short_sequences_around_the_lane_boundaries),
        cmocka_unit_test(long_sequences_around_the_segment_and_span_boundaries),
        cmocka_unit_test(taillard_instances_at_their_local_optima),
        cmocka_unit_test(single_moves_between_distant_positions),
        cmocka_unit_test(jobs_placed_one_after_another),
        cmocka_unit_test(sequences_that_come_back),
        cmocka_unit_test(steps_among_many_jobs_or_machines),
        cmocka_unit_test(ties_and_zero_times),
        cmocka_unit_test(wide_times),
        cmocka_unit_test(drift_at_the_edge_of_each_width),
        cmocka_unit_test(sums_at_the_edge_of_each_width),
        cmocka_unit_test(taillard_instances_get_the_narrowest_lanes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
