#include "cli/instance_options.h"

#include <stdio.h>
#include <string.h>

bool load_instance_operand(const struct arguments *arguments, struct loaded_instance *loaded,
                           struct error *error) {
    enum orientation rows = ROWS_UNSTATED;
    if (!orientation_parse(option_text(arguments, "--rows"), &rows, error) ||
        !instance_load(arguments->operands[0], rows, loaded, error))
        return false;
    if (loaded->warning)
        (void)fprintf(stderr, "warning: %s: %s\n", arguments->operands[0], loaded->warning);
    return true;
}

bool option_format(const struct arguments *arguments, instance_writer **writer,
                   struct error *error) {
    const char *const format = option_text(arguments, "--format");
    if (strcmp(format, "pairs") == 0)
        *writer = instance_pairs_text;
    else if (strcmp(format, "matrix") == 0)
        *writer = instance_matrix_text;
    else
        return FAIL(error, "--format must be 'pairs' or 'matrix', not '%s'", format);
    return true;
}
