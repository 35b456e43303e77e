#include "render/screen/alert.h"

#include <string.h>

#include "core/clock.h"
#include "render/screen/layout.h"

#define DEFAULT_TIME (5 * VFD_SECOND)

enum {
    MARGIN = 2, /* dark, around the frame */
    PADDING = 4,
};

static const struct property own_properties[] = {
    {"seconds", PROPERTY_SECONDS, offsetof(struct alert, seconds), .keeps_layout = true},
    {NULL},
};

static void init(struct widget *widget)
{
    struct alert *alert = (struct alert *)widget;
    label_init(widget);
    widget->align = ALIGN_CENTER;
    alert->label.wraps = true;
    alert->label.overflow = OVERFLOW_SCROLL;
    alert->seconds = -1;
}

void alert_raise(struct widget *widget, uint64_t order)
{
    struct alert *alert = (struct alert *)widget;
    alert->is_new = *or_empty(alert->label.text) != '\0';
    alert->order = alert->is_new ? order : 0;
    alert->label.marquee.has_started &= alert->is_new;
}

bool alert_outranks(const struct widget *widget, const struct widget *other)
{
    uint64_t order = ((const struct alert *)widget)->order;
    if (order == 0 || !is_present(widget))
        return false;
    if (!other || widget->priority != other->priority)
        return !other || widget->priority > other->priority;
    return order > ((const struct alert *)other)->order;
}

static void inherit(struct widget *widget, struct widget *old)
{
    struct alert *alert = (struct alert *)widget;
    const struct alert *before = (const struct alert *)old;
    if (strcmp(or_empty(alert->label.text), or_empty(before->label.text)) != 0)
        return;
    label_inherit(widget, old);
    alert->order = before->order;
    alert->until = before->until;
    alert->is_new = before->is_new;
}

static vfd_time time_of(struct alert *alert)
{
    if (alert->seconds >= 0)
        return alert->seconds;
    vfd_time reading = label_scrolls(&alert->label) ? label_reading_time(&alert->label) : 0;
    return MAX(DEFAULT_TIME, reading);
}

static vfd_time keep_time(struct widget *widget, vfd_time now, bool is_in_view)
{
    (void)is_in_view;
    struct alert *alert = (struct alert *)widget;
    if (alert->is_new) {
        vfd_time time = time_of(alert);
        alert->until = time > 0 ? time_after(now, time) : VFD_NEVER;
        alert->is_new = false;
    }
    if (alert->order > 0 && now >= alert->until) {
        alert->order = 0;
        alert->label.marquee.has_started = false;
        widget_raise(widget, VFD_EVENT_ALERT_ENDED);
    }
    return alert->order > 0 ? alert->until : VFD_NEVER;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): other widgets write to it */
static const char *read_text(const struct widget *widget, vfd_time now, char buffer[FORMATTED_SIZE])
{
    (void)now, (void)buffer;
    const struct alert *alert = (const struct alert *)widget;
    return alert->order > 0 ? alert->label.text : "";
}

static vfd_rect inset(vfd_rect rect, int by)
{
    return (vfd_rect){rect.x + by, rect.y + by, rect.width - 2 * by, rect.height - 2 * by};
}

bool alert_lay_out(struct widget *widget)
{
    vfd_rect box = vfd_canvas_get_bounds(widget->canvas);
    if (!widget->canvas->info.has_cells) {
        box = inset(box, MARGIN + PADDING);
        int height = label_measure(widget, DOWN, box.width).natural;
        bool scrolls = height > box.height &&
                       ((struct label *)widget)->overflow == OVERFLOW_SCROLL &&
                       !((struct label *)widget)->is_big;
        height = CLAMP(scrolls ? 0 : height, box.height / 2, box.height);
        box = (vfd_rect){box.x, box.y + (box.height - height) / 2, box.width, height};
    }
    return lay_out_page(widget, box);
}

vfd_rect alert_get_area(const struct widget *widget)
{
    return widget->canvas->info.has_cells ? widget->box : inset(widget->box, -PADDING - MARGIN);
}

void alert_draw_frame(const struct widget *widget)
{
    if (!widget->canvas->info.has_cells)
        vfd_canvas_draw_rect(widget->canvas, inset(widget->box, -PADDING), VFD_LIT);
}

const struct widget_type widget_alert = {
    .name = "alert",
    .size = sizeof(struct alert),
    .properties = label_properties,
    .more_properties = own_properties,
    .has_text = true,
    .init = init,
    .release = label_release,
    .inherit = inherit,
    .keep_time = keep_time,
    .read = read_text,
    .measure = label_measure,
    .count_glyphs = label_count_glyphs,
    .draw = label_draw,
};
