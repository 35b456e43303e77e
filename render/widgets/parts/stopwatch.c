#include "render/widgets/parts/times.h"
#include "util/writing.h"

void stopwatch_run(struct stopwatch *watch, bool runs, vfd_time now)
{
    *watch = (struct stopwatch){runs, now, stopwatch_read(watch, now)};
}

void format_time(long long seconds, char text[FORMATTED_SIZE])
{
    if (seconds < 3600)
        snprintf(text, FORMATTED_SIZE, "%lld:%02lld", seconds / 60, seconds % 60);
    else
        snprintf(text, FORMATTED_SIZE, "%lld:%02lld:%02lld", seconds / 3600, seconds / 60 % 60,
                 seconds % 60);
}

void format_widest_time(long long seconds, char text[FORMATTED_SIZE])
{
    format_time(seconds, text);
    for (; *text; text++)
        *text = *text == ':' ? ':' : '0';
}

void draw_time(const struct widget *widget, vfd_rect box, long long seconds, unsigned style)
{
    char text[WRITTEN_SIZE];
    int room = box.width + widget_pen(widget).gap;
    format_time(seconds, text);
    if (widget_text_width(widget, text) > room) {
        write_value((double)seconds, (struct writing){"", .scale = SCALE_DURATION}, text);
        size_t first_part = strcspn(text, " ");
        if (widget_text_width(widget, text) > room)
            close_up(text);
        if (widget_text_width(widget, text) > room)
            text[first_part] = '\0';
    }
    widget_draw_text(widget, box, text, style);
}
