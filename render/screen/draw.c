/* Drawing a screen: turning its pages, keeping its times, and redrawing only what is due. */

#include "core/clock.h"
#include "render/screen/screen.h"

/* The two clocks are read one after the other, so they never quite keep their distance. */
#define CLOCK_STEP (20 * VFD_MILLISECOND)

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
    for (size_t i = 0; i < screen->count; i++) {
        struct widget *widget = screen->widgets[i];
        if (widget->type == &widget_alert && alert_lay_out(widget))
            screen->needs_redraw |= widget == screen->top_alert;
    }
}

static vfd_time time_of(const struct widget *page)
{
    return ((const struct container *)page)->seconds;
}

/* The next that takes its turn, which may be the same one. The first for NULL. Or NULL. */
static struct widget *page_after(const vfd_screen *screen, const struct widget *page)
{
    struct widget *start = page && page->next ? page->next : screen->root->first_child;
    for (struct widget *next = start; next;) {
        if (is_present(next) && ((const struct container *)next)->rotates)
            return next;
        next = next->next ? next->next : screen->root->first_child;
        if (next == start)
            break;
    }
    return NULL;
}

struct widget *screen_page_to_show(const vfd_screen *screen)
{
    return screen->page && is_present(screen->page) ? screen->page
                                                    : page_after(screen, screen->page);
}

static vfd_time page_end(const vfd_screen *screen)
{
    const struct widget *next = page_after(screen, screen->page);
    bool turns = screen->page && next && next != screen->page && time_of(screen->page) > 0;
    return turns ? time_after(screen->page_since, time_of(screen->page)) : VFD_NEVER;
}

/* Returns when the page next turns. */
static vfd_time turn_pages(vfd_screen *screen, vfd_time now)
{
    if (screen_page_to_show(screen) != screen->page)
        screen_turn_to(screen, screen_page_to_show(screen));
    if (screen->is_page_new)
        screen->page_since = now;
    vfd_time end = page_end(screen);
    if (now >= end) {
        screen_turn_to(screen, page_after(screen, screen->page));
        /* After a long sleep no page is skipped; otherwise lateness does not add up. */
        screen->page_since = now - end < time_of(screen->page) ? end : now;
        end = page_end(screen);
    }
    screen->is_page_new = false;
    return end;
}

/* Returns when its value expires. */
static vfd_time keep_fresh(vfd_screen *screen, struct widget *widget, vfd_time now)
{
    if (widget->expires > 0 && widget->set_at == VFD_NEVER)
        widget->set_at = now;
    vfd_time end = widget->expires > 0 ? time_after(widget->set_at, widget->expires) : VFD_NEVER;
    if (widget->is_stale != (now >= end)) {
        widget->is_stale = now >= end;
        if (widget->is_stale) {
            widget->draws_placeholder = widget->type->expire && widget->type->expire(widget);
            widget_raise(widget, VFD_EVENT_EXPIRED);
        }
        screen_note_change(screen, widget, false);
    }
    return widget->is_stale ? VFD_NEVER : end;
}

static bool is_in_view(const vfd_screen *screen, const struct widget *widget)
{
    const struct widget *page = widget;
    while (page->parent && page->parent != screen->root)
        page = page->parent;
    return page == screen->page && !screen->cover && !rect_is_empty(widget->box);
}

/* For what goes on whether it is seen or not: timers, alerts and values that expire. */
static void keep_time(vfd_screen *screen, vfd_time now)
{
    struct widget *top = NULL;
    screen->next_alarm = VFD_NEVER;
    for (size_t i = 0; i < screen->count; i++) {
        struct widget *widget = screen->widgets[i];
        vfd_time expiry = keep_fresh(screen, widget, now);
        screen->next_alarm = MIN(screen->next_alarm, expiry);
        if (!widget->type->keep_time)
            continue;
        vfd_time alarm = widget->type->keep_time(widget, now, is_in_view(screen, widget));
        screen->next_alarm = MIN(screen->next_alarm, alarm);
        if (widget->has_outgrown)
            screen_note_change(screen, widget, false);
        widget->has_outgrown = false;
        if (widget->type == &widget_alert && alert_outranks(widget, top))
            top = widget;
    }
    screen->needs_redraw |= top != screen->top_alert;
    screen->top_alert = top;
}

