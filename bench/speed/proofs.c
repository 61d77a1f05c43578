#include "speed/proofs.h"

#include "problem/builtin.h"
#include "proof/prover.h"
#include "speed/baseline.h"
#include "support/seconds.h"

#include <inttypes.h>
#include <stdio.h>

/* It takes the place of KERNEL_AUTO among the solvers. */
enum { BASELINE = KERNEL_AUTO };

static const double TIME_LIMIT = 600;

static bool prove_with(const struct instance *instance, enum kernel_kind kernel,
                       struct exact_answer *answer, struct error *error) {
    const double started = seconds_on(CLOCK_PROCESS_CPUTIME_ID);
    struct prover *const prover = prover_start(instance, kernel, 1, error);
    if (!prover)
        return false;
    (void)prover_wait(prover, TIME_LIMIT);
    const struct proof_state state = prover_stop(prover);
    prover_free(prover);
    *answer =
        (struct exact_answer){state.makespan, state.nodes, state.lower_bound == state.makespan,
                              seconds_on(CLOCK_PROCESS_CPUTIME_ID) - started};
    return true;
}

static bool takes_part(int solver) {
    return solver == BASELINE || kernel_available((enum kernel_kind)solver);
}

static bool take_turns(int number, const char *baseline, struct exact_answer *sums,
                       struct error *error) {
    struct instance instance = builtin_instance(number);
    int64_t optimum = 0;
    bool fine = true;
    for (int solver = 0; fine && solver < KERNEL_KINDS; solver++) {
        struct exact_answer answer = {0};
        if (!takes_part(solver))
            continue;
        fine = solver == BASELINE
                   ? exact_baseline_run(baseline, "bb", &instance, TIME_LIMIT, &answer, error)
                   : prove_with(&instance, (enum kernel_kind)solver, &answer, error);
        fine =
            fine && ((answer.proved && (optimum == 0 || answer.makespan == optimum)) ||
                     FAIL(error, "%s: not all prove the same optimum", builtin_name(number).text));
        optimum = answer.makespan;
        sums[solver].nodes += answer.nodes;
        sums[solver].seconds += answer.seconds;
    }
    instance_free(&instance);
    return fine;
}

bool measure_proofs(const char *baseline, struct error *error) {
    struct exact_answer sums[KERNEL_KINDS] = {{0}};
    for (int number = 1; number <= TAILLARD_COUNT; number++)
        if (!take_turns(number, baseline, sums, error))
            return false;
    printf("\nProofs of Taillard's 120 optima, from nothing, on one core.\n\n"
           "| Solver | CPU seconds | Nodes | × baseline |\n| --- | ---: | ---: | ---: |\n");
    for (int solver = 0; solver < KERNEL_KINDS; solver++) {
        if (!takes_part(solver))
            continue;
        printf("| %s | %.2f | %" PRId64 " | %.1f |\n",
               solver == BASELINE ? "baseline" : kernel_name((enum kernel_kind)solver),
               sums[solver].seconds, sums[solver].nodes,
               sums[BASELINE].seconds / sums[solver].seconds);
    }
    return true;
}
