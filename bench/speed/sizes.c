#include "speed/sizes.h"

#include "problem/taillard.h"
#include "search/solve.h"
#include "speed/baseline.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { SIZES = 12, PER_SIZE = 10 };
enum { IG_LS, HE_NIFS, ALGORITHMS };

static const double BASELINE_SECONDS = 0.3;

/* Rates per CPU second, for one size or as a geometric mean. */
struct rate {
    double iterations, cells;
};

struct row {
    struct rate ours[KERNEL_KINDS][ALGORITHMS], baseline;
};

static struct rate rate_of(struct effort effort) {
    if (effort.seconds == 0)
        return (struct rate){0, 0};
    return (struct rate){effort.iterations / effort.seconds, effort.cells / effort.seconds};
}

/* One algorithm on one instance, each kernel in turn. The scalar kernel takes as long on one
 * instance of a size as on the next, and most of the time, so it runs on the first alone. */
static bool take_turns(const struct speed_plan *plan, int number, int algorithm,
                       struct effort efforts[KERNEL_KINDS][ALGORITHMS], struct error *error) {
    struct solve_request request = {.seed = 1};
    if (!settings_init(&request.settings, algorithm == IG_LS ? "ig_ls" : "he_nifs", error))
        return false;
    struct instance instance = taillard_instance(number);
    request.instance = &instance;
    request.milliseconds = budget_milliseconds(instance.jobs, instance.machines, plan->t_factor, 1);
    const bool with_scalar = number % PER_SIZE == 1 || kernel_resolve(KERNEL_AUTO) == KERNEL_SCALAR;
    struct solve_result first = {0};
    bool agree = true;
    for (int kind = with_scalar ? KERNEL_SCALAR : KERNEL_VEC128; kind < KERNEL_KINDS; kind++) {
        request.kernel = (enum kernel_kind)kind;
        if (!kernel_available(request.kernel))
            continue;
        struct solve_result result = solve(&request);
        efforts[kind][algorithm].iterations += (double)result.iterations;
        efforts[kind][algorithm].cells += (double)result.work;
        efforts[kind][algorithm].seconds += result.cpu_seconds;
        if (!first.sequence) {
            first = result;
            continue;
        }
        agree = agree && result.work == first.work &&
                memcmp(result.sequence, first.sequence, (size_t)instance.jobs * sizeof(int)) == 0;
        solve_result_free(&result);
    }
    solve_result_free(&first);
    instance_free(&instance);
    return agree || FAIL(error, "the kernels disagree on ta%03d", number);
}

static bool measure_size(const struct speed_plan *plan, int size, struct row *row,
                         struct error *error) {
    struct effort efforts[KERNEL_KINDS][ALGORITHMS] = {0}, baseline = {0};
    for (int number = size * PER_SIZE + 1; number <= size * PER_SIZE + plan->instances; number++)
        if (!take_turns(plan, number, IG_LS, efforts, error) ||
            !baseline_run(plan->baseline, number, BASELINE_SECONDS, &baseline, error) ||
            !take_turns(plan, number, HE_NIFS, efforts, error))
            return false;
    for (int kind = 0; kind < KERNEL_KINDS; kind++)
        for (int algorithm = 0; algorithm < ALGORITHMS; algorithm++)
            row->ours[kind][algorithm] = rate_of(efforts[kind][algorithm]);
    row->baseline = rate_of(baseline);
    return true;
}

static void print_heading(void) {
    printf("\nPer CPU second. G cells are 10^9 cells.\n\n"
           "| Size   | Kernel   | IG_LS iterations | G cells | x scalar | HE-NIFS children | G "
           "cells | x scalar | IG_LS x baseline | HE-NIFS x baseline |\n"
           "| ------ | -------- | ---------------: | ------: | -------: | ---------------: | "
           "------: | -------: | ---------------: | -----------------: |\n");
}

/* Against the baseline, IG_LS is measured in iterations and HE-NIFS in cells. */
static void print_row(const char *size, const struct row *row) {
    const struct rate baseline = row->baseline;
    printf("| %-6s | baseline | %16.0f | %7.2f | %8s | %16s | %7s | %8s | %16s | %18s |\n", size,
           baseline.iterations, baseline.cells / 1e9, "", "", "", "", "", "");
    for (int kind = KERNEL_SCALAR; kind < KERNEL_KINDS; kind++) {
        const struct rate *rates = row->ours[kind];
        if (!kernel_available((enum kernel_kind)kind))
            continue;
        printf("| %-6s | %-8s |", size, kernel_name((enum kernel_kind)kind));
        for (int k = 0; k < ALGORITHMS; k++)
            printf(" %16.0f | %7.2f | %8.1f |", rates[k].iterations, rates[k].cells / 1e9,
                   rates[k].cells / row->ours[KERNEL_SCALAR][k].cells);
        printf(" %16.1f | %18.1f |\n", rates[IG_LS].iterations / baseline.iterations,
               rates[HE_NIFS].cells / baseline.cells);
    }
}

/* Takes one size into a geometric mean. */
static void blend(struct rate *mean, struct rate rate, int size) {
    const double share = 1.0 / (size + 1);
    mean->iterations = pow(mean->iterations, 1 - share) * pow(rate.iterations, share);
    mean->cells = pow(mean->cells, 1 - share) * pow(rate.cells, share);
}

bool measure_sizes(const struct speed_plan *plan, struct error *error) {
    struct row mean = {0};
    print_heading();
    for (int size = 0; size < SIZES; size++) {
        struct row row;
        if (!measure_size(plan, size, &row, error))
            return false;
        struct instance instance = taillard_instance(size * PER_SIZE + 1);
        char name[32];
        (void)snprintf(name, sizeof name, "%dx%d", instance.jobs, instance.machines);
        instance_free(&instance);
        print_row(name, &row);
        for (int kind = 0; kind < KERNEL_KINDS; kind++)
            for (int algorithm = 0; algorithm < ALGORITHMS; algorithm++)
                blend(&mean.ours[kind][algorithm], row.ours[kind][algorithm], size);
        blend(&mean.baseline, row.baseline, size);
    }
    print_row("mean", &mean);
    printf("\nThe mean is geometric. T = %g on the work clock; instances of each size: %d.\n",
           plan->t_factor, plan->instances);
    return true;
}
