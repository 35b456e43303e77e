/* A screen from inside: its tree of widgets, changes to them, and the layers that show. */
#pragma once

#include "render/widgets/widget.h"

enum {
    MAX_WIDGETS = 1000,
    MAX_UNASKED = 4, /* the root, the cover, the alert, and a first page that has no heading */
    MAX_DEPTH = 32,
    MAX_KEYS = 64,
    MAX_TRANSLATIONS = 96, /* of one widget */
    MAX_SETTINGS = MAX_KEYS + MAX_TRANSLATIONS,
    KEY_NAME_SIZE = 96,
};

/* From the bottom up. Each shows one child of the root, or nothing. */
enum layer {
    LAYER_PAGE,
    LAYER_POPUP,
    LAYER_COVER,
    LAYER_ALERT,
    LAYER_COUNT,
};

struct event_queue {
    struct waiting_event {
        vfd_event_kind kind;
        char name[MAX_NAME_LENGTH + 1];
        char *value; /* or NULL */
    } events[VFD_MAX_EVENTS], taken;
    int first, count;
    bool has_overflowed; /* since it was last empty */
};

struct vfd_screen {
    /* A reload replaces all that comes before the layers. */
    vfd_canvas *canvas;
    struct font_library *fonts;
    size_t count, asked_count;
    struct widget *widgets[MAX_WIDGETS + MAX_UNASKED];
    struct widget *root, *cover;
    struct widget_class *classes;
    uint64_t serial; /* the last that was given to a value or a place */

    struct widget *layers[LAYER_COUNT];
    vfd_time page_since;
    struct round round; /* of all the page's widgets, as the last draw left them */
    bool is_page_new;   /* its time has not begun */
    bool is_cover_new;
    char chosen_page[MAX_NAME_LENGTH + 1]; /* by a program, until it leaves; it may be missing */
    struct aside *asides;                  /* the oldest first */
    struct event_queue queue;

    vfd_time now;        /* of the last draw */
    vfd_time next_alarm; /* when a widget next has to keep time */
    vfd_time wall_offset;
    int levels;
    bool has_news;  /* something was set since the last draw */
    bool is_fading; /* all of that news is from vfd_screen_stop, and is not to wake the glass */
    bool needs_layout, needs_redraw;

    vfd_log_function *log;
    void *log_context;

    /* Room for results, and for what is too large for the stack. */
    vfd_event event;
    vfd_widget_info widget_info;
    const char *key_names[MAX_KEYS + 1];
    char formatted[FORMATTED_SIZE];
    struct widget *sorted[MAX_WIDGETS + MAX_UNASKED];
    struct census census;
};

/* ---- tree.c ---- */

/* Up to a NULL. */
extern const struct widget_type *const widget_types[];

struct widget *screen_add(vfd_screen *screen, const char *type, const char *name,
                          const char *parent, vfd_error *error);

void widget_free(struct widget *widget);

/* Gives zeroed memory of the type's size the defaults of all keys. */
void widget_init(struct widget *widget, const struct widget_type *type, vfd_screen *screen);

/* Whether a widget or a class could have that name. */
bool check_name_form(const char *name, vfd_error *error);

/* `type` may be NULL for any. */
struct widget *screen_find(const vfd_screen *screen, const char *name,
                           const struct widget_type *type, vfd_error *error);

/* Finds the container of that name, if the draft can move into it or is there already. */
bool find_new_container(const struct widget *draft, const char *name, struct widget **container,
                        vfd_error *error);

/* Links all widgets, or all their drafts, as their places say. */
void screen_link(vfd_screen *screen, bool links_drafts);

/* Walks a tree from its root, parents first. NULL at the end. */
struct widget *next_in_tree(const struct widget *root, const struct widget *widget);

/* The widget as the change that is being prepared would leave it. Takes NULL. */
static inline struct widget *latest(struct widget *widget)
{
    return widget && widget->draft->change.is_open ? widget->draft : widget;
}

static inline enum decimal_mark decimal_mark_of(const vfd_screen *screen)
{
    return ((const struct container *)latest(screen->root))->decimal_mark;
}

static inline bool shows_placeholder(const struct widget *widget)
{
    return widget->age.is_stale && !widget->type->draws_placeholder;
}

/* ---- inventory.c ---- */

/* The result lies in the widget's screen. */
/* By the index of vfd_screen_widget_at, or NULL. */
struct widget *screen_widget_at(const vfd_screen *screen, size_t index);

const vfd_widget_info *widget_describe(struct widget *widget);

/* ---- keys.c ---- */

/* Its own keys first, and then those that it shares with others. Returns their number. */
int widget_list_keys(const struct widget *widget, const struct property *keys[MAX_KEYS]);

/* NULL for a container, a rule and a custom widget. */
static inline const struct property *widget_main_key(const struct widget *widget)
{
    return is_container(widget) ? NULL : widget->type->properties;
}

