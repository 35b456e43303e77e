/*
 * All that LCDproc clients have set up, and which screen or menu shows. It does no I/O.
 * docs/lcdproc.md has the protocol.
 */
#pragma once

#include <iconv.h>

#include "util/decode/decode.h"

#define TICK (VFD_SECOND / 8)

enum {
    LCD_MOST_CLIENTS = 64,
    LCD_MOST_SCREENS = 128,   /* of a client */
    LCD_MOST_WIDGETS = 512,   /* of a screen */
    LCD_MOST_ITEMS = 512,     /* in a client's menus */
    LCD_MOST_CLAIMS = 256,    /* of a client, on keys */
    LCD_MOST_BYTES = 1 << 20, /* that a client's widgets and texts take */
    LCD_DEEPEST_FRAME = 8,
    LCD_LONGEST_LINE = 8192,
    LCD_DECODED_SIZE = 3 * LCD_LONGEST_LINE + 1,
    LCD_MOST_WORDS = 64,
    LCD_LONGEST_VALUE = 40, /* bytes in a menu's event, as in LCDd */
};

enum lcd_kind {
    LCD_STRING,
    LCD_HBAR,
    LCD_VBAR,
    LCD_PBAR,
    LCD_ICON,
    LCD_TITLE,
    LCD_SCROLLER,
    LCD_FRAME,
    LCD_NUM,
};

struct lcd_widget {
    struct lcd_widget *next;
    const struct lcd_widget *frame; /* or NULL */
    enum lcd_kind kind;
    int left, top, right, bottom; /* cells, from 1 */
    int width, height;
    int value; /* a length, a digit, or thousandths */
    int speed;
    char direction;
    char *text, *end_text; /* UTF-8, or NULL */
    char id[];
};

enum lcd_priority {
    LCD_HIDDEN,
    LCD_BACKGROUND,
    LCD_INFO,
    LCD_FOREGROUND,
    LCD_ALERT,
    LCD_INPUT,
};

enum lcd_backlight {
    BACKLIGHT_OPEN, /* left to the client, or else on */
    BACKLIGHT_ON,
    BACKLIGHT_OFF,
    BACKLIGHT_BLINK,
    BACKLIGHT_FLASH,
};

struct lcd_screen {
    struct lcd_screen *next;
    struct lcd_client *client;
    struct lcd_widget *widgets; /* the later cover the earlier */
    int width, height;          /* a taller one than the glass scrolls */
    enum lcd_priority priority;
    vfd_time duration;
    vfd_time age;  /* how long it has been in view, so that a scroller goes on from turn to turn */
    vfd_time life; /* how much longer it may be seen, or VFD_NEVER */
    enum lcd_backlight backlight;
    bool has_heartbeat;
    vfd_cursor cursor;
    int cursor_x, cursor_y;
    char id[];
};

enum lcd_item_type {
    LCD_MENU,
    LCD_ACTION,
    LCD_CHECKBOX,
    LCD_RING,
    LCD_SLIDER,
    LCD_NUMERIC,
    LCD_ALPHA,
    LCD_IP,
};

/* A text is NULL until the client sets it. */
struct lcd_item {
    struct lcd_client *client; /* NULL for the main menu */
    struct lcd_item *parent, *first_child, *next;
    enum lcd_item_type type;
    char *id, *text;
    char *successor, *predecessor; /* ids */
    bool is_hidden;

    int selected;              /* a menu's row, counting from 0 those that show */
    int value;                 /* a number, or the index of a checkbox's or a ring's state */
    int min, max, step;        /* of the number, or of an alpha's length */
    char *strings;             /* of a ring, parted by tabs */
    char *min_text, *max_text; /* of a slider */
    char *string;              /* the value of an alpha or an ip */
    char *extra, *mask;        /* characters of an alpha */
    bool allows_gray, allows_capitals, allows_small_letters, allows_digits, is_v6;
};

struct lcd_menus {
    struct lcd_item root;  /* the server's main menu */
    struct lcd_item *main; /* what a client has put in its place, or NULL */
    struct lcd_item *open; /* a menu or an editor, or NULL */
    bool is_unannounced;   /* it was not opened from its own row, which would have named it */
    bool has_knob;         /* so menus end in a Back row */

    vfd_screen *view; /* of the open item, or NULL */
    bool is_view_stale;
    int row_count; /* in the view, with those that are hidden for later use */
};

