#include "search/ranking.h"

#include "support/memory.h"

#include <stdlib.h>

struct keyed_index {
    int64_t key;
    int index;
};

/* No two compare equal, so qsort's treatment of equals cannot matter. */
static int compare_keyed(const void *left, const void *right) {
    const struct keyed_index *one = left, *other = right;
    if (one->key != other->key)
        return one->key < other->key ? -1 : 1;
    return one->index - other->index;
}

int *rank_by_key(const int64_t *keys, int count) {
    struct keyed_index *keyed = allocate((size_t)count, sizeof *keyed);
    for (int k = 0; k < count; k++)
        keyed[k] = (struct keyed_index){keys[k], k};
    qsort(keyed, (size_t)count, sizeof *keyed, compare_keyed);
    int *indices = allocate((size_t)count, sizeof *indices);
    for (int k = 0; k < count; k++)
        indices[k] = keyed[k].index;
    free(keyed);
    return indices;
}
