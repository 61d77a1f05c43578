/* The prover against brute force, its evidence before the checker, and both at the limits. */
#include "small_instances.h"
#include "testing.h"

#include "certificate/certify.h"
#include "problem/builtin.h"
#include "problem/lower_bound.h"
#include "problem/schedule.h"
#include "proof/prover.h"

/* Checks the sequence, and the evidence as a certificate. Returns the bound that this shows. */
static int64_t certified_bound(const struct prover *prover, const struct instance *instance,
                               int64_t makespan, size_t most_letters) {
    struct certificate certificate = certify(prover, instance, makespan, most_letters);
    struct error error = {""};
    (void)certificate_check(&certificate, instance, &error);
    assert_string_equal(error.message, "");
    const int64_t bound = certificate.bound;
    certificate_free(&certificate);
    return bound;
}

static struct prover *started(const struct instance *instance, int threads) {
    struct error error;
    struct prover *const prover = prover_start(instance, KERNEL_AUTO, threads, &error);
    assert_non_null(prover);
    return prover;
}

static int64_t proved_optimum(const struct instance *instance, int threads) {
    struct prover *const prover = started(instance, threads);
    (void)prover_wait(prover, 250);
    const struct proof_state state = prover_stop(prover);
    assert_int_equal(state.lower_bound, state.makespan);
    assert_int_equal(certified_bound(prover, instance, state.makespan, MOST_TREE_LETTERS),
                     state.makespan);
    prover_free(prover);
    return state.makespan;
}

static void it_proves_what_brute_force_finds(void **state) {
    (void)state;
    struct random random = {1};
    for (int turn = 0; turn < 1000; turn++) {
        const int jobs = turn % 67 ? 1 + random_below(&random, 6) : 8;
        struct instance instance =
            instance_of_kind(&random, turn, jobs, 1 + random_below(&random, 12));
        assert_int_equal(proved_optimum(&instance, 1 + turn / 10 % 3),
                         optimum_by_brute_force(&instance));
        instance_free(&instance);
    }
}

/* The checker vouches for these, which take many passes and splits. */
static void threads_agree_beyond_brute_force(void **state) {
    (void)state;
    struct random random = {2};
    for (int turn = 0; turn < 2 * INSTANCE_KINDS; turn++) {
        struct instance instance = instance_of_kind(&random, turn, 13, 14);
        assert_int_equal(proved_optimum(&instance, 4), proved_optimum(&instance, 1));
        instance_free(&instance);
    }
}

static void many_identical_jobs_are_no_trouble(void **state) {
    (void)state;
    struct random random = {3};
    struct instance instance = instance_of_kind(&random, 8, 300, 6);
    assert_true(proved_optimum(&instance, 2) >= lower_bound(&instance));
    instance_free(&instance);
}

/* On two machines Johnson's bound is the optimum, and the path to it is as deep as can be. */
static void the_most_jobs_with_the_longest_times(void **state) {
    (void)state;
    struct random random = {4};
    struct instance instance = instance_of_kind(&random, 2, MAX_JOBS, 2);
    assert_int_equal(proved_optimum(&instance, 1), lower_bound(&instance));
    instance_free(&instance);
}

static void a_stopped_search_has_a_true_bound_that_rose(void **state) {
    (void)state;
    for (int number = TAILLARD_COUNT + 1; number < BUILTIN_COUNT; number += 30) {
        struct instance instance = builtin_instance(number);
        struct prover *const prover = started(&instance, 2);
        const int64_t first = lower_bound(&instance);
        for (int64_t bound = first; bound < first + 200;) {
            const int64_t next = prover_wait(prover, 0.001).lower_bound;
            assert_true(next >= bound);
            bound = next;
        }
        const struct proof_state last = prover_stop(prover);
        assert_true(last.lower_bound < last.makespan);
        assert_int_equal(certified_bound(prover, &instance, last.makespan, MOST_TREE_LETTERS),
                         last.lower_bound);
        prover_free(prover);
        instance_free(&instance);
    }
}

static void a_tree_too_large_gives_way_to_a_lower_bound(void **state) {
    (void)state;
    struct instance instance = builtin_instance(21);
    struct prover *const prover = started(&instance, 1);
    (void)prover_wait(prover, 250);
    const int64_t optimum = prover_stop(prover).makespan;
    assert_in_range(certified_bound(prover, &instance, optimum, 10), lower_bound(&instance),
                    optimum - 1);
    prover_free(prover);
    instance_free(&instance);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_proves_what_brute_force_finds),
        cmocka_unit_test(threads_agree_beyond_brute_force),
        cmocka_unit_test(many_identical_jobs_are_no_trouble),
        cmocka_unit_test(the_most_jobs_with_the_longest_times),
        cmocka_unit_test(a_stopped_search_has_a_true_bound_that_rose),
        cmocka_unit_test(a_tree_too_large_gives_way_to_a_lower_bound),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
