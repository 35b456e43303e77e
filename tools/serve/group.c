/* The lines between `begin` and `commit`, which are applied together or not at all. */
#include "tools/serve/serve.h"

static bool add(struct group *group, vfd_setting setting, vfd_error *error)
{
    size_t name_size = strlen(setting.name) + 1;
    size_t value_size = strlen(setting.value) + 1;
    if (group->count == MOST_GROUP_LINES ||
        group->text.size + name_size + value_size > LARGEST_GROUP)
        return fail(error, VFD_ERROR_LIMIT, "a group has at most %d lines and %d KiB",
                    MOST_GROUP_LINES, LARGEST_GROUP >> 10);
    group->count++;
    return (buffer_add(&group->text, setting.name, name_size) &&
            buffer_add(&group->text, setting.value, value_size)) ||
           fail_memory(error);
}

bool group_begin(struct group *group, vfd_error *error)
{
    bool was_open = group->is_open;
    group->is_open = true;
    return !was_open || fail(error, VFD_ERROR_FORMAT, "begin inside a group");
}

bool group_set(struct group *group, struct player *player, vfd_setting setting, vfd_error *error)
{
    return group->is_open ? add(group, setting, error) : values_set(player, &setting, 1, error);
}

bool group_press(const struct group *group, struct player *player, const char *key,
                 vfd_error *error)
{
    if (group->is_open)
        return fail(error, VFD_ERROR_FORMAT, "a key cannot be part of a group");
    return keys_press(player, key, error);
}

void group_spoil(struct group *group, const vfd_error *fault)
{
    if (group->is_open && !*group->fault.message)
        group->fault = *fault;
}

bool group_commit(struct group *group, struct player *player, vfd_error *error)
{
    if (!group->is_open)
        return fail(error, VFD_ERROR_FORMAT, "commit without begin");
    bool is_set = false;
    if (*group->fault.message) {
        *error = group->fault;
    } else {
        vfd_setting settings[MOST_GROUP_LINES];
        const char *at = group->text.bytes;
        for (size_t i = 0; i < group->count; i++) {
            settings[i] = (vfd_setting){at, at + strlen(at) + 1};
            at = settings[i].value + strlen(settings[i].value) + 1;
        }
        is_set = values_set(player, settings, group->count, error);
    }
    group_drop(group);
    return is_set;
}

void group_drop(struct group *group)
{
    buffer_release(&group->text);
    *group = (struct group){0};
}
