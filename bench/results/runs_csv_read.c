#include "results/runs_csv.h"

#include "results/columns.h"
#include "results/table_layout.h"
#include "store/known.h"
#include "support/memory.h"
#include "support/sheet_numbers.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* No sum or product of a few such numbers overflows. */
#define LARGEST_REAL 1e15

/* No algorithm is this many times better than another on every instance. */
enum { IMPLAUSIBLE_RATIO = 5 };

enum { MOST_NAMES_IN_NOTICE = 12 };

/* What a column has held so far, in a table with several runs in a row. */
struct column_cells {
    char *title;
    size_t makespans;
    size_t tiny;     /* of those, the ones far below another in their row */
    char *complaint; /* about the first cell that is neither a makespan nor empty */
    bool has_other;  /* some such cell is not even a makespan with a thousands mark */
};

struct reader {
    struct runs *runs;
    const char *source;
    const char *file_name; /* without its folder */
    const char *algorithm; /* of a table that names none: the file's name without its ending */
    struct sheet_column columns[RUN_COLUMN_COUNT];
    struct run previous; /* the last row, whose texts the next one mostly repeats */

    /* Under the current header. */
    struct table_layout layout;
    struct column_cells *cells;
    size_t width;

    bool names_no_algorithm;
    bool has_small_t; /* letter case is free, but a t often stands for the time that a run took */
    bool t_refused;
    struct names read_as_algorithms, unread_columns, left_out_rows;
    struct names unmeasured; /* the algorithms that have a row without a makespan */
    struct error fault;      /* of the columns under some header; empty if none */
};

static bool read_text(struct reader *reader, const struct sheet *sheet, size_t index,
                      struct run *run, struct error *error) {
    const struct run_column *column = &RUN_COLUMNS[index];
    const char *text = sheet_text(sheet, index), **field = column_text(column, run);
    *field = *column_text(column, &reader->previous);
    if (*field && strcmp(*field, text) == 0)
        return true;
    const bool any_case = field == &run->clock || field == &run->instance_checksum;
    char *lower = any_case && *text ? string_lower_case(text) : NULL;
    *field = runs_intern(reader->runs, lower ? lower : text);
    free(lower);
    if (field == &run->clock && cell_lacks_number(text))
        *field = NULL;
    enum clock_kind clock;
    return field != &run->clock || !*field || clock_kind_parse(*field, &clock, error);
}

static bool read_number(const struct sheet *sheet, size_t index, struct run *run,
                        struct error *error) {
    const struct run_column *column = &RUN_COLUMNS[index];
    if (sheet_lacks_number(sheet, index))
        return true;
    double value;
    if (column->type == COLUMN_INTEGER) {
        const char *cell = sheet_text(sheet, index);
        if (index == COLUMN_REPLICATION && isalpha((unsigned char)*cell))
            run->replication = replication_in(cell);
        if (!column_known(column, run) &&
            !sheet_integer(sheet, index, column_integer(column, run), error))
            return false;
        value = (double)*column_integer(column, run);
    } else {
        if (!sheet_real(sheet, index, column->identifies, &value, error))
            return false;
        if (value > LARGEST_REAL)
            return FAIL(error, "%s is too large: %g", column->name, value);
        *column_real(column, run) = value;
    }
    return value > 0 || !column->positive || FAIL(error, "%s must be above 0", column->name);
}

static bool read_columns(struct reader *reader, const struct sheet *sheet, struct run *run,
                         struct error *error) {
    *run = run_unknown();
    for (size_t at = 0; at < RUN_COLUMN_COUNT; at++)
        if (!(RUN_COLUMNS[at].type == COLUMN_TEXT ? read_text(reader, sheet, at, run, error)
                                                  : read_number(sheet, at, run, error))) {
            reader->t_refused = at == COLUMN_T;
            return false;
        }
    reader->previous = *run;
    run->source = reader->source;
    run->line = (size_t)sheet->rows.line;
    if (!sheet_has_column(sheet, COLUMN_ALGORITHM)) {
        run->algorithm = reader->algorithm;
        reader->names_no_algorithm |= reader->layout.shape != COLUMN_PER_ALGORITHM;
    }
    return (run->algorithm || FAIL(error, "algorithm is missing")) &&
           (run->instance || FAIL(error, "instance is missing"));
}

/* The label of a row that holds no run, but averages, totals or a remark; else NULL. An instance
 * may have such a name too, but then it has a checksum or a replication. */
