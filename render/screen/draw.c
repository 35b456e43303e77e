/* Drawing a screen: keeping its times, and redrawing only what is due in the layers that show. */
#include "render/screen/screen.h"

/* The two clocks are read one after the other, so the distance between them varies this much. */
#define CLOCK_STEP (20 * VFD_MILLISECOND)

static void lay_out_if_due(vfd_screen *screen)
{
    for (enum layer layer = lowest_layer(screen); screen->needs_layout && layer < LAYER_COUNT;
         layer++) {
        struct widget *root = screen->layers[layer];
        if (root && root->type == &widget_page)
            focus_settle(root);
        screen->needs_redraw |= root && lay_out_layer(root);
    }
    screen->needs_layout = false;
}

/* ---- Time ---- */

/* Returns when its value expires. */
static vfd_time keep_fresh(vfd_screen *screen, struct widget *widget, vfd_time now)
{
    struct age *age = &widget->age;
    if (age->is_missing)
        return VFD_NEVER;
    if (widget->expires > 0 && age->set_at == VFD_NEVER)
        age->set_at = now;
    vfd_time end = widget->expires > 0 ? time_after(age->set_at, widget->expires) : VFD_NEVER;
    if (age->is_stale != (now >= end)) {
        age->is_stale = now >= end;
        if (age->is_stale) {
            struct batch batch = {screen, FROM_SCREEN};
            struct key key = {widget->type->properties}; /* the main one */
            const char *blank = key.property->blank;
            batch_end(&batch, blank && batch_set(&batch, widget, key, false, blank, 0, NULL), NULL);
            widget_raise(widget, VFD_EVENT_EXPIRED);
        }
        screen_note_change(screen, widget, false);
    }
    return age->is_stale ? VFD_NEVER : end;
}

/* For what goes on whether it is seen or not: timers, alerts, warnings and values that expire. */
static void keep_time(vfd_screen *screen, vfd_time now)
{
    vfd_time next = VFD_NEVER;
    for (size_t i = 0; i < screen->count; i++) {
        struct widget *widget = screen->widgets[i];
        vfd_time expiry = keep_fresh(screen, widget, now);
        vfd_time settling = watch_limits(widget, now);
        next = MIN(next, MIN(expiry, settling));
    }
    for (size_t i = 0; i < screen->count; i++) {
        struct widget *widget = screen->widgets[i];
        if (!widget->type->keep_time)
            continue;
        if (widget->type == &widget_alert)
            alert_follow_condition(widget);
        /* How long an alert stands depends on its box, even while another covers it. */
        if (widget->type == &widget_alert && alert_stands(widget) && widget->is_restyled)
            screen->needs_redraw |= lay_out_layer(widget) && widget == screen->layers[LAYER_ALERT];
        bool is_in_view = screen_shows(screen, layer_of(widget)) && !rect_is_empty(widget->content);
        vfd_time alarm = widget->type->keep_time(widget, now, is_in_view);
        next = MIN(next, alarm);
        if (widget->is_resized)
            screen_note_change(screen, widget, false);
    }
    screen->next_alarm = next;
    screen_choose_alert(screen);
}

/* Before all is drawn anew. The widgets that show return at once, and the others stay away. */
static void send_all_away(vfd_screen *screen, vfd_time now)
{
    for (size_t i = 0; i < screen->count; i++) {
        struct absence *absence = &screen->widgets[i]->absence;
        if (!absence->is_away)
            *absence = (struct absence){true, now};
    }
}

static void bring_back(struct widget *widget, vfd_time now)
{
    if (widget->absence.is_away && now > widget->absence.since && widget->type->resume)
        widget->type->resume(widget, now - widget->absence.since);
    widget->absence.is_away = false;
}

/* ---- Drawing ---- */

/* All that is in a dirty container is dirty too, and is drawn after it. */
static void draw_container(struct widget *container, vfd_rect covered)
{
    const vfd_screen *screen = container->screen;
    bool is_due =
        screen->needs_redraw ? widget_border(container) != BORDER_NONE : container->is_dirty;
    if (is_due && rect_is_empty(rect_intersect(container->outer, covered)))
        draw_box(container);
    container->is_dirty = false;
}

void draw_widget(struct widget *widget, struct moment moment)
{
    bring_back(widget, moment.now);
    draw_box(widget);
    widget->due = VFD_NEVER;
    widget->round.is_on = false;
    if (shows_placeholder(widget)) {
        widget_draw_text(widget, widget->content, widget_placeholder(widget),
                         widget_style(widget) | VFD_TEXT_WRAP);
    } else {
        widget->due = widget->type->draw(widget, moment);
        widget->is_restyled = false;
    }
    widget->is_dirty = false;
}

