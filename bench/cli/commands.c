/* The command table. Each command is defined in the file of its name. */
#include "cli/command.h"

/* Single runs */
extern const struct command SOLVE_COMMAND, ALGORITHMS_COMMAND;

/* Instances */

/* Experiments */

/* Results */

const struct command *const COMMANDS[] = {
    /* Single runs */
    &SOLVE_COMMAND,
    &ALGORITHMS_COMMAND,

    /* Instances */

    /* Experiments */

    /* Results */

    NULL,
};
