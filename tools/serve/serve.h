/* How other programs reach a running screen. */
#pragma once

#include "tools/player.h"

/* Each of these adds its service to the loop, if the options ask for it. */
bool serve_control(struct app *app, struct player *player);
bool serve_lcdproc(struct app *app, struct player *player);

/* Tells the socket's watchers, if there are any. */
void control_tell(const vfd_event *event);

/* ---- lcdproc/service.c: These do nothing without --lcdproc ---- */

/* Call it once the display is open. */
bool lcdproc_use_display(struct app *app);

/* Offers a key before the screen gets it, and again if that has no use for it. True if taken. */
bool lcdproc_take_key(const char *key);
bool lcdproc_take_unused_key(const char *key);

/* ---- values.c: The values of a screen and of its display, as lines of NAME=VALUE ---- */

/* Cuts the line up. In quotes, \t is a tab for a list, and for all with `has_tabs`. */
bool values_parse(struct player *player, char *line, bool has_tabs, vfd_setting *setting,
                  vfd_error *error);

/* All or none. It may reorder `settings`. */
bool values_set(struct player *player, vfd_setting *settings, size_t count, vfd_error *error);

/* It lasts until the next call. */
const char *values_get(struct player *player, const char *name, vfd_error *error);

/* All that a program has set, as vfd_screen_save and vfd_screen_restore, with the display's keys.
 */
void values_save(const struct player *player, vfd_setting_function *take, void *context);
void values_restore(struct player *player, vfd_setting *settings, size_t count);

/* ---- group.c: The lines between `begin` and `commit`, of a client or of standard input ---- */

enum {
    LARGEST_GROUP = 192 << 10, /* in bytes; one line of the socket may be as long */
    MOST_GROUP_LINES = 1000,
};

bool group_begin(struct group *group, vfd_error *error);

/* Sets the value at once, unless the group is open. */
bool group_set(struct group *group, struct player *player, vfd_setting setting, vfd_error *error);

/* Presses the key, which fails while the group is open. */
bool group_press(const struct group *group, struct player *player, const char *key,
                 vfd_error *error);

/* Call this for each line that fails. The commit of an open group then fails as well. */
void group_spoil(struct group *group, const vfd_error *fault);

bool group_commit(struct group *group, struct player *player, vfd_error *error);

void group_drop(struct group *group);

/* ---- state.c ---- */

/* If --state names a file, restores the player's values from it, and has the loop keep it. */
bool state_open(struct app *app, struct player *player);

/* Writes what is left. False if that has failed, and been reported. */
bool state_close(void);

/* ---- keys.c: Keys on their way to a screen ---- */

/* Opens the input devices, and in a preview takes the keyboard. The player has its screen. */
bool serve_keys(struct app *app, struct player *player);

/* The name in a line of `key NAME`, which it may change, or NULL for any other line. */
const char *keys_read_line(struct player *player, char *line);

/* The first key on a dark or dimmed glass only wakes it. */
bool keys_press(struct player *player, const char *key, vfd_error *error);

/* ---- server.c ---- */

enum {
    MAX_CLIENTS = 512
};

struct client;

/* The first member of a service's own struct. */
struct server {
    struct source source;
    const struct protocol *protocol;
    struct player *player;
    struct client *clients[MAX_CLIENTS];
    int count;
    uint64_t clock; /* counts reads, to tell who has been silent longest */
};

struct protocol {
    size_t state_size; /* of what it keeps for each client, which starts as zeros */
    size_t longest_line;
    int most_clients;     /* up to MAX_CLIENTS */
    bool parts_at_end;    /* of a client's input, even if it is listening */
    const char *too_many; /* the line for a client that finds no room */

    /* The line may be changed. It is NULL for one that cannot be taken, and `fault` says why. */
    void (*take_line)(struct server *server, struct client *client, char *line, const char *fault);
    void (*part)(struct server *server, struct client *client);
    /* Whether silence is natural for the client, so that it must not make room for another. */
    bool (*is_listening)(const struct client *client);

    /* These are optional. The first is called in place of server_take_lines, which it calls. */
    void (*serve)(struct server *server);
    void (*announce)(struct server *server); /* after drawing, and before replies are sent */
    vfd_time (*next_turn)(const struct server *server); /* although no client speaks */
    void (*close)(struct server *server);
};

/* Adds it to the loop, and takes over `fd`, which is listening. */
bool server_open(struct server *server, struct app *app, struct player *player, int fd,
                 const struct protocol *protocol);

/* Has the protocol take lines that have come. */
void server_take_lines(struct server *server);

void *client_state(const struct client *client);

/* Adds to what is sent after this turn. A client that lets too much pile up is dropped. */
void client_say(struct client *client, const char *text);

/* After what it has been told. */
void client_dismiss(struct client *client);

/* ---- unix_socket.c: The control socket as a file, which systemd may have made ---- */

struct unix_socket {
    int fd;           /* listening, or -1 if none was asked for */
    const char *path; /* if it is ours to remove */
    struct stat node;
};

/* A pipe that systemd passes beside the socket becomes standard input. */
bool unix_socket_listen(struct unix_socket *listener, const struct arguments *arguments,
                        vfd_error *error);

/* Removes the file, unless another has taken its place. */
void unix_socket_remove(const struct unix_socket *listener);

/* --socket, or else VFD_SOCKET, or else NULL. */
const char *unix_socket_path(const struct arguments *arguments);

/* -1 on failure. Connecting, and each read and write, give up after that many seconds. */
int unix_socket_connect(const char *path, int seconds, vfd_error *error);

/* ---- tcp_socket.c ---- */

/* Listens at [ADDRESS:]PORT, by default on 127.0.0.1. Returns the descriptor, or -1. */
int tcp_listen(const char *where, vfd_error *error);
