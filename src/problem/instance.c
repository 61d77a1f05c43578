#include "problem/instance.h"

#include "support/memory.h"

#include <stdlib.h>

struct instance instance_create(int jobs, int machines) {
    return (struct instance){jobs, machines,
                             allocate((size_t)jobs * (size_t)machines, sizeof(int32_t))};
}

void instance_free(struct instance *instance) {
    free(instance->times);
    *instance = (struct instance){0};
}

int64_t instance_job_total(const struct instance *instance, int job) {
    int64_t total = 0;
    for (int machine = 0; machine < instance->machines; machine++)
        total += instance_job(instance, job)[machine];
    return total;
}

int64_t instance_total(const struct instance *instance) {
    int64_t total = 0;
    for (int job = 0; job < instance->jobs; job++)
        total += instance_job_total(instance, job);
    return total;
}
