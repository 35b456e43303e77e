/* Text in a box, for a caller that has a pen of its own. The public calls say what `style` does. */
#include "render/text/run.h"
#include "util/number.h"

enum {
    SURVEYED_LINES = 8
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
    /* The lit margins around reverse text, without which its outer strokes would vanish. */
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
    int64_t slack = height - pen_lines_height(pen, count);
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

static void lay_out(struct layout *layout, vfd_rect box, const char *text, const struct pen *given,
                    unsigned style)
{
    const struct pen *pen = &layout->pen;
    layout->pen = *given;
    pen_fit(&layout->pen, text, box.width, box.height, style & VFD_TEXT_WRAP);
    style |= pen->looks;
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
        .max_lines = MAX((height + (int64_t)pen->line_gap) / pen_pitch(pen), 1),
        .needs_overflow = style & VFD_TEXT_RIGHT,
    };
    layout->top = first_line_top(layout);
}

/* A line that is too wide keeps its start, unless it runs left to right and is set to the right. */
static int64_t line_left(const struct layout *layout, const struct line *line)
{
    int64_t slack = layout->lines.room - line_width(line);
    int margin = layout->side_margin;
    bool has_side = layout->style & (VFD_TEXT_LEFT | VFD_TEXT_CENTER);
    if (layout->style & VFD_TEXT_RIGHT || (line->run.is_rtl && (!has_side || slack < 0)))
        return layout->across.start + slack - CLAMP(slack, 0, margin);
    if (layout->style & VFD_TEXT_CENTER)
        return layout->across.start + round_down(MAX(slack, 0) / 2, layout->pen.step_x);
    return layout->across.start + (slack >= 2 * margin ? margin : 0);
}

/* Draws the reverse ground and the underline of a line. `top` must be near the clip. */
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

static bool has_sliced_amount(const struct layout *layout, struct run *run, int64_t y)
{
    const struct pen *pen = &layout->pen;
    if (y >= layout->down.start && y + pen->line_height - pen->gap <= layout->down.end)
        return false;
    for (int i = 0; i < run->count; i++) {
        bool is_figure = is_numeral(run, i) || (is_numeral(run, i - 1) && is_numeral(run, i + 1));
        vfd_rect ink = pen_ink_rows(pen, &run->glyphs[i]);
        if (is_figure && ink.height > 0 &&
            (y + ink.y < layout->down.start || y + ink.y + ink.height > layout->down.end))
            return true;
    }
    return false;
}

/* Whether an edge of the box runs through an amount of an ordered run. */
static bool has_cut_amount(const struct layout *layout, const struct run *run, int64_t x)
{
    int64_t right = layout->across.end + layout->pen.gap;
    for (int start = 0, end; start < run->count; start = end) {
        end = MAX(amount_end(run, start), start + 1);
        int64_t after = x + run_width(run, start, end);
        if (run->glyphs[start].role != ROLE_WORD &&
            ((x < layout->across.start && after > layout->across.start) ||
             (x < layout->across.end && after > right)))
            return true;
        x = after;
    }
    return false;
}

/* Draws or checks one run of a line, which it may change. */
typedef void run_visitor(void *context, const struct layout *layout, struct run *run, int64_t x,
                         int y);

static void visit_line(const struct layout *layout, struct line *line, int y, run_visitor *visit,
                       void *context)
{
    int64_t left = line_left(layout, line);
    struct source head = {line->head, line->head_end, line->run.is_rtl, .room = ANY_ROOM};
    for (struct run *run = spare_run(&layout->pen); head.at < head.end; head.at = run->next) {
        run_set(run, &layout->pen, head);
        int64_t x = head.is_rtl ? line_width(line) - head.x - run->width : head.x;
        head.x += run->width;
        visit(context, layout, run, left + x, y);
    }
    visit(context, layout, &line->run, left + (line->run.is_rtl ? 0 : line->head_width), y);
}

/* The next line that may reach into `visible`, and its top. NULL if there is none. */
static struct line *next_line_in(struct layout *layout, vfd_rect visible, int *top)
{
    const struct pen *pen = &layout->pen;
    int reach = pen->overhang + layout->top_margin;
    int64_t y = layout->top + layout->lines.count * pen_pitch(pen);
    for (; y + pen->line_height + reach <= visible.y; y += pen_pitch(pen)) {
        if (!line_reader_skip(&layout->lines))
            return NULL;
    }
    struct line *line =
        y - reach < visible.y + visible.height ? line_reader_next(&layout->lines) : NULL;
    if (!line)
        return NULL;
    *top = (int)y;
    pen_mind_bottom(&layout->pen, y, layout->down.end);
    if (layout->style & VFD_TEXT_ELLIPSIS && has_sliced_amount(layout, &line->run, y))
        run_hide_amounts(&line->run, pen, 0, layout->lines.room);
    return line;
}

static void draw_run(void *canvas, const struct layout *layout, struct run *run, int64_t x, int y)
{
    run_order(run);
    run_draw(canvas, &layout->pen, run, x, y);
}

