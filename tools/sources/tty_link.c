#include <termios.h>

#include "tools/sources/sources.h"

enum {
    OPEN_FLAGS = O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC
};

/* A pty's number is soon used again, so a live link is told by a lock on the byte of its inode. */
static bool lock_for(const char *path, int pty)
{
    struct stat node;
    if (lstat(path, &node) != 0)
        return true;
    struct flock byte = {F_WRLCK, SEEK_SET, .l_start = (off_t)(node.st_ino % INT32_MAX),
                         .l_len = 1};
    return fcntl(pty, F_OFD_SETLK, &byte) == 0;
}

static bool clear_the_way(const char *path, vfd_error *error)
{
    static const char ptys[] = "/dev/pts/";
    struct stat node;
    char target[sizeof ptys] = "";
    if (lstat(path, &node) != 0)
        return true;
    if (readlink(path, target, sizeof target - 1) < 0 ||
        (strcmp(target, ptys) != 0 && stat(path, &node) == 0))
        return fail(error, VFD_ERROR_SYSTEM, "%s exists, and is not a stale link", path);
    int fd = open(path, OPEN_FLAGS);
    bool is_live = fd >= 0 && !lock_for(path, fd);
    if (fd >= 0)
        close(fd);
    if (is_live)
        return fail(error, VFD_ERROR_SYSTEM, "%s: in use by another 'vfd term'", path);
    return unlink(path) == 0 || fail_system(error, errno, "%s: cannot replace it", path);
}

bool tty_link_hold_again(struct tty_link *link)
{
    if (link->slave >= 0)
        close(link->slave);
    /* Not by its name, which a login may have given to another user. */
    link->slave = ioctl(link->master, TIOCGPTPEER, OPEN_FLAGS);
    if (link->slave < 0)
        link->slave = open(link->target, OPEN_FLAGS);
    if (link->slave >= 0 && link->path)
        lock_for(link->path, link->slave);
    return link->slave >= 0;
}

static bool open_pty(struct tty_link *link, struct winsize size)
{
    struct termios settings;
    link->master = posix_openpt(OPEN_FLAGS);
    if (link->master < 0 || grantpt(link->master) != 0 || unlockpt(link->master) != 0 ||
        ptsname_r(link->master, link->target, sizeof link->target) != 0 ||
        !tty_link_hold_again(link) || ioctl(link->master, TIOCSWINSZ, &size) != 0 ||
        tcgetattr(link->master, &settings) != 0)
        return false;
    settings.c_iflag |= IUTF8;
    return tcsetattr(link->master, TCSANOW, &settings) == 0;
}

bool tty_link_open(struct tty_link *link, const struct arguments *arguments, struct winsize size,
                   vfd_error *error)
{
    *link = (struct tty_link){.master = -1, .slave = -1};
    const char *path = option_text(arguments, "link");
    struct access access = {(gid_t)-1, option_text(arguments, "link-group") ? 0660 : 0620};
    if (!access_read(arguments, "link-group", "link-mode", &access, error) ||
        !clear_the_way(path, error))
        return false;
    if (!open_pty(link, size))
        return fail_system(error, errno, "cannot open a pty for %s", path);
    if (!access_apply(access, link->target, error))
        return false;
    if (symlink(link->target, path) != 0)
        return fail_system(error, errno, "%s: cannot make the link", path);
    link->path = path;
    lock_for(path, link->slave);
    return true;
}

bool tty_link_expects_replies(const struct tty_link *link)
{
    struct termios settings;
    return tcgetattr(link->master, &settings) == 0 && (~settings.c_lflag & (ECHO | ICANON));
}

void tty_link_close(struct tty_link *link)
{
    char target[sizeof link->target] = "";
    if (link->path && readlink(link->path, target, sizeof target - 1) > 0 &&
        strcmp(target, link->target) == 0)
        unlink(link->path);
    if (link->slave >= 0)
        close(link->slave);
    if (link->master >= 0)
        close(link->master);
}
