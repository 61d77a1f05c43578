#include "problem/schedule.h"

#include "support/memory.h"

#include <stdlib.h>

static bool jobs_are_distinct(int jobs, const int *sequence, int length, bool *seen,
                              struct error *error) {
    for (int position = 0; position < length; position++) {
        const int job = sequence[position];
        if (job < 0 || job >= jobs)
            return FAIL(error, "job %lld at position %d does not exist: the jobs are 1 to %d",
                        (long long)job + 1, position + 1, jobs);
        if (seen[job])
            return FAIL(error, "job %d appears a second time at position %d", job + 1,
                        position + 1);
        seen[job] = true;
    }
    return true;
}

bool sequence_check(const struct instance *instance, const int *sequence, int length,
                    struct error *error) {
    bool *const seen = allocate((size_t)instance->jobs, sizeof *seen);
    bool valid = jobs_are_distinct(instance->jobs, sequence, length, seen, error);
    for (int job = 0; valid && job < instance->jobs; job++)
        if (!seen[job])
            valid = FAIL(error, "job %d is missing: the sequence has %d of the %d jobs", job + 1,
                         length, instance->jobs);
    free(seen);
    return valid;
}

/* Runs one machine. `ready` holds when each job arrives, and then when it leaves. */
static void run_machine(const struct instance *instance, int machine, const int *sequence,
                        int length, int64_t *ready) {
    /* Taking each job as soon as possible gives the earliest time at which the machine can end. */
    int64_t now = 0;
    for (int position = 0; position < length; position++) {
        if (now < ready[position])
            now = ready[position];
        now += instance_job(instance, sequence[position])[machine];
    }
    /* Pushing every job up against the next closes the gaps and leaves that end where it is. */
    for (int position = length - 1; position >= 0; position--) {
        ready[position] = now;
        now -= instance_job(instance, sequence[position])[machine];
    }
}

int64_t schedule_simulate(const struct instance *instance, const int *sequence, int length,
                          int64_t *starts) {
    int64_t *const ready = allocate((size_t)length, sizeof *ready);
    for (int machine = 0; machine < instance->machines; machine++) {
        run_machine(instance, machine, sequence, length, ready);
        if (starts)
            starts[machine] =
                length > 0 ? ready[0] - instance_job(instance, sequence[0])[machine] : 0;
    }
    const int64_t makespan = length > 0 ? ready[length - 1] : 0;
    free(ready);
    return makespan;
}
