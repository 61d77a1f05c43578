#include "search/budget.h"

#include "support/memory.h"

#include <string.h>

static const char *const NAMES[] = {"work", "cpu", "wall"};

const char *clock_kind_name(enum clock_kind kind) {
    return NAMES[kind];
}

bool clock_kind_parse(const char *name, enum clock_kind *kind, struct error *error) {
    for (size_t known = 0; known < COUNT_OF(NAMES); known++)
        if (strcmp(name, NAMES[known]) == 0) {
            *kind = (enum clock_kind)known;
            return true;
        }
    return FAIL(error, "unknown clock '%s'; the clocks are work, cpu and wall", name);
}

double budget_milliseconds(int jobs, int machines, double t_factor, double scale) {
    return jobs * (machines / 2.0) * t_factor * scale;
}
