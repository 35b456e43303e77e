/* LCDproc clients on a socket, whose screens cover the pages of ours. */
#include "tools/serve/lcdproc/board.h"
#include "tools/serve/serve.h"

#define DIMMED_SHARE 0.25

struct lcdproc {
    struct server server;
    struct board board;
};

static void say(void *link, const char *text)
{
    client_say(link, text);
}

static void take_line(struct server *server, struct client *link, char *line, const char *fault)
{
    struct lcdproc *lcdproc = (struct lcdproc *)server;
    struct lcd_client *client = client_state(link);
    client->link = link;
    if (line)
        lcd_obey(&lcdproc->board, client, line);
    else
        lcd_say(&lcdproc->board, client, "huh? %s", fault);
    if (client->is_leaving)
        client_dismiss(link);
}

static void part(struct server *server, struct client *link)
{
    lcd_drop_client(&((struct lcdproc *)server)->board, client_state(link));
}

static bool has_greeted(const struct client *link)
{
    return ((const struct lcd_client *)client_state(link))->has_greeted;
}

static vfd_time draw(void *context, vfd_canvas *canvas, vfd_rect box, vfd_time now)
{
    struct lcdproc *lcdproc = context;
    bool is_dimmed = !vfd_screen_has_alert(lcdproc->server.player->screen) &&
                     lcd_is_dimmed(&lcdproc->board, now);
    lcdproc->server.source.app->dimming = is_dimmed ? DIMMED_SHARE : 1;
    return lcd_draw(&lcdproc->board, canvas, box, now);
}

static void serve(struct server *server)
{
    struct board *board = &((struct lcdproc *)server)->board;
    struct app *app = server->source.app;
    vfd_screen *screen = server->player->screen;
    vfd_time now = app_now(app);
    board->size = vfd_canvas_get_info(app->canvas);
    lcd_keep_time(board, now); /* first, or a new time-out would count the wait before it */
    board->is_covered = vfd_screen_has_alert(screen);
    server_take_lines(server);
    lcd_keep_time(board, now);
    if (!board->has_changed)
        return;
    board->has_changed = false;
    app->dimming = 1;
    app->pacer.has_news = true;
    vfd_screen_set_cover(screen, board->shown ? draw : NULL, server);
}

static vfd_time next_turn(const struct server *server)
{
    const struct board *board = &((const struct lcdproc *)server)->board;
    /* A client may have left with its screens, or an alert may have begun or ended. */
    if (board->has_changed || board->is_covered != vfd_screen_has_alert(server->player->screen))
        return 0;
    return board->shown ? lcd_next_turn(board) : VFD_NEVER;
}

bool serve_lcdproc(struct app *app, struct player *player)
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
        .serve = serve,
        .next_turn = next_turn,
    };
    static struct lcdproc lcdproc = {.board.say = say};
    const char *address = option_text(&app->arguments, "lcdproc");
    int fd = address ? tcp_listen(address, &app->error) : -1;
    return !address || (fd >= 0 && server_open(&lcdproc.server, app, player, fd, &protocol));
}
