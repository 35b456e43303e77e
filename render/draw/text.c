/* Placing the lines of a text in a box. */
#include <limits.h>
#include <string.h>

#include "core/canvas.h"
#include "core/rect.h"
#include "core/unicode/text.h"
#include "render/draw/line_reader.h"
#include "util/macros.h"

enum {
    NEEDS_WIDTH = VFD_TEXT_CENTER | VFD_TEXT_RIGHT | VFD_TEXT_WRAP | VFD_TEXT_ELLIPSIS |
                  VFD_TEXT_REVERSE | VFD_TEXT_UNDERLINE,
};

/* A stretch along one axis, which may run past any int. */
struct span {
    int64_t start, end;
};

struct layout {
    struct pen pen;
    struct line_reader lines;
    unsigned style;
    struct span across, down; /* the box, in whole cells on a character canvas */
    /* Of ground around reverse text, without which its outer strokes would vanish. */
    int side_margin, top_margin;
    int64_t top;
};

static int64_t round_down(int64_t value, int step)
{
    if (step == 1)
        return value;
    int64_t rest = value % step;
    return value - (rest < 0 ? rest + step : rest);
}

static struct span whole_steps(int start, int length, int step)
{
    int64_t first = round_down((int64_t)start + step - 1, step);
    int64_t end = round_down((int64_t)start + length, step);
    return (struct span){first, MAX(first, end)};
}

static struct span overlap(struct span span, int64_t start, int64_t end)
{
    return (struct span){CLAMP(span.start, start, end), CLAMP(span.end, start, end)};
}

static int64_t first_line_top(const struct layout *layout)
{
    const struct pen *pen = &layout->pen;
    int64_t height = layout->down.end - layout->down.start;
    if (!(layout->style & (VFD_TEXT_MIDDLE | VFD_TEXT_BOTTOM)) && !layout->top_margin)
        return layout->down.start;

    bool is_bottom = layout->style & VFD_TEXT_BOTTOM;
    int64_t count =
        line_reader_count(layout->lines, is_bottom ? INT64_MAX : layout->lines.max_lines + 1);
    int64_t slack = height - count * pen->line_height;
    if (is_bottom)
        return layout->down.start + slack;
    if (!(layout->style & VFD_TEXT_MIDDLE))
        return layout->down.start + CLAMP(slack, 0, layout->top_margin);
    if (slack < 0 && count > 1)
        return layout->down.start;
    if (pen->kind == PEN_CELLS)
        return layout->down.start + round_down(MAX(slack, 0) / 2, pen->step_y);

    /* The eye centres the capitals, and not the room for accents and descenders. */
    int above = pen->baseline - pen->cap_height;
    int below = pen->line_height - pen->baseline;
    int64_t offset = round_down(slack + below - above, 2) / 2;
    return layout->down.start + CLAMP(offset, MIN(slack, 0), MAX(slack, 0));
}

static void lay_out(struct layout *layout, const vfd_canvas *canvas, vfd_rect box, const char *text,
                    vfd_font *font, unsigned style)
{
    const struct pen *pen = &layout->pen;
    layout->pen = pen_for(canvas, font, style);
    layout->style = style;
    layout->across = whole_steps(box.x, box.width, pen->step_x);
    layout->down = whole_steps(box.y, box.height, pen->step_y);
    layout->side_margin = style & VFD_TEXT_REVERSE ? pen->stroke : 0;
    layout->top_margin = style & VFD_TEXT_REVERSE ? pen->gap : 0;

    /* The spacing after the last character, and under the last line, need not fit. */
    uint32_t height = (uint32_t)(layout->down.end - layout->down.start) + pen->gap;
    layout->lines = (struct line_reader){
        .pen = pen,
        .at = text,
        .end = text + strlen(text),
        .style = style,
        .room = layout->across.end - layout->across.start + pen->gap,
        .max_lines = MAX(height / pen->line_height, 1),
        .needs_overflow = style & VFD_TEXT_RIGHT,
    };
    layout->top = first_line_top(layout);
}

/* A line that is too wide keeps its start, unless it is set to the right. */
static int64_t line_left(const struct layout *layout, const struct line *line)
{
    int64_t slack = layout->lines.room - line->width;
    int margin = layout->side_margin;
    if (layout->style & VFD_TEXT_RIGHT)
        return layout->across.start + slack - CLAMP(slack, 0, margin);
    if (layout->style & VFD_TEXT_CENTER)
        return layout->across.start + round_down(MAX(slack, 0) / 2, layout->pen.step_x);
    return layout->across.start + (slack >= 2 * margin ? margin : 0);
}

/* `top` is near the clip. */
static void draw_ground(vfd_canvas *canvas, const struct layout *layout, int64_t left, int top,
                        int64_t width)
{
    const struct pen *pen = &layout->pen;
    int64_t right = left + width - pen->gap + layout->side_margin;
    struct span span = {left - layout->side_margin, right};
    span = overlap(span, 0, canvas->info.width);
    int margin = layout->top_margin;
    int x = (int)span.start;
    int shown = (int)(span.end - span.start);
    /* Above a later line is the spacing of the one before, which may hold its underline. */
    if (margin && (top == layout->top || !(layout->style & VFD_TEXT_UNDERLINE)))
        canvas_fill(canvas, (vfd_rect){x, top - margin, shown, margin}, pen->ground);
    pen_prepare(canvas, pen, x, top, shown);
}

