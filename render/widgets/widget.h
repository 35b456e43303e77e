/*
 * What all widgets share. Each kind has a file, a struct that starts with a struct widget, and a
 * type. That file says what its keys are, how large its content is and how to draw it.
 */
#pragma once

#include "render/text/text.h"
#include "util/reading.h"

enum {
    MAX_NAME_LENGTH = 32,
    MAX_TEXT_SIZE = 1 << 20,
    MAX_CHECKS = 2,
    LANGUAGE_SIZE = 24,
    FORMATTED_SIZE = 64,
    AUTO = -1, /* of a key whose default depends on other things */
};

struct widget;

struct language {
    char name[LANGUAGE_SIZE]; /* as de, de_CH or sr_RS@latin; empty for none */
    bool is_rtl;
};

/* ---- Keys ---- */

enum property_kind {
    PROPERTY_TEXT,      /* char *, NULL until it is set */
    PROPERTY_NUMBER,    /* double */
    PROPERTY_READING,   /* struct reading */
    PROPERTY_INTEGER,   /* int */
    PROPERTY_SECONDS,   /* vfd_time */
    PROPERTY_SWITCH,    /* bool */
    PROPERTY_CHOICE,    /* int */
    PROPERTY_SIZE,      /* struct size_rule */
    PROPERTY_CONTAINER, /* struct widget *, by its name */
    PROPERTY_LANGUAGE,  /* struct language */
};

/*
 * A key is never set on a widget itself, but on a draft: a copy that replaces the widget once the
 * whole change is accepted. So these hooks may change any field, and nothing has to be undone.
 */
struct property {
    const char *key;
    enum property_kind kind;
    size_t offset;
    double least, most; /* a number has no range, and may be NaN, if both are 0 */
    const char *const *choices;

    /* Optional. One of these two follows each new value, and only the first can refuse it. */
    bool (*prepare)(struct widget *draft, vfd_error *error);
    void (*act)(struct widget *draft);
    /* Optional, and called when all keys are in. A type has at most MAX_CHECKS such functions. */
    bool (*check)(struct widget *draft, vfd_error *error);
    /* Optional: the value as it stands, where that is not what was set. */
    const char *(*read)(const struct widget *widget, vfd_time now, char buffer[FORMATTED_SIZE]);
    /* Optional: the unit that a reading has to be in. */
    const char *(*unit)(const struct widget *widget);
    /* Optional: whether the value is secret now, so that it must never be stored. */
    bool (*is_secret)(const struct widget *widget);

    const char *usual; /* what a text is until it is set */
    const char *blank; /* what a main key is set to when its value expires */
    const char *word;  /* that a whole number takes too, and that stands for AUTO */
    bool may_be_auto;  /* a number that is AUTO until it is set, and then reads as nothing */
    bool keeps_layout; /* the widget's size does not depend on it */
    bool is_event;     /* the same value again is news too */
    bool is_noted;     /* its hook only notes that it was given, so a reload does not call that */
    bool accumulates;  /* each value adds to the widget's state, as a sample does */
    bool may_be_path;  /* in a screen file, from the file's folder */
    bool is_word;      /* a text that cannot hold a #, which starts a comment in a screen file */
    bool adds_line;    /* to the text of the main key, whose field it shares */

    bool is_for_file;     /* only the widget's own section of a screen file can set it */
    bool is_translatable; /* a text that KEY[LANGUAGE] gives in other languages */
};

/* What a change knows of one draft. */
struct change {
    struct widget *next; /* the next widget that has a draft */
    struct replacement *replacements;
    bool is_open, is_news, has_new_font;
    int font_line;          /* in the file, of the last key for its font */
    enum decimal_mark mark; /* of the text that is being set */
    bool has_new_class, has_new_language, has_new_wordings;
    bool is_translating;    /* a hook's text is the same message in another language */
    uint64_t keys_of_class; /* that classes have given or taken back */
    bool needs_box;         /* a hook sets this, to have the draft laid out before it is checked */

    struct check {
        const struct property *key; /* the last that asked for it, and where that was set */
        int line;
        bool names_key;
    } checks[MAX_CHECKS];
};

/*
 * Puts `fresh`, which may be NULL, into a pointer field of a draft. What the field held is released
 * when the change is installed. `fresh` is released if the change, or this call, fails.
 */
bool widget_replace(struct widget *draft, void *field, void *fresh, void (*release)(void *),
                    vfd_error *error);

