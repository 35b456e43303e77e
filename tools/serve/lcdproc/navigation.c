/*
 * What keys do in menus, and the events that clients hear of it. LCDd's rules say which item opens
 * next. Moving the selection and editing are left to the widgets of the view.
 */
#include <arpa/inet.h>

#include "tools/serve/lcdproc/board.h"
#include "util/number.h"

const char *const lcd_checkbox_states[] = {"off", "on", "gray", NULL};

static void tell(const struct board *board, const struct lcd_item *item, const char *event,
                 const char *value)
{
    char news[32];
    snprintf(news, sizeof news, "menuevent %s", event);
    if (item && item->client)
        lcd_tell_owner(board, item->client, news, item->id, value);
}

static void tell_number(const struct board *board, const struct lcd_item *item, const char *event)
{
    char value[16];
    snprintf(value, sizeof value, "%d", item->value);
    tell(board, item, event, value);
}

/* ---- From item to item ---- */

/* Such an item is worked in its menu, and has no editor. */
static bool is_only_a_row(const struct lcd_item *item)
{
    return item->type == LCD_ACTION || item->type == LCD_CHECKBOX || item->type == LCD_RING;
}

static int place_of(const struct lcd_item *item)
{
    int place = 0;
    for (const struct lcd_item *row = item->parent->first_child; row != item; row = row->next)
        place += !row->is_hidden;
    return place;
}

void lcd_open_item(struct board *board, struct lcd_item *item)
{
    struct lcd_menus *menus = &board->menus;
    struct lcd_item *old = menus->open;
    board->has_changed = menus->is_view_stale = true;
    if (item && is_only_a_row(item)) {
        item->parent->selected = place_of(item);
        item = item->parent;
        if (item == old)
            return;
    } else if (item && (!old || old->parent != item)) {
        item->selected = 0;
    }
    tell(board, old, "leave", NULL);
    tell(board, item, "enter", NULL);
    menus->open = item;
    menus->is_unannounced = !old || lcd_row_at(old, old->selected) != item;
    lcd_close_view(menus);
}

void lcd_open_main_menu(struct board *board)
{
    struct lcd_menus *menus = &board->menus;
    lcd_open_item(board, menus->main ? menus->main : &menus->root);
}

static void go_up(struct board *board)
{
    const struct lcd_item *open = board->menus.open;
    const struct lcd_item *main = board->menus.main;
    bool is_main = open == main || (main && is_only_a_row(main) && open == main->parent);
    lcd_open_item(board, is_main ? NULL : open->parent);
}

/* Goes where a -next or a -prev says. False if there is none, or its item has been deleted. */
static bool follow(struct board *board, const struct lcd_client *client, const char *link)
{
    if (!link)
        return false;
    struct lcd_item *target = lcd_find_item(client, link);
    if (strcmp(link, "_quit_") == 0)
        lcd_open_item(board, NULL);
    else if (strcmp(link, "_close_") == 0)
        go_up(board);
    else if (strcmp(link, "_none_") == 0)
        return true;
    else if (target)
        lcd_open_item(board, target);
    else
        return false;
    return true;
}

static void leave(struct board *board, const char *link)
{
    if (!follow(board, board->menus.open->client, link))
        go_up(board);
}

/* ---- In a menu ---- */

static void step_state(struct board *board, struct lcd_item *item, int step)
{
    int count = lcd_count_states(item);
    item->value = (item->value % count + count + step + count) % count;
    lcd_note_item(board, item);
    if (item->type == LCD_CHECKBOX)
        tell(board, item, "update", lcd_checkbox_states[item->value]);
    else
        tell_number(board, item, "update");
}

static void press_on_row(struct board *board, struct lcd_item *row, enum lcd_button button)
{
    bool is_enter = button == LCD_ENTER;
    if (row->type == LCD_CHECKBOX || row->type == LCD_RING) {
        /* The widget then shows its value at once, even if its label has yet to be read out. */
        lcd_view_press(board, "enter");
        step_state(board, row, button == LCD_LEFT ? -1 : 1);
    } else if (row->type == LCD_ACTION && is_enter) {
        tell(board, row, "select", NULL);
    } else if (is_enter || (button == LCD_RIGHT && row->type == LCD_MENU)) {
        lcd_open_item(board, row);
    }
    if (is_enter && is_only_a_row(row))
        follow(board, row->client, row->successor);
}

