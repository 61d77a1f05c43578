/* The baseline for the searches: IG_LS with the textbook O(nm) insertion, in 32-bit integers, with
 * no pruning and no intrinsics. It shares no search or evaluation with nifs.
 *
 * It prints the best makespan, then iterations and cells per CPU second, and on a second line the
 * sequence. NEH and the first local search are not timed: in so short a run they would weigh more
 * than in ours. */
#include "problem/taillard.h"
#include "search/random.h"
#include "support/memory.h"
#include "support/number.h"
#include "support/seconds.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DESTROY = 4 };
static const double TEMPERATURE = 0.4;

struct solver {
    struct instance instance;
    int last_total;      /* the time of all jobs on the last machine */
    int *differences;    /* by job and pair of machines: a - b, of its times a and b on the two */
    int *tails;          /* by position and pair: the delay of the jobs from there on */
    int *drifts, *heads; /* by pair: the sum of a - b before a position, and the delay there */
    int *order;
    struct random random;
    int64_t cells;
};

static int max(int a, int b) {
    return a > b ? a : b;
}

/* The position with the least sum of delays for the job among `length` others, the lowest among
 * equals. With all jobs, *makespan is the makespan there. */
static int scan(const struct solver *solver, const int *sequence, int length, int job,
                int *makespan, int *restrict tails, int *restrict heads, int *restrict drifts) {
    const ptrdiff_t pairs = solver->instance.machines - 1;
    const int *const own_a = instance_job(&solver->instance, job);
    const int *const own_d = solver->differences + job * pairs;
    for (int pair = 0; pair < pairs; pair++)
        tails[length * pairs + pair] = drifts[pair] = heads[pair] = 0;
    for (int at = length - 1; at >= 0; at--) {
        const int *const a = instance_job(&solver->instance, sequence[at]);
        const int *const d = solver->differences + sequence[at] * pairs;
        int *const tail = tails + at * pairs;
        for (int pair = 0; pair < pairs; pair++)
            tail[pair] = max(a[pair], d[pair] + tail[pairs + pair]);
    }
    int best = 0;
    *makespan = INT32_MAX;
    for (int at = 0; at <= length; at++) {
        const int next = at < length ? sequence[at] : job;
        const int *const a = instance_job(&solver->instance, next);
        const int *const d = solver->differences + next * pairs;
        const int *const tail = tails + at * pairs;
        int sum = solver->last_total;
        for (int pair = 0; pair < pairs; pair++) {
            sum += max(heads[pair], drifts[pair] + max(own_a[pair], own_d[pair] + tail[pair]));
            heads[pair] = max(heads[pair], drifts[pair] + a[pair]);
            drifts[pair] += d[pair];
        }
        if (sum < *makespan) {
            *makespan = sum;
            best = at;
        }
    }
    return best;
}

/* The arrays go in as parameters, where the compiler heeds `restrict`. */
static int best_position(struct solver *solver, const int *sequence, int length, int job,
                         int *makespan) {
    solver->cells += (int64_t)(length + 1) * solver->instance.machines;
    return scan(solver, sequence, length, job, makespan, solver->tails, solver->heads,
                solver->drifts);
}

static void put(int *sequence, int length, int at, int job) {
    memmove(sequence + at + 1, sequence + at, (size_t)(length - at) * sizeof *sequence);
    sequence[at] = job;
}

static int take(int *sequence, int length, int at) {
    const int job = sequence[at];
    memmove(sequence + at, sequence + at + 1, (size_t)(length - at - 1) * sizeof *sequence);
    return job;
}

/* Inserts the first `missing` jobs of solver->order, and returns the makespan. */
static int complete(struct solver *solver, int *sequence, int missing) {
    int makespan = 0;
    for (int k = 0; k < missing; k++) {
        const int length = solver->instance.jobs - missing + k, job = solver->order[k];
        put(sequence, length, best_position(solver, sequence, length, job, &makespan), job);
    }
    return makespan;
}

static int neh(struct solver *solver, int *sequence) {
    const struct instance *const instance = &solver->instance;
    for (int job = 0; job < instance->jobs; job++) {
        const int64_t total = instance_job_total(instance, job);
        int low = 0;
        for (int high = job; low < high;) {
            const int middle = (low + high) / 2;
            if (instance_job_total(instance, solver->order[middle]) >= total)
                low = middle + 1;
            else
                high = middle;
        }
        put(solver->order, job, low, job);
    }
    return complete(solver, sequence, instance->jobs);
}

