/* Signals, and changes of the system time, as sources of the loop. */
#include <signal.h>
#include <sys/eventfd.h>
#include <sys/timerfd.h>

#include "tools/app.h"

/* What the signal handler shares. */
static volatile sig_atomic_t stopped_by, has_hangup, dies_at_once, is_hangup_a_reload, wake_fd;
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
        die_of(stopped_by ? stopped_by : number);
    if (number == SIGHUP && is_hangup_a_reload) {
        has_hangup = true;
    } else if (number != SIGCHLD && !stopped_by) {
        if (dies_at_once)
            die_of(number);
        stopped_by = number;
        alarm(grace_seconds);
    }
    int saved = errno;
    eventfd_write(wake_fd, 1);
    errno = saved;
}

static bool hear_signal(struct source *source)
{
    eventfd_read(source->fd, &(eventfd_t){0});
    return true;
}

static bool hear_clock(struct source *source)
{
    if (read(source->fd, &(uint64_t){0}, sizeof(uint64_t)) < 0 && errno == ECANCELED)
        watch_clock(source->fd);
    if (source->app->pacer.due != VFD_NEVER)
        source->app->pacer.due = 0;
    return true;
}

bool signals_open(struct app *app, bool reloads_on_hangup)
{
    static struct source signals = {-1, POLLIN, VFD_NEVER, hear_signal};
    static struct source clock = {-1, POLLIN, VFD_NEVER, hear_clock};
    wake_fd = signals.fd = eventfd(0, EFD_NONBLOCK | EFD_CLOEXEC);
    clock.fd = timerfd_create(CLOCK_REALTIME, TFD_NONBLOCK | TFD_CLOEXEC);
    if (signals.fd < 0 || clock.fd < 0)
        return fail_system(&app->error, errno, "cannot watch for signals");
    watch_clock(clock.fd);
    loop_add(app, &signals);
    loop_add(app, &clock);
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

int stop_signal(void)
{
    return stopped_by;
}

bool signals_take_hangup(void)
{
    if (!has_hangup)
        return false;
    has_hangup = false;
    return true;
}

void signals_allow_death(bool allows)
{
    dies_at_once = allows;
    if (allows && stopped_by)
        die_of(stopped_by);
}

void signals_set_grace(unsigned seconds)
{
    grace_seconds = (sig_atomic_t)seconds;
}

void signals_finish(void)
{
    if (stopped_by)
        die_of(stopped_by);
}
