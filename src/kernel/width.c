#include "kernel/variants.h"

static int64_t max(int64_t a, int64_t b) {
    return a > b ? a : b;
}

/* With p the longest time, a lane holds one of three things.
 *
 * - A value for one pair. A drift lies between the sum of all negative d and the sum of all
 *   positive d, and no formula or bound adds or takes more than 3p to or from a drift.
 * - A change of makespan, or a bound on one, less the best change so far. A move changes each delay
 *   by at most 2p and the bounds keep within that too, which makes 4p for each pair.
 * - A position, at most MAX_JOBS and a few. */
static int64_t greatest_magnitude(const struct instance *instance) {
    int64_t longest = 0, drift = 0;
    for (int pair = 0; pair + 1 < instance->machines; pair++) {
        int64_t rise = 0, fall = 0;
        for (int job = 0; job < instance->jobs; job++) {
            const int64_t a = instance_job(instance, job)[pair];
            const int64_t b = instance_job(instance, job)[pair + 1];
            rise += max(a - b, 0);
            fall += max(b - a, 0);
            longest = max(longest, max(a, b));
        }
        drift = max(drift, max(rise, fall));
    }
    return max(drift + 3 * longest, 4 * longest * (instance->machines - 1));
}

enum lane_width lane_width_for(const struct instance *instance) {
    _Static_assert(MAX_JOBS + 64 < INT16_MAX, "positions must fit the narrowest lane");
    const int64_t magnitude = greatest_magnitude(instance);
    if (magnitude < INT16_MAX)
        return LANES_16;
    return magnitude < INT32_MAX ? LANES_32 : LANES_64;
}
