#include "render/widgets/big_digits.h"

#include <stdio.h>
#include <string.h>

#include "core/unicode/text.h"
#include "fonts/builtin/builtin.h"
#include "render/widgets/figures.h"
#include "util/macros.h"

enum {
    MAX_PART = 64,
    SMALLEST_DOT_HEIGHT = 13,
};

/* The text as a plain prefix, such as a currency sign, the large part, and a plain tail. */
struct arrangement {
    char prefix[MAX_PART];
    const char *large, *tail;
    int large_size;
    struct figure_style style;
    bool stacks_seconds; /* one digit above the other, in a single column */
    int plain_scale, prefix_width, width;
};

static int advance_at(const struct arrangement *plan, int index)
{
    return figure_advance(&plan->style, plan->large[index],
                          index + 1 < plan->large_size ? plan->large[index + 1] : 0);
}

static int figures_width(const struct arrangement *plan)
{
    int width = 0;
    for (int i = 0; i < plan->large_size; i++)
        width += advance_at(plan, i);
    return width;
}

/* With the space that parts it from the figures. */
static int plain_width(const struct widget *widget, const struct arrangement *plan,
                       const char *text)
{
    if (*text == '\0')
        return 0;
    return widget_text_width(widget, text) * plan->plain_scale +
           (widget->canvas->info.has_cells ? 0 : plan->style.stroke);
}

static void draw_plain(vfd_canvas *canvas, const struct arrangement *plan, const struct pen *pen,
                       int x, int bottom, const char *text)
{
    const char *end = text + strlen(text);
    int scale = plan->plain_scale;
    for (uint32_t character; (character = text_next(&text, end)) != 0;
         x += scale * pen_advance(pen, character)) {
        if (scale > 1)
            draw_enlarged(canvas, x, bottom - scale * BUILTIN_HEIGHT, character, scale, pen->ink);
        else
            pen_draw(canvas, pen, x,
                     bottom - (canvas->info.has_cells ? pen->line_height : pen->baseline),
                     character);
    }
}

static bool fits(const struct widget *widget, struct arrangement *plan, int size, int room)
{
    plan->large_size = size;
    plan->tail = plan->large + size;
    plan->plain_scale =
        !widget->canvas->info.has_cells && plan->style.height >= 3 * BUILTIN_HEIGHT ? 2 : 1;
    plan->prefix_width = plain_width(widget, plan, plan->prefix);
    /* A 1 keeps to the right of its place, which would leave a currency sign adrift. */
    if (*plan->prefix && *plan->large == '1' && !plan->style.is_in_cells)
        plan->prefix_width -= plan->style.width - plan->style.stroke;
    plan->width = plan->prefix_width + figures_width(plan) + plain_width(widget, plan, plan->tail);
    return plan->width <= room;
}

/* Seconds may go small, to leave room for large hours and minutes. */
static int size_without_seconds(const char *large, int size)
{
    const char *first = memchr(large, ':', size);
    const char *second = first ? memchr(first + 1, ':', large + size - first - 1) : NULL;
    return second ? (int)(second - large) : size;
}

static bool arrange_cells(const struct widget *widget, struct arrangement *plan, int size,
                          vfd_rect box)
{
    const vfd_canvas_info *info = &widget->canvas->info;
    if (info->user_glyphs < 4 || box.height < 2 * info->cell_height)
        return false;
    plan->style = figure_style_for_cells(info);
    int head = size_without_seconds(plan->large, size);
    if (fits(widget, plan, size, box.width) || fits(widget, plan, head, box.width))
        return true;
    plan->stacks_seconds = head + 3 == size && plan->large[size] == '\0';
    plan->width -= 2 * SHAPE_WIDTH;
    return plan->stacks_seconds && plan->width <= box.width;
}

static bool arrange_dots(const struct widget *widget, struct arrangement *plan, int size,
                         vfd_rect box)
{
    /* A digit is over half as wide as it is high, so anything higher need not be tried. */
    int digits = 0;
    for (int i = 0; i < size; i++)
        digits += plan->large[i] >= '0' && plan->large[i] <= '9';
    int highest = MIN(box.height, 2 * box.width / MAX(digits, 1));
    for (int height = MIN(highest, widget->canvas->info.height); height >= SMALLEST_DOT_HEIGHT;
         height--) {
        plan->style = figure_style_for_dots(height);
        if (fits(widget, plan, size, box.width))
            return true;
    }
    return false;
}

static bool arrange(const struct widget *widget, const char *text, vfd_rect box,
                    struct arrangement *plan)
{
    size_t prefix_size = strcspn(text, "0123456789\n");
    if (strnlen(text, MAX_PART) == MAX_PART || strchr(text, '\n') || text[prefix_size] == '\0')
        return false;
    prefix_size -= prefix_size > 0 && text[prefix_size - 1] == '-';
    snprintf(plan->prefix, sizeof plan->prefix, "%.*s", (int)prefix_size, text);
    plan->large = text + prefix_size;
    plan->stacks_seconds = false;
    int size = (int)strspn(plan->large, "0123456789:.,-");
    return widget->canvas->info.has_cells ? arrange_cells(widget, plan, size, box)
                                          : arrange_dots(widget, plan, size, box);
}

/* A font of the user's choice is drawn as it is. */
static bool has_own_font(const struct widget *widget)
{
    return !widget->canvas->info.has_cells && widget_font(widget);
}

bool big_digits_draw(const struct widget *widget, const char *text)
{
    vfd_canvas *canvas = widget->canvas;
    vfd_rect box = widget->box;
    struct arrangement plan;
    if (has_own_font(widget) || !arrange(widget, text, box, &plan))
        return false;

    struct pen pen = pen_for(canvas, NULL, widget_looks(widget) & (VFD_TEXT_DIM | VFD_TEXT_BLINK));
    int x = box.x + widget_place(widget, ACROSS, box.width, plan.width);
    int y = box.y + widget_place(widget, DOWN, box.height, plan.style.height);
    draw_plain(canvas, &plan, &pen, x, y + plan.style.height, plan.prefix);
    x += plan.prefix_width;
    for (int i = 0; i < plan.large_size; i++) {
        figure_draw(canvas, &plan.style, &pen, x, y, plan.large[i]);
        x += advance_at(&plan, i);
    }
    x += canvas->info.has_cells ? 0 : plan.style.stroke;
    if (plan.stacks_seconds) {
        pen_draw(canvas, &pen, x, y, (uint8_t)plan.tail[1]);
        pen_draw(canvas, &pen, x, y + pen.line_height, (uint8_t)plan.tail[2]);
    } else {
        draw_plain(canvas, &plan, &pen, x, y + plan.style.height, plan.tail);
    }
    return true;
}

int big_digits_width(const struct widget *widget, const char *text, int height)
{
    struct arrangement plan;
    vfd_rect box = {0, 0, widget->canvas->info.width, height};
    return !has_own_font(widget) && arrange(widget, text, box, &plan) ? plan.width : 0;
}

struct extent big_digits_height(const struct widget *widget)
{
    const vfd_canvas_info *info = &widget->canvas->info;
    int line = widget_pen(widget).line_height;
    if (has_own_font(widget) || (info->has_cells && info->user_glyphs == 0))
        return (struct extent){line, line, false};
    return (struct extent){line, info->has_cells ? 2 * line : 3 * line, !info->has_cells};
}
