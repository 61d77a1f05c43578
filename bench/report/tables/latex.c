#include "report/tables/latex.h"

#include "report/tables/results.h"
#include "support/memory.h"

#include <stdlib.h>

#define PACKAGES "\\usepackage[T1]{fontenc}\\usepackage{booktabs,graphicx,longtable}\n"

/* Frees the table. A part above 0 is added to the label. */
static void put(FILE *stream, struct table table, const char *name, size_t part, bool is_long) {
    char *label = part ? string_format("%s-%zu", name, part) : string_copy(name);
    table_write_latex(stream, &table, label, is_long);
    free(label);
    table_free(&table);
}

void write_summary_tex(FILE *stream, const struct analysis *analysis) {
    fputs(TEX_TABLE_MARK PACKAGES, stream);
    put(stream, summary_table(analysis, &analysis->chosen), "summary", 0, false);
    if (analysis->algorithm_count >= 2)
        put(stream, pairs_table(analysis), "pairs", 0, false);
    if (analysis->algorithm_count >= 3)
        put(stream, friedman_table(analysis), "friedman", 0, false);
}

void write_sizes_tex(FILE *stream, const struct analysis *analysis) {
    enum { ROWS_ON_A_PAGE = 40 };
    const bool is_long = analysis->class_count > ROWS_ON_A_PAGE;
    fputs(TEX_TABLE_MARK PACKAGES, stream);
    for (size_t part = 0; part < class_table_count(analysis); part++)
        put(stream, class_table(analysis, CLASS_DEVIATION, part), "deviation", part + 1, is_long);
    for (size_t part = 0; part < class_table_count(analysis); part++)
        put(stream, class_table(analysis, CLASS_SUCCESS, part), "success", part + 1, is_long);
}

void write_instances_tex(FILE *stream, const struct analysis *analysis) {
    fputs(TEX_TABLE_MARK PACKAGES, stream);
    for (size_t budget = 0; budget < analysis->budget_count; budget++)
        put(stream, instance_table(analysis, budget), "instances", budget + 1, true);
}

void write_tables_tex(FILE *stream, const struct analysis *analysis) {
    fputs("% To see all the tables: pdflatex tables.tex, twice\n"
          "\\documentclass[a4paper]{article}\n" PACKAGES "\\usepackage[margin=2cm]{geometry}\n"
          "\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\n"
          "\\setlength{\\LTcapwidth}{\\textwidth}\n"
          "\\begin{document}\n"
          "\\input{table_summary}\n",
          stream);
    if (analysis->class_count > 0)
        fputs("\\clearpage\n\\input{table_sizes}\n", stream);
    fputs("\\clearpage\n\\input{table_instances}\n\\end{document}\n", stream);
}
