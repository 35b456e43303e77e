/*
 * A line of text that moves through a box by the clock. A frame takes the same time for any length
 * of text, and new text leaves what is on the glass moving as it was.
 */
#include "render/widgets/parts/parts.h"
#include "util/number.h"

struct progress {
    int64_t step;
    vfd_time since, until; /* `since` is when it moves on, during a pause */
};

void marquee_init(struct marquee *marquee, enum marquee_mode mode)
{
    *marquee = (struct marquee){.mode = mode, .speed = 5, .pause = AUTO, .gap = 4};
}

void marquee_release(struct marquee *marquee)
{
    free(marquee->tape.glyphs);
    free(marquee->lead);
}

bool marquee_expect(struct widget *draft, struct marquee *marquee, size_t text_size,
                    vfd_error *error)
{
    marquee->has_new_text = true;
    marquee->has_started &= !draft->change.has_new_language; /* the old one goes at once */
    if (!marquee->lead &&
        !widget_replace(draft, &marquee->lead, calloc(2, sizeof *marquee->lead), free, error))
        return false;
    return (marquee->lead || fail_memory(error)) &&
           tape_reserve(draft, &marquee->tape, text_size, error);
}

void marquee_resume(struct marquee *marquee, vfd_time absence)
{
    marquee->has_started &= absence != VFD_NEVER;
    marquee->was_away = true;
    marquee->started_at = time_after(marquee->started_at, absence);
    marquee->anchor_time = time_after(marquee->anchor_time, absence);
}

static int64_t floor_mod(int64_t value, int64_t period)
{
    return (value % period + period) % period;
}

static vfd_time pause_of(const struct marquee *marquee)
{
    if (marquee->pause != AUTO)
        return marquee->pause;
    return marquee->mode == MARQUEE_BOUNCE ? VFD_SECOND : 0;
}

/* It pauses wherever a whole number of laps from the origin is done. */
static struct progress progress_at(const struct marquee *marquee, vfd_time now)
{
    vfd_time step_time = marquee->step_time;
    int64_t step = marquee->anchor_step;
    vfd_time since = marquee->anchor_time;
    int64_t to_pause =
        marquee->lap - floor_mod(step - marquee->origin / marquee->step, marquee->lap);
    if (now >= since && (now - since) / step_time >= to_pause) {
        vfd_time lap_time = pause_of(marquee) + marquee->lap * step_time;
        since += to_pause * step_time;
        int64_t laps = (now - since) / lap_time;
        step += to_pause + laps * marquee->lap;
        since += laps * lap_time + pause_of(marquee);
    }
    int64_t moves = now > since ? (now - since) / step_time : 0;
    since += moves * step_time;
    return (struct progress){step + moves, since, time_after(since, step_time)};
}

/* ---- Numbers on the tape ---- */

static uint32_t figure_at(const struct tape *tape, size_t index)
{
    return index < tape->count ? plain_figure(tape->glyphs[index].glyph.character) : 0;
}

/* A digit, a sign before one, or a separator between two. */
static bool is_in_number(const struct tape *tape, size_t index)
{
    uint32_t figure = figure_at(tape, index);
    if (is_ascii_digit(figure))
        return true;
    if (figure == 0 || figure > 0x7f)
        return false;
    /* A right-to-left tape has its numbers back to front. */
    size_t before = tape->is_rtl ? index + 1 : index - 1;
    size_t after = tape->is_rtl ? index - 1 : index + 1;
    return is_ascii_digit(figure_at(tape, after)) &&
           strchr(is_ascii_digit(figure_at(tape, before)) ? "+-.,:/' " : "+-", (int)figure);
}

static bool continues_number(const struct tape *tape, size_t index)
{
    return is_in_number(tape, index) && is_in_number(tape, index - 1);
}

