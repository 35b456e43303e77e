#include "render/widgets/marquee.h"

#include <stdlib.h>
#include <string.h>

#include "core/clock.h"
#include "core/unicode/text.h"
#include "util/error.h"

enum {
    EDIT_PREFIX = 8
};

struct progress {
    int64_t step;
    vfd_time since, until; /* `since` is when it moves on, during a pause */
};

void marquee_init(struct marquee *marquee, enum marquee_mode mode)
{
    *marquee = (struct marquee){.mode = mode, .speed = 5, .pause = -1, .gap = 4};
}

void marquee_release(struct marquee *marquee)
{
    free(marquee->text);
    free(marquee->next_text);
}

bool marquee_set_text(struct marquee *marquee, const char *text, vfd_error *error)
{
    const char *end = text + strlen(text);
    struct placed *placed = calloc(end - text + 1, sizeof *placed);
    if (!placed)
        return fail_memory(error);
    size_t count = 0;
    for (uint32_t character; (character = text_next(&text, end)) != 0;)
        placed[count++].character = MAX(character, ' ');
    free(marquee->next_text);
    marquee->next_text = placed;
    marquee->next_count = count;
    return true;
}

static int64_t floor_mod(int64_t value, int64_t period)
{
    return (value % period + period) % period;
}

static int text_width(const struct marquee *marquee)
{
    return marquee->text[marquee->count].x;
}

