#include "search/he_nifs/population.h"

#include "support/memory.h"

#include <stdlib.h>
#include <string.h>

struct population population_create(int jobs, int room) {
    return (struct population){.members = allocate((size_t)room, sizeof(struct individual)),
                               .jobs = jobs};
}

void population_free(struct population *population) {
    for (int rank = 0; rank < population->size; rank++)
        sequence_free(&population->members[rank].sequence);
    free(population->members);
    *population = (struct population){0};
}

static uint64_t fingerprint_of(const struct sequence *sequence) {
    uint64_t fingerprint = 0;
    for (int k = 0; k < sequence->length; k++)
        fingerprint = fingerprint * MIX_STEP + (uint64_t)sequence->jobs[k];
    return fingerprint;
}

/* The rank behind all individuals that are as good, or -1 if the sequence is one of them. */
static int rank_for(const struct population *population, const struct sequence *sequence,
                    uint64_t fingerprint) {
    const struct individual *members = population->members;
    int low = 0, high = population->size;
    while (low < high) {
        const int middle = (low + high) / 2;
        if (members[middle].sequence.makespan <= sequence->makespan)
            low = middle + 1;
        else
            high = middle;
    }
    for (int k = low - 1; k >= 0 && members[k].sequence.makespan == sequence->makespan; k--)
        if (members[k].fingerprint == fingerprint && sequence_equal(&members[k].sequence, sequence))
            return -1;
    return low;
}

/* Overwrites the last member and moves it up to its rank. */
static void place(struct population *population, int rank, const struct sequence *sequence,
                  uint64_t fingerprint) {
    struct individual *members = population->members, newcomer = members[population->size - 1];
    sequence_copy(&newcomer.sequence, sequence);
    newcomer.fingerprint = fingerprint;
    memmove(members + rank + 1, members + rank,
            (size_t)(population->size - 1 - rank) * sizeof *members);
    members[rank] = newcomer;
}

bool population_add(struct population *population, const struct sequence *sequence) {
    const uint64_t fingerprint = fingerprint_of(sequence);
    const int rank = rank_for(population, sequence, fingerprint);
    if (rank < 0)
        return false;
    population->members[population->size++].sequence = sequence_create(population->jobs);
    place(population, rank, sequence, fingerprint);
    return true;
}

bool population_replace_worst(struct population *population, const struct sequence *sequence,
                              enum admission admission) {
    const int last = population->size - 1;
    if (admission == ADMIT_BETTER &&
        sequence->makespan >= population_at(population, last)->makespan)
        return false;
    const uint64_t fingerprint = fingerprint_of(sequence);
    int rank = rank_for(population, sequence, fingerprint);
    if (rank < 0)
        return false;
    while (admission == ADMIT_AHEAD_OF_EQUALS && rank > 0 &&
           population_at(population, rank - 1)->makespan == sequence->makespan)
        rank--;
    place(population, rank < last ? rank : last, sequence, fingerprint);
    return true;
}
