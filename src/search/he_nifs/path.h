/* Paths of swaps between two sequences: their length, and path relinking. */
#ifndef NIFS_SEARCH_HE_NIFS_PATH_H
#define NIFS_SEARCH_HE_NIFS_PATH_H

#include "search/search.h"

/* Working room for sequences of one length. */
struct path {
    int *position, *next;
    struct move *swaps;
    struct sequence walker, best;
};

struct path path_create(int jobs);
void path_free(struct path *path);

/* Makes `origin` the sequence that path_distance() measures from, until the next path_relink(). */
void path_measure_from(struct path *path, const struct sequence *origin);

/* The fewest swaps that turn the origin into `other`, or any number from `limit` up if it is that
 * far: n cells. */
int path_distance(struct path *path, struct search *search, const struct sequence *other,
                  int limit);

/* Walks from `start` to `target`. Each step takes the best of the swaps that put a job where the
 * target has it; among equals, the one that fills the lowest position. Returns the first best
 * sequence on the way, `start` included; it lasts until the next call. */
const struct sequence *path_relink(struct path *path, struct search *search,
                                   const struct sequence *start, const struct sequence *target);

#endif