static const char *label_of_other_row(const struct sheet *sheet) {
    const char *instance = sheet_text(sheet, COLUMN_INSTANCE), *first = "";
    for (size_t place = 0; !*first && place < sheet->rows.count; place++)
        first = sheet_cell(sheet, place);
    const char *replication = sheet_text(sheet, COLUMN_REPLICATION);
    if (sheet_row_is_remark(sheet))
        return first;
    if (*instance && isdigit((unsigned char)*replication))
        return NULL;
    if (cell_names_summary(replication))
        return replication;
    if (!*replication && title_is(sheet_text(sheet, COLUMN_ALGORITHM), "average avg mean"))
        return sheet_text(sheet, COLUMN_ALGORITHM);
    const char *label = *instance ? instance : first;
    const bool is_summary = cell_names_summary(label) || title_is(label, "all allinstances");
    return is_summary && !*sheet_text(sheet, COLUMN_CHECKSUM) ? label : NULL;
}

/* A column is read if it has makespans and nothing else, and left out if it has none. */
static bool read_makespan(struct column_cells *cells, const struct sheet *sheet, size_t place,
                          int64_t *makespan, struct error *error) {
    struct error cause;
    *makespan = -1;
    if (cell_lacks_number(sheet_cell(sheet, place)))
        return true;
    if (sheet_integer_at(sheet, place, makespan, &cause)) {
        cells->makespans++;
    } else {
        *makespan = -1;
        cells->has_other |= !sheet_may_be_thousands(sheet, place);
        if (!cells->complaint)
            cells->complaint = string_format("%s (line %d)", cause.message, sheet->rows.line);
    }
    return !cells->complaint || cells->makespans == 0 ||
           FAIL(error,
                "%s. A column for an algorithm holds makespans of single runs, not their means or "
                "deviations",
                cells->complaint);
}

static bool read_several_runs(struct reader *reader, const struct sheet *sheet, struct run *run,
                              struct error *error) {
    int64_t *makespans = allocate(reader->width, sizeof *makespans), largest = 0;
    bool ok = true;
    for (size_t place = 0; ok && place < reader->width; place++) {
        makespans[place] = -1;
        ok = !reader->layout.holds_makespans[place] ||
             read_makespan(&reader->cells[place], sheet, place, &makespans[place], error);
        largest = makespans[place] > largest ? makespans[place] : largest;
    }
    for (size_t place = 0; ok && place < reader->width; place++) {
        if (makespans[place] < 0)
            continue;
        const char *title = sheet->titles.items[place];
        reader->cells[place].tiny += makespans[place] < largest / IMPLAUSIBLE_RATIO;
        run->makespan = makespans[place];
        if (reader->layout.shape == COLUMN_PER_ALGORITHM)
            run->algorithm = runs_intern(reader->runs, title);
        else
            run->replication = replication_in(title);
        runs_add(reader->runs, run);
    }
    free(makespans);
    return ok;
}

static bool read_row(void *context, const struct sheet *sheet, struct error *error) {
    struct reader *reader = context;
    const char *label = label_of_other_row(sheet);
    struct run run;
    if (label) {
        char *row = string_format("'%s' (line %d)", label, sheet->rows.line);
        names_add(&reader->left_out_rows, row, 0);
        free(row);
        return true;
    }
    if (!read_columns(reader, sheet, &run, error))
        return false;
    if (reader->layout.shape != ROW_PER_RUN)
        return read_several_runs(reader, sheet, &run, error);
    if (run.makespan >= 0) {
        runs_add(reader->runs, &run);
    } else {
        reader->runs->unmeasured++;
        names_add(&reader->unmeasured, run.algorithm, 0);
    }
    return true;
}

/* Judges the columns under a header. One without runs, before another, was only a title. */
static void end_header(struct reader *reader, bool is_last) {
    bool has_runs = false;
    for (size_t place = 0; place < reader->width; place++)
        has_runs |= reader->cells[place].makespans > 0;
    for (size_t place = 0; place < reader->width; place++) {
        const struct column_cells *at = &reader->cells[place];
        /* Without a column of algorithms, any other may have been meant as one. */
        if ((has_runs || reader->names_no_algorithm) && at->title && at->makespans == 0)
            names_add(&reader->unread_columns, at->title, 0);
        if (at->makespans > 0 && reader->layout.shape == COLUMN_PER_ALGORITHM)
            names_add(&reader->read_as_algorithms, at->title, 0);
        if (at->makespans > 0 && at->tiny == at->makespans)
            error_set(&reader->fault,
                      "in every row, '%.60s' is under a fifth of another column, so they cannot "
                      "both hold makespans. Delete the one that does not",
                      at->title);
        if (at->complaint && !at->has_other)
            error_set(&reader->fault, "%s", at->complaint);
        else if (!has_runs && at->complaint && is_last)
            error_set(&reader->fault, "no column holds makespans: %s", at->complaint);
        free(at->title);
        free(at->complaint);
    }
    free(reader->cells);
    free(reader->layout.holds_makespans);
}

