#include "cli/manual.h"

#include "cli/help.h"

#include <stdlib.h>

/* One line of roff that shows the text as it is; a line end in it starts a paragraph. */
static void write_text(FILE *stream, const char *text) {
    (void)fputs("\\&", stream);
    for (const char *at = text; *at != '\0'; at++) {
        if (*at == '\n')
            (void)fputs("\n.PP\n\\&", stream);
        else if (*at == '\\')
            (void)fputs("\\e", stream);
        else if (*at == '-')
            (void)fputs("\\-", stream);
        else if (*at == '\'')
            (void)fputs("\\(aq", stream);
        else if (*at == '`')
            (void)fputs("\\(ga", stream);
        else if (*at == '^')
            (void)fputs("\\(ha", stream);
        else
            (void)fputc(*at, stream);
    }
    (void)fputc('\n', stream);
}

static void write_section(FILE *stream, const char *title, const char *text) {
    (void)fprintf(stream, ".SH %s\n", title);
    write_text(stream, text);
}

static void write_examples(FILE *stream, const struct example *examples) {
    for (const struct example *example = examples; example->line; example++) {
        (void)fputs(".TP\n", stream);
        write_text(stream, example->line);
        write_text(stream, example->help);
    }
}

static void write_option(FILE *stream, const struct command_option *option) {
    (void)fputs(".TP\n.B\n", stream);
    char *label = help_option_label(option);
    write_text(stream, label);
    free(label);
    char *help = help_option(option);
    write_text(stream, help);
    free(help);
}

static void write_command(FILE *stream, const struct command *command) {
    char *usage = help_usage(command);
    (void)fputs(".SS\n", stream);
    write_text(stream, usage);
    free(usage);
    write_text(stream, command->description ? command->description : command->summary);
    for (const struct command_option *option = command->options; option && option->name; option++)
        write_option(stream, option);
    (void)fputs(".PP\nExamples:\n.RS\n", stream);
    write_examples(stream, command->examples);
    (void)fputs(".RE\n", stream);
}

void manual_write(FILE *stream, const char *version) {
    (void)fprintf(stream, ".TH NIFS 1 \"\" \"nifs %s\" \"User Commands\"\n.nh\n.ad l\n", version);
    (void)fprintf(stream, ".SH NAME\nnifs \\- %s\n", PROGRAM_SUMMARY);
    write_section(stream, "SYNOPSIS",
                  "nifs COMMAND [ARGUMENT]...\nnifs [COMMAND] --help\n"
                  "nifs help [COMMAND]\nnifs --version");
    write_section(stream, "DESCRIPTION", PROGRAM_DESCRIPTION);
    (void)fputs(".SH COMMANDS\n", stream);
    for (const struct command *const *command = COMMANDS; *command; command++)
        write_command(stream, *command);
    (void)fputs(".SH EXAMPLES\n", stream);
    write_examples(stream, PROGRAM_EXAMPLES);
    write_section(stream, "EXIT STATUS", EXIT_STATUS_HELP);
    write_section(stream, "SEE ALSO",
                  "gnuplot(1), sbatch(1), and the manual in share/doc/nifs under the same prefix.");
}
