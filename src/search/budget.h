/* How long a run may search, and on which clock. */
#ifndef NIFS_SEARCH_BUDGET_H
#define NIFS_SEARCH_BUDGET_H

#include "support/error.h"

enum clock_kind { CLOCK_KIND_WORK, CLOCK_KIND_CPU, CLOCK_KIND_WALL };

/* A millisecond on the work clock. A cell is one position on one machine. */
enum { CELLS_PER_MILLISECOND = 100000 };

/* The longest budget, about 300 years: its cells still fit in 63 bits. */
#define MAX_BUDGET_MILLISECONDS 1e13

const char *clock_kind_name(enum clock_kind kind);
bool clock_kind_parse(const char *name, enum clock_kind *kind, struct error *error);

/* The paper's n * (m / 2) * T, times the scale. */
double budget_milliseconds(int jobs, int machines, double t_factor, double scale);

#endif
