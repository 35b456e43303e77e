/* Where text and keys come from. */
#pragma once

#include <sys/ioctl.h>
#include <termios.h>

#include "tools/app.h"

/* ---- input.c: Standard input and the command line, decoded, in pieces that a separator ends ----
 */

struct input {
    struct decoder *decoder;
    char separator;
    bool has_ended;
    bool may_reopen, is_reopened; /* a named pipe, which has ended but may get another writer */
    const char *encoding;
    long number; /* of the last piece, from 1 */

    struct buffer text;
    size_t start, searched; /* in the text: the next piece, and how far it has no separator */
    bool is_skipping;       /* a line that is past the limit */
};

bool input_open(struct input *input, struct app *app, char separator);

void input_close(struct input *input);

/* After the end, and the last piece: if it is a named pipe, goes on watching it. */
void input_await_next_writer(struct input *input);

/* Reads once. A page past the limit is an error; a line past it is skipped with a warning. */
bool input_read(struct input *input, vfd_error *error);

/* The next whole piece, which the caller may change, or NULL. It lasts until the next read. */
char *input_next(struct input *input);

/* Whether input_next has more for now. */
bool input_has_more(struct input *input);

/* Warns that the last piece was no good. */
void input_complain(const struct input *input, vfd_error *error);

/* The operands, joined and decoded. Free the result. */
char *join_operands(struct app *app, char separator);

/* Free the result. */
char *decode_argument(struct app *app, const char *argument);

/* ---- keyboard.c: The user's keys, which move a terminal's view or go to its program ---- */

struct keyboard {
    struct source source;

    /* The caller fills these in. */
    vfd_terminal *terminal;
    vfd_view view;
    bool has_reader; /* a program on a pty, which gets the keys that do not move the view */
    bool can_pan;    /* sideways */
    int page_rows;

    int tty;
    bool is_listening, is_raw, has_moved_view;
    struct termios saved;
    size_t size; /* of what waits for the pty: keys, and the terminal's replies */
    char queue[4096];
};

/* Adds it to the loop. */
void keyboard_open(struct keyboard *keyboard, struct app *app);

/* Starts to read keys, in raw mode if they come from a terminal. Ctrl-C may go on stopping vfd. */
void keyboard_listen(struct keyboard *keyboard, int tty, bool keeps_signals);

/* From now on, Ctrl-C stops vfd. */
void keyboard_allow_signals(struct keyboard *keyboard);

void keyboard_close(struct keyboard *keyboard);

/* As a key_listener, whose context is the keyboard. */
bool keyboard_press_named(void *context, const char *name);

/* Writes as much of the queue and the replies as the pty takes. */
void keyboard_send(struct keyboard *keyboard, int pty);

/* ---- console.c: A Linux console, or a file in its format, as it changes ---- */

struct console_picture {
    int columns, rows;
    int cursor_column, cursor_row;
    struct console_cell *cells;
};

struct console {
    int fd; /* which has these events when the console has changed */
    short events;
    const char *path;
    bool is_file;
    int unicode_fd; /* or -1 */
    uint8_t *bytes;
    uint32_t glyphs[256];
    struct console_picture picture, painted;
    bool has_news; /* the last read has given a new picture */
};

/* Reads the first picture. Close it even if this fails. */
bool console_open(struct console *console, const char *path, vfd_error *error);

bool console_read(struct console *console, vfd_error *error);

/* Writes a new picture to a terminal of its size, which is blank or has the one before. */
void console_paint(struct console *console, vfd_terminal *terminal, bool is_blank);

void console_close(struct console *console);

/* ---- file_watch.c ---- */

struct file_watch {
    struct source source;

    /* The caller fills these in. */
    const char *path;
    bool *is_saved; /* is set after each save */

    struct watched_name {
        int folder; /* inotify's number for it */
        char name[NAME_MAX + 1];
    } names[2]; /* as it is given, and where its links lead */
};

/* Adds it to the loop. */
bool file_watch_open(struct file_watch *watch, struct app *app);

/* ---- Keys by their names, as vfd_screen_key takes them ---- */

struct key_listener {
    bool (*press)(void *context, const char *key); /* false ends the command */
    void *context;
};

/* key_devices.c: Adds a source for each --keys. */
bool key_devices_open(struct app *app, struct key_listener listener);

/* typing.c: Takes the keyboard if the display is a preview on a terminal. Returns whether it has.
 */
bool typing_open(struct app *app, struct key_listener listener);

/* ---- key_map.c ---- */

/* A press, or a turn by one step, as the kernel tells it. */
struct stroke {
    unsigned type, code;
    bool is_backward, is_shifted, has_caps_lock;
    bool is_command; /* with Ctrl or Alt, so it is no character */
};

struct key_map {
    struct mapped_key {
        struct stroke stroke;
        char key[64];
    } entries[MAX_REPEATS];
    int count;
};

bool key_map_read(struct key_map *map, const struct arguments *arguments, vfd_error *error);

/* The key's name, which may be `buffer`. It is empty for a stroke to ignore, and NULL if unknown.
 */
const char *key_map_find(const struct key_map *map, struct stroke stroke, char buffer[2]);

/* ---- tty_link.c: A pty that any program can open by the name of a link ---- */

struct tty_link {
    const char *path; /* once the link is made */
    int master;
    int slave; /* held open, so that the pty outlives its writers */
    char target[64];
};

/* Close it even if this fails. */
bool tty_link_open(struct tty_link *link, const struct arguments *arguments, struct winsize size,
                   vfd_error *error);

/* After the master has reported a hang-up. */
bool tty_link_hold_again(struct tty_link *link);

/* Whether a program has set the pty up to read, so that an answer would not just be echoed. */
bool tty_link_expects_replies(const struct tty_link *link);

void tty_link_close(struct tty_link *link);
