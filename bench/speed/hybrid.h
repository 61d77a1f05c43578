/* The hybrid against IG_ENDS, a baseline beam and IG_LS, on instances that it was not designed on.
 */
#ifndef NIFS_SPEED_HYBRID_H
#define NIFS_SPEED_HYBRID_H

#include "support/error.h"

/* Prints a Markdown table, from so many instances of each size. The baseline is a program. */
bool measure_hybrid(int instances, const char *baseline, struct error *error);

#endif
