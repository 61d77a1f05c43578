/* The --help pages, written from the command table. */
#ifndef NIFS_CLI_HELP_H
#define NIFS_CLI_HELP_H

#include "cli/command.h"

#include <stdio.h>

/* What the program is, and how to start with it; the man page shows these too. */
extern const char PROGRAM_SUMMARY[], PROGRAM_DESCRIPTION[], EXIT_STATUS_HELP[];
extern const struct example PROGRAM_EXAMPLES[];

/* "nifs run EXPERIMENT --out DIR [OPTION]...". The caller frees it. */
char *help_usage(const struct command *command);

/* "--out DIR". The caller frees it. */
char *help_option_label(const struct command_option *option);

/* An option's help, with its default. The caller frees it. */
char *help_option(const struct command_option *option);

/* Writes wrapped text and a line end. The cursor is at column `indent`, as are later lines. */
void help_wrap(FILE *stream, int indent, const char *text);

void help_program(FILE *stream);
void help_command(FILE *stream, const struct command *command);

#endif