/* The box around the layers that lie over this one. */
static vfd_rect area_over(const vfd_screen *screen, enum layer layer)
{
    vfd_rect area = {0};
    while (++layer < LAYER_COUNT)
        area = screen->layers[layer] ? rect_union(area, screen->layers[layer]->outer) : area;
    return area;
}

/* The cover cannot be left out in parts, so it loses whole rows of text, and none is sliced. */
static void clear_rows(vfd_canvas *canvas, vfd_rect area)
{
    int row = canvas->info.cell_height;
    int top = area.y / row * row;
    int bottom = (area.y + area.height + row - 1) / row * row;
    vfd_canvas_set_clip(canvas, (vfd_rect){0, top, canvas->info.width, bottom - top});
    vfd_canvas_clear(canvas);
}

/* A widget that a higher layer would cut is left out whole. Returns the time of the next change. */
static vfd_time draw_layer(vfd_screen *screen, enum layer layer, struct moment moment)
{
    struct widget *root = screen->layers[layer];
    vfd_rect covered = area_over(screen, layer);
    vfd_time next = VFD_NEVER;
    if (layer == LAYER_PAGE && root)
        draw_container(screen->root, covered);
    for (struct widget *widget = root; widget; widget = next_in_tree(root, widget)) {
        if (is_container(widget))
            draw_container(widget, covered);
        bool is_cut =
            !rect_is_empty(covered) && !rect_is_empty(rect_intersect(widget->outer, covered));
        if (is_container(widget) || rect_is_empty(widget->content) || (is_cut && widget != root))
            continue;
        if (widget->type->has_news && widget->type->has_news(widget))
            widget->is_dirty = screen->has_news = true;
        if (screen->needs_redraw || widget->is_dirty || moment.now >= widget->due) {
            draw_widget(widget, moment);
            if (is_cut)
                clear_rows(screen->canvas, covered);
            screen->needs_redraw |= is_cut;
        }
        next = MIN(next, widget->due);
    }
    return next;
}

/* What has changed outside the screen: the wall clock, or the canvas's number of levels. */
static void notice_surroundings(vfd_screen *screen, struct moment moment)
{
    vfd_time offset = (vfd_time)((uint64_t)moment.wall - (uint64_t)moment.now);
    if ((uint64_t)offset - (uint64_t)screen->wall_offset + CLOCK_STEP > 2 * CLOCK_STEP) {
        screen->wall_offset = offset;
        screen->needs_redraw = true;
    }
    if (screen->levels != screen->canvas->info.levels) {
        screen->levels = screen->canvas->info.levels;
        screen_note_change(screen, screen->root, false);
    }
}

vfd_time vfd_screen_draw(vfd_screen *screen, vfd_time now, vfd_time wall)
{
    vfd_canvas *canvas = screen->canvas;
    struct moment moment = {now, wall};
    screen->now = now;
    canvas->forbids_fallback = !((const struct container *)screen->root)->has_fallback;
    notice_surroundings(screen, moment);
    screen_turn_pages(screen, now);
    lay_out_if_due(screen);
    if (screen->has_news || screen->needs_redraw || now >= screen->next_alarm) {
        keep_time(screen, now);
        lay_out_if_due(screen);
    }
    vfd_time next = screen->next_alarm;

    vfd_rect clip = vfd_canvas_set_clip(canvas, vfd_canvas_get_bounds(canvas));
    if (screen->needs_redraw) {
        vfd_canvas_clear(canvas);
        send_all_away(screen, now);
    }
    for (enum layer layer = lowest_layer(screen); layer < LAYER_COUNT; layer++) {
        vfd_time change = draw_layer(screen, layer, moment);
        next = MIN(next, change);
    }
    vfd_canvas_set_clip(canvas, clip);
    canvas->forbids_fallback = false;
    vfd_time turn = screen_plan_turn(screen, now);
    next = MIN(next, turn);

    /* A new cover may look like the old, so the display has to compare its dots. */
    bool has_news = screen->has_news && !screen->is_fading;
    if (has_news || !screen->is_cover_new)
        canvas->change = MAX(canvas->change, has_news ? CHANGE_CONTENT : CHANGE_TIME);
    screen->has_news = screen->is_fading = screen->needs_redraw = screen->is_cover_new = false;
    return next;
}
