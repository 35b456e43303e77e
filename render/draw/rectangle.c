/* Outlines and bitmaps. */
#include "core/canvas.h"

void vfd_canvas_draw_rect(vfd_canvas *canvas, vfd_rect outline, int gray)
{
    /* Cut a dot outside the clip, an edge that is hidden stays hidden and cannot overflow. */
    vfd_rect clip = canvas->clip;
    vfd_rect cut = rect_intersect(
        outline, (vfd_rect){clip.x - 1, clip.y - 1, clip.width + 2, clip.height + 2});
    if (rect_is_empty(cut))
        return;
    uint8_t ink = canvas_dot_for(canvas, gray);
    canvas_fill(canvas, (vfd_rect){cut.x, cut.y, cut.width, 1}, ink);
    canvas_fill(canvas, (vfd_rect){cut.x, cut.y + cut.height - 1, cut.width, 1}, ink);

    vfd_rect shown = rect_intersect(cut, clip);
    int right = cut.x + cut.width - 1;
    bool shows_left = rect_contains(shown, cut.x, shown.y);
    bool shows_right = rect_contains(shown, right, shown.y);
    for (int y = shown.y; y < shown.y + shown.height; y++) {
        uint8_t *dots = canvas_edit_row(canvas, y);
        if (shows_left)
            dots[cut.x] = ink;
        if (shows_right)
            dots[right] = ink;
    }
}

void vfd_canvas_draw_bitmap(vfd_canvas *canvas, vfd_rect area, const uint8_t *grays, size_t stride)
{
    /* canvas_dot_for, spelled so that it vectorises: a level is how many thresholds are met. */
    bool is_gray = canvas->info.levels > 2;
    uint8_t low = is_gray ? 43 : 128;
    uint8_t high = is_gray ? 213 : 128;
    vfd_rect shown = rect_intersect(area, canvas->clip);
    for (int y = shown.y; y < shown.y + shown.height; y++) {
        const uint8_t *from = grays + (size_t)(y - area.y) * stride + (shown.x - area.x);
        uint8_t *to = canvas_edit_row(canvas, y) + shown.x;
        for (int i = 0; i < shown.width; i++)
            to[i] = (uint8_t)((from[i] >= low) + (from[i] >= 128) + (from[i] >= high));
    }
}
