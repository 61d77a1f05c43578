/* Rows: a lane for each pair of machines, filled up with zeros to whole vectors. A function that
 * takes `slots`, the number of slots that hold pairs, is compiled for each usual value of it. */
#ifndef NIFS_KERNEL_VECTOR_ROWS_H
#define NIFS_KERNEL_VECTOR_ROWS_H

#include "kernel/vector/lanes.h"

/* With a constant for row_slots, loops over a row unroll and its vectors stay in registers. That
 * pays for the usual instances: 16-bit lanes and up to 21 machines. */
enum { FEW_SLOTS = 5 };
// NOLINTBEGIN(bugprone-macro-parentheses): `index` is a name being declared
#if LANE_BITS == 16 && defined(__OPTIMIZE__) && !defined(NIFS_SMALL_KERNELS)
#ifdef __clang__ /* unrolls unasked, and when asked does so before it knows the count */
#define UNROLL(times)
#else
#define UNROLL(times) _Pragma(times)
#endif
#define UNROLLED(function, tables, ...)                                                            \
    ((tables)->row_slots == 1   ? function(tables, 1, __VA_ARGS__)                                 \
     : (tables)->row_slots == 2 ? function(tables, 2, __VA_ARGS__)                                 \
     : (tables)->row_slots == 3 ? function(tables, 3, __VA_ARGS__)                                 \
     : (tables)->row_slots == 4 ? function(tables, 4, __VA_ARGS__)                                 \
     : (tables)->row_slots == 5 ? function(tables, 5, __VA_ARGS__)                                 \
                                : function(tables, (tables)->row_slots, __VA_ARGS__))
#else
#define UNROLL(times)
#define UNROLLED(function, tables, ...) function(tables, (tables)->row_slots, __VA_ARGS__)
#endif
#define IN_TWOS UNROLL("GCC unroll 2")
#define EACH(index, count) UNROLL("GCC unroll 8") for (int index = 0; index < (count); index++)
// NOLINTEND(bugprone-macro-parentheses)

/* Where a scan keeps its vectors: in `local`, which can live in registers, if they are few. */
#define WORKSPACE(tables, slots, local)                                                            \
    (__builtin_constant_p(slots) && (slots) <= FEW_SLOTS ? (local) : (tables)->scratch)

INLINE int lesser(int a, int b) {
    return a < b ? a : b;
}

INLINE int greater(int a, int b) {
    return a > b ? a : b;
}

/* The binary logarithm of a positive count, rounded down. */
INLINE int level_of(int count) {
    return 31 - __builtin_clz((unsigned)count);
}

/* Vectors in a row. */
INLINE ptrdiff_t width_of(int slots) {
    return (slots + SLOTS - 1) / SLOTS;
}

INLINE vec *nth_row(vec *rows, int slots, ptrdiff_t index) {
    return rows + index * width_of(slots);
}

/* One vector of a row among neighbouring rows, where `slots` and `column` are in scope. */
#define ROW(rows, row) (rows)[(row)*width_of(slots) + column]

INLINE void start_from(int slots, vec *running, const vec *row) {
    EACH (column, width_of(slots))
        running[column] = row[column];
}

INLINE void clear_row(int slots, vec *peak) {
    EACH (column, width_of(slots))
        peak[column] = vec_of(LANE_MIN);
}

INLINE void raise_row(int slots, vec *running, const vec *row) {
    EACH (column, width_of(slots))
        running[column] = vec_max(running[column], row[column]);
}

#endif
