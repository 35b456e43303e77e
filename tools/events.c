#include "tools/events.h"

#include <errno.h>
#include <sys/signalfd.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "util/error.h"

/* A timer that never expires, but is cancelled whenever the time is set. */
static void watch_clock(int fd)
{
    struct itimerspec never = {.it_value.tv_sec =
                                   (time_t)(sizeof(time_t) > 4 ? UINT32_MAX : INT32_MAX)};
    timerfd_settime(fd, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET, &never, NULL);
}

bool events_open(struct events *events, bool reloads_on_hangup, vfd_error *error)
{
    *events = (struct events){.reloads_on_hangup = reloads_on_hangup};
    sigemptyset(&events->stopping);
    sigaddset(&events->stopping, SIGINT);
    sigaddset(&events->stopping, SIGTERM);
    sigaddset(&events->stopping, SIGQUIT);
    struct sigaction hangup;
    sigaction(SIGHUP, NULL, &hangup);
    if (reloads_on_hangup || hangup.sa_handler != SIG_IGN) /* as under nohup */
        sigaddset(&events->stopping, SIGHUP);
    sigset_t all = events->stopping;
    sigaddset(&all, SIGCHLD);
    signal(SIGCHLD, SIG_DFL);
    sigprocmask(SIG_BLOCK, &all, NULL);

    events->signal_fd = signalfd(-1, &all, SFD_NONBLOCK | SFD_CLOEXEC);
    events->clock_fd = timerfd_create(CLOCK_REALTIME, TFD_NONBLOCK | TFD_CLOEXEC);
    if (events->signal_fd < 0 || events->clock_fd < 0)
        return fail_system(error, errno, "cannot watch for signals");
    watch_clock(events->clock_fd);
    return true;
}

void events_read(struct events *events)
{
    for (struct signalfd_siginfo info; read(events->signal_fd, &info, sizeof info) > 0;) {
        if (info.ssi_signo == SIGHUP && events->reloads_on_hangup)
            events->has_hangup = true;
        else if (info.ssi_signo != SIGCHLD)
            events->stop_signal = (int)info.ssi_signo;
    }
    uint64_t count;
    if (read(events->clock_fd, &count, sizeof count) < 0 && errno == ECANCELED)
        watch_clock(events->clock_fd);
}

void events_allow_death(const struct events *events, bool allows)
{
    sigprocmask(allows ? SIG_UNBLOCK : SIG_BLOCK, &events->stopping, NULL);
}

void events_finish(const struct events *events)
{
    if (!events->stop_signal)
        return;
    signal(events->stop_signal, SIG_DFL);
    raise(events->stop_signal);
    events_allow_death(events, true);
}
