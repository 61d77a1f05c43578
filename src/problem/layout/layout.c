#include "problem/layout/layout.h"

#include <stdlib.h>

static bool next_number(char **next, long least, long most, long *number) {
    char *const start = *next;
    *number = strtol(start, next, 10);
    return *next != start && *number >= least && *number <= most;
}

bool layout_read(struct text *text, enum orientation rows, struct instance_list *list,
                 struct error *error) {
    (void)rows;
    char *next = text->chars;
    long jobs = 0, machines = 0, number = 0;
    if (!next_number(&next, 1, MAX_JOBS, &jobs) || !next_number(&next, 1, MAX_MACHINES, &machines))
        return FAIL(error, "expected the numbers of jobs and machines");
    list->items = grow(list->items, list->count, &list->capacity, sizeof *list->items);
    struct loaded_instance *const loaded = &list->items[list->count++];
    *loaded = (struct loaded_instance){.instance = instance_create((int)jobs, (int)machines),
                                       .note = string_copy("pairs")};
    for (long index = 0; index < jobs * machines; index++) {
        if (!next_number(&next, index % machines, index % machines, &number) ||
            !next_number(&next, 0, MAX_TIME, &number))
            return FAIL(error, "expected pairs of machine and time");
        loaded->instance.times[index] = (int32_t)number;
    }
    return true;
}
