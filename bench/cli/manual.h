/* The man page, written from the same tables as --help so that the two cannot drift apart. */
#ifndef NIFS_CLI_MANUAL_H
#define NIFS_CLI_MANUAL_H

#include <stdio.h>

void manual_write(FILE *stream, const char *version);

#endif
