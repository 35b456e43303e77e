/* Drawing a text with its figures as large as a widget's box allows, and the rest around them. */
#include "fonts/builtin/builtin.h"
#include "render/text/run.h"
#include "render/widgets/parts/parts.h"
#include "util/number.h"

enum {
    BLOCK_SHAPES = 3, /* of which the digits are built on cells, beside the full block */
};

struct arrangement {
    const struct widget *widget;
    struct big_text text;
    bool stacks_seconds; /* one digit above the other, in a single column */
    struct figure_style style;
    struct pen face; /* for figures in builtin-sans, in place of segments; or all zero */
    int width, height;
    int rise; /* of a sign above the digits */
};

/* Sets a plain part in the spare run. Beside high segments it has twice the size. */
static struct pen set_plain(const struct arrangement *plan, const char *text)
{
    const struct widget *widget = plan->widget;
    const vfd_font *own = widget_font(widget);
    vfd_font font = {.scale = plan->style.height >= 3 * BUILTIN_HEIGHT ? 2 : 1,
                     .is_narrow = own && own->is_narrow};
    struct pen pen =
        pen_for(widget->canvas, plan->style.is_in_cells || plan->face.faces ? own : &font,
                widget_looks(widget) & (VFD_TEXT_DIM | VFD_TEXT_BLINK));
    pen.spelling = &widget->style.spelling;
    pen_fit_one_line(&pen, text, plan->height);
    run_set(spare_run(&pen), &pen,
            (struct source){text, text + strlen(text), plan->text.is_rtl, .room = ANY_ROOM});
    return pen;
}

static int large_width(const struct arrangement *plan, const char *figures)
{
    if (!plan->face.faces)
        return figures_width(&plan->style, figures);
    int width = 0;
    for (; *figures; figures++)
        width += pen_advance(&plan->face, (uint8_t)*figures);
    return width;
}

static int sign_gap(const struct arrangement *plan, const struct big_part *part)
{
    return plan->style.stroke + (part->is_apart ? plan->style.height / 8 : 0);
}

/* With its gap. */
static int sign_width(const struct arrangement *plan, const struct big_part *part)
{
    if (!part->sign)
        return 0;
    return sign_gap(plan, part) + (plan->face.faces ? pen_advance(&plan->face, part->sign)
                                                    : figures_sign_width(&plan->style));
}

/* Without its sign, but with the space before the next part, or for the last after the figures. */
static int text_width(const struct arrangement *plan, int part)
{
    const char *text = plan->text.parts[part].text;
    if (*text == '\0')
        return 0;
    int space = plan->style.is_in_cells || part == plan->text.count - 2 ? 0 : plan->style.stroke;
    if (part % 2)
        return large_width(plan, text) + space;
    if (part == plan->text.count - 1 && plan->stacks_seconds)
        return SHAPE_WIDTH;
    struct pen pen = set_plain(plan, text);
    return spare_run(&pen)->width + space;
}

/* Widens `rows`, which count from the top of the capitals, by the ink of a large character. */
static vfd_rect add_ink(const struct pen *pen, vfd_rect rows, uint32_t character)
{
    struct text_glyph glyph = pen_glyph(pen, character);
    vfd_rect ink = pen_ink_rows(pen, &glyph);
    return rect_union(rows, (vfd_rect){0, ink.y - pen->baseline + pen->cap_height, 1, ink.height});
}

static void measure_height(struct arrangement *plan)
{
    vfd_rect rows = {0, 0, 1, plan->style.height};
    /* Round digits overshoot, and a clock must not move when it has none. */
    if (plan->face.faces)
        rows = add_ink(&plan->face, rows, '0');
    for (int i = 0; i < plan->text.count; i++) {
        const struct big_part *part = &plan->text.parts[i];
        if (plan->face.faces && part->sign)
            rows = add_ink(&plan->face, rows, part->sign);
        for (const char *at = part->text; plan->face.faces && i % 2 && *at; at++)
            rows = is_ascii_digit(*at) ? rows : add_ink(&plan->face, rows, (uint8_t)*at);
        if (!plan->face.faces && i % 2)
            rows.height =
                MAX(rows.height, plan->style.height + figures_descent(&plan->style, part->text));
    }
    plan->rise = -rows.y;
    plan->height = rows.height;
}

