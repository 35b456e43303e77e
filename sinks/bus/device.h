/* A device string, taken apart: [SCHEME:]PATH[,KEY=VALUE]... */
#pragma once

#include <vfd.h>

enum {
    MAX_DEVICE_LENGTH = 4096,
    MAX_DEVICE_OPTIONS = 32,
};

struct device_option {
    const char *key, *value;
};

/* It points into itself, so it cannot be copied. */
struct device {
    char name[MAX_DEVICE_LENGTH + 1]; /* the string without its options, for messages */
    const char *scheme;               /* "" for a bare path */
    const char *path;
    size_t option_count;
    struct device_option options[MAX_DEVICE_OPTIONS];
    char pieces[MAX_DEVICE_LENGTH + 1];
};

/* A comma that no KEY= follows belongs to the path or the value before it. */
bool device_parse(struct device *device, const char *text, vfd_error *error);

/* NULL if the option is not given. Keys match in any letter case. */
const char *device_get(const struct device *device, const char *key);

/* These leave *value alone if the option is not given. Errors name the device and the key. */
bool device_get_integer(const struct device *device, const char *key, long min, long max,
                        long *value, vfd_error *error);
bool device_get_switch(const struct device *device, const char *key, bool *value, vfd_error *error);
bool device_get_choice(const struct device *device, const char *key, const char *const *choices,
                       int *value, vfd_error *error);
