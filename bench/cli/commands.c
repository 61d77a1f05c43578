/* The command table. Each command is defined in the file of its name. */
#include "cli/command.h"

/* Single runs */

/* Instances */

/* Experiments */

/* Results */

const struct command *const COMMANDS[] = {
    /* Single runs */

    /* Instances */

    /* Experiments */

    /* Results */

    NULL,
};
