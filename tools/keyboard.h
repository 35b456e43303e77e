/* The user's keys on their way to a program on a pty. */
#pragma once

#include <poll.h>
#include <termios.h>
#include <vfd.h>

struct keyboard {
    bool has_ended;
    bool is_raw;
    struct termios saved;
    bool can_pan;  /* with Shift and the arrows, which the program then does not get */
    vfd_view view; /* that any other key goes back to */

    size_t size; /* of what waits for the pty: keys, and the terminal's replies */
    char queue[4096];
};

/* Puts the user's terminal into raw mode, if there is one. Ctrl-C may go on stopping vfd. */
void keyboard_open(struct keyboard *keyboard, bool keeps_signals);

void keyboard_close(struct keyboard *keyboard);

/* Nothing while the queue is too full, so that no key is lost. */
struct pollfd keyboard_watch(const struct keyboard *keyboard);

/* Returns whether the view may have moved. */
bool keyboard_read(struct keyboard *keyboard, vfd_terminal *terminal);

/* Writes as much of the queue and the replies as the pty takes. */
void keyboard_send(struct keyboard *keyboard, vfd_terminal *terminal, int pty);
