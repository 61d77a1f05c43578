#include "report/analysis/scores.h"

#include "report/analysis/statistics.h"
#include "support/memory.h"

#include <stdlib.h>

double relative_deviation(int64_t makespan, int64_t reference) {
    return makespan == reference ? 0 : 100 * (double)(makespan - reference) / (double)reference;
}

static bool same_problem(const struct run *a, const struct run *b) {
    return a->t_factor == b->t_factor && a->instance_index == b->instance_index;
}

/* Puts the runs of the listed algorithms in their places, and counts them. */
static size_t place_block(const struct run *first, const struct run *end, const size_t *algorithms,
                          size_t count, const struct run **places) {
    size_t placed = 0;
    for (const struct run *run = first; run < end; run++) {
        size_t place = algorithms ? 0 : run->algorithm_index;
        while (algorithms && place < count && algorithms[place] != run->algorithm_index)
            place++;
        if (place < count) {
            places[place] = run;
            placed++;
        }
    }
    return placed;
}

static void find_blocks(struct scores *scores, const struct runs *runs, const size_t *algorithms) {
    const size_t count = scores->algorithm_count;
    const struct run *const last = runs->items + runs->count;
    scores->block_runs = allocate(runs->count + count, sizeof(const struct run *));
    scores->problems = allocate(runs->count / count + 1, sizeof *scores->problems);
    struct problem *problem = NULL;
    for (const struct run *first = runs->items, *end = first; first < last; first = end) {
        while (end < last && same_problem(first, end) && first->replication == end->replication)
            end++;
        const struct run **places = scores->block_runs + scores->blocks * count;
        const size_t placed = place_block(first, end, algorithms, count, places);
        if (placed < count) {
            scores->incomplete_blocks += placed > 0;
            continue;
        }
        if (!problem || !same_problem(problem->runs[0], first)) {
            problem = &scores->problems[scores->problem_count++];
            *problem = (struct problem){first->t_factor, first->instance_index, .runs = places};
        }
        problem->blocks++;
        scores->blocks++;
    }
}

int64_t best_in_block(const struct run *const *block, size_t count) {
    int64_t best = INT64_MAX;
    for (size_t at = 0; at < count; at++)
        best = block[at]->makespan < best ? block[at]->makespan : best;
    return best;
}

static void score_problem(struct problem *problem, size_t count, const int64_t *references) {
    const size_t blocks = problem->blocks;
    int64_t *targets = allocate(blocks, sizeof *targets);
    double *deviations = allocate(blocks, sizeof *deviations);
    for (size_t block = 0; block < blocks; block++)
        targets[block] = references ? references[problem->instance]
                                    : best_in_block(problem->runs + block * count, count);
    problem->scores = allocate(count, sizeof *problem->scores);
    for (size_t algorithm = 0; algorithm < count; algorithm++) {
        struct score sum = {.best = INT64_MAX};
        for (size_t block = 0; block < blocks; block++) {
            const int64_t makespan = problem->runs[block * count + algorithm]->makespan;
            deviations[block] = relative_deviation(makespan, targets[block]);
            sum.deviation += deviations[block];
            sum.success += makespan == targets[block] ? 100 : 0;
            sum.makespan += (double)makespan;
            sum.best = makespan < sum.best ? makespan : sum.best;
        }
        problem->scores[algorithm] = (struct score){
            .success = sum.success / (double)blocks,
            .deviation = sum.deviation / (double)blocks,
            .spread = standard_deviation(deviations, blocks),
            .makespan = sum.makespan / (double)blocks,
            .best = sum.best,
        };
    }
    free(deviations);
    free(targets);
}

struct scores scores_compute(const struct runs *runs, const size_t *algorithms, size_t count,
                             const int64_t *references) {
    struct scores scores = {.algorithm_count = algorithms ? count : runs->algorithm_count};
    find_blocks(&scores, runs, algorithms);
    scores.budgets = allocate(scores.problem_count, sizeof *scores.budgets);
    for (size_t at = 0; at < scores.problem_count; at++) {
        struct problem *problem = &scores.problems[at];
        score_problem(problem, scores.algorithm_count, references);
        if (at == 0 || problem->t_factor != problem[-1].t_factor)
            scores.budgets[scores.budget_count++] = (struct budget){problem->t_factor, problem, 0};
        scores.budgets[scores.budget_count - 1].problem_count++;
    }
    return scores;
}

void scores_free(struct scores *scores) {
    for (size_t at = 0; at < scores->problem_count; at++)
        free(scores->problems[at].scores);
    free(scores->problems);
    free(scores->budgets);
    free(scores->block_runs);
    *scores = (struct scores){0};
}
