#include "search/he_nifs/crossover.h"

#include "search/he_nifs/share.h"
#include "support/memory.h"

#include <stdlib.h>
#include <string.h>

enum { WORD = 64 };

struct crossover crossover_create(int jobs, double inherited_share, double block_share) {
    const int longest = share_of(jobs, block_share);
    return (struct crossover){.inherited = share_of(jobs, inherited_share),
                              .longest_block = longest > 0 ? longest : 1,
                              .kept = allocate((size_t)jobs / WORD + 1, sizeof(uint64_t)),
                              .loose = allocate((size_t)jobs, sizeof(uint8_t)),
                              .gaps = allocate((size_t)jobs, sizeof(int)),
                              .others = allocate((size_t)jobs + 1, sizeof(int))};
}

void crossover_free(struct crossover *crossover) {
    free(crossover->kept);
    free(crossover->loose);
    free(crossover->gaps);
    free(crossover->others);
    *crossover = (struct crossover){0};
}

static unsigned min(unsigned a, unsigned b) {
    return a < b ? a : b;
}

/* The baseline x86-64 has no instruction for this. */
static int count_bits(uint64_t bits) {
    bits -= bits >> 1 & UINT64_MAX / 3;
    bits = (bits & UINT64_MAX / 5) + (bits >> 2 & UINT64_MAX / 5);
    return (int)(((bits + (bits >> 4)) & UINT64_MAX / 17) * (UINT64_MAX / 255) >> 56);
}

/* Keeps a block's positions from its start on, until none is missing. Returns how many still are.
 */
static int keep_block(uint64_t *kept, unsigned jobs, unsigned position, unsigned length,
                      int missing) {
    do {
        const unsigned bit = position % WORD, piece = min(length, min(WORD - bit, jobs - position));
        uint64_t fresh = UINT64_MAX >> (WORD - piece) << bit & ~kept[position / WORD];
        for (missing -= count_bits(fresh); missing < 0; missing++)
            fresh ^= UINT64_C(1) << (WORD - 1 - __builtin_clzll(fresh));
        kept[position / WORD] |= fresh;
        length -= piece;
        position = position + piece < jobs ? position + piece : 0;
    } while (length > 0 && missing > 0);
    return missing;
}

/* Lists the positions that no block covers, and returns their number. */
static int draw_gaps(const struct crossover *crossover, struct random *random, int jobs) {
    const int words = jobs / WORD + 1;
    uint64_t *kept = crossover->kept;
    memset(kept, 0, (size_t)words * sizeof *kept);
    kept[words - 1] = UINT64_MAX << jobs % WORD; /* no gaps past the end */
    struct random local = *random;               /* stays in a register */
    for (int missing = crossover->inherited; missing > 0;) {
        const int start = random_below(&local, jobs);
        const int length = 1 + random_below(&local, crossover->longest_block);
        missing = keep_block(kept, (unsigned)jobs, (unsigned)start, (unsigned)length, missing);
    }
    *random = local;
    int count = 0;
    for (int word = 0; word < words; word++)
        for (uint64_t open = ~kept[word]; open != 0; open &= open - 1)
            crossover->gaps[count++] = word * WORD + __builtin_ctzll(open);
    return count;
}

void crossover_box(struct crossover *crossover, struct random *random, const struct sequence *base,
                   const struct sequence *guide, struct sequence *child) {
    const int jobs = base->length, count = draw_gaps(crossover, random, jobs);
    const int *gaps = crossover->gaps, *guide_jobs = guide->jobs;
    uint8_t *loose = crossover->loose;
    int *others = crossover->others;
    for (int gap = 0; gap < count; gap++)
        loose[base->jobs[gaps[gap]]] = 1;
    for (int k = 0, found = 0; k < jobs; k++) {
        others[found] = guide_jobs[k];
        found += loose[guide_jobs[k]];
    }
    sequence_copy(child, base);
    for (int gap = 0; gap < count; gap++) {
        child->jobs[gaps[gap]] = others[gap];
        loose[others[gap]] = 0;
    }
}
