#include "cli/prove_outputs.h"

#include "certificate/certify.h"
#include "cli/output_path.h"
#include "problem/builtin.h"
#include "report/figures/gantt.h"
#include "support/files.h"
#include "support/json.h"
#include "support/memory.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A certificate is named like its instance's file, and must not land on that. */
static bool check_replaceable(const char *path, struct error *error) {
    char start[sizeof CERTIFICATE_HEADING] = "";
    FILE *const file = path_is_file(path) ? fopen(path, "r") : NULL;
    const bool has_text = file && fgets(start, sizeof start, file);
    if (file)
        (void)fclose(file);
    return !has_text || strcmp(start, CERTIFICATE_HEADING) == 0 ||
           FAIL(error, "--certificate: %s exists and is no certificate; choose another name", path);
}

static bool check_certificates(const char *place, const struct selection *selection,
                               struct error *error) {
    if (selection->count > 1 && !is_certificate_folder(place))
        return FAIL(error, "--certificate: %zu instances need a folder, such as %s/",
                    selection->count, place);
    struct names paths = {0};
    bool fine = true;
    for (size_t at = 0; fine && at < selection->count; at++) {
        char *const path = certificate_path(place, selection->items[at].name);
        fine = check_replaceable(path, error) && (at > 0 || check_output_path(path, error)) &&
               (names_add(&paths, path, at) ||
                FAIL(error, "--certificate: two of the instances would share %s", path));
        free(path);
    }
    names_free(&paths);
    return fine;
}

bool check_proof_outputs(const struct arguments *arguments, const struct selection *selection,
                         struct error *error) {
    const char *const gantt = option_text(arguments, "--gantt");
    const char *const place = option_text(arguments, "--certificate");
    if (gantt && selection->count > 1)
        return FAIL(error, "--gantt is for one instance, not %zu", selection->count);
    return (!gantt || (gantt_check(gantt, &selection->items[0].instance, error) &&
                       check_output_path(gantt, error))) &&
           (!place || check_certificates(place, selection, error));
}

/* The word that loads the instance from any folder. The caller frees it. */
static char *source_of(const struct named_instance *item) {
    const bool built_in = builtin_number(item->name) && !path_exists(item->name);
    char *const here = !built_in && item->name[0] != '/' ? realpath(".", NULL) : NULL;
    char *const source = here ? path_join(here, item->name) : string_copy(item->name);
    free(here);
    return source;
}

static void print_json(const struct proof_result *result) {
    const struct named_instance *const item = result->item;
    json_t *const sequence = json_array();
    for (int at = 0; at < item->instance.jobs; at++)
        json_array_append_new(sequence, json_integer(prover_sequence(result->prover)[at] + 1));
    char *const source = source_of(item);
    json_t *const line = json_pack(
        "{so sI sI sb so sI sf si si ss so}", "instance", json_from_text(item->name), "makespan",
        (json_int_t)result->state.makespan, "lower_bound", (json_int_t)result->state.lower_bound,
        "optimal", result->state.makespan == result->state.lower_bound, "sequence", sequence,
        "nodes", (json_int_t)result->state.nodes, "cpu_seconds",
        round(result->cpu_seconds * 1e6) / 1e6, "jobs", item->instance.jobs, "machines",
        item->instance.machines, "checksum", item->checksum, "source", json_from_text(source));
    (void)json_dumpf(line, stdout, JSON_REAL_PRECISION(15));
    (void)putchar('\n');
    json_decref(line);
    free(source);
}

/* Scripts read these lines by their first word. */
static void print_in_full(const struct proof_result *result) {
    const struct instance *const instance = &result->item->instance;
    printf("instance    %s (%d jobs, %d machines)\n", result->item->name, instance->jobs,
           instance->machines);
    printf("makespan    %" PRId64 "\n", result->state.makespan);
    printf("lower_bound %" PRId64 "\n", result->state.lower_bound);
    printf("optimal     %s\n",
           result->state.makespan == result->state.lower_bound ? "yes" : "not proved");
    printf("sequence   ");
    for (int at = 0; at < instance->jobs; at++)
        printf(" %d", prover_sequence(result->prover)[at] + 1);
    printf("\nnodes       %" PRId64 "\n", result->state.nodes);
    printf("cpu_seconds %.3f\n", result->cpu_seconds);
}

void print_proof(const struct arguments *arguments, const struct proof_result *result, bool alone) {
    const struct proof_state state = result->state;
    if (option_given(arguments, "--json"))
        print_json(result);
    else if (alone)
        print_in_full(result);
    else
        printf("%s  makespan %" PRId64 "  lower_bound %" PRId64 "  %s  %" PRId64 " nodes  %.3f s\n",
               result->item->name, state.makespan, state.lower_bound,
               state.makespan == state.lower_bound ? "optimal" : "open", state.nodes,
               result->cpu_seconds);
    (void)fflush(stdout);
}

static void write_text(FILE *stream, const void *certificate) {
    certificate_write(stream, certificate);
}

static bool write_certificate(const char *place, const struct proof_result *result,
                              struct error *error) {
    struct certificate certificate =
        certify(result->prover, &result->item->instance, result->state.makespan, MOST_TREE_LETTERS);
    char *const path = certificate_path(place, result->item->name);
    const bool written = file_replace_with(path, write_text, &certificate, error);
    if (written && certificate.bound < result->state.lower_bound)
        (void)fprintf(stderr,
                      "warning: the tree for the bound %" PRId64
                      " is too large for a certificate, so "
                      "%s shows only %" PRId64 "\n",
                      result->state.lower_bound, path, certificate.bound);
    free(path);
    certificate_free(&certificate);
    return written;
}

bool write_proof_outputs(const struct arguments *arguments, const struct proof_result *result,
                         struct error *error) {
    const char *const gantt = option_text(arguments, "--gantt");
    const char *const place = option_text(arguments, "--certificate");
    if (place && !write_certificate(place, result, error))
        return false;
    if (!gantt)
        return true;
    const bool optimal = result->state.makespan == result->state.lower_bound;
    char *const title = string_format(
        "%s schedule of %s", optimal ? "An optimal" : "The best found", result->item->name);
    const bool written =
        gantt_write(gantt, title, &result->item->instance, prover_sequence(result->prover), error);
    free(title);
    return written;
}