/* Whether a glyph of an ordered run lies outside the box. A tail or an accent alone may. */
static bool has_cut_glyph(const struct layout *layout, const struct run *run, int64_t x, int y)
{
    const struct pen *pen = &layout->pen;
    bool is_sliced = y + pen->baseline - pen->cap_height < layout->down.start ||
                     y + pen->baseline > layout->down.end;
    for (const struct text_glyph *glyph = run->glyphs; glyph < run->glyphs + run->count;
         x += glyph++->advance) {
        bool is_outside =
            x < layout->across.start || x + glyph->advance > layout->across.end + pen->gap;
        if ((is_sliced || is_outside) && glyph->advance > 0 && !is_blank(glyph->character))
            return true;
    }
    return false;
}

static void survey_run(void *text, const struct layout *layout, struct run *run, int64_t x, int y)
{
    run_order(run);
    if (!run_tell_losses(run, &layout->pen, text) && has_cut_glyph(layout, run, x, y))
        text_tell_loss(layout->pen.canvas, VFD_PROBLEM_CUT, text);
}

/* Goes through the lines as drawing does, and on through those that lie outside the box. */
static void tell_losses(vfd_rect box, const char *text, struct pen pen, unsigned style)
{
    if (rect_is_empty(box)) {
        text_tell_loss(pen.canvas, VFD_PROBLEM_LEFT_OUT, text);
        return;
    }
    struct layout layout;
    lay_out(&layout, box, text, &pen, style);
    layout.lines.needs_overflow = true;
    vfd_rect all = {0, -STAMP_RANGE, 1, 2 * STAMP_RANGE};
    int y;
    for (struct line *line; (line = next_line_in(&layout, all, &y));)
        visit_line(&layout, line, y, survey_run, (void *)text);
}

void text_draw(vfd_canvas *canvas, vfd_rect box, const char *text, struct pen pen, unsigned style)
{
    if (canvas->listener)
        tell_losses(box, text, pen, style);
    vfd_rect clip = canvas->clip;
    vfd_rect visible = rect_intersect(clip, box);
    if (rect_is_empty(visible) || !*text)
        return;
    struct layout layout;
    lay_out(&layout, box, text, &pen, style);

    canvas->clip = visible;
    int y;
    for (struct line *line; (line = next_line_in(&layout, visible, &y));) {
        if (layout.style & (VFD_TEXT_REVERSE | VFD_TEXT_UNDERLINE) && line_width(line) > 0)
            draw_ground(canvas, &layout, line_left(&layout, line), y, line_width(line));
        visit_line(&layout, line, y, draw_run, canvas);
    }
    canvas->clip = clip;
}

static void check_run(void *has_loss, const struct layout *layout, struct run *run, int64_t x,
                      int y)
{
    bool is_lost = run->hides_amount;
    bool shows = y < layout->down.end && y + layout->pen.line_height > layout->down.start;
    if (shows && has_sliced_amount(layout, run, y))
        is_lost = true;
    if (shows && (x < layout->across.start || x + run->width > layout->across.end)) {
        run_mark_amounts(run);
        run_part_amounts(run, 0, run->count, ROLE_JOINT);
        run_order(run);
        is_lost |= has_cut_amount(layout, run, x);
    }
    *(bool *)has_loss |= is_lost;
}

/* Whether drawing would cut an amount, or leave one out behind an ellipsis or overflow marks. */
static bool text_loses_amount(vfd_rect box, const char *text, struct pen pen, unsigned style)
{
    vfd_rect visible = rect_intersect(box, vfd_canvas_get_bounds(pen.canvas));
    if (rect_is_empty(visible))
        return false;
    struct layout layout;
    lay_out(&layout, box, text, &pen, style);
    bool has_loss = false;
    int y;
    for (struct line *line; !has_loss && (line = next_line_in(&layout, visible, &y));) {
        has_loss = line->splits_amount;
        visit_line(&layout, line, y, check_run, &has_loss);
    }
    return has_loss;
}

void text_draw_shortened(vfd_canvas *canvas, vfd_rect box, const char *text, struct pen pen,
                         unsigned style)
{
    style |= VFD_TEXT_ELLIPSIS;
    bool can_shrink = pen.kind == PEN_FACE || pen.scale > 1;
    if (can_shrink && text_loses_amount(box, text, pen, style)) {
        for (vfd_font font = {pen.scale, pen.cut & TILE_NARROW}; font.scale > 0; font.scale--) {
            struct pen smaller = pen_for(canvas, &font, pen.looks);
            smaller.keeps_start = pen.keeps_start;
            smaller.line_gap = pen.line_gap;
            if (!text_loses_amount(box, text, smaller, style)) {
                pen = smaller;
                break;
            }
        }
    }
    text_draw(canvas, box, text, pen, style);
}

/* Whether the line has a digit at that end, or only signs and brackets outside one. */
static bool is_figure_at_end(const struct run *run, int at, int inwards)
{
    while (at >= 0 && at < run->count &&
           (run->glyphs[at].advance == 0 ||
            is_among(plain_figure(run->glyphs[at].character), U"-+.,()<>")))
        at += inwards;
    return is_numeral(run, at);
}

