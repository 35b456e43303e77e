/*
 * A number as large as a widget's box allows. The longest amount of the text is large, all in one
 * size with its currency sign, and the rest stands around it in plain text.
 */
#include "fonts/builtin/builtin.h"
#include "render/text/run.h"
#include "render/widgets/parts/parts.h"
#include "util/number.h"

enum {
    MAX_TEXT = 64,
    MAX_PARTS_OF_TEXT = 13,
    FIRST_YEAR = 1900,
    LAST_YEAR = 2699, /* Thailand counts 543 years more */
    BLOCK_SHAPES = 3, /* of which the digits are built on cells, beside the full block */
};

struct part {
    char text[MAX_TEXT];
    uint32_t sign; /* of a currency, taken from the end of a plain part that meets the figures */
    bool is_apart; /* a space stood between the sign and the figures */
    int width;     /* with the sign */
};

struct arrangement {
    const struct widget *widget;
    /* Plain and large in turn, from a plain one to a plain one: "Change ", "-", "€", "4.20", "" */
    struct part parts[MAX_PARTS_OF_TEXT];
    int count, digits;
    bool is_rtl;
    bool stacks_seconds; /* one digit above the other, in a single column */
    struct figure_style style;
    struct pen face; /* for figures in builtin-sans, in place of segments; or all zero */
    int width, height;
    int rise; /* of a sign above the digits */
};

struct figures {
    int start, end;
};

static uint32_t figure_at(const struct run *run, int at)
{
    return at >= 0 && at < run->count ? plain_figure(run->glyphs[at].character) : 0;
}

/* The longest number that starts at `from` or later. */
static struct figures longest_figures(const struct run *run, int from)
{
    struct figures best = {0};
    for (int at = from; at < run->count; at++) {
        if (is_numeral(run, at) && figures_end(run, at) - at > best.end - best.start)
            best = (struct figures){at, figures_end(run, at)};
    }
    return best;
}

/* The longest number after the last =, with the other numbers of its date or its time. */
static struct figures choose_figures(const struct run *run)
{
    int from = 0;
    for (int at = 0; at < run->count; at++) {
        if (figure_at(run, at) == '=' && longest_figures(run, at).end > 0)
            from = at;
    }
    struct figures best = longest_figures(run, from);
    int value = 0;
    for (int at = best.start; at < best.end; at++) {
        if (!is_ascii_digit(figure_at(run, at))) /* a price or a time is complete */
            return best;
        value = MIN(10 * value + (int)figure_at(run, at) - '0', LAST_YEAR + 1);
    }
    bool is_year = value >= FIRST_YEAR && value <= LAST_YEAR;
    for (int at = from; at < run->count; at++) {
        bool is_joined = amount_end(run, MIN(at, best.start)) > MAX(at, best.start);
        if (is_numeral(run, at) && (is_year || is_joined))
            best = (struct figures){MIN(best.start, at), MAX(best.end, at + 1)};
    }
    return best;
}

/* Besides the figures, that is their sign, unless it is a dash after a word as in "Tea - 4.20". */
static bool is_large(const struct run *run, struct figures figures, int at)
{
    uint32_t figure = figure_at(run, at);
    if (!is_figure(figure))
        return false;
    if (at >= figures.start && at < figures.end)
        return is_ascii_digit(figure) || !is_letter(figure_at(run, at - 1));
    if (run->glyphs[at].role != ROLE_AMOUNT || !is_among(figure, U"+-.,"))
        return false;
    if (at >= figures.end)
        return at == figures.end ||
               (at == figures.end + 1 && figure == '-' && is_large(run, figures, at - 1));
    int before = at - 1 - (figure_at(run, at - 1) == ' ' && figure_at(run, at + 1) == ' ');
    bool follows_word = is_letter(figure_at(run, before)) || is_numeral(run, before);
    int next = at;
    while (next < figures.start && run->glyphs[next].role == ROLE_AMOUNT && !is_numeral(run, next))
        next++;
    return next == figures.start && (!follows_word || run->glyphs[at].character == U'−');
}

/* False unless there is a number, all of whose digits can be large. */
static bool split(struct arrangement *plan, const struct widget *widget, const char *text)
{
    size_t size = strnlen(text, MAX_TEXT);
    if (size == MAX_TEXT)
        return false;
    struct pen pen = pen_for(widget->canvas, NULL, 0);
    struct run *run = spare_run(&pen);
    run_read(run, &pen, (struct source){text, text + size, .needs_rest = true});
    run_mark_amounts(run);
    struct figures figures = choose_figures(run);
    *plan = (struct arrangement){widget, .is_rtl = paragraph_is_rtl(text, text + size, false)};
    int part = 0;
    for (int at = 0; at < run->count; at++) {
        bool is_inside = at >= figures.start && at < figures.end;
        if (is_inside && text_is_hint(figure_at(run, at)))
            continue;
        part += is_large(run, figures, at) != part % 2;
        if (part == MAX_PARTS_OF_TEXT || (is_inside && part % 2 == 0 && is_numeral(run, at)))
            return false;
        const char *from = text + run->glyphs[at].offset;
        const char *to = at + 1 < run->count ? text + run->glyphs[at + 1].offset : run->end;
        if (is_inside && paragraph_is_rtl(from, to, false)) /* the parts would be out of order */
            return false;
        if (part % 2)
            *strchr(plan->parts[part].text, '\0') = (char)figure_at(run, at);
        else
            strncat(plan->parts[part].text, from, to - from);
        plan->digits += part % 2 && is_numeral(run, at);
    }
    plan->count = part + 1 + part % 2;
    return plan->digits > 0 && run->end == text + size;
}

