#include "proof/prover.h"

#include "exact/pivot.h"
#include "exact/tree.h"
#include "proof/passes.h"
#include "search/hybrid.h"
#include "search/state.h"
#include "support/memory.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* The threads' tasks are the methods and the hybrid, which only one can run at a time. */
enum { HEURISTIC = PROOF_METHODS, TASKS };

/* Of the time. The method that last raised the bound is the likeliest to raise it again. */
enum { HEURISTIC_SHARE = 10, RAISER_SHARE = 15, LONGEST_SLICE = 40 * SLICE_TIME };

/* A tree this quick is always worth writing down. */
enum { QUICK_TREE_TIME = 20000000 };

/* A few seconds. A pass this short is the evidence to fall back on if later trees are too large. */
static const int64_t FALLBACK_TREE_TIME = INT64_C(5000000000);

struct prover {
    struct relaxation *relaxation;
    pthread_t *threads;
    int thread_count;
    atomic_bool stop;

    /* These belong to the thread that runs the hybrid. */
    struct solve_request request;
    struct search search;
    struct hybrid *hybrid;

    /* The lock guards the rest. */
    pthread_mutex_t lock;
    pthread_cond_t work_came, proof_came;
    struct sequence best;
    int64_t lower_bound, nodes, time;
    int raised_by; /* the method that showed lower_bound; the tree for the root's own */
    struct passes passes[PROOF_METHODS];
    int method_count;
    bool hybrid_taken;
    double used[TASKS];     /* time over share: the task with the least goes next */
    int64_t fallback_bound; /* the highest that a tree has shown in FALLBACK_TREE_TIME */
};

static int64_t least(int64_t a, int64_t b) {
    return a < b ? a : b;
}

static void raise_bound(struct prover *prover, int64_t bound, int method) {
    if (bound <= prover->lower_bound)
        return;
    prover->lower_bound = bound;
    prover->raised_by = method;
}

static void count_slice(struct prover *prover, int task, struct tally before, struct tally after) {
    const int share = task == HEURISTIC           ? HEURISTIC_SHARE
                      : task == prover->raised_by ? RAISER_SHARE
                                                  : 1;
    const int64_t time = after.time - before.time + SLICE_TIME / 50;
    prover->used[task] += (double)time / share;
    prover->time += time;
    prover->nodes += after.nodes - before.nodes;
}

/* The two functions below let go of the lock while they search. */

static bool run_hybrid(struct prover *prover, int64_t time) {
    if (prover->hybrid_taken)
        return false;
    struct search *const search = &prover->search;
    prover->hybrid_taken = true;
    search_offer(search, &prover->best);
    pthread_mutex_unlock(&prover->lock);
    const struct tally before = hybrid_tally(prover->hybrid);
    while (!search->proved && hybrid_tally(prover->hybrid).time - before.time < time)
        hybrid_step(prover->hybrid);
    pthread_mutex_lock(&prover->lock);
    prover->hybrid_taken = false;
    if (search->best.makespan < prover->best.makespan)
        sequence_copy(&prover->best, &search->best);
    if (search->proved)
        raise_bound(prover, prover->best.makespan, PROOF_BY_TREE);
    count_slice(prover, HEURISTIC, before, hybrid_tally(prover->hybrid));
    if (hybrid_in_first_pass(prover->hybrid))
        prover->used[HEURISTIC] = 0; /* a good sequence comes before all else */
    return true;
}

static bool run_method(struct prover *prover, int task, int64_t time, struct sequence *found) {
    struct passes *const passes = prover->passes + task;
    const struct exhaustive_method *const method = passes->method;
    struct part *const part = passes_take(passes, prover->lower_bound, prover->best.makespan);
    if (!part)
        return false;
    const int64_t limit = least(passes->target, prover->best.makespan);
    const struct tally before = method->tally(part->search);
    pthread_mutex_unlock(&prover->lock);
    const enum slice_end end = method->advance(part->search, limit, time);
    found->makespan = end == SLICE_FOUND ? method->solution(part->search, found->jobs) : INT64_MAX;
    const struct tally after = method->tally(part->search);
    pthread_mutex_lock(&prover->lock);
    if (found->makespan < prover->best.makespan)
        sequence_copy(&prover->best, found);
    if (passes_give_back(passes, part, end, after.time - before.time)) {
        const int64_t bound = least(passes->target, prover->best.makespan);
        raise_bound(prover, bound, task);
        if (task == PROOF_BY_TREE && passes->time < FALLBACK_TREE_TIME)
            prover->fallback_bound = bound;
    }
    count_slice(prover, task, before, after);
    return true;
}

/* Runs the task that is furthest behind, of those with something free to do. */
static bool run_slice(struct prover *prover, struct sequence *found) {
    const int64_t time = least(SLICE_TIME + prover->time / 64, LONGEST_SLICE);
    bool tried[TASKS] = {[PROOF_BY_PIVOTS] = prover->method_count < PROOF_METHODS};
    for (;;) {
        int task = -1;
        for (int other = TASKS - 1; other >= 0; other--)
            if (!tried[other] && (task < 0 || prover->used[other] < prover->used[task]))
                task = other;
        if (task < 0)
            return false;
        if (task == HEURISTIC ? run_hybrid(prover, time) : run_method(prover, task, time, found))
            return true;
        tried[task] = true;
    }
}

static bool is_proved(const struct prover *prover) {
    return prover->lower_bound >= prover->best.makespan;
}

