/* Finding a line's command, and those that concern the client as a whole. Replies match LCDd's. */
#include "tools/serve/lcdproc/board.h"

void lcd_answer(const struct request *request, const char *fault)
{
    if (fault)
        lcd_say(request->board, request->client, "huh? %s", fault);
    else
        lcd_say(request->board, request->client, "success");
}

static void hello(const struct request *request)
{
    const vfd_canvas_info *size = request->board->size;
    if (request->count > 1)
        lcd_answer(request, "extra parameters ignored");
    request->client->has_greeted = true;
    lcd_say(request->board, request->client,
            "connect LCDproc 0.5.9 protocol 0.3 lcd wid %d hgt %d cellwid %d cellhgt %d",
            size->columns, size->rows, size->cell_width, size->cell_height);
}

static void bye(const struct request *request)
{
    request->client->is_leaving = true;
}

static void noop(const struct request *request)
{
    lcd_say(request->board, request->client, "noop complete");
}

static void info(const struct request *request)
{
    if (request->count > 1)
        lcd_answer(request, "Extra arguments ignored...");
    lcd_say(request->board, request->client, "libvfd %s", vfd_version());
}

static void client_set(const struct request *request)
{
    const char *option = request->words[1] + (request->words[1][0] == '-');
    if (strcmp(option, "name") == 0) {
        struct lcd_client *client = request->client;
        lcd_answer(request, lcd_set_text(client, &client->name, request->words[2]));
        if (client->menu)
            lcd_note_item(request->board, client->menu);
        return;
    }
    lcd_say(request->board, request->client, "huh? invalid parameter (%s)", option);
    option = request->words[2] + (request->words[2][0] == '-');
    lcd_say(request->board, request->client, "huh? invalid parameter (%s)", option);
}

bool lcd_read_backlight(const char *word, enum lcd_backlight *backlight)
{
    int mode = lcd_choice(word, NAMES("open", "on", "off", "blink", "flash"));
    if (strcmp(word, "toggle") == 0)
        mode = *backlight == BACKLIGHT_OFF ? BACKLIGHT_ON : BACKLIGHT_OFF;
    if (mode >= 0)
        *backlight = mode;
    return mode >= 0;
}

static void backlight(const struct request *request)
{
    request->board->has_changed |=
        lcd_read_backlight(request->words[1], &request->client->backlight);
    lcd_answer(request, NULL);
}

static void output(const struct request *request)
{
    const char *word = request->words[1];
    char *end;
    bool is_number = strtol(word, &end, 0) != 0 || end > word;
    bool is_known = (is_number && *end == '\0') || lcd_choice(word, NAMES("on", "off")) >= 0;
    lcd_answer(request, is_known ? NULL : "invalid parameter...");
}

enum {
    ANY = LCD_MOST_WORDS
};

static const struct command {
    const char *name;
    void (*obey)(const struct request *request);
    int least, most; /* arguments */
    const char *usage;
} commands[] = {
    {"widget_set", lcd_widget_set, 3, ANY, "<screenid> <widgetid> <widget-SPECIFIC-data>"},
    {"widget_add", lcd_widget_add, 3, 5, "<screenid> <widgetid> <widgettype> [-in <id>]"},
    {"widget_del", lcd_widget_del, 2, 2, "<screenid> <widgetid>"},
    {"screen_set", lcd_screen_set, 1, ANY,
     "<id> [-name <name>] [-wid <width>] [-hgt <height>] [-priority <prio>] [-duration <int>] "
     "[-timeout <int>] [-heartbeat <type>] [-backlight <type>] [-cursor <type>] "
     "[-cursor_x <xpos>] [-cursor_y <ypos>]"},
    {"screen_add", lcd_screen_add, 1, 1, "<screenid>"},
    {"screen_del", lcd_screen_del, 1, 1, "<screenid>"},
    {"hello", hello, 0, ANY},
    {"bye", bye, 0, ANY},
    {"noop", noop, 0, ANY},
    {"info", info, 0, ANY},
    {"client_set", client_set, 2, 2, "-name <name>"},
    {"backlight", backlight, 1, 1, "{on|off|toggle|blink|flash}"},
    {"output", output, 1, 1, "{on|off|<num>}"},
    {"client_add_key", lcd_client_add_key, 1, ANY, "[-exclusively|-shared] {<key>}+"},
    {"client_del_key", lcd_client_del_key, 1, ANY, "{<key>}+"},
    {"menu_add_item", lcd_menu_add_item, 0, ANY},
    {"menu_set_item", lcd_menu_set_item, 3, ANY, "<menuid> <itemid> {<option>}+"},
    {"menu_del_item", lcd_menu_del_item, 2, 2, "<menuid> <itemid>"},
    {"menu_goto", lcd_menu_goto, 1, 2, "<menuid> [<predecessor_id>]"},
    {"menu_set_main", lcd_menu_set_main, 1, 1, "<menuid>"},
};

static void obey_one(struct board *board, struct lcd_client *client, char *line)
{
    char *words[LCD_MOST_WORDS];
    struct request request = {board, client, lcd_split(line, words), words};
    char decoded[LCD_DECODED_SIZE];
    lcd_decode_words(&request, decoded);
    const char *name = request.count > 0 ? words[0] : "(null)";
    const struct command *command = commands;
    while (command < commands + COUNT_OF(commands) && strcmp(command->name, name) != 0)
        command++;
    if (request.count < 0)
        lcd_answer(&request, "Could not parse command");
    else if (command == commands + COUNT_OF(commands))
        lcd_say(board, client, "huh? Invalid command \"%.40s\"", name);
    else if (!client->has_greeted && command->obey != hello && command->obey != bye)
        lcd_say(board, client, "huh? Function returned error \"%s\"", name);
    else if (request.count - 1 < command->least || request.count - 1 > command->most)
        lcd_say(board, client, "huh? Usage: %s %s", name, command->usage);
    else
        command->obey(&request);
}

void lcd_obey(struct board *board, struct lcd_client *client, char *line)
{
    /* A carriage return ends a command too. */
    for (char *part; !client->is_leaving && (part = strsep(&line, "\r")) != NULL;) {
        if (*part)
            obey_one(board, client, part);
    }
}
