#include "search/he_nifs/path.h"

#include "support/memory.h"

#include <stdlib.h>

struct path path_create(int jobs) {
    return (struct path){.position = allocate((size_t)jobs, sizeof(int)),
                         .next = allocate((size_t)jobs, sizeof(int)),
                         .swaps = allocate((size_t)jobs, sizeof(struct move)),
                         .walker = sequence_create(jobs),
                         .best = sequence_create(jobs)};
}

void path_free(struct path *path) {
    free(path->position);
    free(path->next);
    free(path->swaps);
    sequence_free(&path->walker);
    sequence_free(&path->best);
}

void path_measure_from(struct path *path, const struct sequence *origin) {
    for (int k = 0; k < origin->length; k++)
        path->position[origin->jobs[k]] = k;
}

/* n minus the cycles of the permutation that leads from one sequence to the other. */
int path_distance(struct path *path, struct search *search, const struct sequence *other,
                  int limit) {
    const int jobs = other->length;
    int *next = path->next, swaps = 0;
    search_charge(search, jobs);
    for (int k = 0; k < jobs; k++)
        next[k] = path->position[other->jobs[k]];
    for (int first = 0; first < jobs && swaps < limit; first++)
        for (int k = next[first]; k != first; swaps++) {
            const int following = next[k];
            next[k] = k;
            k = following;
        }
    return swaps;
}

/* Two jobs that would each land in place make one swap, listed at the lower position. */
static int list_swaps(const struct path *path, const struct sequence *target) {
    const int *walker = path->walker.jobs;
    int count = 0;
    for (int k = 0; k < target->length; k++) {
        const int from = path->position[target->jobs[k]];
        path->swaps[count] = (struct move){.from = from, .to = k};
        count += (from > k) | (target->jobs[from] != walker[k]);
    }
    return count;
}

const struct sequence *path_relink(struct path *path, struct search *search,
                                   const struct sequence *start, const struct sequence *target) {
    struct sequence *walker = &path->walker;
    sequence_copy(walker, start);
    sequence_copy(&path->best, start);
    path_measure_from(path, walker);
    while (search_running(search)) {
        const int count = list_swaps(path, target);
        if (count == 0)
            break;
        const struct move swap = search_best_of_swaps(search, walker, path->swaps, count);
        sequence_swap(walker, swap);
        path->position[walker->jobs[swap.from]] = swap.from;
        path->position[walker->jobs[swap.to]] = swap.to;
        if (walker->makespan < path->best.makespan)
            sequence_copy(&path->best, walker);
    }
    search_offer(search, &path->best);
    return &path->best;
}
