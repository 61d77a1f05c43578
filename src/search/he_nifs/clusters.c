#include "search/he_nifs/clusters.h"

#include "search/he_nifs/share.h"
#include "support/memory.h"

#include <stdlib.h>

struct clusters clusters_create(int jobs, int room, double radius_share) {
    return (struct clusters){.centres = allocate((size_t)room, sizeof(struct sequence)),
                             .room = room,
                             .radius = share_within(jobs, radius_share),
                             .path = path_create(jobs)};
}

void clusters_free(struct clusters *clusters) {
    for (int k = 0; k < clusters->count; k++)
        sequence_free(&clusters->centres[k]);
    free(clusters->centres);
    path_free(&clusters->path);
}

void clusters_receive(struct clusters *clusters, struct search *search,
                      const struct sequence *individual) {
    const struct nearest nearest =
        path_nearest(&clusters->path, search, individual, clusters->centres, clusters->count);
    if (nearest.index < 0 || (nearest.distance > clusters->radius && !clusters_full(clusters))) {
        struct sequence *centre = &clusters->centres[clusters->count++];
        *centre = sequence_create(individual->length);
        sequence_copy(centre, individual);
        return;
    }
    struct sequence *centre = &clusters->centres[nearest.index];
    const struct sequence *best = path_relink(&clusters->path, search, individual, centre);
    if (best->makespan < centre->makespan)
        sequence_copy(centre, best);
}

struct ranked_centre {
    int64_t makespan;
    int cluster;
};

static int compare_ranked(const void *left, const void *right) {
    const struct ranked_centre *one = left, *other = right;
    if (one->makespan != other->makespan)
        return one->makespan < other->makespan ? -1 : 1;
    return one->cluster - other->cluster;
}

void clusters_improve_best(struct clusters *clusters, struct search *search, int count,
                           local_search *improve, int percent) {
    struct ranked_centre *ranked = allocate((size_t)clusters->count, sizeof *ranked);
    for (int k = 0; k < clusters->count; k++)
        ranked[k] = (struct ranked_centre){clusters->centres[k].makespan, k};
    qsort(ranked, (size_t)clusters->count, sizeof *ranked, compare_ranked);
    for (int k = 0; k < count; k++)
        improve(search, &clusters->centres[ranked[k].cluster], percent);
    free(ranked);
}
