#include "report/page/page.h"

#include "report/figures/figures.h"
#include "report/page/answer.h"
#include "report/page/claims_section.h"
#include "report/page/markdown.h"
#include "report/page/setup_section.h"
#include "report/tables/results.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

/* With more comparisons than this, their numbers are left to the table. */
enum { MOST_SENTENCES = 10 };

static void write_rivals(FILE *stream, const struct analysis *analysis) {
    const bool detailed =
        (analysis->algorithm_count - 1) * analysis->budget_count <= MOST_SENTENCES;
    bool any_insignificant = false;
    for (size_t algorithm = 0; algorithm < analysis->algorithm_count; algorithm++) {
        if (algorithm == analysis->baseline)
            continue;
        paragraph_of(stream, rival_sentences(analysis, algorithm));
        for (size_t budget = 0; budget < analysis->budget_count; budget++) {
            const struct summary *summary = &analysis->chosen.groups[budget].summaries[algorithm];
            any_insignificant |= summary->comparison.finding == FINDING_NONE;
            if (detailed)
                bullet_of(stream, budget_sentence(analysis, algorithm, budget));
        }
        fputs(detailed ? "\n" : "", stream);
    }
    if (analysis->algorithm_count > 1)
        paragraph(stream,
                  "Each p is from Wilcoxon's signed-rank test over the instances, with "
                  "Holm's correction.%s",
                  any_insignificant ? " Where no difference is significant, there may still be "
                                      "one: the interval shows how large."
                                    : "");
}

static void write_callout(FILE *stream, const char *title, const struct words *sentences) {
    if (sentences->count == 0)
        return;
    fprintf(stream, "**%s**\n\n", title);
    for (size_t at = 0; at < sentences->count; at++)
        bullet(stream, "%s", sentences->items[at]);
    fputc('\n', stream);
}

static void write_answer(FILE *stream, const struct analysis *analysis) {
    write_rivals(stream, analysis);
    if (analysis->algorithm_count != 2)
        paragraph_of(stream, leader_sentence(analysis));
    paragraph_of(stream, scope_sentence(analysis));
    char *cpu = cpu_sentence(analysis);
    if (cpu)
        paragraph_of(stream, cpu);
    if (runs_are_timed(analysis->runs))
        paragraph(stream, "On this clock a budget is time, so the results also reflect how fast "
                          "each algorithm's code is, and on which processor it ran.");
    if (analysis->left_out.count > 0)
        fputs("Something is missing or was [left out](#left-out).\n\n", stream);
    write_callout(stream, "Warnings", &analysis->warnings);
    write_callout(stream, "Records", &analysis->records);
    if (analysis->records.count > 0)
        fputs("`nifs best TABLE.csv DIR` adds a run folder's records to a best-known table.\n\n",
              stream);
}

static void write_link(FILE *stream, const char *plots, enum figure_kind kind, const char *ending) {
    fputc('(', stream);
    for (const char *at = plots; *at; at++) {
        const bool plain = isalnum((unsigned char)*at) || strchr("/._-", *at);
        fprintf(stream, plain ? "%c" : "%%%02X", (unsigned char)*at);
    }
    fprintf(stream, "%s.%s)", figure_name(kind), ending);
}

static void write_image(FILE *stream, const char *plots, enum figure_kind kind) {
    fprintf(stream, "![%s]", figure_name(kind));
    write_link(stream, plots, kind, "svg");
}

static void write_figure_block(FILE *stream, const struct analysis *analysis, const char *plots,
                               enum figure_kind kind, const char *caption) {
    if (!figure_applies(kind, analysis))
        return;
    write_image(stream, plots, kind);
    fprintf(stream, "\n\n%s [PDF]", caption);
    write_link(stream, plots, kind, "pdf");
    fputs("\n\n", stream);
}

/* As with one T and one replication: the fixed view would repeat the chosen one. */
static bool references_coincide(const struct analysis *analysis) {
    const struct scores *scores = &analysis->chosen.scores;
    for (size_t at = 0; at < scores->blocks; at++) {
        const struct run *const *block = scores->block_runs + at * scores->algorithm_count;
        if (best_in_block(block, scores->algorithm_count) !=
            analysis->fixed_references[block[0]->instance_index])
            return false;
    }
    return true;
}

