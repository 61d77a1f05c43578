#include "search/ranking.h"

#include "exact/sort.h"
#include "support/memory.h"

#include <stdlib.h>

int *rank_by_key(const int64_t *keys, int count) {
    struct keyed *items = allocate(2 * (size_t)count, sizeof *items);
    for (int k = 0; k < count; k++)
        items[k] = (struct keyed){.key = keys[k], .owner = k};
    sort_keyed(items, items + count, (size_t)count);
    int *indices = allocate((size_t)count, sizeof *indices);
    for (int k = 0; k < count; k++)
        indices[k] = items[k].owner;
    free(items);
    return indices;
}
