#include "sinks/bus/bus.h"
#include "util/number.h"
#include "util/words.h"

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

/* Ends the piece at `text` where the next option starts, and returns that option or NULL. */
static char *split_at_option(char *text)
{
    for (char *comma = strchr(text, ','); comma; comma = strchr(comma + 1, ',')) {
        char *key = comma + 1 + strspn(comma + 1, " ");
        size_t length = strspn(key, LETTERS "0123456789-_");
        if (length > 0 && key[length] == '=') {
            *comma = '\0';
            return key;
        }
    }
    return NULL;
}

static bool add_option(struct device *device, char *option, vfd_error *error)
{
    char *value = strchr(option, '=');
    *value++ = '\0';
    if (device_get(device, option))
        return fail(error, VFD_ERROR_ARGUMENT, "%s: %s= is given twice", device->name, option);
    if (device->option_count == MAX_DEVICE_OPTIONS)
        return fail(error, VFD_ERROR_ARGUMENT, "%s: more than %d options", device->name,
                    MAX_DEVICE_OPTIONS);
    device->options[device->option_count++] = (struct device_option){option, value};
    return true;
}

bool device_parse(struct device *device, const char *text, vfd_error *error)
{
    size_t length = strlen(text);
    if (length > MAX_DEVICE_LENGTH)
        return fail(error, VFD_ERROR_LIMIT, "the device string is longer than %d bytes",
                    MAX_DEVICE_LENGTH);
    char *head = memcpy(device->pieces, text, length + 1);
    char *option = split_at_option(head);
    memcpy(device->name, head, strlen(head) + 1);

    size_t scheme_length = strspn(head, LETTERS);
    bool has_scheme = scheme_length > 0 && head[scheme_length] == ':';
    device->scheme = has_scheme ? head : "";
    device->path = has_scheme ? head + scheme_length + 1 : head;
    if (has_scheme)
        head[scheme_length] = '\0';

    device->option_count = 0;
    while (option) {
        char *next = split_at_option(option);
        if (!add_option(device, option, error))
            return false;
        option = next;
    }
    return true;
}

const char *device_get(const struct device *device, const char *key)
{
    for (size_t i = 0; i < device->option_count; i++) {
        if (strcasecmp(device->options[i].key, key) == 0)
            return device->options[i].value;
    }
    return NULL;
}

bool device_get_integer(const struct device *device, const char *key, long min, long max,
                        long *value, vfd_error *error)
{
    const char *text = device_get(device, key);
    if (!text || parse_integer(text, min, max, value))
        return true;
    return fail(error, VFD_ERROR_ARGUMENT, "%s: %s= takes a whole number from %ld to %ld, not '%s'",
                device->name, key, min, max, text);
}

bool device_get_switch(const struct device *device, const char *key, bool *value, vfd_error *error)
{
    const char *text = device_get(device, key);
    if (!text || parse_switch(text, value))
        return true;
    return fail(error, VFD_ERROR_ARGUMENT, "%s: %s= takes on or off, not '%s'", device->name, key,
                text);
}

bool device_get_choice(const struct device *device, const char *key, const char *const *choices,
                       int *value, vfd_error *error)
{
    const char *text = device_get(device, key);
    if (!text || choose_name(key, text, choices, value, error))
        return true;
    return fail_at(error, "%s", device->name);
}
