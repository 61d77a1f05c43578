/* The output function of SplitMix64 (Steele, Lea and Flood 2014), with its published constants. */
#ifndef NIFS_SUPPORT_MIX_H
#define NIFS_SUPPORT_MIX_H

#include <stdint.h>

/* Odd, so that its multiples run through all 64-bit values. */
#define MIX_STEP UINT64_C(0x9e3779b97f4a7c15)

/* One to one, and each input bit flips about half of the output bits. */
static inline uint64_t mix_bits(uint64_t bits) {
    bits = (bits ^ (bits >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94d049bb133111eb);
    return bits ^ (bits >> 31);
}

#endif
