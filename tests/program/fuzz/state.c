/*
 * A state file, which is read or refused in one line. Since few inputs have the right checksum, the
 * lines are also written as a state. That must read back the same, and is restored on a screen.
 */
#include "tests/program/fuzz/emulated.h"
#include "tools/serve/state_file.h"
#include "util/decode/decode.h"
#include "util/words.h"

enum {
    MOST_SETTINGS = 200
};

static const char half_screen[] = "[row r]\n[label a]\n";
static const char whole_screen[] = "[row r]\n[label a]\n[list menu]\nadd=Tea\n[page other]\n"
                                   "[timer t]\n[gauge g]\nexpires=1\n[sparkline s]";

static void restore(const vfd_setting *settings, size_t count, uint8_t model)
{
    struct emulated subject = open_emulated(model);
    vfd_screen *screen = vfd_screen_parse(subject.canvas, half_screen, NULL);
    vfd_screen_restore(screen, settings, count);
    for (int round = 0; round < 3; round++) {
        const char *text = round == 1 ? half_screen : whole_screen;
        vfd_screen_reload(screen, vfd_screen_parse(subject.canvas, text, NULL));
        require(vfd_screen_draw(screen, round, 0) > round);
        struct state_writer writer = {0};
        vfd_screen_save(screen, state_add, &writer);
        buffer_release(&writer.text);
    }
    require(vfd_screen_stop(screen, NULL, NULL));
    vfd_screen_draw(screen, 3, 0);
    vfd_screen_free(screen);
    close_emulated(&subject);
}

static void write_and_read(char *lines, uint8_t model)
{
    struct state_writer writer = {0};
    const char *values[MOST_SETTINGS];
    size_t written = 0;
    for (char *value; written < MOST_SETTINGS && (value = strsep(&lines, "\n")) != NULL;) {
        char *name = trim(strsep(&value, "="));
        if (value && *name != '#' && is_utf8(name))
            state_add(&writer, name, values[written++] = read_value(value, HAS_TABS | HAS_CODES));
    }
    require(state_finish(&writer, NULL) && is_utf8(writer.text.bytes));
    size_t count;
    vfd_setting *settings = state_parse(writer.text.bytes, &count, NULL);
    require(settings && count == written);
    for (size_t i = 0; i < count; i++)
        require(strcmp(settings[i].value, values[i]) == 0);
    restore(settings, count, model);
    free(settings);
    buffer_release(&writer.text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = strndup((const char *)data, size);
    vfd_error error;
    vfd_setting *settings = state_parse(text, &(size_t){0}, &error);
    require(settings || (is_utf8(error.message) && !strpbrk(error.message, "\n\r\033")));
    free(settings);
    free(text);

    text = strndup((const char *)data, size);
    /* Keeps `font` from reaching outside the working folder. */
    for (char *slash = text; (slash = strchr(slash, '/')) != NULL;)
        *slash = '|';
    write_and_read(text, (uint8_t)size);
    free(text);
    return 0;
}
