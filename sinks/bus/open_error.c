#include "sinks/bus/bus.h"

#include <grp.h>
#include <sys/stat.h>

static bool fail_permission(vfd_error *error, const char *path)
{
    struct stat node;
    if (stat(path, &node) != 0)
        return fail_system(error, EACCES, "%s", path);
    if (node.st_gid == 0 || !(node.st_mode & S_IWGRP))
        return fail(error, VFD_ERROR_SYSTEM,
                    "%s: permission denied, and there is no group to join; "
                    "give it one with a udev rule",
                    path);

    struct group group;
    struct group *found = NULL;
    char names[4096];
    if (getgrgid_r(node.st_gid, &group, names, sizeof names, &found) != 0 || !found)
        return fail(error, VFD_ERROR_SYSTEM, "%s: permission denied; join the group with ID %ld",
                    path, (long)node.st_gid);
    return fail(error, VFD_ERROR_SYSTEM,
                "%s: permission denied; join the group '%s' (sudo usermod -aG %s $USER) "
                "and log in again",
                path, group.gr_name, group.gr_name);
}

static bool fail_in_use(vfd_error *error, const char *path)
{
    char holder[96] = "";
    bool is_known = describe_holder(path, holder, sizeof holder);
    return fail(error, VFD_ERROR_SYSTEM, "%s: in use by another process%s%s", path,
                is_known ? ", " : "", holder);
}

bool fail_to_open(vfd_error *error, int os_error, const char *path)
{
    if (os_error == EACCES)
        fail_permission(error, path);
    else if (os_error == EBUSY || os_error == EWOULDBLOCK)
        fail_in_use(error, path);
    else
        return fail_system(error, os_error, "%s", path);
    if (error)
        error->os_error = os_error;
    return false;
}
