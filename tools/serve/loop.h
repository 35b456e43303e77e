/* Many descriptors behind one, which the command waits for beside the display. */
#pragma once

#include <vfd.h>

enum {
    WATCH_INPUT = 1 << 0,
    WATCH_OUTPUT = 1 << 1,
    WATCH_HANG_UP = 1 << 2, /* which the others include */
};

/* The first member of whatever it watches for. Closing the descriptor ends it. */
struct watch {
    int fd;
    void (*hear)(struct watch *watch, bool is_hung_up); /* it must not free any watch */
    unsigned wish;
};

struct loop {
    int fd; /* readable when there is something to hear */
};

bool loop_open(struct loop *loop, vfd_error *error);

void loop_close(struct loop *loop);

/* Sets what to watch for; 0 is nothing. It costs nothing if that has not changed. */
bool loop_watch(struct loop *loop, struct watch *watch, unsigned wish);

/* Has each watch that is ready hear of it. It never waits. */
void loop_dispatch(struct loop *loop);
