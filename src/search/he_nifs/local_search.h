/* The paper's two local searches. A call ends at a local optimum of both neighbourhoods, when the
 * clock has gone on by `percent`, or with the budget. */
#ifndef NIFS_SEARCH_HE_NIFS_LOCAL_SEARCH_H
#define NIFS_SEARCH_HE_NIFS_LOCAL_SEARCH_H

#include "search/search.h"

typedef void local_search(struct search *search, struct sequence *sequence, int percent);

/* Figure 1: the better of the best swap and the best insertion; the insertion among equals. */
void ls1(struct search *search, struct sequence *sequence, int percent);

/* Figure 2: the best insertion, then the best swap of the result. */
void ls2(struct search *search, struct sequence *sequence, int percent);

#endif
