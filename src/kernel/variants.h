/* Each vector kernel exists in three lane widths. */
#ifndef NIFS_KERNEL_VARIANTS_H
#define NIFS_KERNEL_VARIANTS_H

#include "kernel/kernel.h"

enum lane_width { LANES_16, LANES_32, LANES_64, LANE_WIDTHS };

/* The narrowest lanes that cannot overflow on any order of any of the instance's jobs. */
enum lane_width lane_width_for(const struct instance *instance);

/* An available kernel in one width. */
const struct kernel *kernel_variant(enum kernel_kind kind, enum lane_width width);

#endif
