/* The tree of menu items. The main menu is its root, and holds each client's top menu. */
#include "tools/serve/lcdproc/board.h"

struct lcd_item *lcd_find_item(const struct lcd_client *client, const char *id)
{
    struct lcd_item *item = client->menu;
    while (item && strcmp(item->id, id) != 0) {
        if (item->first_child) {
            item = item->first_child;
            continue;
        }
        while (item != client->menu && !item->next)
            item = item->parent;
        item = item == client->menu ? NULL : item->next;
    }
    return item;
}

static bool is_within(const struct lcd_item *item, const struct lcd_item *outer)
{
    while (item && item != outer)
        item = item->parent;
    return item != NULL;
}

struct lcd_item *lcd_next_row(const struct lcd_item *menu, const struct lcd_item *row)
{
    struct lcd_item *next = row ? row->next : menu->first_child;
    while (next && next->is_hidden)
        next = next->next;
    return next;
}

struct lcd_item *lcd_row_at(const struct lcd_item *menu, int index)
{
    struct lcd_item *row = lcd_next_row(menu, NULL);
    while (row && index-- > 0)
        row = lcd_next_row(menu, row);
    return row;
}

const char *lcd_item_text(const struct lcd_item *item)
{
    if (item->text)
        return item->text;
    if (!item->client)
        return "Menu";
    return item == item->client->menu ? item->client->name : "";
}

int lcd_count_states(const struct lcd_item *item)
{
    if (item->type == LCD_CHECKBOX)
        return item->allows_gray ? 3 : 2;
    int count = 1;
    for (const char *at = lcd_or_empty(item->strings); *at; at++)
        count += *at == '\t';
    return count;
}

const char *lcd_add_item(struct lcd_client *client, struct lcd_item *menu, const char *id,
                         enum lcd_item_type type, struct lcd_item **added)
{
    if (client->item_count == LCD_MOST_ITEMS)
        return "Too many menu items; a client may have 512";
    struct lcd_item *item = malloc(sizeof *item);
    if (!item)
        return lcd_no_memory;
    *item = (struct lcd_item){.client = client,
                              .parent = menu,
                              .type = type,
                              .value = type == LCD_SLIDER ? 25 : 0,
                              .max = type == LCD_ALPHA ? 10 : 100,
                              .step = 1,
                              .allows_capitals = true,
                              .allows_digits = true};
    const char *fault = lcd_set_bytes(client, &item->id, id);
    if (fault) {
        free(item);
        return fault;
    }
    struct lcd_item **end = &menu->first_child;
    while (*end)
        end = &(*end)->next;
    *added = *end = item;
    client->item_count += menu->client != NULL; /* the top menu is not one of the client's making */
    return NULL;
}

static void free_item(struct lcd_item *item)
{
    char **texts[] = {&item->id,      &item->text,     &item->successor, &item->predecessor,
                      &item->strings, &item->min_text, &item->max_text,  &item->string,
                      &item->extra,   &item->mask};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        lcd_set_bytes(item->client, texts[i], NULL);
    if (item == item->client->menu)
        item->client->menu = NULL;
    else
        item->client->item_count--;
    free(item);
}

void lcd_delete_item(struct board *board, struct lcd_item *item)
{
    if (is_within(board->menus.open, item))
        lcd_open_item(board, item->parent);
    if (is_within(board->menus.main, item))
        board->menus.main = NULL;
    lcd_note_item(board, item);
    struct lcd_item *parent = item->parent;
    struct lcd_item **link = &parent->first_child;
    while (*link != item)
        link = &(*link)->next;
    *link = item->next;
    /* The innermost go first, without recursion, since menus may nest to any depth. */
    while (item != parent) {
        struct lcd_item *child = item->first_child;
        struct lcd_item *next = child ? child : item->parent;
        if (child)
            item->first_child = child->next;
        else
            free_item(item);
        item = next;
    }
}

void lcd_note_item(struct board *board, const struct lcd_item *item)
{
    struct lcd_menus *menus = &board->menus;
    if (menus->open && (item == menus->open || item->parent == menus->open))
        board->has_changed = menus->is_view_stale = true;
}
