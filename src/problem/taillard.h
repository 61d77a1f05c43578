/* The generator and the 120 instances of Taillard (1993). */
#ifndef NIFS_PROBLEM_TAILLARD_H
#define NIFS_PROBLEM_TAILLARD_H

#include "problem/instance.h"

enum { TAILLARD_COUNT = 120, TAILLARD_MAX_SEED = 2147483646 };

/* Times from 1 to 99 for any size; the seed is from 1 to 2^31 - 2. */
struct instance taillard_generate(int jobs, int machines, int32_t seed);

/* The state in which that call leaves the generator: the seed of an unrelated next instance. */
int32_t taillard_next_seed(int jobs, int machines, int32_t seed);

/* Instance `number`, from 1 to 120. */
struct instance taillard_instance(int number);

/* The seed that Taillard published for it. */
int32_t taillard_seed(int number);

/* 1 to 120 for "ta001" to "ta120", else 0. */
int taillard_number(const char *name);

/* 1 to 120 if this size and seed give one of the 120, else 0. */
int taillard_number_of_seed(int jobs, int machines, int32_t seed);

#endif
