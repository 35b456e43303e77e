#include "tools/serve/loop.h"

#include <errno.h>
#include <sys/epoll.h>
#include <unistd.h>

#include "util/error.h"

enum {
    MOST_AT_ONCE = 64 /* the kernel takes the others first next time */
};

bool loop_open(struct loop *loop, vfd_error *error)
{
    loop->fd = epoll_create1(EPOLL_CLOEXEC);
    return loop->fd >= 0 || fail_system(error, errno, "cannot watch for clients");
}

void loop_close(struct loop *loop)
{
    close(loop->fd);
}

bool loop_watch(struct loop *loop, struct watch *watch, unsigned wish)
{
    if (wish == watch->wish)
        return true;
    struct epoll_event event = {
        .events = (wish & WATCH_INPUT ? EPOLLIN : 0) | (wish & WATCH_OUTPUT ? EPOLLOUT : 0),
        .data.ptr = watch,
    };
    int change = wish == 0 ? EPOLL_CTL_DEL : watch->wish == 0 ? EPOLL_CTL_ADD : EPOLL_CTL_MOD;
    watch->wish = wish;
    return epoll_ctl(loop->fd, change, watch->fd, &event) == 0;
}

void loop_dispatch(struct loop *loop)
{
    struct epoll_event events[MOST_AT_ONCE];
    int count = epoll_wait(loop->fd, events, MOST_AT_ONCE, 0);
    for (int i = 0; i < count; i++) {
        struct watch *watch = events[i].data.ptr;
        watch->hear(watch, events[i].events & (EPOLLHUP | EPOLLERR));
    }
}
