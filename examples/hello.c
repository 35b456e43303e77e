/* Shows two lines of text. VFD_MODEL and VFD_DEVICE choose the module; the default is a preview. */
#include <stdio.h>
#include <vfd.h>

int main(void)
{
    vfd_error error;
    vfd_display *display = vfd_display_open(NULL, NULL, &error);
    if (!display) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    vfd_canvas *canvas = vfd_display_get_canvas(display);
    const char *text = vfd_canvas_get_info(canvas)->rows > 1 ? "Hello, world\nGrüße 21°C" : "Hello";
    vfd_font *font = vfd_font_open("builtin-sans", 0, NULL); /* NULL draws in the 5x7 font */
    vfd_canvas_draw_text(canvas, vfd_canvas_get_bounds(canvas), text, font,
                         VFD_TEXT_CENTER | VFD_TEXT_MIDDLE | VFD_TEXT_FIT);
    vfd_font_close(font);
    bool is_shown = vfd_display_show(display, &error);
    if (!is_shown)
        fprintf(stderr, "%s\n", error.message);
    vfd_display_close(display);
    return !is_shown;
}
