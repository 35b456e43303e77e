/* What all widgets share. Each kind has a file, a struct that starts with this one, and a type. */
#pragma once

#include "core/canvas.h"
#include "render/text/census.h"
#include "render/text/text.h"
#include "render/widgets/property.h"

enum {
    MAX_NAME_LENGTH = 32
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

struct moment {
    vfd_time now, wall;
};

struct widget_type {
    const char *name;
    size_t size;
    const struct property *properties; /* up to one without a key; a bare name sets the first */
    bool has_text;                     /* it takes the keys for alignment and looks */

    /* Optional. */
    void (*init)(struct widget *widget);
    void (*release)(struct widget *widget);
    bool (*has_news)(struct widget *widget); /* that did not come through a property */
    void (*count_glyphs)(struct widget *widget, struct census *census); /* on a character module */

    /* `other` is the room along the other axis. These two are NULL for a container. */
    struct extent (*measure)(struct widget *widget, enum axis axis, int other);
    /* The box is dark, and is the clip. Returns the time of the next change. */
    vfd_time (*draw)(struct widget *widget, struct moment moment);
};

struct size_rule {
    enum {
        SIZE_AUTO,
        SIZE_FIT,
        SIZE_STRETCH, /* the amount is a weight */
        SIZE_CELLS,
        SIZE_DOTS,
        SIZE_PERCENT,
    } kind;
    int amount;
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

    char *font_name;
    int font_size;
    vfd_font *font;
    int align, valign;
    bool is_bold, is_dim, is_underlined, is_reversed, blinks;
    struct spelling spelling; /* its page's */

    struct {
        bool is_shown;
        struct extent extent;
        int gap, size; /* the gap is before it */
    } share;           /* of its container, while that is laid out */
    vfd_rect box;      /* empty if there is no room for it */
    bool is_dirty;
    bool has_outgrown; /* a value that usually keeps the layout needs another */
    bool has_warned;   /* of a number that is in doubt */
    bool is_restyled;  /* its font, looks or box may have changed since it was last drawn */
    vfd_time due;
};

extern const struct widget_type widget_clock, widget_custom, widget_gauge, widget_icon,
    widget_image, widget_label, widget_rule, widget_sparkline, widget_terminal, widget_ticker;

struct widget *widget_new(const struct widget_type *type, const char *name, vfd_canvas *canvas,
                          vfd_error *error);

void widget_free(struct widget *widget);

/* A NULL key is the widget's main one. `more_keys` are offered too when the key is not known. */
const struct property *widget_find_property(const struct widget *widget, const char *key,
                                            const char *const *more_keys, vfd_error *error);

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
