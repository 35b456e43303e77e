/*
 * A number as large as a widget's box allows. The longest amount of the text is large, all in one
 * size, and the rest stands around it in plain text.
 */
#include "fonts/builtin/builtin.h"
#include "render/text/run.h"
#include "render/widgets/parts/parts.h"
#include "util/number.h"

enum {
    MAX_TEXT = 64,
    SMALLEST_DOT_HEIGHT = 13,
    BLOCK_SHAPES = 3, /* of which the digits are built on cells, beside the full block */
};

/* In reading order, as in: Change - € 4.20 due */
enum part_name {
    BEFORE,
    SIGN,
    CURRENCY,
    FIGURES,
    AFTER,
    PARTS,
};

struct part {
    char text[MAX_TEXT];
    int width;
};

struct arrangement {
    const struct widget *widget;
    struct part parts[PARTS];
    bool is_rtl;
    bool stacks_seconds; /* one digit above the other, in a single column */
    struct figure_style style;
    int width, height;
};

static bool is_large(enum part_name name)
{
    return name == SIGN || name == FIGURES;
}

/* The start of the longest amount, or -1. */
static int find_amount(const struct run *run)
{
    int best = -1;
    int longest = 0;
    for (int i = 0; i < run->count; i++) {
        int length = run->glyphs[i].role == ROLE_AMOUNT ? amount_end(run, i) - i : 0;
        if (length > longest) {
            best = i;
            longest = length;
        }
        i += MAX(length - 1, 0);
    }
    return best;
}

static void copy_text(struct part *part, const struct run *run, int start, int end)
{
    const char *from = start < run->count ? run->text + run->glyphs[start].offset : run->end;
    const char *to = end < run->count ? run->text + run->glyphs[end].offset : run->end;
    memcpy(part->text, from, to - from);
}

/* Takes as many large figures as there are from `at`, and returns where they end. */
static int copy_figures(struct part *part, const struct run *run, int at, int end)
{
    for (char *figure = part->text; at < end; at++) {
        uint32_t character = plain_figure(run->glyphs[at].character);
        if (!is_figure(character) || run->glyphs[at].role != ROLE_AMOUNT)
            break;
        *figure++ = (char)character;
    }
    return at;
}

/* False unless there is an amount, all of whose digits can be large. */
static bool split(struct arrangement *plan, const struct widget *widget, const char *text)
{
    size_t size = strnlen(text, MAX_TEXT);
    if (size == MAX_TEXT)
        return false;
    struct pen pen = pen_for(widget->canvas, NULL, 0);
    struct run *run = spare_run(&pen);
    run_read(run, &pen, (struct source){text, text + size, .needs_rest = true});
    run_mark_amounts(run);
    int start = find_amount(run);
    if (start < 0 || run->end != text + size)
        return false;

    *plan = (struct arrangement){widget, .is_rtl = paragraph_is_rtl(text, text + size, false)};
    int end = amount_end(run, start);
    while (start < end && !is_figure(plain_figure(run->glyphs[start].character)))
        start++;
    copy_text(&plan->parts[BEFORE], run, 0, start);
    int at = start;
    while (at < end && run->glyphs[at].role == ROLE_AMOUNT)
        at++;
    if (at < end) {
        copy_figures(&plan->parts[SIGN], run, start, at);
        for (start = at; run->glyphs[start].role == ROLE_UNIT;)
            start++;
        copy_text(&plan->parts[CURRENCY], run, at, start);
    }
    at = copy_figures(&plan->parts[FIGURES], run, start, end);
    copy_text(&plan->parts[AFTER], run, at, run->count);
    /* All that may be left is a word, as in 12k or 9:30 PM. */
    for (; at < end; at++) {
        if (is_numeral(run, at))
            return false;
    }
    return strpbrk(plan->parts[FIGURES].text, "0123456789") != NULL;
}

