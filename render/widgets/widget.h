/* What all widgets share. Each kind has a file, a struct that starts with this one, and a type. */
#pragma once

#include "render/text/text.h"
#include "render/widgets/property.h"

enum {
    MAX_NAME_LENGTH = 32,
    MAX_WIDGETS = 1000, /* on a screen */
};

enum axis {
    ACROSS,
    DOWN,
};

/* Along one axis, in dots. */
struct extent {
    int least, natural;
    bool stretches;
    int amount;                  /* across: what it takes to show its numbers whole, or 0 */
    bool is_only_amount;         /* so its neighbours give way to that */
    int clear_left, clear_right; /* the gap that parts its figures from a neighbour's, or 0 */
};

/* A widget's part of its container, while that is laid out. */
struct share {
    bool is_shown;
    struct extent extent;
    int gap, size; /* the gap is before it */
    int place;
    struct widget *before, *after; /* of those that show */
};

struct moment {
    vfd_time now, wall;
};

struct widget_type {
    const char *name;
    size_t size;
    const struct property *properties; /* up to one without a key; a bare name sets the first */
    const struct property *more_properties; /* optional */
    bool has_text;                          /* it takes the keys for alignment and looks */

    /* Optional. */
    void (*init)(struct widget *widget);
    void (*release)(struct widget *widget);
    bool (*has_news)(struct widget *widget); /* that did not come through a property */
    void (*count_glyphs)(struct widget *widget, struct census *census); /* on a character module */
    /* Takes over what the keys do not hold, from the widget that it replaces in a reload. */
    void (*inherit)(struct widget *widget, struct widget *old);
    /* Called on every page, after any news and at the time that it returns. */
    vfd_time (*keep_time)(struct widget *widget, vfd_time now, bool is_in_view);
    /* The main value as it stands, where that is not what was set. */
    const char *(*read)(const struct widget *widget, vfd_time now, char buffer[FORMATTED_SIZE]);
    /* Its main value has expired. Returns whether it draws the placeholder itself. */
    bool (*expire)(struct widget *widget);

    /* `other` is the room along the other axis. These two are NULL for a container. */
    struct extent (*measure)(struct widget *widget, enum axis axis, int other);
    /* The box is dark, and is the clip. Returns the time of the next change. */
    vfd_time (*draw)(struct widget *widget, struct moment moment);
};

enum {
    ALIGN_START,
    ALIGN_CENTER,
    ALIGN_END,
    ALIGN_AUTO, /* across: the side that the text starts from */
};

enum {
    ONLY_ANY,
    ONLY_GRAPHIC,
    ONLY_CHARACTER,
};

struct widget {
    const struct widget_type *type;
    char name[MAX_NAME_LENGTH + 1];
    vfd_canvas *canvas;
    struct widget *parent, *first_child, *next;

    struct size_rule size;
    int priority;
    int only;
    bool is_hidden;

    vfd_time expires; /* after the main value is set; 0 is never */
    char *placeholder;
    vfd_time set_at; /* VFD_NEVER until the draw that follows */
    bool is_stale, draws_placeholder;

    uint64_t keys_set; /* since its file was read: a bit for each key, by widget_property_at */
    size_t
        file_size;   /* of the part of its main text that the file gave, which lines are added to */
    bool was_moved;  /* likewise */
    unsigned events; /* a bit for each vfd_event_kind that has not been taken */

    struct font_library *fonts; /* its screen's */
    char *font_name;
    int font_size;
    vfd_font *font;
    int align, valign;
    bool is_bold, is_dim, is_underlined, is_reversed, blinks;
    struct spelling spelling; /* its page's */

    struct share share;
    vfd_rect box; /* empty if there is no room for it */
    bool is_dirty;
    bool has_outgrown; /* a value that usually keeps the layout needs another */
    bool has_warned;   /* of a number that is in doubt */
    bool is_restyled;  /* its font, looks or box may have changed since it was last drawn */
    vfd_time due;
};

extern const struct widget_type widget_clock, widget_custom, widget_gauge, widget_icon,
    widget_image, widget_label, widget_list, widget_qr, widget_rule, widget_sparkline,
    widget_terminal, widget_ticker, widget_timer;

struct widget *widget_new(const struct widget_type *type, const char *name, vfd_canvas *canvas,
                          vfd_error *error);

void widget_free(struct widget *widget);

/* Its keys from 0, its own first, and then NULL. */
const struct property *widget_property_at(const struct widget *widget, int index);

/* NULL for a container, a rule and a custom widget. */
const struct property *widget_main_property(const struct widget *widget);

/* A NULL key is the widget's main one. `more_keys` are offered too when the key is not known. */
const struct property *widget_find_property(const struct widget *widget, const char *key,
                                            const char *const *more_keys, vfd_error *error);

/* Whether its main value has been set since its file was read. */
static inline bool has_own_value(const struct widget *widget)
{
    return widget->keys_set & 1;
}

static inline void widget_raise(struct widget *widget, vfd_event_kind kind)
{
    widget->events |= 1U << kind;
}

static inline const char *widget_placeholder(const struct widget *widget)
{
    return widget->placeholder ? widget->placeholder : "--";
}

/* Its box, or the whole canvas while it has none. */
vfd_rect widget_room(const struct widget *widget);

/* Its own, or that of the nearest container that has one. */
vfd_font *widget_font(const struct widget *widget);

unsigned widget_looks(const struct widget *widget);

/* The looks and the alignment. */
unsigned widget_style(const struct widget *widget);

struct pen widget_pen(const struct widget *widget);

int widget_text_width(const struct widget *widget, const char *text);

/* Of each line of the text, with room for its marks and for any installed font that it needs. */
int widget_line_height(const struct widget *widget, const char *text);

/* Has the extent ask for more than a space beside any figure at an end of its text. */
void widget_clear_figures(const struct widget *widget, struct extent *extent,
                          struct amounts amounts, int big_height);

/*
 * Draws text under the rule for numbers. Words give way, and then the font's size, before an amount
 * becomes overflow marks. `style` needs no looks.
 */
void widget_draw_text(const struct widget *widget, vfd_rect box, const char *text, unsigned style);

/* How many cells wide its box is. */
static inline int widget_columns(const struct widget *widget)
{
    return widget->box.width / widget->canvas->info.cell_width;
}

/* Where `size` dots start in `room`, on whole cells where there are cells. */
int widget_place(const struct widget *widget, enum axis axis, int room, int size);

/* A cell, or a character of built-in text. */
static inline int cell_size(const vfd_canvas *canvas, enum axis axis)
{
    return axis == ACROSS ? canvas->info.cell_width : canvas->info.cell_height;
}

/* The gray for what is only a guide, or VFD_DARK where there is none between dark and lit. */
static inline int faint_gray(const vfd_canvas *canvas)
{
    return canvas->info.levels > 2 ? VFD_LIT / 3 : VFD_DARK;
}
