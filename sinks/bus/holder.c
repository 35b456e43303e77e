#include "sinks/bus/bus.h"

#include <glob.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

/* Anyone may read the locks. Their lines run: 1: FLOCK ADVISORY WRITE 812 00:05:91 0 EOF */
static long find_locker(const struct stat *node)
{
    char file[64];
    snprintf(file, sizeof file, " %02x:%02x:%llu ", major(node->st_dev), minor(node->st_dev),
             (unsigned long long)node->st_ino);
    FILE *locks = fopen("/proc/locks", "re");
    long pid = 0;
    for (char line[256]; locks && pid == 0 && fgets(line, sizeof line, locks);) {
        const char *kind = strstr(line, "WRITE");
        if (kind && strstr(line, file))
            pid = strtol(kind + strlen("WRITE"), NULL, 10);
    }
    if (locks)
        fclose(locks);
    return pid;
}

/* For a program that takes no lock. It finds only this user's, unless that is root. */
static long find_opener(const struct stat *node)
{
    glob_t found = {0};
    glob("/proc/[0-9]*/fd/*", GLOB_NOSORT, NULL, &found);
    long pid = 0;
    for (size_t i = 0; i < found.gl_pathc && (pid == 0 || pid == getpid()); i++) {
        char target[sizeof "/dev/"] = "";
        struct stat other;
        /* Looking at just any file could hang on a dead network mount. */
        if (readlink(found.gl_pathv[i], target, sizeof target - 1) > 0 &&
            strcmp(target, "/dev/") == 0 && stat(found.gl_pathv[i], &other) == 0 &&
            S_ISCHR(other.st_mode) && other.st_rdev == node->st_rdev)
            pid = strtol(found.gl_pathv[i] + strlen("/proc/"), NULL, 10);
    }
    globfree(&found);
    return pid;
}

bool describe_holder(const char *path, char *text, size_t size)
{
    struct stat node;
    if (stat(path, &node) != 0)
        return false;
    long pid = find_locker(&node);
    pid = pid > 0 ? pid : find_opener(&node);
    if (pid <= 0)
        return false;
    char name[64];
    snprintf(name, sizeof name, "/proc/%ld/comm", pid);
    FILE *file = fopen(name, "re");
    if (!file || !fgets(name, sizeof name, file))
        snprintf(name, sizeof name, "one");
    if (file)
        fclose(file);
    snprintf(text, size, "%.*s (PID %ld)", (int)strcspn(name, "\n"), name, pid);
    return true;
}
