#include "search/he_nifs/path.h"

#include "support/memory.h"

#include <stdlib.h>
#include <string.h>

struct path path_create(int jobs) {
    return (struct path){.position = allocate((size_t)jobs, sizeof(int)),
                         .next = allocate((size_t)jobs, sizeof(int)),
                         .home = allocate((size_t)jobs, sizeof(int)),
                         .swaps = allocate((size_t)jobs, sizeof(struct move)),
                         .walker = sequence_create(jobs),
                         .best = sequence_create(jobs)};
}

void path_free(struct path *path) {
    free(path->position);
    free(path->next);
    free(path->home);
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

/* A swap for each position that the walker has wrong, in their order. Two jobs that would each land
 * in place make one swap, at the lower position. */
static int list_swaps(const struct path *path, const struct sequence *target) {
    int count = 0;
    for (int k = 0; k < target->length; k++) {
        const int from = path->position[target->jobs[k]];
        path->swaps[count] = (struct move){.from = from, .to = k};
        count += (from > k) | (target->jobs[from] != path->walker.jobs[k]);
    }
    return count;
}

static struct move *swap_to(struct move *swaps, int count, int position) {
    for (; count > 1; count -= count / 2)
        swaps += swaps[count / 2].to <= position ? count / 2 : 0;
    return swaps;
}

static int drop_swap(struct move *swaps, int count, int position) {
    struct move *swap = swap_to(swaps, count, position);
    memmove(swap, swap + 1, (size_t)(swaps + count - 1 - swap) * sizeof *swap);
    return count - 1;
}

/* Mends the list after one of its swaps, and returns the new count. The job that had to give way
 * is fetched from its new position, and may now be one of two that would each land in place. */
static int mend_swaps(const struct path *path, int count, struct move made) {
    const int *walker = path->walker.jobs, *home = path->home;
    const int left = made.from, wanted = home[walker[left]];
    count = drop_swap(path->swaps, count, made.to);
    if (wanted == left)
        return count;
    swap_to(path->swaps, count, wanted)->from = left;
    if (home[walker[wanted]] != left)
        return count;
    return drop_swap(path->swaps, count, wanted > left ? wanted : left);
}

const struct sequence *path_relink(struct path *path, struct search *search,
                                   const struct sequence *start, const struct sequence *target) {
    struct sequence *walker = &path->walker;
    sequence_copy(walker, start);
    sequence_copy(&path->best, start);
    index_positions(path, walker);
    for (int k = 0; k < target->length; k++)
        path->home[target->jobs[k]] = k;
    for (int count = list_swaps(path, target); search_running(search) && count > 0;) {
        const struct move swap = search_best_of_swaps(search, walker, path->swaps, count);
        sequence_swap(walker, swap);
        count = mend_swaps(path, count, swap);
        if (walker->makespan < path->best.makespan)
            sequence_copy(&path->best, walker);
    }
    search_offer(search, &path->best);
    return &path->best;
}
