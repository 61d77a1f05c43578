/* The speed of single steps on instances beyond Taillard's. */
#ifndef NIFS_SPEED_LARGE_H
#define NIFS_SPEED_LARGE_H

#include "support/error.h"

/* Prints a Markdown table. Fails if two kernels disagree. */
bool measure_large(struct error *error);

#endif
