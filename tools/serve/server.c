#include "tools/serve/server.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "tools/serve/buffer.h"
#include "util/error.h"

#define TURN (VFD_MILLISECOND / 2)

enum {
    READ_SIZE = 4096,
    PAUSING_OUTPUT = 32 << 10, /* with this much unread, its lines wait */
    MOST_OUTPUT = 128 << 10,
};

struct client {
    struct watch watch;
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
    server->protocol->part(server->context, client);
    memmove(&server->clients[index], &server->clients[index + 1],
            (--server->count - index) * sizeof(struct client *));
    close(client->watch.fd);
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
                                    : send(client->watch.fd, client->out.bytes, client->out.size,
                                           MSG_NOSIGNAL | MSG_DONTWAIT);
    client->is_deaf |= count < 0 && errno != EAGAIN && errno != EINTR;
    buffer_drop(&client->out, client->is_deaf ? client->out.size : (size_t)MAX(count, 0));
}

static void hear_client(struct watch *watch, bool is_hung_up)
{
    struct client *client = (struct client *)watch;
    client->is_deaf |= is_hung_up;
    if (!wants_input(client))
        return;
    char bytes[READ_SIZE];
    ssize_t count = recv(watch->fd, bytes, sizeof bytes, MSG_DONTWAIT);
    if (count < 0 && (errno == EAGAIN || errno == EINTR))
        return;
    client->last_heard = ++client->server->clock;
    client->has_ended = count <= 0;
    if (count > 0 && !buffer_add(&client->in, bytes, count))
        client_dismiss(client);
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

static void admit(struct server *server, int fd)
{
    struct client *client =
        server->count < server->protocol->most_clients ? calloc(1, sizeof *client) : NULL;
    void *state = client ? calloc(1, server->protocol->state_size) : NULL;
    if (state) {
        *client = (struct client){
            {fd, hear_client}, server, .last_heard = ++server->clock, .state = state};
        if (loop_watch(server->loop, &client->watch, WATCH_INPUT)) {
            server->clients[server->count++] = client;
            return;
        }
    }
    send(fd, server->protocol->too_many, strlen(server->protocol->too_many),
         MSG_NOSIGNAL | MSG_DONTWAIT);
    close(fd);
    free(state);
    free(client);
}

/* When it is full, the newcomer waits for a turn while the client that is silent longest leaves. */
static void hear_listener(struct watch *watch, bool is_hung_up)
{
    (void)is_hung_up;
    struct server *server = (struct server *)watch;
    if (server->count == server->protocol->most_clients && dismiss_quietest(server))
        return;
    int fd = accept4(watch->fd, NULL, NULL, SOCK_NONBLOCK | SOCK_CLOEXEC);
    if (fd >= 0)
        admit(server, fd);
    else if ((errno == EMFILE || errno == ENFILE) && !dismiss_quietest(server))
        loop_watch(server->loop, watch, 0); /* until a client leaves, or the loop would spin */
}

bool server_open(struct server *server, struct loop *loop, int fd, const struct protocol *protocol,
                 void *context, vfd_error *error)
{
    *server = (struct server){{fd, hear_listener}, loop, protocol, context};
    return (fcntl(fd, F_SETFL, O_NONBLOCK) == 0 && loop_watch(loop, &server->watch, WATCH_INPUT)) ||
           fail_system(error, errno, "cannot watch the socket");
}

void server_close(struct server *server)
{
    if (!server->protocol)
        return;
    while (server->count > 0)
        part(server, server->count - 1);
    close(server->watch.fd);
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
    server->protocol->take_line(server->context, client, fault ? NULL : line, fault);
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
        server->protocol->take_line(server->context, client, NULL, "the line has no newline");
    client->is_skipping |= in->size > server->protocol->longest_line;
    if (client->has_ended || client->is_skipping)
        buffer_drop(in, in->size);
}

bool server_take_lines(struct server *server)
{
    bool has_more = false;
    for (int i = 0; i < server->count; i++) {
        struct client *client = server->clients[i];
        if (client->in.size == 0)
            continue;
        /* One that has paused for its replies goes on as soon as it has read them. */
        if (!may_speak(client))
            send_output(client);
        take_turn(server, client);
        has_more |= may_speak(client) && has_line(client);
    }
    return has_more;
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

void server_flush(struct server *server)
{
    for (int i = server->count - 1; i >= 0; i--) {
        struct client *client = server->clients[i];
        bool was_paused = !may_speak(client);
        if (client->out.size > 0)
            send_output(client);
        /* Being writable wakes the loop for the lines that have waited. */
        unsigned wish = (wants_input(client) ? WATCH_INPUT : 0) |
                        (client->out.size > 0 || was_paused ? WATCH_OUTPUT : 0) | WATCH_HANG_UP;
        if (is_finished(client) || !loop_watch(server->loop, &client->watch, wish)) {
            part(server, i);
            loop_watch(server->loop, &server->watch, WATCH_INPUT);
        }
    }
}
