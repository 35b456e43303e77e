/*
 * The open menu or editor, as a screen of the library's widgets. The screen is made when it is
 * first needed, and lasts while the item is open, so that a client's changes disturb no edit.
 */
#include "tools/serve/lcdproc/board.h"
#include "util/number.h"

enum {
    NAME_SIZE = 32,
    WORD_SIZE = 250, /* that a choice can hold */
    WHEEL_SIZE = 1024,
};

#define TITLE "[label title]\npriority = -1\n"

static const char *const layouts[] = {
    [LCD_MENU] = "[menu title]\n",
    [LCD_SLIDER] = TITLE "[gauge editor]\ndecimals = 0\n"
                         "[row ends]\npriority = -2\n[label low]\nin = ends\n"
                         "[label high]\nin = ends\nalign = right\n",
    [LCD_NUMERIC] = TITLE "[number editor]\nmin = -1e10\nmax = 1e10\nhighlight = marker\n",
    [LCD_ALPHA] = TITLE "[entry editor]\n",
    [LCD_IP] = TITLE "[entry editor]\n",
};

static bool set(const struct lcd_menus *menus, const char *name, const char *value)
{
    return vfd_screen_set(menus->view, name, value, NULL);
}

static bool set_number(const struct lcd_menus *menus, const char *name, double value)
{
    return vfd_screen_set_number(menus->view, name, value, NULL);
}

/* Appends as many whole characters of the first `length` bytes as fit. */
static void append(char *buffer, size_t size, const char *text, size_t length)
{
    size_t used = strlen(buffer);
    size_t kept = MIN(length, size - used - 1);
    while (kept > 0 && kept < length && !lcd_starts_character(text[kept]))
        kept--;
    snprintf(buffer + used, size - used, "%.*s", (int)kept, text);
}

static const char *string_of(const struct lcd_item *item)
{
    return item->string || item->type != LCD_IP ? lcd_or_empty(item->string) : "192.168.1.245";
}

/* ---- A menu ---- */

static void put_ring_string(const struct lcd_item *ring, char word[WORD_SIZE])
{
    int count = lcd_count_states(ring);
    const char *string = lcd_or_empty(ring->strings);
    for (int skipped = (ring->value % count + count) % count; skipped > 0 && *string; string++)
        skipped -= *string == '\t';
    append(word, WORD_SIZE, string, strcspn(string, "\t"));
}

static void put_value(const struct lcd_item *item, char word[WORD_SIZE])
{
    *word = '\0';
    if (item->type == LCD_MENU)
        snprintf(word, WORD_SIZE, "›");
    else if (item->type == LCD_CHECKBOX)
        snprintf(word, WORD_SIZE, "%s", lcd_checkbox_states[item->value]);
    else if (item->type == LCD_RING)
        put_ring_string(item, word);
    else if (item->type == LCD_SLIDER || item->type == LCD_NUMERIC)
        snprintf(word, WORD_SIZE, "%d", item->value);
    else if (*lcd_or_empty(item->mask) && *string_of(item))
        snprintf(word, WORD_SIZE, "***");
    else
        append(word, WORD_SIZE, string_of(item), strlen(string_of(item)));
}

/* Each row is a choice whose only word is the item's value. So a row can stand for any item. */
static bool show_row(struct lcd_menus *menus, int place, const char *label, const char *word)
{
    char name[NAME_SIZE];
    snprintf(name, sizeof name, "%d", place);
    if (place == menus->row_count) {
        if (!vfd_screen_add(menus->view, "choice", name, "title", NULL) ||
            !set(menus, ".placeholder", ""))
            return false;
        menus->row_count++;
    }
    char line[WORD_SIZE + 1];
    snprintf(line, sizeof line, "%s\n", word); /* or commas would part it */
    const char *keys[] = {"hidden", "label", "choices"};
    const char *values[] = {label ? "off" : "on", lcd_or_empty(label), line};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        snprintf(name, sizeof name, "%d.%s", place, keys[i]);
        const char *shown = vfd_screen_get(menus->view, name, NULL);
        if ((!shown || !*shown || strcmp(shown, values[i]) != 0) && !set(menus, name, values[i]))
            return false;
    }
    return true;
}