/* Sets a plain part in the spare run. Beside high figures it has twice the size. */
static struct pen set_plain(const struct arrangement *plan, const char *text)
{
    const struct widget *widget = plan->widget;
    const vfd_font *own = widget->style.font;
    vfd_font font = {.scale = plan->style.height >= 3 * BUILTIN_HEIGHT ? 2 : 1,
                     .is_narrow = own && own->is_narrow};
    struct pen pen = pen_for(widget->canvas, plan->style.is_in_cells ? own : &font,
                             widget_looks(widget) & (VFD_TEXT_DIM | VFD_TEXT_BLINK));
    pen.spelling = &widget->style.spelling;
    pen_fit_one_line(&pen, text, plan->height);
    run_set(spare_run(&pen), &pen,
            (struct source){text, text + strlen(text), plan->is_rtl, .room = ANY_ROOM});
    return pen;
}

static int part_width(const struct arrangement *plan, enum part_name name)
{
    const char *text = plan->parts[name].text;
    if (*text == '\0')
        return 0;
    int space = plan->style.is_in_cells || name == FIGURES ? 0 : plan->style.stroke;
    if (is_large(name))
        return figures_width(&plan->style, text) + space;
    if (name == AFTER && plan->stacks_seconds)
        return SHAPE_WIDTH;
    struct pen pen = set_plain(plan, text);
    return spare_run(&pen)->width + space;
}

static bool fits(struct arrangement *plan, vfd_rect box)
{
    plan->height = plan->style.height + figures_descent(&plan->style, plan->parts[FIGURES].text);
    if (plan->height > box.height)
        return false;
    plan->width = 0;
    for (int name = 0; name < PARTS; name++) {
        plan->parts[name].width = part_width(plan, name);
        plan->width += plan->parts[name].width;
    }
    return plan->width <= box.width;
}

/* Seconds may go small, to leave room for large hours and minutes. */
static bool shrink_seconds(struct arrangement *plan)
{
    char *first = strchr(plan->parts[FIGURES].text, ':');
    char *second = first ? strchr(first + 1, ':') : NULL;
    if (!second || plan->is_rtl)
        return false;
    char *after = plan->parts[AFTER].text;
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
    plan->stacks_seconds = strlen(plan->parts[AFTER].text) == strlen(":00");
    return fits(plan, box);
}

static bool arrange_dots(struct arrangement *plan, vfd_rect box)
{
    /* A digit is over half as wide as it is high, so anything higher need not be tried. */
    int digits = 0;
    for (const char *figure = plan->parts[FIGURES].text; *figure; figure++)
        digits += is_ascii_digit(*figure);
    int highest = MIN(box.height, 2 * box.width / MAX(digits, 1));
    for (int height = MIN(highest, plan->widget->canvas->info.height);
         height >= SMALLEST_DOT_HEIGHT; height--) {
        plan->style = figure_style_for_dots(height);
        if (fits(plan, box))
            return true;
    }
    return false;
}

/* A font of the user's choice is drawn as it is. The narrow cut alone is no such choice. */
static bool has_own_font(const struct widget *widget)
{
    const vfd_font *font = widget->style.font;
    return !widget->canvas->info.has_cells && font && !(font->is_narrow && font->scale == 1);
}

static bool arrange(struct arrangement *plan, const struct widget *widget, const char *text,
                    vfd_rect box)
{
    if (has_own_font(widget) || !split(plan, widget, text))
        return false;
    return widget->canvas->info.has_cells ? arrange_cells(plan, box) : arrange_dots(plan, box);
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
    int y = box.y + widget_place(widget, DOWN, box.height, plan.height);
    for (int place = 0; place < PARTS; place++) {
        bool is_outer = place == BEFORE || place == AFTER;
        int name = plan.is_rtl && is_outer ? BEFORE + AFTER - place : place;
        const struct part *part = &plan.parts[name];
        if (is_large(name)) {
            figures_draw(canvas, &plan.style, &pen, x, y, part->text);
        } else if (name == AFTER && plan.stacks_seconds) {
            pen_draw(canvas, &pen, x, y, (uint8_t)part->text[1]);
            pen_draw(canvas, &pen, x, y + pen.line_height, (uint8_t)part->text[2]);
        } else if (*part->text) {
            bool follows_figures = place == AFTER && !plan.style.is_in_cells;
            draw_plain(&plan, part->text, x + (follows_figures ? plan.style.stroke : 0), y);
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
