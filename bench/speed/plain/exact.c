/* The baseline for the proofs and the hybrid: a branch and bound and a beam on the bound of
 * docs/exact.md, in 32-bit integers, with no first sequence and no intrinsics. It shares no search
 * or bound with nifs.
 *
 * It prints the best makespan, 1 if that is proved, its nodes and its CPU seconds, and on a second
 * line the sequence. It always goes on until it has one. */
#include "problem/instance.h"
#include "search/ranking.h"
#include "support/memory.h"
#include "support/number.h"
#include "support/seconds.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FRONT, BACK, ENDS };

/* No bound is above the sum of all times, which must be below this. */
enum { UNKNOWN = 1 << 30 };

/* The beam's guide, for times of 1 to 99. The strain fades out over the last jobs. */
enum { REACH = 150, FADING_JOBS = 10 };
static const double WEIGHT = 0.1;

/* A job on a pair of machines: its time a on the first, and d = a - b. */
struct entry {
    int job, a, d;
};

/* For each pair, the same `length` jobs in its Johnson order. The free ones are among them. */
struct orders {
    struct entry *entries;
    int length;
};

/* A pair's state in a node: the sum of d over the prefix, the sum over all but the suffix, and the
 * highest height of a fixed job. */
struct pair {
    int left, right, peak;
};

/* The free jobs stand in its sequence from `first` to before `end`. */
struct node {
    int first, end;
    int *sequence;
    struct pair *pairs;
};

struct child {
    double rank;
    int parent, job, end, bound;
};

struct solver {
    struct instance instance;
    int jobs, pairs, last_total;
    struct orders johnson; /* of all jobs */

    /* Of the node that was last expanded. */
    bool *is_free;
    struct entry *free_jobs; /* of one pair, in its order */
    int *tails;              /* for each of those, the delay of the ones after it */
    int *rests;              /* by pair and job: the delay of the other free jobs */
    int *bounds[ENDS];       /* by job */

    int makespan, *best;
    int64_t nodes;
    double deadline;
    bool late;
};

static int max(int a, int b) {
    return a > b ? a : b;
}

static struct node node_create(const struct solver *solver) {
    return (struct node){0, solver->jobs, allocate((size_t)solver->jobs, sizeof(int)),
                         allocate((size_t)solver->pairs, sizeof(struct pair))};
}

static void node_free(struct node *node) {
    free(node->sequence);
    free(node->pairs);
}

static struct node root_create(const struct solver *solver) {
    struct node root = node_create(solver);
    for (int job = 0; job < solver->jobs; job++) {
        const int *const times = instance_job(&solver->instance, job);
        root.sequence[job] = job;
        for (int pair = 0; pair < solver->pairs; pair++)
            root.pairs[pair].right += times[pair] - times[pair + 1];
    }
    return root;
}

static struct pair with_job(struct pair pair, int end, int a, int d) {
    if (end == FRONT)
        return (struct pair){pair.left + d, pair.right, max(pair.peak, pair.left + a)};
    return (struct pair){pair.left, pair.right - d, max(pair.peak, pair.right - d + a)};
}

static int delay_of(struct pair pair, int delay_of_free_jobs) {
    return max(pair.peak, pair.left + delay_of_free_jobs);
}

/* Makes the child of `parent` in `node`, and keeps it as the best if it is a whole sequence. */
static void make_child(struct solver *solver, const struct node *parent, struct child child,
                       struct node *node) {
    const int *const times = instance_job(&solver->instance, child.job);
    for (int pair = 0; pair < solver->pairs; pair++)
        node->pairs[pair] =
            with_job(parent->pairs[pair], child.end, times[pair], times[pair] - times[pair + 1]);
    node->first = parent->first + (child.end == FRONT);
    node->end = parent->end - (child.end == BACK);
    const size_t bytes = (size_t)solver->jobs * sizeof(int);
    memcpy(node->sequence, parent->sequence, bytes);
    const int to = child.end == FRONT ? parent->first : node->end;
    int from = parent->first;
    while (node->sequence[from] != child.job)
        from++;
    node->sequence[from] = node->sequence[to];
    node->sequence[to] = child.job;
    if (node->first == node->end && child.bound < solver->makespan) {
        solver->makespan = child.bound;
        memcpy(solver->best, node->sequence, bytes);
    }
}

