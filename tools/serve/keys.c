/* Keys on their way to a screen, from lines, input devices and the preview's keyboard. */
#include "tools/serve/serve.h"
#include "util/words.h"

const char *keys_read_line(struct player *player, char *line)
{
    size_t length = strlen("key");
    if (strncasecmp(line, "key", length) != 0 || !line[length] || !strchr(" \t", line[length]))
        return NULL;
    char *name = trim(line + length);
    /* A widget that a user has named so keeps its meaning. */
    bool is_for_widget = (*name == '=' && name[1]) ||
                         (strchr("=?", *name) && vfd_screen_get(player->screen, "key.kind", NULL));
    return is_for_widget ? NULL : read_value(name, 0);
}

bool keys_press(struct player *player, const char *key, vfd_error *error)
{
    struct app *app = player->source.app;
    if (!vfd_key_check(key, error))
        return false;
    app->pacer.has_news = true;
    if (vfd_display_wake(app->display) || lcdproc_take_key(key))
        return true;
    bool is_pressed = vfd_screen_key(player->screen, key, error);
    /* At once, since a scanner or a script may send more keys in one turn than the queue holds. */
    for (const vfd_event *event; (event = vfd_screen_take_event(player->screen)) != NULL;) {
        if (event->kind != VFD_EVENT_KEY || !lcdproc_take_unused_key(event->name))
            control_tell(event);
    }
    return is_pressed;
}

static bool hear_key(void *context, const char *key)
{
    struct player *player = context;
    vfd_error problem;
    if (!keys_press(player, key, &problem))
        report(problem.message);
    return true;
}

/* Waits for a screen that takes keys. Until then, the keyboard types lines of NAME=VALUE. */
struct keyboard_wait {
    struct source source;
    struct player *player;
    unsigned reloads; /* that it has looked at */
    bool has_keyboard;
};

static bool try_keyboard(struct source *source)
{
    struct keyboard_wait *wait = (struct keyboard_wait *)source;
    struct player *player = wait->player;
    bool is_for_lcdproc = source->app->arguments.operand_count == 0;
    wait->reloads = player->reloads;
    wait->has_keyboard = (is_for_lcdproc || vfd_screen_takes_keys(player->screen)) &&
                         typing_open(source->app, (struct key_listener){hear_key, player});
    if (wait->has_keyboard && isatty(STDIN_FILENO)) {
        player->take_line = NULL;
        player->input.has_ended = true;
    }
    player->has_clients |= wait->has_keyboard;
    return true;
}

static void notice_reload(struct source *source)
{
    const struct keyboard_wait *wait = (struct keyboard_wait *)source;
    bool is_due = !wait->has_keyboard && wait->reloads != wait->player->reloads;
    source->deadline = is_due ? 0 : VFD_NEVER;
}

bool serve_keys(struct app *app, struct player *player)
{
    static struct keyboard_wait wait;
    if (!key_devices_open(app, (struct key_listener){hear_key, player}))
        return false;
    player->has_clients |= option_text(&app->arguments, "keys") != NULL;
    wait = (struct keyboard_wait){{-1, 0, VFD_NEVER, try_keyboard, notice_reload}, player};
    loop_add(app, &wait.source);
    return try_keyboard(&wait.source);
}
