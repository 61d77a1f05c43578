#include "experiments.h"
#include "run/forecast.h"
#include "run/progress.h"

#include <math.h>

static void assert_near(double actual, double expected) {
    assert_true(fabs(actual - expected) <= 1e-9 * expected);
}

static void the_papers_protocol_takes_155_cpu_hours(void **state) {
    (void)state;
    struct experiment experiment = experiment_of(
        "{'instances': 'ta001-ta120', 'algorithms': ['ig_ls', 'he_nifs'], 'clock': 'cpu', "
        "'replications': 1}");
    struct plan plan = plan_create(&experiment.manifest);
    struct forecast forecast = forecast_create(&plan);
    forecast_expect_missing(&forecast);
    /* The 120 sizes n * m add up to 219,500, and the five T to 2,550. */
    assert_near(forecast_total(&forecast), 219500.0 * 2550 / 1000);
    assert_near(forecast_elapsed(&forecast, 10), 219500.0 * 2550 / 1000 / 10);
    assert_near(forecast_elapsed(&forecast, 4000), 5000); /* the longest run */
    forecast_free(&forecast);
    plan_free(&plan);
    experiment_free(&experiment);
}

static void each_size_and_algorithm_learns_its_own_pace(void **state) {
    (void)state;
    struct experiment experiment =
        experiment_of("{'instances': ['ta001', 'ta111'], 'algorithms': ['ig_ls', 'neh'], "
                      "'T': [1, 10], 'replications': 1}");
    struct plan plan = plan_create(&experiment.manifest);
    struct forecast forecast = forecast_create(&plan);
    forecast_expect_missing(&forecast);
    const double seconds[] = {2, 0.5, 7, 3};
    for (size_t run = 0; run < COUNT_OF(seconds); run++) {
        forecast_learn(&forecast, run, seconds[run]);
        forecast_learn_overhead(&forecast, 0.25);
        forecast_settle(&forecast, run);
    }
    /* Ten times the budget takes IG_LS ten times as long, and NEH no longer. */
    assert_near(forecast_total(&forecast), 20 + 0.5 + 70 + 3 + 4 * 0.25);
    forecast_free(&forecast);
    plan_free(&plan);
    experiment_free(&experiment);
}

static void a_probe_replaces_the_guess(void **state) {
    (void)state;
    struct experiment experiment = experiment_of("{'instances': 'ta001', 'algorithms': 'ig_ls'}");
    struct plan plan = plan_create(&experiment.manifest);
    struct forecast forecast = forecast_create(&plan);
    forecast_expect_missing(&forecast);
    const double guessed = forecast_total(&forecast);
    /* A busy machine may cut a probe short. */
    for (int attempt = 0; attempt < 20 && forecast_total(&forecast) == guessed; attempt++)
        forecast_probe(&forecast, KERNEL_AUTO, 1);
    assert_true(forecast_total(&forecast) > 0 && forecast_total(&forecast) != guessed);
    forecast_free(&forecast);
    plan_free(&plan);
    experiment_free(&experiment);
}

static void durations_read_well(void **state) {
    (void)state;
    assert_string_equal(duration_text(0.2).text, "1 s");
    assert_string_equal(duration_text(90).text, "90 s");
    assert_string_equal(duration_text(700).text, "12 min");
    assert_string_equal(duration_text(3599).text, "1 h 00 min");
    assert_string_equal(duration_text(11100).text, "3 h 05 min");
    assert_string_equal(duration_text(559725).text, "6.5 days");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_papers_protocol_takes_155_cpu_hours),
        cmocka_unit_test(each_size_and_algorithm_learns_its_own_pace),
        cmocka_unit_test(a_probe_replaces_the_guess),
        cmocka_unit_test(durations_read_well),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
