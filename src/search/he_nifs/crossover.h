/* BOX, the block order crossover. */
#ifndef NIFS_SEARCH_HE_NIFS_CROSSOVER_H
#define NIFS_SEARCH_HE_NIFS_CROSSOVER_H

#include "search/random.h"
#include "search/sequence.h"

struct crossover {
    int inherited;     /* positions that come from the base */
    int longest_block; /* at least 1 */
    uint64_t *kept;    /* a bit per position: the base's job stays there */
    uint8_t *loose;    /* by job: it does not stay; all 0 between calls */
    int *gaps;         /* the positions that are not kept */
    int *others;       /* their jobs, in the guide's order */
};

/* Both shares are of the jobs, rounded up. */
struct crossover crossover_create(int jobs, double inherited_share, double block_share);
void crossover_free(struct crossover *crossover);

/* Random blocks of the base keep their positions until exactly `inherited` positions are filled;
 * the other jobs fill the gaps in the guide's order. A block has a random start and length and may
 * wrap around the end, so every position is as likely to be kept. Leaves the makespan unset. */
void crossover_box(struct crossover *crossover, struct random *random, const struct sequence *base,
                   const struct sequence *guide, struct sequence *child);

#endif
