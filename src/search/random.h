/* The random numbers of a search: SplitMix64, in integers only, so the same on every machine. */
#ifndef NIFS_SEARCH_RANDOM_H
#define NIFS_SEARCH_RANDOM_H

#include "support/mix.h"

#include <stdbool.h>

struct random {
    uint64_t state;
};

static inline uint64_t random_bits(struct random *random) {
    return mix_bits(random->state += MIX_STEP);
}

/* From 0 to bound - 1, with a bias below bound / 2^32. */
static inline int random_below(struct random *random, int bound) {
    return (int)(((random_bits(random) >> 32) * (uint64_t)bound) >> 32);
}

/* At least 0 and below 1; exact in a double. */
static inline double random_fraction(struct random *random) {
    return (double)(int64_t)(random_bits(random) >> 11) * 0x1p-53;
}

/* Writes the `count` items to `shuffled` in a random order. */
void random_shuffle(struct random *random, const int *items, int count, int *shuffled);

/* True with probability exp(-x), for x from 0 to infinity. It compares random numbers and calls no
 * exp(), whose last bit differs between C libraries. */
bool random_exp_chance(struct random *random, double x);

#endif