static bool show_menu(struct lcd_menus *menus)
{
    struct lcd_item *menu = menus->open;
    bool is_well = set(menus, "title.label", lcd_item_text(menu));
    int count = 0;
    for (struct lcd_item *row = NULL; is_well && (row = lcd_next_row(menu, row)) != NULL;) {
        char word[WORD_SIZE];
        put_value(row, word);
        is_well = show_row(menus, count++, lcd_item_text(row), word);
    }
    /* A knob has no Escape. Up and Down go round the client's own rows, as they do in LCDd. */
    if (menus->has_knob)
        is_well = is_well && show_row(menus, count++, "Back", "");
    for (int place = count; is_well && place < menus->row_count; place++)
        is_well = show_row(menus, place, NULL, "");
    menu->selected = MAX(MIN(menu->selected, count - 1), 0);
    if (!is_well || count == 0)
        return is_well;
    char name[NAME_SIZE];
    snprintf(name, sizeof name, "%d", menu->selected);
    const char *focus = vfd_screen_get(menus->view, "screen.focus", NULL);
    return focus && (strcmp(focus, name) == 0 || set(menus, "screen.focus", name));
}

/* ---- Editors ---- */

static bool show_slider(const struct lcd_menus *menus)
{
    const struct lcd_item *slider = menus->open;
    const char *low = lcd_or_empty(slider->min_text);
    const char *high = lcd_or_empty(slider->max_text);
    char min[NAME_SIZE];
    char max[NAME_SIZE];
    snprintf(min, sizeof min, "%d", MIN(slider->min, slider->value));
    snprintf(max, sizeof max, "%.0f", MAX(slider->max, MIN(slider->min, slider->value) + 1.0));
    const vfd_setting settings[] = {
        {"editor.min", min}, {"editor.max", max}, {"low", low}, {"high", high}};
    return vfd_screen_set_all(menus->view, settings, COUNT_OF(settings), NULL) &&
           set_number(menus, "editor", slider->value);
}

static bool begin_number(const struct lcd_menus *menus)
{
    const struct lcd_item *item = menus->open;
    return set_number(menus, "editor", item->value) && set_number(menus, "editor.min", item->min) &&
           set_number(menus, "editor.max", MAX(item->min, item->max)) &&
           vfd_screen_key(menus->view, "enter", NULL);
}

static void add_to_wheel(char wheel[WHEEL_SIZE], const char *characters)
{
    for (const char *next; *characters; characters = next) {
        next = lcd_skip_characters(characters, 1);
        if (!memmem(wheel, strlen(wheel), characters, next - characters))
            append(wheel, WHEEL_SIZE, characters, next - characters);
    }
}

static bool begin_text(const struct lcd_menus *menus)
{
    const struct lcd_item *item = menus->open;
    char wheel[WHEEL_SIZE] = "";
    int length = CLAMP(item->max, 1, LCD_LONGEST_VALUE);
    if (item->type == LCD_IP) {
        add_to_wheel(wheel, item->is_v6 ? "0123456789abcdef:." : "0123456789.");
        length = item->is_v6 ? 39 : 15;
    } else {
        add_to_wheel(wheel, item->allows_capitals ? "ABCDEFGHIJKLMNOPQRSTUVWXYZ" : "");
        add_to_wheel(wheel, item->allows_small_letters ? "abcdefghijklmnopqrstuvwxyz" : "");
        add_to_wheel(wheel, item->allows_digits ? "0123456789" : "");
        add_to_wheel(wheel, item->extra ? item->extra : "-./");
    }
    char text[LCD_LONGEST_VALUE * LONGEST_UTF8 + 1] = "";
    const char *string = string_of(item);
    append(text, sizeof text, string, lcd_skip_characters(string, length) - string);
    add_to_wheel(wheel, text); /* an entry holds only what could have been typed */
    const char *given = lcd_or_empty(item->mask);
    char mask[LONGEST_UTF8 + 1] = "";
    append(mask, sizeof mask, given, lcd_skip_characters(given, 1) - given);
    if (!set(menus, "editor.mask", parse_switch(mask, &(bool){false}) ? "on" : mask) ||
        !set(menus, "editor.characters", wheel) || !set_number(menus, "editor.max-length", length))
        return false;
    set(menus, "editor", text); /* the edit starts empty if the entry cannot hold this text */
    return true;
}

