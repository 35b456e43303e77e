/*
 * A listening socket and its clients, which speak a protocol of lines. Nothing here ever blocks,
 * and each client gets only a moment in each turn.
 */
#pragma once

#include "tools/serve/loop.h"

enum {
    MAX_CLIENTS = 512
};

struct client;

struct protocol {
    size_t state_size; /* of what it keeps for each client, which starts as zeros */
    size_t longest_line;
    int most_clients;     /* up to MAX_CLIENTS */
    bool parts_at_end;    /* of a client's input, even if it is listening */
    const char *too_many; /* the line for a client that finds no room */

    /* The line may be changed. It is NULL for one that cannot be taken, and `fault` says why. */
    void (*take_line)(void *context, struct client *client, char *line, const char *fault);
    void (*part)(void *context, struct client *client);
    /* Whether silence is natural for the client, so that it must not make room for another. */
    bool (*is_listening)(const struct client *client);
};

struct server {
    struct watch watch;
    struct loop *loop;
    const struct protocol *protocol;
    void *context;
    struct client *clients[MAX_CLIENTS];
    int count;
    uint64_t clock; /* counts reads, to tell who has been silent longest */
};

/* Takes over `fd`, which is listening. */
bool server_open(struct server *server, struct loop *loop, int fd, const struct protocol *protocol,
                 void *context, vfd_error *error);

/* Accepts one that is all zeros. */
void server_close(struct server *server);

/* Has the protocol take lines that have come. Returns whether more are waiting. */
bool server_take_lines(struct server *server);

/* Sends what was said, and parts with the clients that have finished. */
void server_flush(struct server *server);

void *client_state(const struct client *client);

/* Adds to what the next flush sends. A client that lets too much pile up is dropped. */
void client_say(struct client *client, const char *text);

/* After what it has been told. */
void client_dismiss(struct client *client);