static void press_in_menu(struct board *board, struct lcd_key key)
{
    struct lcd_item *menu = board->menus.open;
    struct lcd_item *row = lcd_row_at(menu, menu->selected);
    bool is_on_back_row = !row && board->menus.has_knob;
    if (key.button == LCD_ESCAPE || (key.button == LCD_ENTER && is_on_back_row)) {
        if (!row || !is_only_a_row(row) || !follow(board, row->client, row->predecessor))
            leave(board, menu->predecessor);
    } else if (key.button == LCD_ENTER || key.button == LCD_LEFT || key.button == LCD_RIGHT) {
        if (row)
            press_on_row(board, row, key.button);
    } else if (key.button != LCD_OTHER) {
        lcd_view_press(board, key.name);
    }
}

/* ---- In an editor ---- */

static void move_slider(struct board *board, struct lcd_item *slider, enum lcd_button button)
{
    bool adds = button == LCD_UP || button == LCD_RIGHT || button == LCD_NEXT;
    int64_t value = slider->value + (adds ? 1 : -1) * (int64_t)slider->step;
    slider->value = (int)CLAMP(value, slider->min, slider->max);
    lcd_note_item(board, slider);
    tell_number(board, slider, adds ? "plus" : "minus");
}

/* Clients may pad the parts of an IPv4 address with zeros, which inet_pton refuses. */
static const char *drop_padding(const char *address, char plain[LCD_LONGEST_VALUE + 1])
{
    size_t length = 0;
    for (const char *at = address; *at && length < LCD_LONGEST_VALUE; at++) {
        bool starts_part = length == 0 || plain[length - 1] == '.';
        if (!starts_part || *at != '0' || !is_ascii_digit(at[1]))
            plain[length++] = *at;
    }
    plain[length] = '\0';
    return plain;
}

/* Returns what is wrong with the text, for the glass, or NULL. */
static const char *check_text(const struct board *board, const struct lcd_item *item,
                              const char *text)
{
    struct in6_addr address;
    if (item->type == LCD_IP)
        return inet_pton(item->is_v6 ? AF_INET6 : AF_INET, text, &address) == 1 ? NULL : "Invalid";
    int length = lcd_count_characters(text);
    /* The editor takes no more than this, and a knob could never leave it if more were needed. */
    int longest = MIN(item->max, LCD_LONGEST_VALUE);
    if (length < MIN(item->min, longest))
        return lcd_fits_a_row(board, "Too short") ? "Too short" : "Short";
    char sent[LCD_LONGEST_VALUE * LONGEST_UTF8 + 1];
    size_t size = strlen(lcd_encode(board, text, sent, sizeof sent));
    return length > longest || size > LCD_LONGEST_VALUE ? "Too long" : NULL;
}

static void confirm(struct board *board, struct lcd_item *item, const char *value)
{
    char address[LCD_LONGEST_VALUE + 1];
    if (item->type == LCD_IP && !item->is_v6)
        value = drop_padding(value, address);
    const char *fault = NULL;
    if (item->type == LCD_NUMERIC)
        item->value = (int)strtol(value, NULL, 10);
    else if ((fault = check_text(board, item, value)) == NULL)
        fault = lcd_set_bytes(item->client, &item->string, value);
    if (fault) {
        lcd_view_complain(board, fault);
        return;
    }
    tell(board, item, "update", value);
    /* An editor that stays open begins another edit. */
    lcd_close_view(&board->menus);
    leave(board, item->successor);
}

void lcd_press_in_menus(struct board *board, struct lcd_key key)
{
    struct lcd_item *open = board->menus.open;
    board->has_changed = true;
    if (open->type == LCD_MENU) {
        press_in_menu(board, key);
    } else if (key.button == LCD_ESCAPE) {
        leave(board, open->predecessor);
    } else if (open->type != LCD_SLIDER) {
        const char *value = lcd_view_press(board, key.name);
        if (value)
            confirm(board, open, value);
    } else if (key.button == LCD_ENTER) {
        leave(board, open->successor);
    } else if (key.button != LCD_OTHER) {
        lcd_view_press(board, key.name); /* which ends the showing of its name */
        move_slider(board, open, key.button);
    }
}
