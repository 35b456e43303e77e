#include "tools/serve/control.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "tools/serve/buffer.h"
#include "util/error.h"
#include "util/words.h"

enum {
    LARGEST_GROUP = 1000
};

struct session {
    bool is_watching;

    bool is_in_group;
    size_t count;
    struct buffer group; /* names and values, each with its NUL */
    vfd_error fault;     /* the first in the group, if its message is not empty */
};

char *quote_value(const char *value)
{
    size_t length = strlen(value);
    bool is_plain = !strpbrk(value, "\n\t\r\f\v") && *value != '"' && *value != ' ' &&
                    strncmp(value, "\u00a0", 2) != 0 && strncmp(value, "\u202f", 3) != 0 &&
                    (length == 0 || value[length - 1] != ' ');
    char *quoted = is_plain ? strdup(value) : malloc(2 * length + 3);
    if (is_plain || !quoted)
        return quoted;
    char *end = stpcpy(quoted, "\"");
    for (; *value; value++) {
        if (strchr("\n\t\"\\", *value))
            *end++ = '\\';
        *end++ = *value == '\n' ? 'n' : *value == '\t' ? 't' : *value;
    }
    stpcpy(end, "\"");
    return quoted;
}

static void say(struct client *client, const char *word, const char *rest)
{
    client_say(client, word);
    client_say(client, *rest ? " " : "");
    client_say(client, rest);
    client_say(client, "\n");
}

static bool answer(struct control *control, struct client *client, const char *name,
                   vfd_error *error)
{
    control->catch_up(control->context);
    const char *value = values_get(control->values, name, error);
    char *quoted = value ? quote_value(value) : NULL;
    if (!quoted)
        return value ? fail_memory(error) : false;
    say(client, "ok", quoted);
    free(quoted);
    return true;
}

static bool add_to_group(struct session *session, vfd_setting setting, vfd_error *error)
{
    size_t name_size = strlen(setting.name) + 1;
    size_t value_size = strlen(setting.value) + 1;
    if (session->count == LARGEST_GROUP ||
        session->group.size + name_size + value_size > LONGEST_CONTROL_LINE)
        return fail(error, VFD_ERROR_LIMIT, "a group has at most %d lines and %d KiB",
                    LARGEST_GROUP, LONGEST_CONTROL_LINE >> 10);
    session->count++;
    return (buffer_add(&session->group, setting.name, name_size) &&
            buffer_add(&session->group, setting.value, value_size)) ||
           fail_memory(error);
}

static bool commit(struct control *control, struct session *session, vfd_error *error)
{
    if (!session->is_in_group)
        return fail(error, VFD_ERROR_FORMAT, "commit without begin");
    bool is_set = false;
    if (*session->fault.message) {
        *error = session->fault;
    } else {
        vfd_setting settings[LARGEST_GROUP];
        const char *at = session->group.bytes;
        for (size_t i = 0; i < session->count; i++) {
            settings[i] = (vfd_setting){at, at + strlen(at) + 1};
            at = settings[i].value + strlen(settings[i].value) + 1;
        }
        is_set = values_set(control->values, settings, session->count, error);
    }
    buffer_release(&session->group);
    *session = (struct session){session->is_watching};
    return is_set;
}

static bool obey(struct control *control, struct session *session, char *line, vfd_error *error)
{
    if (strcasecmp(line, "watch") == 0) {
        session->is_watching = true;
        return true;
    }
    if (strcasecmp(line, "begin") == 0) {
        bool was_in_group = session->is_in_group;
        session->is_in_group = true;
        return !was_in_group || fail(error, VFD_ERROR_FORMAT, "begin inside a group");
    }
    if (strcasecmp(line, "commit") == 0)
        return commit(control, session, error);
    if (!strchr(line, '='))
        return fail(error, VFD_ERROR_FORMAT,
                    "expected NAME=VALUE, NAME?, begin, commit or watch, not '%.80s'", line);
    vfd_setting setting;
    if (!values_parse(control->values, line, true, &setting, error))
        return false;
    return session->is_in_group ? add_to_group(session, setting, error)
                                : values_set(control->values, &setting, 1, error);
}

static void take_line(void *context, struct client *client, char *line, const char *fault)
{
    static const char byte_order_mark[] = "\ufeff";
    struct control *control = context;
    struct session *session = client_state(client);
    if (line && strncmp(line, byte_order_mark, strlen(byte_order_mark)) == 0)
        line += strlen(byte_order_mark);
    line = line ? trim(line) : NULL;
    if (line && (*line == '\0' || *line == '#'))
        return;

    vfd_error error;
    if (!line) {
        fail(&error, VFD_ERROR_FORMAT, "%s", fault);
    } else if (!strchr(line, '=') && line[strlen(line) - 1] == '?') {
        line[strlen(line) - 1] = '\0';
        if (!answer(control, client, trim(line), &error))
            say(client, "error", error.message);
        return;
    } else if (obey(control, session, line, &error)) {
        say(client, "ok", "");
        return;
    }
    if (session->is_in_group && !*session->fault.message)
        session->fault = error;
    say(client, "error", error.message);
}

static void part(void *context, struct client *client)
{
    (void)context;
    buffer_release(&((struct session *)client_state(client))->group);
}

static bool is_watching(const struct client *client)
{
    return ((const struct session *)client_state(client))->is_watching;
}

bool control_open(struct control *control, struct loop *loop, int fd, vfd_error *error)
{
    static const struct protocol protocol = {
        .state_size = sizeof(struct session),
        .longest_line = LONGEST_CONTROL_LINE,
        .most_clients = MAX_CLIENTS,
        .too_many = "error there are too many clients\n",
        .take_line = take_line,
        .part = part,
        .is_listening = is_watching,
    };
    return server_open(&control->server, loop, fd, &protocol, control, error);
}

void control_announce(struct control *control, const char *event, const char *name)
{
    for (int i = 0; i < control->server.count; i++) {
        struct client *client = control->server.clients[i];
        if (is_watching(client)) {
            client_say(client, "event ");
            say(client, event, name);
        }
    }
}
