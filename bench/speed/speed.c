/* nifs-speed, the program behind `ninja bench-speed`. docs/performance.md explains its tables. */
#include "plain_programs.h"
#include "run/provenance.h"
#include "speed/hybrid.h"
#include "speed/large.h"
#include "speed/proofs.h"
#include "speed/sizes.h"
#include "support/number.h"

#include <stdio.h>
#include <string.h>

static const char USAGE[] =
    "Usage: nifs-speed [-T NUMBER] [--instances N] [--baseline PROGRAM]\n"
    "                  [--exact-baseline PROGRAM] [--only sizes|large|proofs|hybrid]\n"
    "\n"
    "  -T NUMBER           each run's budget on the work clock (default: 50)\n"
    "  --instances N       of each size, from 1 to 10 (default: 5)\n"
    "  --baseline PROGRAM  another IG_LS, run in turn as PROGRAM JOBS MACHINES SEED SECONDS;\n"
    "                      it prints a makespan, then iterations and cells per CPU second\n"
    "  --exact-baseline PROGRAM\n"
    "                      another exact solver, run as PROGRAM bb|beam SECONDS < MATRIX; it\n"
    "                      prints a makespan, 1 if that is proved, its nodes and its CPU seconds\n"
    "  --only PART         Taillard's sizes, the larger instances or the proofs alone; or the\n"
    "                      hybrid against its parts, which runs only if it is named\n"
    "\n"
    "The default baselines are the two plain programs in bench/speed/plain.\n";

static bool read_option(const char *name, const char *value, struct speed_plan *plan,
                        const char **only) {
    int64_t count = 0;
    if (strcmp(name, "-T") == 0)
        return number_parse_real(value, &plan->t_factor) && plan->t_factor > 0 &&
               plan->t_factor <= 1e6;
    if (strcmp(name, "--instances") == 0 && number_parse_integer(value, &count) && count >= 1 &&
        count <= 10) {
        plan->instances = (int)count;
        return true;
    }
    if (strcmp(name, "--baseline") == 0) {
        plan->baseline = value;
        return true;
    }
    if (strcmp(name, "--exact-baseline") == 0) {
        plan->exact_baseline = value;
        return true;
    }
    *only = value;
    return strcmp(name, "--only") == 0 &&
           (strcmp(value, "sizes") == 0 || strcmp(value, "large") == 0 ||
            strcmp(value, "proofs") == 0 || strcmp(value, "hybrid") == 0);
}

static bool is_wanted(const char *only, const char *part) {
    return !*only || strcmp(only, part) == 0;
}

int main(int count, char **words) {
    struct speed_plan plan = {
        .t_factor = 50, .instances = 5, .baseline = PLAIN_IG_LS, .exact_baseline = PLAIN_EXACT};
    const char *only = "";
    if (count == 2 && strcmp(words[1], "--help") == 0)
        return fputs(USAGE, stdout) < 0;
    for (int k = 1; k < count; k += 2)
        if (k + 1 == count || !read_option(words[k], words[k + 1], &plan, &only)) {
            (void)fprintf(stderr, "nifs-speed: bad option or value at '%s'\n%s", words[k], USAGE);
            return 2;
        }

    (void)setvbuf(stdout, NULL, _IOLBF, 0);
    struct provenance build = provenance_collect("");
    printf("%s, %s, %s build. Keep the machine idle.\n", build.processor, build.compiler,
           build.build_type);
    provenance_release(&build);
    if (!build_is_fit_for_timing())
        puts("This build is unoptimised or sanitized: its speed means nothing.");
    struct error error;
    if ((is_wanted(only, "sizes") && !measure_sizes(&plan, &error)) ||
        (is_wanted(only, "large") && !measure_large(&error)) ||
        (is_wanted(only, "proofs") && !measure_proofs(plan.exact_baseline, &error)) ||
        (strcmp(only, "hybrid") == 0 &&
         !measure_hybrid(plan.instances, plan.exact_baseline, &error))) {
        (void)fprintf(stderr, "nifs-speed: %s\n", error.message);
        return 1;
    }
    return 0;
}
