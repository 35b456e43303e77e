/* The widgets that a person works with keys. Each is a row of a menu, or stands on its own. */
#pragma once

#include "render/widgets/parts/parts.h"

enum {
    MAX_ENTRY_LENGTH = 256,
    MAX_ENTRY_SIZE = 4 * MAX_ENTRY_LENGTH,
    SHOWN_SIZE = MAX_ENTRY_SIZE + 32, /* with a cursor and the marks for what is out of view */
};

/* The first member of each control's struct. */
struct control {
    struct widget base;
    char *label;
    struct row_looks row_looks;

    /* Optional: the value as the glass shows it, in `room` dots if it can. It may be `buffer`. */
    const char *(*show_value)(const struct control *control, struct pen pen, int room,
                              char buffer[SHOWN_SIZE]);
};

/* `label` and `highlight`. */
extern const struct property control_properties[];

static inline bool is_in_menu(const struct widget *widget)
{
    return widget->parent->type == &widget_menu;
}

/* A control without a label goes by its name where nothing else would say what it is. */
const char *control_label(const struct control *control);

/* As press_step, but up adds, as it does on a dial. */
int dial_step(const struct press *press);

int control_text_width(struct pen pen, const char *text);

/* ---- Rows ---- */

struct control_row {
    struct widget *widget; /* whose focus and looks count */
    const char *label;
    bool has_value, is_selected;
};

struct control_row control_row_of(struct widget *widget);

int control_row_height(const struct widget *owner, struct control_row row);

void control_row_count_glyphs(const struct widget *owner, struct control_row row,
                              struct census *census);

/* Draws the label, the value and any highlight. Returns the time of the next change. */
vfd_time control_row_draw(const struct row_view *view, int place, struct control_row row,
                          vfd_time now);

/* ---- The hooks of a control that stands on its own as one row ---- */

struct extent control_measure(struct widget *widget, enum axis axis, int other);
void control_count_glyphs(struct widget *widget, struct census *census);
vfd_time control_draw(struct widget *widget, struct moment moment);

#define CONTROL_TYPE .has_text = true, .draws_placeholder = true, .is_control = true
#define ROW_CONTROL_TYPE                                                                           \
    CONTROL_TYPE, .has_ground = widget_is_solid, .measure = control_measure,                       \
                  .count_glyphs = control_count_glyphs, .draw = control_draw

/* ---- The entry: entry.c has its keys and its glass, and editor.c what presses do to it ---- */

enum {
    ACCEPT_ANY,
    ACCEPT_DIGITS,
    ACCEPT_CAPITALS,
};

/* The places on the wheel that a knob turns. The characters follow these, from 1. */
enum {
    WHEEL_DELETE = -1,
    WHEEL_OK = 0,
};

struct entry {
    struct control control;
    char *text, *mask, *characters;
    int max_length, accept;

    char *unconfirmed; /* the text during an edit in a menu; otherwise NULL */
    char *before_edit; /* what `text` was until keys changed it outside a menu; otherwise NULL */
    bool is_entered;   /* the text has not changed since its event */
    int after_cursor;  /* characters */
    bool is_picking;
    int place; /* on the wheel */
};

/* A text, cut into the characters that a reader counts. */
struct letters {
    const char *text;
    int count, cursor;
    uint16_t starts[MAX_ENTRY_LENGTH + 1];
};

/* Of the text that shows, or is being edited. */
struct letters entry_letters(const struct entry *entry);

/* The character that stands for each of the text's, or 0 if the text shows. */
uint32_t entry_mask(const struct entry *entry);

/* The character as the entry would hold it, or 0 if it takes no such character. */
uint32_t entry_admit(const struct entry *entry, uint32_t character);

/* Whether the text could have been typed. The message does not quote it. */
bool entry_check_text(const struct entry *entry, const char *text, vfd_error *error);

/* The character at a place on the wheel, or 0 past the last. */
uint32_t entry_wheel_at(const struct entry *entry, int place);

enum reply entry_take_key(struct widget *draft, struct press *press);

/* These are the hooks cancel_edit, settle and drop_focus. */
bool entry_cancel_edit(struct widget *draft);
bool entry_settle_edit(struct widget *draft, vfd_error *error);
void entry_end_edit(struct widget *widget);