static bool is_due(const vfd_screen *screen, const struct widget *widget, vfd_time now)
{
    return screen->needs_redraw || widget->is_dirty || now >= widget->due;
}

static void draw_widget(struct widget *widget, struct moment moment)
{
    vfd_canvas_set_clip(widget->canvas, widget->box);
    vfd_canvas_clear(widget->canvas);
    widget->due = VFD_NEVER;
    if (widget->is_stale && !widget->draws_placeholder) {
        widget_draw_text(widget, widget->box, widget_placeholder(widget),
                         widget_style(widget) | VFD_TEXT_WRAP);
        widget->is_dirty = false;
        return;
    }
    widget->due = widget->type->draw(widget, moment);
    widget->is_dirty = widget->is_restyled = false;
}

/* A widget that an alert would cut is left out whole. */
static vfd_time draw_page(vfd_screen *screen, struct moment moment)
{
    vfd_rect covered = screen->top_alert ? alert_get_area(screen->top_alert) : (vfd_rect){0};
    vfd_time next = VFD_NEVER;
    for (struct widget *widget = screen->page; widget;
         widget = next_in_tree(screen->page, widget)) {
        if (is_container(widget) || rect_is_empty(widget->box) ||
            (screen->top_alert && !rect_is_empty(rect_intersect(widget->box, covered))))
            continue;
        if (widget->type->has_news && widget->type->has_news(widget))
            widget->is_dirty = screen->has_news = true;
        if (is_due(screen, widget, moment.now))
            draw_widget(widget, moment);
        next = MIN(next, widget->due);
    }
    return next;
}

bool vfd_screen_has_alert(const vfd_screen *screen)
{
    for (size_t i = 0; i < screen->count; i++) {
        if (screen->widgets[i]->type == &widget_alert && alert_outranks(screen->widgets[i], NULL))
            return true;
    }
    return false;
}

void vfd_screen_set_cover(vfd_screen *screen, vfd_draw_function *draw, void *context)
{
    screen->is_page_new |= screen->cover && !draw;
    screen->cover = draw;
    screen->cover_context = context;
    screen->is_cover_new = screen->needs_redraw = true;
}

/* An alert takes whole rows of built-in text from it, so that none is sliced. */
static void draw_cover(vfd_screen *screen, vfd_time now)
{
    vfd_canvas *canvas = screen->canvas;
    screen->cover_due =
        screen->cover(screen->cover_context, canvas, vfd_canvas_get_bounds(canvas), now);
    if (screen->top_alert) {
        vfd_rect area = alert_get_area(screen->top_alert);
        int row = canvas->info.cell_height;
        int top = area.y / row * row;
        int bottom = (area.y + area.height + row - 1) / row * row;
        vfd_canvas_set_clip(canvas, (vfd_rect){0, top, canvas->info.width, bottom - top});
        vfd_canvas_clear(canvas);
    }
    vfd_canvas_set_clip(canvas, vfd_canvas_get_bounds(canvas));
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
    screen->now = now;
    vfd_time next = screen->cover ? VFD_NEVER : turn_pages(screen, now);
    screen->needs_redraw |= screen->cover && now >= screen->cover_due;
    screen_lay_out(screen);
    if (screen->has_news || screen->needs_redraw || now >= screen->next_alarm) {
        keep_time(screen, now);
        screen_lay_out(screen);
    }
    next = MIN(next, screen->next_alarm);

    struct widget *alert = screen->top_alert;
    vfd_rect clip = vfd_canvas_set_clip(canvas, vfd_canvas_get_bounds(canvas));
    if (screen->needs_redraw)
        vfd_canvas_clear(canvas);
    if (screen->needs_redraw && screen->cover)
        draw_cover(screen, now);
    if (screen->needs_redraw && alert)
        alert_draw_frame(alert);
    vfd_time page_change = screen->cover ? screen->cover_due : draw_page(screen, moment);
    next = MIN(next, page_change);
    if (alert && is_due(screen, alert, now))
        draw_widget(alert, moment);
    if (alert)
        next = MIN(next, alert->due);
    vfd_canvas_set_clip(canvas, clip);

    /* Only its dots can tell whether a cover has news. */
    if (screen->has_news || !screen->is_cover_new)
        canvas->change = MAX(canvas->change, screen->has_news ? CHANGE_CONTENT : CHANGE_TIME);
    screen->has_news = screen->needs_redraw = screen->is_cover_new = false;
    return next;
}
