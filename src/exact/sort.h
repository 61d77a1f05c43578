/* A stable sort in linear time, for the many short sorts of the exact searches. */
#ifndef NIFS_EXACT_SORT_H
#define NIFS_EXACT_SORT_H

#include <stddef.h>
#include <stdint.h>

/* All but the key is the caller's. */
struct keyed {
    int64_t key;
    int32_t owner;
    int16_t job, end;
};

/* By rising key; equals keep their order. `spare` has room for as many items. */
void sort_keyed(struct keyed *items, struct keyed *spare, size_t count);

#endif
