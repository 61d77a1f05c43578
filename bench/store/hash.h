/* A hash that seeds and file names rest on, so it can never change. */
#ifndef NIFS_STORE_HASH_H
#define NIFS_STORE_HASH_H

#include <stdint.h>

/* SplitMix64's step, applied to the state with the value folded in. */
static inline uint64_t hash_number(uint64_t state, uint64_t value) {
    uint64_t mixed = (state ^ value) + 0x9E3779B97F4A7C15U;
    mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9U;
    mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EBU;
    return mixed ^ (mixed >> 31);
}

/* Folds in each byte, then the closing 0. */
static inline uint64_t hash_text(uint64_t state, const char *text) {
    for (; *text; text++)
        state = hash_number(state, (unsigned char)*text);
    return hash_number(state, 0);
}

/* Folds in the 64 bits of an IEEE 754 double. */
static inline uint64_t hash_real(uint64_t state, double value) {
    const union {
        double real;
        uint64_t bits;
    } view = {value};
    return hash_number(state, view.bits);
}

#endif
