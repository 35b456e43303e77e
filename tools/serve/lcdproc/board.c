#include <stdarg.h>

#include "tools/serve/lcdproc/board.h"
#include "util/decode/decode.h"

#define USUAL_DURATION (32 * TICK)

static const char no_memory[] = "Out of memory";
static const char over_budget[] = "Too much text; a client may have 1 MiB of widgets";

void lcd_say(const struct board *board, const struct lcd_client *client, const char *format, ...)
{
    char line[LCD_LONGEST_LINE + 64];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    make_printable(line);
    board->say(client->link, line);
    board->say(client->link, "\n");
}

/*
 * A client knows its screen by the bytes of the id, and no other client hears them. So an id in
 * Latin-1 goes back in Latin-1, which a client that has sent it can read.
 */
static void tell_owner(const struct board *board, const char *news, const struct lcd_screen *screen)
{
    char line[LCD_LONGEST_LINE + 64];
    snprintf(line, sizeof line, "%s %s", news, screen->id);
    /* A quoted word may hold a newline, and a client counts lines. */
    for (char *at = line; *at; at++) {
        if ((uint8_t)*at < ' ' || *at == 0x7f)
            *at = ' ';
    }
    if (is_utf8(line))
        make_printable(line);
    board->say(screen->client->link, line);
    board->say(screen->client->link, "\n");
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
        return no_memory;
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
        return no_memory;
    *widget = (struct lcd_widget){.frame = frame, .kind = kind};
    memcpy(widget->id, id, size_of_text(id));
    screen->client->bytes += size;
    *end = widget;
    return NULL;
}

const char *lcd_set_text(struct lcd_client *client, char **text, const char *bytes)
{
    char decoded[2 * LCD_LONGEST_LINE + LONGEST_UTF8];
    char *end = decoded;
    bool is_latin1 = !is_utf8(bytes);
    for (const uint8_t *at = (const uint8_t *)bytes; *at; at++) {
        /* Each takes one cell, so a tab or a newline must not lay anything out. */
        if (*at < ' ' || *at == 0x7f)
            *end++ = ' ';
        else if (is_latin1)
            end += utf8_store(*at, end);
        else
            *end++ = (char)*at;
    }
    *end = '\0';
    size_t total = client->bytes - size_of_text(*text) + size_of_text(decoded);
    if (total > LCD_MOST_BYTES)
        return over_budget;
    char *copy = strdup(decoded);
    if (!copy)
        return no_memory;
    free(*text);
    *text = copy;
    client->bytes = total;
    return NULL;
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
        tell_owner(board, "ignore", board->shown);
    if (screen)
        tell_owner(board, "listen", screen);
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

void lcd_drop_client(struct board *board, const struct lcd_client *client)
{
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

static vfd_time end_of_turn(const struct board *board)
{
    const struct lcd_screen *shown = board->shown;
    bool rotates = shown->priority == LCD_INFO || shown->priority == LCD_FOREGROUND;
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
    struct lcd_screen *best = best_after(board, NULL);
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
