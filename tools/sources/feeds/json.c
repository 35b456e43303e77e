/* --json: each line of standard input is an object, from which widgets take their values. */
#include <jansson.h>

#include "tools/serve/serve.h"
#include "tools/sources/feeds/feeds.h"

bool json_check_support(vfd_error *error)
{
    (void)error;
    return true;
}

/* `token` is one step of a pointer, and is changed. */
static json_t *step_into(const json_t *outer, char *token)
{
    if (json_is_array(outer)) {
        bool is_index = *token && !token[strspn(token, "0123456789")];
        return is_index ? json_array_get(outer, strtoul(token, NULL, 10)) : NULL;
    }
    char *end = token;
    for (const char *at = token; *at; at++) {
        if (*at == '~')
            *end++ = *++at == '1' ? '/' : '~';
        else
            *end++ = *at;
    }
    *end = '\0';
    return json_object_get(outer, token);
}

/* NULL if the object does not speak of it. All that lies inside a null is null too. */
static json_t *follow_pointer(json_t *value, char *pointer)
{
    char *rest = pointer + 1;
    for (char *token; value && !json_is_null(value) && (token = strsep(&rest, "/")) != NULL;)
        value = step_into(value, token);
    return value;
}

/* With the screen's decimal mark, since under a comma 2.125 would be read as 2125. */
static bool add_scalar(struct buffer *text, const json_t *value, char mark, vfd_error *error)
{
    char figures[40];
    const char *word = figures;
    if (json_is_string(value)) {
        word = json_string_value(value);
    } else if (json_is_integer(value)) {
        snprintf(figures, sizeof figures, "%" JSON_INTEGER_FORMAT, json_integer_value(value));
    } else if (json_is_real(value)) {
        snprintf(figures, sizeof figures, "%.15g", json_real_value(value));
        char *point = strpbrk(figures, ".,");
        if (point)
            *point = mark;
    } else if (json_is_boolean(value)) {
        word = json_is_true(value) ? "true" : "false";
    } else if (json_is_null(value)) {
        word = NO_VALUE;
    } else {
        return fail(error, VFD_ERROR_FORMAT, "expected a value or an array of values");
    }
    return buffer_add(text, word, strlen(word)) || fail_memory(error);
}

/* Adds it with its NUL. An array becomes a list's rows, or else words, as bars take them. */
static bool add_value(struct buffer *text, vfd_screen *screen, const struct target *target,
                      const json_t *value, vfd_error *error)
{
    const char *given_mark = vfd_screen_get(screen, "screen.decimal-mark", NULL);
    char mark = given_mark && strcmp(given_mark, "comma") == 0 ? ',' : '.';
    const char *separator = strcmp(target_get(screen, target, "kind"), "list") == 0 ? "\n" : " ";
    if (!json_is_array(value) && !add_scalar(text, value, mark, error))
        return false;
    for (size_t i = 0; i < json_array_size(value); i++) {
        if (i > 0 && !buffer_add(text, separator, 1))
            return fail_memory(error);
        if (!add_scalar(text, json_array_get(value, i), mark, error))
            return false;
    }
    return buffer_add(text, "", 1) || fail_memory(error);
}

static void feed_sources(struct player *player, json_t *object)
{
    vfd_screen *screen = player->screen;
    struct target target;
    for (size_t index = 0; target_find(screen, &index, &target);) {
        const json_t *value = target.source.kind == SOURCE_JSON
                                  ? follow_pointer(object, target.source.argument)
                                  : NULL;
        if (!value)
            continue;
        struct buffer text = {0};
        vfd_error problem;
        bool is_value = add_value(&text, screen, &target, value, &problem);
        if (!target_set(screen, &target, is_value ? text.bytes : NULL, &problem) || !is_value) {
            error_set_place(&problem, "source = %s", target.text);
            input_complain(&player->input, &problem);
        }
        buffer_release(&text);
    }
}

/* An empty value is no value to most keys, but a label would only go blank, and a time refuses it.
 */
static const char *text_for_null(vfd_screen *screen, const struct target *target, const char *name)
{
    const char *kind = target_get(screen, target, "kind");
    if (strcmp(kind, "label") == 0 || strcmp(kind, "progress") == 0)
        return NO_VALUE;
    const char *key = strrchr(name, '.');
    return key && strcasecmp(key, ".length") == 0 ? "0" : "";
}

/* A message is seldom written for the screen alone, so a member that means nothing here is skipped.
 */
static bool take_member(struct player *player, const char *name, const json_t *value,
                        vfd_error *error)
{
    if (strchr(".#", *name) || json_is_object(value) || !values_get(player, name, NULL))
        return true;
    struct target target;
    snprintf(target.name, sizeof target.name, "%.32s", name);
    if (*target_get(player->screen, &target, "source"))
        return true;
    if (json_is_null(value)) {
        vfd_setting setting = {name, text_for_null(player->screen, &target, name)};
        return group_set(&player->group, player, setting, error);
    }
    struct buffer text = {0};
    bool is_taken =
        (add_value(&text, player->screen, &target, value, error) || fail_at(error, "%s", name)) &&
        group_set(&player->group, player, (vfd_setting){name, text.bytes}, error);
    buffer_release(&text);
    return is_taken;
}

static void set_members(struct player *player, json_t *object)
{
    vfd_error problem;
    group_begin(&player->group, NULL);
    for (void *member = json_object_iter(object); member;
         member = json_object_iter_next(object, member)) {
        if (!take_member(player, json_object_iter_key(member), json_object_iter_value(member),
                         &problem))
            group_spoil(&player->group, &problem);
    }
    if (!group_commit(&player->group, player, &problem))
        input_complain(&player->input, &problem);
}

bool json_take_line(struct player *player, char *line, vfd_error *error)
{
    json_error_t fault;
    json_t *object = json_loads(line, JSON_DECODE_ANY, &fault);
    /* One number past 63 bits, such as a serial number, must not cost the whole message. */
    if (!object && json_error_code(&fault) == json_error_numeric_overflow)
        object = json_loads(line, JSON_DECODE_ANY | JSON_DECODE_INT_AS_REAL, &fault);
    if (!object)
        return fail(error, VFD_ERROR_FORMAT, "not JSON: %s", fault.text);
    bool is_object = json_is_object(object);
    if (is_object) {
        set_members(player, object);
        feed_sources(player, object);
    }
    json_decref(object);
    return is_object || fail(error, VFD_ERROR_FORMAT, "expected a JSON object, not '%.80s'", line);
}
