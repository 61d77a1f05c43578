/* The speed of IG_LS and HE-NIFS on each of Taillard's 12 sizes and each kernel. */
#ifndef NIFS_SPEED_SIZES_H
#define NIFS_SPEED_SIZES_H

#include "support/error.h"

struct speed_plan {
    double t_factor;
    int instances;                         /* of each size */
    const char *baseline, *exact_baseline; /* programs */
};

/* Prints a Markdown table. Fails if the baseline does, or if two kernels disagree. */
bool measure_sizes(const struct speed_plan *plan, struct error *error);

#endif
