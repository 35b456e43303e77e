/* A pty that any program can open by the name of a link. */
#pragma once

#include <sys/ioctl.h>

#include "tools/access.h"

struct tty_link {
    const char *path; /* once the link is made */
    int master;
    int slave; /* held open, so that the pty outlives its writers */
    char target[64];
};

/* Close it even if this fails. */
bool tty_link_open(struct tty_link *link, const struct arguments *arguments, struct winsize size,
                   vfd_error *error);

/* After the master has reported a hang-up. */
bool tty_link_hold_again(struct tty_link *link);

/* Whether a program has set the pty up to read, so that an answer would not just be echoed. */
bool tty_link_expects_replies(const struct tty_link *link);

void tty_link_close(struct tty_link *link);
