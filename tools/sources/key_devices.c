/* Keypads, keyboards, remote controls, knobs and scanners, read through libevdev. */
#include <libevdev/libevdev.h>

#include "tools/sources/sources.h"
#include "util/words.h"

#define RETRY_PERIOD VFD_SECOND

enum {
    MOST_TURNS = 32, /* of one report, since a mouse may say hundreds */
    KEY_IS_REPEATED = 2,
};

struct key_device {
    struct source source;
    const char *path;
    struct libevdev *evdev; /* NULL while it is unplugged */
    struct key_map map;
    struct key_listener listener;
    bool has_caps_lock;
};

static bool plug(struct key_device *device, vfd_error *error)
{
    int fd = open(device->path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (fd < 0)
        return fail_system(error, errno, "--keys: %s", device->path);
    int result = libevdev_new_from_fd(fd, &device->evdev);
    if (result < 0) {
        device->evdev = NULL;
        fail(error, VFD_ERROR_ARGUMENT,
             "--keys: %s is not an input device, such as /dev/input/event0", device->path);
    } else if ((result = libevdev_grab(device->evdev, LIBEVDEV_GRAB)) < 0) {
        /* Without the grab, a console would get the keys too, and a PIN among them. */
        fail_system(error, -result, "--keys: cannot grab %s", device->path);
        libevdev_free(device->evdev);
        device->evdev = NULL;
    }
    if (result < 0)
        close(fd);
    device->source.fd = result < 0 ? -1 : fd;
    return result >= 0;
}

static void unplug(struct key_device *device)
{
    libevdev_free(device->evdev);
    device->evdev = NULL;
    if (device->source.fd >= 0)
        close(device->source.fd);
    device->source.fd = -1;
}

static void warn(const struct key_device *device, const char *what, const char *rest)
{
    vfd_error warning;
    fail(&warning, VFD_ERROR_SYSTEM, "--keys: %s: %s%s", device->path, what, rest);
    report(warning.message);
}

static bool is_held(const struct key_device *device, unsigned left, unsigned right)
{
    return libevdev_get_event_value(device->evdev, EV_KEY, left) ||
           libevdev_get_event_value(device->evdev, EV_KEY, right);
}

/* A finger that rests on a key must not confirm twice, or add a digit. */
static bool may_repeat(const char *key)
{
    return choose_name("key", key,
                       NAMES("up", "down", "left", "right", "next", "previous", "backspace"),
                       &(int){0}, NULL);
}

static bool take_event(struct key_device *device, const struct input_event *event)
{
    /* The kernel's rotary-encoder gives such an axis by default. */
    if (event->type == EV_ABS)
        warn(device, "an absolute axis means nothing", "; give a knob a relative one");
    bool is_turn = event->type == EV_REL;
    if ((event->type != EV_KEY && !is_turn) || event->value == 0)
        return true;
    device->has_caps_lock ^= !is_turn && event->code == KEY_CAPSLOCK && event->value == 1;
    struct stroke stroke = {event->type,
                            event->code,
                            is_turn && event->value < 0,
                            .is_shifted = is_held(device, KEY_LEFTSHIFT, KEY_RIGHTSHIFT),
                            .has_caps_lock = device->has_caps_lock,
                            .is_command = is_held(device, KEY_LEFTCTRL, KEY_RIGHTCTRL) ||
                                          is_held(device, KEY_LEFTALT, KEY_RIGHTALT)};
    char buffer[2];
    const char *key = key_map_find(&device->map, stroke, buffer);
    if (!key) {
        char number[16];
        snprintf(number, sizeof number, "%d", event->code);
        const char *name = libevdev_event_code_get_name(event->type, event->code);
        warn(device, name ? name : number, " means nothing until --key-map gives it a key");
        return true;
    }
    if (!*key || (!is_turn && event->value == KEY_IS_REPEATED && !may_repeat(key)))
        return true;
    long count = is_turn ? MIN(labs(event->value), MOST_TURNS) : 1;
    while (count-- > 0) {
        if (!device->listener.press(device->listener.context, key))
            return false;
    }
    return true;
}

static bool read_events(struct key_device *device)
{
    for (unsigned mode = LIBEVDEV_READ_FLAG_NORMAL;;) {
        struct input_event event;
        int result = libevdev_next_event(device->evdev, mode, &event);
        if (result == LIBEVDEV_READ_STATUS_SUCCESS) {
            if (!take_event(device, &event))
                return false;
        } else if (result == LIBEVDEV_READ_STATUS_SYNC) {
            /* What follows only tells which keys are down by now, and is no press. */
            if (mode != LIBEVDEV_READ_FLAG_SYNC)
                warn(device, "keys came too fast, and some were lost", "");
            mode = LIBEVDEV_READ_FLAG_SYNC;
        } else if (result == -EAGAIN && mode == LIBEVDEV_READ_FLAG_SYNC) {
            mode = LIBEVDEV_READ_FLAG_NORMAL;
        } else {
            if (result != -EAGAIN || (device->source.ready & (POLLHUP | POLLERR))) {
                warn(device, "it is gone, and is waited for", "");
                unplug(device);
            }
            return true;
        }
    }
}

static bool hear(struct source *source)
{
    struct key_device *device = (struct key_device *)source;
    bool is_well = true;
    if (device->evdev)
        is_well = read_events(device);
    else if (plug(device, NULL))
        warn(device, "it is there now", "");
    source->deadline = device->evdev ? VFD_NEVER : app_now(source->app) + RETRY_PERIOD;
    return is_well;
}

static void close_device(struct source *source)
{
    unplug((struct key_device *)source);
    free(source);
}

static bool open_device(struct app *app, const char *path, struct key_listener listener)
{
    struct key_device *device = malloc(sizeof *device);
    if (!device)
        return fail_memory(&app->error);
    *device = (struct key_device){
        {-1, POLLIN, VFD_NEVER, hear, .close = close_device}, path, .listener = listener};
    loop_add(app, &device->source);
    vfd_error problem;
    if (!key_map_read(&device->map, &app->arguments, &app->error))
        return false;
    if (plug(device, &problem))
        return true;
    if (problem.code == VFD_ERROR_ARGUMENT || !option_text(&app->arguments, "wait")) {
        app->error = problem;
        return false;
    }
    report(problem.message);
    device->source.deadline = app_now(app) + RETRY_PERIOD;
    return true;
}

bool key_devices_open(struct app *app, struct key_listener listener)
{
    if (option_text(&app->arguments, "key-map") && !option_text(&app->arguments, "keys"))
        return fail(&app->error, VFD_ERROR_ARGUMENT, "--key-map needs --keys DEVICE");
    const char *path;
    for (int i = 0; (path = option_repeat(&app->arguments, "keys", i)) != NULL; i++) {
        if (!open_device(app, path, listener))
            return false;
    }
    return true;
}
