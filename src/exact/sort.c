#include "exact/sort.h"

#include <string.h>

enum { FEW = 24, DIGIT_BITS = 7, DIGITS = 1 << DIGIT_BITS };

static void sort_few(struct keyed *items, size_t count) {
    for (size_t next = 1; next < count; next++) {
        const struct keyed item = items[next];
        size_t at = next;
        for (; at > 0 && items[at - 1].key > item.key; at--)
            items[at] = items[at - 1];
        items[at] = item;
    }
}

/* Unsigned, so that any two keys have a distance. */
static uint64_t above(int64_t key, int64_t least) {
    return (uint64_t)key - (uint64_t)least;
}

void sort_keyed(struct keyed *items, struct keyed *spare, size_t count) {
    if (count <= FEW) {
        sort_few(items, count);
        return;
    }
    int64_t least = items[0].key, most = least;
    for (size_t at = 1; at < count; at++) {
        least = items[at].key < least ? items[at].key : least;
        most = items[at].key > most ? items[at].key : most;
    }
    struct keyed *from = items, *to = spare;
    for (int shift = 0; shift < 64 && above(most, least) >> shift > 0; shift += DIGIT_BITS) {
        uint32_t starts[DIGITS + 1] = {0};
        for (size_t at = 0; at < count; at++)
            starts[(above(from[at].key, least) >> shift & (DIGITS - 1)) + 1]++;
        for (int digit = 1; digit < DIGITS; digit++)
            starts[digit] += starts[digit - 1];
        for (size_t at = 0; at < count; at++)
            to[starts[above(from[at].key, least) >> shift & (DIGITS - 1)]++] = from[at];
        struct keyed *const sorted = to;
        to = from;
        from = sorted;
    }
    if (from != items)
        memcpy(items, from, count * sizeof *items);
}
