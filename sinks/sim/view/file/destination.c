/*
 * A file that is written again and again. A regular one is replaced in one step, behind any
 * symbolic links. A pipe, a device or a file that a process holds open is written through.
 *
 * These set errno on failure.
 */
#include "sinks/sim/view/file/file.h"

#include <fcntl.h>
#include <linux/magic.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

#include "util/files.h"

enum {
    MAX_LINKS = 40, /* as in the kernel */
    MAX_DRAFT_NAMES = 100,
};

static bool refuse(int os_error)
{
    errno = os_error;
    return false;
}

/* Moves to the folder and name of `path`, which starts from the present folder. */
static bool move_to(struct destination *file, const char *path)
{
    const char *slash = strrchr(path, '/');
    const char *name = slash ? slash + 1 : path;
    char folder_path[PATH_MAX];
    if (strlen(name) > NAME_MAX || name - path >= PATH_MAX - 1)
        return refuse(ENAMETOOLONG);
    snprintf(folder_path, sizeof folder_path, "%.*s.", (int)(name - path), path);
    int folder = openat(file->folder, folder_path, O_PATH | O_DIRECTORY | O_CLOEXEC);
    if (folder < 0)
        return false;
    destination_close(file);
    file->folder = folder;
    snprintf(file->name, sizeof file->name, "%s", *name ? name : ".");
    return true;
}

/* A link in /proc, such as the one behind /dev/stdout, stands for an open file and not a name. */
static bool is_in_proc(const struct destination *file)
{
    struct statfs system;
    return fstatfs(file->folder, &system) == 0 && system.f_type == PROC_SUPER_MAGIC;
}

/* Unlike realpath, this finds where a dangling link would have its file. */
static bool follow_links(struct destination *file)
{
    for (int links = 0; links < MAX_LINKS; links++) {
        char target[PATH_MAX] = "";
        if (is_in_proc(file) || readlinkat(file->folder, file->name, target, PATH_MAX - 1) < 0)
            return true;
        if (!move_to(file, target))
            return false;
    }
    return refuse(ELOOP);
}

static bool choose_way_to_write(struct destination *file)
{
    struct stat node;
    if (fstatat(file->folder, file->name, &node, 0) != 0)
        return errno == ENOENT && !is_in_proc(file) &&
               faccessat(file->folder, ".", W_OK, AT_EACCESS) == 0;
    if (S_ISDIR(node.st_mode))
        return refuse(EISDIR);
    file->is_stream = !S_ISREG(node.st_mode);
    file->is_written_through =
        file->is_stream || is_in_proc(file) || faccessat(file->folder, ".", W_OK, AT_EACCESS) != 0;
    return faccessat(file->folder, file->name, W_OK, AT_EACCESS) == 0;
}

bool destination_open(struct destination *file, const char *path)
{
    *file = (struct destination){.folder = AT_FDCWD, .stream = -1};
    if (move_to(file, path) && follow_links(file) && choose_way_to_write(file))
        return true;
    int cause = errno;
    destination_close(file);
    return refuse(cause);
}

static bool write_through(struct destination *file, const void *bytes, size_t size)
{
    if (file->stream < 0)
        file->stream = openat(file->folder, file->name, O_WRONLY | O_NOCTTY | O_CLOEXEC);
    struct stat node;
    if (file->stream < 0 || fstat(file->stream, &node) != 0)
        return false;
    if (S_ISREG(node.st_mode) &&
        (ftruncate(file->stream, 0) != 0 || lseek(file->stream, 0, SEEK_SET) != 0))
        return false;
    return write_all(file->stream, bytes, size);
}

/* There is no mkstemp for a folder's descriptor, and its files ignore the umask. */
static int create_draft(const struct destination *file, char *name, size_t size)
{
    for (int attempt = 0; attempt < MAX_DRAFT_NAMES; attempt++) {
        snprintf(name, size, ".vfd-%ld-%d.tmp", (long)getpid(), attempt);
        int draft = openat(file->folder, name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (draft >= 0 || errno != EEXIST)
            return draft;
    }
    return -1;
}

static bool replace(const struct destination *file, const void *bytes, size_t size)
{
    char name[48];
    int draft = create_draft(file, name, sizeof name);
    if (draft < 0)
        return false;

    /* A file system without permissions refuses this, which is no reason to lose the picture. */
    struct stat old;
    if (fstatat(file->folder, file->name, &old, 0) == 0)
        fchmod(draft, old.st_mode & 0777);

    bool is_written = write_all(draft, bytes, size);
    if (close(draft) == 0 && is_written &&
        renameat(file->folder, name, file->folder, file->name) == 0)
        return true;
    int cause = errno;
    unlinkat(file->folder, name, 0);
    return refuse(cause);
}

bool destination_write(struct destination *file, const void *bytes, size_t size)
{
    return file->is_written_through ? write_through(file, bytes, size) : replace(file, bytes, size);
}

void destination_close(struct destination *file)
{
    if (file->folder >= 0)
        close(file->folder);
    if (file->stream >= 0)
        close(file->stream);
}
