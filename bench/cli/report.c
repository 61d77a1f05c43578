/* nifs report: statistics, tables and figures from run folders and tables of runs. */
#include "report/report.h"
#include "cli/options.h"
#include "search/budget.h"
#include "support/memory.h"
#include "support/number.h"

#include <stdlib.h>

enum { MOST_DECIMALS = 9 };

static bool read_target(const char *text, double *target, struct error *error) {
    return (number_parse_real(text, target) && *target >= 0 && *target <= 100) ||
           FAIL(error, "--target must be a percentage from 0 to 100, such as 0.5, not '%s'", text);
}

static enum status run_report(const struct arguments *arguments, struct error *error) {
    const size_t only_count = (size_t)option_count(arguments, "--only");
    const char **only = allocate(only_count, sizeof *only);
    for (size_t at = 0; at < only_count; at++)
        only[at] = option_text_at(arguments, "--only", (int)at);
    int64_t decimals = 0;
    struct report_request request = {
        .inputs = arguments->operands,
        .input_count = (size_t)arguments->operand_count,
        .out = option_text(arguments, "--out"),
        .plots = option_text(arguments, "--plots"),
        .baseline = option_text(arguments, "--baseline"),
        .reference = option_text(arguments, "--reference"),
        .best_known = option_text(arguments, "--best-known"),
        .clock = option_text(arguments, "--clock"),
        .measure = option_text(arguments, "--measure"),
        .decimals = &decimals,
        .only = only,
        .only_count = only_count,
        .target_given = option_given(arguments, "--target"),
        .skip_rendering = option_given(arguments, "--no-render"),
        .results = stdout,
        .notes = stderr,
    };
    enum clock_kind clock;
    enum report_outcome outcome = REPORT_REFUSED;
    if ((!request.clock || clock_kind_parse(request.clock, &clock, error)) &&
        option_positive(arguments, "--scale", &request.scale, error) &&
        option_positive(arguments, "-T", &request.focus, error) &&
        option_integer(arguments, "--decimals", 0, MOST_DECIMALS, &decimals, error) &&
        read_target(option_text(arguments, "--target"), &request.target, error))
        outcome = report_make(&request, error);
    free(only);
    if (outcome == REPORT_REFUSED)
        return STATUS_BAD_INPUT;
    return outcome == REPORT_WRITTEN ? STATUS_SUCCESS : STATUS_FAULT;
}

static const struct command_option OPTIONS[] = {
    {"--out", "DIR", "The folder for report.md and the tables", .required = true},
    {.name = "--plots", .value = "DIR", .help = "The folder for the figures, if not the same"},
    {.name = "--baseline",
     .value = "NAME",
     .help = "The algorithm that the others are compared with; unless given, the experiment's "
             "baseline, else the first algorithm"},
    {"--reference", "block|experiment|known|FILE",
     "What deviations are measured from: the best makespan of the same instance, T and "
     "replication; the best on the instance in all the input; the better of that and the known "
     "optimum or record; or the same with a table of instance,makespan",
     .default_value = "block"},
    {"--only", "NAME", "Reports on this algorithm, and leaves out those not named",
     .repeats = true},
    {.name = "--clock", .value = "CLOCK", .help = "Leaves out the runs on other clocks"},
    {.name = "--scale", .value = "NUMBER", .help = "Leaves out the runs at other scales"},
    {.name = "-T",
     .value = "NUMBER",
     .help = "The T of the figures and tables that show just one; unless given, the largest"},
    {"--target", "PERCENT", "How near to the reference a run must come in the time to target",
     .default_value = "0"},
    {"--measure", "RD|RPD|ARPD", "What tables and figures call the mean deviation",
     .default_value = "RD"},
    {"--decimals", "N", "The decimals of deviations in the tables for people",
     .default_value = "4"},
    {.name = "--best-known",
     .value = "FILE",
     .help = "A table of known values, in place of the built-in ones"},
    {.name = "--no-render", .help = "Writes the gnuplot scripts without running them"},
    {0},
};

static const struct example EXAMPLES[] = {
    {"nifs report results/quick --out results/quick --plots plots/quick",
     "The report of one experiment"},
    {"nifs report results/reference/runs.csv results/mine --baseline IG_LS --out results/both",
     "New runs against a saved table"},
    {"nifs report shard1 shard2 --reference experiment --out results/all",
     "Two shards' folders together, with a fixed reference"},
    {"nifs report results/mine --reference known --measure ARPD --decimals 2 --out article",
     "Deviations from the optima, named and rounded for a paper"},
    {0},
};

const struct command REPORT_COMMAND = {
    .name = "report",
    .summary = "Write statistics, tables and figures",
    .operands = "INPUT...",
    .min_operands = 1,
    .max_operands = ANY_NUMBER,
    .description =
        "Each INPUT is a run folder, or a table of makespans with a row per run or a column "
        "per algorithm. Prints the main results, and writes report.md, tables as CSV "
        "and LaTeX, and figures as gnuplot scripts, PDF, SVG and PNG.\n"
        "A run given twice counts once. Runs on different clocks or scales are never pooled.",
    .options = OPTIONS,
    .examples = EXAMPLES,
    .run = run_report,
};
