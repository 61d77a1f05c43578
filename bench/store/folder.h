/* A run folder: where its parts lie, and its records. docs/formats.md shows the layout. */
#ifndef NIFS_STORE_FOLDER_H
#define NIFS_STORE_FOLDER_H

#include "store/record.h"

#define MANIFEST_FILE "manifest.json"
#define RUNS_FOLDER "runs"
#define INSTANCES_FOLDER "instances"
#define FAILURES_FOLDER "failures"
#define DAMAGED_FOLDER "damaged"
#define SUPERSEDED_FOLDER "superseded"

/* Refuses a path that has neither a manifest nor a folder of runs. */
bool run_folder_check(const char *folder, struct error *error);

/* A name as one safe part of a path. Different names give different parts. */
char *name_for_path(const char *name);

/* "FOLDER/PART/ALGORITHM/INSTANCE/T50-r1ENDING". */
char *run_path(const char *folder, const char *part, struct run_key key, const char *ending);

/* Stores the record atomically. If another runner stored this run first, that record stays. */
bool record_store(const char *folder, const struct record *record, struct error *error);

/* Both functions return false, with the error set, to stop the walk. */
struct record_visitor {
    void *context;
    /* The record is freed afterwards; to keep a part, take its pointer and leave NULL. */
    bool (*whole)(void *context, const char *path, struct record *record, struct error *error);
    /* May be NULL, to pass over damaged records. */
    bool (*damaged)(void *context, const char *path, const char *cause, struct error *error);
};

/* Visits each record under FOLDER/runs, one in memory at a time, in a fixed order. A record that
 * cannot be read, or is of a later format, is an error. */
bool records_walk(const char *folder, const struct record_visitor *visitor, struct error *error);

#endif
