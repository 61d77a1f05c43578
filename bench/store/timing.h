/* When a run on the `cpu` or `wall` clock is in doubt. The runner and the report both warn of it.
 */
#ifndef NIFS_STORE_TIMING_H
#define NIFS_STORE_TIMING_H

#include <stdbool.h>
#include <string.h>

/* Whether the run spent much of its wall time waiting for a processor. */
static inline bool timing_was_starved(double cpu_seconds, double wall_seconds) {
    const double ratio = 1.5, slack_seconds = 0.05;
    return wall_seconds > ratio * cpu_seconds + slack_seconds;
}

/* Whether a record's build type is an optimised one without sanitizers. */
static inline bool timing_trusts_build(const char *build_type) {
    return strcmp(build_type, "release") == 0 || strcmp(build_type, "debugoptimized") == 0;
}

#endif
