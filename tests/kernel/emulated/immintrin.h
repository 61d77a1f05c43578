/* Stands in for the compiler's header, so that the AVX-512 kernel can be tested on any x86-64. */
#pragma GCC system_header
#define SIMDE_ENABLE_NATIVE_ALIASES
#define SIMDE_NO_NATIVE
#include <simde/x86/avx512/setzero.h> /* which insert.h needs, but does not include */

#include <simde/x86/avx512/cast.h>
#include <simde/x86/avx512/insert.h>
#include <simde/x86/avx512/max.h>
#include <simde/x86/avx512/min.h>
#include <simde/x86/avx512/mov_mask.h>
