#include "speed/hybrid.h"

#include "problem/generator.h"
#include "search/solve.h"
#include "speed/baseline.h"
#include "support/memory.h"

#include <stdio.h>

/* Seeds go up from here, clear of the hard set's. */
enum { FIRST_SEED = 1001 };

static const double SECONDS = 1;

static const struct {
    int jobs, machines;
} SIZES[] = {{20, 5}, {20, 20}, {50, 20}, {50, 60}, {100, 40}, {200, 20}, {300, 60}, {800, 60}};

/* Sums of makespans. */
struct row {
    double hybrid, ig_ends, beam, ig_ls, brief_hybrid;
    int proofs;
};

static double makespan_of(const struct instance *instance, const char *algorithm, double seconds,
                          int *proofs) {
    struct solve_request request = {
        .instance = instance, .clock = CLOCK_KIND_CPU, .milliseconds = 1000 * seconds, .seed = 1};
    struct error unused;
    (void)settings_init(&request.settings, algorithm, &unused);
    struct solve_result result = solve(&request);
    const int64_t makespan = result.makespan;
    if (proofs)
        *proofs += result.proved;
    solve_result_free(&result);
    return (double)makespan;
}

static bool meets_ig_ls(struct recipe recipe) {
    return recipe.distribution == TIMES_UNIFORM && recipe.machines >= 40;
}

static bool add_instance(struct recipe recipe, const char *baseline, struct row *row,
                         struct error *error) {
    struct instance instance = recipe_generate(recipe, NULL);
    row->hybrid += makespan_of(&instance, "hybrid", SECONDS, &row->proofs);
    row->ig_ends += makespan_of(&instance, "ig_ends", SECONDS, NULL);
    if (meets_ig_ls(recipe)) {
        row->ig_ls += makespan_of(&instance, "ig_ls", SECONDS, NULL);
        row->brief_hybrid += makespan_of(&instance, "hybrid", SECONDS / 100, NULL);
    }
    struct exact_answer answer = {0};
    const bool ran = exact_baseline_run(baseline, "beam", &instance, SECONDS, &answer, error);
    row->beam += (double)answer.makespan;
    instance_free(&instance);
    return ran;
}

static void print_excess(double sum, double hybrid) {
    if (sum > 0)
        printf(" %+.3f |", 100 * (sum - hybrid) / hybrid);
    else
        printf(" |");
}

bool measure_hybrid(int instances, const char *baseline, struct error *error) {
    printf("\nMean makespan after %g CPU second, in percent above the hybrid's.\n\n"
           "| Times | Size | Hybrid | Proved | IG_ENDS | Baseline beam | IG_LS | Hybrid, 1/100 of "
           "the time |\n"
           "| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: |\n",
           SECONDS);
    for (size_t at = 0; at < 2 * COUNT_OF(SIZES); at++) {
        const bool uniform = at < COUNT_OF(SIZES);
        struct recipe recipe = {uniform ? TIMES_UNIFORM : TIMES_JOB_CORRELATED,
                                SIZES[at % COUNT_OF(SIZES)].jobs,
                                SIZES[at % COUNT_OF(SIZES)].machines, 0};
        struct row row = {0};
        for (int k = 0; k < instances; k++) {
            const int seed = FIRST_SEED + 10 * (int)at + k;
            recipe.seed = uniform ? seed_scatter(seed) : seed;
            if (!add_instance(recipe, baseline, &row, error))
                return false;
        }
        printf("| %s | %dx%d | %.1f | %d |", uniform ? "uniform" : "job-correlated", recipe.jobs,
               recipe.machines, row.hybrid / instances, row.proofs);
        print_excess(row.ig_ends, row.hybrid);
        print_excess(row.beam, row.hybrid);
        print_excess(row.ig_ls, row.hybrid);
        print_excess(row.brief_hybrid, row.hybrid);
        (void)putchar('\n');
    }
    return true;
}