/* Writes one pair's free jobs in its order, and returns their number. There must be room for one
 * more. */
static int list_free_jobs(const struct solver *solver, struct orders orders, int pair,
                          struct entry *entries) {
    const struct entry *const order = orders.entries + (ptrdiff_t)pair * orders.length;
    int count = 0;
    for (int at = 0; at < orders.length; at++) {
        entries[count] = order[at];
        count += solver->is_free[order[at].job];
    }
    return count;
}

/* Adds one pair's delay to the bounds of all children, in a pass back and a pass forward. */
static void bound_pair(struct solver *solver, struct orders orders, int pair, struct pair state) {
    const struct entry *const entries = solver->free_jobs;
    int *const tails = solver->tails, *const rests = solver->rests + (ptrdiff_t)pair * solver->jobs;
    int *const fronts = solver->bounds[FRONT], *const backs = solver->bounds[BACK];
    const int count = list_free_jobs(solver, orders, pair, solver->free_jobs);
    for (int at = count - 1, tail = 0; at >= 0; at--) {
        tails[at] = tail;
        tail = max(entries[at].a, entries[at].d + tail);
    }
    for (int at = 0, head = 0, drift = 0; at < count; at++) {
        const struct entry entry = entries[at];
        const int rest = rests[entry.job] = max(head, drift + tails[at]);
        fronts[entry.job] += delay_of(with_job(state, FRONT, entry.a, entry.d), rest);
        backs[entry.job] += delay_of(with_job(state, BACK, entry.a, entry.d), rest);
        head = max(head, drift + entry.a);
        drift += entry.d;
    }
}

/* Writes the children whose bound is below the best makespan, at the end where they leave less
 * room below it in all. Returns their number. */
static int expand(struct solver *solver, const struct node *node, struct orders orders,
                  struct child *children) {
    if (++solver->nodes % 64 == 0 && solver->makespan < UNKNOWN)
        solver->late = seconds_on(CLOCK_PROCESS_CPUTIME_ID) > solver->deadline;
    for (int at = 0; at < solver->jobs; at++) {
        solver->is_free[node->sequence[at]] = at >= node->first && at < node->end;
        solver->bounds[FRONT][at] = solver->bounds[BACK][at] = solver->last_total;
    }
    for (int pair = 0; pair < solver->pairs; pair++)
        bound_pair(solver, orders, pair, node->pairs[pair]);
    int64_t room[ENDS] = {0};
    for (int at = node->first; at < node->end; at++)
        for (int end = FRONT; end < ENDS; end++)
            room[end] += max(0, solver->makespan - solver->bounds[end][node->sequence[at]]);
    const int end = room[BACK] < room[FRONT] ? BACK : FRONT;
    int count = 0;
    for (int job = 0; job < solver->jobs; job++) {
        const int bound = solver->bounds[end][job];
        if (solver->is_free[job] && bound < solver->makespan)
            children[count++] = (struct child){bound, 0, job, end, bound};
    }
    return count;
}

static int compare_children(const void *left, const void *right) {
    const struct child *const one = left, *const other = right;
    if (one->rank != other->rank)
        return one->rank < other->rank ? -1 : 1;
    return one->parent != other->parent ? one->parent - other->parent : one->job - other->job;
}

/* Depth first, the lowest bound first. Once a fifth of the orders' jobs are fixed, the subtree gets
 * shorter ones. */
