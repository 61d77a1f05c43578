#include "search/he_nifs/crossover.h"

#include "search/he_nifs/share.h"
#include "support/memory.h"

#include <stdlib.h>
#include <string.h>

struct crossover crossover_create(int jobs, double inherited_share, double block_share) {
    const int longest = share_of(jobs, block_share);
    return (struct crossover){.inherited = share_of(jobs, inherited_share),
                              .longest_block = longest > 0 ? longest : 1,
                              .kept = allocate((size_t)jobs, sizeof(uint8_t)),
                              .others = allocate((size_t)jobs + 1, sizeof(int))};
}

void crossover_free(struct crossover *crossover) {
    free(crossover->kept);
    free(crossover->others);
    *crossover = (struct crossover){0};
}

static void keep_blocks(const struct crossover *crossover, struct random *random,
                        const struct sequence *base) {
    const int jobs = base->length;
    uint8_t *kept = crossover->kept;
    memset(kept, 0, (size_t)jobs);
    for (int missing = crossover->inherited; missing > 0;) {
        int position = random_below(random, jobs);
        for (int left = 1 + random_below(random, crossover->longest_block); left > 0 && missing > 0;
             left--) {
            missing -= !kept[base->jobs[position]];
            kept[base->jobs[position]] = 1;
            position = position + 1 < jobs ? position + 1 : 0;
        }
    }
}

void crossover_box(struct crossover *crossover, struct random *random, const struct sequence *base,
                   const struct sequence *guide, struct sequence *child) {
    const int jobs = base->length;
    const uint8_t *kept = crossover->kept;
    int *others = crossover->others;
    keep_blocks(crossover, random, base);
    for (int k = 0, count = 0; k < jobs; k++) {
        others[count] = guide->jobs[k];
        count += !kept[guide->jobs[k]];
    }
    for (int k = 0, next = 0; k < jobs; k++) {
        const int own = base->jobs[k], other = others[next];
        child->jobs[k] = kept[own] ? own : other;
        next += !kept[own];
    }
    child->length = jobs;
}
