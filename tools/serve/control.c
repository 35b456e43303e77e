/* The protocol of the control socket. docs/service.md defines it. */
#include "tools/serve/serve.h"
#include "util/decode/decode.h"
#include "util/words.h"

static struct {
    struct server server;
    struct unix_socket listener;
    unsigned reloads; /* that have been announced */
} control;

struct session {
    bool is_watching;
    struct group group;
};

static void say(struct client *client, const char *word, const char *rest)
{
    client_say(client, word);
    client_say(client, *rest ? " " : "");
    client_say(client, rest);
    client_say(client, "\n");
}

static bool answer(struct player *player, struct client *client, const char *name, vfd_error *error)
{
    player_draw(player, app_now(player->source.app)); /* which brings timers to the present */
    const char *value = values_get(player, name, error);
    char *quoted = value ? quote_value(value) : NULL;
    if (!quoted)
        return value ? fail_memory(error) : false;
    say(client, "ok", quoted);
    free(quoted);
    return true;
}

static bool obey(struct player *player, struct session *session, char *line, vfd_error *error)
{
    struct group *group = &session->group;
    if (strcasecmp(line, "watch") == 0) {
        session->is_watching = true;
        return true;
    }
    if (strcasecmp(line, "begin") == 0)
        return group_begin(group, error);
    bool is_commit = strcasecmp(line, "commit") == 0;
    if (!is_commit && !strchr(line, '='))
        return fail(error, VFD_ERROR_FORMAT,
                    "expected NAME=VALUE, NAME?, key NAME, begin, commit or watch, not '%.80s'",
                    line);
    vfd_setting setting;
    bool is_taken = is_commit ? group_commit(group, player, error)
                              : values_parse(player, line, true, &setting, error) &&
                                    group_set(group, player, setting, error);
    player->source.app->pacer.has_news |= is_taken && !group->is_open;
    return is_taken;
}

static void take_text(struct server *server, struct client *client, char *line, const char *fault)
{
    static const char byte_order_mark[] = "\ufeff";
    struct player *player = server->player;
    struct session *session = client_state(client);
    if (line && strncmp(line, byte_order_mark, strlen(byte_order_mark)) == 0)
        line += strlen(byte_order_mark);
    line = line ? trim(line) : NULL;
    if (line && (*line == '\0' || *line == '#'))
        return;

    vfd_error error;
    const char *key = line ? keys_read_line(player, line) : NULL;
    if (!line) {
        fail(&error, VFD_ERROR_FORMAT, "%s", fault);
    } else if (!key && !strchr(line, '=') && line[strlen(line) - 1] == '?') {
        line[strlen(line) - 1] = '\0';
        if (!answer(player, client, trim(line), &error))
            say(client, "error", error.message);
        return;
    } else if (key ? group_press(&session->group, player, key, &error)
                   : obey(player, session, line, &error)) {
        say(client, "ok", "");
        return;
    }
    group_spoil(&session->group, &error);
    say(client, "error", error.message);
}

/* A line that is not UTF-8 is read as standard input would be. */
static void take_line(struct server *server, struct client *client, char *line, const char *fault)
{
    if (!line || is_utf8(line)) {
        take_text(server, client, line, fault);
        return;
    }
    vfd_error error = {.message = "out of memory"};
    line = trim(line);
    struct decoder *decoder = decoder_new(NULL, &error);
    const char *text = decoder ? decoder_feed(decoder, line, strlen(line), true, &error) : NULL;
    const char *warning = text ? decoder_take_warning(decoder) : NULL;
    if (warning)
        report_at("a client's line", warning);
    char *copy = text ? strdup(text) : NULL;
    decoder_free(decoder);
    take_text(server, client, copy, error.message);
    free(copy);
}

static void part(struct server *server, struct client *client)
{
    (void)server;
    group_drop(&((struct session *)client_state(client))->group);
}

static bool is_watching(const struct client *client)
{
    return ((const struct session *)client_state(client))->is_watching;
}

static void tell_watchers(struct server *server, const char *kind, const char *name,
                          const char *value)
{
    char printable[80];
    snprintf(printable, sizeof printable, "%s", name);
    make_printable(printable);
    char *quoted = *value ? quote_value(value) : NULL;
    for (int i = 0; i < server->count; i++) {
        struct client *client = server->clients[i];
        if (!is_watching(client))
            continue;
        client_say(client, "event ");
        client_say(client, kind);
        client_say(client, *printable ? " " : "");
        say(client, printable, quoted ? quoted : "");
    }
    free(quoted);
}

void control_tell(const vfd_event *event)
{
    static const char *const names[] = {
        [VFD_EVENT_TIMER] = "timer",     [VFD_EVENT_EXPIRED] = "expired",
        [VFD_EVENT_PAGE] = "page",       [VFD_EVENT_ALERT_ENDED] = "alert-ended",
        [VFD_EVENT_CHOSEN] = "chosen",   [VFD_EVENT_ENTERED] = "entered",
        [VFD_EVENT_CHANGED] = "changed", [VFD_EVENT_KEY] = "key",
        [VFD_EVENT_WARNING] = "warning", [VFD_EVENT_NORMAL] = "normal",
    };
    if (event->kind < COUNT_OF(names))
        tell_watchers(&control.server, names[event->kind], event->name, event->value);
}

static void announce(struct server *server)
{
    for (; control.reloads != server->player->reloads; control.reloads++)
        tell_watchers(server, "reload", "", "");
    for (const vfd_event *event; (event = vfd_screen_take_event(server->player->screen)) != NULL;)
        control_tell(event);
}

static void remove_socket(struct server *server)
{
    (void)server;
    unix_socket_remove(&control.listener);
}

bool serve_control(struct app *app, struct player *player)
{
    static const struct protocol protocol = {
        .state_size = sizeof(struct session),
        .longest_line = LARGEST_GROUP,
        .most_clients = MAX_CLIENTS,
        .too_many = "error there are too many clients\n",
        .take_line = take_line,
        .part = part,
        .is_listening = is_watching,
        .announce = announce,
        .close = remove_socket,
    };
    if (unix_socket_listen(&control.listener, &app->arguments, &app->error))
        return control.listener.fd < 0 ||
               server_open(&control.server, app, player, control.listener.fd, &protocol);
    unix_socket_remove(&control.listener);
    return false;
}
