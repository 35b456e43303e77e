#include "tools/keyboard.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

void keyboard_open(struct keyboard *keyboard, bool keeps_signals)
{
    *keyboard = (struct keyboard){0};
    if (tcgetattr(STDIN_FILENO, &keyboard->saved) != 0)
        return;
    /* In the background, the keys belong to another job. */
    pid_t foreground = tcgetpgrp(STDIN_FILENO);
    keyboard->has_ended = foreground > 0 && foreground != getpgrp();
    struct termios raw = keyboard->saved;
    cfmakeraw(&raw);
    raw.c_oflag = keyboard->saved.c_oflag; /* for the preview and for messages */
    raw.c_lflag |= keeps_signals ? ISIG : 0;
    keyboard->is_raw = !keyboard->has_ended && tcsetattr(STDIN_FILENO, TCSANOW, &raw) == 0;
}

void keyboard_close(struct keyboard *keyboard)
{
    if (keyboard->is_raw)
        tcsetattr(STDIN_FILENO, TCSANOW, &keyboard->saved);
    keyboard->is_raw = false;
}

struct pollfd keyboard_watch(const struct keyboard *keyboard)
{
    bool has_room = keyboard->size < sizeof keyboard->queue / 2;
    return (struct pollfd){.fd = has_room && !keyboard->has_ended ? STDIN_FILENO : -1,
                           .events = POLLIN};
}

/* Takes the keys that pan out of the others, and returns how many bytes are left. */
static ssize_t take_pans(const struct keyboard *keyboard, vfd_terminal *terminal, char *keys,
                         ssize_t count)
{
    static const char shifted[] = "\033[1;2";
    enum {
        SIZE = sizeof shifted,
        STRIDE = 8,
    };
    ssize_t kept = 0;
    for (ssize_t i = 0; i < count; i++) {
        int arrow =
            count - i >= SIZE && memcmp(keys + i, shifted, SIZE - 1) == 0 ? keys[i + SIZE - 1] : 0;
        if (arrow >= 'A' && arrow <= 'D') {
            vfd_terminal_pan(terminal, STRIDE * ((arrow == 'C') - (arrow == 'D')),
                             (arrow == 'B') - (arrow == 'A'));
            i += SIZE - 1;
        } else {
            vfd_terminal_set_view(terminal, keyboard->view);
            keys[kept++] = keys[i];
        }
    }
    return kept;
}

bool keyboard_read(struct keyboard *keyboard, vfd_terminal *terminal)
{
    char *keys = keyboard->queue + keyboard->size;
    ssize_t count = read(STDIN_FILENO, keys, sizeof keyboard->queue / 2);
    if (count <= 0) {
        keyboard->has_ended = count == 0 || (errno != EINTR && errno != EAGAIN);
        return false;
    }
    if (keyboard->can_pan)
        count = take_pans(keyboard, terminal, keys, count);
    keyboard->size += count;
    /* The user's terminal never hears that the program wants its cursor keys the other way. */
    for (ssize_t i = 0; vfd_terminal_wants_application_keys(terminal) && i + 2 < count; i++) {
        if (keys[i] == '\033' && keys[i + 1] == '[' && keys[i + 2] && strchr("ABCDFH", keys[i + 2]))
            keys[i + 1] = 'O';
    }
    return keyboard->can_pan;
}

void keyboard_send(struct keyboard *keyboard, vfd_terminal *terminal, int pty)
{
    keyboard->size += vfd_terminal_take_reply(terminal, keyboard->queue + keyboard->size,
                                              sizeof keyboard->queue - keyboard->size);
    ssize_t count = keyboard->size > 0 ? write(pty, keyboard->queue, keyboard->size) : 0;
    if (count < 0)
        count = errno == EAGAIN || errno == EINTR ? 0 : (ssize_t)keyboard->size;
    keyboard->size -= count;
    memmove(keyboard->queue, keyboard->queue + count, keyboard->size);
}
