/* Probes: short searches that measure this machine's pace. They run in
 * workers, since an algorithm under development may crash or hang. */
#include "problem/taillard.h"
#include "run/forecast.h"
#include "run/interrupt.h"
#include "run/pool.h"
#include "support/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Each probe gets a small share of the runs that it speaks for, within these limits. */
#define PROBE_SHARE 0.0005
#define SHORTEST_PROBE_SECONDS 0.05
#define LONGEST_PROBE_SECONDS 1.0
#define ALL_PROBES_SECONDS 4.0
#define SHORTEST_PLAN_SECONDS 20.0

struct probing {
    struct forecast *forecast;
    enum kernel_kind kernel;
    double share;
};

static double probe_seconds(const struct probing *probing, size_t number) {
    const struct pace *pace = &probing->forecast->paces[number];
    return fmax(SHORTEST_PROBE_SECONDS,
                fmin(LONGEST_PROBE_SECONDS, probing->share * pace->pending * pace->guess));
}

/* A search starts slowly, which is lost in long runs: their probes count the second half only. */
static void measure(const struct solve_result *result, double seconds, struct task_report *report) {
    const bool is_long = seconds > 2 * SHORTEST_PROBE_SECONDS && result->ticks.count >= 50;
    const int64_t skipped = is_long ? result->ticks.work[49] : 0;
    report->seconds = result->cpu_seconds / (is_long ? 2 : 1);
    report->amount = (double)(result->work - skipped) / CELLS_PER_MILLISECOND;
}

static bool probe(void *context, size_t number, struct task_report *report) {
    const struct probing *probing = context;
    const struct pace *pace = &probing->forecast->paces[number];
    const double seconds = probe_seconds(probing, number);
    struct instance instance = taillard_generate(pace->jobs, pace->machines, 12345);
    struct solve_request request = {.instance = &instance,
                                    .clock = CLOCK_KIND_WALL, /* ends in time under any load */
                                    .milliseconds = 1000 * seconds,
                                    .seed = 1,
                                    .kernel = probing->kernel};
    if (competitor_settings(pace->competitor, &request.settings, &report->error)) {
        struct solve_result result = solve(&request);
        if (pace->ignores_budget)
            *report = (struct task_report){.seconds = result.cpu_seconds, .amount = 1};
        else
            measure(&result, seconds, report);
        solve_result_free(&result);
    }
    instance_free(&instance);
    return report->amount > 0 && report->seconds > 0;
}

static bool needs_probe(const struct forecast *forecast, const struct pace *pace) {
    return pace->pending > 0 && pace->measured == 0 && pace->competitor->method &&
           (pace->ignores_budget || forecast->plan->manifest->clock == CLOCK_KIND_WORK);
}

/* The pace to probe next, or pace_count: the one whose guess weighs most in the forecast. */
static size_t next_to_probe(const struct forecast *forecast, const bool *started) {
    size_t best = forecast->pace_count;
    double most = 0;
    for (size_t index = 0; index < forecast->pace_count; index++) {
        const struct pace *pace = &forecast->paces[index];
        if (!started[index] && needs_probe(forecast, pace) && pace->pending * pace->guess > most) {
            most = pace->pending * pace->guess;
            best = index;
        }
    }
    return best;
}

/* The pace of one setting is the best guess for the others of its method, until their own probe. */
static void take_result(struct forecast *forecast, bool *known,
                        const struct task_outcome *outcome) {
    const size_t competitors = forecast->plan->manifest->competitor_count;
    const size_t probed = outcome->task.number;
    const size_t first = probed - probed % competitors;
    for (size_t index = first; index < first + competitors; index++) {
        const char *method = forecast->paces[index].competitor->method;
        if (!known[index] && method &&
            strcmp(method, forecast->paces[probed].competitor->method) == 0)
            forecast->paces[index].guess = outcome->report.seconds / outcome->report.amount;
    }
    known[probed] = true;
}

static double guessed_total(const struct forecast *forecast) {
    double total = 0;
    for (size_t index = 0; index < forecast->pace_count; index++)
        total += forecast->paces[index].pending * forecast->paces[index].guess;
    return total;
}

void forecast_probe(struct forecast *forecast, enum kernel_kind kernel, int workers) {
    struct error ignored;
    const double total = forecast_total(forecast);
    struct pool *pool = total < SHORTEST_PLAN_SECONDS ? NULL : pool_create(workers, &ignored);
    if (!pool)
        return;
    struct probing probing = {forecast, kernel,
                              fmin(PROBE_SHARE, ALL_PROBES_SECONDS / guessed_total(forecast))};
    bool *started = allocate(forecast->pace_count, sizeof *started);
    bool *known = allocate(forecast->pace_count, sizeof *known);
    const double deadline = seconds_now() + fmin(2 * ALL_PROBES_SECONDS, total / 20);
    while (!interrupt_signal() && seconds_now() < deadline) {
        const size_t next =
            pool_has_room(pool) ? next_to_probe(forecast, started) : forecast->pace_count;
        const struct task task = {probe, &probing, next, {INFINITY, INFINITY, INFINITY}};
        struct task_outcome outcome;
        if (next < forecast->pace_count && pool_start(pool, task, &ignored))
            started[next] = true;
        else if (pool_busy(pool) == 0)
            break;
        else if (pool_wait(pool, &outcome) && outcome.succeeded)
            take_result(forecast, known, &outcome);
    }
    free(started);
    free(known);
    pool_free(pool);
}
