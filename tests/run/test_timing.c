/* When a run counts as hung, and when its timing is in doubt. */
#include "problem/taillard.h"
#include "run/perform.h"
#include "store/timing.h"
#include "support/memory.h"
#include "testing.h"

#include <math.h>
#include <time.h>
#include <unistd.h>

/* The only clock that this program has: it stands still until a test moves it. */
static time_t now;

int clock_gettime(clockid_t clock_id, struct timespec *tp) {
    (void)clock_id;
    *tp = (struct timespec){.tv_sec = now};
    return 0;
}

static bool stay_silent(void *context, size_t number, struct task_report *report) {
    (void)context, (void)number, (void)report;
    for (;;)
        pause();
    return true;
}

static void suspended_time_is_no_hang(void **state) {
    (void)state;
    struct error error;
    struct task_outcome outcome;
    struct pool *pool = pool_create(1, &error);
    assert_non_null(pool);
    const struct task task = {stay_silent, NULL, 0, {1.5, INFINITY, INFINITY}};
    assert_true(pool_start(pool, task, &error));
    now += (time_t)8 * 3600;
    bool has_ended = pool_wait(pool, &outcome);
    const bool survived = !has_ended;
    now += 1;
    while (!has_ended)
        has_ended = pool_wait(pool, &outcome);
    pool_free(pool);
    assert_true(survived);
    assert_contains(outcome.report.error.message, "no progress for 2.0 s");
}

/* A first sequence is always finished, and on a large instance that may take minutes. */
static void construction_beyond_the_budget_is_no_hang(void **state) {
    (void)state;
    struct instance instance = taillard_generate(40, 5, 12345);
    for (int index = 0; index < algorithm_count(); index++) {
        struct solve_request request = {
            .instance = &instance, .clock = CLOCK_KIND_WORK, .milliseconds = 1e-6, .seed = 1};
        struct error error;
        assert_true(settings_init(&request.settings, algorithm_at(index)->name, &error));
        struct solve_result result = solve(&request);
        const int64_t work = result.work;
        solve_result_free(&result);
        for (request.clock = CLOCK_KIND_WORK; request.clock <= CLOCK_KIND_WALL; request.clock++)
            assert_in_range((uintmax_t)work, 1, (uintmax_t)search_hang_limits(&request, 60).work);
    }
    instance_free(&instance);
}

static void each_reason_for_doubt_is_voiced(void **state) {
    (void)state;
    static const struct {
        struct timed_run second;
        const char *warning;
    } cases[] = {
        {{"Z80", "scalar", "release", "c2", 2, 2}, "different commits (c1 and c2)"},
        {{"Z80", "scalar", "debugoptimized", "c1", 2, 3}, NULL},
        {{NULL, NULL, NULL, "c1", NAN, NAN}, NULL},
        {{"Z80", "scalar", "release", "c1", 0, 0.01}, NULL}, /* stopped at once, with a proof */
        {{"6502", "scalar", "release", "c1", 2, 2}, "different processors (Z80 and 6502)"},
        {{"Z80", "avx2", "release", "c1", 2, 2}, "different kernels (scalar and avx2)"},
        {{"Z80", "scalar", "release, sanitized", "c1", 2, 2}, "sanitized build made 1 of the 2"},
        {{"Z80", "scalar", "release", "c1", 2, 4}, "far above CPU time in 1 of the 2"},
    };
    for (size_t at = 0; at < COUNT_OF(cases); at++) {
        struct timing_tally tally = {0};
        struct words warnings = {0};
        timing_add(&tally, (struct timed_run){"Z80", "scalar", "release", "c1", 2, 2});
        timing_add(&tally, cases[at].second);
        timing_warnings(&tally, &warnings);
        assert_int_equal(warnings.count, cases[at].warning != NULL);
        if (cases[at].warning)
            assert_contains(warnings.items[0], cases[at].warning);
        words_free(&warnings);
        timing_free(&tally);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(suspended_time_is_no_hang),
        cmocka_unit_test(construction_beyond_the_budget_is_no_hang),
        cmocka_unit_test(each_reason_for_doubt_is_voiced),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
