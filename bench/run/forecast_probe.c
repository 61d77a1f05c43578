/* Probes: searches of a few hundredths of a second that measure this machine's pace. They run in
 * workers, since an algorithm under development may crash or hang. */
#include "problem/taillard.h"
#include "run/forecast.h"
#include "run/interrupt.h"
#include "run/pool.h"
#include "support/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define PROBE_MILLISECONDS 50.0
#define LONGEST_PROBE_SECONDS 1.0
#define ALL_PROBES_SECONDS 2.0
#define SHORTEST_PLAN_SECONDS 20.0

struct probing {
    struct forecast *forecast;
    enum kernel_kind kernel;
};

static bool probe(void *context, size_t number, struct task_report *report) {
    const struct probing *probing = context;
    const struct pace *pace = &probing->forecast->paces[number];
    struct instance instance = taillard_generate(pace->jobs, pace->machines, 12345);
    struct solve_request request = {.instance = &instance,
                                    .clock = CLOCK_KIND_CPU,
                                    .milliseconds = PROBE_MILLISECONDS,
                                    .seed = 1,
                                    .kernel = probing->kernel};
    const bool ok = competitor_settings(pace->competitor, &request.settings, &report->error);
    if (ok) {
        struct solve_result result = solve(&request);
        report->seconds = result.cpu_seconds;
        report->amount = pace->ignores_budget ? 1 : (double)result.work / CELLS_PER_MILLISECOND;
        solve_result_free(&result);
    }
    instance_free(&instance);
    return ok && report->amount > 0;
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

void forecast_probe(struct forecast *forecast, enum kernel_kind kernel, int workers) {
    struct error ignored;
    struct pool *pool =
        forecast_total(forecast) < SHORTEST_PLAN_SECONDS ? NULL : pool_create(workers, &ignored);
    if (!pool)
        return;
    struct probing probing = {forecast, kernel};
    bool *started = allocate(forecast->pace_count, sizeof *started);
    bool *known = allocate(forecast->pace_count, sizeof *known);
    const double deadline = seconds_now() + ALL_PROBES_SECONDS;
    while (!interrupt_signal()) {
        const size_t next = pool_has_room(pool) && seconds_now() < deadline
                                ? next_to_probe(forecast, started)
                                : forecast->pace_count;
        const struct task task = {
            probe, &probing, next, {LONGEST_PROBE_SECONDS, INFINITY, INFINITY}};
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
