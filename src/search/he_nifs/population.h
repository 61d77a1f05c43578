/* Distinct sequences, sorted by makespan; among equals, the older first unless asked otherwise. */
#ifndef NIFS_SEARCH_HE_NIFS_POPULATION_H
#define NIFS_SEARCH_HE_NIFS_POPULATION_H

#include "search/sequence.h"

struct individual {
    struct sequence sequence;
    uint64_t fingerprint; /* equal for equal sequences */
};

struct population {
    struct individual *members;
    int size, jobs;
};

struct population population_create(int jobs, int room);
void population_free(struct population *population);

/* Rank 0 is the best. */
static inline const struct sequence *population_at(const struct population *population, int rank) {
    return &population->members[rank].sequence;
}

/* Adds a copy if the sequence is new. There must be room. */
bool population_add(struct population *population, const struct sequence *sequence);

/* Three readings of the paper. The values are those of the parameter `admission`. */
enum admission {
    ADMIT_BETTER,          /* only what is better than the worst individual */
    ADMIT_BEHIND_EQUALS,   /* whatever is new */
    ADMIT_AHEAD_OF_EQUALS, /* the same, and it ranks before those of the same makespan */
};

/* Puts a copy in place of the worst individual, if the sequence is new and is admitted. */
bool population_replace_worst(struct population *population, const struct sequence *sequence,
                              enum admission admission);

#endif
