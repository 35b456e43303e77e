/* The values of a running screen and of its display, as lines of NAME=VALUE. */
#pragma once

#include "tools/app.h"

struct values {
    struct app *app;
    vfd_screen *screen;
    bool is_off;
    bool has_changed; /* since the last draw */
    char formatted[32];
};

/* Cuts the line up. In quotes, \t is a tab for a list, and for all with `has_tabs`. */
bool values_parse(struct values *values, char *line, bool has_tabs, vfd_setting *setting,
                  vfd_error *error);

/* All or none. It may reorder `settings`. */
bool values_set(struct values *values, vfd_setting *settings, size_t count, vfd_error *error);

/* It lasts until the next call. */
const char *values_get(struct values *values, const char *name, vfd_error *error);