/* Releases the side of each replacement that has lost. */
void widget_end_change(struct widget *draft, bool is_installed);

/* ---- Layout ---- */

enum axis {
    ACROSS,
    DOWN,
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
    ONLY_ANY,
    ONLY_GRAPHIC,
    ONLY_CHARACTER,
};

/* Where the keys put a widget. */
struct place {
    struct widget *container;
    uint64_t order; /* among the others in the container */
    struct size_rule size;
    int priority, only;
    bool is_hidden;
};

/* The widths of the texts on each side of something that should line up with its like above. */
struct flanks {
    int left, right;
};

/* What a widget's content asks for along one axis, in dots. */
struct extent {
    int least, natural;
    bool stretches;
    int amount;                  /* across: what it takes to show its numbers whole, or 0 */
    bool is_only_amount;         /* so its neighbours give way to that */
    int clear_left, clear_right; /* the gap that parts its figures from a neighbour's, or 0 */
    int rim_at;   /* in a box this high, it would like a row of the gap above; or 0 */
    int thinnest; /* the size that it can do with before a neighbour is left out, or 0 for `least`
                   */
    struct flanks flanks; /* down: its own, or 0 if it has nothing to line up */
};

/* A widget's part of its container, while that is laid out. */
struct share {
    bool is_shown;
    struct extent extent;
    int gap, size; /* the gap is before it */
    bool is_thin;
    int thin_gap; /* from a neighbour that is thin too */
    int place;
    struct widget *before, *after; /* of those that show */
};

/* ---- Presses of keys ---- */

enum button {
    BUTTON_UP,
    BUTTON_DOWN,
    BUTTON_LEFT,
    BUTTON_RIGHT,
    BUTTON_ENTER,
    BUTTON_BACK,
    BUTTON_BACKSPACE,
    BUTTON_NEXT,
    BUTTON_PREVIOUS,
    BUTTON_CHARACTER,
};

struct press {
    enum button button;
    uint32_t character;
    bool is_alone;    /* the focus has no other widget to move to */
    bool is_mirrored; /* rows run from right to left */

    /* The widget may set these. */
    const char *value; /* of its event */
    char buffer[FORMATTED_SIZE];
    vfd_error *error;
};

/* What a widget has made of a press. The last three raise events. */
enum reply {
    REPLY_DECLINED,
    REPLY_FAILED,
    REPLY_USED,
    REPLY_CHOSEN,
    REPLY_ENTERED,
    REPLY_CHANGED,
};

/* 1 for down and next, -1 for up and previous, and otherwise 0. */
static inline int press_step(const struct press *press)
{
    return (press->button == BUTTON_DOWN || press->button == BUTTON_NEXT) -
           (press->button == BUTTON_UP || press->button == BUTTON_PREVIOUS);
}

/* 1 for the arrow that points along a line of text, -1 for the other one, and otherwise 0. */
static inline int press_side(const struct press *press)
{
    int side = (press->button == BUTTON_RIGHT) - (press->button == BUTTON_LEFT);
    return press->is_mirrored ? -side : side;
}

/* At most one widget of a page is picked. Without one, its first that takes keys has the focus. */
enum pick {
    PICK_NONE,
    PICK_REACHED, /* the focus has just moved here */
    PICK_USED,    /* it has used a key since */
};

/* The screen keeps this, and a reload carries it over. */
struct focus {
    enum pick pick;
    bool is_held;         /* it has the focus, or holds what has */
    vfd_time shown_since; /* with the focus; VFD_NEVER until it is drawn */
    bool is_inside;       /* an inner menu is open, and its Back row has the focus */
    bool can_return;      /* a menu's page has another to go back to */
    uint64_t on_trail;    /* of a page that `goto` has left, higher for a later one; or 0 */
};

/* ---- Widgets ---- */

enum {
    ALIGN_START,
    ALIGN_CENTER,
    ALIGN_END,
    ALIGN_AUTO, /* across: the side that the text starts from */
};

enum {
    BORDER_NONE,
    BORDER_LINE,
    BORDER_ROUND,
};

/* With font-size = fit, layout measures a widget in its smallest font, and then fits one to it. */
struct fitting {
    bool is_on;
    vfd_font font;  /* in use */
    vfd_font found; /* for its present box and content */
};

