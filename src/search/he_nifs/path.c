#include "search/he_nifs/path.h"

#include "support/memory.h"

#include <stdlib.h>

struct path path_create(int jobs) {
    return (struct path){.position = allocate((size_t)jobs, sizeof(int)),
                         .next = allocate((size_t)jobs, sizeof(int)),
                         .misplaced = allocate((size_t)jobs, sizeof(int)),
                         .swaps = allocate((size_t)jobs, sizeof(struct move)),
                         .walker = sequence_create(jobs),
                         .best = sequence_create(jobs)};
}

void path_free(struct path *path) {
    free(path->position);
    free(path->next);
    free(path->misplaced);
    free(path->swaps);
    sequence_free(&path->walker);
    sequence_free(&path->best);
}

static void index_positions(const struct path *path, const struct sequence *sequence) {
    const int jobs = sequence->length;
    for (int k = 0; k < jobs; k++)
        path->position[sequence->jobs[k]] = k;
}

static int count_differences(const struct sequence *one, const struct sequence *other) {
    int count = 0;
    for (int k = 0; k < one->length; k++)
        count += one->jobs[k] != other->jobs[k];
    return count;
}

/* From the indexed sequence: n minus the cycles of the permutation that leads to `other`, or
 * `limit` if that is less. */
static int distance_up_to(const struct path *path, const struct sequence *other, int limit) {
    const int jobs = other->length;
    int *next = path->next, swaps = 0;
    for (int k = 0; k < jobs; k++)
        next[k] = path->position[other->jobs[k]];
    for (int first = 0; first < jobs && swaps < limit; first++)
        for (int k = next[first]; k != first && swaps < limit; swaps++) {
            const int following = next[k];
            next[k] = k;
            k = following;
        }
    return swaps;
}

/* Counting the positions that differ is far quicker than following cycles. A swap mends one or two
 * of them, so the distance lies between half their number and their number. */
struct nearest path_nearest(struct path *path, struct search *search, const struct sequence *origin,
                            const struct sequence *others, int count) {
    search_charge(search, (int64_t)count * origin->length);
    index_positions(path, origin);
    struct nearest nearest = {-1, origin->length};
    for (int k = 0; k < count; k++) {
        const int beyond = count_differences(origin, &others[k]) + 1;
        nearest.distance = beyond < nearest.distance ? beyond : nearest.distance;
    }
    for (int k = 0; k < count; k++) {
        if (count_differences(origin, &others[k]) >= 2 * nearest.distance)
            continue;
        const int distance = distance_up_to(path, &others[k], nearest.distance);
        if (distance < nearest.distance)
            nearest = (struct nearest){k, distance};
    }
    return nearest;
}

/* Drops the positions that the walker has put right from the misplaced ones, and lists the swaps
 * for the rest. Two jobs that would each land in place make one swap, at the lower position. */
static int list_swaps(const struct path *path, const int *target, int *misplaced_count) {
    const int *walker = path->walker.jobs, *position = path->position, listed = *misplaced_count;
    int *misplaced = path->misplaced, left = 0, count = 0;
    struct move *swaps = path->swaps;
    for (int index = 0; index < listed; index++) {
        const int k = misplaced[index], from = position[target[k]];
        misplaced[left] = k;
        left += from != k;
        swaps[count].from = from;
        swaps[count].to = k;
        count += (from > k) | (target[from] != walker[k]);
    }
    *misplaced_count = left;
    return count;
}

const struct sequence *path_relink(struct path *path, struct search *search,
                                   const struct sequence *start, const struct sequence *target) {
    struct sequence *walker = &path->walker;
    sequence_copy(walker, start);
    sequence_copy(&path->best, start);
    index_positions(path, walker);
    int misplaced_count = walker->length;
    for (int k = 0; k < misplaced_count; k++)
        path->misplaced[k] = k;
    while (search_running(search)) {
        const int count = list_swaps(path, target->jobs, &misplaced_count);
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