static void write_figures(FILE *stream, const struct analysis *analysis, const char *plots) {
    fputs("## Figures\n\n", stream);
    write_figure_block(stream, analysis, plots, FIGURE_SUCCESS,
                       "Figure 4. How often each algorithm reached the reference; a tie counts for "
                       "each. Whiskers here and below are 95% intervals over the instances.");
    if (references_coincide(analysis)) {
        write_figure_block(stream, analysis, plots, FIGURE_DEVIATION,
                           "Figure 5. Mean relative deviation. Every block holds its instance's "
                           "best makespan, so the paper's per-block reference and the fixed one "
                           "are the same.");
    } else if (figure_applies(FIGURE_FIXED_DEVIATION, analysis)) {
        fputs("| From the best of the block | From the best of all runs |\n| --- | --- |\n| ",
              stream);
        write_image(stream, plots, FIGURE_DEVIATION);
        fputs(" | ", stream);
        write_image(stream, plots, FIGURE_FIXED_DEVIATION);
        fputs(
            " |\n\nFigure 5. Mean relative deviation. On the left, as in the paper, the reference "
            "moves with T: a method's deviation can rise with T while its makespans fall, if the "
            "others' fall faster. On the right the reference is fixed for each instance, so a "
            "lower point means shorter schedules. PDF: [left]",
            stream);
        write_link(stream, plots, FIGURE_DEVIATION, "pdf");
        fputs(", [right]", stream);
        write_link(stream, plots, FIGURE_FIXED_DEVIATION, "pdf");
        fputs("\n\n", stream);
    } else {
        write_figure_block(stream, analysis, plots, FIGURE_DEVIATION,
                           "Figure 5. Mean relative deviation. The reference is fixed for each "
                           "instance, so a lower point means shorter schedules. With the paper's "
                           "per-block reference, a method's deviation can rise with T while its "
                           "makespans fall.");
    }
    write_figure_block(stream, analysis, plots, FIGURE_DIFFERENCE,
                       "The paired difference from the baseline. Judge a difference by this "
                       "figure, not by whether the intervals of Figure 5 overlap. These intervals "
                       "are not corrected for multiple comparisons.");
    write_figure_block(stream, analysis, plots, FIGURE_SIZES, "Mean relative deviation by size.");
    write_figure_block(stream, analysis, plots, FIGURE_CONVERGENCE,
                       "Convergence: the mean deviation of the best schedule so far from the fixed "
                       "reference, each line from where all its runs have a schedule.");
    write_figure_block(stream, analysis, plots, FIGURE_PROFILE,
                       "Performance profile: the share of runs that end within a given deviation. "
                       "Higher is better; each line starts at the success percentage.");
}

static bool knows_cpu_time(const struct analysis *analysis) {
    for (size_t budget = 0; budget < analysis->budget_count; budget++)
        for (size_t at = 0; at < analysis->algorithm_count; at++)
            if (!isnan(analysis->chosen.groups[budget].summaries[at].cpu_seconds))
                return true;
    return false;
}

static void write_tables(FILE *stream, const struct analysis *analysis) {
    fputs("## Tables\n\n### Success and deviation\n\n", stream);
    table_block(stream, summary_table(analysis, &analysis->chosen));
    if (analysis->algorithm_count >= 2) {
        fputs("### Against the baseline\n\n", stream);
        table_block(stream, pairs_table(analysis));
    }
    if (analysis->algorithm_count >= 3) {
        fputs("### All algorithms together\n\n", stream);
        table_block(stream, friedman_table(analysis));
    }
    if (analysis->chosen.reference == REFERENCE_BLOCK && !references_coincide(analysis)) {
        fputs("### With a fixed reference\n\n", stream);
        table_block(stream, summary_table(analysis, &analysis->fixed));
    }
    fputs(analysis->class_count ? "### By size\n\n" : "", stream);
    for (size_t part = 0; part < class_table_count(analysis); part++)
        table_block(stream, class_table(analysis, CLASS_DEVIATION, part));
    for (size_t part = 0; part < class_table_count(analysis); part++)
        table_block(stream, class_table(analysis, CLASS_SUCCESS, part));
    if (knows_cpu_time(analysis)) {
        fputs("### CPU time\n\n", stream);
        table_block(stream, time_table(analysis));
    }
    paragraph(stream,
              "The results for each instance are in instances.csv and table_instances.tex.");
}

void write_page(FILE *stream, const struct analysis *analysis, const char *plots) {
    fputs("# Results\n\n", stream);
    write_answer(stream, analysis);
    if (analysis->claims.apply)
        write_claims_section(stream, analysis);
    write_figures(stream, analysis, plots);
    write_tables(stream, analysis);
    write_setup_section(stream, analysis);
}
