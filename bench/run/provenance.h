/* What is known about this build and this machine. */
#ifndef NIFS_RUN_PROVENANCE_H
#define NIFS_RUN_PROVENANCE_H

#include "store/record.h"

/* Fresh copies of all strings, `kernel` among them. */
struct provenance provenance_collect(const char *kernel);

/* Frees a provenance that no record has taken over. */
void provenance_release(struct provenance *provenance);

/* Whether timings of this build mean anything: it is optimised and has no sanitizer. */
bool build_is_fit_for_timing(void);

#endif
