/* Sets one algorithm's records aside on purpose, so that the next run does them anew. */
#ifndef NIFS_RUN_REDO_H
#define NIFS_RUN_REDO_H

#include "support/error.h"

#include <stddef.h>

/* Moves them into a new run folder under superseded/, and returns its path, or NULL. It refuses an
 * algorithm without records, and a folder in which a runner is at work. */
char *redo_set_aside(const char *folder, const char *algorithm, size_t *count, struct error *error);

#endif
