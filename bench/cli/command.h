/* A command of the nifs program. One table drives its parsing, its --help and the man page. */
#ifndef NIFS_CLI_COMMAND_H
#define NIFS_CLI_COMMAND_H

#include "support/error.h"

#include <limits.h>
#include <stddef.h>

/* Exit statuses. FAULT: a run failed, a check found a fault, or output could not be written. */
enum status { STATUS_SUCCESS = 0, STATUS_FAULT = 1, STATUS_BAD_INPUT = 2 };

enum { ANY_NUMBER = INT_MAX };

struct command_option {
    const char *name;  /* as typed: "--out", "-T" */
    const char *value; /* its name in the help, such as "DIR"; NULL for a flag */
    const char *help;
    const char *default_value; /* as it would be typed, or NULL */
    bool required;
    bool repeats; /* otherwise giving it twice is an error */
};

struct example {
    const char *line; /* "nifs solve ta001" */
    const char *help;
};

struct arguments;

struct command {
    const char *name;
    const char *summary;  /* one short line, without a full stop */
    const char *operands; /* "INSTANCE JOB...", or NULL */
    int min_operands, max_operands;
    const char *description;              /* wrapped when shown; '\n' parts the paragraphs */
    const struct command_option *options; /* ends with {0}; may be NULL */
    const struct example *examples;       /* ends with {0}; at least one */

    /* The error starts empty. After a failure, main prints it as "nifs COMMAND: MESSAGE" unless it
     * is still empty. Main also checks that standard output was written. */
    enum status (*run)(const struct arguments *arguments, struct error *error);
};

/* The commands in the order of --help, then NULL. */
extern const struct command *const COMMANDS[];

#endif