struct style {
    char *font_name;
    int font_size;      /* 0 to inherit it, or AUTO to fit */
    vfd_font *own_font; /* NULL unless it has one of those two keys */
    int align, valign;
    bool is_bold, is_dim, is_underlined, is_reversed, blinks;
    int border, padding, line_gap; /* the padding may be AUTO */
    struct language language;      /* the screen's */

    /* Layout hands these down from its container. */
    vfd_font *font;
    struct fitting fitting;
    struct spelling spelling;
    bool is_mirrored; /* it is in a row that runs from right to left */
};

/* How old the main value is. */
struct age {
    vfd_time set_at; /* VFD_NEVER until the draw that follows */
    uint64_t serial; /* higher for a value that was set later */
    bool is_stale;
    bool is_missing; /* its source has given no value, so it is stale too */
};

/* What has happened to a widget since its file was read. */
struct history {
    uint64_t keys_set;                    /* a bit for each key, in the order of widget_list_keys */
    uint64_t keys_of_file, keys_of_class; /* the same for those that a program need not have set */
    size_t file_size; /* of the part of its main text that the file gave, before any added line */
    uint64_t file_digest; /* of the main value and the `expires` that the file gave */

    unsigned events; /* a bit for each vfd_event_kind that has not been taken */
    bool is_fed;     /* a program has given its value or its state, so a file cannot replace that */
    bool has_set_translation;
    bool has_warned; /* of a number that is in doubt */
};

/* NaN where there is none. */
struct limits {
    struct reading above, below;
};

/* The screen keeps this, and a reload carries it over. */
struct warning {
    int side;            /* 1 if the value has gone above its limit, -1 if below, or else 0 */
    vfd_time settled_at; /* when a value that is just inside again counts as normal, or VFD_NEVER */
    unsigned looks;      /* that make the widget stand out */
};

/* A time in which a widget is off the glass. */
struct absence {
    bool is_away;
    vfd_time since;
};

/* Content that takes time to show whole, such as a ticker's, going through once. */
struct round {
    bool is_on;
    vfd_time end;
};

struct widget {
    const struct widget_type *type;
    char name[MAX_NAME_LENGTH + 1];
    int index, line; /* among the screen's widgets, and of its heading in the file or 0 */
    vfd_screen *screen;
    vfd_canvas *canvas;
    struct widget *draft;
    struct widget *parent, *first_child, *next; /* as the places of all widgets imply */

    /* Installing a draft copies everything from here to the end of the type's struct. */
    struct place place;
    struct style style;
    vfd_time expires; /* after the main value is set; 0 is never */
    char *placeholder;
    char *source; /* of its main value, which the command reads; or NULL */
    vfd_time every;
    char *class_names;
    char *destination;                 /* the page of its `goto` */
    struct translations *translations; /* NULL if it has never had any */
    struct limits limits;
    struct warning warning;
    struct age age;
    struct history history;
    struct change change;

    struct share share;
    vfd_rect outer,
        content;     /* with and without its border and padding; empty if there is no room for it */
    bool is_resized; /* a hook sets this when the content needs another size */
    bool is_restyled; /* its font, looks or box may have changed since it was last drawn */
    bool is_dirty;
    vfd_time due;
    struct flanks flanks; /* the widest in its column */
    struct absence absence;
    struct focus focus;
    struct round round; /* the draw hook sets this, and a page may wait for it */
};

struct moment {
    vfd_time now, wall;
};

struct widget_type {
    const char *name;
    size_t size;
    /* From this offset on, the struct holds what no key says. A reload carries that over. */
    size_t state;
    const struct property *properties;      /* up to one without a key; the first is the main one */
    const struct property *more_properties; /* optional */
    bool has_text;                          /* it takes the keys for alignment and looks */
    bool has_any_size;      /* it draws no text, and its font's size is that of its picture */
    bool draws_placeholder; /* itself, when its value has expired */
    bool hides_focus;       /* so it gets keys only on a page where nothing else takes them */
    bool is_control;        /* it takes keys, and can be a row of a menu */
    bool has_goto;
    int margin; /* dark dots around its border */