static bool test_header(void *context, struct sheet *sheet, struct error *error) {
    struct reader *reader = context;
    struct table_layout layout;
    if (!table_layout_find(sheet, &layout, error))
        return false;
    end_header(reader, false);
    reader->t_refused = sheet->rivals[COLUMN_T] != NO_PLACE;
    for (size_t place = 0; place < sheet->rows.count; place++)
        reader->has_small_t |= strcmp(sheet_cell(sheet, place), "t") == 0;
    reader->layout = layout;
    reader->width = sheet->rows.count;
    reader->cells = allocate(reader->width, sizeof *reader->cells);
    for (size_t place = 0; place < reader->width; place++)
        if (*sheet_cell(sheet, place) && !sheet_has_place(sheet, place))
            reader->cells[place].title = string_copy(sheet_cell(sheet, place));
    return true;
}

static void notice(const struct reader *reader, const char *statement, struct names *names) {
    if (names_count(names) > 0) {
        char *list = names_join(names, ", ", MOST_NAMES_IN_NOTICE);
        words_add(&reader->runs->notices, "In %s, %s: %s.", reader->file_name, statement, list);
        free(list);
    }
    names_free(names);
}

/* Says so in a notice, and in the error if that is about T. */
static void doubt_small_t(const struct reader *reader, struct error *error) {
    char *doubt = string_format("In %s, the column 't' is read as T, the time factor of the "
                                "budget. If it holds seconds, name it 'cpu_seconds'.",
                                reader->file_name);
    reader->runs->doubt_on_t = runs_intern(reader->runs, doubt);
    words_add(&reader->runs->notices, "%s", doubt);
    if (reader->t_refused) {
        const struct error cause = *error;
        error_set(error, "%s. %s", cause.message, doubt);
    }
    free(doubt);
}

/* Reads the file if there are no bytes. */
static bool read_table(struct runs *runs, const char *path, const void *bytes, size_t size,
                       struct error *error) {
    struct reader reader = {.runs = runs, .source = runs_intern(runs, path)};
    reader.file_name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    char *stem = name_without_ending(reader.file_name);
    reader.algorithm = runs_intern(runs, stem);
    free(stem);
    for (size_t at = 0; at < RUN_COLUMN_COUNT; at++)
        reader.columns[at] =
            (struct sheet_column){RUN_COLUMNS[at].name, false, RUN_COLUMNS[at].other_names};
    const struct sheet_form form = {reader.columns, RUN_COLUMN_COUNT, read_row, &reader,
                                    test_header};
    const bool ok =
        bytes ? sheet_read(bytes, size, &form, error) : sheet_read_file(path, &form, error);
    end_header(&reader, true);
    if (reader.has_small_t)
        doubt_small_t(&reader, error);
    if (reader.names_no_algorithm)
        words_add(&runs->notices,
                  "%s has no column 'algorithm', so all its runs count as one algorithm's, %s.",
                  reader.file_name, reader.algorithm);
    notice(&reader, "these columns are read as algorithms", &reader.read_as_algorithms);
    notice(&reader,
           reader.names_no_algorithm
               ? "these columns are left out"
               : "these columns are left out, as they hold no makespans of runs",
           &reader.unread_columns);
    notice(&reader, "these rows are left out, as they are averages, totals or remarks",
           &reader.left_out_rows);
    for (size_t at = 0, unused; names_count(&reader.unmeasured) && at < runs->algorithm_count; at++)
        runs->algorithms[at].run_once &=
            !names_find(&reader.unmeasured, runs->algorithms[at].name, &unused);
    names_free(&reader.unmeasured);
    return ok && (!*reader.fault.message || FAIL(error, "%s: %s", path, reader.fault.message));
}

bool runs_read_csv(struct runs *runs, const char *path, struct error *error) {
    return read_table(runs, path, NULL, 0, error);
}

bool runs_parse_csv(struct runs *runs, const void *bytes, size_t size, struct error *error) {
    return read_table(runs, "the table", bytes ? bytes : "", size, error);
}
