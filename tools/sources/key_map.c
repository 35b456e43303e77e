/* What the codes of an input device mean: the user's --key-map, or else an American keyboard. */
#include <ctype.h>
#include <libevdev/libevdev.h>

#include "tools/sources/sources.h"
#include "util/number.h"
#include "util/words.h"

/* ---- The usual meanings ---- */

static const struct {
    const char *key;    /* empty for a code that is ignored */
    uint16_t codes[10]; /* up to a 0 */
} named[] = {
    {"up", {KEY_UP, BTN_DPAD_UP}},
    {"down", {KEY_DOWN, BTN_DPAD_DOWN}},
    {"left", {KEY_LEFT, BTN_DPAD_LEFT}},
    {"right", {KEY_RIGHT, BTN_DPAD_RIGHT}},
    {"enter", {KEY_ENTER, KEY_KPENTER, KEY_OK, KEY_SELECT, BTN_0, BTN_LEFT, BTN_SOUTH}},
    {"back", {KEY_ESC, KEY_BACK, KEY_EXIT, KEY_CANCEL, KEY_MENU, BTN_RIGHT, BTN_EAST}},
    {"backspace", {KEY_BACKSPACE, KEY_DELETE, KEY_CLEAR}},
    {"next", {KEY_TAB, KEY_NEXT, KEY_PAGEDOWN}},
    {"previous", {KEY_PREVIOUS, KEY_PAGEUP}},
    {"space", {KEY_SPACE}},
    {"",
     {KEY_LEFTSHIFT, KEY_RIGHTSHIFT, KEY_LEFTCTRL, KEY_RIGHTCTRL, KEY_LEFTALT, KEY_RIGHTALT,
      KEY_CAPSLOCK, KEY_NUMLOCK}},
};

/* Runs of codes that follow each other. */
static const struct {
    uint16_t first;
    const char *plain, *shifted;
} runs[] = {
    {KEY_1, "1234567890-=", "!@#$%^&*()_+"},
    {KEY_Q, "qwertyuiop[]", "QWERTYUIOP{}"},
    {KEY_A, "asdfghjkl;'`", "ASDFGHJKL:\"~"},
    {KEY_BACKSLASH, "\\zxcvbnm,./", "|ZXCVBNM<>?"},
    {KEY_KP7, "789-456+1230."},
    {KEY_KPASTERISK, "*"},
    {KEY_KPSLASH, "/"},
    {KEY_KPCOMMA, ","},
    {KEY_NUMERIC_0, "0123456789*#ABCD"},
};

static const char *usual_turn(struct stroke stroke)
{
    if (stroke.code == REL_WHEEL_HI_RES || stroke.code == REL_HWHEEL_HI_RES)
        return ""; /* these repeat what the plain wheels say */
    /* A mouse's wheel counts upward, where a knob counts clockwise. */
    return stroke.is_backward != (stroke.code == REL_WHEEL) ? "previous" : "next";
}

static const char *usual_key(struct stroke stroke, char buffer[2])
{
    if (stroke.code == KEY_TAB && stroke.is_shifted)
        return "previous";
    for (size_t i = 0; i < COUNT_OF(named); i++) {
        for (const uint16_t *code = named[i].codes; *code; code++) {
            if (*code == stroke.code)
                return named[i].key;
        }
    }
    for (size_t i = 0; i < COUNT_OF(runs); i++) {
        size_t at = stroke.code - runs[i].first;
        if (stroke.code < runs[i].first || at >= strlen(runs[i].plain))
            continue;
        bool is_locked = stroke.has_caps_lock && islower((unsigned char)runs[i].plain[at]);
        bool is_shifted = runs[i].shifted && stroke.is_shifted != is_locked;
        snprintf(buffer, 2, "%c", (is_shifted ? runs[i].shifted : runs[i].plain)[at]);
        return stroke.is_command ? "" : buffer;
    }
    return NULL;
}

const char *key_map_find(const struct key_map *map, struct stroke stroke, char buffer[2])
{
    const char *key = NULL;
    for (int i = 0; i < map->count; i++) {
        struct stroke own = map->entries[i].stroke;
        if (own.type != stroke.type || own.code != stroke.code ||
            own.is_backward != stroke.is_backward || (own.is_shifted && !stroke.is_shifted))
            continue;
        key = map->entries[i].key;
        if (own.is_shifted)
            break;
    }
    return key ? key : stroke.type == EV_REL ? usual_turn(stroke) : usual_key(stroke, buffer);
}

/* ---- --key-map CODE=KEY ---- */

static bool read_code(char *name, struct stroke *stroke, vfd_error *error)
{
    static const char shift[] = "SHIFT+";
    for (char *at = name; *at; at++)
        *at = (char)toupper((unsigned char)*at);
    *stroke = (struct stroke){EV_KEY, .is_shifted = strncmp(name, shift, strlen(shift)) == 0};
    name += stroke->is_shifted ? strlen(shift) : 0;
    if (strncmp(name, "REL_", strlen("REL_")) == 0) {
        char *sign = name + strlen(name) - 1;
        if (*sign != '+' && *sign != '-')
            return fail(error, VFD_ERROR_ARGUMENT, "'%s' needs its direction: %s+ or %s-", name,
                        name, name);
        *stroke = (struct stroke){EV_REL, .is_backward = *sign == '-'};
        *sign = '\0';
    }
    long code = libevdev_event_code_from_name(stroke->type, name);
    if (code < 0 && !parse_integer(name, 0, KEY_MAX, &code))
        return fail(error, VFD_ERROR_ARGUMENT,
                    "'%s' is not a code such as KEY_F1, BTN_1, REL_X+ or 59, as evtest shows them",
                    name);
    stroke->code = (unsigned)code;
    return true;
}

static bool read_entry(struct key_map *map, const char *text, vfd_error *error)
{
    char copy[64];
    if (snprintf(copy, sizeof copy, "%s", text) >= (int)sizeof copy || !strchr(copy, '='))
        return fail(error, VFD_ERROR_ARGUMENT, "expected CODE=KEY, not '%.80s'", text);
    char *key = copy;
    struct mapped_key *entry = &map->entries[map->count++];
    if (!read_code(trim(strsep(&key, "=")), &entry->stroke, error))
        return false;
    key = trim(key);
    bool is_none = strcasecmp(key, "none") == 0;
    snprintf(entry->key, sizeof entry->key, "%s", is_none ? "" : key);
    return is_none || vfd_key_check(key, error);
}

bool key_map_read(struct key_map *map, const struct arguments *arguments, vfd_error *error)
{
    const char *text;
    for (int i = 0; (text = option_repeat(arguments, "key-map", i)) != NULL; i++) {
        if (!read_entry(map, text, error))
            return fail_at(error, "--key-map");
    }
    return true;
}