/* ---- The screen ---- */

bool lcd_fits_a_row(const struct board *board, const char *text)
{
    return lcd_count_characters(text) <= vfd_canvas_get_info(board->canvas)->columns;
}

/* The next key ends it. A text that has to scroll stays for as long as that takes. */
static void show_briefly(const struct board *board, const char *text)
{
    if (lcd_fits_a_row(board, text))
        set_number(&board->menus, "alert.seconds", 1.5);
    set(&board->menus, "alert", text);
}

void lcd_close_view(struct lcd_menus *menus)
{
    vfd_screen_free(menus->view);
    menus->view = NULL;
    menus->row_count = 0;
}

bool lcd_update_view(struct board *board)
{
    struct lcd_menus *menus = &board->menus;
    enum lcd_item_type type = menus->open->type;
    bool is_new = !menus->view;
    if (!is_new && !menus->is_view_stale)
        return true;
    if (is_new && (menus->view = vfd_screen_parse(board->canvas, layouts[type], NULL)) == NULL)
        return false;
    bool is_well =
        type == LCD_MENU ? show_menu(menus) : set(menus, "title", lcd_item_text(menus->open));
    if (type == LCD_SLIDER)
        is_well = is_well && show_slider(menus);
    else if (type != LCD_MENU && is_new)
        is_well = is_well && (type == LCD_NUMERIC ? begin_number(menus) : begin_text(menus));
    /* One row has no room for an editor's title, so a wizard would ask without saying for what. */
    if (type != LCD_MENU && menus->is_unannounced && vfd_canvas_get_info(board->canvas)->rows == 1)
        show_briefly(board, lcd_item_text(menus->open));
    menus->is_view_stale = menus->is_unannounced = false;
    if (!is_well)
        lcd_close_view(menus);
    return is_well;
}

const char *lcd_view_press(struct board *board, const char *key)
{
    struct lcd_menus *menus = &board->menus;
    if (!lcd_update_view(board))
        return NULL;
    if (vfd_screen_has_alert(menus->view)) /* or it would swallow the key */
        set(menus, "alert", "");
    vfd_screen_key(menus->view, key, NULL);
    bool is_confirmed = false;
    for (const vfd_event *event; (event = vfd_screen_take_event(menus->view)) != NULL;)
        is_confirmed |= event->kind == VFD_EVENT_CHANGED || event->kind == VFD_EVENT_ENTERED;
    if (menus->open->type != LCD_MENU)
        return is_confirmed ? vfd_screen_get(menus->view, "editor", NULL) : NULL;
    menus->open->selected =
        lcd_number(lcd_or_empty(vfd_screen_get(menus->view, "screen.focus", NULL)));
    return NULL;
}

void lcd_view_complain(struct board *board, const char *fault)
{
    /* Set the text again, or a masked entry would take it as finished and start a new one. */
    char text[LCD_LONGEST_VALUE * LONGEST_UTF8 + 1] = "";
    const char *entered = lcd_or_empty(vfd_screen_get(board->menus.view, "editor", NULL));
    append(text, sizeof text, entered, strlen(entered));
    set(&board->menus, "editor", ""); /* since setting the same text changes nothing */
    set(&board->menus, "editor", text);
    show_briefly(board, fault);
}

vfd_time lcd_draw_view(struct board *board, vfd_time now)
{
    if (!lcd_update_view(board))
        return VFD_NEVER;
    vfd_screen_invalidate(board->menus.view, NULL, NULL); /* the cover has been cleared */
    return vfd_screen_draw(board->menus.view, now, now);
}
