/* What an algorithm has to work with: the instance, random numbers, the clock, and the questions
 * that it may ask. Each question is charged to the clock at a fixed price in cells, however
 * cleverly the kernel answers it. Below, n is the length of the sequence asked about. */
#ifndef NIFS_SEARCH_SEARCH_H
#define NIFS_SEARCH_SEARCH_H

#include "problem/instance.h"
#include "search/algorithm.h"
#include "search/budget.h"
#include "search/random.h"
#include "search/sequence.h"

/* Only the harness makes one, so later fields can follow these. */
struct search {
    const struct instance *instance;
    struct random random;
    int64_t iterations;             /* the algorithm counts these... */
    int64_t counters[MAX_COUNTERS]; /* ...and these, in the order of its counters' names */
    int *removed, *order;           /* scratch with room for all jobs; the steps use both too */
    struct sequence best;           /* to be read only; empty until the first search_offer() */
    bool proved;                    /* set by an exact search: `best` is optimal */
    struct search_state *state;     /* private */
};

/* The whole percent of the budget spent, from 0 to 100. */
int search_percent(struct search *search);

static inline bool search_running(struct search *search) {
    return search_percent(search) < 100;
}

/* Cells charged so far. They say nothing of the budget left, but are the same in a replay. */
int64_t search_work(const struct search *search);

void search_charge(struct search *search, int64_t cells);

/* Keeps a whole sequence if it is the best so far. The best one offered is the run's result. */
void search_offer(struct search *search, const struct sequence *sequence);

/* Sets the sequence's makespan: n * m cells. */
void search_evaluate(struct search *search, struct sequence *sequence);

/* Puts a new job at its best position, the lowest among equals: (n + 1) * m cells. */
void search_insert(struct search *search, struct sequence *sequence, int job);

/* The same, but among equals the first from position `start` on wins, going round. A `start` that
 * is no position counts as 0. */
void search_insert_from(struct search *search, struct sequence *sequence, int job, int start);

/* Writes the makespan with a new job at each of the n + 1 positions: (n + 1) * m cells. */
void search_all_positions(struct search *search, const struct sequence *sequence, int job,
                          int64_t *makespans);

/* Tries the `count` jobs of `order` in turn, and moves the first that improves the sequence to its
 * best position. Returns its index, or `count`: n * m cells for each job tried. */
int search_move_first(struct search *search, struct sequence *sequence, const int *order,
                      int count);

/* The best move of the insertion neighbourhood if it improves, else NO_MOVE: n * n * m cells. Among
 * equals, the job that comes first in a fresh random order wins, then the lowest position. */
struct move search_best_insertion(struct search *search, const struct sequence *sequence);

/* The same for the swap neighbourhood: n (n - 1) / 2 * m cells. */
struct move search_best_swap(struct search *search, const struct sequence *sequence);

/* Asks search_best_swap() and then, if the budget lasts, search_best_insertion(), and makes the
 * better move, the insertion among equals. Returns whether there was one. */
bool search_take_best_step(struct search *search, struct sequence *sequence);

/* The best of 1 to n swaps, improving or not, the first among equals: (n + count) * m cells. */
struct move search_best_of_swaps(struct search *search, const struct sequence *sequence,
                                 struct move *swaps, int count);

#endif