static int destroy_and_rebuild(struct solver *solver, int *sequence) {
    const int jobs = solver->instance.jobs, count = jobs < DESTROY ? jobs : DESTROY;
    for (int k = 0; k < count; k++)
        solver->order[k] = take(sequence, jobs - k, random_below(&solver->random, jobs - k));
    return complete(solver, sequence, count);
}

static int local_search(struct solver *solver, int *sequence, int makespan) {
    const int jobs = solver->instance.jobs;
    for (int before = INT32_MAX; makespan < before;) {
        before = makespan;
        random_shuffle(&solver->random, sequence, jobs, solver->order);
        for (int k = 0; k < jobs; k++) {
            int from = 0, moved = 0;
            while (sequence[from] != solver->order[k])
                from++;
            const int job = take(sequence, jobs, from);
            const int to = best_position(solver, sequence, jobs - 1, job, &moved);
            put(sequence, jobs - 1, moved < makespan ? to : from, job);
            makespan = moved; /* never longer, since `from` is among the positions */
        }
    }
    return makespan;
}

static void search(struct solver *solver, double seconds) {
    const int jobs = solver->instance.jobs, machines = solver->instance.machines;
    const double temperature =
        TEMPERATURE * (double)instance_total(&solver->instance) / (10.0 * jobs * machines);
    const size_t bytes = (size_t)jobs * sizeof(int);
    int *const current = allocate(1, bytes), *const trial = allocate(1, bytes);
    int current_makespan = local_search(solver, current, neh(solver, current));
    int best_makespan = current_makespan;
    int *const best = duplicate(current, 1, bytes);
    const double start = seconds_on(CLOCK_PROCESS_CPUTIME_ID);
    double spent = 0;
    int64_t iterations = 0;
    solver->cells = 0;
    while (spent < seconds) {
        /* Reading the clock is a system call, too dear for every iteration on 20 jobs. */
        for (const int64_t until = solver->cells + 100000; solver->cells < until; iterations++) {
            memcpy(trial, current, bytes);
            const int makespan = local_search(solver, trial, destroy_and_rebuild(solver, trial));
            if (makespan < best_makespan) {
                best_makespan = makespan;
                memcpy(best, trial, bytes);
            }
            if (makespan <= current_makespan ||
                random_fraction(&solver->random) <
                    exp((current_makespan - makespan) / temperature)) {
                current_makespan = makespan;
                memcpy(current, trial, bytes);
            }
        }
        spent = seconds_on(CLOCK_PROCESS_CPUTIME_ID) - start;
    }
    printf("%d %g %g\n", best_makespan, (double)iterations / spent, (double)solver->cells / spent);
    for (int at = 0; at < jobs; at++)
        printf("%d%c", best[at] + 1, at + 1 < jobs ? ' ' : '\n');
    free(current);
    free(trial);
    free(best);
}

static bool read_count(const char *word, int64_t most, int64_t *count) {
    return number_parse_integer(word, count) && *count >= 1 && *count <= most;
}

int main(int count, char **words) {
    int64_t jobs = 0, machines = 0, seed = 0;
    double seconds = 0;
    if (count != 5 || !read_count(words[1], MAX_JOBS, &jobs) ||
        !read_count(words[2], MAX_MACHINES, &machines) ||
        !read_count(words[3], TAILLARD_MAX_SEED, &seed) || !number_parse_real(words[4], &seconds) ||
        seconds <= 0) {
        (void)fprintf(stderr,
                      "Usage: plain-ig-ls JOBS MACHINES TAILLARD_SEED SECONDS\n"
                      "All are above 0, with at most %d jobs and %d machines.\n",
                      MAX_JOBS, MAX_MACHINES);
        return 2;
    }
    struct solver solver = {.instance = taillard_generate((int)jobs, (int)machines, (int32_t)seed),
                            .differences = allocate((size_t)(jobs * machines), sizeof(int)),
                            .tails = allocate((size_t)(jobs * machines), sizeof(int)),
                            .drifts = allocate((size_t)machines, sizeof(int)),
                            .heads = allocate((size_t)machines, sizeof(int)),
                            .order = allocate((size_t)jobs, sizeof(int)),
                            .random = {1}};
    for (int job = 0; job < jobs; job++) {
        const int *const times = instance_job(&solver.instance, job);
        for (int pair = 0; pair < machines - 1; pair++)
            solver.differences[job * (machines - 1) + pair] = times[pair] - times[pair + 1];
        solver.last_total += times[machines - 1];
    }
    search(&solver, seconds);
    free(solver.differences);
    free(solver.tails);
    free(solver.drifts);
    free(solver.heads);
    free(solver.order);
    instance_free(&solver.instance);
    return 0;
}