/* A key, and its place in that list. */
struct key {
    const struct property *property; /* NULL if it is not known */
    int index;
    struct language language; /* of KEY[LANGUAGE] */
};

/* A NULL name is the main key. `other`, which may be NULL, is suggested too for an unknown one. */
struct key widget_find_key(const struct widget *widget, const char *name, const char *other,
                           vfd_error *error);

/* Takes KEY or KEY[LANGUAGE] apart. */
bool split_key_name(const char *name, char plain[KEY_NAME_SIZE], struct language *language,
                    vfd_error *error);

bool fail_untranslatable(const char *key, vfd_error *error);

/* Letter case does not count, nor do spaces, hyphens and underscores. */
bool is_same_key(const char *a, const char *b);

/* ---- fonts.c ---- */

/* Opens the font that a draft's name and size make, either of which it may inherit. */
bool widget_open_font(struct widget *draft, vfd_error *error);

/* Warns if the draft's font is a built-in one that lacks the size asked for. */
void warn_of_font_size(const struct widget *draft);

/* Gives the widget its container's font, unless it has its own. One that fits starts smallest. */
void hand_down_font(struct widget *widget);

static inline bool has_fitted_text(const struct widget *widget)
{
    return widget->style.fitting.is_on && widget->type->has_text && !widget->type->has_any_size;
}

/* With font-size = fit, takes the largest size for the widget's box. */
void fit_font(struct widget *widget);

/* ---- property.c: Values, from text and as text ---- */

/* Stores `text`, or a numeric key's `number` if that is NULL, in a draft. Sets *has_changed if it
 * differs. */
bool property_store(struct widget *draft, const struct property *property, const char *text,
                    double number, bool *has_changed, vfd_error *error);

/* The same for a text that is taken as it is, and is NULL for one that has not been set. */
bool property_store_text(struct widget *draft, const struct property *property, const char *text,
                         bool *has_changed, vfd_error *error);

/* The same for the value that another widget of the type holds. */
bool property_copy(struct widget *draft, const struct property *property, const struct widget *from,
                   bool *has_changed, vfd_error *error);

/* The field of a text key, which may be NULL. */
char *property_text(const struct widget *widget, const struct property *property);

/* As property_store would read it. The result may be `buffer`. */
const char *property_format(const struct widget *widget, const struct property *property,
                            char buffer[FORMATTED_SIZE]);

/* The same, but a reading keeps the unit that it came with. */
const char *property_format_whole(const struct widget *widget, const struct property *property,
                                  char buffer[FORMATTED_SIZE]);

/* How the text that is being set on a draft is read. */
struct notation property_notation(const struct widget *draft, const struct property *property);

/* Whether two widgets of one type hold the same value. */
bool property_is_same(const struct widget *a, const struct widget *b,
                      const struct property *property);

void property_release(struct widget *widget, const struct property *property);

bool property_is_numeric(const struct property *property);

/* ---- change.c ---- */

enum origin {
    FROM_PROGRAM,
    FROM_FILE,
    FROM_CLASS,
    /* The screen sets a value again in a reload, or blanks one that has expired. That does not make
     * it any fresher, and no check refuses it. */
    FROM_SCREEN,
};

static inline bool is_from_file(enum origin origin)
{
    return origin == FROM_FILE || origin == FROM_CLASS;
}

/* Changes that are made all together, or not at all. End one with batch_end. */
struct batch {
    vfd_screen *screen;
    enum origin origin;
    int line; /* in the file: of the keys that follow, and at the end of the one that failed */

    struct widget *page, *focus; /* to turn to, and to give the focus */
    struct widget *first, *last; /* of the widgets that have drafts */
    bool rearranges;
};

/* The widget's draft, which is made on first use. */
struct widget *batch_draft(struct batch *batch, struct widget *widget);

/* Runs the hooks of a key that has a new value. */
bool batch_react(struct batch *batch, struct widget *draft, const struct property *property,
                 vfd_error *error);

/* Sets a key to `text`, or to `number` if that is NULL. If `names_key`, so does any error. */
bool batch_set(struct batch *batch, struct widget *widget, struct key key, bool names_key,
               const char *text, double number, vfd_error *error);

/* Takes each key that a hook has changed in the widget's draft as set by a program. */
void batch_note_edits(struct batch *batch, struct widget *widget);

/* Gives every widget a draft in that language, and links the drafts as a tree, to try things on. */
bool batch_rehearse(struct batch *batch, const struct language *language, vfd_error *error);

/* Installs the drafts, if they are prepared and pass their checks, and else drops them. */
bool batch_end(struct batch *batch, bool is_prepared, vfd_error *error);

/* Has the widget react to the value that a key holds, as if that were new. */
bool widget_touch(struct widget *widget, const struct property *property, vfd_error *error);

