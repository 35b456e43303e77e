#include <sys/socket.h>
#include <sys/un.h>

#include "tools/serve/serve.h"
#include "util/number.h"

enum {
    FIRST_PASSED_FD = 3, /* see sd_listen_fds(3) */
    MOST_PASSED_FDS = 16,
};

const char *unix_socket_path(const struct arguments *arguments)
{
    const char *path = option_text(arguments, "socket");
    const char *preset = getenv("VFD_SOCKET");
    return path ? path : preset && *preset ? preset : NULL;
}

/* -1 on failure. */
static int open_for(const char *path, struct sockaddr_un *address, vfd_error *error)
{
    *address = (struct sockaddr_un){.sun_family = AF_UNIX};
    if (!*path || strlen(path) >= sizeof address->sun_path) {
        fail(error, VFD_ERROR_ARGUMENT, "a socket's path has from 1 to %zu bytes: '%s'",
             sizeof address->sun_path - 1, path);
        return -1;
    }
    memcpy(address->sun_path, path, strlen(path));
    int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (fd < 0)
        fail_system(error, errno, "%s", path);
    return fd;
}

int unix_socket_connect(const char *path, int seconds, vfd_error *error)
{
    struct sockaddr_un address;
    int fd = open_for(path, &address, error);
    if (fd < 0)
        return -1;
    struct timeval limit = {seconds, 0};
    setsockopt(fd, SOL_SOCKET, SO_SNDTIMEO, &limit, sizeof limit);
    setsockopt(fd, SOL_SOCKET, SO_RCVTIMEO, &limit, sizeof limit);
    if (connect(fd, (struct sockaddr *)&address, sizeof address) == 0)
        return fd;
    bool is_absent = errno == ENOENT || errno == ECONNREFUSED;
    fail_system(error, errno, "%s%s", path, is_absent ? ": no 'vfd run' is listening" : "");
    close(fd);
    return -1;
}

static bool clear_the_way(const char *path, vfd_error *error)
{
    struct stat node;
    if (lstat(path, &node) != 0)
        return true;
    if (!S_ISSOCK(node.st_mode))
        return fail(error, VFD_ERROR_SYSTEM, "%s exists, and is not a socket", path);
    int fd = unix_socket_connect(path, 1, error);
    if (fd < 0)
        return error->os_error == ECONNREFUSED &&
               (unlink(path) == 0 || fail_system(error, errno, "%s: cannot replace it", path));
    struct ucred peer = {0};
    getsockopt(fd, SOL_SOCKET, SO_PEERCRED, &peer, &(socklen_t){sizeof peer});
    close(fd);
    return fail(error, VFD_ERROR_SYSTEM, "%s: in use by another process, with PID %ld", path,
                (long)peer.pid);
}

static int take_from_systemd(void)
{
    const char *pid = getenv("LISTEN_PID");
    const char *passed = getenv("LISTEN_FDS");
    long count = 0;
    if (!pid || !passed || !parse_integer(pid, getpid(), getpid(), &(long){0}) ||
        !parse_integer(passed, 1, MOST_PASSED_FDS, &count))
        return -1;
    int found = -1;
    for (int fd = FIRST_PASSED_FD; fd < FIRST_PASSED_FD + count; fd++) {
        struct stat node;
        int is_listening = 0;
        getsockopt(fd, SOL_SOCKET, SO_ACCEPTCONN, &is_listening, &(socklen_t){sizeof is_listening});
        if (is_listening && found < 0)
            found = fd;
        else if (fstat(fd, &node) == 0 && S_ISFIFO(node.st_mode))
            dup2(fd, STDIN_FILENO);
    }
    return found;
}

bool unix_socket_listen(struct unix_socket *listener, const struct arguments *arguments,
                        vfd_error *error)
{
    *listener = (struct unix_socket){.fd = take_from_systemd()};
    const char *path = unix_socket_path(arguments);
    struct access access = {(gid_t)-1, 0660};
    if (!access_read(arguments, "socket-group", "socket-mode", &access, error))
        return false;
    if (listener->fd >= 0 || !path)
        return true;
    struct sockaddr_un address;
    listener->fd = open_for(path, &address, error);
    if (listener->fd < 0 || !clear_the_way(path, error))
        return false;
    if (bind(listener->fd, (struct sockaddr *)&address, sizeof address) != 0 ||
        lstat(path, &listener->node) != 0)
        return fail_system(error, errno, "%s: cannot make the socket", path);
    listener->path = path;
    /* Nobody can connect before it listens, so the mode is in time. */
    return access_apply(access, path, error) &&
           (listen(listener->fd, SOMAXCONN) == 0 || fail_system(error, errno, "%s", path));
}

void unix_socket_remove(const struct unix_socket *listener)
{
    struct stat node;
    if (listener->path && lstat(listener->path, &node) == 0 &&
        node.st_dev == listener->node.st_dev && node.st_ino == listener->node.st_ino)
        unlink(listener->path);
}
