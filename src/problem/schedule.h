/* The plain simulation that checks every result. It shares no code with the kernels. */
#ifndef NIFS_PROBLEM_SCHEDULE_H
#define NIFS_PROBLEM_SCHEDULE_H

#include "problem/instance.h"
#include "support/error.h"

/* Whether the sequence holds every job of the instance exactly once; if not, why. */
bool sequence_check(const struct instance *instance, const int *sequence, int length,
                    struct error *error);

/* The makespan of `length` jobs, all or some. Unless NULL, `starts` gets each machine's start. */
int64_t schedule_simulate(const struct instance *instance, const int *sequence, int length,
                          int64_t *starts);

#endif