/* ---- sources.c ---- */

/* The hooks of `source` and `every`. */
bool source_prepare(struct widget *draft, vfd_error *error);
bool source_check_period(struct widget *draft, vfd_error *error);

bool fail_outside_file(vfd_error *error);

/* At the end of a file: the period, the format, and no value until the first one comes. */
bool sources_give_defaults(struct batch *batch, vfd_error *error);

/* Whether the text, which may be NULL, says that the widget's source has no value. */
bool source_is_missing(const struct widget *widget, struct key key, const char *text);

/* Has the widget show its placeholder until its main key is set again. */
bool source_blank(struct batch *batch, struct widget *widget, struct key key, vfd_error *error);

/* ---- settings.c: What a program has set, for reloads and for storing ---- */

struct setting {
    const char *key; /* NULL for the main one, which a widget of another kind takes too */
    const char *value;
    bool may_be_stored;
    char formatted[FORMATTED_SIZE];  /* room for the value, or for a key with its language */
    const struct property *property; /* that it was set through, or NULL if it was restored */
};

/* The settings of a widget that the screen lacks. */
struct aside {
    struct aside *next;
    char name[MAX_NAME_LENGTH + 1];
    struct widget *widget; /* out of any tree, for its age and state; NULL if they were restored */
    int count;
    struct setting settings[];
};

/* Whether the main value is true only for a while. */
bool value_runs_out(const struct widget *widget);

/* Whether a program has set any of its keys. */
bool has_settings(const struct widget *widget);

/* The lines that were added to the first `skipped` bytes of a text. */
const char *lines_after(const char *text, size_t skipped);

/* Returns their number. They last until the widget changes. */
int widget_list_settings(const struct widget *widget, struct setting settings[MAX_SETTINGS]);

/* In one batch, without keys that it lacks, or that it refuses, of which the listener's log hears.
 */
void widget_take_settings(struct widget *widget, const struct setting *settings, int count,
                          const vfd_screen *listener);

/* The same, for settings that were stored. */
void widget_restore(struct widget *widget, const struct setting *settings, int count,
                    const vfd_screen *listener);

/* Copies the settings, and logs that. NULL if memory is short. */
struct aside *screen_put_aside(vfd_screen *screen, const char *name, const struct setting *settings,
                               int count);

void aside_free(struct aside *aside);

/* ---- classes.c ---- */

struct widget_class *class_add(vfd_screen *screen, const char *name, vfd_error *error);

/* The key of that name in any kind of widget, and a text key if there is a choice. */
struct key class_find_key(const char *name, vfd_error *error);

bool class_set(struct widget_class *class, struct key key, const char *value, int line,
               vfd_error *error);

/* Replaces the keys that the widget's draft has from classes with those of the classes it names. */
bool classes_apply(struct batch *batch, struct widget *widget, vfd_error *error);

void classes_free(struct widget_class *classes);

/* ---- language.c ---- */

/* Also takes de-ch and de_CH.UTF-8. An empty text, C and POSIX are no language. */
bool language_parse(const char *text, struct language *language, vfd_error *error);

/* 0 if a text in the offered language does not serve, and higher the better it does. */
int language_match(const struct language *offered, const struct language *wanted);

/* ---- translations.c ---- */

/* The text that a key has for exactly its language, or for none. NULL if that is not kept apart. */
const char *translation_get(const struct widget *widget, struct key key);

/* Lists the languages of its translations from 0, with repeats. NULL after the last. */
const struct language *translation_language(const struct widget *widget, int index);

/* Whether it has one that is not from a class. */
bool has_own_translation(const struct widget *widget, struct key key);

bool translation_set(struct widget *draft, struct key key, enum origin origin, const char *text,
                     vfd_error *error);

/* Around setting a key without a language. A new plain text replaces older translations. */
bool translations_before_plain(struct widget *draft, const struct property *property,
                               vfd_error *error);
bool translations_after_plain(struct widget *draft, const struct property *property,
                              enum origin origin, const char *text, vfd_error *error);

bool translations_leave_classes(struct widget *draft, vfd_error *error);

/* When all keys are in, gives each translated one its text in the draft's language. */
bool translations_choose(struct batch *batch, struct widget *draft, vfd_error *error);

/* Lists the key's translations that a program has set, and returns their number. */
int translations_list_settings(const struct widget *widget, const struct property *property,
                               struct setting *settings);

void translations_free(void *translations);

/* ---- layers.c ---- */

/* Has the widget, and all in it, drawn again. */
void screen_note_change(vfd_screen *screen, struct widget *widget, bool keeps_layout);

void screen_set_layer(vfd_screen *screen, enum layer layer, struct widget *widget);

/* The child of the root that holds the widget. */
struct widget *layer_of(struct widget *widget);

