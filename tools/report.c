#include "tools/app.h"

#define QUIET_TIME (60 * VFD_SECOND)

enum {
    LONGEST_LINE = 640,
    REMEMBERED = 32,
    LAST_PATIENCE_MS = 500,
};

static bool is_holding;
static char queue[64 << 10];
static size_t queued, lost_count;

static struct recent {
    char message[sizeof((vfd_error){0}.message)];
    vfd_time printed_at;
    size_t repeats;
} recents[REMEMBERED];
static size_t next_recent;

static bool has_output(void)
{
    return queued > 0 && !is_holding;
}

/* O_NONBLOCK would be shared with other processes, but a ready descriptor takes a short line. */
static void send_within(int milliseconds)
{
    while (has_output() && poll(&(struct pollfd){STDERR_FILENO, POLLOUT}, 1, milliseconds) > 0) {
        ssize_t count =
            write(STDERR_FILENO, queue, (char *)memchr(queue, '\n', queued) + 1 - queue);
        if (count < 0 && (errno == EINTR || errno == EAGAIN))
            return;
        size_t done = count < 0 ? queued : (size_t)count;
        memmove(queue, queue + done, queued -= done);
        if (queued == 0 && lost_count > 0) {
            queued = sprintf(queue, "vfd: and %zu more messages\n", lost_count);
            lost_count = 0;
        }
    }
}

static void renew(struct source *source)
{
    send_within(0);
    source->fd = has_output() ? STDERR_FILENO : -1;
}

void watch_reports(struct app *app)
{
    static struct source source = {-1, POLLOUT, VFD_NEVER, .renew = renew};
    loop_add(app, &source);
}

static void print(const char *place, const char *message, const char *note)
{
    if (queued + LONGEST_LINE > sizeof queue || lost_count > 0)
        lost_count++;
    else
        queued += sprintf(queue + queued, "vfd: %.60s%s%.503s%.40s\n", place, *place ? ": " : "",
                          message, note);
    send_within(0);
}

static void print_count(struct recent *recent)
{
    char note[48];
    snprintf(note, sizeof note, " (%zu more time%s)", recent->repeats,
             recent->repeats == 1 ? "" : "s");
    if (recent->repeats > 0)
        print("", recent->message, note);
    recent->repeats = 0;
}

static void forget_recents(void)
{
    for (size_t i = 0; i < REMEMBERED; i++) {
        print_count(&recents[i]);
        recents[i].message[0] = '\0';
    }
}

void report_at(const char *place, const char *message)
{
    vfd_time now = vfd_now();
    for (struct recent *recent = recents; recent < recents + REMEMBERED; recent++) {
        if (strcmp(recent->message, message) != 0)
            continue;
        recent->repeats++;
        if (now - recent->printed_at >= QUIET_TIME) {
            print_count(recent);
            recent->printed_at = now;
        }
        return;
    }
    struct recent *recent = &recents[next_recent++ % REMEMBERED];
    print_count(recent);
    snprintf(recent->message, sizeof recent->message, "%s", message);
    recent->printed_at = now;
    print(place, message, "");
}

void report(const char *message)
{
    report_at("", message);
}

void report_log(void *context, vfd_log_level level, const char *message)
{
    (void)context;
    /* A device works again, so its next fault is news. */
    if (level == VFD_LOG_INFO)
        forget_recents();
    report(message);
}

void hold_reports(bool holds)
{
    is_holding = holds;
}

void finish_reports(void)
{
    forget_recents();
    send_within(LAST_PATIENCE_MS);
}
