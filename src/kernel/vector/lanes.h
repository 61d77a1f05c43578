/* The thin vector layer: all that differs between instruction sets and lane widths.
 *
 * The build sets VECTOR_BITS (128, 256, 512) and LANE_BITS (16, 32, 64). A lane holds a value for
 * one pair of machines. The lanes in 64 bits form a slot, which is what a processor broadcasts
 * from memory for free. Addition wraps, so a sum is right whenever its end result fits. */
#ifndef NIFS_KERNEL_VECTOR_LANES_H
#define NIFS_KERNEL_VECTOR_LANES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define PASTE_(a, b, c) a##b##c
#define PASTE(a, b, c) PASTE_(a, b, c)

#if defined(__OPTIMIZE__) && !defined(NIFS_SMALL_KERNELS)
#define INLINE static inline __attribute__((always_inline))
#else
#define INLINE static inline
#endif

typedef PASTE(int, LANE_BITS, _t) lane;
typedef lane vec __attribute__((vector_size(VECTOR_BITS / 8)));
typedef PASTE(uint, LANE_BITS, _t) wrapping_vec __attribute__((vector_size(VECTOR_BITS / 8)));
typedef uint64_t slot_vec __attribute__((vector_size(VECTOR_BITS / 8)));

#define LANE_MIN PASTE(INT, LANE_BITS, _MIN)
#define LANE_MAX PASTE(INT, LANE_BITS, _MAX)

enum { LANES = VECTOR_BITS / LANE_BITS, SLOTS = VECTOR_BITS / 64, SLOT_LANES = 64 / LANE_BITS };

#if VECTOR_BITS == 128
#define EACH_SLOT(F, x) F(0, x), F(1, x)
#elif VECTOR_BITS == 256
#define EACH_SLOT(F, x) F(0, x), F(1, x), F(2, x), F(3, x)
#else
#define EACH_SLOT(F, x) F(0, x), F(1, x), F(2, x), F(3, x), F(4, x), F(5, x), F(6, x), F(7, x)
#endif

/* NATIVE(max) is the instruction for the lane width; NEGATIVE_SLOTS has a bit per slot's sign. */
#ifdef __aarch64__
#include <arm_neon.h>
#define NATIVE(name) PASTE(v##name, q_s, LANE_BITS)
#define NEGATIVE_SLOTS(v) (((slot_vec)(v))[0] >> 63 | ((slot_vec)(v))[1] >> 63 << 1)
#define ANY_BYTE_SET(v) (vmaxvq_u32((uint32x4_t)(v)) != 0)
typedef vec native;
#else
#include <immintrin.h>
#if VECTOR_BITS == 128
#define NATIVE(name) PASTE(_mm_##name, _epi, LANE_BITS)
#define NEGATIVE_SLOTS(v) _mm_movemask_pd((__m128d)(v))
#define ANY_BYTE_SET(v) (_mm_movemask_epi8((__m128i)(v)) != 0)
typedef __m128i native;
#elif VECTOR_BITS == 256
#define NATIVE(name) PASTE(_mm256_##name, _epi, LANE_BITS)
#define NEGATIVE_SLOTS(v) _mm256_movemask_pd((__m256d)(v))
#define ANY_BYTE_SET(v) (_mm256_movemask_epi8((__m256i)(v)) != 0)
typedef __m256i native;
#else
#define NATIVE(name) PASTE(_mm512_##name, _epi, LANE_BITS)
#define NEGATIVE_SLOTS(v) _mm512_movepi64_mask((__m512i)(v))
#define ANY_BYTE_SET(v) (_mm512_movepi8_mask((__m512i)(v)) != 0)
typedef __m512i native;
#endif
#endif

#ifdef __clang__
#define SHUFFLE_SLOTS(a, b, ...) __builtin_shufflevector((slot_vec)(a), (slot_vec)(b), __VA_ARGS__)
#else
#define SHUFFLE_SLOTS(a, b, ...)                                                                   \
    __builtin_shuffle((slot_vec)(a), (slot_vec)(b), (slot_vec){__VA_ARGS__})
#endif

INLINE vec vec_of(lane value) {
    return (vec){0} + value;
}

INLINE vec vec_add(vec a, vec b) {
    return (vec)((wrapping_vec)a + (wrapping_vec)b);
}

INLINE vec vec_sub(vec a, vec b) {
    return (vec)((wrapping_vec)a - (wrapping_vec)b);
}

/* `mask` comes from a comparison: all ones or all zeros in each lane. */
INLINE vec vec_select(vec mask, vec yes, vec no) {
    return (mask & yes) | (~mask & no);
}

INLINE vec vec_max(vec a, vec b) {
#if LANE_BITS == 64 && VECTOR_BITS < 512
    return vec_select((vec)(a > b), a, b);
#else
    return (vec)NATIVE(max)((native)a, (native)b);
#endif
}

INLINE vec vec_min(vec a, vec b) {
#if LANE_BITS == 64 && VECTOR_BITS < 512
    return vec_select((vec)(a > b), b, a);
#else
    return (vec)NATIVE(min)((native)a, (native)b);
#endif
}

INLINE uint64_t slot_at(const vec *row, ptrdiff_t slot) {
    uint64_t bits = 0;
    memcpy(&bits, (const char *)row + sizeof bits * (size_t)slot, sizeof bits);
    return bits;
}

