/* Recognises the layout of decoded text and reads its instances. */
#ifndef NIFS_PROBLEM_LAYOUT_LAYOUT_H
#define NIFS_PROBLEM_LAYOUT_LAYOUT_H

#include "problem/instance_file.h"
#include "text/text_file.h"

/* Appends to the list, also when it then fails. The text is changed. */
bool layout_read(struct text *text, enum orientation rows, struct instance_list *list,
                 struct error *error);

#endif
