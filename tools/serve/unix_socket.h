/* The control socket as a file: making it, taking it from systemd, and finding it. */
#pragma once

#include <sys/stat.h>

#include "tools/access.h"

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
