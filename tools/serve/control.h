/* The protocol of the control socket. docs/service.md defines it. */
#pragma once

#include "tools/serve/server.h"
#include "tools/values.h"

enum {
    LONGEST_CONTROL_LINE = 192 << 10, /* and all the lines of a group together */
};

struct control {
    struct server server;
    struct values *values;
    void (*catch_up)(void *context); /* brings the screen to the present, before it is read */
    void *context;
};

/* Takes over `fd`. The other members are the caller's to fill in. */
bool control_open(struct control *control, struct loop *loop, int fd, vfd_error *error);

/* Tells the clients that watch. */
void control_announce(struct control *control, const char *event, const char *name);

/* In quotes, if read_value would not read it back without. Free the result, which may be NULL. */
char *quote_value(const char *value);
