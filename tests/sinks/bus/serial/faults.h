/* What a real port does and a pty does not, put in by the linker's --wrap. */
#pragma once

#include <stdbool.h>
#include <termios.h>

enum {
    NO_MORE_RESULTS = 0
};

struct faults {
    /* For the writes to come: the most bytes that each takes, or its errno negated. */
    const int *write_results;

    int backlog;      /* TIOCOUTQ's answer, until the output is discarded */
    bool is_cts_off;  /* TIOCMGET says so, which is otherwise the pty's to refuse */
    int status_error; /* TIOCOUTQ fails with this */
    void (*alter_settings)(struct termios *settings); /* as a driver does that lacks some */
    bool is_usb; /* it ignores tcflush, and its last close waits for the backlog or a signal */
    const char *driver; /* where sysfs leads */

    bool is_clone_refused, is_child_killed;

    int discards, clones; /* these count them */
};

extern struct faults faults;
