#include "report/analysis/summary.h"

#include "search/budget.h"
#include "support/memory.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>

static struct comparison compare(const struct problem *problems, size_t count, size_t algorithm,
                                 size_t baseline) {
    struct comparison comparison = {0};
    double *differences = allocate(count, sizeof *differences);
    for (size_t at = 0; at < count; at++) {
        const struct score *scores = problems[at].scores;
        differences[at] = round_for_ties(scores[algorithm].deviation - scores[baseline].deviation);
        comparison.wins += differences[at] < 0;
        comparison.ties += differences[at] == 0;
        comparison.losses += differences[at] > 0;
    }
    comparison.difference = estimate_mean(differences, count);
    comparison.test = wilcoxon_test(differences, count);
    free(differences);
    return comparison;
}

static double budget_seconds(const struct run *run) {
    if (run->jobs < 0 || run->machines < 0 || run->jobs > INT_MAX || run->machines > INT_MAX)
        return NAN;
    return budget_milliseconds((int)run->jobs, (int)run->machines, run->t_factor, run->scale) / 1e3;
}

static struct summary summarise(const struct problem *problems, size_t count,
                                size_t algorithm_count, size_t algorithm) {
    struct summary summary = {0};
    double *successes = allocate(count, sizeof *successes);
    double *deviations = allocate(count, sizeof *deviations);
    double budget = 0;
    for (size_t at = 0; at < count; at++) {
        successes[at] = problems[at].scores[algorithm].success;
        deviations[at] = problems[at].scores[algorithm].deviation;
        for (size_t block = 0; block < problems[at].blocks; block++) {
            const struct run *run = problems[at].runs[block * algorithm_count + algorithm];
            summary.cpu_seconds += run->cpu_seconds;
            budget += budget_seconds(run);
        }
    }
    summary.budget_share = budget > 0 ? summary.cpu_seconds / budget : NAN;
    summary.success = estimate_mean(successes, count);
    summary.deviation = estimate_mean(deviations, count);
    free(successes);
    free(deviations);
    return summary;
}

static void rank(struct group *group, const struct problem *problems, size_t algorithm_count) {
    double *values = allocate(group->instances * algorithm_count, sizeof *values);
    double *mean_ranks = allocate(algorithm_count, sizeof *mean_ranks);
    for (size_t at = 0; at < group->instances; at++)
        for (size_t algorithm = 0; algorithm < algorithm_count; algorithm++)
            values[at * algorithm_count + algorithm] =
                round_for_ties(problems[at].scores[algorithm].deviation);
    group->friedman = friedman_test(values, group->instances, algorithm_count, mean_ranks);
    for (size_t algorithm = 0; algorithm < algorithm_count; algorithm++)
        group->summaries[algorithm].mean_rank = mean_ranks[algorithm];
    free(mean_ranks);
    free(values);
}

struct group group_summarise(const struct problem *problems, size_t count, size_t algorithm_count,
                             size_t baseline) {
    struct group group = {.instances = count};
    if (count == 0)
        return group;
    group.t_factor = problems[0].t_factor;
    for (size_t at = 0; at < count; at++)
        group.blocks += problems[at].blocks;
    group.summaries = allocate(algorithm_count, sizeof *group.summaries);
    for (size_t algorithm = 0; algorithm < algorithm_count; algorithm++) {
        group.summaries[algorithm] = summarise(problems, count, algorithm_count, algorithm);
        if (algorithm != baseline)
            group.summaries[algorithm].comparison = compare(problems, count, algorithm, baseline);
    }
    rank(&group, problems, algorithm_count);
    return group;
}

static enum finding judge(const struct comparison *comparison) {
    if (comparison->holm_p >= SIGNIFICANCE_LEVEL)
        return FINDING_NONE;
    if (comparison->test.direction < 0 && comparison->difference.mean < 0)
        return FINDING_BETTER;
    if (comparison->test.direction > 0 && comparison->difference.mean > 0)
        return FINDING_WORSE;
    return FINDING_MIXED;
}

void groups_adjust(struct group *groups, size_t count, size_t algorithm_count, size_t baseline) {
    struct comparison **family = allocate(count * algorithm_count, sizeof(struct comparison *));
    size_t size = 0;
    for (size_t at = 0; at < count; at++)
        for (size_t algorithm = 0; groups[at].summaries && algorithm < algorithm_count; algorithm++)
            if (algorithm != baseline)
                family[size++] = &groups[at].summaries[algorithm].comparison;
    double *p = allocate(size, sizeof *p);
    for (size_t at = 0; at < size; at++)
        p[at] = family[at]->test.p;
    holm_adjust(p, size);
    for (size_t at = 0; at < size; at++) {
        family[at]->holm_p = p[at];
        family[at]->finding = judge(family[at]);
    }
    free(p);
    free(family);
}

void groups_free(struct group *groups, size_t count) {
    for (size_t at = 0; groups && at < count; at++)
        free(groups[at].summaries);
    free(groups);
}
