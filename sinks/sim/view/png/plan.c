#include "sinks/sim/view/png/plan.h"

#include <math.h>

#include "util/macros.h"

enum {
    MIN_PITCH = 5, /* with less, a dot and its gap are not in proportion */
    USUAL_WIDTH = 1040,
    MAX_WIDTH = 1600,
    MARGIN_MICROMETRES = 5000,
    MAX_MARGIN = 48,
};

vfd_rect plan_dot(const struct plan *plan, int x, int y)
{
    int across = plan->layout->cell_width, down = plan->layout->cell_height;
    return (vfd_rect){
        .x = plan->margin.x + x / across * plan->cell_pitch.x + x % across * plan->dot_pitch.x,
        .y = plan->margin.y + y / down * plan->cell_pitch.y + y % down * plan->dot_pitch.y,
        .width = plan->dot_size.x,
        .height = plan->dot_size.y,
    };
}

vfd_rect plan_cursor_bar(const struct plan *plan, int column, int row)
{
    const struct glass_layout *layout = plan->layout;
    vfd_rect bar = plan_dot(plan, column * layout->cell_width, (row + 1) * layout->cell_height - 1);
    bar.y += plan->dot_pitch.y * 2;
    bar.width += (layout->cell_width - 1) * plan->dot_pitch.x;
    return bar;
}

vfd_rect plan_mark(const struct plan *plan, int column)
{
    vfd_rect mark = plan_cursor_bar(plan, column, plan->layout->rows - 1);
    mark.x += plan->dot_pitch.x / 2;
    mark.width -= plan->dot_pitch.x / 2 * 2;
    mark.height = (mark.width + 1) / 2;
    return mark;
}

static int scale(int micrometres, int pitch_pixels, int pitch_micrometres)
{
    return (int)lround((double)micrometres * pitch_pixels / pitch_micrometres);
}

static struct plan plan_with_pitch(const struct glass_layout *layout, int pitch_x)
{
    struct micrometres pitch = layout->dot_pitch;
    int pitch_y = scale(pitch.y, pitch_x, pitch.x);
    int margin = MIN(scale(MARGIN_MICROMETRES, pitch_x, pitch.x), MAX_MARGIN);
    struct plan plan = {
        .layout = layout,
        .margin = {margin, margin},
        .dot_pitch = {pitch_x, pitch_y},
        .dot_size = {MIN(scale(layout->dot_size.x, pitch_x, pitch.x), pitch_x - 1),
                     MIN(scale(layout->dot_size.y, pitch_y, pitch.y), pitch_y - 1)},
        .cell_pitch = {scale(layout->cell_pitch.x, pitch_x, pitch.x),
                       scale(layout->cell_pitch.y, pitch_y, pitch.y)},
    };

    vfd_rect last = plan_dot(&plan, layout->columns * layout->cell_width - 1,
                             layout->rows * layout->cell_height - 1);
    plan.size.x = last.x + last.width + margin;
    if (layout->marks > 0)
        last = plan_mark(&plan, 0);
    else if (layout->cursor_form == CURSOR_FORM_BAR)
        last = plan_cursor_bar(&plan, 0, layout->rows - 1);
    plan.size.y = last.y + last.height + margin;
    return plan;
}

/* Rounding the pitches stretches the picture, which is worse than an unusual width. */
static double fault_of(const struct plan *plan)
{
    struct micrometres pitch = plan->layout->dot_pitch;
    double stretch = (double)plan->dot_pitch.y * pitch.x / (plan->dot_pitch.x * pitch.y);
    return 10 * fabs(log(stretch)) + fabs(log((double)plan->size.x / USUAL_WIDTH));
}

struct plan plan_picture(const struct glass_layout *layout)
{
    struct plan best = plan_with_pitch(layout, MIN_PITCH);
    for (int pitch = MIN_PITCH + 1;; pitch++) {
        struct plan plan = plan_with_pitch(layout, pitch);
        if (plan.size.x > MAX_WIDTH)
            return best;
        if (fault_of(&plan) < fault_of(&best))
            best = plan;
    }
}
