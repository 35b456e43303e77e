#include <netdb.h>
#include <netinet/tcp.h>

#include "tools/serve/serve.h"

enum {
    PATIENCE_MS = 30000 /* with a client that takes nothing, or has lost its link */
};

static bool set_option(int fd, int level, int name, int value)
{
    return setsockopt(fd, level, name, &value, sizeof value) == 0;
}

/* Clients inherit its options. Without TCP_NODELAY, a reply could wait 40 ms. */
static int listen_at(const struct addrinfo *address)
{
    int fd = socket(address->ai_family, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (fd < 0)
        return -1;
    if (set_option(fd, SOL_SOCKET, SO_REUSEADDR, 1) &&
        set_option(fd, IPPROTO_TCP, TCP_NODELAY, 1) &&
        set_option(fd, SOL_SOCKET, SO_KEEPALIVE, 1) &&
        set_option(fd, IPPROTO_TCP, TCP_KEEPIDLE, PATIENCE_MS / 1000) &&
        set_option(fd, IPPROTO_TCP, TCP_USER_TIMEOUT, PATIENCE_MS) &&
        bind(fd, address->ai_addr, address->ai_addrlen) == 0 && listen(fd, SOMAXCONN) == 0)
        return fd;
    int cause = errno;
    close(fd);
    errno = cause;
    return -1;
}

static bool is_port(const char *text)
{
    long port = 0;
    for (; *text >= '0' && *text <= '9' && port <= UINT16_MAX; text++)
        port = port * 10 + (*text - '0');
    return *text == '\0' && port >= 1 && port <= UINT16_MAX;
}

int tcp_listen(const char *where, vfd_error *error)
{
    const char *colon = strrchr(where, ':');
    const char *port = colon ? colon + 1 : where;
    char host[NI_MAXHOST] = "127.0.0.1";
    if (colon && colon > where && strncmp(where, "localhost:", strlen("localhost:")) != 0) {
        int brackets = where[0] == '[' && colon[-1] == ']';
        snprintf(host, sizeof host, "%.*s", (int)(colon - where) - 2 * brackets, where + brackets);
    }
    struct addrinfo *found;
    struct addrinfo hints = {.ai_flags = AI_NUMERICHOST | AI_NUMERICSERV,
                             .ai_socktype = SOCK_STREAM};
    if (!is_port(port) || getaddrinfo(host, port, &hints, &found) != 0) {
        fail(error, VFD_ERROR_ARGUMENT,
             "'%s' is not [ADDRESS:]PORT, such as 13666, 0.0.0.0:13666 or [::1]:13666", where);
        return -1;
    }
    int fd = listen_at(found);
    if (fd < 0)
        fail_system(error, errno, "cannot listen on %s port %s", host, port);
    freeaddrinfo(found);
    return fd;
}
