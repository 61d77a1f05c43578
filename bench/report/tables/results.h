/* The tables of a report. The caller frees each. */
#ifndef NIFS_REPORT_TABLES_RESULTS_H
#define NIFS_REPORT_TABLES_RESULTS_H

#include "report/analysis/analysis.h"
#include "report/tables/table.h"

enum class_measure { CLASS_DEVIATION, CLASS_SUCCESS };

/* Success and deviation by T and algorithm. */
struct table summary_table(const struct analysis *analysis, const struct view *view);

/* Differences from the baseline. */
struct table pairs_table(const struct analysis *analysis);

struct table friedman_table(const struct analysis *analysis);

/* The CPU time really used. */
struct table time_table(const struct analysis *analysis);

/* Size classes against T and algorithm, split over as many tables as the width demands. */
size_t class_table_count(const struct analysis *analysis);
struct table class_table(const struct analysis *analysis, enum class_measure measure, size_t part);

/* Mean makespans at one T. */
struct table instance_table(const struct analysis *analysis, size_t budget);

/* What M* is in this view: "the best makespan ...". The caller frees it. */
char *reference_phrase(const struct analysis *analysis, const struct view *view);

/* "20×5". The caller frees it. */
char *size_name(int64_t jobs, int64_t machines);

#endif
