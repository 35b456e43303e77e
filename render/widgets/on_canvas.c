/* Bars and large figures for programs that draw on a canvas themselves, without a screen. */
#include "render/widgets/parts/parts.h"

enum {
    FAR = 1 << 24, /* no sum of places and sizes within this overflows */
};

static int round_down(int dots, int cell)
{
    return dots - (dots % cell + cell) % cell;
}

/* On a character module, its whole cells. It may still reach past the canvas. */
static vfd_rect usable_part(const vfd_canvas *canvas, vfd_rect box)
{
    box = rect_intersect(box, (vfd_rect){-FAR, -FAR, 2 * FAR, 2 * FAR});
    const vfd_canvas_info *info = &canvas->info;
    if (!info->has_cells)
        return box;
    int left = -round_down(-box.x, info->cell_width);
    int top = -round_down(-box.y, info->cell_height);
    return (vfd_rect){left, top, round_down(box.x + box.width, info->cell_width) - left,
                      round_down(box.y + box.height, info->cell_height) - top};
}

/* Erases `box`, and narrows the clip to it. Returns the old clip. */
static vfd_rect take_box(vfd_canvas *canvas, vfd_rect box)
{
    canvas_fill(canvas, box, DOT_DARK);
    return canvas_narrow_clip(canvas, box);
}

void vfd_canvas_draw_bar(vfd_canvas *canvas, vfd_rect box, double share, unsigned style)
{
    box = usable_part(canvas, box);
    if (rect_is_empty(box))
        return;
    struct level level = {
        .value = isnan(share) ? share : CLAMP(share, 0, 1),
        .peak = NAN,
        .excess = (share > 1) - (share < 0),
    };
    vfd_rect clip = take_box(canvas, box);
    bar_draw(canvas, box, style & VFD_BAR_UPRIGHT ? DOWN : ACROSS, level, style & VFD_BAR_TRACK,
             style);
    vfd_canvas_set_clip(canvas, clip);
}

/* The words beside the figures get the user glyphs that the figures leave. */
static struct spelling spelling_for(const struct widget *label, const char *text)
{
    if (!label->canvas->info.has_cells)
        return spelling_without_limits();
    struct census census = {.figures = big_digits_user_glyphs(label, text)};
    census_add_canvas(&census, label->canvas, label->content);
    census_add(&census, widget_pen(label), text);
    return census_decide(&census, label->canvas);
}

/* The label that a screen would have for this box and style. */
static struct widget label_for(vfd_canvas *canvas, vfd_rect box, vfd_font *font, unsigned style)
{
    struct widget label = {.canvas = canvas, .content = box};
    label.style.font = font;
    label.style.spelling = spelling_without_limits();
    label.style.is_dim = style & VFD_TEXT_DIM;
    label.style.blinks = style & VFD_TEXT_BLINK;
    label.style.align = style & VFD_TEXT_CENTER  ? ALIGN_CENTER
                        : style & VFD_TEXT_RIGHT ? ALIGN_END
                        : style & VFD_TEXT_LEFT  ? ALIGN_START
                                                 : ALIGN_AUTO;
    label.style.valign = style & VFD_TEXT_MIDDLE   ? ALIGN_CENTER
                         : style & VFD_TEXT_BOTTOM ? ALIGN_END
                                                   : ALIGN_START;
    return label;
}

/* For a figure that has a box to itself, so that the caller can make a number of such boxes. */
static bool draw_single_figure(const struct widget *label, const char *text)
{
    vfd_canvas *canvas = label->canvas;
    vfd_rect box = label->content;
    if (!is_figure((uint8_t)text[0]) || text[1] != '\0')
        return false;
    struct figure_style style;
    if (canvas->info.has_cells) {
        style = figure_style_for_cells(&canvas->info);
        style.is_slim = true;
        if (canvas->info.user_glyphs < SLIM_FIGURE_SHAPES || box.width > style.width)
            return false;
    } else {
        style = figure_style_for_dots(MIN(box.height, canvas->info.height));
        if (widget_font(label) || box.height < SMALLEST_FIGURE_HEIGHT)
            return false;
    }
    int width = figures_width(&style, text);
    int height = style.height + figures_descent(&style, text);
    if (width > box.width || height > box.height)
        return false;
    struct pen pen = widget_pen(label);
    figures_draw(canvas, &style, &pen, box.x + widget_place(label, ACROSS, box.width, width),
                 box.y + widget_place(label, DOWN, box.height, height), text);
    return true;
}

bool vfd_canvas_draw_figures(vfd_canvas *canvas, vfd_rect box, const char *text, vfd_font *font,
                             unsigned style)
{
    box = usable_part(canvas, box);
    if (rect_is_empty(box))
        return false;
    struct widget label = label_for(canvas, box, font, style);
    label.style.spelling = spelling_for(&label, text);
    vfd_rect clip = take_box(canvas, box);
    bool is_large = draw_single_figure(&label, text) || big_digits_draw(&label, text);
    if (!is_large)
        widget_draw_text(&label, box, text, widget_style(&label));
    vfd_canvas_set_clip(canvas, clip);
    return is_large;
}
