/* Where the parts of a glass fall in its picture. Whole pixels make every dot look the same. */
#include "sinks/sim/view/file/file.h"

enum {
    MIN_PITCH = 5, /* with less, a dot and its gap are not in proportion */
    USUAL_WIDTH = 1040,
    MAX_WIDTH = 1600,
    MARGIN_MICROMETRES = 5000,
    MAX_MARGIN = 48,
};

vfd_rect dot_in_picture(const struct geometry *geometry, int x, int y)
{
    int across = geometry->layout->cell_width, down = geometry->layout->cell_height;
    return (vfd_rect){
        .x = geometry->margin.x + x / across * geometry->cell_pitch.x +
             x % across * geometry->dot_pitch.x,
        .y = geometry->margin.y + y / down * geometry->cell_pitch.y +
             y % down * geometry->dot_pitch.y,
        .width = geometry->dot_size.x,
        .height = geometry->dot_size.y,
    };
}

vfd_rect cursor_bar_in_picture(const struct geometry *geometry, int column, int row)
{
    const struct glass_layout *layout = geometry->layout;
    vfd_rect bar =
        dot_in_picture(geometry, column * layout->cell_width, (row + 1) * layout->cell_height - 1);
    bar.y += geometry->dot_pitch.y * 2;
    bar.width += (layout->cell_width - 1) * geometry->dot_pitch.x;
    return bar;
}

vfd_rect mark_in_picture(const struct geometry *geometry, int column)
{
    vfd_rect mark = cursor_bar_in_picture(geometry, column, geometry->layout->rows - 1);
    mark.x += geometry->dot_pitch.x / 2;
    mark.width -= geometry->dot_pitch.x / 2 * 2;
    mark.height = (mark.width + 1) / 2;
    return mark;
}

static int scale(int micrometres, int pitch_pixels, int pitch_micrometres)
{
    return (int)lround((double)micrometres * pitch_pixels / pitch_micrometres);
}

static struct geometry with_pitch(const struct glass_layout *layout, int pitch_x)
{
    struct micrometres pitch = layout->dot_pitch;
    int pitch_y = scale(pitch.y, pitch_x, pitch.x);
    int margin = MIN(scale(MARGIN_MICROMETRES, pitch_x, pitch.x), MAX_MARGIN);
    struct geometry geometry = {
        .layout = layout,
        .margin = {margin, margin},
        .dot_pitch = {pitch_x, pitch_y},
        .dot_size = {MIN(scale(layout->dot_size.x, pitch_x, pitch.x), pitch_x - 1),
                     MIN(scale(layout->dot_size.y, pitch_y, pitch.y), pitch_y - 1)},
        .cell_pitch = {scale(layout->cell_pitch.x, pitch_x, pitch.x),
                       scale(layout->cell_pitch.y, pitch_y, pitch.y)},
    };

    vfd_rect last = dot_in_picture(&geometry, layout->columns * layout->cell_width - 1,
                                   layout->rows * layout->cell_height - 1);
    geometry.size.x = last.x + last.width + margin;
    if (layout->marks > 0)
        last = mark_in_picture(&geometry, 0);
    else if (layout->cursor_form == CURSOR_FORM_BAR)
        last = cursor_bar_in_picture(&geometry, 0, layout->rows - 1);
    geometry.size.y = last.y + last.height + margin;
    return geometry;
}

/* Rounding the pitches stretches the picture, which is worse than an unusual width. */
static double fault_of(const struct geometry *geometry)
{
    struct micrometres pitch = geometry->layout->dot_pitch;
    double stretch = (double)geometry->dot_pitch.y * pitch.x / (geometry->dot_pitch.x * pitch.y);
    return 10 * fabs(log(stretch)) + fabs(log((double)geometry->size.x / USUAL_WIDTH));
}

struct geometry geometry_for(const struct glass_layout *layout)
{
    struct geometry best = with_pitch(layout, MIN_PITCH);
    for (int pitch = MIN_PITCH + 1;; pitch++) {
        struct geometry geometry = with_pitch(layout, pitch);
        if (geometry.size.x > MAX_WIDTH)
            return best;
        if (fault_of(&geometry) < fault_of(&best))
            best = geometry;
    }
}