static void branch(struct solver *solver, const struct node *node, struct orders orders) {
    const int length = node->end - node->first;
    struct child *const children = allocate((size_t)length, sizeof *children);
    const int count = expand(solver, node, orders, children);
    struct entry *shorter = NULL;
    if (count > 0 && 5 * length <= 4 * orders.length) {
        shorter = allocate((size_t)solver->pairs * (size_t)length + 1, sizeof *shorter);
        for (int pair = 0, at = 0; pair < solver->pairs; pair++)
            at += list_free_jobs(solver, orders, pair, shorter + at);
        orders = (struct orders){shorter, length};
    }
    qsort(children, (size_t)count, sizeof *children, compare_children);
    struct node next = node_create(solver);
    for (int k = 0; k < count && children[k].bound < solver->makespan && !solver->late; k++) {
        make_child(solver, node, children[k], &next);
        if (next.first < next.end)
            branch(solver, &next, orders);
    }
    node_free(&next);
    free(shorter);
    free(children);
}

/* How near the pairs are to rising, in a child of the node that was last expanded. */
static double strain_of(const struct solver *solver, const struct node *node, struct child child) {
    const int *const times = instance_job(&solver->instance, child.job);
    int sum = 0;
    for (int pair = 0; pair < solver->pairs; pair++) {
        const struct pair state =
            with_job(node->pairs[pair], child.end, times[pair], times[pair] - times[pair + 1]);
        const int delay = delay_of(state, solver->rests[pair * solver->jobs + child.job]);
        const int front = max(0, REACH - (delay - state.left));
        const int back = max(0, REACH - (delay - state.right));
        sum += front * front + back * back;
    }
    const int rest = node->end - node->first - 1;
    return WEIGHT / REACH * sum * (rest < FADING_JOBS ? (double)rest / FADING_JOBS : 1);
}

/* Level by level, keeping the best children. Returns whether it had room for all. */
static bool beam_pass(struct solver *solver, int width) {
    struct node *level = allocate(1, sizeof *level);
    level[0] = root_create(solver);
    bool had_room = true;
    for (int size = 1, free_jobs = solver->jobs; size > 0; free_jobs--) {
        struct child *const children = allocate((size_t)size * (size_t)free_jobs, sizeof *children);
        size_t count = 0;
        for (int parent = 0; parent < size && free_jobs > 0 && !solver->late; parent++)
            for (int k = expand(solver, level + parent, solver->johnson, children + count); k > 0;
                 k--, count++) {
                children[count].parent = parent;
                children[count].rank += strain_of(solver, level + parent, children[count]);
            }
        qsort(children, count, sizeof *children, compare_children);
        had_room = had_room && count <= (size_t)width;
        const int kept = count < (size_t)width ? (int)count : width;
        struct node *const next = allocate((size_t)kept, sizeof *next);
        for (int k = 0; k < kept; k++) {
            next[k] = node_create(solver);
            make_child(solver, level + children[k].parent, children[k], next + k);
        }
        while (size > 0)
            node_free(level + --size);
        free(level);
        free(children);
        level = next;
        size = kept;
    }
    free(level);
    return had_room;
}

/* Johnson's rule: the jobs with a < b by rising a, then the others by falling b. */
static void sort_pair(struct solver *solver, int pair) {
    int64_t *const keys = allocate((size_t)solver->jobs, sizeof *keys);
    for (int job = 0; job < solver->jobs; job++) {
        const int *const times = instance_job(&solver->instance, job) + pair;
        keys[job] = times[0] < times[1] ? times[0] : INT32_MAX - times[1];
    }
    int *const order = rank_by_key(keys, solver->jobs);
    for (int at = 0; at < solver->jobs; at++) {
        const int *const times = instance_job(&solver->instance, order[at]) + pair;
        solver->johnson.entries[pair * solver->jobs + at] =
            (struct entry){order[at], times[0], times[0] - times[1]};
    }
    free(order);
    free(keys);
}

