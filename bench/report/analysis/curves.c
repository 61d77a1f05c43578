#include "report/analysis/curves.h"

#include "support/memory.h"

#include <math.h>
#include <stdlib.h>

enum { PROFILE_POINTS = 241 };

void curves_free(struct curves *curves) {
    free(curves->x);
    free(curves->y);
}

static struct curves curves_create(size_t points, size_t lines) {
    return (struct curves){points, allocate(points, sizeof(double)),
                           allocate(points * lines, sizeof(double))};
}

/* A run of the chosen T with its share of its algorithm's mean, in which the instance is the unit.
 */
struct weighted_run {
    const struct run *run;
    double weight;
    int64_t reference;
};

static struct weighted_run *weigh_runs(const struct analysis *analysis, const struct view *view,
                                       size_t *count) {
    const struct budget *budget = &view->scores.budgets[analysis->focus];
    const size_t algorithms = analysis->algorithm_count;
    struct weighted_run *items =
        allocate(view->groups[analysis->focus].blocks * algorithms, sizeof *items);
    *count = 0;
    for (size_t index = 0; index < budget->problem_count; index++) {
        const struct problem *problem = &budget->problems[index];
        const double weight = 1 / (double)(problem->blocks * budget->problem_count);
        for (size_t block = 0; block < problem->blocks; block++) {
            const struct run **runs = problem->runs + block * algorithms;
            const int64_t reference = view->reference == REFERENCE_BLOCK
                                          ? best_in_block(runs, algorithms)
                                          : analysis->fixed_references[problem->instance];
            for (size_t at = 0; at < algorithms; at++)
                items[(*count)++] = (struct weighted_run){runs[at], weight, reference};
        }
    }
    return items;
}

/* The mean deviation of each algorithm at one point; NaN if a run has no schedule there. */
static void average_point(const struct weighted_run *items, size_t count, size_t point,
                          double *means) {
    for (const struct weighted_run *item = items; item < items + count; item++) {
        const int64_t *curve = item->run->curve;
        const bool known = item->run->traced && curve[point] != NO_SCHEDULE_YET;
        means[item->run->algorithm_index] +=
            known ? item->weight * relative_deviation(curve[point], item->reference) : NAN;
    }
}

struct curves convergence_curves(const struct analysis *analysis) {
    const size_t algorithms = analysis->algorithm_count;
    size_t count, start = CURVE_POINTS;
    struct weighted_run *items = weigh_runs(analysis, &analysis->fixed, &count);
    double *means = allocate(CURVE_POINTS * algorithms, sizeof *means);
    for (size_t point = CURVE_POINTS; point-- > 0;) {
        average_point(items, count, point, means + point * algorithms);
        for (size_t at = 0; at < algorithms; at++)
            start = isnan(means[point * algorithms + at]) ? start : point;
    }
    struct curves curves = curves_create(CURVE_POINTS - start, algorithms);
    for (size_t point = 0; point < curves.points; point++) {
        curves.x[point] = CURVE_THOUSANDTHS[start + point] / 10.0;
        for (size_t at = 0; at < algorithms; at++)
            curves.y[at * curves.points + point] = means[(start + point) * algorithms + at];
    }
    free(means);
    free(items);
    return curves;
}

struct curves profile_curves(const struct analysis *analysis) {
    size_t count;
    struct weighted_run *items = weigh_runs(analysis, &analysis->chosen, &count);
    double least = INFINITY, most = 0;
    for (const struct weighted_run *item = items; item < items + count; item++) {
        const double deviation = relative_deviation(item->run->makespan, item->reference);
        least = deviation > 0 ? fmin(least, deviation) : least;
        most = fmax(most, deviation);
    }
    const double low = most > 0 ? ceil(log10(least)) - 1 : -2;
    const double high = most > 0 ? floor(log10(most)) + 1 : 0;
    struct curves curves = curves_create(PROFILE_POINTS, analysis->algorithm_count);
    for (size_t point = 0; point < PROFILE_POINTS; point++) {
        curves.x[point] = pow(10, low + (high - low) * (double)point / (PROFILE_POINTS - 1));
        for (const struct weighted_run *item = items; item < items + count; item++)
            if (relative_deviation(item->run->makespan, item->reference) <= curves.x[point])
                curves.y[item->run->algorithm_index * PROFILE_POINTS + point] += 100 * item->weight;
    }
    free(items);
    return curves;
}
