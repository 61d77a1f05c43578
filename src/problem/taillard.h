/* The generator and the 120 instances of Taillard (1993). */
#ifndef NIFS_PROBLEM_TAILLARD_H
#define NIFS_PROBLEM_TAILLARD_H

#include "problem/instance.h"

enum { TAILLARD_COUNT = 120 };

/* Times from 1 to 99 for any size; the seed is from 1 to 2^31 - 2. */
struct instance taillard_generate(int jobs, int machines, int32_t seed);

/* Instance `number`, from 1 to 120. */
struct instance taillard_instance(int number);

/* 1 to 120 for "ta001" to "ta120", else 0. */
int taillard_number(const char *name);

#endif
