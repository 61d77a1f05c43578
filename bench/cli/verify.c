/* nifs verify: proves the records of a run folder. */
#include "verify/verify.h"
#include "cli/against.h"
#include "cli/algorithm_options.h"
#include "cli/workers.h"

static bool read_options(const struct arguments *arguments, struct verify_options *options,
                         struct error *error) {
    int64_t sample = 0;
    *options = (struct verify_options){.folder = arguments->operands[0]};
    const bool ok =
        read_worker_options(arguments, &options->workers, &options->kernel, error) &&
        option_integer(arguments, "--sample", 1, INT_MAX, &sample, error) &&
        option_integer(arguments, "--seed", 0, INT64_MAX, &options->sample_seed, error) &&
        option_plugins(arguments, &options->plugins, error);
    options->sample = (size_t)sample;
    options->replay = sample > 0 || option_given(arguments, "--replay");
    return ok;
}

static enum status run_verify(const struct arguments *arguments, struct error *error) {
    const char *reference = option_text(arguments, "--against");
    struct verify_options options;
    struct runs table = {0};
    size_t faults = 0;
    bool agree = true;
    const bool ok =
        read_options(arguments, &options, error) &&
        (!reference || against_read(&table, reference, error)) &&
        verify_folder(&options, &faults, error) &&
        (!reference || against_compare(&table, reference, options.folder, SIZE_MAX, &agree, error));
    runs_free(&table);
    plugins_free(&options.plugins);
    if (!ok)
        return STATUS_BAD_INPUT;
    return faults == 0 && agree ? STATUS_SUCCESS : STATUS_FAULT;
}

static const struct command_option OPTIONS[] = {
    {.name = "--replay",
     .help = "Repeats the searches, and demands the same sequence, work, trace and counts"},
    {.name = "--sample", .value = "N", .help = "Replays only N runs, drawn at random"},
    {"--seed", "NUMBER", "Chooses the sample", .default_value = "1"},
    {.name = "--against", .value = "runs.csv", .help = "Compares the makespans, run by run"},
    PLUGIN_OPTION,
    JOBS_OPTION,
    KERNEL_OPTION,
    {0},
};

static const struct example EXAMPLES[] = {
    {"nifs verify results/quick", "Recomputes every makespan"},
    {"nifs verify results/quick --replay --sample 3 --kernel scalar",
     "Repeats three of the searches on the reference kernel"},
    {0},
};

const struct command VERIFY_COMMAND = {
    .name = "verify",
    .summary = "Check the records of a run folder",
    .operands = "DIR",
    .min_operands = 1,
    .max_operands = 1,
    .description =
        "Recomputes every makespan from its sequence by plain simulation, and holds it against the "
        "proved lower bounds, the instance's checksum and the folder's manifest. The folder is all "
        "that it needs, on any machine. The exit status is 1 if anything is wrong.\n"
        "Runs on the cpu and wall clocks can be replayed too, from the work counts that their "
        "records keep. A plug-in's runs are replayed only if --plugin names its file; without it "
        "the status is 2.",
    .options = OPTIONS,
    .examples = EXAMPLES,
    .run = run_verify,
};