/* FNV-1a, in which all numbers are alike. Texts that differ only in their figures have the same. */
static uint64_t hash_wording(const struct tape *tape)
{
    uint64_t hash = UINT64_C(0xcbf29ce484222325);
    for (size_t i = 0; i < tape->count; i++) {
        uint32_t character = is_in_number(tape, i) ? '0' : tape->glyphs[i].glyph.character;
        if (!continues_number(tape, i))
            hash = (hash ^ character) * UINT64_C(0x100000001b3);
    }
    return hash;
}

/* A place in the wording, where each number counts as one glyph. */
static size_t place_of_index(const struct tape *tape, size_t index)
{
    size_t place = 0;
    for (size_t i = 0; i < index; i++)
        place += !continues_number(tape, i);
    return place;
}

static size_t index_of_place(const struct tape *tape, size_t place)
{
    size_t index = 0;
    while (index < tape->count && (continues_number(tape, index) || place-- > 0))
        index++;
    return index;
}

/* ---- What is in the box ---- */

static void add_to_view(struct in_view *view, const struct placed *placed, int64_t shift)
{
    view->glyphs[view->count++] = (struct placed){placed->glyph, (int32_t)(placed->x + shift)};
}

/* Adds what a loop has in the box when that starts at the place `from`. */
static void view_tape(const struct marquee *marquee, int64_t from, struct in_view *view)
{
    const struct tape *tape = &marquee->tape;
    int reach = tape->pen.overhang; /* of a mark from its place */
    int64_t period = marquee->lap * marquee->step;
    int64_t start = MAX(from - reach, marquee->lead_end);
    int64_t base = start - floor_mod(start - marquee->origin, period);
    for (size_t index = tape_index_at(tape, start - base - 1);; index++) {
        if (index == tape->count) {
            index = 0;
            base += period;
        }
        int64_t x = base + tape->glyphs[index].x;
        bool is_beyond = x >= from + marquee->room + reach && x >= marquee->lead_end;
        if (is_beyond || view->count == MAX_IN_VIEW) {
            view->next_index = index;
            view->next_x = x - from;
            return;
        }
        if (x >= marquee->lead_end && base + tape->glyphs[index + 1].x + reach > from)
            add_to_view(view, &tape->glyphs[index], base - from);
    }
}

static void view_loop(const struct marquee *marquee, int64_t from, struct in_view *view)
{
    view->count = 0;
    view->next_index = 0;
    view->next_x = marquee->room;
    int64_t shift = marquee->lead_start - from;
    for (int i = 0; i < marquee->lead->count && from < marquee->lead_end; i++) {
        const struct placed *placed = &marquee->lead->glyphs[i];
        if (placed->x + shift + placed->glyph.advance + marquee->tape.pen.overhang > 0)
            add_to_view(view, placed, shift);
    }
    if (marquee->tape.count > 0)
        view_tape(marquee, from, view);
}

/* False if the text fills the box exactly, and so has nowhere to go. */
static bool view_bounce(const struct marquee *marquee, int64_t step, struct in_view *view)
{
    const struct tape *tape = &marquee->tape;
    int reach = tape->pen.overhang;
    int64_t overflow = tape_width(tape) - tape->pen.gap - marquee->room;
    step %= 2 * marquee->lap;
    int64_t from =
        MIN(step, 2 * marquee->lap - step) * marquee->step * ((overflow > 0) - (overflow < 0));
    int64_t to = from + marquee->room;
    view->count = 0;
    for (size_t i = tape_index_at(tape, from - reach - 1);
         i < tape->count && tape->glyphs[i].x < to + reach && view->count < MAX_IN_VIEW; i++) {
        if (!tape_cuts_amount(tape, i, from, to + tape->pen.gap))
            add_to_view(view, &tape->glyphs[i], -from);
    }
    return overflow != 0;
}

static int character_width(const struct marquee *marquee)
{
    return MAX(pen_advance(&marquee->tape.pen, '0'), 1);
}

/* ---- New text ---- */

