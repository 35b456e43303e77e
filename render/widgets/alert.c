/* An alert is a label that stands over the pages for a while. */
#include "render/screen/screen.h"
#include "render/widgets/label.h"

#define DEFAULT_TIME (5 * VFD_SECOND)

enum {
    MARGIN = 2,
    PADDING = 3,
};

struct alert {
    struct label label;
    bool stands;
    bool is_new; /* its time has not begun */
    bool holds;  /* its condition, when that was last looked at */
    vfd_time until;
};

bool alert_stands(const struct widget *widget)
{
    return ((const struct alert *)widget)->stands;
}

static bool has_condition(const struct label *label)
{
    return *or_empty(label->alert_condition) != '\0';
}

/* As `seconds` gives it. A condition takes the place of the default time. */
static vfd_time given_time(const struct label *label)
{
    return label->alert_time == AUTO && has_condition(label) ? 0 : label->alert_time;
}

bool alert_runs_out(const struct widget *widget)
{
    const struct alert *alert = (const struct alert *)widget;
    if (!alert->stands)
        return *or_empty(alert->label.text) && !has_condition(&alert->label);
    return alert->is_new ? given_time(&alert->label) != 0 : alert->until != VFD_NEVER;
}

static bool prepare_text(struct widget *draft, vfd_error *error)
{
    struct alert *alert = (struct alert *)draft;
    if (!draft->change.is_translating)
        alert->stands = alert->is_new =
            *or_empty(alert->label.text) && (alert->holds || !has_condition(&alert->label));
    alert->label.marquee.has_started &= alert->stands;
    return label_prepare_text(draft, error);
}

/* NOLINTNEXTLINE(readability-non-const-parameter): other widgets write to it */
static const char *read_text(const struct widget *widget, vfd_time now, char buffer[FORMATTED_SIZE])
{
    (void)now, (void)buffer;
    const struct label *label = (const struct label *)widget;
    return alert_stands(widget) || has_condition(label) ? or_empty(label->text) : "";
}

static void take_condition(struct widget *draft)
{
    struct alert *alert = (struct alert *)draft;
    alert->stands = alert->is_new = alert->holds = false;
}

static bool check_condition(struct widget *draft, vfd_error *error)
{
    const struct label *label = (const struct label *)draft;
    return !has_condition(label) || condition_check(draft->screen, label->alert_condition, error);
}

static const struct property properties[] = {
    {"text", PROPERTY_TEXT, offsetof(struct label, text), .prepare = prepare_text,
     .read = read_text, .is_event = true, .is_translatable = true},
    {"seconds", PROPERTY_SECONDS, offsetof(struct label, alert_time), .may_be_auto = true,
     .keeps_layout = true},
    {"when", PROPERTY_TEXT, offsetof(struct label, alert_condition), .act = take_condition,
     .check = check_condition, .is_word = true},
    {NULL},
};

static void init(struct widget *widget)
{
    struct label *label = (struct label *)widget;
    label_init(widget);
    widget->style.align = ALIGN_CENTER;
    widget->style.border = BORDER_LINE;
    widget->style.padding = PADDING;
    label->wraps = true;
    label->overflow = OVERFLOW_SCROLL;
    label->alert_time = AUTO;
}

/* How long a text that scrolls takes to show whole. */
static vfd_time reading_time(const struct label *label)
{
    const struct marquee *marquee = &label->marquee;
    vfd_rect line = {0, 0, INT_MAX / 2, INT_MAX / 2};
    struct pen pen = widget_pen(&label->base);
    int lines = text_measure(line, label_shown_text(label), pen, 0).height / pen.line_height;
    double dots = (double)label->width * MAX(lines, 1) - label->base.content.width;
    vfd_time pause = marquee->pause != AUTO ? marquee->pause : VFD_SECOND;
    return 2 * pause +
           (vfd_time)(VFD_SECOND * dots / MAX(pen_advance(&pen, '0'), 1) / marquee->speed);
}

static vfd_time time_of(struct label *label)
{
    if (given_time(label) != AUTO)
        return given_time(label);
    vfd_time reading = label_scrolls(label) ? reading_time(label) : 0;
    return MAX(DEFAULT_TIME, reading);
}

static void end(struct widget *widget)
{
    struct alert *alert = (struct alert *)widget;
    alert->stands = alert->label.marquee.has_started = false;
    widget_raise(widget, VFD_EVENT_ALERT_ENDED);
}

bool alert_dismiss(struct widget *widget)
{
    bool ends = alert_runs_out(widget);
    if (ends)
        end(widget);
    return ends;
}

void alert_follow_condition(struct widget *widget)
{
    struct alert *alert = (struct alert *)widget;
    bool holds = has_condition(&alert->label) &&
                 condition_holds(widget->screen, alert->label.alert_condition);
    if (holds == alert->holds)
        return;
    alert->holds = holds;
    if (holds) {
        alert->stands = alert->is_new = *or_empty(alert->label.text) != '\0';
        widget->age.serial = ++widget->screen->serial;
        screen_note_change(widget->screen, widget, false);
    } else if (alert->stands) {
        end(widget);
    }
}

static vfd_time keep_time(struct widget *widget, vfd_time now, bool is_in_view)
{
    (void)is_in_view;
    struct alert *alert = (struct alert *)widget;
    if (alert->is_new) {
        vfd_time time = time_of(&alert->label);
        alert->until = time > 0 ? time_after(now, time) : VFD_NEVER;
        alert->is_new = false;
    }
    if (alert->stands && now >= alert->until)
        end(widget);
    return alert->stands ? alert->until : VFD_NEVER;
}

/* On dots it is as high as its text, and at least half as high as it can be. */
static vfd_rect find_box(struct widget *widget)
{
    const struct label *label = (const struct label *)widget;
    vfd_rect glass = vfd_canvas_get_bounds(widget->canvas);
    if (widget->canvas->info.has_cells || widget->style.fitting.is_on)
        return glass;
    int inset = MIN(widget_inset(widget), (glass.height - cell_size(widget->canvas, DOWN)) / 2);
    vfd_rect room = rect_inset(glass, inset);
    int height = label_measure(widget, DOWN, room.width).natural;
    bool scrolls = height > room.height && label->overflow == OVERFLOW_SCROLL && !label->is_big;
    height = CLAMP(scrolls ? 0 : height, room.height / 2, room.height);
    return (vfd_rect){0, (room.height - height) / 2, glass.width, height + 2 * inset};
}

const struct widget_type widget_alert = {
    .name = "alert",
    .size = sizeof(struct alert),
    .state = offsetof(struct label, marquee.tape),
    .properties = properties,
    .more_properties = label_properties + 1, /* all but the text */
    .has_text = true,
    .margin = MARGIN,
    .init = init,
    .release = label_release,
    .has_ground = label_has_ground,
    .keep_time = keep_time,
    .find_box = find_box,
    .resume = label_resume,
    .fits = label_fits,
    .measure = label_measure,
    .count_glyphs = label_count_glyphs,
    .draw = label_draw,
};
