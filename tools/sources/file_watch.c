/*
 * Noticing that a file has been saved. Editors write in place, or move a new file over the old one,
 * so this watches for the file's name in its folder.
 */
#include <sys/inotify.h>

#include "tools/sources/sources.h"

/* A save may take several steps, and counts once they have stopped for this long. */
#define QUIET_TIME (100 * VFD_MILLISECOND)
#define RETRY_TIME (500 * VFD_MILLISECOND)

enum {
    SAVES = IN_CLOSE_WRITE | IN_MOVED_TO | IN_CREATE,
    FOLDER_GONE = IN_MOVE_SELF | IN_DELETE_SELF,
};

static bool watch_name(struct file_watch *watch, struct watched_name *watched, const char *path)
{
    const char *slash = strrchr(path, '/');
    char folder[PATH_MAX];
    snprintf(folder, sizeof folder, "%.*s.", slash ? (int)(slash + 1 - path) : 0, path);
    snprintf(watched->name, sizeof watched->name, "%.*s", NAME_MAX, slash ? slash + 1 : path);
    watched->folder = inotify_add_watch(watch->source.fd, folder, SAVES | FOLDER_GONE);
    return watched->folder >= 0;
}

/* A link may lead somewhere else by now, and a folder may have been replaced. False if the file is
 * missing. */
static bool watch_names(struct file_watch *watch)
{
    char target[PATH_MAX];
    return watch_name(watch, &watch->names[0], watch->path) && realpath(watch->path, target) &&
           watch_name(watch, &watch->names[1], target);
}

static bool is_save(const struct file_watch *watch, const struct inotify_event *event)
{
    struct stat node;
    /* A new link is whole at once, but a new file is not until it has been closed. */
    if (event->mask & IN_CREATE && (lstat(watch->path, &node) != 0 || !S_ISLNK(node.st_mode)))
        return false;
    for (size_t i = 0; i < COUNT_OF(watch->names); i++) {
        const struct watched_name *watched = &watch->names[i];
        if (event->wd == watched->folder &&
            (event->len > 0 ? strcmp(event->name, watched->name) == 0 : event->mask & FOLDER_GONE))
            return true;
    }
    return event->mask & IN_Q_OVERFLOW;
}

static bool read_saves(const struct file_watch *watch)
{
    _Alignas(struct inotify_event) char bytes[4096];
    ssize_t size = read(watch->source.fd, bytes, sizeof bytes);
    bool has_save = false;
    for (ssize_t at = 0; at < size;) {
        const struct inotify_event *event = (const void *)(bytes + at);
        has_save |= is_save(watch, event);
        at += (ssize_t)(sizeof *event + event->len);
    }
    return has_save;
}

static bool hear(struct source *source)
{
    struct file_watch *watch = (struct file_watch *)source;
    vfd_time now = app_now(source->app);
    if (source->ready && read_saves(watch))
        source->deadline = now + QUIET_TIME;
    if (now < source->deadline)
        return true;
    bool is_watched = watch_names(watch);
    *watch->is_saved |= is_watched;
    source->deadline = is_watched ? VFD_NEVER : now + RETRY_TIME;
    return true;
}

static void close_watch(struct source *source)
{
    close(source->fd);
}

bool file_watch_open(struct file_watch *watch, struct app *app)
{
    struct stat node;
    if (stat(watch->path, &node) != 0)
        return fail_system(&app->error, errno, "%s", watch->path);
    if (!S_ISREG(node.st_mode))
        return fail(&app->error, VFD_ERROR_ARGUMENT, "--watch: %s is not a regular file",
                    watch->path);
    watch->source = (struct source){inotify_init1(IN_NONBLOCK | IN_CLOEXEC), POLLIN, VFD_NEVER,
                                    hear, .close = close_watch};
    if (watch->source.fd >= 0)
        loop_add(app, &watch->source);
    return (watch->source.fd >= 0 && watch_names(watch)) ||
           fail_system(&app->error, errno, "--watch: cannot watch %s", watch->path);
}
