#include <grp.h>

#include "tools/app.h"
#include "util/number.h"

bool access_read(const struct arguments *arguments, const char *group_option,
                 const char *mode_option, struct access *access, vfd_error *error)
{
    const char *name = option_text(arguments, group_option);
    const struct group *group = name ? getgrnam(name) : NULL;
    long number = 0;
    if (name && !group && !parse_integer(name, 0, INT32_MAX, &number))
        return fail(error, VFD_ERROR_ARGUMENT, "--%s: there is no group '%s'", group_option, name);
    if (name)
        access->group = group ? group->gr_gid : (gid_t)number;

    const char *mode = option_text(arguments, mode_option);
    if (!mode)
        return true;
    char *end;
    number = strtol(mode, &end, 8);
    access->mode = (mode_t)number;
    return (end > mode && !*end && number >= 0 && number <= 0777) ||
           fail(error, VFD_ERROR_ARGUMENT, "--%s takes an octal mode such as 660, not '%s'",
                mode_option, mode);
}

bool access_apply(struct access access, const char *path, vfd_error *error)
{
    return (chown(path, (uid_t)-1, access.group) == 0 && chmod(path, access.mode) == 0) ||
           fail_system(error, errno, "%s: cannot set its group and mode", path);
}
