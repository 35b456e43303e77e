#include "tools/serve/lcdproc/service.h"

#define DIMMED_SHARE 0.25

static void say(void *link, const char *text)
{
    client_say(link, text);
}

static void take_line(void *context, struct client *link, char *line, const char *fault)
{
    struct lcdproc *lcdproc = context;
    struct lcd_client *client = client_state(link);
    client->link = link;
    if (line)
        lcd_obey(&lcdproc->board, client, line);
    else
        lcd_say(&lcdproc->board, client, "huh? %s", fault);
    if (client->is_leaving)
        client_dismiss(link);
}

static void part(void *context, struct client *link)
{
    lcd_drop_client(&((struct lcdproc *)context)->board, client_state(link));
}

static bool has_greeted(const struct client *link)
{
    return ((const struct lcd_client *)client_state(link))->has_greeted;
}

bool lcdproc_open(struct lcdproc *lcdproc, struct app *app, struct loop *loop, int fd)
{
    static const struct protocol protocol = {
        .state_size = sizeof(struct lcd_client),
        .longest_line = LCD_LONGEST_LINE,
        .most_clients = LCD_MOST_CLIENTS,
        .parts_at_end = true,
        .too_many = "huh? Too many clients; the limit is 64\n",
        .take_line = take_line,
        .part = part,
        .is_listening = has_greeted,
    };
    lcdproc->app = app;
    lcdproc->board = (struct board){vfd_canvas_get_info(app->canvas), say};
    return server_open(&lcdproc->server, loop, fd, &protocol, lcdproc, &app->error);
}

bool lcdproc_serve(struct lcdproc *lcdproc, vfd_screen *screen, bool *has_backlog)
{
    struct board *board = &lcdproc->board;
    struct app *app = lcdproc->app;
    vfd_time now = app_now(app);
    lcd_keep_time(board, now); /* or a new time-out would be charged for the wait before it */
    board->has_changed |= board->is_covered != vfd_screen_has_alert(screen);
    board->is_covered = vfd_screen_has_alert(screen);
    *has_backlog |= server_take_lines(&lcdproc->server);
    lcd_keep_time(board, now);
    vfd_display_set_brightness(
        app->display,
        app->brightness * (!board->is_covered && lcd_is_dimmed(board, now) ? DIMMED_SHARE : 1),
        NULL);
    if (!board->has_changed)
        return false;
    board->has_changed = false;
    vfd_screen_set_cover(screen, board->shown ? lcd_draw : NULL, board);
    return true;
}

vfd_time lcdproc_deadline(const struct lcdproc *lcdproc, const vfd_screen *screen)
{
    const struct board *board = &lcdproc->board;
    /* A client may have left with its screens, or an alert have ended. */
    if (board->has_changed || (lcdproc->app && board->is_covered != vfd_screen_has_alert(screen)))
        return board->now;
    return board->shown ? lcd_next_turn(board) : VFD_NEVER;
}
