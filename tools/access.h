/* Who may use a file that the command makes. */
#pragma once

#include <sys/types.h>

#include "tools/options.h"

struct access {
    gid_t group; /* -1 leaves it alone */
    mode_t mode;
};

/* From a group's name or number and an octal mode. What is not given keeps its value. */
bool access_read(const struct arguments *arguments, const char *group_option,
                 const char *mode_option, struct access *access, vfd_error *error);

bool access_apply(struct access access, const char *path, vfd_error *error);
