/* A run's clock. It counts the cells of every question, and tells the whole percent of the budget
 * spent. On `cpu` and `wall` it notes the work count at which each percent arrived; as a search
 * learns nothing else about time, those ticks replay it move for move. */
#ifndef NIFS_SEARCH_CLOCK_H
#define NIFS_SEARCH_CLOCK_H

#include "search/solve.h"

struct clock {
    int64_t work;      /* cells so far */
    int64_t next_look; /* the percent stands until the work count gets here */
    int percent;

    const struct solve_request *request;
    int64_t budget_cells; /* on the work clock */
    struct ticks ticks;
    double cpu_start, wall_start;
    double looked_at; /* milliseconds spent at the last look */
    int64_t stride;   /* cells between two looks at the system's clock */
};

void clock_start(struct clock *clock, const struct solve_request *request);

/* Brings the percent up to date; for clock_percent() alone. */
void clock_look(struct clock *clock);

/* From 0 to 100. */
static inline int clock_percent(struct clock *clock) {
    if (clock->work >= clock->next_look)
        clock_look(clock);
    return clock->percent;
}

double clock_cpu_seconds(const struct clock *clock);
double clock_wall_seconds(const struct clock *clock);

/* The share of the budget that was spent at an earlier work count. */
double clock_share_at(const struct clock *clock, int64_t work);

#endif
