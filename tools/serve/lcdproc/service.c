/* LCDproc clients on a socket, whose screens and menus cover the pages of ours. */
#include "tools/serve/lcdproc/board.h"
#include "tools/serve/serve.h"

#define DIMMED_SHARE 0.25

struct lcdproc {
    struct server server;
    struct board board;
    vfd_canvas_info size;
};

static struct lcdproc service;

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

static void begin_changes(struct lcdproc *lcdproc)
{
    /* First, or a new time-out would count the wait before it. */
    lcd_keep_time(&lcdproc->board, app_now(lcdproc->server.source.app));
    lcdproc->board.is_covered = vfd_screen_has_alert(lcdproc->server.player->screen);
}

static void show_changes(struct lcdproc *lcdproc)
{
    struct board *board = &lcdproc->board;
    struct app *app = lcdproc->server.source.app;
    lcd_keep_time(board, board->now);
    if (!board->has_changed)
        return;
    board->has_changed = false;
    app->dimming = 1;
    app->pacer.has_news = true;
    vfd_screen_set_cover(lcdproc->server.player->screen,
                         board->shown || board->menus.open ? draw : NULL, lcdproc);
}

static void serve(struct server *server)
{
    begin_changes((struct lcdproc *)server);
    server_take_lines(server);
    show_changes((struct lcdproc *)server);
}

static vfd_time next_turn(const struct server *server)
{
    const struct board *board = &((const struct lcdproc *)server)->board;
    /* A client may have left with its screens, or an alert may have begun or ended. */
    if (board->has_changed || board->is_covered != vfd_screen_has_alert(server->player->screen))
        return 0;
    return board->shown ? lcd_next_turn(board) : VFD_NEVER;
}

static void release(struct server *server)
{
    struct board *board = &((struct lcdproc *)server)->board;
    lcd_close_view(&board->menus);
    lcd_close_encoding(&board->encoding);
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
        .close = release,
    };
    service.board.say = say;
    const char *address = option_text(&app->arguments, "lcdproc");
    if (!address && option_text(&app->arguments, "lcdproc-size"))
        return fail(&app->error, VFD_ERROR_ARGUMENT, "--lcdproc-size needs --lcdproc");
    int fd = address ? tcp_listen(address, &app->error) : -1;
    return !address || (fd >= 0 && server_open(&service.server, app, player, fd, &protocol));
}

static bool read_size(struct app *app, vfd_canvas_info *size)
{
    *size = *vfd_canvas_get_info(app->canvas);
    const char *text = option_text(&app->arguments, "lcdproc-size");
    if (!text)
        return true;
    char *end;
    long columns = strtol(text, &end, 10);
    long rows = *end == 'x' || *end == 'X' ? strtol(end + 1, &end, 10) : 0;
    if (*end || columns < 1 || columns > size->columns || rows < 1 || rows > size->rows)
        return fail(&app->error, VFD_ERROR_ARGUMENT,
                    "--lcdproc-size takes COLSxROWS, up to this module's %dx%d, not '%s'",
                    size->columns, size->rows, text);
    size->columns = (int)columns;
    size->rows = (int)rows;
    size->width = MIN(size->width, size->columns * size->cell_width);
    size->height = MIN(size->height, size->rows * size->cell_height);
    return true;
}

bool lcdproc_use_display(struct app *app)
{
    if (!service.server.protocol)
        return true;
    const char *encoding = option_text(&app->arguments, "encoding");
    service.board.canvas = app->canvas;
    service.board.size = &service.size;
    return read_size(app, &service.size) &&
           (!encoding || lcd_open_encoding(&service.board.encoding, encoding, &app->error));
}

static bool offer_key(bool (*press)(struct board *board, const char *name), const char *key)
{
    if (!service.server.protocol)
        return false;
    begin_changes(&service);
    bool is_taken = press(&service.board, key);
    show_changes(&service);
    return is_taken;
}

bool lcdproc_take_key(const char *key)
{
    return offer_key(lcd_press, key);
}

bool lcdproc_take_unused_key(const char *key)
{
    return offer_key(lcd_press_unused, key);
}
