/* A sort whose result does not depend on the C library. */
#ifndef NIFS_SEARCH_RANKING_H
#define NIFS_SEARCH_RANKING_H

#include <stdint.h>

/* The indices 0 to count - 1 by rising key, the lower index first among equals. The caller frees
 * them. */
int *rank_by_key(const int64_t *keys, int count);

#endif
