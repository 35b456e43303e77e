/* A screen from inside: its widgets by name, its pages, and the alert. */
#pragma once

#include "render/screen/layout.h"

enum {
    MAX_WIDGETS = 1000
};

struct vfd_screen {
    vfd_canvas *canvas;
    size_t count;
    struct widget *widgets[MAX_WIDGETS];

    /* Its children are the pages. Each new widget goes into the last one. */
    struct widget *root;
    struct widget *page;
    vfd_time page_since;
    bool is_page_new; /* its time has not begun */

    struct widget *alert; /* a label, in no page */
    vfd_time alert_seconds, alert_until;
    bool is_alert_new, is_alert_shown;

    bool has_news; /* something was set since the last draw */
    bool needs_layout, needs_redraw;
    int levels;
    vfd_time wall_offset;

    vfd_log_function *log;
    void *log_context;
};

struct widget *screen_add(vfd_screen *screen, const char *type, const char *name,
                          const char *parent, vfd_error *error);

/* `type` may be NULL for any. */
struct widget *screen_find(const vfd_screen *screen, const char *name,
                           const struct widget_type *type, vfd_error *error);

/* To the end of the container of that name. */
bool screen_move(vfd_screen *screen, struct widget *widget, const char *name, vfd_error *error);

/* Has the widget, and all in it, drawn again. */
void screen_note_change(vfd_screen *screen, struct widget *widget, bool keeps_layout);

/* A NULL key is the widget's main one. The error names neither widget nor key. */
bool screen_set_key(vfd_screen *screen, struct widget *widget, const char *key, const char *value,
                    vfd_error *error);

/* Lays out every page, if that is due. */
void screen_lay_out(vfd_screen *screen);
