/* Rows of one height in a box: where they lie, which is selected, and that there are more. */
#include "render/widgets/parts/parts.h"

enum {
    OUTLINE_MARGIN = 3, /* the line, and two dark dots */
    MARKER_GAP = 2,
    THUMB_WIDTH = 3,
    THUMB_GAP = 2,
    SHORTEST_THUMB = 4,
    COLUMNS_FOR_A_GAP = 12, /* a narrower box cannot spare a cell before its scroll marks */
};

const char *const highlight_names[] = {"bar", "outline", "marker", NULL};

/* ---- Measuring ---- */

/* The built-in font fills its lines, so an outline needs a dark row above and below them. */
static int outline_clearance(const struct widget *widget)
{
    struct pen pen = widget_pen(widget);
    return pen.baseline == pen.cap_height;
}

/* On dots a row starts with the top of its bar or outline. */
static int pitch_of(const struct widget *widget, int highlight, int line_height)
{
    if (widget->canvas->info.has_cells)
        return line_height;
    return line_height + widget_pen(widget).line_gap + 1 +
           (highlight == HIGHLIGHT_OUTLINE ? 2 * outline_clearance(widget) : 0);
}

int row_view_height(const struct widget *widget, struct row_looks looks, int line_height, int count)
{
    /* An outline ends on the top of the next row, so the last one can use a dot more. */
    bool has_outline = looks.highlight == HIGHLIGHT_OUTLINE && !widget->canvas->info.has_cells;
    return count * pitch_of(widget, looks.highlight, line_height) + has_outline;
}

/* The marker is a triangle, about as high as a capital. */
static int marker_width(const struct widget *widget)
{
    return (widget_pen(widget).cap_height + 1) / 2;
}

static int scroll_room(const struct row_view *view)
{
    if (!view->widget->canvas->info.has_cells)
        return THUMB_GAP + THUMB_WIDTH;
    /* Without user glyphs the mark may be a v, which must not touch a number. */
    bool has_gap = view->box.width >= COLUMNS_FOR_A_GAP * SHAPE_WIDTH ||
                   view->widget->canvas->info.user_glyphs == 0;
    return (has_gap ? 2 : 1) * SHAPE_WIDTH;
}

/* Takes dots from the side that the rows start at, and from the other. */
static vfd_rect narrowed(const struct row_view *view, vfd_rect box, int start, int end)
{
    return (vfd_rect){box.x + (view->is_rtl ? end : start), box.y, box.width - start - end,
                      box.height};
}

void row_view_arrange(struct row_view *view)
{
    const struct widget *widget = view->widget;
    struct row_looks *looks = &view->looks;
    bool has_cells = widget->canvas->info.has_cells;
    if (has_cells || (looks->highlight == HIGHLIGHT_OUTLINE &&
                      pitch_of(widget, HIGHLIGHT_OUTLINE, view->line_height) > view->box.height))
        looks->highlight = HIGHLIGHT_MARKER;
    view->pitch = pitch_of(widget, looks->highlight, view->line_height);
    view->in_view = MAX(view->box.height / view->pitch, 1);

    looks->has_scrollbar &= view->count > view->in_view;
    view->rows = narrowed(view, view->box, 0, looks->has_scrollbar ? scroll_room(view) : 0);
    int margin = looks->highlight == HIGHLIGHT_OUTLINE ? OUTLINE_MARGIN : 1;
    if (!view->has_highlight)
        view->text = view->rows;
    else if (looks->highlight != HIGHLIGHT_MARKER)
        view->text = narrowed(view, view->rows, margin, margin);
    else
        view->text = narrowed(view, view->rows,
                              has_cells ? SHAPE_WIDTH : marker_width(widget) + MARKER_GAP, 0);
}

vfd_rect row_view_line(const struct row_view *view, int place)
{
    int above = (view->pitch - view->line_height + 1) / 2;
    return (vfd_rect){view->text.x, view->text.y + place * view->pitch + above, view->text.width,
                      MIN(view->line_height, view->text.height - above)};
}

int row_view_top_for(const struct row_view *view, int top, int selected)
{
    int last_top = MAX(view->count - view->in_view, 0);
    return CLAMP(MIN(top, last_top), selected + 1 - view->in_view, selected);
}

/* ---- The selected row ---- */

