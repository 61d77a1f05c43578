/* Random numbers, the price of each question, and the shared steps. */
#include "fixture.h"

#include "search/ig_ends.h"
#include "search/neighbours.h"
#include "search/ranking.h"
#include "support/memory.h"

#include <math.h>

static void the_generator_is_splitmix64(void **state) {
    (void)state;
    struct random random = {1234567}; /* the outputs that its authors' reference code gives */
    assert_int_equal(random_bits(&random), UINT64_C(6457827717110365317));
    assert_int_equal(random_bits(&random), UINT64_C(3203168211198807973));
    assert_int_equal(random_bits(&random), UINT64_C(9817491932198370423));
}

/* Within 4.5 standard deviations. */
static void assert_frequency(int hits, int trials, double chance) {
    assert_true(fabs(hits - trials * chance) <= 4.5 * sqrt(trials * chance * (1 - chance)));
}

static void shuffles_and_job_orders_are_uniform(void **state) {
    (void)state;
    enum { TRIALS = 60000 };
    struct random random = {1};
    int shuffles[9] = {0}, orders[8] = {0};
    for (int trial = 0; trial < TRIALS; trial++) {
        int order[3] = {0};
        random_shuffle(&random, (const int[]){0, 1, 2}, 3, order);
        assert_int_equal(1 << order[0] | 1 << order[1] | 1 << order[2], 7);
        shuffles[3 * order[0] + order[1]]++;
        const struct job_order key = {random_bits(&random)};
        const uint64_t a = job_rank(key, 0), b = job_rank(key, 1), c = job_rank(key, 2);
        orders[(a < b) + 2 * (b < c) + 4 * (c < a)]++;
    }
    for (int k = 0; k < 9; k++)
        assert_frequency(shuffles[k], TRIALS, k % 4 ? 1.0 / 6 : 0);
    for (int k = 1; k < 7; k++)
        assert_frequency(orders[k], TRIALS, 1.0 / 6);
}

static void a_worse_sequence_is_accepted_with_the_boltzmann_chance(void **state) {
    (void)state;
    enum { TRIALS = 100000 };
    struct fixture f;
    fixture_start(&f, 2, 2, 9, 1);
    for (int change = -1; change < 12; change += 2) {
        int hits = 0;
        for (int trial = 0; trial < TRIALS; trial++)
            hits += accept_change(&f.search, change, 2.5);
        assert_frequency(hits, TRIALS, change < 0 ? 1 : exp(-change / 2.5));
    }
    assert_true(accept_change(&f.search, 0, 0));
    assert_false(accept_change(&f.search, 1, 0));
    assert_false(accept_change(&f.search, INT64_MAX, 1e-300));
    memcpy(f.instance.times, (const int32_t[]){10, 20, 30, 40}, 4 * sizeof(int32_t));
    assert_true(acceptance_temperature(&f.instance, 0.4) == 1);
    fixture_end(&f);
}

static int64_t take_work(struct search *search) {
    const int64_t work = search_work(search);
    search_charge(search, -work);
    return work;
}

