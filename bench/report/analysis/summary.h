/* Means, intervals and tests over a group of instances at one T. */
#ifndef NIFS_REPORT_ANALYSIS_SUMMARY_H
#define NIFS_REPORT_ANALYSIS_SUMMARY_H

#include "report/analysis/scores.h"
#include "report/analysis/statistics.h"

/* MIXED: the test is significant, but its ranks and the mean point different ways. */
enum finding { FINDING_NONE, FINDING_BETTER, FINDING_WORSE, FINDING_MIXED };

/* An algorithm's deviation less the baseline's, instance by instance. */
struct comparison {
    struct estimate difference;
    size_t wins, ties, losses;
    struct signed_rank_test test;
    double holm_p;
    enum finding finding;
};

struct summary {
    struct estimate success, deviation;
    struct comparison comparison; /* zero for the baseline */
    double mean_rank;
    double cpu_seconds;  /* of all its runs together; NaN unless each one is known */
    double budget_share; /* cpu_seconds over those runs' budgets, or NaN */
};

struct group {
    double t_factor;
    size_t instances, blocks;
    struct summary *summaries; /* one per algorithm; NULL if there are no instances */
    struct friedman_test friedman;
};

/* Summarises `count` problems of one T. Findings wait for groups_adjust(). */
struct group group_summarise(const struct problem *problems, size_t count, size_t algorithm_count,
                             size_t baseline);

/* Applies Holm's correction over all comparisons of these groups, and sets the findings. */
void groups_adjust(struct group *groups, size_t count, size_t algorithm_count, size_t baseline);

void groups_free(struct group *groups, size_t count);

#endif
