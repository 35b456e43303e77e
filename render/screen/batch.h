/* Changes to a screen that are made all together, or not at all. */
#pragma once

#include "render/screen/screen.h"

struct edit {
    struct widget *widget;
    const struct property *property; /* NULL for a move */
    union value value;               /* the new one */
    union value spare;               /* whichever of the two the widget does not hold */
    bool has_changed, names_key;
    struct widget *parent, *previous; /* before a move */
    int line;
};

/* Start with the screen and zeros. End with batch_commit or batch_cancel. */
struct batch {
    vfd_screen *screen;
    bool is_from_file;
    int line; /* in the file: of the edits that follow, and at the end of the one that failed */

    struct widget *page; /* to turn to */
    size_t count, capacity;
    struct edit first, *more; /* so that one alone takes no memory */
};

/* A NULL key is the widget's main one, and a NULL text means `number`. The error names the key. */
bool batch_set(struct batch *batch, struct widget *widget, const char *key, const char *text,
               double number, vfd_error *error);

/* Cancels the batch if a check fails. */
bool batch_commit(struct batch *batch, vfd_error *error);

void batch_cancel(struct batch *batch);
