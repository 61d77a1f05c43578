/* The steps that algorithms share. Each leaves the sequence with its right makespan. */
#ifndef NIFS_SEARCH_STEPS_H
#define NIFS_SEARCH_STEPS_H

#include "search/search.h"

/* All jobs by falling total time, the lower number first among equals. The caller frees them. */
int *jobs_by_falling_total(const struct instance *instance);

/* NEH: inserts the jobs in that order, each at its best position. It always completes. */
void build_neh(struct search *search, struct sequence *sequence);

/* Removes `count` random jobs (at least 1; all, if there are fewer) and reinserts each at its best
 * position, in the order of removal. */
void destroy_and_rebuild(struct search *search, struct sequence *sequence, int count);

/* Takes the jobs in random order and moves each to its best position if that strictly improves the
 * makespan; repeats while a pass improved and the budget lasts. */
void insertion_search(struct search *search, struct sequence *sequence);

/* Ruiz and Stützle's constant temperature: factor * (sum of all times) / (10 n m). */
double acceptance_temperature(const struct instance *instance, double factor);

/* True if the change of makespan is no worsening, else with probability exp(-change / t). */
bool accept_change(struct search *search, int64_t change, double temperature);

/* Changes a whole sequence and leaves it with its right makespan. */
typedef void perturbation(struct search *search, struct sequence *sequence,
                          const double *parameters);

/* NEH and insertion_search(); then, until the budget ends: perturb a copy of the current sequence,
 * search again, and accept_change(). The factor is acceptance_temperature()'s. */
void iterate_greedily(struct search *search, perturbation *perturb, const double *parameters,
                      double temperature_factor);

#endif
