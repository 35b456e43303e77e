#include "tools/sources/sources.h"

enum {
    PAN_COLUMNS = 8,
    CTRL_C = 3,
};

/* The bytes of one key: a sequence, a character, or either after the ESC that Alt puts first. */
static size_t length_of_key(const char *bytes, size_t size)
{
    size_t length = 1;
    if (bytes[0] == '\033' && size > 1) {
        length = 2;
        if (bytes[1] == '[' || bytes[1] == 'O') {
            while (length < size && bytes[length] >= ' ' && bytes[length] < '@')
                length++;
            return MIN(length + 1, size);
        }
    }
    while (length < size && (bytes[length] & 0xc0) == 0x80)
        length++;
    return length;
}

static bool is_key(const char *bytes, size_t length, const char *key)
{
    return strlen(key) == length && memcmp(bytes, key, length) == 0;
}

/* Returns whether the key has moved the view. Where no program reads the keys, Shift is optional.
 */
static bool move_view(const struct keyboard *keyboard, const char *key, size_t length)
{
    static const struct {
        const char *shifted, *plain;
        int columns, lines, pages;
    } moves[] = {
        {"\033[1;2A", "\033[A", .lines = -1},   {"\033[1;2B", "\033[B", .lines = 1},
        {"\033[5;2~", "\033[5~", .pages = -1},  {"\033[6;2~", "\033[6~", .pages = 1},
        {"\033[1;2D", "\033[D", .columns = -1}, {"\033[1;2C", "\033[C", .columns = 1},
    };
    for (size_t i = 0; i < COUNT_OF(moves); i++) {
        if (!is_key(key, length, moves[i].shifted) &&
            (keyboard->has_reader || !is_key(key, length, moves[i].plain)))
            continue;
        if (moves[i].columns == 0)
            return vfd_terminal_scroll(keyboard->terminal,
                                       moves[i].lines + moves[i].pages * keyboard->page_rows);
        if (keyboard->can_pan)
            vfd_terminal_pan(keyboard->terminal, PAN_COLUMNS * moves[i].columns, 0);
        return keyboard->can_pan;
    }
    return false;
}

static void pass_on(struct keyboard *keyboard, const char *key, size_t length)
{
    if (!keyboard->has_reader || length > sizeof keyboard->queue - keyboard->size)
        return;
    char *queued = memcpy(keyboard->queue + keyboard->size, key, length);
    keyboard->size += length;
    /* The user's terminal never hears that the program wants its cursor keys the other way. */
    if (length == 3 && memcmp(key, "\033[", 2) == 0 && key[2] && strchr("ABCDFH", key[2]) &&
        vfd_terminal_wants_application_keys(keyboard->terminal))
        queued[1] = 'O';
}

static void press(struct keyboard *keyboard, const char *bytes, size_t size)
{
    bool is_noted = false; /* a paste counts as one key, since each costs a copy of the screen */
    for (size_t length; size > 0; bytes += length, size -= length) {
        length = length_of_key(bytes, size);
        if (move_view(keyboard, bytes, length)) {
            is_noted = false;
            keyboard->has_moved_view = true;
            continue;
        }
        /* A flood can be stopped without paging through it first. */
        if (bytes[0] == CTRL_C)
            vfd_terminal_set_view(keyboard->terminal, keyboard->view);
        is_noted = is_noted || vfd_terminal_note_key(keyboard->terminal);
        if (is_noted)
            pass_on(keyboard, bytes, length);
    }
    keyboard->source.app->pacer.has_news = true;
}

bool keyboard_press_named(void *context, const char *name)
{
    static const struct {
        const char *name, *bytes, *shifted;
    } keys[] = {
        {"up", "\033[A", "\033[1;2A"},
        {"previous", "\033[A", "\033[1;2A"},
        {"down", "\033[B", "\033[1;2B"},
        {"next", "\033[B", "\033[1;2B"},
        {"left", "\033[D"},
        {"right", "\033[C"},
        {"enter", "\r"},
        {"back", "\033"},
        {"backspace", "\177"},
        {"space", " "},
    };
    struct keyboard *keyboard = context;
    keyboard->source.app->pacer.has_news = true;
    if (vfd_display_wake(keyboard->source.app->display))
        return true;
    const char *bytes = name;
    /* A program that has set up the cursor keys, such as a menu, needs them more than the view. */
    bool may_scroll =
        !keyboard->has_reader || !vfd_terminal_wants_application_keys(keyboard->terminal);
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (strcmp(name, keys[i].name) != 0)
            continue;
        const char *shifted = keys[i].shifted;
        bytes = may_scroll && shifted && move_view(keyboard, shifted, strlen(shifted))
                    ? ""
                    : keys[i].bytes;
    }
    keyboard->has_moved_view |= !*bytes;
    press(keyboard, bytes, strlen(bytes));
    return true;
}

static bool hear(struct source *source)
{
    struct keyboard *keyboard = (struct keyboard *)source;
    char keys[sizeof keyboard->queue / 2];
    ssize_t count = read(keyboard->tty, keys, sizeof keys);
    if (count > 0)
        press(keyboard, keys, (size_t)count);
    else if (count == 0 || (errno != EINTR && errno != EAGAIN))
        keyboard->is_listening = false;
    return true;
}

/* It reads nothing while the queue is too full, so that no key is lost. */
static void renew(struct source *source)
{
    const struct keyboard *keyboard = (struct keyboard *)source;
    bool has_room = keyboard->size < sizeof keyboard->queue / 2 || !keyboard->has_reader;
    source->fd = has_room && keyboard->is_listening ? keyboard->tty : -1;
}

void keyboard_open(struct keyboard *keyboard, struct app *app)
{
    keyboard->source = (struct source){-1, POLLIN, VFD_NEVER, hear, renew};
    loop_add(app, &keyboard->source);
}

void keyboard_listen(struct keyboard *keyboard, int tty, bool keeps_signals)
{
    keyboard->tty = tty;
    keyboard->is_listening = true;
    if (tcgetattr(tty, &keyboard->saved) != 0)
        return;
    /* In the background, the keys belong to another job. */
    pid_t foreground = tcgetpgrp(tty);
    keyboard->is_listening = foreground <= 0 || foreground == getpgrp();
    struct termios raw = keyboard->saved;
    cfmakeraw(&raw);
    raw.c_oflag = keyboard->saved.c_oflag; /* for the preview and for messages */
    raw.c_lflag |= keeps_signals ? ISIG : 0;
    keyboard->is_raw = keyboard->is_listening && tcsetattr(tty, TCSANOW, &raw) == 0;
}

void keyboard_allow_signals(struct keyboard *keyboard)
{
    struct termios settings;
    if (!keyboard->is_raw || tcgetattr(keyboard->tty, &settings) != 0)
        return;
    settings.c_lflag |= ISIG;
    tcsetattr(keyboard->tty, TCSANOW, &settings);
}

void keyboard_close(struct keyboard *keyboard)
{
    if (keyboard->is_raw)
        tcsetattr(keyboard->tty, TCSANOW, &keyboard->saved);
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
