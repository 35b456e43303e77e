/* --state: keeping what has been set in a file, which is always either the old one or the new. */
#include <libgen.h>
#include <sys/timerfd.h>

#include "tools/serve/serve.h"
#include "tools/serve/state_file.h"
#include "util/files.h"

#define WRITE_PAUSE (5 * VFD_SECOND) /* SD cards wear out */
#define LOOK_PAUSE VFD_SECOND        /* after a look that found nothing to write */

enum {
    MOST_LINKS = 8,
    EXIT_SECONDS = 10, /* for a slow card, and then a slow link */
};

struct keeper {
    struct source timer; /* in real time even under --at */
    struct player *player;
    char path[PATH_MAX];  /* empty without --state */
    int folder;           /* which holds the lock, or -1 */
    struct buffer stored; /* the text that needs no writing */
    vfd_time next_look;
    unsigned draws_seen;
    bool is_armed, has_failed;
};

static struct keeper keeper;

/* ---- Writing ---- */

static int open_folder_of(const char *path)
{
    char copy[PATH_MAX];
    snprintf(copy, sizeof copy, "%s", path);
    return open(dirname(copy), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
}

static bool sync_folder(const char *path)
{
    int fd = open_folder_of(path);
    bool is_synced = fd >= 0 && (fsync(fd) == 0 || errno == EINVAL);
    if (fd >= 0)
        close(fd);
    return is_synced;
}

/* The bytes reach the card before the name does, so a power cut leaves one whole file. */
static bool replace_file(const char *path, struct buffer text, vfd_error *error)
{
    char draft[PATH_MAX + sizeof ".new"];
    snprintf(draft, sizeof draft, "%s.new", path);
    unlink(draft);
    int fd = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
    if (fd < 0)
        return fail_system(error, errno, "%s", draft);
    struct stat old;
    if (stat(path, &old) == 0)
        fchmod(fd, old.st_mode & 0777);
    bool is_written = (write_all(fd, text.bytes, text.size) && fsync(fd) == 0 &&
                       rename(draft, path) == 0 && sync_folder(path)) ||
                      fail_system(error, errno, "%s", path);
    close(fd);
    if (!is_written)
        unlink(draft);
    return is_written;
}

static bool compose(struct buffer *text, vfd_error *error)
{
    struct state_writer writer = {0};
    values_save(keeper.player, state_add, &writer);
    bool is_composed = state_finish(&writer, error);
    *text = writer.text;
    return is_composed;
}

/* Returns whether there was anything to write. A failure is reported, and tried again later. */
static bool save(void)
{
    struct buffer text;
    vfd_error problem;
    bool is_composed = compose(&text, &problem);
    bool is_news =
        !is_composed || keeper.has_failed || strcmp(text.bytes, keeper.stored.bytes) != 0;
    keeper.has_failed = !is_composed || (is_news && !replace_file(keeper.path, text, &problem));
    if (keeper.has_failed) {
        error_set_place(&problem, "the state is not saved");
        report(problem.message);
    }
    buffer_release(keeper.has_failed ? &text : &keeper.stored);
    if (!keeper.has_failed)
        keeper.stored = text;
    return is_news;
}

static bool look(struct source *timer)
{
    if (read(timer->fd, &(uint64_t){0}, sizeof(uint64_t)) < 0)
        return true;
    vfd_time start = vfd_now();
    keeper.is_armed = false;
    keeper.draws_seen = keeper.player->draws;
    keeper.next_look = start + (save() ? WRITE_PAUSE : LOOK_PAUSE);
    return true;
}

/* Every change is followed by a draw, whatever made it, so an idle service never wakes for this. */
static void plan_look(struct source *timer)
{
    if (keeper.is_armed || (keeper.draws_seen == keeper.player->draws && !keeper.has_failed))
        return;
    vfd_time wait = keeper.next_look - vfd_now();
    wait = MAX(wait, 1);
    struct timespec delay = {(time_t)(wait / VFD_SECOND), (long)(wait % VFD_SECOND * 1000)};
    keeper.is_armed =
        timerfd_settime(timer->fd, 0, &(struct itimerspec){.it_value = delay}, NULL) == 0;
}

/* ---- Reading ---- */

static void set_aside(vfd_error *problem)
{
    char aside[PATH_MAX + sizeof ".damaged"];
    snprintf(aside, sizeof aside, "%s.damaged", keeper.path);
    if (rename(keeper.path, aside) == 0)
        error_set_place(problem, "starting afresh; the state is set aside as %s", aside);
    else
        error_set_place(problem, "starting afresh; %s cannot be used, nor set aside", keeper.path);
    report(problem->message);
}

/* False only where the file may well be sound, so that starting without it would lose it. */
static bool restore(vfd_error *error)
{
    vfd_error problem = {0};
    char *text = read_text_file(keeper.path, NULL, LARGEST_STATE, NULL, NULL, &problem);
    size_t count;
    vfd_setting *settings = text ? state_parse(text, &count, &problem) : NULL;
    bool is_unread = problem.code == VFD_ERROR_MEMORY || problem.os_error == EACCES ||
                     problem.os_error == EMFILE || problem.os_error == ENFILE;
    if (settings)
        values_restore(keeper.player, settings, count);
    else if (is_unread)
        *error = problem;
    else if (problem.os_error != ENOENT)
        set_aside(&problem);
    free(settings);
    free(text);
    return !is_unread;
}

/* Even to a file that is not there yet, since a read-only system links to its writable part. */
static void follow_links(char path[PATH_MAX])
{
    char target[PATH_MAX];
    for (int i = 0; i < MOST_LINKS; i++) {
        ssize_t size = readlink(path, target, sizeof target);
        const char *slash = strrchr(path, '/');
        size_t kept = size > 0 && *target != '/' && slash ? (size_t)(slash + 1 - path) : 0;
        if (size <= 0 || kept + size >= PATH_MAX)
            return;
        *(char *)mempcpy(path + kept, target, size) = '\0';
    }
}

static bool check_place(const char *path, const char *screen_file, vfd_error *error)
{
    struct stat node, other;
    if (stat(path, &node) != 0) {
        char copy[PATH_MAX];
        snprintf(copy, sizeof copy, "%s", path);
        return (errno == ENOENT && stat(dirname(copy), &other) == 0) ||
               fail_system(error, errno, "--state: %s", path);
    }
    if (!S_ISREG(node.st_mode))
        return fail(error, VFD_ERROR_ARGUMENT, "--state: %s is not a regular file", path);
    bool is_screen_file = screen_file && stat(screen_file, &other) == 0 &&
                          other.st_dev == node.st_dev && other.st_ino == node.st_ino;
    return !is_screen_file ||
           fail(error, VFD_ERROR_ARGUMENT, "--state: %s is the screen file", path);
}

/*
 * Two services would rename each other's half-written drafts. The file is replaced at each write,
 * so the lock is on a byte of its folder, which its name picks. A folder takes only shared locks:
 * each service takes one, and then looks for another's. Where there are no locks, it goes without.
 */
static bool lock_place(vfd_error *error)
{
    const char *slash = strrchr(keeper.path, '/');
    off_t place = (off_t)(state_add_to_sum(0, slash ? slash + 1 : keeper.path) % INT32_MAX);
    struct flock own = {F_RDLCK, SEEK_SET, .l_start = place, .l_len = 1};
    struct flock other = {F_WRLCK, SEEK_SET, .l_start = place, .l_len = 1};
    keeper.folder = open_folder_of(keeper.path);
    return keeper.folder < 0 || fcntl(keeper.folder, F_OFD_SETLK, &own) != 0 ||
           fcntl(keeper.folder, F_OFD_GETLK, &other) != 0 || other.l_type == F_UNLCK ||
           fail(error, VFD_ERROR_SYSTEM, "--state: %s: in use by another 'vfd run'", keeper.path);
}

bool state_open(struct app *app, struct player *player)
{
    const char *path = option_text(&app->arguments, "state");
    if (!path)
        return true;
    if (!*path || strlen(path) >= PATH_MAX)
        return fail(&app->error, VFD_ERROR_ARGUMENT, "--state: '%.40s' is not a file's name", path);
    keeper = (struct keeper){{-1, POLLIN, VFD_NEVER, look, plan_look}, player};
    snprintf(keeper.path, sizeof keeper.path, "%s", path);
    follow_links(keeper.path);
    if (!check_place(keeper.path, app->arguments.operands[0], &app->error) ||
        !lock_place(&app->error) || !restore(&app->error) || !compose(&keeper.stored, &app->error))
        return false;
    keeper.timer.fd = timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK | TFD_CLOEXEC);
    if (keeper.timer.fd < 0)
        return fail_system(&app->error, errno, "cannot keep the state");
    signals_set_grace(EXIT_SECONDS);
    loop_add(app, &keeper.timer);
    return true;
}

bool state_close(void)
{
    if (!keeper.timer.app)
        return true;
    save();
    loop_remove(&keeper.timer);
    close(keeper.timer.fd);
    if (keeper.folder >= 0)
        close(keeper.folder);
    buffer_release(&keeper.stored);
    return !keeper.has_failed;
}
