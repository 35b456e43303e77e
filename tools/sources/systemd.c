/* Telling systemd that the command is ready and alive, as sd_notify(3) defines it. */
#include <stddef.h>
#include <sys/socket.h>
#include <sys/timerfd.h>
#include <sys/un.h>

#include "tools/app.h"
#include "util/number.h"

enum {
    FEEDS_PER_PERIOD = 3 /* so that one slow turn does not set the watchdog off */
};

struct notifier {
    struct source timer; /* for the watchdog, in real time even under --at */
    int socket;
    struct sockaddr_un address;
    socklen_t address_size;
    bool has_said_ready;
};

/* It never waits. False if the message is worth sending again. */
static bool notify(const struct notifier *notifier, const char *message)
{
    if (sendto(notifier->socket, message, strlen(message), MSG_DONTWAIT | MSG_NOSIGNAL,
               (const struct sockaddr *)&notifier->address, notifier->address_size) >= 0)
        return true;
    if (errno == EAGAIN || errno == EINTR)
        return false;
    vfd_error problem;
    error_set_system(&problem, errno, "cannot reach systemd at NOTIFY_SOCKET");
    report(problem.message);
    return true;
}

/* The loop first turns when the sockets listen, the screen is loaded and its frame handed over. */
static void say_ready(struct source *timer)
{
    struct notifier *notifier = (struct notifier *)timer;
    notifier->has_said_ready = notifier->has_said_ready || notify(notifier, "READY=1");
    timer->deadline =
        notifier->has_said_ready ? VFD_NEVER : app_now(timer->app) + 100 * VFD_MILLISECOND;
}

static bool feed_watchdog(struct source *timer)
{
    if (timer->ready && read(timer->fd, &(uint64_t){0}, sizeof(uint64_t)) > 0)
        notify((struct notifier *)timer, "WATCHDOG=1");
    return true;
}

/* Returns 0 unless the watchdog is on, and is meant for this process. */
static vfd_time watchdog_period(void)
{
    const char *period = getenv("WATCHDOG_USEC");
    const char *owner = getenv("WATCHDOG_PID");
    long pid;
    if (!period || (owner && !(parse_integer(owner, 1, INT_MAX, &pid) && pid == getpid())))
        return 0;
    long long microseconds = strtoll(period, NULL, 10);
    return CLAMP(microseconds, 0, 3600 * VFD_SECOND);
}

static bool start_watchdog(struct source *timer, vfd_time period)
{
    vfd_time pause = MAX(period / FEEDS_PER_PERIOD, VFD_MILLISECOND);
    struct timespec step = {(time_t)(pause / VFD_SECOND), (long)(pause % VFD_SECOND * 1000)};
    timer->fd = timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK | TFD_CLOEXEC);
    return timer->fd >= 0 &&
           timerfd_settime(timer->fd, 0, &(struct itimerspec){step, step}, NULL) == 0;
}

bool systemd_open(struct app *app)
{
    static struct notifier notifier = {{-1, POLLIN, VFD_NEVER, feed_watchdog, say_ready},
                                       .address.sun_family = AF_UNIX};
    const char *path = getenv("NOTIFY_SOCKET");
    if (!path || !*path)
        return true;
    if (!strchr("/@", *path) || strlen(path) >= sizeof notifier.address.sun_path) {
        report("NOTIFY_SOCKET does not name a Unix socket, so systemd is told nothing");
        return true;
    }
    memcpy(notifier.address.sun_path, path, strlen(path) + 1);
    notifier.address_size = offsetof(struct sockaddr_un, sun_path) + strlen(path);
    if (*path == '@') /* in the abstract namespace */
        notifier.address.sun_path[0] = '\0';
    vfd_time period = watchdog_period();
    notifier.socket = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
    if (notifier.socket < 0 || (period > 0 && !start_watchdog(&notifier.timer, period)))
        return fail_system(&app->error, errno, "cannot report to systemd");
    loop_add(app, &notifier.timer);
    /* A program that `vfd term` runs must not speak for the service. */
    unsetenv("NOTIFY_SOCKET");
    unsetenv("WATCHDOG_USEC");
    unsetenv("WATCHDOG_PID");
    return true;
}
