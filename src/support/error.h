/* Errors travel as return values; the text waits here for whoever prints it. */
#ifndef NIFS_SUPPORT_ERROR_H
#define NIFS_SUPPORT_ERROR_H

#include <stdbool.h>

struct error {
    char message[2048];
};

#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

/* Replaces the message. */
void error_set(struct error *error, const char *format, ...) PRINTF_LIKE(2, 3);

/* Puts context in front of the message: "CONTEXT: MESSAGE". */
void error_prefix(struct error *error, const char *format, ...) PRINTF_LIKE(2, 3);

/* For `return FAIL(error, ...)`. A macro, so that static analysis sees the false. */
#define FAIL(...) (error_set(__VA_ARGS__), false)

#endif
