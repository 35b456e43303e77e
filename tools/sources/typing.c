/* The keyboard of the terminal that shows the preview, as the keys of a screen. */
#include "tools/sources/sources.h"

/* The rest of a key's sequence comes at once. An Escape that is still alone by then was typed. */
#define SEQUENCE_TIME (50 * VFD_MILLISECOND)

enum {
    ESCAPE = '\033'
};

struct typing {
    struct source source;
    struct key_listener listener;
    int fd;
    struct termios saved;
    size_t size;
    char bytes[256];
};

static const char *name_of(const char *bytes)
{
    static const char *const names[][2] = {
        {"\r", "enter"},         {"\n", "enter"},        {"\033", "back"},
        {"\b", "backspace"},     {"\177", "backspace"},  {"\033[3~", "backspace"},
        {"\t", "next"},          {"\033[Z", "previous"}, {"\033[6~", "next"},
        {"\033[5~", "previous"}, {"\033[A", "up"},       {"\033OA", "up"},
        {"\033[B", "down"},      {"\033OB", "down"},     {"\033[C", "right"},
        {"\033OC", "right"},     {"\033[D", "left"},     {"\033OD", "left"},
    };
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (strcmp(bytes, names[i][0]) == 0)
            return names[i][1];
    }
    return bytes;
}

/* Of the first key, which may be more than has come. */
static size_t key_size(const char *bytes, size_t size)
{
    uint8_t first = (uint8_t)bytes[0];
    if (first != ESCAPE)
        return first < 0xc0 ? 1 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
    if (size > 1 && bytes[1] != '[' && bytes[1] != 'O')
        return 1;
    size_t end = 2;
    while (end < size && bytes[end] < '@')
        end++;
    return end + 1;
}

static bool hear(struct source *source)
{
    struct typing *typing = (struct typing *)source;
    size_t room = sizeof typing->bytes - typing->size;
    ssize_t count = source->ready ? read(source->fd, typing->bytes + typing->size, room) : 0;
    if (source->ready && (count == 0 || (count < 0 && errno != EINTR && errno != EAGAIN)))
        source->fd = -1; /* the terminal has gone */
    typing->size += MAX(count, 0);
    while (typing->size > 0) {
        size_t size = key_size(typing->bytes, typing->size);
        if (size > typing->size && count > 0 && typing->size < sizeof typing->bytes)
            break;
        size = MIN(size, typing->size);
        char bytes[16];
        snprintf(bytes, sizeof bytes, "%.*s", (int)size, typing->bytes);
        typing->size -= size;
        memmove(typing->bytes, typing->bytes + size, typing->size);
        const char *key = name_of(bytes);
        if (vfd_key_check(key, NULL) && !typing->listener.press(typing->listener.context, key))
            return false;
    }
    source->deadline = typing->size > 0 ? app_now(source->app) + SEQUENCE_TIME : VFD_NEVER;
    return true;
}

static void close_typing(struct source *source)
{
    const struct typing *typing = (struct typing *)source;
    tcsetattr(typing->fd, TCSANOW, &typing->saved);
    close(typing->fd);
}

bool typing_open(struct app *app, struct key_listener listener)
{
    static struct typing typing;
    /* In the background, the keys belong to another job. */
    if (app->info->kind != VFD_DEVICE_PREVIEW || tcgetpgrp(STDOUT_FILENO) != getpgrp())
        return false;
    int fd = open("/dev/tty", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    typing = (struct typing){{fd, POLLIN, VFD_NEVER, hear, .close = close_typing}, listener, fd};
    if (fd < 0 || tcgetattr(fd, &typing.saved) != 0) {
        close(fd);
        return false;
    }
    struct termios keys = typing.saved;
    keys.c_lflag &= ~(ICANON | ECHO);
    keys.c_cc[VMIN] = 1;
    keys.c_cc[VTIME] = 0;
    keys.c_cc[VSUSP] = _POSIX_VDISABLE; /* the shell would undo these settings meanwhile */
    tcsetattr(fd, TCSANOW, &keys);
    loop_add(app, &typing.source);
    return true;
}