struct lcd_claim {
    struct lcd_claim *next;
    struct lcd_client *client;
    bool is_exclusive;
    char *key;
};

struct lcd_encoding {
    bool is_open;
    iconv_t decoder, encoder;
};

/* Start with zeros but for `link`. */
struct lcd_client {
    void *link; /* for the board's `say` */
    bool has_greeted, is_leaving;
    enum lcd_backlight backlight;
    size_t bytes;
    char *name;            /* or NULL */
    struct lcd_item *menu; /* its top menu, or NULL */
    int item_count, claim_count;
};

/* Start with zeros but for the first three, and perhaps the encoding. */
struct board {
    vfd_canvas *canvas;
    const vfd_canvas_info *size; /* as clients are told it */
    void (*say)(void *link, const char *text);
    struct lcd_encoding encoding;

    struct lcd_screen *screens; /* of all clients, the oldest first */
    struct lcd_screen *shown;   /* or NULL */
    vfd_time turn_since, now;
    bool is_covered;     /* by an alert, while which its time stands still */
    bool has_changed;    /* what shows */
    bool is_held;        /* a key has stopped the turns */
    vfd_time notice_end; /* of the word that says so */

    struct lcd_claim *claims;
    struct lcd_menus menus;
};

/* ---- board.c ---- */

extern const char lcd_no_memory[];

/* Adds the newline. */
PRINTF_LIKE(3)
void lcd_say(const struct board *board, const struct lcd_client *client, const char *format, ...);

/* News of a screen or a menu item. `value` may be NULL. */
void lcd_tell_owner(const struct board *board, const struct lcd_client *client, const char *news,
                    const char *id, const char *value);

struct lcd_screen *lcd_find_screen(const struct board *board, const struct lcd_client *client,
                                   const char *id);

struct lcd_widget *lcd_find_widget(const struct lcd_screen *screen, const char *id);

/* These five return NULL, or else why they cannot. */
const char *lcd_add_screen(struct board *board, struct lcd_client *client, const char *id);
const char *lcd_add_widget(struct lcd_screen *screen, const char *id, enum lcd_kind kind,
                           const struct lcd_widget *frame);
/* From UTF-8 where it is valid as that, and else from Latin-1. */
const char *lcd_set_text(struct lcd_client *client, char **text, const char *bytes);
const char *lcd_set_tabbed_text(struct lcd_client *client, char **text, const char *bytes);
/* Stores a copy as it is, or frees the text for NULL. */
const char *lcd_set_bytes(struct lcd_client *client, char **text, const char *bytes);

/* With all that is in it. */
void lcd_delete_widget(struct lcd_screen *screen, struct lcd_widget *widget);

void lcd_delete_screen(struct board *board, struct lcd_screen *screen);

void lcd_drop_client(struct board *board, struct lcd_client *client);

/* To the next or the previous screen of the class that shows. */
void lcd_turn_screens(struct board *board, bool is_forward);

/* Chooses the screen to show, and tells the clients. */
void lcd_keep_time(struct board *board, vfd_time now);

/* When that next has to be done. */
vfd_time lcd_next_turn(const struct board *board);

/* ---- words.c ---- */

/* In place. Returns how many there are, or -1 for an open quote or too many. */
int lcd_split(char *line, char *words[LCD_MOST_WORDS]);

/* As much of a number as the word begins with, within a million; or else 0. */
int lcd_number(const char *word);

/* The index in a list that ends with NULL, or -1. */
int lcd_choice(const char *word, const char *const *names);

static inline const char *lcd_or_empty(const char *text)
{
    return text ? text : "";
}

static inline bool lcd_starts_character(char byte)
{
    return ((uint8_t)byte & 0xc0) != 0x80;
}

int lcd_count_characters(const char *text);

const char *lcd_skip_characters(const char *text, int count);

/* ---- The commands ---- */

struct request {
    struct board *board;
    struct lcd_client *client;
    int count;
    char **words; /* the first is the command */
};

/* It may change the line. */
void lcd_obey(struct board *board, struct lcd_client *client, char *line);

/* Says "success" for NULL, and else "huh?" with the reason. */
void lcd_answer(const struct request *request, const char *fault);