static void each_question_has_its_price(void **state) {
    (void)state;
    struct fixture f;
    fixture_start(&f, 10, 3, 99, 1e9);
    struct search *search = &f.search;
    struct sequence sequence = random_sequence(&f.random, &f.instance);
    search_evaluate(search, &sequence);
    assert_int_equal(take_work(search), 30);
    search_best_insertion(search, &sequence);
    assert_int_equal(take_work(search), 300);
    search_best_swap(search, &sequence);
    assert_int_equal(take_work(search), 135);
    search_best_of_swaps(search, &sequence, (struct move[]){{0, 1, 0}, {5, 2, 0}}, 2);
    assert_int_equal(take_work(search), 36);
    const int job = sequence_take(&sequence, 3);
    int64_t makespans[10];
    search_all_positions(search, &sequence, job, makespans);
    assert_int_equal(take_work(search), 30);
    search_insert(search, &sequence, job);
    for (int k = 0; k < 10; k++)
        assert_true(sequence.jobs[k] == job ? makespans[k] == sequence.makespan
                                            : makespans[k] >= sequence.makespan);
    assert_int_equal(take_work(search), 30);
    const int order[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
    const int index = search_move_first(search, &sequence, order, 10);
    assert_true(index < 10);
    assert_int_equal(take_work(search), 30 * (index + 1));
    insertion_search(search, &sequence);
    assert_int_equal(take_work(search) % 300, 0);
    insertion_search(search, &sequence);
    assert_int_equal(take_work(search), 300);
    destroy_and_rebuild(search, &sequence, 4);
    assert_int_equal(take_work(search), (7 + 8 + 9 + 10) * 3);
    build_neh(search, &sequence);
    assert_int_equal(take_work(search), 55 * 3);
    sequence_free(&sequence);
    fixture_end(&f);
}

/* With budgets that end before, between and after the two questions. */
static void the_best_step_is_what_its_two_questions_give(void **state) {
    (void)state;
    int swaps = 0, moves = 0, cut_short = 0;
    for (int turn = 0; turn < 40; turn++) {
        struct fixture one, two;
        const int jobs = turn % 2 ? 12 : 40;
        const double cells = (double)jobs * jobs * (1 + turn * 3);
        fixture_start(&one, jobs, 4, 9, cells);
        fixture_start(&two, jobs, 4, 9, cells);
        struct random random = {(uint64_t)turn};
        struct sequence stepped = random_sequence(&random, &one.instance);
        struct sequence asked = sequence_create(jobs);
        sequence_copy(&asked, &stepped);
        for (bool improved = true; improved;) {
            const struct move swap = search_best_swap(&two.search, &asked);
            const bool running = search_running(&two.search);
            const struct move move = running ? search_best_insertion(&two.search, &asked) : NO_MOVE;
            improved = swap.from >= 0 || move.from >= 0;
            if (improved)
                (swap.makespan < move.makespan ? sequence_swap : sequence_move)(
                    &asked, swap.makespan < move.makespan ? swap : move);
            swaps += running && swap.makespan < move.makespan;
            moves += move.from >= 0 && swap.makespan == move.makespan;
            cut_short += !running && improved;
            assert_int_equal(search_take_best_step(&one.search, &stepped), improved);
            assert_true(sequence_equal(&stepped, &asked));
            assert_int_equal(stepped.makespan, asked.makespan);
            assert_int_equal(search_work(&one.search), search_work(&two.search));
            assert_int_equal(one.search.random.state, two.search.random.state);
        }
        sequence_free(&stepped);
        sequence_free(&asked);
        fixture_end(&one);
        fixture_end(&two);
    }
    assert_true(swaps > 0 && moves > 0 && cut_short > 0);
}

static void single_moves_are_right_and_pay_for_tables_only_after_a_change(void **state) {
    (void)state;
    struct fixture f;
    fixture_start(&f, 10, 3, 99, 1e9);
    struct sequence twin = random_sequence(&f.random, &f.instance);
    struct neighbours *neighbours = neighbours_create(&f.search, &twin);
    int64_t lowest = twin.makespan;
    bool changed = true;
    for (int turn = 0; turn < 500; turn++) {
        const int from = random_below(&f.random, 10), to = random_below(&f.random, 10);
        const bool swap = turn % 2;
        const struct move move =
            (swap ? neighbours_try_swap : neighbours_try_move)(neighbours, from, to);
        assert_int_equal(move.makespan,
                         (swap ? simulated_swap : simulated_move)(&f.instance, &twin, from, to));
        assert_int_equal(take_work(&f.search), changed ? 33 : 3);
        changed = turn % 3 == 0 && from != to;
        if (turn % 3 == 0) {
            (swap ? sequence_swap : sequence_move)(&twin, move);
            if (turn % 9)
                (swap ? neighbours_swap : neighbours_move)(neighbours, move);
            else
                neighbours_replace(neighbours, &twin);
        } else {
            struct sequence other = random_sequence(&f.random, &f.instance);
            search_best_swap(&f.search, &other);
            take_work(&f.search);
            sequence_free(&other);
        }
        assert_true(sequence_equal(neighbours_current(neighbours), &twin));
        lowest = twin.makespan < lowest ? twin.makespan : lowest;
        assert_int_equal(f.search.best.makespan, lowest);
    }
    neighbours_free(neighbours);
    sequence_free(&twin);
    fixture_end(&f);
}

static void insertion_search_ends_at_a_local_optimum(void **state) {
    (void)state;
    for (int jobs = 1; jobs < 45; jobs += 4) {
        struct fixture f;
        fixture_start(&f, jobs, 6, 99, 1e12);
        struct sequence sequence = random_sequence(&f.random, &f.instance);
        destroy_and_rebuild(&f.search, &sequence, 7);
        assert_sound(&f.instance, &sequence);
        insertion_search(&f.search, &sequence);
        assert_sound(&f.instance, &sequence);
        assert_int_equal(best_neighbour(&f.instance, &sequence, false), sequence.makespan);
        assert_int_equal(f.search.best.makespan, sequence.makespan);
        sequence_free(&sequence);
        fixture_end(&f);
    }
}

static void iterated_greedy_in_slices_is_the_whole_run(void **state) {
    (void)state;
    struct fixture f;
    fixture_start(&f, 30, 12, 99, 3e6);
    const struct solve_request request = request_for(&f.instance, "ig_ends", 30);
    struct solve_result whole = solve_checked(&request);
    struct sequence start = sequence_create(30);
    build_neh(&f.search, &start);
    struct greedy *greedy = ig_ends_create(&f.search, request.settings.values);
    greedy_start_from(greedy, &start);
    greedy_continue(greedy, 7, INT64_MAX);
    assert_int_equal(f.search.iterations, 7);
    greedy_continue(greedy, INT64_MAX, 1);
    assert_int_equal(f.search.iterations, 8);
    while (search_running(&f.search))
        greedy_continue(greedy, 3, 50000);
    assert_sound(&f.instance, greedy_current(greedy));
    assert_int_equal(f.search.iterations, whole.iterations);
    assert_int_equal(search_work(&f.search), whole.work);
    assert_memory_equal(f.search.best.jobs, whole.sequence, 30 * sizeof(int));
    greedy_free(greedy);
    sequence_free(&start);
    solve_result_free(&whole);
    fixture_end(&f);
}

static void equal_totals_keep_the_order_of_their_numbers(void **state) {
    (void)state;
    const struct instance instance = {4, 2, (int32_t[]){1, 2, 5, 5, 2, 1, 9, 1}};
    int *jobs = jobs_by_falling_total(&instance);
    assert_memory_equal(jobs, ((const int[]){1, 3, 0, 2}), 4 * sizeof(int));
    free(jobs);
}

static void ranking_takes_any_keys_and_keeps_equals_in_order(void **state) {
    (void)state;
    static const int64_t KEYS[] = {INT64_MIN, -300, -1, 0, 1, 300, INT64_MAX};
    struct random random = {1};
    int64_t keys[60] = {0};
    for (int count = 0; count < (int)COUNT_OF(keys); count++) {
        int *const ranked = rank_by_key(keys, count);
        for (int k = 1; k < count; k++) {
            const int first = ranked[k - 1], second = ranked[k];
            assert_true(keys[first] < keys[second] ||
                        (keys[first] == keys[second] && first < second));
        }
        free(ranked);
        keys[count] = KEYS[random_below(&random, COUNT_OF(KEYS))];
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ranking_takes_any_keys_and_keeps_equals_in_order),
        cmocka_unit_test(the_generator_is_splitmix64),
        cmocka_unit_test(shuffles_and_job_orders_are_uniform),
        cmocka_unit_test(a_worse_sequence_is_accepted_with_the_boltzmann_chance),
        cmocka_unit_test(each_question_has_its_price),
        cmocka_unit_test(the_best_step_is_what_its_two_questions_give),
        cmocka_unit_test(single_moves_are_right_and_pay_for_tables_only_after_a_change),
        cmocka_unit_test(insertion_search_ends_at_a_local_optimum),
        cmocka_unit_test(iterated_greedy_in_slices_is_the_whole_run),
        cmocka_unit_test(equal_totals_keep_the_order_of_their_numbers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
