/* What is known about sequences seen before. Searches keep coming back to the same short ones.
 *
 * A sequence has one place in the table, by its hash. It takes that from whichever was there,
 * unless that one has been asked for again and has credit left; then it makes do with a spare
 * place. The whole sequence is compared, so the table affects speed only. It starts small, and
 * starts afresh at twice the size for as long as it is of use. */
#ifndef NIFS_KERNEL_VECTOR_MEMORY_H
#define NIFS_KERNEL_VECTOR_MEMORY_H

#include "kernel/vector/load.h"
#include "support/memory.h"

#include <stdlib.h>

/* With more than few jobs, an entry has the swaps, and of the moves only that there is none. */
enum { REMEMBERED_JOBS = 64 };

enum { FIRST_PLACE_BITS = 8, MOST_PLACE_BITS = 14, MOST_CREDIT = 3 };

struct known {
    int64_t makespan;
    struct job_move *moves;    /* by job; then the swaps, by position */
    uint32_t scanned, movable; /* a bit for each job, if they are few */
    struct swap_news swap_news;
    uint8_t length, credit;
    uint8_t unscanned; /* jobs whose best move is not known */
    _Alignas(FEW_JOBS) uint8_t jobs[];
};

INLINE bool is_remembered(const struct tables *tables) {
    return tables->instance->jobs <= REMEMBERED_JOBS;
}

/* Whole cache lines. */
INLINE size_t place_bytes(size_t key_bytes) {
    return (sizeof(struct known) + key_bytes + 63) / 64 * 64;
}

static void make_places(struct memory *memory, int bits, size_t jobs, size_t key_bytes) {
    const size_t count = ((size_t)1 << bits) + 1; /* the last is the spare */
    free(memory->places);
    free(memory->moves);
    memory->bits = bits;
    memory->places = allocate_aligned(count, place_bytes(key_bytes));
    memory->moves = allocate(count, 2 * jobs * sizeof *memory->moves);
}

/* A larger table is slower to reach, so it takes a higher share of hits to earn one. */
static void review_size(struct memory *memory, size_t jobs, size_t key_bytes) {
    if (!memory->places)
        make_places(memory, FIRST_PLACE_BITS, jobs, key_bytes);
    else if (memory->bits < MOST_PLACE_BITS &&
             16 * memory->hits >= memory->misses * (memory->bits - FIRST_PLACE_BITS + 2))
        make_places(memory, memory->bits + 1, jobs, key_bytes);
    memory->hits = memory->misses = 0;
}

/* The key has a byte for each job, and then whatever follows the jobs in the tables. */
INLINE struct known *look_up(struct tables *tables, size_t key_bytes) {
    struct memory *memory = &tables->memory;
    const size_t jobs = (size_t)tables->instance->jobs;
    if (!memory->places || memory->misses >= 2 << memory->bits)
        review_size(memory, jobs, key_bytes);
    union {
        uint8_t jobs[REMEMBERED_JOBS];
        uint64_t words[REMEMBERED_JOBS / 8];
    } key;
    for (size_t k = 0; k < key_bytes; k++)
        key.jobs[k] = (uint8_t)tables->jobs[k];
    uint64_t hash = 0;
    for (size_t word = 0; word < key_bytes / 8; word++)
        hash = (hash ^ hash >> 32 ^ key.words[word]) * MIX_STEP;
    size_t place = (size_t)(hash >> (64 - memory->bits));
    struct known *known = (void *)(memory->places + place * place_bytes(key_bytes));
    if (known->length == tables->length && memcmp(known->jobs, key.jobs, key_bytes) == 0) {
        memory->hits++;
        known->credit = (uint8_t)lesser(known->credit + 1, MOST_CREDIT);
        return known;
    }
    memory->misses++;
    if (known->credit > 0) {
        known->credit--;
        place = (size_t)1 << memory->bits;
        known = (void *)(memory->places + place * place_bytes(key_bytes));
    }
    refresh(tables);
    *known = (struct known){.makespan = tables->makespan,
                            .moves = memory->moves + 2 * jobs * place,
                            .swap_news = NO_SWAP_NEWS,
                            .length = (uint8_t)tables->length,
                            .unscanned = (uint8_t)tables->length};
    memcpy(known->jobs, key.jobs, key_bytes);
    return known;
}

/* The entry of the loaded sequence. */
static struct known *recall(struct tables *tables) {
    if (!tables->memory.current)
        tables->memory.current =
            has_few_jobs(tables) ? look_up(tables, FEW_JOBS) : look_up(tables, REMEMBERED_JOBS);
    return tables->memory.current;
}

#endif