    /* Optional. */
    void (*init)(struct widget *widget);
    void (*release)(struct widget *widget);
    /* Brings the keys of a draft that has passed its checks into line with each other. */
    bool (*settle)(struct widget *draft, vfd_error *error);
    /* Finishes a draft that has been accepted. Only this may touch what the widget shares with it.
     */
    void (*install)(struct widget *draft);
    bool (*take_language)(struct widget *draft, vfd_error *error); /* for more than its texts */
    bool (*has_news)(struct widget *widget);         /* that did not come through a key */
    bool (*has_ground)(const struct widget *widget); /* `reverse` lights all of its box */
    void (*count_glyphs)(struct widget *widget, struct census *census); /* on a character module */
    struct reading (*reading)(const struct widget *widget); /* its value as a number, or NaN */
    /* With this and `reading` it takes limits. Whether reversed text would make it stand out. */
    bool (*can_reverse)(const struct widget *widget);
    /* Called on every page, after any news and at the time that it returns. */
    vfd_time (*keep_time)(struct widget *widget, vfd_time now, bool is_in_view);
    /* It is back after this long off the glass, and goes on where it stopped. VFD_NEVER rewinds. */
    void (*resume)(struct widget *widget, vfd_time absence);
    /* Whether its font shows all of it in its box. Without this, its natural size has to fit. */
    bool (*fits)(struct widget *widget);
    /* For the root of a layer that may take less than the whole canvas: its outer box. */
    vfd_rect (*find_box)(struct widget *widget);

    /*
     * For a lint: has the draft show one of the things that keys or time can bring up, from 0, and
     * sets is_resized if that may need another box. False after the last.
     */
    bool (*show_variant)(struct widget *draft, int index);

    /* For a widget that can have the focus. Without the first, a control always can. */
    bool (*takes_keys)(const struct widget *widget);
    /* It may change any field of the draft, which is dropped if it declines. */
    enum reply (*take_key)(struct widget *draft, struct press *press);
    void (*take_focus)(struct widget *draft, int step); /* as press_step gives it */
    bool (*cancel_edit)(struct widget *draft); /* returns whether it has changed a key back */
    void (*drop_focus)(struct widget *widget); /* it may change only its state */

    /* `other` is the room along the other axis. These two are NULL for a container. */
    struct extent (*measure)(struct widget *widget, enum axis axis, int other);
    /* The content box has its ground, and is the clip. Returns the time of the next change. */
    vfd_time (*draw)(struct widget *widget, struct moment moment);
};

extern const struct widget_type widget_action, widget_alert, widget_bars, widget_choice,
    widget_clock, widget_column, widget_custom, widget_entry, widget_gauge, widget_icon,
    widget_image, widget_label, widget_list, widget_menu, widget_number, widget_page,
    widget_progress, widget_qr, widget_row, widget_rule, widget_screen, widget_sparkline,
    widget_spinner, widget_terminal, widget_ticker, widget_timer, widget_toggle;

static inline const char *or_empty(const char *text)
{
    return text ? text : "";
}

/* Whether a program has set its main value since its file was read. */
static inline bool has_own_value(const struct widget *widget)
{
    return widget->history.keys_set & 1;
}

static inline bool is_present(const struct widget *widget)
{
    return !widget->place.is_hidden &&
           widget->place.only != (widget->canvas->info.has_cells ? ONLY_GRAPHIC : ONLY_CHARACTER);
}

static inline void widget_raise(struct widget *widget, vfd_event_kind kind)
{
    widget->history.events |= 1U << kind;
}

#define USUAL_PLACEHOLDER "--"

static inline const char *widget_placeholder(const struct widget *widget)
{
    return widget->placeholder ? widget->placeholder : USUAL_PLACEHOLDER;
}

/* A cell, or a character of built-in text. */
static inline int cell_size(const vfd_canvas *canvas, enum axis axis)
{
    return axis == ACROSS ? canvas->info.cell_width : canvas->info.cell_height;
}

/* How many cells wide its content is. */
static inline int widget_columns(const struct widget *widget)
{
    return widget->content.width / widget->canvas->info.cell_width;
}

/* The gray for what is only a guide, or VFD_DARK where there is none between dark and lit. */
static inline int faint_gray(const vfd_canvas *canvas)
{
    return canvas->info.levels > 2 ? VFD_LIT / 3 : VFD_DARK;
}

/* From its outer box to its content, on each side. */
int widget_inset(const struct widget *widget);

/* Its content box, or the whole canvas while it has none. */
vfd_rect widget_room(const struct widget *widget);

/* Where `size` dots start in `room`, on whole cells where there are cells. */
int widget_place(const struct widget *widget, enum axis axis, int room, int size);

unsigned widget_looks(const struct widget *widget);

