/* A screen file, and after a form feed lines of NAME=VALUE or of keys. A fault gets one line. */
#include <string.h>

#include "tests/program/fuzz/emulated.h"

static void check_problem(void *context, const vfd_problem *problem)
{
    (void)context;
    require(*problem->message && !strpbrk(problem->message, "\n\r\033"));
}

static void play(const struct emulated *subject, vfd_screen *screen, const char *text, char *lines)
{
    vfd_time now = 0;
    for (int round = 0; round < 4 || (lines && round < 24); round++) {
        char *value = strsep(&lines, "\n");
        char *name = strsep(&value, "=");
        if (value)
            vfd_screen_set(screen, name, value, NULL);
        for (char *keys = value ? NULL : name; keys;)
            vfd_screen_key(screen, strsep(&keys, " "), NULL);
        if (name)
            vfd_screen_get(screen, name, NULL);
        if (round == 2)
            vfd_screen_lint(screen, check_problem, NULL, NULL);
        vfd_screen *fresh = round == 3 ? vfd_screen_parse(subject->canvas, text, NULL) : NULL;
        if (fresh)
            vfd_screen_reload(screen, fresh);
        vfd_time next = vfd_screen_draw(screen, now, 1797897510 * VFD_SECOND + now);
        require(next > now);
        update_emulated(subject, now);
        now = next == VFD_NEVER || round % 3 == 2 ? now + round * 777777 : next;
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = strndup((const char *)data, size);
    /* Keeps `file` and `font` from reaching outside the working folder. */
    for (char *slash = text; (slash = strchr(slash, '/')) != NULL;)
        *slash = '|';
    char *lines = text;
    strsep(&lines, "\f");

    struct emulated subject = open_emulated((uint8_t)size);
    vfd_error error;
    vfd_screen *screen = vfd_screen_parse(subject.canvas, text, &error);
    if (screen)
        play(&subject, screen, text, lines);
    else
        require(strncmp(error.message, "screen", 6) == 0 && !strpbrk(error.message, "\n\r\033"));
    vfd_screen_free(screen);
    close_emulated(&subject);
    free(text);
    return 0;
}