void lcd_screen_add(const struct request *request);
void lcd_screen_del(const struct request *request);
void lcd_screen_set(const struct request *request);
void lcd_widget_add(const struct request *request);
void lcd_widget_del(const struct request *request);
void lcd_widget_set(const struct request *request);
void lcd_client_add_key(const struct request *request);
void lcd_client_del_key(const struct request *request);
void lcd_menu_add_item(const struct request *request);
void lcd_menu_set_item(const struct request *request);
void lcd_menu_del_item(const struct request *request);
void lcd_menu_goto(const struct request *request);
void lcd_menu_set_main(const struct request *request);

/* The request's words from `first` on. These two answer only for faults. */
void lcd_set_item_options(const struct request *request, struct lcd_item *item, int first);
void lcd_set_predecessor(const struct request *request, struct lcd_item *item, const char *id);

/* False if the word is no mode. */
bool lcd_read_backlight(const char *word, enum lcd_backlight *backlight);

/* ---- encoding.c ---- */

bool lcd_open_encoding(struct lcd_encoding *encoding, const char *name, vfd_error *error);

void lcd_close_encoding(struct lcd_encoding *encoding);

/* If the board has an encoding, points the words at UTF-8 in `buffer`. */
void lcd_decode_words(const struct request *request, char buffer[LCD_DECODED_SIZE]);

/* The text as clients get it, which is `text` or `buffer`. */
const char *lcd_encode(const struct board *board, const char *text, char *buffer, size_t size);

/* ---- keys.c ---- */

enum lcd_button {
    LCD_ESCAPE,
    LCD_ENTER,
    LCD_UP,
    LCD_DOWN,
    LCD_LEFT,
    LCD_RIGHT,
    LCD_NEXT,
    LCD_PREVIOUS,
    LCD_OTHER,
};

struct lcd_key {
    enum lcd_button button;
    const char *name; /* as vfd_screen_key takes it */
    const char *lcdd_name;
};

/* Offers a key to the clients and the open menu. Returns whether one of them has taken it. */
bool lcd_press(struct board *board, const char *name);

/* A key that nothing has used may open the menu, or turn or hold screens. Returns whether it has.
 */
bool lcd_press_unused(struct board *board, const char *name);

void lcd_drop_claims(struct board *board, const struct lcd_client *client);

/* ---- items.c ---- */

struct lcd_item *lcd_find_item(const struct lcd_client *client, const char *id);

/* Returns NULL, or else why it cannot. */
const char *lcd_add_item(struct lcd_client *client, struct lcd_item *menu, const char *id,
                         enum lcd_item_type type, struct lcd_item **added);

/* With all that is in it. If any of that is open, the item's parent opens. */
void lcd_delete_item(struct board *board, struct lcd_item *item);

/* Has the view follow a change of the item, if it shows it. */
void lcd_note_item(struct board *board, const struct lcd_item *item);

/* Rows are the items that are not hidden. It gives the first for NULL, and NULL after the last. */
struct lcd_item *lcd_next_row(const struct lcd_item *menu, const struct lcd_item *row);

struct lcd_item *lcd_row_at(const struct lcd_item *menu, int index);

const char *lcd_item_text(const struct lcd_item *item);

/* Of a checkbox or a ring. */
int lcd_count_states(const struct lcd_item *item);

/* ---- navigation.c ---- */

extern const char *const lcd_checkbox_states[];

/* Opens a menu or an editor, or selects any other item in its menu. NULL closes the menus. */
void lcd_open_item(struct board *board, struct lcd_item *item);

void lcd_open_main_menu(struct board *board);

/* An item has to be open. */
void lcd_press_in_menus(struct board *board, struct lcd_key key);

/* ---- view.c: For all but the first two, an item has to be open ---- */

bool lcd_fits_a_row(const struct board *board, const char *text);

void lcd_close_view(struct lcd_menus *menus);

/* Makes the view, or brings it up to date. False for lack of memory; the next call tries again. */
bool lcd_update_view(struct board *board);

/* Returns the value of an edit that the key confirms, which lasts as the view does, or NULL. */
const char *lcd_view_press(struct board *board, const char *key);

/* Shows for a moment why an edit that has just been confirmed goes on. */
void lcd_view_complain(struct board *board, const char *fault);

vfd_time lcd_draw_view(struct board *board, vfd_time now);

/* ---- draw.c ---- */

/* A vfd_draw_function, whose context is a board. */
vfd_time lcd_draw(void *context, vfd_canvas *canvas, vfd_rect box, vfd_time now);

/* Whether the screen that shows asks for less light at this moment. */
bool lcd_is_dimmed(const struct board *board, vfd_time now);
