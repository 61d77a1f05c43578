#include "search/registry.h"

#include "support/memory.h"

static const struct algorithm *const REGISTRY[] = {
#define ALGORITHM(name) &name##_algorithm,
#include "search/registry.def"
#undef ALGORITHM
};

int algorithm_count(void) {
    return (int)COUNT_OF(REGISTRY);
}

const struct algorithm *algorithm_at(int index) {
    return REGISTRY[index];
}
