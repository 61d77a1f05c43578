/* Why a run has no record: one small text file per failed run, kept until the run succeeds. */
#ifndef NIFS_STORE_FAILURE_H
#define NIFS_STORE_FAILURE_H

#include "store/record.h"

bool failure_store(const char *folder, struct run_key key, const char *cause, struct error *error);

/* The cause, which the caller frees, or NULL if the run has not failed. */
char *failure_read(const char *folder, struct run_key key);

void failure_clear(const char *folder, struct run_key key);

/* False only if no run has ever failed here, which saves asking for each one. */
bool failures_possible(const char *folder);

#endif
