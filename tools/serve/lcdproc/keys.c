/* The keys that clients have claimed, and who gets a press. */
#include "tools/serve/lcdproc/board.h"
#include "util/words.h"

#define NOTICE_TIME VFD_SECOND

/* Both are in the order of enum lcd_button. */
static const char *const our_names[] = {"back", "enter",    "up",        "down",  "left", "right",
                                        "next", "previous", "backspace", "space", NULL};
static const char *const their_names[] = {
    "Escape", "Enter", "Up", "Down", "Left", "Right", "Next", "Previous", "Backspace", " ", NULL};

/* ---- Claims ---- */

static struct lcd_claim **find_claim(struct board *board, const struct lcd_client *client,
                                     const char *key)
{
    struct lcd_claim **link = &board->claims;
    while (*link && ((client && (*link)->client != client) || strcmp((*link)->key, key) != 0))
        link = &(*link)->next;
    return link;
}

/* Like LCDd, the server keeps Escape to itself, and shares the other keys of its menus. */
static bool is_free(struct board *board, const char *key, bool is_exclusive)
{
    int button = lcd_choice(key, their_names);
    if (button == LCD_ESCAPE || (is_exclusive && button >= 0 && button <= LCD_RIGHT))
        return false;
    const struct lcd_claim *claim = *find_claim(board, NULL, key);
    return !claim || (!is_exclusive && !claim->is_exclusive);
}

static bool add_claim(struct board *board, struct lcd_client *client, const char *key,
                      bool is_exclusive)
{
    if (client->claim_count == LCD_MOST_CLAIMS || !is_free(board, key, is_exclusive))
        return false;
    struct lcd_claim *claim = malloc(sizeof *claim);
    if (!claim)
        return false;
    *claim = (struct lcd_claim){board->claims, client, is_exclusive};
    if (lcd_set_bytes(client, &claim->key, key)) {
        free(claim);
        return false;
    }
    board->claims = claim;
    client->claim_count++;
    return true;
}

static void drop_claim(struct lcd_claim **link)
{
    struct lcd_claim *claim = *link;
    *link = claim->next;
    claim->client->claim_count--;
    lcd_set_bytes(claim->client, &claim->key, NULL);
    free(claim);
}

void lcd_drop_claims(struct board *board, const struct lcd_client *client)
{
    for (struct lcd_claim **link = &board->claims; *link;) {
        if ((*link)->client == client)
            drop_claim(link);
        else
            link = &(*link)->next;
    }
}

void lcd_client_add_key(const struct request *request)
{
    const char *flag = request->words[1];
    bool has_flag = *flag == '-';
    bool is_exclusive = strcmp(flag, "-exclusively") == 0;
    if (has_flag && !is_exclusive && strcmp(flag, "-shared") != 0)
        lcd_say(request->board, request->client, "huh? Invalid option: %s", flag);
    for (int i = 1 + has_flag; i < request->count; i++) {
        if (!add_claim(request->board, request->client, request->words[i], is_exclusive))
            lcd_say(request->board, request->client, "huh? Could not reserve key \"%s\"",
                    request->words[i]);
    }
    lcd_answer(request, NULL);
}

void lcd_client_del_key(const struct request *request)
{
    for (int i = 1; i < request->count; i++) {
        struct lcd_claim **link = find_claim(request->board, request->client, request->words[i]);
        if (*link)
            drop_claim(link);
    }
    lcd_answer(request, NULL);
}

/* ---- Presses ---- */

static struct lcd_key read_key(const char *name)
{
    int index;
    if (!choose_name("key", name, our_names, &index, NULL))
        return (struct lcd_key){LCD_OTHER, name, name};
    return (struct lcd_key){MIN(index, LCD_OTHER), name, their_names[index]};
}

static bool is_turn(struct lcd_key key)
{
    return key.button == LCD_NEXT || key.button == LCD_PREVIOUS;
}

/* A key that is shared goes only to the owner of the screen in view. */
static bool send_key(struct board *board, const char *name)
{
    const struct lcd_claim *claim = *find_claim(board, NULL, name);
    if (claim && !claim->is_exclusive) {
        bool is_in_view = board->shown && !board->is_covered;
        claim = is_in_view ? *find_claim(board, board->shown->client, name) : NULL;
    }
    if (claim)
        lcd_say(board, claim->client, "key %s", name);
    return claim != NULL;
}

/* The Back row comes with the first turn of a knob, and goes with a key that a knob lacks. */
static void notice_knob(struct lcd_menus *menus, struct lcd_key key)
{
    bool has_knob =
        is_turn(key) || (menus->has_knob && key.button != LCD_UP && key.button != LCD_DOWN);
    menus->is_view_stale |= has_knob != menus->has_knob;
    menus->has_knob = has_knob;
}

bool lcd_press(struct board *board, const char *name)
{
    struct lcd_key key = read_key(name);
    if (send_key(board, key.lcdd_name))
        return true;
    /* Clients that were written for LCDd know nothing of knobs. */
    if (is_turn(key) && send_key(board, key.button == LCD_NEXT ? "Down" : "Up"))
        return true;
    if (!board->menus.open || board->is_covered)
        return false;
    lcd_update_view(board); /* so that the selection is on a row that still exists */
    notice_knob(&board->menus, key);
    lcd_press_in_menus(board, key);
    return true;
}

bool lcd_press_unused(struct board *board, const char *name)
{
    struct lcd_key key = read_key(name);
    bool has_menus = board->menus.main || lcd_next_row(&board->menus.root, NULL);
    if (board->is_covered)
        return false;
    if ((key.button == LCD_ESCAPE && (has_menus || board->shown)) || (is_turn(key) && has_menus)) {
        notice_knob(&board->menus, key);
        lcd_open_main_menu(board);
    } else if (board->shown && (key.button == LCD_LEFT || key.button == LCD_RIGHT)) {
        lcd_turn_screens(board, key.button == LCD_RIGHT);
    } else if (board->shown && key.button == LCD_ENTER) {
        board->is_held = !board->is_held;
        board->turn_since = board->now;
        board->notice_end = board->now + NOTICE_TIME;
        board->has_changed = true;
    } else {
        return false;
    }
    return true;
}