/* One slot of a row, in every slot. */
INLINE vec vec_spread(const vec *row, int slot) {
    return (vec)((slot_vec){0} + slot_at(row, slot));
}

/* An even slot and the next, of every second of SLOTS rows. */
INLINE vec vec_gather_twos(const vec *const *rows, ptrdiff_t slot) {
#define TWO_OF(row) ((const char *)rows[row] + 8 * slot)
#if VECTOR_BITS == 128
    return *(const vec *)TWO_OF(0);
#else
#define LOAD_TWO(row) _mm_load_si128((const __m128i *)TWO_OF(row))
    const __m256i low =
        _mm256_inserti128_si256(_mm256_castsi128_si256(LOAD_TWO(0)), LOAD_TWO(2), 1);
#if VECTOR_BITS == 256
    return (vec)low;
#else
    return (vec)_mm512_inserti32x4(_mm512_inserti32x4(_mm512_castsi256_si512(low), LOAD_TWO(4), 2),
                                   LOAD_TWO(6), 3);
#endif
#endif
}

/* One slot of each of SLOTS rows. An even slot and the next share their loads. */
INLINE vec vec_gather(const vec *const *rows, ptrdiff_t slot) {
#define FROM_TWOS(place, odd) ((place) % 2 * SLOTS + (place) / 2 * 2 + (odd))
    const vec even_rows = vec_gather_twos(rows, slot & -2);
    const vec odd_rows = vec_gather_twos(rows + 1, slot & -2);
    return slot & 1 ? (vec)SHUFFLE_SLOTS(even_rows, odd_rows, EACH_SLOT(FROM_TWOS, 1))
                    : (vec)SHUFFLE_SLOTS(even_rows, odd_rows, EACH_SLOT(FROM_TWOS, 0));
}

/* Each slot's sum, in its top lane; the other lanes mean nothing. */
INLINE vec vec_slot_sums(vec v) {
    for (int bits = 32; bits >= LANE_BITS; bits /= 2)
        v = vec_add(v, (vec)((slot_vec)v << bits));
    return v;
}

INLINE lane vec_top(vec v, int slot) {
    return v[slot * SLOT_LANES + SLOT_LANES - 1];
}

/* The value in each slot's top lane, and zero in the others. */
INLINE vec vec_of_tops(lane value) {
    return (vec)((slot_vec)vec_of(value) << (64 - LANE_BITS));
}

/* A bit for each slot whose top lane is negative. */
INLINE unsigned vec_negative_tops(vec v) {
    return (unsigned)NEGATIVE_SLOTS(v);
}

/* Whether a comparison held in any lane. */
INLINE bool vec_any(vec mask) {
    return ANY_BYTE_SET(mask);
}

/* Each lane holds the number of its slot. */
INLINE vec vec_slot_numbers(void) {
#define NUMBERED(slot, ones) ((slot) * (ones))
    return (vec)(slot_vec){EACH_SLOT(NUMBERED, UINT64_MAX / (UINT64_MAX >> (64 - LANE_BITS)))};
}

/* Adds slots that lie `gap` apart. The slots whose number has that bit take b's sums. */
#define OWN_SLOT(slot, gap) (((slot) & (gap)) ? SLOTS + (slot) : (slot))
#define MATE_SLOT(slot, gap) (OWN_SLOT(slot, gap) ^ (gap))
#define FOLD(a, b, gap)                                                                            \
    vec_add((vec)SHUFFLE_SLOTS(a, b, EACH_SLOT(OWN_SLOT, gap)),                                    \
            (vec)SHUFFLE_SLOTS(a, b, EACH_SLOT(MATE_SLOT, gap)))

/* The sum of all lanes, in every top lane. */
INLINE vec vec_sums(vec v) {
#if VECTOR_BITS == 512
    v = FOLD(v, v, 4);
#endif
#if VECTOR_BITS >= 256
    v = FOLD(v, v, 2);
#endif
    return vec_slot_sums(FOLD(v, v, 1));
}

INLINE lane vec_sum(vec v) {
    return vec_top(vec_sums(v), 0);
}

/* The same where no lane is negative and the sum may not fit one. */
INLINE int64_t vec_wide_sum(vec v) {
    slot_vec sums = (slot_vec)v;
    for (int bits = LANE_BITS; bits < 64; bits *= 2) {
        const uint64_t low_halves = UINT64_MAX / ((UINT64_C(1) << bits) + 1);
        sums = (sums & low_halves) + (sums >> bits & low_halves);
    }
    uint64_t total = 0;
    for (int slot = 0; slot < SLOTS; slot++)
        total += sums[slot];
    return (int64_t)total;
}

/* The sum of all lanes of each of SLOTS vectors, in the top lanes. */
INLINE vec vec_row_sums(const vec *v) {
#if VECTOR_BITS == 128
    return vec_slot_sums(FOLD(v[0], v[1], 1));
#else
    const vec low = FOLD(FOLD(v[0], v[1], 1), FOLD(v[2], v[3], 1), 2);
#if VECTOR_BITS == 256
    return vec_slot_sums(low);
#else
    const vec high = FOLD(FOLD(v[4], v[5], 1), FOLD(v[6], v[7], 1), 2);
    return vec_slot_sums(FOLD(low, high, 4));
#endif
#endif
}

#endif