static vfd_time pause_of(const struct marquee *marquee)
{
    if (marquee->pause >= 0)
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

/* The last character that starts at or before x, or the first. */
static size_t index_at(const struct marquee *marquee, int64_t x)
{
    size_t low = 0;
    for (size_t high = marquee->count; high - low > 1;) {
        size_t middle = low + (high - low) / 2;
        *(marquee->text[middle].x <= x ? &low : &high) = middle;
    }
    return low;
}

/* Lists what a loop has between two places on the tape, with x counted from `from`. */
struct view {
    int count;
    struct placed characters[MAX_LEAD];
    size_t next_index; /* in the text, of the first character beyond */
    int64_t next_x;
};

static void view_text(const struct marquee *marquee, int64_t from, int64_t first_shown,
                      struct view *view)
{
    int64_t period = marquee->lap * marquee->step;
    int64_t start = MAX(from, first_shown);
    int64_t base = start - floor_mod(start - marquee->origin, period);
    size_t index = index_at(marquee, start - base);
    for (;; index++) {
        if (index == marquee->count) {
            index = 0;
            base += period;
        }
        int64_t x = base + marquee->text[index].x;
        if (x >= from + marquee->room || view->count == MAX_LEAD) {
            view->next_index = index;
            view->next_x = x - from;
            return;
        }
        if (x >= first_shown && base + marquee->text[index + 1].x > from)
            view->characters[view->count++] =
                (struct placed){marquee->text[index].character, (int32_t)(x - from)};
    }
}

static void view_loop(const struct marquee *marquee, const struct pen *pen, int64_t from,
                      struct view *view)
{
    view->count = 0;
    view->next_index = 0;
    view->next_x = marquee->room;
    for (int i = 0; i < marquee->lead_count && from < marquee->lead_end; i++) {
        struct placed placed = marquee->lead[i];
        placed.x += (int32_t)(marquee->lead_start - from);
        if (placed.x + pen_advance(pen, placed.character) > 0)
            view->characters[view->count++] = placed;
    }
    if (marquee->count > 0)
        view_text(marquee, from, marquee->lead_end, view);
}

static void measure(struct marquee *marquee, const struct pen *pen, int room)
{
    int64_t x = 0;
    for (size_t i = 0; i <= marquee->count; i++) {
        uint32_t character = marquee->text[i].character;
        if (i > 0 && character)
            x += MAX(pen_kerning(pen, marquee->text[i - 1].character, character),
                     marquee->text[i - 1].x - x);
        marquee->text[i].x = (int32_t)x;
        x = MIN(x + (character ? pen_advance(pen, character) : 0), INT32_MAX / 2);
    }
    int usual = MAX(pen_advance(pen, '0'), 1);
    int width = text_width(marquee);
    marquee->step = pen->step_x;
    marquee->room = room;
    marquee->step_time = MAX((vfd_time)(VFD_SECOND * pen->step_x / (marquee->speed * usual)), 1);
    int64_t dots = marquee->mode == MARQUEE_BOUNCE ? labs((long)width - pen->gap - room)
                                                   : MAX(width + marquee->gap * usual, room);
    marquee->lap = MAX(dots / marquee->step, 1);
}

/* A changed figure in a long message should not start the message again. */
static bool is_edit(const struct marquee *marquee)
{
    size_t same = 0;
    while (same < MIN(marquee->count, marquee->next_count) && same < EDIT_PREFIX &&
           marquee->text[same].character == marquee->next_text[same].character)
        same++;
    return same == EDIT_PREFIX || marquee->count == marquee->next_count;
}

static void take_next_text(struct marquee *marquee)
{
    if (!marquee->next_text)
        return;
    free(marquee->text);
    marquee->text = marquee->next_text;
    marquee->count = marquee->next_count;
    marquee->next_text = NULL;
}

/* What is on the glass runs out, and the new text follows it. */
static void rejoin_loop(struct marquee *marquee, const struct pen *pen, int room)
{
    int64_t from = marquee->anchor_step * marquee->step;
    struct view view;
    view_loop(marquee, pen, from, &view);
    bool goes_on = !marquee->next_text || is_edit(marquee);
    take_next_text(marquee);
    measure(marquee, pen, room);

    size_t index = goes_on && view.next_index < marquee->count ? view.next_index : 0;
    int64_t x = view.next_x;
    if (index != view.next_index || !goes_on) {
        const struct placed *last = &view.characters[MAX(view.count - 1, 0)];
        int gap = marquee->gap * pen_advance(pen, '0');
        x = MAX(view.count > 0 ? last->x + pen_advance(pen, last->character) + gap : 0, room);
    }
    marquee->origin = from + x - marquee->text[index].x;
    marquee->lead_start = from;
    marquee->lead_end = from + x;
    marquee->lead_count = view.count;
    memcpy(marquee->lead, view.characters, view.count * sizeof *view.characters);
}

/* It keeps its distance from the start, and its direction. */
static void rejoin_bounce(struct marquee *marquee, const struct pen *pen, int room)
{
    int64_t step = marquee->anchor_step % (2 * marquee->lap);
    bool is_returning = step >= marquee->lap;
    int64_t distance = is_returning ? 2 * marquee->lap - step : step;
    take_next_text(marquee);
    measure(marquee, pen, room);
    distance = MIN(distance, marquee->lap);
    marquee->anchor_step = is_returning ? 2 * marquee->lap - distance : distance;
    marquee->origin = 0;
}

static void restart(struct marquee *marquee, const struct pen *pen, int room, vfd_time now)
{
    take_next_text(marquee);
    measure(marquee, pen, room);
    marquee->has_started = marquee->count > 0;
    marquee->anchor_time = time_after(now, pause_of(marquee));
    marquee->anchor_step = marquee->origin = marquee->lead_end = 0;
    marquee->lead_count = 0;
}

static void catch_up(struct marquee *marquee, const struct widget *widget, const struct pen *pen,
                     vfd_time now)
{
    if (!marquee->has_started) {
        restart(marquee, pen, widget->box.width, now);
    } else if (marquee->next_text || widget->is_restyled) {
        struct progress progress = progress_at(marquee, now);
        marquee->anchor_step = progress.step;
        marquee->anchor_time = progress.since;
        (marquee->mode == MARQUEE_LOOP ? rejoin_loop : rejoin_bounce)(marquee, pen,
                                                                      widget->box.width);
    }
}

/* False if the text fills the box exactly, and so has nowhere to go. */
static bool view_bounce(const struct marquee *marquee, const struct pen *pen, int64_t step,
                        struct view *view)
{
    int64_t overflow = text_width(marquee) - pen->gap - marquee->room;
    step %= 2 * marquee->lap;
    int64_t from =
        MIN(step, 2 * marquee->lap - step) * marquee->step * ((overflow > 0) - (overflow < 0));
    view->count = 0;
    for (size_t i = index_at(marquee, from);
         i < marquee->count && marquee->text[i].x < from + marquee->room && view->count < MAX_LEAD;
         i++)
        view->characters[view->count++] =
            (struct placed){marquee->text[i].character, (int32_t)(marquee->text[i].x - from)};
    return overflow != 0;
}

vfd_time marquee_draw(struct marquee *marquee, const struct widget *widget, vfd_time now)
{
    if (!marquee->text && !marquee->next_text)
        return VFD_NEVER;
    struct pen pen = widget_pen(widget);
    catch_up(marquee, widget, &pen, now);
    struct progress progress = progress_at(marquee, now);
    struct view view;
    bool moves = true;
    if (marquee->mode == MARQUEE_LOOP)
        view_loop(marquee, &pen, progress.step * marquee->step, &view);
    else
        moves = view_bounce(marquee, &pen, progress.step, &view);
    if (marquee->count == 0 && view.count == 0) {
        marquee->has_started = false;
        return VFD_NEVER;
    }

    vfd_rect box = widget->box;
    int y = box.y + widget_place(widget, DOWN, box.height + pen.gap, pen.line_height);
    if (widget->is_reversed && !widget->canvas->info.has_cells)
        canvas_fill(widget->canvas, box, pen.ground);
    pen_prepare(widget->canvas, &pen, box.x, y, box.width);
    for (int i = 0; i < view.count; i++)
        pen_draw(widget->canvas, &pen, box.x + view.characters[i].x, y,
                 view.characters[i].character);
    return moves ? progress.until : VFD_NEVER;
}
