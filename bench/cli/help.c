#include "cli/help.h"

#include "problem/builtin.h"

#include "support/memory.h"

#include <stdlib.h>
#include <string.h>

enum { LINE_WIDTH = 80 };

const char PROGRAM_SUMMARY[] = "reproducible benchmarks for the no-idle permutation flow shop";

const char PROGRAM_DESCRIPTION[] =
    "Runs scheduling algorithms on instances, checks every schedule, and turns the results into "
    "statistics, tables and figures.\n"
    "An INSTANCE is built in (" BUILTIN_NAMES "), a path, or PATH#WHICH for a file of "
    "several. Jobs are numbered from 1. Results go to standard output, progress and errors to "
    "standard error.\n"
    "Options and operands may come in any order, and -- ends the options. Write a value as "
    "--seed 7 or --seed=7. -h is short for --help.";

const char EXIT_STATUS_HELP[] = "0 on success; 1 if a run failed, a check found a fault or output "
                                "could not be written; 2 for bad usage or input.";

const struct example PROGRAM_EXAMPLES[] = {
    {"nifs solve ta051 --algorithm he_nifs", "One run on one instance"},
    {"nifs compare ig_ls ig_ls:destroy=6", "Is a variant better than the baseline?"},
    {"nifs run quick --out results/quick", "The paper's experiment on a small budget"},
    {"nifs report results/quick --out results/quick", "Its statistics, tables and figures"},
    {0},
};

char *help_usage(const struct command *command) {
    char *usage = string_format("nifs %s%s%s", command->name, command->operands ? " " : "",
                                command->operands ? command->operands : "");
    bool has_optional = false;
    for (const struct command_option *option = command->options; option && option->name; option++) {
        has_optional |= !option->required;
        if (!option->required)
            continue;
        char *longer = string_format("%s %s %s", usage, option->name, option->value);
        free(usage);
        usage = longer;
    }
    char *whole = string_format("%s%s", usage, has_optional ? " [OPTION]..." : "");
    free(usage);
    return whole;
}

char *help_option_label(const struct command_option *option) {
    return option->value ? string_format("%s %s", option->name, option->value)
                         : string_copy(option->name);
}

char *help_option(const struct command_option *option) {
    if (option->default_value)
        return string_format("%s (default: %s)", option->help, option->default_value);
    return string_format("%s%s", option->help, option->repeats ? " (may be repeated)" : "");
}

void help_wrap(FILE *stream, int indent, const char *text) {
    int column = indent;
    while (*text != '\0') {
        const int length = (int)strcspn(text, " \n");
        if (column > indent && column + 1 + length > LINE_WIDTH) {
            (void)fprintf(stream, "\n%*s", indent, "");
            column = indent;
        }
        column += fprintf(stream, "%s%.*s", column > indent ? " " : "", length, text);
        text += length;
        if (*text == '\n' && text[strspn(text, "\n")] != '\0') {
            (void)fprintf(stream, "\n\n%*s", indent, "");
            column = indent;
        }
        text += strspn(text, " \n");
    }
    (void)fputc('\n', stream);
}

static void print_examples(FILE *stream, const struct example *examples) {
    (void)fputs("\nExamples:\n", stream);
    for (const struct example *example = examples; example && example->line; example++) {
        (void)fprintf(stream, "  %s\n      ", example->line);
        help_wrap(stream, 6, example->help);
    }
}

static void print_options(FILE *stream, const struct command_option *options) {
    int width = 0;
    for (const struct command_option *option = options; option->name; option++) {
        char *label = help_option_label(option);
        width = (int)strlen(label) > width ? (int)strlen(label) : width;
        free(label);
    }
    (void)fputs("\nOptions:\n", stream);
    for (const struct command_option *option = options; option->name; option++) {
        char *label = help_option_label(option);
        (void)fprintf(stream, "  %-*s  ", width, label);
        free(label);
        char *help = help_option(option);
        help_wrap(stream, width + 4, help);
        free(help);
    }
}

void help_program(FILE *stream) {
    (void)fprintf(stream, "nifs: %s\n\nUsage: nifs COMMAND [ARGUMENT]...\n", PROGRAM_SUMMARY);
    (void)fputs("       nifs [COMMAND] --help\n"
                "       nifs help [COMMAND]\n"
                "       nifs --version\n"
                "       nifs --man    (the source of the man page)\n\n",
                stream);
    help_wrap(stream, 0, PROGRAM_DESCRIPTION);
    (void)fputs("\nCommands:\n", stream);
    for (const struct command *const *command = COMMANDS; *command; command++) {
        (void)fprintf(stream, "  %-11s ", (*command)->name);
        help_wrap(stream, 14, (*command)->summary);
    }
    print_examples(stream, PROGRAM_EXAMPLES);
    (void)fputs("\nExit status:\n  ", stream);
    help_wrap(stream, 2, EXIT_STATUS_HELP);
}

void help_command(FILE *stream, const struct command *command) {
    char *usage = help_usage(command);
    (void)fprintf(stream, "Usage: %s\n\n", usage);
    free(usage);
    help_wrap(stream, 0, command->description ? command->description : command->summary);
    if (command->options)
        print_options(stream, command->options);
    print_examples(stream, command->examples);
}