static void solve(struct instance instance, bool by_beam, double seconds) {
    const double start = seconds_on(CLOCK_PROCESS_CPUTIME_ID);
    const size_t jobs = (size_t)instance.jobs, cells = jobs * (size_t)instance.machines;
    struct solver solver = {.instance = instance,
                            .jobs = instance.jobs,
                            .pairs = instance.machines - 1,
                            .johnson = {allocate(cells, sizeof(struct entry)), instance.jobs},
                            .is_free = allocate(jobs, sizeof(bool)),
                            .free_jobs = allocate(jobs + 1, sizeof(struct entry)),
                            .tails = allocate(jobs, sizeof(int)),
                            .rests = allocate(cells, sizeof(int)),
                            .bounds = {allocate(jobs, sizeof(int)), allocate(jobs, sizeof(int))},
                            .makespan = UNKNOWN,
                            .best = allocate(jobs, sizeof(int)),
                            .deadline = start + seconds};
    for (int job = 0; job < solver.jobs; job++)
        solver.last_total += instance_job(&instance, job)[solver.pairs];
    for (int pair = 0; pair < solver.pairs; pair++)
        sort_pair(&solver, pair);
    if (by_beam) {
        for (int width = 1; !solver.late && !beam_pass(&solver, width);)
            width *= 2;
    } else {
        struct node root = root_create(&solver);
        branch(&solver, &root, solver.johnson);
        node_free(&root);
    }
    printf("%d %d %" PRId64 " %.6f\n", solver.makespan, !solver.late, solver.nodes,
           seconds_on(CLOCK_PROCESS_CPUTIME_ID) - start);
    for (int at = 0; at < solver.jobs; at++)
        printf("%d%c", solver.best[at] + 1, at + 1 < solver.jobs ? ' ' : '\n');
    void *const arrays[] = {solver.johnson.entries, solver.is_free, solver.free_jobs,
                            solver.tails,           solver.rests,   solver.bounds[FRONT],
                            solver.bounds[BACK],    solver.best};
    for (size_t k = 0; k < COUNT_OF(arrays); k++)
        free(arrays[k]);
}

static bool read_number(int least, int most, int *number) {
    char word[32];
    int64_t value = 0;
    const bool fits = scanf("%31s", word) == 1 && number_parse_integer(word, &value) &&
                      value >= least && value <= most;
    *number = fits ? (int)value : 0;
    return fits;
}

/* The caller frees the instance, whether or not this succeeds. */
static bool read_matrix(struct instance *instance, struct error *error) {
    int jobs = 0, machines = 0;
    if (!read_number(1, MAX_JOBS, &jobs) || !read_number(1, MAX_MACHINES, &machines))
        return FAIL(error, "it must start with the jobs, 1 to %d, and the machines, 1 to %d",
                    MAX_JOBS, MAX_MACHINES);
    *instance = instance_create(jobs, machines);
    for (int machine = 0; machine < machines; machine++)
        for (int job = 0; job < jobs; job++)
            if (!read_number(0, MAX_TIME, instance_job(instance, job) + machine))
                return FAIL(error, "job %d has no time from 0 to %d on machine %d", job + 1,
                            MAX_TIME, machine + 1);
    return instance_total(instance) < UNKNOWN ||
           FAIL(error, "the times must add up to less than %d", UNKNOWN);
}

int main(int count, char **words) {
    double seconds = 0;
    if (count != 3 || (strcmp(words[1], "bb") != 0 && strcmp(words[1], "beam") != 0) ||
        !number_parse_real(words[2], &seconds) || seconds <= 0) {
        (void)fputs("Usage: nifs instance INSTANCE --format matrix | plain-exact bb|beam SECONDS\n",
                    stderr);
        return 2;
    }
    struct instance instance = {0};
    struct error error;
    const bool read = read_matrix(&instance, &error);
    if (read)
        solve(instance, strcmp(words[1], "beam") == 0, seconds);
    else
        (void)fprintf(stderr, "plain-exact: standard input: %s\n", error.message);
    instance_free(&instance);
    return read ? 0 : 2;
}