static bool fits(struct arrangement *plan, vfd_rect box)
{
    measure_height(plan);
    plan->width = 0;
    if (plan->height > box.height)
        return false;
    for (int i = 0; i < plan->text.count; i++) {
        struct big_part *part = &plan->text.parts[i];
        plan->width += part->width = text_width(plan, i) + sign_width(plan, part);
    }
    return plan->width <= box.width;
}

static bool arrange_cells(struct arrangement *plan, vfd_rect box)
{
    const vfd_canvas_info *info = &plan->widget->canvas->info;
    if (info->user_glyphs <= BLOCK_SHAPES)
        return false;
    plan->style = figure_style_for_cells(info);
    if (fits(plan, box))
        return true;
    if (!big_text_shrink_seconds(&plan->text))
        return false;
    if (fits(plan, box))
        return true;
    plan->stacks_seconds = strlen(plan->text.parts[plan->text.count - 1].text) == strlen(":00");
    return fits(plan, box);
}

static bool arrange_segments(struct arrangement *plan, vfd_rect box)
{
    /* A digit is over half as wide as it is high, so anything higher need not be tried. */
    int highest = MIN(box.height, 2 * box.width / plan->text.digits);
    for (int height = MIN(highest, plan->widget->canvas->info.height);
         height >= SMALLEST_FIGURE_HEIGHT; height--) {
        plan->style = figure_style_for_dots(height);
        if (fits(plan, box))
            return true;
    }
    return false;
}

static bool arrange_sans(struct arrangement *plan, vfd_rect box)
{
    const struct widget *widget = plan->widget;
    const vfd_font *own = widget_font(widget);
    /* Its digits are 0.71 of its size high, and half of it wide. */
    int size = MIN(MIN(box.height * 3 / 2, 2 * box.width / plan->text.digits + 1), MAX_FONT_SIZE);
    while (size > own->metrics.size) {
        vfd_font font = font_at_size(own, size);
        plan->face =
            pen_for(widget->canvas, &font, widget_looks(widget) & (VFD_TEXT_DIM | VFD_TEXT_BLINK));
        plan->style = (struct figure_style){.height = plan->face.cap_height, .stroke = 1};
        if (fits(plan, box))
            return true;
        /* Each size costs its glyphs, so this skips those that are sure to be too wide. */
        size = MIN(size - 1, plan->width > 0 ? size * box.width / plan->width + 2 : size);
    }
    return false;
}

/*
 * A font of the user's choice is drawn as it is. The narrow cut alone is no such choice, and nor is
 * builtin-sans, unless the widget itself names a size.
 */
static bool has_own_font(const struct widget *widget)
{
    const vfd_font *font = widget_font(widget);
    if (widget->canvas->info.has_cells || !font)
        return false;
    if (widget->style.font_size == 0 && !widget->style.fitting.is_on && font->is_sans)
        return false;
    return !(font->is_narrow && font->scale == 1);
}

static bool arrange(struct arrangement *plan, const struct widget *widget, const char *text,
                    vfd_rect box)
{
    *plan = (struct arrangement){widget};
    if (has_own_font(widget) || !big_text_split(&plan->text, widget->canvas, text))
        return false;
    if (widget->canvas->info.has_cells)
        return arrange_cells(plan, box);
    big_text_take_signs(&plan->text);
    if (widget_pen(widget).is_sans)
        return arrange_sans(plan, box);
    /* A plain sign is narrower, and may still leave room for the figures. */
    return arrange_segments(plan, box) ||
           (big_text_split(&plan->text, widget->canvas, text) && arrange_segments(plan, box));
}

/* On the baseline of the figures, unless that would take its descenders out of the box. */
static void draw_plain(const struct arrangement *plan, const char *text, int x, int top)
{
    const struct widget *widget = plan->widget;
    struct pen pen = set_plain(plan, text);
    int bottom = widget->content.y + widget->content.height;
    int y = top + plan->style.height - (plan->style.is_in_cells ? pen.line_height : pen.baseline);
    y = MIN(y, bottom - pen.line_height + pen.gap);
    pen_mind_bottom(&pen, y, bottom);
    run_tell_losses(spare_run(&pen), &pen, text);
    run_order(spare_run(&pen));
    run_draw(widget->canvas, &pen, spare_run(&pen), x, y);
}