static void *work(void *context) {
    struct prover *const prover = context;
    struct sequence found = sequence_create(prover->relaxation->pairs.jobs);
    found.length = prover->relaxation->pairs.jobs;
    pthread_mutex_lock(&prover->lock);
    while (!prover->stop && !is_proved(prover)) {
        if (run_slice(prover, &found))
            pthread_cond_broadcast(&prover->work_came);
        else
            pthread_cond_wait(&prover->work_came, &prover->lock);
    }
    pthread_cond_signal(&prover->proof_came);
    pthread_mutex_unlock(&prover->lock);
    sequence_free(&found);
    return NULL;
}

/* The jobs in their own order give an answer even if the prover is stopped at once. */
static void start_searches(struct prover *prover, const struct instance *instance,
                           enum kernel_kind kernel, int threads) {
    static const struct exhaustive_method *const METHODS[] = {&tree_method, &pivot_method};
    prover->request = (struct solve_request){.instance = instance,
                                             .milliseconds = MAX_BUDGET_MILLISECONDS,
                                             .seed = 1,
                                             .kernel = kernel,
                                             .stop = &prover->stop};
    search_start(&prover->search, &prover->request);
    prover->best = sequence_create(instance->jobs);
    for (int job = 0; job < instance->jobs; job++)
        sequence_put(&prover->best, job, job);
    search_evaluate(&prover->search, &prover->best);

    prover->relaxation = relaxation_create(instance, kernel);
    prover->hybrid = hybrid_create(&prover->search, prover->relaxation, false);
    prover->lower_bound = prover->fallback_bound = prover->relaxation->pairs.root_bound;
    prover->method_count = instance->jobs <= MOST_PIVOTS ? PROOF_METHODS : 1;
    for (int method = 0; method < prover->method_count; method++)
        prover->passes[method] = passes_create(METHODS[method], prover->relaxation, threads);
}

struct prover *prover_start(const struct instance *instance, enum kernel_kind kernel, int threads,
                            struct error *error) {
    struct prover *const prover = allocate(1, sizeof *prover);
    atomic_init(&prover->stop, false);
    pthread_mutex_init(&prover->lock, NULL);
    pthread_cond_init(&prover->work_came, NULL);
    pthread_cond_init(&prover->proof_came, NULL);
    start_searches(prover, instance, kernel, threads);
    prover->threads = allocate((size_t)threads, sizeof *prover->threads);
    int cause = 0;
    while (prover->thread_count < threads && cause == 0) {
        cause = pthread_create(prover->threads + prover->thread_count, NULL, work, prover);
        prover->thread_count += cause == 0;
    }
    if (prover->thread_count > 0)
        return prover;
    error_set(error, "cannot start a thread: %s", strerror(cause));
    prover_free(prover);
    return NULL;
}

static struct proof_state state_of(const struct prover *prover) {
    return (struct proof_state){prover->best.makespan, prover->lower_bound, prover->nodes};
}

struct proof_state prover_wait(struct prover *prover, double seconds) {
    struct timespec until = {0};
    (void)timespec_get(&until, TIME_UTC);
    const int64_t nanoseconds = until.tv_nsec + (int64_t)(seconds * 1e9);
    until.tv_sec += (time_t)(nanoseconds / 1000000000);
    until.tv_nsec = (long)(nanoseconds % 1000000000);
    pthread_mutex_lock(&prover->lock);
    while (!is_proved(prover) &&
           pthread_cond_timedwait(&prover->proof_came, &prover->lock, &until) == 0)
        continue;
    const struct proof_state state = state_of(prover);
    pthread_mutex_unlock(&prover->lock);
    return state;
}

struct proof_state prover_stop(struct prover *prover) {
    prover->stop = true;
    for (; prover->thread_count > 0; prover->thread_count--)
        pthread_join(prover->threads[prover->thread_count - 1], NULL);
    return state_of(prover);
}

const int *prover_sequence(const struct prover *prover) {
    return prover->best.jobs;
}

struct evidence prover_evidence(const struct prover *prover, size_t most_letters) {
    const struct relaxation *const relaxation = prover->relaxation;
    const bool by_tree = prover->raised_by == PROOF_BY_TREE;
    /* A tree is the simpler evidence, so a small one is taken even where the pivots were first. */
    const struct tally most = {.nodes = (int64_t)most_letters,
                               .time = by_tree ? INT64_MAX : prover->time / 16 + QUICK_TREE_TIME};
    const int64_t bounds[] = {prover->lower_bound, prover->fallback_bound,
                              relaxation->pairs.root_bound};
    struct evidence evidence = {.skips_twins = relaxation->pairs.has_twins};
    for (size_t at = 0; at < COUNT_OF(bounds) && !evidence.letters && !evidence.pivots; at++) {
        evidence.bound = bounds[at];
        evidence.letters = tree_letters(relaxation, bounds[at], most);
        if (!evidence.letters && !by_tree)
            evidence.pivots = pivot_order(&relaxation->pairs);
    }
    return evidence;
}

void prover_free(struct prover *prover) {
    for (int method = 0; method < prover->method_count; method++)
        passes_free(prover->passes + method);
    hybrid_free(prover->hybrid);
    search_free(&prover->search);
    relaxation_free(prover->relaxation);
    sequence_free(&prover->best);
    pthread_cond_destroy(&prover->work_came);
    pthread_cond_destroy(&prover->proof_came);
    pthread_mutex_destroy(&prover->lock);
    free(prover->threads);
    free(prover);
}
