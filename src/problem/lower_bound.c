#include "problem/lower_bound.h"

#include "support/memory.h"

#include <stdlib.h>

/* A job's times on two neighbouring machines. */
struct two_times {
    int32_t first, second;
};

/* Johnson's rule: the jobs that are shorter on the first machine by rising first time, then the
 * others by falling second time. Every order of equals is optimal, so qsort may choose. */
static int johnson_order(const void *left_item, const void *right_item) {
    const struct two_times *const left = left_item, *const right = right_item;
    const bool left_early = left->first < left->second, right_early = right->first < right->second;
    if (left_early != right_early)
        return left_early ? -1 : 1;
    return left_early ? left->first - right->first : right->second - left->second;
}

/* The least time by which the machine after `machine` must start later than it. */
static int64_t least_delay(const struct instance *instance, int machine, struct two_times *jobs) {
    for (int job = 0; job < instance->jobs; job++) {
        const int32_t *const times = instance_job(instance, job) + machine;
        jobs[job] = (struct two_times){times[0], times[1]};
    }
    qsort(jobs, (size_t)instance->jobs, sizeof *jobs, johnson_order);

    int64_t delay = 0, drift = 0;
    for (int position = 0; position < instance->jobs; position++) {
        if (delay < drift + jobs[position].first)
            delay = drift + jobs[position].first;
        drift += jobs[position].first - jobs[position].second;
    }
    return delay;
}

int64_t lower_bound(const struct instance *instance) {
    struct two_times *const jobs = allocate((size_t)instance->jobs, sizeof *jobs);
    const int last = instance->machines - 1;
    int64_t bound = 0;
    for (int machine = 0; machine < last; machine++)
        bound += least_delay(instance, machine, jobs);
    for (int job = 0; job < instance->jobs; job++)
        bound += instance_job(instance, job)[last];
    free(jobs);
    return bound;
}
