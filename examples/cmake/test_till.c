/* A test of a screen that needs no display: it draws on a canvas, and reads the cells back. */
#include <stdio.h>
#include <vfd.h>

static bool row_is(const vfd_canvas *canvas, int row, const char *ascii)
{
    for (int column = 0; ascii[column]; column++) {
        uint32_t character = vfd_canvas_get_character(canvas, column, row);
        if ((character ? character : ' ') != (uint32_t)ascii[column]) {
            fprintf(stderr, "row %d differs from \"%s\" at column %d\n", row, ascii, column);
            return false;
        }
    }
    return true;
}

int main(void)
{
    vfd_error error;
    vfd_canvas *canvas = vfd_canvas_new("m202sd16la", &error);
    vfd_screen *screen =
        canvas ? vfd_screen_parse(canvas, "[label item]\n[label total]\nalign = right", &error)
               : NULL;
    bool is_well = screen && vfd_screen_set(screen, "item", "Tea", &error) &&
                   vfd_screen_set(screen, "total", "2.80", &error);
    if (is_well) {
        vfd_screen_draw(screen, 0, 0);
        is_well =
            row_is(canvas, 0, "Tea                 ") && row_is(canvas, 1, "                2.80");
    } else {
        fprintf(stderr, "%s\n", error.message);
    }
    vfd_screen_free(screen);
    vfd_canvas_free(canvas);
    return !is_well;
}
