/* A no-idle permutation flow shop instance. Jobs and machines count from 0 inside the program. */
#ifndef NIFS_PROBLEM_INSTANCE_H
#define NIFS_PROBLEM_INSTANCE_H

#include <stddef.h>
#include <stdint.h>

enum { MAX_JOBS = 10000, MAX_MACHINES = 1000, MAX_TIME = 1000000000 };

struct instance {
    int jobs, machines;
    int32_t *times; /* a row of `machines` times per job */
};

/* An instance with all times 0. */
struct instance instance_create(int jobs, int machines);
void instance_free(struct instance *instance);

/* The times of one job, by machine. */
static inline int32_t *instance_job(const struct instance *instance, int job) {
    return instance->times + (ptrdiff_t)job * instance->machines;
}

/* The sum of one job's times. */
int64_t instance_job_total(const struct instance *instance, int job);

/* The sum of all times. */
int64_t instance_total(const struct instance *instance);

#endif
