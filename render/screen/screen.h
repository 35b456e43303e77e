/* A screen from inside: its widgets by name, its pages, and its alerts. */
#pragma once

#include "render/screen/alert.h"
#include "render/screen/layout.h"

enum {
    MAX_UNASKED = 3, /* the root, the alert, and a first page that is not named */
};

struct vfd_screen {
    vfd_canvas *canvas;
    struct font_library *fonts;
    size_t count, asked_count;
    struct widget *widgets[MAX_WIDGETS + MAX_UNASKED];

    /* Its children are the pages. Each new widget goes into the last one. */
    struct widget *root;
    struct widget *page; /* NULL while none is to show */
    vfd_time page_since;
    bool is_page_new; /* its time has not begun */

    struct widget
        *top_alert; /* or NULL. The parent of an alert is the root, which does not list it. */
    uint64_t alerts_raised;

    vfd_draw_function *cover; /* or NULL */
    void *cover_context;
    vfd_time cover_due;
    bool is_cover_new;

    vfd_time now;        /* of the last draw */
    vfd_time next_alarm; /* when a widget next has to keep time */
    vfd_event event;
    char formatted[FORMATTED_SIZE];

    bool has_news; /* something was set since the last draw */
    bool needs_layout, needs_redraw;
    int levels;
    vfd_time wall_offset;

    vfd_log_function *log;
    void *log_context;
};

/* Up to a NULL. */
extern const struct widget_type *const widget_types[];

struct widget *screen_add(vfd_screen *screen, const char *type, const char *name,
                          const char *parent, vfd_error *error);

/* `type` may be NULL for any. */
struct widget *screen_find(const vfd_screen *screen, const char *name,
                           const struct widget_type *type, vfd_error *error);

/* To the end of the container of that name. */
bool screen_move(vfd_screen *screen, struct widget *widget, const char *name, vfd_error *error);

/* Has the widget, and all in it, drawn again. */
void screen_note_change(vfd_screen *screen, struct widget *widget, bool keeps_layout);

/* By name, or else by its number from 1. */
struct widget *screen_find_page(const vfd_screen *screen, const char *name, vfd_error *error);

/* Its name, or else its number in `buffer`. */
const char *page_name(const struct widget *page, char buffer[FORMATTED_SIZE]);

/* The present page, or the one that the next draw will take in its place. May be NULL. */
struct widget *screen_page_to_show(const vfd_screen *screen);

void screen_turn_to(vfd_screen *screen, struct widget *page);

/* Puts a widget back after `previous`, or first for NULL. */
void screen_move_back(vfd_screen *screen, struct widget *widget, struct widget *parent,
                      struct widget *previous);

/* Lays out every page, if that is due. */
void screen_lay_out(vfd_screen *screen);
