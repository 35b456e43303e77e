#include "tools/commands/commands.h"

/* A lively value from 0 to 100. */
static double wander(int beat, double phase)
{
    return 52 + 30 * sin(beat / 6.0 + phase) + 14 * sin(beat / 2.3 + 2 * phase);
}

static void play_gauges(vfd_screen *screen, int beat)
{
    vfd_screen_set_number(screen, "a", wander(beat, 0), NULL);
    vfd_screen_set_number(screen, "b", wander(beat, 2), NULL);
    vfd_screen_set_number(screen, "c", wander(beat, 4), NULL);
}

static void play_sparkline(vfd_screen *screen, int beat)
{
    for (int past = beat == 0 ? -128 : beat; past <= beat; past++)
        vfd_screen_set_number(screen, "history", wander(past, 1), NULL);
    char text[16];
    snprintf(text, sizeof text, "%.0f/s", wander(beat, 1));
    vfd_screen_set(screen, "now", text, NULL);
}

static void play_terminal(vfd_screen *screen, int beat)
{
    static const char *const lines[] = {
        "\033[1m$ tail -f kiosk\033[m",
        "coin 2.00 in",
        "\033[7m ticket 0412 \033[m",
        "\033[2mprinter idle\033[m",
        "door \033[4mopen\033[m",
        "door shut",
        "paper low",
        "ticket 0413",
    };
    if (beat % 4 == 0)
        vfd_screen_set(screen, "log", lines[beat / 4 % COUNT_OF(lines)], NULL);
}

static vfd_time draw_wave(void *context, vfd_canvas *canvas, vfd_rect box, vfd_time now)
{
    (void)context;
    const vfd_time step = 100 * VFD_MILLISECOND;
    double phase = (double)(now / step % 20) * M_PI / 10;
    double middle = box.y + (box.height - 1) / 2.0;
    if (!vfd_canvas_get_info(canvas)->has_cells) {
        double radius = box.height / 2.0 - 2;
        double x = box.x + radius + 1;
        vfd_canvas_draw_circle(canvas, x, middle, radius, 1, 170);
        vfd_canvas_draw_line(canvas, x, middle, x + radius * cos(phase),
                             middle - radius * sin(phase), 1.5, VFD_LIT);
        box = (vfd_rect){box.x + box.height + 2, box.y, box.width - box.height - 2, box.height};
    }
    /* A period of four cells, so that eight glyphs are enough. */
    double period = vfd_canvas_get_info(canvas)->has_cells ? 20 : 40;
    double height = box.height / 2.0 - 1;
    for (int x = 0; x < box.width; x++)
        vfd_canvas_draw_line(
            canvas, box.x + x, middle - height * sin(phase - x * 2 * M_PI / period), box.x + x + 1,
            middle - height * sin(phase - (x + 1) * 2 * M_PI / period), 1, VFD_LIT);
    return now + step - now % step;
}

static void play_custom(vfd_screen *screen, int beat)
{
    if (beat == 0)
        vfd_screen_set_draw(screen, "wave", draw_wave, NULL, NULL);
}

static void play_alert(vfd_screen *screen, int beat)
{
    if (beat == 12)
        vfd_screen_set(screen, "alert", "Please take your receipt", NULL);
}

/* Two rows of text and a price do not fit 48 dots, so there the head gives way. */
#define KIOSK                                                                                      \
    "[page]\n gap=0\n"                                                                             \
    "[row head]\n priority=-1\n"                                                                   \
    "[label]\n in=head\n text=Café Nord\n"                                                        \
    "[clock]\n in=head\n format=%H:%M\n style=plain\n"                                             \
    "[label]\n text=€4.20\n big=on\n align=center\n padding=1\n only=graphic\n"                  \
    "[ticker]\n text=Today: crème brûlée, smørrebrød and żurek\n"

const struct scene scenes[] = {
    {"kiosk", KIOSK, NULL},
    {"label",
     "[screen]\n font-size=14\n"
     "[label]\n text=Grüße 21°C\n align=center\n overflow=scroll\n priority=2\n"
     "[label]\n text=\" Reverse \"\n reverse=on\n align=center\n"
     "[label]\n text=Привет €5\n align=center\n priority=1\n"
     "[row low]\n"
     "[label]\n in=low\n text=Dim, and cut short with an ellipsis\n dim=on\n"
     "[label]\n in=low\n text=Blink\n blink=on\n size=fit\n",
     NULL},
    {"ticker",
     "[label]\n text=Platform 4\n align=center\n"
     "[ticker]\n text=The 18:42 to Edinburgh Waverley is on time\n font-size=fit\n priority=1\n",
     NULL},
    {"clock", "[clock]\n style=big\n[clock]\n style=plain\n format=%a %e %B\n only=graphic\n",
     NULL},
    {"analog",
     "[row all]\n size=stretch\n[clock]\n in=all\n style=analog\n format=%H:%M\n size=stretch\n"
     "[clock]\n in=all\n style=plain\n format=\"%a %e\\n%H:%M:%S\"\n size=stretch\n"
     " only=graphic\n",
     NULL},
    {"bars",
     "[gauge a]\n label=CPU\n unit=%\n peak=1\n[gauge b]\n label=RAM\n unit=%\n"
     "[gauge c]\n label=Disk\n unit=%\n",
     play_gauges},
    {"columns",
     "[row all]\n font-size=10\n[gauge a]\n in=all\n style=vertical\n label=L\n peak=1\n"
     "[gauge b]\n in=all\n style=vertical\n label=C\n peak=1\n"
     "[gauge c]\n in=all\n style=vertical\n label=R\n peak=1\n",
     play_gauges},
    {"dials",
     "[row all]\n only=graphic\n font-size=10\n"
     "[gauge a]\n in=all\n style=dial\n label=Load\n unit=%\n peak=1\n"
     "[gauge b]\n in=all\n style=dial\n label=Boiler\n unit=°C\n"
     "[gauge c]\n only=character\n size=2\n style=dial\n label=Boiler\n unit=°C\n",
     play_gauges},
    {"sparkline",
     "[row head]\n[label]\n in=head\n text=Requests\n[label now]\n in=head\n size=fit\n"
     "[sparkline history]\n min=0\n max=100\n priority=1\n",
     play_sparkline},
    {"icons",
     "[screen]\n font-size=18\n"
     "[row top]\n size=stretch\n[icon]\n in=top\n icon=sun\n[label]\n in=top\n text=21°C\n"
     "[icon]\n in=top\n icon=drop\n priority=-1\n[label]\n in=top\n text=40%\n priority=-1\n"
     "[row low]\n size=stretch\n[icon]\n in=low\n icon=lock\n[label]\n in=low\n text=Shut\n"
     "[icon]\n in=low\n icon=bell\n[label]\n in=low\n text=7:30\n",
     NULL},
    {"wait",
     "[row card]\n size=stretch\n border=round\n font-size=24\n[icon]\n in=card\n "
     "icon=contactless\n"
     "[label]\n in=card\n text=€14.80\n font-size=fit\n align=right\n"
     "[row wait]\n[spinner]\n in=wait\n[label]\n in=wait\n text=Please wait\n align=right\n",
     NULL},
    {"image",
     "[row all]\n[image picture]\n in=all\n fit=cover\n only=graphic\n"
     "[label]\n in=all\n only=character\n overflow=scroll\n align=center\n"
     " text=Pictures need dots\n",
     NULL},
    {"terminal", "[terminal log]\n font=builtin\n long-lines=cut\n", play_terminal},
    {"custom", "[custom wave]\n", play_custom},
    {"alert", KIOSK, play_alert},
    {NULL},
};