static int draw_in_face(const struct arrangement *plan, int x, int top, uint32_t character)
{
    const struct pen *pen = &plan->face;
    return pen_draw(plan->widget->canvas, pen, x, top + pen->cap_height - pen->baseline, character);
}

static void draw_large(const struct arrangement *plan, const struct pen *pen, const char *figures,
                       int x, int top)
{
    if (!plan->face.faces)
        figures_draw(plan->widget->canvas, &plan->style, pen, x, top, figures);
    for (; plan->face.faces && *figures; figures++)
        x += draw_in_face(plan, x, top, (uint8_t)*figures);
}

/* The sign stands on the side of the figures, and the words on the other. */
static void draw_beside(const struct arrangement *plan, const struct big_part *part, uint8_t ink,
                        bool follows_figures, int x, int top)
{
    int room = sign_width(plan, part);
    int space = follows_figures && !plan->style.is_in_cells ? plan->style.stroke : 0;
    int sign_x = follows_figures ? x + sign_gap(plan, part) : x + part->width - room;
    if (part->sign && plan->face.faces)
        draw_in_face(plan, sign_x, top, part->sign);
    else if (part->sign)
        figures_draw_sign(plan->widget->canvas, &plan->style, ink, sign_x, top, part->sign);
    if (*part->text)
        draw_plain(plan, part->text, follows_figures ? x + room + space : x, top);
}

bool big_digits_draw(const struct widget *widget, const char *text)
{
    vfd_canvas *canvas = widget->canvas;
    vfd_rect box = widget->content;
    struct arrangement plan;
    if (!arrange(&plan, widget, text, box))
        return false;

    struct pen pen = pen_for(canvas, NULL, widget_looks(widget) & (VFD_TEXT_DIM | VFD_TEXT_BLINK));
    bool keeps_right = plan.text.is_rtl && widget->style.align == ALIGN_AUTO;
    int x = box.x + (keeps_right ? box.width - plan.width
                                 : widget_place(widget, ACROSS, box.width, plan.width));
    int y = box.y + widget_place(widget, DOWN, box.height, plan.height) + plan.rise;
    int last = plan.text.count - 1;
    for (int place = 0; place <= last; place++) {
        bool is_outer = place == 0 || place == last;
        const struct big_part *part =
            &plan.text.parts[plan.text.is_rtl && is_outer ? last - place : place];
        if (place % 2) {
            draw_large(&plan, &pen, part->text, x, y);
        } else if (place == last && plan.stacks_seconds) {
            pen_draw(canvas, &pen, x, y, (uint8_t)part->text[1]);
            pen_draw(canvas, &pen, x, y + pen.line_height, (uint8_t)part->text[2]);
        } else {
            draw_beside(&plan, part, pen.ink, place == last, x, y);
        }
        x += part->width;
    }
    return true;
}

int big_digits_width(const struct widget *widget, const char *text, int height)
{
    struct arrangement plan;
    vfd_rect box = {0, 0, widget->canvas->info.width, height};
    return arrange(&plan, widget, text, box) ? plan.width : 0;
}

struct extent big_digits_measure_time(const struct widget *widget, const char *text, int height)
{
    int width = widget_text_width(widget, text);
    int big_width = height > 0 ? big_digits_width(widget, text, height) : 0;
    struct extent extent = {width, MAX(width, big_width),          false, width,
                            true,  .rim_at = widget_rim_at(widget)};
    widget_clear_figures(widget, &extent, text_find_amounts(text, widget_pen(widget)),
                         big_width > 0 ? height : 0);
    return extent;
}

struct extent big_digits_height(const struct widget *widget, const char *text)
{
    const vfd_canvas_info *info = &widget->canvas->info;
    int line = widget_pen(widget).line_height;
    if (has_own_font(widget) || (info->has_cells && info->user_glyphs == 0))
        return (struct extent){line, widget_line_height(widget, text), false};
    return (struct extent){line, info->has_cells ? 2 * line : 3 * line, !info->has_cells};
}

bool big_digits_fit(const struct widget *widget, const char *text)
{
    struct arrangement plan;
    return arrange(&plan, widget, text, widget->content);
}

int big_digits_user_glyphs(const struct widget *widget, const char *text)
{
    return big_digits_fit(widget, text) ? BLOCK_SHAPES + !canvas_rom_has(widget->canvas, U'█') : 0;
}
