/*
 * All that LCDproc clients have set up, and which of their screens shows. It does no I/O.
 * docs/lcdproc.md has the protocol.
 */
#pragma once

#include "util/base.h"

#define TICK (VFD_SECOND / 8)

enum {
    LCD_MOST_CLIENTS = 64,
    LCD_MOST_SCREENS = 128,   /* of a client */
    LCD_MOST_WIDGETS = 512,   /* of a screen */
    LCD_MOST_BYTES = 1 << 20, /* that a client's widgets take, with their ids and texts */
    LCD_DEEPEST_FRAME = 8,
    LCD_LONGEST_LINE = 8192,
    LCD_MOST_WORDS = 64,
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

/* Start with zeros but for `link`. */
struct lcd_client {
    void *link; /* for the board's `say` */
    bool has_greeted, is_leaving;
    enum lcd_backlight backlight;
    size_t bytes;
};

/* Start with zeros but for the first two. */
struct board {
    const vfd_canvas_info *size;
    void (*say)(void *link, const char *text);

    struct lcd_screen *screens; /* of all clients, the oldest first */
    struct lcd_screen *shown;   /* or NULL */
    vfd_time turn_since, now;
    bool is_covered;  /* by an alert, while which its time stands still */
    bool has_changed; /* what shows */
};

/* ---- board.c ---- */

/* Adds the newline. */
PRINTF_LIKE(3)
void lcd_say(const struct board *board, const struct lcd_client *client, const char *format, ...);

struct lcd_screen *lcd_find_screen(const struct board *board, const struct lcd_client *client,
                                   const char *id);

struct lcd_widget *lcd_find_widget(const struct lcd_screen *screen, const char *id);

/* These three return NULL, or else why they cannot. */
const char *lcd_add_screen(struct board *board, struct lcd_client *client, const char *id);
const char *lcd_add_widget(struct lcd_screen *screen, const char *id, enum lcd_kind kind,
                           const struct lcd_widget *frame);
/* From UTF-8 where it is valid as that, and else from Latin-1. */
const char *lcd_set_text(struct lcd_client *client, char **text, const char *bytes);

/* With all that is in it. */
void lcd_delete_widget(struct lcd_screen *screen, struct lcd_widget *widget);

void lcd_delete_screen(struct board *board, struct lcd_screen *screen);

void lcd_drop_client(struct board *board, const struct lcd_client *client);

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

/* False if the word is no mode. */
bool lcd_read_backlight(const char *word, enum lcd_backlight *backlight);

/* ---- draw.c ---- */

/* A vfd_draw_function, whose context is a board. */
vfd_time lcd_draw(void *context, vfd_canvas *canvas, vfd_rect box, vfd_time now);

/* Whether the screen that shows asks for less light at this moment. */
bool lcd_is_dimmed(const struct board *board, vfd_time now);
