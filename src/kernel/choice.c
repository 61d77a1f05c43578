#include "kernel/kernel.h"

#include <string.h>

const char *kernel_name(enum kernel_kind kind) {
    static const char *const names[KERNEL_KINDS] = {"auto", "scalar", "vec128", "avx2", "avx512"};
    return names[kind];
}

bool kernel_available(enum kernel_kind kind) {
    return kind <= KERNEL_SCALAR;
}

bool kernel_parse(const char *name, enum kernel_kind *kind, struct error *error) {
    for (int known = 0; known < KERNEL_KINDS; known++) {
        if (strcmp(name, kernel_name((enum kernel_kind)known)) != 0)
            continue;
        *kind = (enum kernel_kind)known;
        return kernel_available(*kind) ||
               FAIL(error, "this processor does not run the %s kernel; its best is %s", name,
                    kernel_name(kernel_resolve(KERNEL_AUTO)));
    }
    return FAIL(error, "unknown kernel '%s'; the kernels are auto, scalar, vec128, avx2 and avx512",
                name);
}

enum kernel_kind kernel_resolve(enum kernel_kind kind) {
    if (kind != KERNEL_AUTO)
        return kind;
    int widest = KERNEL_AVX512;
    while (!kernel_available((enum kernel_kind)widest))
        widest--;
    return (enum kernel_kind)widest;
}

const struct kernel *kernel_for(enum kernel_kind kind, const struct instance *instance) {
    (void)kind, (void)instance;
    return &scalar_kernel;
}
