/* What widgets call to load, measure and draw their content. */
#include "render/widgets/widget.h"

#include "render/text/run.h"

#include "fonts/builtin/builtin.h"
#include "util/writing.h"

enum {
    PADDING_IN_BORDER = 2
};

struct replacement {
    struct replacement *next;
    void *field, *old, *fresh;
    void (*release)(void *);
};

bool widget_replace(struct widget *draft, void *field, void *fresh, void (*release)(void *),
                    vfd_error *error)
{
    struct replacement *entry = draft->change.replacements;
    while (entry && entry->field != field)
        entry = entry->next;
    if (entry) {
        release(entry->fresh);
    } else if ((entry = malloc(sizeof *entry)) != NULL) {
        *entry = (struct replacement){draft->change.replacements, field, .release = release};
        memcpy(&entry->old, field, sizeof entry->old);
        draft->change.replacements = entry;
    } else {
        release(fresh);
        return fail_memory(error);
    }
    entry->fresh = fresh;
    memcpy(field, &fresh, sizeof fresh);
    return true;
}

void widget_end_change(struct widget *draft, bool is_installed)
{
    for (struct replacement *entry = draft->change.replacements, *next; entry; entry = next) {
        next = entry->next;
        entry->release(is_installed ? entry->old : entry->fresh);
        free(entry);
    }
    draft->change = (struct change){0};
}

int widget_inset(const struct widget *widget)
{
    if (widget->canvas->info.has_cells)
        return 0;
    bool has_border = widget_border(widget) != BORDER_NONE;
    int usual = has_border ? PADDING_IN_BORDER : 0;
    return widget->type->margin + has_border +
           (widget->style.padding == AUTO ? usual : widget->style.padding);
}

vfd_rect widget_room(const struct widget *widget)
{
    return rect_is_empty(widget->content) ? vfd_canvas_get_bounds(widget->canvas) : widget->content;
}

unsigned widget_looks(const struct widget *widget)
{
    return (widget->style.is_bold ? VFD_TEXT_BOLD : 0) | (widget->style.is_dim ? VFD_TEXT_DIM : 0) |
           (widget->style.is_underlined ? VFD_TEXT_UNDERLINE : 0) |
           (widget->style.is_reversed ? VFD_TEXT_REVERSE : 0) |
           (widget->style.blinks ? VFD_TEXT_BLINK : 0) | widget->warning.looks;
}

static int align_across(const struct style *style)
{
    if (style->align == ALIGN_AUTO)
        return style->language.is_rtl ? ALIGN_END : ALIGN_AUTO;
    return style->is_mirrored ? ALIGN_END - style->align : style->align;
}

unsigned widget_style(const struct widget *widget)
{
    static const unsigned across[] = {VFD_TEXT_LEFT, VFD_TEXT_CENTER, VFD_TEXT_RIGHT, 0};
    static const unsigned down[] = {0, VFD_TEXT_MIDDLE, VFD_TEXT_BOTTOM};
    return widget_looks(widget) | across[align_across(&widget->style)] | down[widget->style.valign];
}

struct pen widget_pen_with(const struct widget *widget, unsigned looks)
{
    struct pen pen = pen_for(widget->canvas, widget_font(widget), widget_looks(widget) | looks);
    pen.spelling = &widget->style.spelling;
    pen.language = *widget->style.language.name ? widget->style.language.name : NULL;
    pen.line_gap = pen.kind == PEN_CELLS ? 0 : widget->style.line_gap;
    return pen;
}

struct extent widget_measure_pane(struct widget *widget, enum axis axis, int other)
{
    (void)other;
    int cell = cell_size(widget->canvas, axis);
    return (struct extent){cell, (axis == ACROSS ? 8 : 2) * cell, true};
}

bool widget_is_solid(const struct widget *widget)
{
    (void)widget;
    return true;
}

int widget_rim_at(const struct widget *widget)
{
    return widget_is_reversed(widget) ? widget_pen(widget).line_height : 0;
}

int widget_text_width(const struct widget *widget, const char *text)
{
    vfd_rect endless = {0, 0, INT_MAX / 2, INT_MAX / 2};
    return *text || widget_is_reversed(widget)
               ? text_measure(endless, text, widget_pen(widget), VFD_TEXT_LEFT).width
               : 0;
}

int widget_line_height(const struct widget *widget, const char *text)
{
    struct pen pen = widget_pen(widget);
    pen_fit_one_line(&pen, text, INT_MAX);
    return pen.line_height;
}

void widget_clear_figures(const struct widget *widget, struct extent *extent,
                          struct amounts amounts, int big_height)
{
    struct pen pen = widget_pen(widget);
    int gap = 2 * pen_advance(&pen, pen.kind == PEN_FACE ? '0' : ' ');
    if (big_height > pen.line_height)
        gap = pen.kind == PEN_CELLS ? 2 * gap : MAX(gap, MIN(big_height, extent->natural) / 2);
    extent->clear_left = amounts.at_left ? gap : 0;
    extent->clear_right = amounts.at_right ? gap : 0;
}

void widget_draw_text(const struct widget *widget, vfd_rect box, const char *text, unsigned style)
{
    text_draw_shortened(widget->canvas, box, text, widget_pen_with(widget, style), style);
}

void widget_draw_whole(const struct widget *widget, vfd_rect box, const char *text, unsigned style)
{
    char word[WRITTEN_SIZE];
    snprintf(word, sizeof word, "%s", text);
    if (widget_text_width(widget, word) - widget_pen(widget).gap > box.width)
        close_up(word);
    widget_draw_text(widget, box, word, style);
}

int widget_place(const struct widget *widget, enum axis axis, int room, int size)
{
    int align = axis == ACROSS ? align_across(&widget->style) : widget->style.valign;
    int offset = align == ALIGN_AUTO ? 0 : MAX(room - size, 0) * align / 2;
    return widget->canvas->info.has_cells ? offset - offset % cell_size(widget->canvas, axis)
                                          : offset;
}

bool widget_runs_rtl(const struct widget *widget, const char *text)
{
    return widget->style.language.is_rtl || paragraph_is_rtl(text, text + strlen(text), false);
}

char widget_decimal_mark(const struct widget *widget)
{
    while (widget->parent)
        widget = widget->parent;
    return ((const struct container *)widget)->decimal_mark == MARK_COMMA ? ',' : '.';
}

void format_number(double number, char buffer[FORMATTED_SIZE])
{
    snprintf(buffer, FORMATTED_SIZE, "%.15g", isnan(number) ? NAN : number);
    char *comma = strchr(buffer, ','); /* in the locale of a program that has set one */
    if (comma)
        *comma = '.';
}
