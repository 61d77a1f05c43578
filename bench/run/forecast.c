#include "run/forecast.h"

#include "support/memory.h"

#include <math.h>
#include <stdlib.h>

/* Stands until a probe or a run says better. */
#define GUESSED_CELLS_PER_SECOND 1e9

static struct pace first_pace(const struct manifest *manifest,
                              const struct manifest_instance *instance,
                              const struct competitor *competitor) {
    struct settings settings;
    struct error unknown;
    struct pace pace = {instance->jobs, instance->machines, competitor, .guess = 1e-3};
    pace.ignores_budget = competitor->method &&
                          settings_init(&settings, competitor->method, &unknown) &&
                          settings.algorithm->ignores_budget;
    if (pace.ignores_budget)
        pace.guess = (double)pace.jobs * pace.jobs * pace.machines / GUESSED_CELLS_PER_SECOND;
    else if (manifest->clock == CLOCK_KIND_WORK)
        pace.guess = CELLS_PER_MILLISECOND / GUESSED_CELLS_PER_SECOND;
    return pace;
}

struct forecast forecast_create(const struct plan *plan) {
    const struct manifest *manifest = plan->manifest;
    struct forecast forecast = {.plan = plan};
    forecast.size_of_instance = allocate(manifest->instance_count, sizeof(size_t));
    struct names sizes = {0};
    size_t capacity = 0;
    for (size_t index = 0; index < manifest->instance_count; index++) {
        const struct manifest_instance *instance = &manifest->instances[index];
        char *size = string_format("%dx%d", instance->jobs, instance->machines);
        const bool is_new = names_add(&sizes, size, names_count(&sizes));
        names_find(&sizes, size, &forecast.size_of_instance[index]);
        free(size);
        for (size_t at = 0; is_new && at < manifest->competitor_count; at++) {
            forecast.paces =
                grow(forecast.paces, forecast.pace_count, &capacity, sizeof *forecast.paces);
            forecast.paces[forecast.pace_count++] =
                first_pace(manifest, instance, &manifest->competitors[at]);
        }
    }
    names_free(&sizes);
    return forecast;
}

void forecast_free(struct forecast *forecast) {
    free(forecast->size_of_instance);
    free(forecast->paces);
    *forecast = (struct forecast){0};
}

static struct pace *pace_of(const struct forecast *forecast, size_t number, double *amount) {
    const struct planned_run run = plan_run(forecast->plan, number);
    const size_t competitors = forecast->plan->manifest->competitor_count;
    struct pace *pace =
        &forecast->paces[forecast->size_of_instance[run.instance] * competitors + run.competitor];
    *amount = pace->ignores_budget ? 1 : run.milliseconds;
    return pace;
}

void forecast_expect_missing(struct forecast *forecast) {
    for (size_t run = 0; run < forecast->plan->count; run++) {
        if (forecast->plan->states[run] != RUN_MISSING)
            continue;
        double amount = 0;
        struct pace *pace = pace_of(forecast, run, &amount);
        pace->pending += amount;
        forecast->pending_runs++;
    }
}

void forecast_settle(struct forecast *forecast, size_t run) {
    double amount = 0;
    struct pace *pace = pace_of(forecast, run, &amount);
    pace->pending = fmax(0, pace->pending - amount);
    forecast->pending_runs--;
}

void forecast_learn(struct forecast *forecast, size_t run, double seconds) {
    double amount = 0;
    struct pace *pace = pace_of(forecast, run, &amount);
    pace->measured += amount;
    pace->measured_seconds += seconds;
}

void forecast_learn_overhead(struct forecast *forecast, double seconds) {
    forecast->overhead_runs++;
    forecast->overhead_seconds += fmax(0, seconds);
}

static double seconds_per_amount(const struct pace *pace, double correction) {
    return pace->measured > 0 ? pace->measured_seconds / pace->measured : pace->guess * correction;
}

double forecast_total(const struct forecast *forecast) {
    /* Both start at one second, so that the first tiny runs do not swing the whole forecast. */
    double foretold = 1;
    double taken = 1;
    for (size_t index = 0; index < forecast->pace_count; index++) {
        foretold += forecast->paces[index].measured * forecast->paces[index].guess;
        taken += forecast->paces[index].measured_seconds;
    }
    double total = forecast->overhead_seconds / fmax(1, (double)forecast->overhead_runs) *
                   (double)forecast->pending_runs;
    for (size_t index = 0; index < forecast->pace_count; index++)
        total += forecast->paces[index].pending *
                 seconds_per_amount(&forecast->paces[index], taken / foretold);
    return total;
}

double forecast_run(const struct forecast *forecast, size_t run) {
    double amount = 0;
    const struct pace *pace = pace_of(forecast, run, &amount);
    return amount * seconds_per_amount(pace, 1);
}

double forecast_elapsed(const struct forecast *forecast, int cores) {
    double elapsed = forecast_total(forecast) / cores;
    for (size_t run = 0; run < forecast->plan->count; run++)
        if (forecast->plan->states[run] == RUN_MISSING)
            elapsed = fmax(elapsed, forecast_run(forecast, run));
    return elapsed;
}
