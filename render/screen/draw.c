/* Drawing a screen: turning its pages, showing its alert, and redrawing only what is due. */

#include "core/clock.h"
#include "core/rect.h"
#include "render/screen/screen.h"
#include "util/macros.h"

/* The two clocks are read one after the other, so they never quite keep their distance. */
#define CLOCK_STEP (20 * VFD_MILLISECOND)

enum {
    ALERT_MARGIN = 2, /* dark, around the frame */
    ALERT_PADDING = 4,
};

static vfd_rect inset(vfd_rect rect, int by)
{
    return (vfd_rect){rect.x + by, rect.y + by, rect.width - 2 * by, rect.height - 2 * by};
}

static vfd_rect alert_box(const vfd_screen *screen)
{
    vfd_rect box = vfd_canvas_get_bounds(screen->canvas);
    if (screen->canvas->info.has_cells)
        return box;
    box = inset(box, ALERT_MARGIN + ALERT_PADDING);
    struct extent extent = widget_label.measure(screen->alert, DOWN, box.width);
    int height = CLAMP(extent.natural, box.height / 2, box.height);
    return (vfd_rect){box.x, box.y + (box.height - height) / 2, box.width, height};
}

void screen_lay_out(vfd_screen *screen)
{
    if (screen->levels != screen->canvas->info.levels) {
        screen->levels = screen->canvas->info.levels;
        screen->needs_layout = screen->needs_redraw = true;
        for (size_t i = 0; i < screen->count; i++)
            screen->widgets[i]->is_restyled = true;
    }
    if (!screen->needs_layout)
        return;
    screen->needs_layout = false;
    for (struct widget *page = screen->root->first_child; page; page = page->next) {
        bool has_changed = lay_out_page(page, vfd_canvas_get_bounds(screen->canvas));
        screen->needs_redraw |= has_changed && page == screen->page;
    }
    lay_out_page(screen->alert, alert_box(screen));
}

static vfd_time time_of(const struct widget *page)
{
    return ((const struct container *)page)->seconds;
}

/* The same page, if no other is for this module. */
static struct widget *page_after(const vfd_screen *screen, struct widget *page)
{
    struct widget *next = page;
    do
        next = next->next ? next->next : screen->root->first_child;
    while (next != page && !is_for_this_module(next));
    return next;
}

/* Returns when the page next turns. */
static vfd_time turn_pages(vfd_screen *screen, vfd_time now)
{
    struct widget *shown = screen->page;
    if (!shown)
        return VFD_NEVER;
    if (!is_for_this_module(screen->page))
        screen->page = page_after(screen, screen->page);
    if (screen->is_page_new)
        screen->page_since = now;
    screen->is_page_new = false;
    struct widget *next = page_after(screen, screen->page);
    bool rotates = next != screen->page && time_of(screen->page) > 0;
    vfd_time end = rotates ? time_after(screen->page_since, time_of(screen->page)) : VFD_NEVER;
    if (now >= end) {
        /* After a long sleep no page is skipped; otherwise lateness does not add up. */
        screen->page = next;
        screen->page_since = now - end < time_of(next) ? end : now;
        end = time_of(next) > 0 ? time_after(screen->page_since, time_of(next)) : VFD_NEVER;
    }
    screen->needs_redraw |= screen->page != shown;
    return end;
}

/* Returns when the alert ends. */
static vfd_time time_alert(vfd_screen *screen, vfd_time now)
{
    bool was_shown = screen->is_alert_shown;
    if (screen->is_alert_new) {
        screen->is_alert_new = false;
        screen->is_alert_shown = screen->alert_until == VFD_NEVER;
        if (screen->alert_seconds > 0)
            screen->alert_until = time_after(now, screen->alert_seconds);
    }
    screen->is_alert_shown &= now < screen->alert_until;
    screen->needs_redraw |= screen->is_alert_shown != was_shown;
    return screen->is_alert_shown ? screen->alert_until : VFD_NEVER;
}

static bool is_due(const vfd_screen *screen, const struct widget *widget, vfd_time now)
{
    return screen->needs_redraw || widget->is_dirty || now >= widget->due;
}

static void draw_widget(struct widget *widget, struct moment moment)
{
    vfd_canvas_set_clip(widget->canvas, widget->box);
    vfd_canvas_clear(widget->canvas);
    widget->due = widget->type->draw(widget, moment);
    widget->is_dirty = widget->is_restyled = false;
}

static vfd_time draw_page(vfd_screen *screen, struct moment moment, bool *has_drawn)
{
    vfd_time next = VFD_NEVER;
    for (struct widget *widget = screen->page; widget;
         widget = next_in_tree(screen->page, widget)) {
        if (is_container(widget) || rect_is_empty(widget->box))
            continue;
        if (widget->type->has_news && widget->type->has_news(widget))
            widget->is_dirty = screen->has_news = true;
        if (is_due(screen, widget, moment.now)) {
            draw_widget(widget, moment);
            *has_drawn = true;
        }
        next = MIN(next, widget->due);
    }
    return next;
}

static void draw_alert(vfd_screen *screen, struct moment moment)
{
    vfd_canvas *canvas = screen->canvas;
    if (!canvas->info.has_cells) {
        vfd_rect frame = inset(screen->alert->box, -ALERT_PADDING);
        vfd_canvas_set_clip(canvas, inset(frame, -ALERT_MARGIN));
        vfd_canvas_clear(canvas);
        vfd_canvas_draw_rect(canvas, frame, VFD_LIT);
    }
    draw_widget(screen->alert, moment);
}

vfd_time vfd_screen_draw(vfd_screen *screen, vfd_time now, vfd_time wall)
{
    vfd_canvas *canvas = screen->canvas;
    struct moment moment = {now, wall};
    vfd_time offset = (vfd_time)((uint64_t)wall - (uint64_t)now);
    if ((uint64_t)offset - (uint64_t)screen->wall_offset + CLOCK_STEP > 2 * CLOCK_STEP) {
        screen->wall_offset = offset;
        screen->needs_redraw = true;
    }
    vfd_time page_end = turn_pages(screen, now);
    vfd_time alert_end = time_alert(screen, now);
    vfd_time next = MIN(page_end, alert_end);
    screen_lay_out(screen);

    vfd_rect clip = vfd_canvas_set_clip(canvas, vfd_canvas_get_bounds(canvas));
    if (screen->needs_redraw)
        vfd_canvas_clear(canvas);
    bool has_drawn = false;
    if (!screen->is_alert_shown || !canvas->info.has_cells) {
        vfd_time page_change = draw_page(screen, moment, &has_drawn);
        next = MIN(next, page_change);
    }
    if (screen->is_alert_shown) {
        if (has_drawn || is_due(screen, screen->alert, now))
            draw_alert(screen, moment);
        next = MIN(next, screen->alert->due);
    }
    vfd_canvas_set_clip(canvas, clip);

    canvas->change = MAX(canvas->change, screen->has_news ? CHANGE_CONTENT : CHANGE_TIME);
    screen->has_news = screen->needs_redraw = false;
    return next;
}
