#include <stdarg.h>

#include "tools/serve/lcdproc/board.h"

#define USUAL_DURATION (32 * TICK)

enum {
    REPLY_SIZE = LCD_DECODED_SIZE + 256
};

const char lcd_no_memory[] = "Out of memory";
static const char over_budget[] = "Too much text; a client may have 1 MiB";

static void say_line(const struct board *board, const struct lcd_client *client, const char *line)
{
    char encoded[REPLY_SIZE];
    board->say(client->link, lcd_encode(board, line, encoded, sizeof encoded));
    board->say(client->link, "\n");
}

void lcd_say(const struct board *board, const struct lcd_client *client, const char *format, ...)
{
    char line[REPLY_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    make_printable(line);
    say_line(board, client, line);
}

/*
 * A client knows its screens and items by the bytes of their ids, and no other client hears them.
 * So an id in Latin-1 goes back in Latin-1, which a client that has sent it can read.
 */
void lcd_tell_owner(const struct board *board, const struct lcd_client *client, const char *news,
                    const char *id, const char *value)
{
    char line[REPLY_SIZE];
    snprintf(line, sizeof line, "%s %s%s%s", news, id, value ? " " : "", lcd_or_empty(value));
    /* A quoted word may hold a newline, and a client counts lines. */
    for (char *at = line; *at; at++) {
        if ((uint8_t)*at < ' ' || *at == 0x7f)
            *at = ' ';
    }
    if (is_utf8(line))
        make_printable(line);
    say_line(board, client, line);
}

struct lcd_screen *lcd_find_screen(const struct board *board, const struct lcd_client *client,
                                   const char *id)
{
    struct lcd_screen *screen = board->screens;
    while (screen && (screen->client != client || strcmp(screen->id, id) != 0))
        screen = screen->next;
    return screen;
}

struct lcd_widget *lcd_find_widget(const struct lcd_screen *screen, const char *id)
{
    struct lcd_widget *widget = screen->widgets;
    while (widget && strcmp(widget->id, id) != 0)
        widget = widget->next;
    return widget;
}

const char *lcd_add_screen(struct board *board, struct lcd_client *client, const char *id)
{
    int count = 0;
    struct lcd_screen **end = &board->screens;
    for (; *end; end = &(*end)->next)
        count += (*end)->client == client;
    if (count == LCD_MOST_SCREENS)
        return "Too many screens; a client may have 128";
    struct lcd_screen *screen = malloc(sizeof *screen + strlen(id) + 1);
    if (!screen)
        return lcd_no_memory;
    *screen = (struct lcd_screen){.client = client,
                                  .width = board->size->columns,
                                  .height = board->size->rows,
                                  .priority = LCD_INFO,
                                  .duration = USUAL_DURATION,
                                  .life = VFD_NEVER,
                                  .cursor_x = 1,
                                  .cursor_y = 1};
    memcpy(screen->id, id, strlen(id) + 1);
    *end = screen;
    return NULL;
}

static size_t size_of_text(const char *text)
{
    return text ? strlen(text) + 1 : 0;
}

const char *lcd_add_widget(struct lcd_screen *screen, const char *id, enum lcd_kind kind,
                           const struct lcd_widget *frame)
{
    int depth = kind == LCD_FRAME;
    for (const struct lcd_widget *outer = frame; outer; outer = outer->frame)
        depth++;
    int count = 0;
    struct lcd_widget **end = &screen->widgets;
    for (; *end; end = &(*end)->next)
        count++;
    size_t size = sizeof **end + size_of_text(id);
    if (depth > LCD_DEEPEST_FRAME)
        return "Too many frames within frames; the limit is 8";
    if (count == LCD_MOST_WIDGETS)
        return "Too many widgets; a screen may have 512";
    if (screen->client->bytes + size > LCD_MOST_BYTES)
        return over_budget;
    struct lcd_widget *widget = malloc(size);
    if (!widget)
        return lcd_no_memory;
    *widget = (struct lcd_widget){.frame = frame, .kind = kind};
    memcpy(widget->id, id, size_of_text(id));
    screen->client->bytes += size;
    *end = widget;
    return NULL;
}

const char *lcd_set_bytes(struct lcd_client *client, char **text, const char *bytes)
{
    size_t total = client->bytes - size_of_text(*text) + size_of_text(bytes);
    if (total > LCD_MOST_BYTES)
        return over_budget;
    char *copy = bytes ? strdup(bytes) : NULL;
    if (bytes && !copy)
        return lcd_no_memory;
    free(*text);
    *text = copy;
    client->bytes = total;
    return NULL;
}

static const char *set_text(struct lcd_client *client, char **text, const char *bytes,
                            bool keeps_tabs)
{
    char decoded[LCD_DECODED_SIZE + LONGEST_UTF8];
    char *end = decoded;
    bool is_latin1 = !is_utf8(bytes);
    for (const uint8_t *at = (const uint8_t *)bytes; *at && end < decoded + LCD_DECODED_SIZE;
         at++) {
        /* Each takes one cell, so a tab or a newline must not lay anything out. */
        if ((*at < ' ' && (*at != '\t' || !keeps_tabs)) || *at == 0x7f)
            *end++ = ' ';
        else if (is_latin1)
            end += utf8_store(*at, end);
        else
            *end++ = (char)*at;
    }
    *end = '\0';
    return lcd_set_bytes(client, text, decoded);
}

const char *lcd_set_text(struct lcd_client *client, char **text, const char *bytes)
{
    return set_text(client, text, bytes, false);
}

const char *lcd_set_tabbed_text(struct lcd_client *client, char **text, const char *bytes)
{
    return set_text(client, text, bytes, true);
}

static bool is_within(const struct lcd_widget *widget, const struct lcd_widget *outer)
{
    while (widget && widget != outer)
        widget = widget->frame;
    return widget != NULL;
}

void lcd_delete_widget(struct lcd_screen *screen, struct lcd_widget *widget)
{
    /* All are unlinked first, since each is found through its frames. */
    struct lcd_widget *doomed = NULL;
    for (struct lcd_widget **link = &screen->widgets; *link;) {
        struct lcd_widget *found = *link;
        if (is_within(found, widget)) {
            *link = found->next;
            found->next = doomed;
            doomed = found;
        } else {
            link = &found->next;
        }
    }
    for (struct lcd_widget *next; doomed; doomed = next) {
        next = doomed->next;
        screen->client->bytes -= sizeof *doomed + size_of_text(doomed->id) +
                                 size_of_text(doomed->text) + size_of_text(doomed->end_text);
        free(doomed->text);
        free(doomed->end_text);
        free(doomed);
    }
}

static void show(struct board *board, struct lcd_screen *screen)
{
    board->turn_since = board->now;
    if (screen == board->shown)
        return;
    if (board->shown)
        lcd_tell_owner(board, board->shown->client, "ignore", board->shown->id, NULL);
    if (screen)
        lcd_tell_owner(board, screen->client, "listen", screen->id, NULL);
    board->shown = screen;
    board->has_changed = true;
}

/* The first of the highest class after `screen`, going round; from the start for NULL. */
static struct lcd_screen *best_after(const struct board *board, const struct lcd_screen *screen)
{
    struct lcd_screen *best = NULL;
    struct lcd_screen *starts[] = {screen ? screen->next : NULL, board->screens};
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        for (struct lcd_screen *next = starts[i]; next; next = next->next) {
            if (next->priority > (best ? best->priority : LCD_HIDDEN))
                best = next;
        }
    }
    return best;
}

