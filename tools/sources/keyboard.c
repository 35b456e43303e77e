#include "tools/sources/sources.h"

/* Takes the keys that pan out of the others, and returns how many bytes are left. */
static ssize_t take_pans(const struct keyboard *keyboard, char *keys, ssize_t count)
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
            vfd_terminal_pan(keyboard->terminal, STRIDE * ((arrow == 'C') - (arrow == 'D')),
                             (arrow == 'B') - (arrow == 'A'));
            i += SIZE - 1;
        } else {
            vfd_terminal_set_view(keyboard->terminal, keyboard->view);
            keys[kept++] = keys[i];
        }
    }
    return kept;
}

static bool hear(struct source *source)
{
    struct keyboard *keyboard = (struct keyboard *)source;
    char *keys = keyboard->queue + keyboard->size;
    ssize_t count = read(STDIN_FILENO, keys, sizeof keyboard->queue / 2);
    if (count <= 0) {
        keyboard->has_ended = count == 0 || (errno != EINTR && errno != EAGAIN);
        return true;
    }
    if (keyboard->can_pan)
        count = take_pans(keyboard, keys, count);
    keyboard->size += count;
    /* The user's terminal never hears that the program wants its cursor keys the other way. */
    for (ssize_t i = 0; vfd_terminal_wants_application_keys(keyboard->terminal) && i + 2 < count;
         i++) {
        if (keys[i] == '\033' && keys[i + 1] == '[' && keys[i + 2] && strchr("ABCDFH", keys[i + 2]))
            keys[i + 1] = 'O';
    }
    source->app->pacer.has_news |= keyboard->can_pan;
    return true;
}

/* It reads nothing while the queue is too full, so that no key is lost. */
static void renew(struct source *source)
{
    const struct keyboard *keyboard = (struct keyboard *)source;
    bool has_room = keyboard->size < sizeof keyboard->queue / 2;
    source->fd = has_room && !keyboard->has_ended ? STDIN_FILENO : -1;
}

void keyboard_open(struct keyboard *keyboard, struct app *app, bool keeps_signals)
{
    keyboard->source = (struct source){-1, POLLIN, VFD_NEVER, hear, renew};
    loop_add(app, &keyboard->source);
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
    loop_remove(&keyboard->source);
}

void keyboard_send(struct keyboard *keyboard, int pty)
{
    keyboard->size += vfd_terminal_take_reply(keyboard->terminal, keyboard->queue + keyboard->size,
                                              sizeof keyboard->queue - keyboard->size);
    ssize_t count = keyboard->size > 0 ? write(pty, keyboard->queue, keyboard->size) : 0;
    if (count < 0)
        count = errno == EAGAIN || errno == EINTR ? 0 : (ssize_t)keyboard->size;
    keyboard->size -= count;
    memmove(keyboard->queue, keyboard->queue + count, keyboard->size);
}
