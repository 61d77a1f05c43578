/* Which implementation evaluates moves. All of them give the same answers. */
#ifndef NIFS_KERNEL_CHOICE_H
#define NIFS_KERNEL_CHOICE_H

#include "support/error.h"

enum kernel_kind { KERNEL_AUTO, KERNEL_SCALAR, KERNEL_VEC128, KERNEL_AVX2, KERNEL_AVX512 };
enum { KERNEL_KINDS = KERNEL_AVX512 + 1 };

const char *kernel_name(enum kernel_kind kind);

/* Whether this build, on this processor, runs the kernel. */
bool kernel_available(enum kernel_kind kind);

/* Refuses an unknown name, and a kernel that is not available. */
bool kernel_parse(const char *name, enum kernel_kind *kind, struct error *error);

/* The kernel itself, or for KERNEL_AUTO the widest available one. */
enum kernel_kind kernel_resolve(enum kernel_kind kind);

#endif
