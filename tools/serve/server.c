/*
 * A listening socket and its clients, which speak a protocol of lines. Nothing here ever blocks,
 * and each client gets only a moment in each turn.
 */
#include <sys/resource.h>
#include <sys/socket.h>

#include "tools/serve/serve.h"

#define TURN (VFD_MILLISECOND / 2)

enum {
    READ_SIZE = 4096,
    PAUSING_OUTPUT = 32 << 10, /* with this much unread, its lines wait */
    MOST_OUTPUT = 128 << 10,
    SPARE_DESCRIPTORS = 4, /* for the state, fonts, pictures and a device that returns */
};

struct client {
    struct source source;
    struct server *server;
    struct buffer in, out;
    uint64_t last_heard;
    bool is_skipping; /* the rest of a line that is too long */
    bool has_ended;   /* it will send no more */
    bool is_deaf;     /* it has gone, though its lines may still be waiting */
    bool is_dismissed;
    void *state;
};

void *client_state(const struct client *client)
{
    return client->state;
}

void client_dismiss(struct client *client)
{
    client->is_dismissed = true;
}

void client_say(struct client *client, const char *text)
{
    if (!client->is_deaf && !buffer_add(&client->out, text, strlen(text)))
        client->is_deaf = client->is_dismissed = true;
}

static void part(struct server *server, int index)
{
    struct client *client = server->clients[index];
    server->protocol->part(server, client);
    memmove(&server->clients[index], &server->clients[index + 1],
            (--server->count - index) * sizeof(struct client *));
    loop_remove(&client->source);
    close(client->source.fd);
    buffer_release(&client->in);
    buffer_release(&client->out);
    free(client->state);
    free(client);
}

static bool has_line(const struct client *client)
{
    return client->in.size > 0 && memchr(client->in.bytes, '\n', client->in.size);
}

static bool may_speak(const struct client *client)
{
    return !client->is_dismissed && client->out.size < PAUSING_OUTPUT;
}

static bool wants_input(const struct client *client)
{
    return may_speak(client) && !client->has_ended && !has_line(client);
}

static void send_output(struct client *client)
{
    ssize_t count = client->is_deaf ? 0
                                    : send(client->source.fd, client->out.bytes, client->out.size,
                                           MSG_NOSIGNAL | MSG_DONTWAIT);
    client->is_deaf |= count < 0 && errno != EAGAIN && errno != EINTR;
    buffer_drop(&client->out, client->is_deaf ? client->out.size : (size_t)MAX(count, 0));
}

/* It only reads. The server comes later in the loop, and takes the lines. */
static bool hear_client(struct source *source)
{
    struct client *client = (struct client *)source;
    client->is_deaf |= source->ready & (POLLHUP | POLLERR);
    client->server->source.deadline = 0;
    if (!wants_input(client))
        return true;
    char bytes[READ_SIZE];
    ssize_t count = recv(source->fd, bytes, sizeof bytes, MSG_DONTWAIT);
    if (count < 0 && (errno == EAGAIN || errno == EINTR))
        return true;
    client->last_heard = ++client->server->clock;
    client->has_ended = count <= 0;
    if (count > 0 && !buffer_add(&client->in, bytes, count))
        client_dismiss(client);
    return true;
}

/* Only marks it, since the loop may still have news of it in this turn. */
static bool dismiss_quietest(struct server *server)
{
    struct client *quietest = NULL;
    for (int i = 0; i < server->count; i++) {
        struct client *client = server->clients[i];
        if (client->is_dismissed && client->is_deaf)
            return true;
        if (!server->protocol->is_listening(client) &&
            (!quietest || client->last_heard < quietest->last_heard))
            quietest = client;
    }
    if (quietest) {
        client_say(quietest, server->protocol->too_many);
        send_output(quietest);
        quietest->is_dismissed = quietest->is_deaf = true;
    }
    return quietest != NULL;
}

/* Descriptors are given out lowest first, so the last few stay free. One client always has room. */
static bool is_full(const struct server *server)
{
    if (server->count == 0 || server->count == server->protocol->most_clients)
        return server->count > 0;
    int next = fcntl(server->source.fd, F_DUPFD_CLOEXEC, 0);
    if (next < 0)
        return true;
    close(next);
    struct rlimit limit;
    return getrlimit(RLIMIT_NOFILE, &limit) == 0 &&
           (rlim_t)next + SPARE_DESCRIPTORS >= limit.rlim_cur;
}

