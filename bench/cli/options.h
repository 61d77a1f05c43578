/* A command line, parsed against its command's table. Options and operands may come in any order;
 * a value follows its option or is joined to it ("--seed=3", "-T50"); "--" ends the options. */
#ifndef NIFS_CLI_OPTIONS_H
#define NIFS_CLI_OPTIONS_H

#include "cli/command.h"

#include <stdint.h>

struct given_option {
    const struct command_option *option;
    const char *value;
};

/* The strings point into argv. */
struct arguments {
    const struct command *command;
    const char **operands;
    int operand_count;
    struct given_option *given;
    int given_count;
};

/* Parses the words after the command's name. Free the arguments whether or not it succeeds. */
bool arguments_parse(struct arguments *arguments, const struct command *command, int count,
                     char *const *words, struct error *error);
void arguments_free(struct arguments *arguments);

/* Below, `name` is an option in the command's table; any other name aborts the program. */

/* How often the option was given. */
int option_count(const struct arguments *arguments, const char *name);
bool option_given(const struct arguments *arguments, const char *name);

/* The option's value, else its default, else NULL. */
const char *option_text(const struct arguments *arguments, const char *name);

/* Value number `index`, from 0, of an option that repeats; NULL after the last. */
const char *option_text_at(const struct arguments *arguments, const char *name, int index);

/* A whole number from low to high. With neither a value nor a default, *value stays as it is. */
bool option_integer(const struct arguments *arguments, const char *name, int64_t low, int64_t high,
                    int64_t *value, struct error *error);

/* The same for a finite number above 0. */
bool option_positive(const struct arguments *arguments, const char *name, double *value,
                     struct error *error);

#endif
