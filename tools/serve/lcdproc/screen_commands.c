#include "tools/serve/lcdproc/board.h"

enum option {
    NAME,
    WID,
    HGT,
    PRIORITY,
    DURATION,
    TIMEOUT,
    HEARTBEAT,
    BACKLIGHT,
    CURSOR,
    CURSOR_X,
    CURSOR_Y,
};

static const char *const option_names[] = {"name",     "wid",      "hgt",       "priority",
                                           "duration", "timeout",  "heartbeat", "backlight",
                                           "cursor",   "cursor_x", "cursor_y",  NULL};

void lcd_screen_add(const struct request *request)
{
    const char *id = request->words[1];
    bool exists = lcd_find_screen(request->board, request->client, id) != NULL;
    lcd_answer(request, exists ? "Screen already exists"
                               : lcd_add_screen(request->board, request->client, id));
}

void lcd_screen_del(const struct request *request)
{
    struct lcd_screen *screen = lcd_find_screen(request->board, request->client, request->words[1]);
    lcd_answer(request, screen ? NULL : "Unknown screen id");
    if (screen)
        lcd_delete_screen(request->board, screen);
}

static const char *set_priority(struct lcd_screen *screen, const char *word)
{
    int number = lcd_number(word);
    int priority =
        lcd_choice(word, NAMES("hidden", "background", "info", "foreground", "alert", "input"));
    if (number > 0)
        priority = number <= 64 ? LCD_FOREGROUND : number < 192 ? LCD_INFO : LCD_BACKGROUND;
    if (priority < 0)
        return "invalid argument at -priority";
    screen->priority = priority;
    return NULL;
}

static const char *set_place(int *place, int number, int last)
{
    if (number < 1 || number > last)
        return "Cursor position outside screen";
    *place = number;
    return NULL;
}

/* As in LCDd, most values that make no sense change nothing, and succeed. */
static const char *set_option(const struct request *request, struct lcd_screen *screen,
                              enum option option, const char *word)
{
    static const vfd_cursor cursors[] = {VFD_CURSOR_NONE, VFD_CURSOR_BLINKING, VFD_CURSOR_STEADY,
                                         VFD_CURSOR_BLINKING};
    int number = lcd_number(word);
    int cursor = lcd_choice(word, NAMES("off", "on", "under", "block"));
    switch (option) {
    case PRIORITY:
        return set_priority(screen, word);
    case CURSOR_X:
        return set_place(&screen->cursor_x, number, screen->width);
    case CURSOR_Y:
        return set_place(&screen->cursor_y, number, screen->height);
    case DURATION:
        screen->duration = number > 0 ? number * TICK : screen->duration;
        break;
    case TIMEOUT:
        screen->life = number > 0 ? number * TICK : screen->life;
        break;
    case HEARTBEAT:
        screen->has_heartbeat = strcmp(word, "on") == 0;
        break;
    case BACKLIGHT:
        if (!lcd_read_backlight(word, &screen->backlight))
            lcd_answer(request, "unknown backlight mode");
        break;
    case CURSOR:
        screen->cursor = cursor >= 0 ? cursors[cursor] : screen->cursor;
        break;
    case WID:
        screen->width = number > 0 ? number : screen->width;
        break;
    case HGT:
        screen->height = number > 0 ? number : screen->height;
        break;
    case NAME:
        break;
    }
    return NULL;
}

void lcd_screen_set(const struct request *request)
{
    struct lcd_screen *screen = lcd_find_screen(request->board, request->client, request->words[1]);
    if (request->count == 2 || !screen) {
        lcd_answer(request, request->count == 2 ? "What do you want to set?" : "Unknown screen id");
        return;
    }
    request->board->has_changed |= screen == request->board->shown;
    for (int i = 2; i < request->count; i++) {
        int option = lcd_choice(request->words[i] + (request->words[i][0] == '-'), option_names);
        if (option < 0)
            lcd_answer(request, "invalid parameter");
        else if (++i == request->count)
            lcd_say(request->board, request->client, "huh? -%s requires a parameter",
                    option_names[option]);
        else
            lcd_answer(request, set_option(request, screen, option, request->words[i]));
    }
}
