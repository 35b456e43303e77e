/* No text, in any style, makes any module see a byte that its datasheet forbids. */
#include <string.h>

#include "tests/program/fuzz/emulated.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < 3)
        return 0;
    struct emulated subject = open_emulated(data[0]);
    char *pages = strndup((const char *)data + 3, size - 3);
    vfd_time now = 0;
    for (char *rest = pages, *page; (page = strsep(&rest, "\f")) != NULL; now += 300000) {
        vfd_rect box = vfd_canvas_get_bounds(subject.canvas);
        vfd_canvas_clear(subject.canvas);
        vfd_canvas_draw_text(subject.canvas, box, page, NULL, data[1] | data[2] << 8);
        require(vfd_canvas_measure_text(subject.canvas, box, page, NULL, data[2] << 8).width >= 0);
        vfd_canvas_set_cursor(subject.canvas, (int)strlen(page), data[0] / 16, data[1] / 32 % 3);
        update_emulated(&subject, now);
    }
    free(pages);
    close_emulated(&subject);
    return 0;
}
