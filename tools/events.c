#include "tools/events.h"

#include <errno.h>
#include <sys/eventfd.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "util/error.h"

/* What the signal handler shares. */
static volatile sig_atomic_t stop_signal, has_hangup, dies_at_once, is_hangup_a_reload, wake_fd;
static volatile sig_atomic_t grace_seconds = 1;

/* A timer that never expires, but is cancelled whenever the time is set. */
static void watch_clock(int fd)
{
    struct itimerspec never = {.it_value.tv_sec =
                                   (time_t)(sizeof(time_t) > 4 ? UINT32_MAX : INT32_MAX)};
    timerfd_settime(fd, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET, &never, NULL);
}

static void die_of(int number)
{
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, number);
    signal(number, SIG_DFL);
    sigprocmask(SIG_UNBLOCK, &set, NULL);
    raise(number);
}

static void note_signal(int number)
{
    if (number == SIGALRM)
        die_of(stop_signal ? stop_signal : number);
    if (number == SIGHUP && is_hangup_a_reload) {
        has_hangup = true;
    } else if (number != SIGCHLD && !stop_signal) {
        if (dies_at_once)
            die_of(number);
        stop_signal = number;
        alarm(grace_seconds);
    }
    int saved = errno;
    eventfd_write(wake_fd, 1);
    errno = saved;
}

bool events_open(struct events *events, bool reloads_on_hangup, vfd_error *error)
{
    *events =
        (struct events){.signal_fd = eventfd(0, EFD_NONBLOCK | EFD_CLOEXEC),
                        .clock_fd = timerfd_create(CLOCK_REALTIME, TFD_NONBLOCK | TFD_CLOEXEC)};
    if (events->signal_fd < 0 || events->clock_fd < 0)
        return fail_system(error, errno, "cannot watch for signals");
    watch_clock(events->clock_fd);
    wake_fd = events->signal_fd;
    is_hangup_a_reload = reloads_on_hangup;

    static const int numbers[] = {SIGINT, SIGTERM, SIGQUIT, SIGHUP, SIGCHLD, SIGALRM};
    sigset_t all;
    sigemptyset(&all);
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        struct sigaction old;
        sigaction(numbers[i], NULL, &old);
        if (numbers[i] == SIGHUP && !reloads_on_hangup && old.sa_handler == SIG_IGN)
            continue; /* as under nohup */
        sigaction(numbers[i],
                  &(struct sigaction){.sa_handler = note_signal, .sa_flags = SA_RESTART}, NULL);
        sigaddset(&all, numbers[i]);
    }
    sigprocmask(SIG_UNBLOCK, &all, NULL);
    return true;
}

void events_read(struct events *events)
{
    eventfd_t count;
    eventfd_read(events->signal_fd, &count);
    events->stop_signal = stop_signal;
    if (has_hangup) {
        has_hangup = false;
        events->has_hangup = true;
    }
    if (read(events->clock_fd, &count, sizeof count) < 0 && errno == ECANCELED)
        watch_clock(events->clock_fd);
}

void events_allow_death(bool allows)
{
    dies_at_once = allows;
    if (allows && stop_signal)
        die_of(stop_signal);
}

void events_set_grace(unsigned seconds)
{
    grace_seconds = (sig_atomic_t)seconds;
}

void events_finish(void)
{
    if (stop_signal)
        die_of(stop_signal);
}
