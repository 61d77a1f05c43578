#ifndef NIFS_PROBLEM_LOWER_BOUND_H
#define NIFS_PROBLEM_LOWER_BOUND_H

#include "problem/instance.h"

/* No sequence has a lower makespan: each pair of machines is solved alone by Johnson's rule. */
int64_t lower_bound(const struct instance *instance);

#endif
