/* Making a screen fit to stay on the glass, when nothing will draw it any more. */
#include "render/screen/screen.h"

/* The next draw finds that its value has expired. */
static void expire(struct widget *widget)
{
    widget->expires = 1;
    widget->age.set_at = INT64_MIN / 2;
    widget->screen->next_alarm = INT64_MIN;
}

static void set_hidden(struct widget *widget, bool is_hidden)
{
    widget->place.is_hidden = is_hidden;
    screen_note_change(widget->screen, widget, false);
}

bool vfd_screen_stop(vfd_screen *screen, const char *page_to_leave, vfd_error *error)
{
    struct widget *page = page_to_leave ? screen_find_page(screen, page_to_leave, error) : NULL;
    if (page_to_leave && !page)
        return false;
    screen->is_fading = !page && !screen->has_news;
    for (size_t i = 0; i < screen->count; i++) {
        struct widget *widget = screen->widgets[i];
        if (widget->type == &widget_alert) {
            if (alert_stands(widget) && (page || value_runs_out(widget)))
                set_hidden(widget, true);
        } else if (widget->type == &widget_clock || value_runs_out(widget)) {
            expire(widget);
        }
    }
    screen_show_popup(screen, NULL);
    if (page) {
        vfd_screen_set_cover(screen, NULL, NULL);
        set_hidden(page, false);
        screen_turn_to(screen, page);
    }
    return true;
}
