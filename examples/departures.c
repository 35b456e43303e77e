/* A departure board, built from data. It has as many trains on each page as the module has room
 * for. */
#include <stdio.h>
#include <vfd.h>

static const struct {
    const char *time, *destination, *platform;
} trains[] = {
    {"18:42", "Edinburgh Waverley via York", "4"},
    {"18:47", "Kraków Główny", "2"},
    {"18:55", "Zürich HB", "11"},
    {"19:03", "København H", "7"},
};

/* The text is the widget's main value, and `setting` one more key. */
static bool add_label(vfd_screen *screen, const char *row, char letter, const char *text,
                      const char *key, const char *setting, vfd_error *error)
{
    char name[24], name_and_key[48];
    snprintf(name, sizeof name, "%s%c", row, letter);
    snprintf(name_and_key, sizeof name_and_key, "%s.%s", name, key);
    return vfd_screen_add(screen, "label", name, row, error) &&
           vfd_screen_set(screen, name, text, error) &&
           vfd_screen_set(screen, name_and_key, setting, error);
}

enum {
    LINE_HEIGHT = 19 /* of builtin-sans at its usual size, in dots */
};

static bool build(vfd_screen *screen, const vfd_canvas_info *info, vfd_error *error)
{
    int rows = info->has_cells ? info->rows : info->height / LINE_HEIGHT;
    if (!vfd_screen_set(screen, "screen.font", "builtin-sans", error))
        return false;
    for (int i = 0; i < (int)(sizeof trains / sizeof *trains); i++) {
        char row[16];
        snprintf(row, sizeof row, "train%d", i);
        if ((i % rows == 0 && !vfd_screen_add(screen, "page", NULL, NULL, error)) ||
            !vfd_screen_add(screen, "row", row, NULL, error) ||
            !add_label(screen, row, 't', trains[i].time, "size", "fit", error) ||
            !add_label(screen, row, 'd', trains[i].destination, "overflow", "scroll", error) ||
            !add_label(screen, row, 'p', trains[i].platform, "size",
                       info->has_cells ? "2" : "16 dots", error))
            return false;
    }
    return true;
}

int main(void)
{
    vfd_error error;
    vfd_display *display = vfd_display_open(NULL, NULL, &error);
    vfd_canvas *canvas = display ? vfd_display_get_canvas(display) : NULL;
    vfd_screen *screen = canvas ? vfd_screen_new(canvas, &error) : NULL;
    bool is_well = screen && build(screen, vfd_canvas_get_info(canvas), &error);
    while (is_well) {
        vfd_time now = vfd_now();
        vfd_time next = vfd_screen_draw(screen, now, vfd_wall_now());
        is_well =
            vfd_display_update(display, now, &error) && vfd_display_wait(display, next, &error);
    }
    fprintf(stderr, "%s\n", error.message);
    vfd_screen_free(screen);
    vfd_display_close(display);
    return 1;
}