static void set_tape(struct marquee *marquee, const struct widget *widget, vfd_rect box,
                     const char *text)
{
    tape_set(&marquee->tape, text, widget_pen(widget), box);
    marquee->has_new_text = false;
    marquee->wording = hash_wording(&marquee->tape);
    const struct pen *pen = &marquee->tape.pen;
    int usual = character_width(marquee);
    int width = tape_width(&marquee->tape);
    int room = marquee->room = box.width;
    marquee->step = pen->step_x;
    marquee->step_time = MAX((vfd_time)(VFD_SECOND * pen->step_x / (marquee->speed * usual)), 1);
    int64_t dots = marquee->mode == MARQUEE_BOUNCE ? labs((long)width - pen->gap - room)
                                                   : MAX(width + marquee->gap * usual, room);
    marquee->lap = MAX(dots / marquee->step, 1);
}

/* Takes in the rest of a number at the edge, so that old and new digits never join. */
static void finish_number(const struct tape *tape, struct in_view *view)
{
    for (; continues_number(tape, view->next_index) && view->count < MAX_IN_VIEW;
         view->next_index++) {
        const struct placed *placed = &tape->glyphs[view->next_index];
        add_to_view(view, placed, view->next_x - placed->x);
        view->next_x += placed[1].x - placed->x;
    }
}

/*
 * What is on the glass runs out, and the new text follows it: from the same place if only figures
 * have changed, and otherwise from its start.
 */
static void rejoin_loop(struct marquee *marquee, const struct widget *widget, vfd_rect box,
                        const char *text)
{
    const struct tape *tape = &marquee->tape;
    int64_t from = marquee->anchor_step * marquee->step;
    struct in_view *view = &marquee->lead[1];
    view_loop(marquee, from, view);
    bool has_new_text = marquee->has_new_text;
    if (has_new_text)
        finish_number(tape, view);
    bool cuts_number = continues_number(tape, view->next_index);
    size_t place = place_of_index(tape, view->next_index);
    uint64_t old_wording = marquee->wording;
    set_tape(marquee, widget, box, text);
    size_t index = has_new_text ? index_of_place(tape, place) : view->next_index;
    bool goes_on =
        index < tape->count && (!has_new_text || (marquee->wording == old_wording && !cuts_number));

    int64_t x = view->next_x;
    if (!goes_on) {
        index = 0;
        const struct placed *last = &view->glyphs[MAX(view->count - 1, 0)];
        int gap = marquee->gap * character_width(marquee);
        x = MAX(view->count > 0 ? last->x + last->glyph.advance + gap : 0, marquee->room);
    }
    marquee->origin = from + x - tape->glyphs[index].x;
    marquee->lead_start = from;
    marquee->lead_end = from + x;
    *marquee->lead = *view;
}

/* It keeps its distance from the start, and its direction. */
static void rejoin_bounce(struct marquee *marquee, const struct widget *widget, vfd_rect box,
                          const char *text)
{
    int64_t step = marquee->anchor_step % (2 * marquee->lap);
    bool is_returning = step >= marquee->lap;
    int64_t distance = is_returning ? 2 * marquee->lap - step : step;
    set_tape(marquee, widget, box, text);
    distance = MIN(distance, marquee->lap);
    marquee->anchor_step = is_returning ? 2 * marquee->lap - distance : distance;
    marquee->origin = 0;
}

static void restart(struct marquee *marquee, vfd_time now)
{
    marquee->has_started = marquee->tape.count > 0;
    marquee->anchor_time = time_after(now, pause_of(marquee));
    marquee->anchor_step = marquee->origin = marquee->lead_end = 0;
    marquee->lead->count = 0;
}

/* Whether the glyphs of the old tape can run out under the pen of the new one. */
static bool is_same_font(const struct tape *old, const struct tape *new, bool has_same_width)
{
    /* A reload opens a font anew, and the width of the text shows that it is the same one. */
    return (old->pen.faces == new->pen.faces || has_same_width) &&
           old->pen.scale == new->pen.scale && old->pen.cut == new->pen.cut;
}