static inline bool widget_is_reversed(const struct widget *widget)
{
    return widget_looks(widget) & VFD_TEXT_REVERSE;
}

/* The looks and the alignment. */
unsigned widget_style(const struct widget *widget);

/* NULL for the built-in font. */
static inline const vfd_font *widget_font(const struct widget *widget)
{
    return widget->style.fitting.is_on ? &widget->style.fitting.font : widget->style.font;
}

/* Its pen, with more looks than its own. */
struct pen widget_pen_with(const struct widget *widget, unsigned looks);

static inline struct pen widget_pen(const struct widget *widget)
{
    return widget_pen_with(widget, 0);
}

/* A measure hook for a widget that can use any room. */
struct extent widget_measure_pane(struct widget *widget, enum axis axis, int other);

/* A has_ground hook that is always true. */
bool widget_is_solid(const struct widget *widget);

/* An extent's rim_at: reversed text needs a lit row above it, or its top strokes would vanish. */
int widget_rim_at(const struct widget *widget);

int widget_text_width(const struct widget *widget, const char *text);

/* Of each line of the text, with room for its marks and for any installed font that it needs. */
int widget_line_height(const struct widget *widget, const char *text);

/* Has the extent ask for more than a space beside any figure at an end of its text. */
void widget_clear_figures(const struct widget *widget, struct extent *extent,
                          struct amounts amounts, int big_height);

/*
 * Draws text under the rule for numbers. Words give way, and then the font's size, before an amount
 * becomes overflow marks. Any looks in `style` add to the widget's.
 */
void widget_draw_text(const struct widget *widget, vfd_rect box, const char *text, unsigned style);

/* The same for a scaled value, such as 1.5 MB. Only its spaces give way. */
void widget_draw_whole(const struct widget *widget, vfd_rect box, const char *text, unsigned style);

/* With a point, in any locale. */
void format_number(double number, char buffer[FORMATTED_SIZE]);

/* Whether a row that starts with this text runs from right to left. */
bool widget_runs_rtl(const struct widget *widget, const char *text);

/* The screen's, for the numbers that it writes on the glass. */
char widget_decimal_mark(const struct widget *widget);

/* The plain text of a key, whatever the language. The screen keeps it. */
const char *widget_untranslated(const struct widget *widget, const struct property *property);

/* ---- What the screen needs of particular kinds ---- */

#define USUAL_PAGE_TIME (10 * VFD_SECOND)

/* A page, a row or a column. */
struct container {
    struct widget base;
    enum axis axis;
    int gap;          /* in dots, or AUTO */
    vfd_time seconds; /* that a page is shown for; 0 is until further notice; or AUTO */
    bool rotates;
    bool is_popup;
    int decimal_mark;  /* of the root */
    bool has_fallback; /* of the screen: text may use installed fonts that are not named */
};

static inline bool is_container(const struct widget *widget)
{
    return !widget->type->draw;
}

static inline bool is_popup(const struct widget *widget)
{
    return widget->type == &widget_page && ((const struct container *)widget)->is_popup;
}

/* A popup always has one, or it could not be told from the page around it. */
static inline int widget_border(const struct widget *widget)
{
    return widget->style.border == BORDER_NONE && is_popup(widget) ? BORDER_ROUND
                                                                   : widget->style.border;
}

bool menu_has_back_row(const struct widget *menu);

bool list_is_selectable(const struct widget *widget);

/* False for any other kind of widget. */
bool progress_is_running(const struct widget *widget);

/* Starts or ends an alert that has a `when`, if the outcome of that has changed. */
void alert_follow_condition(struct widget *widget);

/* Ends an alert that would end by itself, and returns whether it has. */
bool alert_dismiss(struct widget *widget);

/* Whether it has a text whose time is not over. */
bool alert_stands(const struct widget *widget);

/* Whether it has a text that ends by itself, or has ended. */
bool alert_runs_out(const struct widget *widget);

/* For an image widget whose file has just been set to none. */
bool image_take_pixels(struct widget *draft, const vfd_pixels *pixels, vfd_error *error);

void custom_set_draw(struct widget *widget, vfd_draw_function *draw, void *context);

/* A key that has no name or value. Setting it makes the terminal, for terminal_of to return. */
extern const struct property terminal_opening;

vfd_terminal *terminal_of(const struct widget *widget);

/* False for any other kind of widget. */
bool terminal_wants_keys(const struct widget *widget);
