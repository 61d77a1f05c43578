/* The part of a search that variants do not see, and that any release may change. */
#ifndef NIFS_SEARCH_STATE_H
#define NIFS_SEARCH_STATE_H

#include "kernel/kernel.h"
#include "search/clock.h"
#include "search/search.h"

struct search_state {
    struct clock clock;
    const struct kernel *kernel;
    void *kernel_state;
    struct trace_point *trace;
    size_t trace_length, trace_capacity;
};

/* The request must outlive the search. */
void search_start(struct search *search, const struct solve_request *request);
void search_free(struct search *search);

/* Whether no job gains by a move. Finding that out is not charged, so it may only spare work whose
 * outcome it decides. */
bool search_is_settled(const struct search *search, const struct sequence *sequence);

/* The clock is read after every question, so that a long construction still shows signs of life. */
static inline void charge_positions(struct search *search, int64_t positions) {
    search->state->clock.work += positions * search->instance->machines;
    (void)clock_percent(&search->state->clock);
}

#endif
