/* The time that each kernel takes to prove Taillard's 120 optima from nothing, on one core. */
#ifndef NIFS_SPEED_PROOFS_H
#define NIFS_SPEED_PROOFS_H

#include "support/error.h"

/* Prints a Markdown table. The baseline is a program. Fails if two optima differ. */
bool measure_proofs(const char *baseline, struct error *error);

#endif
