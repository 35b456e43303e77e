/* The user's keys on their way to a program on a pty. */
#pragma once

#include <poll.h>
#include <termios.h>
#include <vfd.h>

struct keyboard {
    bool has_ended;
    bool is_raw;
    struct termios saved;

    size_t size; /* of what waits for the pty: keys, and the terminal's replies */
    char queue[4096];
};

/* Puts the user's terminal into raw mode, if there is one. */
void keyboard_open(struct keyboard *keyboard);

void keyboard_close(struct keyboard *keyboard);

/* Nothing while the queue is too full, so that no key is lost. */
struct pollfd keyboard_watch(const struct keyboard *keyboard);

void keyboard_read(struct keyboard *keyboard, const vfd_terminal *terminal);

/* Writes as much of the queue and the replies as the pty takes. */
void keyboard_send(struct keyboard *keyboard, vfd_terminal *terminal, int pty);
