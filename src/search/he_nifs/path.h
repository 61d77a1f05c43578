/* Paths of swaps between two sequences: their length, and path relinking. */
#ifndef NIFS_SEARCH_HE_NIFS_PATH_H
#define NIFS_SEARCH_HE_NIFS_PATH_H

#include "search/search.h"

/* Working room for sequences of one length. */
struct path {
    int *position; /* by job */
    int *next;
    union {
        int *home;      /* by job: its position in the target */
        int *misplaced; /* its name in interface 1 */
    };
    struct move *swaps;
    struct sequence walker, best;
};

struct path path_create(int jobs);
void path_free(struct path *path);

struct nearest {
    int index, distance;
};

/* The nearest of `count` sequences, the first among equals: n cells for each. The distance is the
 * fewest swaps that turn one sequence into the other. The index is -1 if there is none. */
struct nearest path_nearest(struct path *path, struct search *search, const struct sequence *origin,
                            const struct sequence *others, int count);

/* Walks from `start` to `target`. Each step takes the best of the swaps that put a job where the
 * target has it; among equals, the one that fills the lowest position. Returns the first best
 * sequence on the way, `start` included; it lasts until the next call. */
const struct sequence *path_relink(struct path *path, struct search *search,
                                   const struct sequence *start, const struct sequence *target);

#endif