/* Its corners are left out, which rounds them. */
static void draw_outline(vfd_canvas *canvas, vfd_rect box, uint8_t ink)
{
    canvas_fill(canvas, (vfd_rect){box.x + 1, box.y, box.width - 2, 1}, ink);
    canvas_fill(canvas, (vfd_rect){box.x + 1, box.y + box.height - 1, box.width - 2, 1}, ink);
    canvas_fill(canvas, (vfd_rect){box.x, box.y + 1, 1, box.height - 2}, ink);
    canvas_fill(canvas, (vfd_rect){box.x + box.width - 1, box.y + 1, 1, box.height - 2}, ink);
}

static void draw_marker(const struct row_view *view, const struct pen *pen, vfd_rect line)
{
    vfd_canvas *canvas = view->widget->canvas;
    int left = view->rows.x;
    int right = left + view->rows.width;
    if (canvas->info.has_cells) {
        pen_draw(canvas, pen, view->is_rtl ? right - SHAPE_WIDTH : left, line.y,
                 view->is_rtl ? '<' : '>');
        return;
    }
    int width = marker_width(view->widget);
    int foot = line.y + (view->line_height - pen->line_height) / 2 + pen->baseline;
    for (int i = 0; i < width; i++) {
        int height = 2 * (width - i) - 1;
        int x = view->is_rtl ? right - 1 - i : left + i;
        canvas_fill(canvas, (vfd_rect){x, foot - i - height, 1, height}, pen->ink);
    }
}

void row_view_highlight(const struct row_view *view, int place)
{
    vfd_canvas *canvas = view->widget->canvas;
    struct pen pen = widget_pen(view->widget);
    vfd_rect row = {view->rows.x, view->rows.y + place * view->pitch, view->rows.width,
                    view->pitch};
    if (view->looks.highlight == HIGHLIGHT_BAR)
        canvas_invert(canvas, row);
    else if (view->looks.highlight == HIGHLIGHT_OUTLINE)
        draw_outline(
            canvas, rect_intersect((vfd_rect){row.x, row.y, row.width, row.height + 1}, view->rows),
            pen.ink);
    else
        draw_marker(view, &pen, row_view_line(view, place));
}

/* ---- That there are more rows ---- */

void row_view_count_glyphs(const struct row_view *view, struct census *census)
{
    if (view->looks.has_scrollbar)
        census_add(census, widget_pen(view->widget), "▲▼");
}

/* A single row shows the second mark alone. An arrow both ways would read as a cent sign. */
static void draw_scroll_marks(const struct row_view *view, const struct pen *pen, int top)
{
    vfd_canvas *canvas = view->widget->canvas;
    int x = view->is_rtl ? view->box.x : view->box.x + view->box.width - SHAPE_WIDTH;
    bool has_more_below = top + view->in_view < view->count;
    if (top > 0)
        pen_draw(canvas, pen, x, view->box.y, U'▲');
    if (has_more_below)
        pen_draw(canvas, pen, x, view->box.y + (view->in_view - 1) * view->pitch, U'▼');
}

/* The thumb touches an end of its dotted track only when the row at that end shows. */
static void draw_scroll_bar(const struct row_view *view, const struct pen *pen, int top)
{
    vfd_canvas *canvas = view->widget->canvas;
    vfd_rect box = view->box;
    int x = view->is_rtl ? box.x : box.x + box.width - THUMB_WIDTH;
    for (int y = 0; y < box.height; y += 2)
        canvas_fill(canvas, (vfd_rect){x + THUMB_WIDTH / 2, box.y + y, 1, 1}, pen->ink);

    int length = MAX(box.height * view->in_view / view->count, SHORTEST_THUMB);
    int travel = MAX(box.height - length, 0);
    int last_top = view->count - view->in_view;
    int offset = top >= last_top ? travel : (travel * top + last_top / 2) / last_top;
    if (top > 0 && top < last_top && travel >= 2)
        offset = CLAMP(offset, 1, travel - 1);
    canvas_fill(canvas, (vfd_rect){x, box.y + offset, THUMB_WIDTH, length}, pen->ink);
}

void row_view_draw_scrollbar(const struct row_view *view, int top)
{
    if (!view->looks.has_scrollbar)
        return;
    struct pen pen = widget_pen(view->widget);
    if (pen.kind == PEN_CELLS)
        draw_scroll_marks(view, &pen, top);
    else
        draw_scroll_bar(view, &pen, top);
}
