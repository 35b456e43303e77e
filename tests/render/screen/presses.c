#include "tests/render/screen/presses.h"

void press(const char *keys)
{
    while (*keys) {
        char key[32];
        size_t length = strcspn(keys, " ");
        snprintf(key, sizeof key, "%.*s", (int)length, keys);
        cr_assert(vfd_screen_key(rig.screen, key, &rig.error), "%s", rig.error.message);
        draw_at(rig.now);
        keys += length + (keys[length] == ' ');
    }
}

void expect_events(const char *events)
{
    static const char *const kinds[] = {"timer",   "expired", "page", "alert-ended", "chosen",
                                        "entered", "changed", "key",  "warning",     "normal"};
    char seen[2000] = "";
    for (const vfd_event *event; (event = vfd_screen_take_event(rig.screen)) != NULL;) {
        size_t used = strlen(seen);
        snprintf(seen + used, sizeof seen - used, "%s%s %s%s%s", used ? "; " : "",
                 kinds[event->kind], event->name, *event->value ? " " : "", event->value);
    }
    cr_expect_str_eq(seen, events, "the events are '%s', and not '%s'", seen, events);
}

void expect_focus(const char *name)
{
    expect_value("screen.focus", name);
}