void lcd_delete_screen(struct board *board, struct lcd_screen *screen)
{
    screen->priority = LCD_HIDDEN;
    if (screen == board->shown)
        show(board, best_after(board, screen));
    struct lcd_screen **link = &board->screens;
    while (*link != screen)
        link = &(*link)->next;
    *link = screen->next;
    while (screen->widgets)
        lcd_delete_widget(screen, screen->widgets);
    free(screen);
}

void lcd_drop_client(struct board *board, struct lcd_client *client)
{
    if (client->menu) {
        /* Nobody has asked for the main menu, and on a kiosk nobody may be there to close it. */
        if (board->menus.open && board->menus.open->client == client)
            lcd_open_item(board, NULL);
        lcd_delete_item(board, client->menu);
    }
    lcd_drop_claims(board, client);
    lcd_set_bytes(client, &client->name, NULL);
    for (struct lcd_screen *screen = board->screens; screen; screen = screen->next) {
        if (screen->client == client)
            screen->priority = LCD_HIDDEN;
    }
    for (struct lcd_screen *screen = board->screens, *next; screen; screen = next) {
        next = screen->next;
        if (screen->client == client)
            lcd_delete_screen(board, screen);
    }
}

void lcd_turn_screens(struct board *board, bool is_forward)
{
    struct lcd_screen *screen = best_after(board, board->shown);
    for (struct lcd_screen *next;
         !is_forward && (next = best_after(board, screen)) != board->shown;)
        screen = next;
    show(board, screen);
}

static vfd_time end_of_turn(const struct board *board)
{
    const struct lcd_screen *shown = board->shown;
    bool rotates =
        !board->is_held && (shown->priority == LCD_INFO || shown->priority == LCD_FOREGROUND);
    return rotates && best_after(board, shown) != shown ? board->turn_since + shown->duration
                                                        : VFD_NEVER;
}

void lcd_keep_time(struct board *board, vfd_time now)
{
    struct lcd_screen *shown = board->shown;
    vfd_time passed = now - board->now;
    if (shown)
        shown->age += passed;
    if (board->is_covered)
        board->turn_since += passed;
    else if (shown && shown->life != VFD_NEVER)
        shown->life -= passed;
    board->now = now;
    if (shown && shown->life <= 0)
        lcd_delete_screen(board, shown);
    shown = board->shown;
    struct lcd_screen *best = board->menus.open ? NULL : best_after(board, NULL);
    if (!shown || !best || best->priority > shown->priority)
        show(board, best);
    else if (now >= end_of_turn(board))
        show(board, best_after(board, shown));
}

vfd_time lcd_next_turn(const struct board *board)
{
    const struct lcd_screen *shown = board->shown;
    if (board->is_covered)
        return VFD_NEVER;
    return MIN(end_of_turn(board), shown->life == VFD_NEVER ? VFD_NEVER : board->now + shown->life);
}
