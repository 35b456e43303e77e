#include "tools/serve/lcdproc/board.h"

static const char *const type_names[] = {"menu",    "action", "checkbox", "ring", "slider",
                                         "numeric", "alpha",  "ip",       NULL};

static const char top_id[] = "_client_menu_";
static const char no_menu[] = "Cannot find menu id";
static const char no_item[] = "Cannot find item";

static struct lcd_item *find_menu(const struct request *request, const char *id)
{
    return lcd_find_item(request->client, *id ? id : top_id);
}

static const char *add(const struct request *request)
{
    struct lcd_client *client = request->client;
    char **words = request->words;
    if (!client->menu) {
        const char *fault =
            lcd_add_item(client, &request->board->menus.root, top_id, LCD_MENU, &client->menu);
        if (fault)
            return fault;
        lcd_note_item(request->board, client->menu);
    }
    struct lcd_item *menu = find_menu(request, words[1]);
    int type = lcd_choice(words[3], type_names);
    if (!menu || menu->type != LCD_MENU)
        return no_menu;
    if (lcd_find_item(client, words[2]))
        return "Item id already in use";
    if (type < 0)
        return "Invalid menuitem type";
    struct lcd_item *item;
    const char *fault = lcd_add_item(client, menu, words[2], type, &item);
    if (fault)
        return fault;
    bool has_text = request->count > 4 && words[4][0] != '-';
    fault = has_text ? lcd_set_text(client, &item->text, words[4]) : NULL;
    if (fault)
        lcd_delete_item(request->board, item);
    else
        lcd_set_item_options(request, item, 4 + has_text);
    return fault;
}

void lcd_menu_add_item(const struct request *request)
{
    if (!request->client->name)
        lcd_answer(request, "You need to give your client a name first");
    else if (request->count < 4)
        lcd_answer(request,
                   "Usage: menu_add_item <menuid> <newitemid> <type> [<text>] [<option>]+");
    else
        lcd_answer(request, add(request));
}

/* As in LCDd, the menu that is named need not be the one that holds the item. */
static const char *find_named_item(const struct request *request, struct lcd_item **item)
{
    *item = lcd_find_item(request->client, request->words[2]);
    return !find_menu(request, request->words[1]) ? no_menu : *item ? NULL : no_item;
}

void lcd_menu_set_item(const struct request *request)
{
    struct lcd_item *item;
    const char *fault = find_named_item(request, &item);
    if (!fault)
        lcd_set_item_options(request, item, 3);
    lcd_answer(request, fault);
}

void lcd_menu_del_item(const struct request *request)
{
    struct lcd_item *item;
    const char *fault =
        request->client->menu ? find_named_item(request, &item) : "Client has no menu";
    if (!fault)
        lcd_delete_item(request->board, item);
    /* The client's top menu leaves the main menu with its last item. */
    if (!fault && request->client->menu && !request->client->menu->first_child)
        lcd_delete_item(request->board, request->client->menu);
    lcd_answer(request, fault);
}

void lcd_menu_goto(const struct request *request)
{
    struct lcd_item *item = find_menu(request, request->words[1]);
    if (item && request->count > 2)
        lcd_set_predecessor(request, item, request->words[2]);
    if (item)
        lcd_open_item(request->board, item);
    lcd_answer(request, item ? NULL : no_menu);
}

void lcd_menu_set_main(const struct request *request)
{
    bool is_ours = strcmp(request->words[1], "_main_") == 0;
    struct lcd_item *item = is_ours ? NULL : find_menu(request, request->words[1]);
    if (item || is_ours)
        request->board->menus.main = item;
    lcd_answer(request, item || is_ours ? NULL : no_menu);
}
