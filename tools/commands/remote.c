/* vfd set, get, key and watch: the control socket's own clients. */
#include <sys/socket.h>

#include "tools/commands/commands.h"
#include "tools/serve/serve.h"
#include "util/words.h"

enum {
    PATIENCE_SECONDS = 10,
    RETRY_MS = 200,
};

struct remote {
    struct app *app;
    const char *path;
    FILE *replies;
    char *line;
    size_t capacity;
};

static bool reach(struct remote *remote, struct app *app)
{
    *remote = (struct remote){app, unix_socket_path(&app->arguments)};
    if (!remote->path)
        return fail(&app->error, VFD_ERROR_ARGUMENT, "'vfd %s' needs --socket PATH, or VFD_SOCKET",
                    app->arguments.command->name);
    signals_allow_death(true);
    int fd;
    while ((fd = unix_socket_connect(remote->path, PATIENCE_SECONDS, &app->error)) < 0 &&
           option_text(&app->arguments, "wait") &&
           (app->error.os_error == ENOENT || app->error.os_error == ECONNREFUSED))
        poll(NULL, 0, RETRY_MS);
    remote->replies = fd >= 0 ? fdopen(fd, "r") : NULL;
    return remote->replies || (fd >= 0 && fail_memory(&app->error));
}

static bool leave(struct remote *remote, bool result)
{
    if (remote->replies)
        fclose(remote->replies);
    free(remote->line);
    return result;
}

/* Without its newline. NULL on failure. */
static char *read_line(struct remote *remote)
{
    errno = 0;
    ssize_t size = getline(&remote->line, &remote->capacity, remote->replies);
    if (size > 0 && remote->line[size - 1] == '\n') {
        remote->line[size - 1] = '\0';
        return remote->line;
    }
    fail(&remote->app->error, VFD_ERROR_SYSTEM, "%s: the service %s", remote->path,
         errno == EAGAIN ? "does not answer" : "has closed the connection");
    return NULL;
}

/* Sends a line in three parts, and returns what follows "ok". NULL on failure. */
static char *ask(struct remote *remote, const char *name, const char *sign, const char *value)
{
    vfd_error *error = &remote->app->error;
    if (*sign && (!name[strspn(name, " \t")] || strpbrk(name, "\n=#"))) {
        fail(error, VFD_ERROR_FORMAT, "'%s' is not a name", name);
        return NULL;
    }
    /* If this fails, the reading says why. */
    dprintf(fileno(remote->replies), "%s%s%s\n", name, sign, value);
    char *rest = read_line(remote);
    if (!rest)
        return NULL;
    const char *word = strsep(&rest, " ");
    if (strcmp(word, "ok") == 0)
        return rest ? rest : remote->line + strlen(word);
    fail(error, VFD_ERROR_FORMAT, "%s", rest ? rest : word);
    return NULL;
}

static bool send_setting(struct remote *remote, char *setting)
{
    char *equals = strchr(setting, '=');
    if (!equals)
        return fail(&remote->app->error, VFD_ERROR_FORMAT, "expected NAME=VALUE, not '%.80s'",
                    setting);
    *equals = '\0';
    char *value = quote_value(equals + 1);
    bool is_sent =
        value ? ask(remote, setting, "=", value) != NULL : fail_memory(&remote->app->error);
    free(value);
    return is_sent;
}

static bool run_set(struct app *app)
{
    struct remote remote;
    bool is_well = reach(&remote, app) && ask(&remote, "begin", "", "");
    for (char **operand = app->arguments.operands; is_well && *operand; operand++) {
        char *setting = decode_argument(app, *operand);
        is_well = setting && send_setting(&remote, setting);
        free(setting);
    }
    return leave(&remote, is_well && ask(&remote, "commit", "", ""));
}

static bool run_get(struct app *app)
{
    struct remote remote;
    char *value = reach(&remote, app) ? ask(&remote, app->arguments.operands[0], "?", "") : NULL;
    if (value)
        puts(read_value(value, HAS_TABS | HAS_CODES));
    return leave(&remote, value != NULL);
}

/* All are checked first, so that a slip does not leave a menu half worked. */
static bool run_key(struct app *app)
{
    for (char **key = app->arguments.operands; *key; key++) {
        if (!vfd_key_check(*key, &app->error))
            return false;
    }
    struct remote remote;
    bool is_well = reach(&remote, app);
    for (char **key = app->arguments.operands; is_well && *key; key++) {
        char quoted[80];
        snprintf(quoted, sizeof quoted, "\"%s%s\"", strchr("\"\\", **key) ? "\\" : "", *key);
        is_well = ask(&remote, "key ", "", quoted) != NULL;
    }
    return leave(&remote, is_well);
}

static bool run_watch(struct app *app)
{
    struct remote remote;
    if (!reach(&remote, app) || !ask(&remote, "watch", "", ""))
        return leave(&remote, false);
    setsockopt(fileno(remote.replies), SOL_SOCKET, SO_RCVTIMEO, &(struct timeval){0},
               sizeof(struct timeval));
    for (const char *line; (line = read_line(&remote)) != NULL;) {
        if (puts(line + strcspn(line, " ") + (strchr(line, ' ') != NULL)) < 0 ||
            fflush(stdout) != 0)
            return leave(&remote, fail_system(&app->error, errno, "standard output"));
    }
    return leave(&remote, false);
}

const struct command command_set = {
    "set",
    FOR_SET,
    .operands = "NAME=VALUE...",
    .least_operands = 1,
    .most_operands = ANY_NUMBER,
    .summary = "set values of a running screen, all in one update",
    .description = "Sets values through the socket of 'vfd run'. If one is refused, none is set,\n"
                   "and the exit status is 1.",
    .examples = "  vfd set --socket /tmp/till total=12.50 'alert=Thank you'\n"
                "  VFD_SOCKET=/tmp/till vfd set display.brightness=40\n",
    .run = run_set,
};

const struct command command_get = {
    "get",
    FOR_GET,
    .operands = "NAME",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "print a value of a running screen",
    .description = "Prints a value, or any key as NAME.KEY, through the socket of 'vfd run'.",
    .examples = "  vfd get --socket /tmp/till total\n",
    .run = run_get,
};

const struct command command_key = {
    "key",
    FOR_KEY,
    .operands = "NAME...",
    .least_operands = 1,
    .most_operands = ANY_NUMBER,
    .summary = "press keys on a running screen",
    .description = "Presses keys through the socket of 'vfd run': up, down, left, right, enter,\n"
                   "back, backspace, next, previous, space, or one character.",
    .examples = "  vfd key --socket /tmp/till down down enter\n",
    .run = run_key,
};

const struct command command_watch = {
    "watch",
    FOR_WATCH,
    .operands = "",
    .summary = "print the events of a running screen",
    .description =
        "Prints a line for each event, such as timer NAME, page NAME, chosen NAME or\n"
        "changed NAME VALUE; see vfd-socket(7). It ends, with status 1, when the service\n"
        "does.",
    .examples = "  vfd watch --socket /tmp/till\n",
    .run = run_watch,
};