/* The layers from this one up show. */
enum layer lowest_layer(const vfd_screen *screen);

/* Whether a child of the root is in one of those. */
bool screen_shows(const vfd_screen *screen, const struct widget *root);

/* Of those that stand, the one with the highest priority, and of equals the latest. */
struct widget *screen_find_top_alert(const vfd_screen *screen);

void screen_choose_alert(vfd_screen *screen);

/* The first page for NULL, and NULL after the last. */
struct widget *next_page(const vfd_screen *screen, const struct widget *page);

/* By name, or else by its number from 1. */
struct widget *screen_find_page(const vfd_screen *screen, const char *name, vfd_error *error);

/* Its name, or else its number in `buffer`. */
const char *page_name(const struct widget *page, char buffer[FORMATTED_SIZE]);

/* The present page, or the one that the next draw will take in its place. May be NULL. */
struct widget *screen_page_to_show(const vfd_screen *screen);

/* Puts that page in its layer, as the next draw would. */
void screen_bring_page_up(vfd_screen *screen);

/* Puts a page in its layer, and closes any popup. It leaves the trail and the focus alone. */
void screen_show_page(vfd_screen *screen, struct widget *page);

/* As a program or the clock does, which leaves no way back. The page may be a popup. */
void screen_turn_to(vfd_screen *screen, struct widget *page);

/* Turns to it at a program's wish, which is remembered even if there is no such page yet. */
void screen_choose_page(vfd_screen *screen, const char *name);

/* Before a draw: turns the page if its time is over. */
void screen_turn_pages(vfd_screen *screen, vfd_time now);

/* After a draw: returns when the page next turns. */
vfd_time screen_plan_turn(vfd_screen *screen, vfd_time now);

/* ---- draw.c ---- */

/* Draws the box and the content of a widget that has been laid out, and is no container. */
void draw_widget(struct widget *widget, struct moment moment);

/* ---- box.c ---- */

/* Its outer box without the border and the padding. */
vfd_rect box_content(const struct widget *widget);

/* Clears the outer box, and draws the border and the ground. It leaves the clip on the content. */
void draw_box(const struct widget *widget);

/* ---- trail.c ---- */

/* NULL closes the one that shows. */
void screen_show_popup(vfd_screen *screen, struct widget *popup);

/* The popup, or else the page to show. May be NULL. */
struct widget *screen_front_page(const vfd_screen *screen);

/* Resets the focus of the present page, and of those on the trail after the number `kept`. */
void screen_cut_trail(vfd_screen *screen, uint64_t kept);

bool screen_can_return(const vfd_screen *screen, const struct widget *page);

/* Returns whether there was a page to return to. */
bool screen_go_back(vfd_screen *screen);

bool check_goto(struct widget *draft, vfd_error *error);

void screen_follow_goto(vfd_screen *screen, const char *name);

/* ---- focus.c ---- */

/* The widgets that the focus can move among. The list lasts until the next change or layout. */
struct stops {
    struct widget *scope; /* the page, or an inner menu */
    struct widget **widgets;
    int count, at;
    struct widget *focus; /* widgets[at], or NULL if there are none */
};

bool widget_takes_keys(const struct widget *widget);

struct stops focus_find_stops(struct widget *page);

/* The same, and it tells the widgets which of them has the focus now. */
struct stops focus_settle(struct widget *page);

/* If the widget is no stop, the focus goes to the next one that is. */
void focus_pick(struct widget *page, struct widget *widget, enum pick pick, bool is_inside);

/* Cancels any edit, and starts from the first widget again. */
void focus_reset(struct widget *page);

/* For `screen.focus`. */
struct widget *focus_find_target(const vfd_screen *screen, const char *name, vfd_error *error);
void focus_put_on(struct widget *widget);

/* ---- press.c ---- */

/* For a page that a person has given up: it takes back what was typed and never entered. */
void focus_cancel_edit(struct widget *page);

/* ---- events.c ---- */

/* Queues the event of a key or a warning. It takes over `value`, which may be NULL. */
void events_add(vfd_screen *screen, vfd_event_kind kind, const char *name, char *value);

void events_release(struct event_queue *queue);

/* ---- warnings.c ---- */

/*
 * Compares the widget's value with its limits, and raises any event. Between draws, `now` is
 * VFD_NEVER. Returns when to call it again.
 */
vfd_time watch_limits(struct widget *widget, vfd_time now);

/* A condition is one comparison of a widget's value, such as "disk > 90". */
bool condition_check(const vfd_screen *screen, const char *text, vfd_error *error);

bool condition_holds(const vfd_screen *screen, const char *text);

/* ---- layout.c ---- */

/*
 * Gives a child of the root, and all in it, their styles, their boxes and their share of the user
 * glyphs. Returns whether any box or share may have changed.
 */
bool lay_out_layer(struct widget *layer);
