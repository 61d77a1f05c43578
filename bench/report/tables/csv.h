/* The tables for scripts. docs/report.md lists their columns; add new ones at the end. */
#ifndef NIFS_REPORT_TABLES_CSV_H
#define NIFS_REPORT_TABLES_CSV_H

#include "report/analysis/analysis.h"

#define SUMMARY_HEADER                                                                             \
    "algorithm,T,instances,runs,success_pct,rd_mean,rd_ci_low,rd_ci_high,success_ci_low,"          \
    "success_ci_high,mean_rank,cpu_seconds"
#define PAIRS_HEADER                                                                               \
    "algorithm,baseline,T,rd_diff,ci_low,ci_high,wins,ties,losses,wilcoxon_p,holm_p"
#define FRIEDMAN_HEADER "T,instances,chi_squared,df,p"
#define CLAIMS_HEADER                                                                              \
    "claim,verdict,measure,instances,he_nifs,ig_ls,estimate,ci_low,ci_high,wilcoxon_p"
#define TRACES_HEADER "evaluations,value,function,algorithm,dimension,run"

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
