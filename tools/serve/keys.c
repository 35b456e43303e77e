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

bool serve_keys(struct app *app, struct player *player)
{
    struct key_listener listener = {hear_key, player};
    if (!key_devices_open(app, listener))
        return false;
    /* On other screens, the keyboard goes on typing lines of NAME=VALUE. */
    bool is_for_lcdproc = app->arguments.operand_count == 0;
    bool has_keyboard =
        (is_for_lcdproc || vfd_screen_takes_keys(player->screen)) && typing_open(app, listener);
    if (has_keyboard && isatty(STDIN_FILENO))
        player->take_line = NULL;
    player->has_clients |= has_keyboard || option_text(&app->arguments, "keys");
    return true;
}
