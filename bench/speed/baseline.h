/* Another IG_LS, as a program of its own, to measure beside ours. */
#ifndef NIFS_SPEED_BASELINE_H
#define NIFS_SPEED_BASELINE_H

#include "support/error.h"

/* What some runs did, and the CPU time that they took. */
struct effort {
    double iterations, cells, seconds;
};

/* Runs the program on one of Taillard's instances for that long, and adds to the effort. */
bool baseline_run(const char *program, int taillard, double seconds, struct effort *effort,
                  struct error *error);

#endif