static void admit(struct server *server, int fd, bool has_room)
{
    struct client *client = has_room ? calloc(1, sizeof *client) : NULL;
    void *state = client ? calloc(1, server->protocol->state_size) : NULL;
    if (state) {
        *client = (struct client){{fd, POLLIN, VFD_NEVER, hear_client},
                                  server,
                                  .last_heard = ++server->clock,
                                  .state = state};
        loop_add(server->source.app, &client->source);
        server->clients[server->count++] = client;
        return;
    }
    send(fd, server->protocol->too_many, strlen(server->protocol->too_many),
         MSG_NOSIGNAL | MSG_DONTWAIT);
    close(fd);
    free(client);
}

/* When it is full, the newcomer waits for a turn while the client that is silent longest leaves. */
static void accept_client(struct server *server)
{
    bool has_room = !is_full(server);
    if (!has_room && dismiss_quietest(server))
        return;
    int fd = accept4(server->source.fd, NULL, NULL, SOCK_NONBLOCK | SOCK_CLOEXEC);
    if (fd >= 0)
        admit(server, fd, has_room);
    else if ((errno == EMFILE || errno == ENFILE) && !dismiss_quietest(server))
        server->source.events = 0; /* until a client leaves, or the loop would spin */
}

static void take_line(struct server *server, struct client *client, char *line, size_t size)
{
    const char *fault = NULL;
    if (client->is_skipping || size > server->protocol->longest_line)
        fault = "the line is too long";
    else if (memchr(line, '\0', size))
        fault = "the line has a NUL byte";
    client->is_skipping = false;
    line[size] = '\0';
    server->protocol->take_line(server, client, fault ? NULL : line, fault);
}

static void take_turn(struct server *server, struct client *client)
{
    struct buffer *in = &client->in;
    size_t done = 0;
    vfd_time end = vfd_now() + TURN;
    for (char *newline; may_speak(client) && (done == 0 || vfd_now() < end) &&
                        (newline = memchr(in->bytes + done, '\n', in->size - done)) != NULL;) {
        size_t size = newline - (in->bytes + done);
        take_line(server, client, in->bytes + done, size);
        done += size + 1;
    }
    buffer_drop(in, done);
    if (in->size == 0 || has_line(client))
        return;
    /* What a writer left when it died could be 12 in place of 12.50. */
    if (client->has_ended)
        server->protocol->take_line(server, client, NULL, "the line has no newline");
    client->is_skipping |= in->size > server->protocol->longest_line;
    if (client->has_ended || client->is_skipping)
        buffer_drop(in, in->size);
}

void server_take_lines(struct server *server)
{
    for (int i = 0; i < server->count; i++) {
        if (server->clients[i]->in.size > 0)
            take_turn(server, server->clients[i]);
    }
}

/* One that has only closed its sending side may still be listening for events. */
static bool is_finished(const struct client *client)
{
    const struct protocol *protocol = client->server->protocol;
    if (client->out.size > 0)
        return client->out.size > MOST_OUTPUT && protocol->is_listening(client);
    return client->is_dismissed ||
           (client->has_ended && client->in.size == 0 &&
            (client->is_deaf || protocol->parts_at_end || !protocol->is_listening(client)));
}

static bool hear(struct source *source)
{
    struct server *server = (struct server *)source;
    if (source->ready)
        accept_client(server);
    (server->protocol->serve ? server->protocol->serve : server_take_lines)(server);
    return true;
}

/* Replies leave here, after the pacer has drawn, so a client with its answer can count on the
 * glass. */
static void renew(struct source *source)
{
    struct server *server = (struct server *)source;
    const struct protocol *protocol = server->protocol;
    if (protocol->announce)
        protocol->announce(server);
    bool has_backlog = false;
    for (int i = server->count - 1; i >= 0; i--) {
        struct client *client = server->clients[i];
        if (client->out.size > 0)
            send_output(client);
        client->source.events =
            (wants_input(client) ? POLLIN : 0) | (client->out.size > 0 ? POLLOUT : 0);
        has_backlog |= may_speak(client) && has_line(client);
        if (is_finished(client)) {
            part(server, i);
            source->events = POLLIN;
        }
    }
    source->deadline = has_backlog           ? 0
                       : protocol->next_turn ? protocol->next_turn(server)
                                             : VFD_NEVER;
}

static void close_server(struct source *source)
{
    struct server *server = (struct server *)source;
    while (server->count > 0) {
        send_output(server->clients[server->count - 1]);
        part(server, server->count - 1);
    }
    close(source->fd);
    if (server->protocol->close)
        server->protocol->close(server);
}

bool server_open(struct server *server, struct app *app, struct player *player, int fd,
                 const struct protocol *protocol)
{
    *server = (struct server){{fd, POLLIN, VFD_NEVER, hear, renew, close_server}, protocol, player};
    loop_add(app, &server->source);
    player->has_clients = true;
    return fcntl(fd, F_SETFL, O_NONBLOCK) == 0 ||
           fail_system(&app->error, errno, "cannot watch the socket");
}