/* A sign that belongs to letters, as in US$, stays with them. */
static void take_signs(struct arrangement *plan)
{
    for (struct part *part = plan->parts; part < plan->parts + plan->count; part += 2) {
        bool is_last = part == &plan->parts[plan->count - 1];
        const char *end = part->text + strlen(part->text);
        uint32_t before = 0;
        for (const char *at = part->text; at < end && !part->sign;) {
            char *start = part->text + (at - part->text);
            uint32_t character = text_next_grapheme(&at, end).character;
            uint32_t narrow[MAX_SPELLING];
            character = text_narrow(character, narrow) == 1 ? narrow[0] : character;
            bool meets_figures =
                is_last ? start - part->text <= (*part->text == ' ') : end - at <= (end[-1] == ' ');
            if (meets_figures && is_currency_sign(character) && builtin_has(character) &&
                !is_letter(before)) {
                part->sign = character;
                part->is_apart = is_last ? start > part->text : at < end;
                memmove(is_last ? part->text : start, is_last ? at : end,
                        is_last ? end - at + 1 : 1);
            }
            before = character;
        }
    }
}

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
            (struct source){text, text + strlen(text), plan->is_rtl, .room = ANY_ROOM});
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

static int sign_gap(const struct arrangement *plan, const struct part *part)
{
    return plan->style.stroke + (part->is_apart ? plan->style.height / 8 : 0);
}

/* With its gap. */
static int sign_width(const struct arrangement *plan, const struct part *part)
{
    if (!part->sign)
        return 0;
    return sign_gap(plan, part) + (plan->face.faces ? pen_advance(&plan->face, part->sign)
                                                    : figures_sign_width(&plan->style));
}

/* Without its sign, but with the space before the next part, or for the last after the figures. */
static int text_width(const struct arrangement *plan, int part)
{
    const char *text = plan->parts[part].text;
    if (*text == '\0')
        return 0;
    int space = plan->style.is_in_cells || part == plan->count - 2 ? 0 : plan->style.stroke;
    if (part % 2)
        return large_width(plan, text) + space;
    if (part == plan->count - 1 && plan->stacks_seconds)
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
    for (int i = 0; i < plan->count; i++) {
        const struct part *part = &plan->parts[i];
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
    for (int i = 0; i < plan->count; i++) {
        struct part *part = &plan->parts[i];
        plan->width += part->width = text_width(plan, i) + sign_width(plan, part);
    }
    return plan->width <= box.width;
}

/* Seconds may go small, to leave room for large hours and minutes. */
static bool shrink_seconds(struct arrangement *plan)
{
    char *first = strchr(plan->parts[plan->count - 2].text, ':');
    char *second = first ? strchr(first + 1, ':') : NULL;
    if (!second || plan->is_rtl)
        return false;
    char *after = plan->parts[plan->count - 1].text;
    memmove(after + strlen(second), after, strlen(after) + 1);
    for (; *second; *second++ = '\0')
        *after++ = *second;
    return true;
}

static bool arrange_cells(struct arrangement *plan, vfd_rect box)
{
    const vfd_canvas_info *info = &plan->widget->canvas->info;
    if (info->user_glyphs <= BLOCK_SHAPES)
        return false;
    plan->style = figure_style_for_cells(info);
    if (fits(plan, box))
        return true;
    if (!shrink_seconds(plan))
        return false;
    if (fits(plan, box))
        return true;
    plan->stacks_seconds = strlen(plan->parts[plan->count - 1].text) == strlen(":00");
    return fits(plan, box);
}

static bool arrange_segments(struct arrangement *plan, vfd_rect box)
{
    /* A digit is over half as wide as it is high, so anything higher need not be tried. */
    int highest = MIN(box.height, 2 * box.width / plan->digits);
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
    int size = MIN(MIN(box.height * 3 / 2, 2 * box.width / plan->digits + 1), MAX_FONT_SIZE);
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
    if (has_own_font(widget) || !split(plan, widget, text))
        return false;
    if (widget->canvas->info.has_cells)
        return arrange_cells(plan, box);
    take_signs(plan);
    if (widget_pen(widget).is_sans)
        return arrange_sans(plan, box);
    /* A plain sign is narrower, and may still leave room for the figures. */
    return arrange_segments(plan, box) ||
           (split(plan, widget, text) && arrange_segments(plan, box));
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
static void draw_beside(const struct arrangement *plan, const struct part *part, uint8_t ink,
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
    bool keeps_right = plan.is_rtl && widget->style.align == ALIGN_AUTO;
    int x = box.x + (keeps_right ? box.width - plan.width
                                 : widget_place(widget, ACROSS, box.width, plan.width));
    int y = box.y + widget_place(widget, DOWN, box.height, plan.height) + plan.rise;
    int last = plan.count - 1;
    for (int place = 0; place <= last; place++) {
        bool is_outer = place == 0 || place == last;
        const struct part *part = &plan.parts[plan.is_rtl && is_outer ? last - place : place];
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
    struct extent extent = {width, MAX(width, big_width), false, width, true};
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