static int draw_character(vfd_canvas *canvas, const struct pen *pen, int64_t x, int y,
                          uint32_t character)
{
    return pen_draw(canvas, pen, (int)CLAMP(x, INT_MIN, INT_MAX), y, character);
}

static int64_t draw_tab(vfd_canvas *canvas, const struct pen *pen, int64_t left, int64_t x, int y)
{
    int64_t stop = left + tab_stop_after(pen, x - left);
    while (pen->kind == PEN_CELLS && x < stop)
        x += draw_character(canvas, pen, x, y, ' ');
    return stop;
}

/* Draws up to a newline or `end`. False if it stopped sooner, at the edge of the clip. */
static bool draw_run(vfd_canvas *canvas, const struct pen *pen, const char **at, const char *end,
                     int64_t left, int y)
{
    int limit = canvas->clip.x + canvas->clip.width + pen->overhang;
    uint32_t previous = 0;
    for (int64_t x = left; x < limit;) {
        uint32_t character = text_next(at, end);
        if (character == 0 || character == '\n')
            return true;
        if (character == '\t') {
            x = draw_tab(canvas, pen, left, x, y);
        } else {
            x += pen_kerning(pen, previous, character);
            x += draw_character(canvas, pen, x, y, character);
        }
        previous = character;
    }
    return false;
}

/* Each of these takes the next line, draws it if it shows at `y`, and is false if there is none. */
static bool draw_measured_line(vfd_canvas *canvas, struct layout *layout, bool shows, int y)
{
    const struct pen *pen = &layout->pen;
    struct line line;
    if (!line_reader_next(&layout->lines, &line))
        return false;
    if (!shows)
        return true;
    int64_t left = line_left(layout, &line);
    if (layout->style & (VFD_TEXT_REVERSE | VFD_TEXT_UNDERLINE) && line.width > 0)
        draw_ground(canvas, layout, left, y, line.width);
    draw_run(canvas, pen, &line.start, line.end, left, y);
    if (line.has_ellipsis)
        draw_character(canvas, pen, left + line.width - pen_advance(pen, ELLIPSIS), y, ELLIPSIS);
    return true;
}

static bool draw_plain_line(vfd_canvas *canvas, struct layout *layout, bool shows, int y)
{
    struct line_reader *lines = &layout->lines;
    if (!line_reader_start(lines))
        return false;
    lines->is_mid_line =
        !shows || !draw_run(canvas, &layout->pen, &lines->at, lines->end, layout->across.start, y);
    return true;
}

void vfd_canvas_draw_text(vfd_canvas *canvas, vfd_rect box, const char *text, vfd_font *font,
                          unsigned style)
{
    vfd_rect clip = canvas->clip;
    vfd_rect visible = rect_intersect(clip, box);
    if (rect_is_empty(visible))
        return;
    struct layout layout;
    lay_out(&layout, canvas, box, text, font, style);

    canvas->clip = visible;
    int reach = layout.pen.overhang + layout.top_margin;
    for (int64_t y = layout.top; y - reach < visible.y + visible.height;
         y += layout.pen.line_height) {
        bool shows = y + layout.pen.line_height + reach > visible.y;
        int top = shows ? (int)y : 0;
        if (!(style & NEEDS_WIDTH ? draw_measured_line(canvas, &layout, shows, top)
                                  : draw_plain_line(canvas, &layout, shows, top)))
            break;
    }
    canvas->clip = clip;
}

/* Margins and spacing count only where the box has room for them, and so never overflow it. */
static struct span taken(struct span ink, int before, int after, struct span box)
{
    struct span text = {ink.start - before, ink.end + after};
    if (ink.start >= box.start)
        text.start = MAX(text.start, box.start);
    if (ink.end <= box.end)
        text.end = MIN(text.end, box.end);
    text.start = CLAMP(text.start, INT_MIN, INT_MAX);
    text.end = CLAMP(text.end, text.start, text.start + INT_MAX);
    return text;
}

vfd_rect vfd_canvas_measure_text(const vfd_canvas *canvas, vfd_rect box, const char *text,
                                 vfd_font *font, unsigned style)
{
    struct layout layout;
    lay_out(&layout, canvas, box, text, font, style);
    layout.lines.needs_overflow = true;

    struct span across = {INT64_MAX, INT64_MIN};
    struct span down = {layout.top, layout.top};
    for (struct line line; line_reader_next(&layout.lines, &line);) {
        int64_t left = line_left(&layout, &line);
        across.start = MIN(across.start, left);
        across.end = MAX(across.end, left + line.width);
        down.end += layout.pen.line_height;
    }
    int gap = layout.pen.gap;
    across.end -= gap;
    down.end -= gap;
    across = taken(across, layout.side_margin, MAX(gap, layout.side_margin), layout.across);
    down = taken(down, layout.top_margin, gap, layout.down);
    return (vfd_rect){(int)across.start, (int)down.start, (int)(across.end - across.start),
                      (int)(down.end - down.start)};
}