static void catch_up(struct marquee *marquee, const struct widget *widget, vfd_rect box,
                     const char *text, vfd_time now)
{
    if (!marquee->has_started) {
        set_tape(marquee, widget, box, text);
        restart(marquee, now);
        marquee->started_at = now;
        return;
    }
    if (!marquee->has_new_text && !widget->is_restyled)
        return;
    struct tape old = marquee->tape;
    uint64_t old_wording = marquee->wording;
    bool has_new_text = marquee->has_new_text;
    int old_width = has_new_text ? -1 : tape_width(&old);
    struct progress progress = progress_at(marquee, now);
    marquee->anchor_step = progress.step;
    marquee->anchor_time = progress.since;
    if (marquee->mode == MARQUEE_LOOP)
        rejoin_loop(marquee, widget, box, text);
    else
        rejoin_bounce(marquee, widget, box, text);
    if (!*text)
        marquee->tape.is_rtl = old.is_rtl;
    /* Only a loop that is being watched lets the old text run out. */
    bool starts_at_once = has_new_text && marquee->wording != old_wording &&
                          (marquee->mode == MARQUEE_BOUNCE || marquee->was_away);
    if (starts_at_once || old.is_rtl != marquee->tape.is_rtl ||
        !is_same_font(&old, &marquee->tape, old_width == tape_width(&marquee->tape)))
        restart(marquee, now);
}

/* ---- Drawing ---- */

/* One lap from when it started. A bounce also rests at the far end. */
static struct round round_of(const struct marquee *marquee)
{
    vfd_time pauses = (marquee->mode == MARQUEE_BOUNCE ? 2 : 1) * pause_of(marquee);
    return (struct round){
        true, time_after(marquee->started_at, pauses + marquee->lap * marquee->step_time)};
}

/* A draft shares its tape with the widget, so a lint sets the text on a tape of its own. */
static void tell_losses(const struct marquee *marquee, const struct widget *widget, vfd_rect box,
                        const char *text)
{
    struct tape tape = {.glyphs = calloc(2, sizeof *tape.glyphs),
                        .capacity = 2,
                        .keeps_amounts_whole = marquee->tape.keeps_amounts_whole};
    if (tape.glyphs)
        tape_set(&tape, text, widget_pen(widget), box);
    free(tape.glyphs);
    if (tape.pen.cap_height > box.height)
        text_tell_loss(widget->canvas, VFD_PROBLEM_CUT, text);
    widget->canvas->listener->has_scrolled = true;
}

vfd_time marquee_draw(struct marquee *marquee, struct widget *widget, vfd_rect box,
                      const char *text, vfd_time now)
{
    if (widget->canvas->listener)
        tell_losses(marquee, widget, box, text);
    if (widget->canvas->listener || !marquee->tape.glyphs)
        return VFD_NEVER;
    catch_up(marquee, widget, box, text, now);
    marquee->was_away = false;
    struct progress progress = progress_at(marquee, now);
    struct in_view *view = &marquee->lead[1];
    bool moves = true;
    if (marquee->mode == MARQUEE_LOOP)
        view_loop(marquee, progress.step * marquee->step, view);
    else
        moves = view_bounce(marquee, progress.step, view);
    if (marquee->tape.count == 0 && view->count == 0) {
        marquee->has_started = false;
        return VFD_NEVER;
    }

    if (moves)
        widget->round = round_of(marquee);

    const struct pen *pen = &marquee->tape.pen;
    int y = box.y + widget_place(widget, DOWN, box.height + pen->gap, pen->line_height);
    y = MIN(y, MAX(box.y + box.height - pen->line_height, box.y)); /* for the descenders */
    if (widget_is_reversed(widget) &&
        box.height == pen->line_height + 1) /* the row above is its rim */
        y = box.y + 1;
    pen_prepare(widget->canvas, pen, box.x, y, box.width);
    for (const struct placed *placed = view->glyphs; placed < view->glyphs + view->count;
         placed++) {
        int x = marquee->tape.is_rtl ? box.width + pen->gap - placed->x - placed->glyph.advance
                                     : placed->x;
        pen_draw_glyphs(widget->canvas, pen, box.x + x, y, &placed->glyph, 1);
    }
    return moves ? progress.until : VFD_NEVER;
}
