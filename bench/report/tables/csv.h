/* The tables for scripts. docs/report.md lists their columns; add new ones at the end. */
#ifndef NIFS_REPORT_TABLES_CSV_H
#define NIFS_REPORT_TABLES_CSV_H

#include "report/analysis/analysis.h"

void write_summary_csv(FILE *stream, const struct analysis *analysis);
void write_fixed_summary_csv(FILE *stream, const struct analysis *analysis);
void write_size_summary_csv(FILE *stream, const struct analysis *analysis);
void write_pairs_csv(FILE *stream, const struct analysis *analysis);
void write_size_pairs_csv(FILE *stream, const struct analysis *analysis);
void write_friedman_csv(FILE *stream, const struct analysis *analysis);
void write_instances_csv(FILE *stream, const struct analysis *analysis);
void write_claims_csv(FILE *stream, const struct analysis *analysis);

/* For IOHanalyzer: all runs on one grid, from where all replications have a schedule. */
void write_traces_csv(FILE *stream, const struct analysis *analysis);

#endif
