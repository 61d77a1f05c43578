/* The promise that a seed keeps its sequence: every kernel, compiler, processor and later release
 * must give these results. Add rows freely; never change one. No test library is used, so that this
 * can be cross-compiled alone. It speaks TAP. */
#include "problem/taillard.h"
#include "search/solve.h"
#include "support/memory.h"
#include "support/mix.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct pin {
    const char *algorithm; /* NAME or NAME:PARAMETER=VALUE */
    int taillard;
    int32_t factor; /* multiplies the times, to reach the wider lanes */
    double t_factor;
    int64_t makespan, work;
    uint32_t digest; /* of the sequence, the iterations and the counters */
};

static const struct pin PINS[] = {
#include "pinned.def"
};

static uint32_t digest_of(const struct solve_result *result, int jobs) {
    uint64_t digest = (uint64_t)result->iterations;
    for (int k = 0; k < jobs; k++)
        digest = mix_bits(digest + (uint64_t)result->sequence[k]);
    for (int k = 0; k < MAX_COUNTERS; k++)
        if (result->counters[k] != 0)
            digest = mix_bits(digest + (uint64_t)result->counters[k]);
    return (uint32_t)digest;
}

static bool read_settings(const char *algorithm, struct settings *settings) {
    char *name = string_copy(algorithm), *colon = strchr(name, ':');
    if (colon)
        *colon = '\0';
    struct error error;
    const bool ok = settings_init(settings, name, &error) &&
                    (!colon || settings_assign(settings, colon + 1, &error));
    free(name);
    return ok;
}

static bool holds(const struct pin *pin, enum kernel_kind kernel) {
    struct solve_request request = {.seed = (uint32_t)pin->taillard, .kernel = kernel};
    if (!read_settings(pin->algorithm, &request.settings))
        return false;
    struct instance instance = taillard_instance(pin->taillard);
    for (int cell = 0; cell < instance.jobs * instance.machines; cell++)
        instance.times[cell] *= pin->factor;
    request.instance = &instance;
    request.milliseconds = budget_milliseconds(instance.jobs, instance.machines, pin->t_factor, 1);
    struct solve_result result = solve(&request);
    const uint32_t digest = digest_of(&result, instance.jobs);
    const bool same =
        result.makespan == pin->makespan && result.work == pin->work && digest == pin->digest;
    if (!same)
        printf("# got {\"%s\", %d, %d, %g, %" PRId64 ", %" PRId64 ", 0x%08" PRIx32 "},\n",
               pin->algorithm, pin->taillard, pin->factor, pin->t_factor, result.makespan,
               result.work, digest);
    solve_result_free(&result);
    instance_free(&instance);
    return same;
}

int main(void) {
    int cases = 0, failures = 0;
    for (int kind = KERNEL_SCALAR; kind < KERNEL_KINDS; kind++) {
        if (!kernel_available((enum kernel_kind)kind))
            continue;
        size_t held = 0;
        for (size_t k = 0; k < COUNT_OF(PINS); k++)
            held += holds(&PINS[k], (enum kernel_kind)kind);
        failures += held < COUNT_OF(PINS);
        printf("%s %d - %zu of %zu pinned runs hold on %s\n",
               held < COUNT_OF(PINS) ? "not ok" : "ok", ++cases, held, COUNT_OF(PINS),
               kernel_name((enum kernel_kind)kind));
    }
    printf("1..%d\n", cases);
    return failures > 0;
}
