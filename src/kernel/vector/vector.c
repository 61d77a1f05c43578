/* The vector kernel, compiled once for each instruction set and lane width under the name
 * KERNEL_NAME. Its parts are headers so that each build is one unit with its own static names. */
#include "kernel/vector/construction.h"
#include "kernel/vector/insertion.h"
#include "kernel/vector/load.h"
#include "kernel/vector/relinking.h"
#include "kernel/vector/swap.h"

extern const struct kernel KERNEL_NAME;
const struct kernel KERNEL_NAME = {create,         destroy,   makespan,
                                   best_position,  load,      first_improvement,
                                   best_insertion, best_swap, best_of_swaps};
