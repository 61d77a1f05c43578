/* The command table. Each command is defined in the file of its name. */
#include "cli/command.h"

/* Single runs */
extern const struct command SOLVE_COMMAND, ALGORITHMS_COMMAND;

/* Instances */
extern const struct command INSTANCE_COMMAND, EVAL_COMMAND, GENERATE_COMMAND;

/* Experiments */

/* Results */
extern const struct command REPORT_COMMAND, BEST_COMMAND;

const struct command *const COMMANDS[] = {
    /* Single runs */
    &SOLVE_COMMAND,
    &ALGORITHMS_COMMAND,

    /* Instances */
    &INSTANCE_COMMAND,
    &EVAL_COMMAND,
    &GENERATE_COMMAND,

    /* Experiments */

    /* Results */
    &REPORT_COMMAND,
    &BEST_COMMAND,

    NULL,
};
