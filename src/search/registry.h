/* Declares `name_algorithm` for each line of registry.def. */
#ifndef NIFS_SEARCH_REGISTRY_H
#define NIFS_SEARCH_REGISTRY_H

#include "search/algorithm.h"

#define ALGORITHM(name) extern const struct algorithm name##_algorithm;
#include "search/registry.def"
#undef ALGORITHM

#endif
