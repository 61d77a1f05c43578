/* A run record: everything about one finished run. */
#ifndef NIFS_STORE_RECORD_H
#define NIFS_STORE_RECORD_H

#include "search/solve.h"

enum { RECORD_FORMAT = 1 };

struct named_value {
    char *name;
    double value;
};

struct named_count {
    char *name;
    int64_t value;
};

/* The program and the machine that made a record. No string is NULL. */
struct provenance {
    char *version, *commit, *compiler, *build_type, *processor, *kernel;
};

/* A record owns all that it points to. */
struct record {
    char *algorithm; /* the name in the experiment */
    char *method;    /* the name in the registry, or NULL for an outside solver */
    struct named_value *parameters;
    size_t parameter_count;
    char **command; /* an outside solver's, with its placeholders */
    size_t command_length;

    char *instance, *instance_checksum;
    int jobs, machines;

    double t_factor, scale;
    int replication;
    uint32_t seed;
    enum clock_kind clock;

    int64_t makespan;
    int *sequence; /* `jobs` jobs, from 0 here and from 1 in the file */
    int64_t work, iterations;
    double cpu_seconds, wall_seconds;
    struct named_count *counters;
    size_t counter_count;
    struct trace_point *trace;
    size_t trace_length;
    struct ticks ticks;

    struct provenance provenance;
};

void record_free(struct record *record);

#endif
