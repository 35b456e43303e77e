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

/* ---- keyboard.c: The user's keys on their way to a program on a pty ---- */

struct keyboard {
    struct source source;
    vfd_terminal *terminal;
    bool has_ended;
    bool is_raw;
    struct termios saved;
    bool can_pan;  /* with Shift and the arrows, which the program then does not get */
    vfd_view view; /* that any other key goes back to */

    size_t size; /* of what waits for the pty: keys, and the terminal's replies */
    char queue[4096];
};

/*
 * Adds it to the loop, and puts the user's terminal into raw mode if there is one. Ctrl-C may go on
 * stopping vfd. The caller has filled in the terminal, `can_pan` and `view`.
 */
void keyboard_open(struct keyboard *keyboard, struct app *app, bool keeps_signals);

void keyboard_close(struct keyboard *keyboard);

/* Writes as much of the queue and the replies as the pty takes. */
void keyboard_send(struct keyboard *keyboard, int pty);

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
