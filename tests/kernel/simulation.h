/* A kernel that answers every question by simulating every candidate. */
#ifndef NIFS_TESTS_SIMULATION_H
#define NIFS_TESTS_SIMULATION_H

#include "kernel/kernel.h"

extern const struct kernel simulation_kernel;

#endif