struct amounts text_find_amounts(const char *text, struct pen pen)
{
    pen_fit(&pen, text, INT_MAX, INT_MAX, 0);
    struct source source = {text, text + strlen(text), .room = 0, .needs_rest = true};
    int marked = pen_mark_room(&pen);
    int widest = 0;
    int whole = 0;
    bool has_words = false;
    bool at_ends[2] = {false};
    struct run *run = spare_run(&pen);
    for (int line = 0; line < SURVEYED_LINES && source.at < source.end; line++) {
        run_set(run, &pen, source);
        run_mark_amounts(run);
        for (const struct text_glyph *glyph = run->glyphs; glyph < run->glyphs + run->count;
             glyph++)
            has_words |=
                glyph->role == ROLE_WORD && !is_blank(glyph->character) && glyph->advance > 0;
        run_part_amounts(run, 0, run->count, ROLE_LOOSE);
        for (int start = 0, end; start < run->count; start = end + 1) {
            end = amount_end(run, start);
            int before = MIN(run_width(run, 0, start), marked);
            int after = MIN(run_width(run, end, run->count), marked);
            if (end > start)
                widest = MAX(widest, before + run_width(run, start, end) + after);
        }
        whole = MAX(whole, run->width);
        if (run->count > 0) {
            at_ends[run->is_rtl] |= is_figure_at_end(run, 0, 1);
            at_ends[!run->is_rtl] |= is_figure_at_end(run, run->count - 1, -1);
        }
        source.at = run->next;
    }
    bool are_alone = widest > 0 && !has_words && source.at == source.end;
    return (struct amounts){MAX((are_alone ? whole : widest) - pen.gap, 0), are_alone, at_ends[0],
                            at_ends[1]};
}

/* Widens the ink by its margins, as far as the box has room, so that a margin never overflows. */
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

vfd_rect text_measure(vfd_rect box, const char *text, struct pen pen, unsigned style)
{
    struct layout layout;
    lay_out(&layout, box, text, &pen, style);
    layout.lines.needs_overflow = true;

    struct span across = {INT64_MAX, INT64_MIN};
    struct span down = {layout.top, layout.top};
    for (struct line *line; (line = line_reader_next(&layout.lines));) {
        int64_t left = line_left(&layout, line);
        across.start = MIN(across.start, left);
        across.end = MAX(across.end, left + line_width(line));
        down.end = layout.top + pen_lines_height(&layout.pen, layout.lines.count);
    }
    int gap = layout.pen.gap;
    across.end -= gap;
    down.end -= gap;
    across = taken(across, layout.side_margin, MAX(gap, layout.side_margin), layout.across);
    down = taken(down, layout.top_margin, gap, layout.down);
    return (vfd_rect){(int)across.start, (int)down.start, (int)(across.end - across.start),
                      (int)(down.end - down.start)};
}

struct request {
    const vfd_canvas *canvas;
    vfd_rect box;
    const char *text;
    unsigned style;
};

static bool request_fits(void *context, const vfd_font *font)
{
    const struct request *request = context;
    return text_fits(request->box, request->text, pen_for(request->canvas, font, request->style),
                     request->style);
}

/* On a character module, the text gets the user glyphs that the rest of the canvas leaves free. */
static struct pen pen_in(const vfd_canvas *canvas, vfd_rect box, const char *text, vfd_font *font,
                         unsigned style, struct spelling *spelling)
{
    vfd_font fitted;
    if (style & VFD_TEXT_FIT && !canvas->info.has_cells) {
        fitted = font_fitted(font, box.height, request_fits,
                             &(struct request){canvas, box, text, style});
        font = &fitted;
    }
    struct pen pen = pen_for(canvas, font, style);
    if (canvas->rom && (!is_ascii(text) || style & VFD_TEXT_ELLIPSIS)) {
        struct census census = {0};
        census_add_canvas(&census, canvas, box);
        census_add(&census, pen, text);
        *spelling = census_decide(&census, canvas);
        pen.spelling = spelling;
    }
    return pen;
}

void vfd_canvas_draw_text(vfd_canvas *canvas, vfd_rect box, const char *text, vfd_font *font,
                          unsigned style)
{
    struct spelling spelling;
    text_draw(canvas, box, text, pen_in(canvas, box, text, font, style, &spelling), style);
}

vfd_rect vfd_canvas_measure_text(const vfd_canvas *canvas, vfd_rect box, const char *text,
                                 vfd_font *font, unsigned style)
{
    struct spelling spelling;
    return text_measure(box, text, pen_in(canvas, box, text, font, style, &spelling), style);
}

bool vfd_canvas_cuts_number(const vfd_canvas *canvas, vfd_rect box, const char *text,
                            vfd_font *font, unsigned style)
{
    struct spelling spelling;
    return text_loses_amount(box, text, pen_in(canvas, box, text, font, style, &spelling), style);
}
