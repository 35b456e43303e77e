/* Pages, rows and columns, and how they share their room. */
#pragma once

#include "render/widgets/widget.h"

enum {
    MAX_DEPTH = 32
};

struct container {
    struct widget base;
    int gap;          /* in dots on a graphic module, and in cells between the parts of a row */
    vfd_time seconds; /* that a page is shown for; 0 is until further notice */
    bool rotates;
};

extern const struct widget_type widget_column, widget_page, widget_row;

static inline bool is_container(const struct widget *widget)
{
    return !widget->type->draw;
}

static inline bool is_present(const struct widget *widget)
{
    return !widget->is_hidden &&
           widget->only != (widget->canvas->info.has_cells ? ONLY_GRAPHIC : ONLY_CHARACTER);
}

/*
 * Gives a page, or an alert, and all in it their boxes and their share of the user glyphs. Returns
 * whether any of that may have changed.
 */
bool lay_out_page(struct widget *page, vfd_rect box);

/* Walks a tree from its root, parents first. NULL at the end. */
struct widget *next_in_tree(const struct widget *root, const struct widget *widget);
