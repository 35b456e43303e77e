#include <ctype.h>

#include "tools/serve/lcdproc/board.h"

static const char *const kind_names[] = {"string", "hbar",     "vbar",  "pbar", "icon",
                                         "title",  "scroller", "frame", "num",  NULL};

static const struct {
    int least, most; /* arguments */
    int places;      /* how many of the first are coordinates */
} forms[] = {
    [LCD_STRING] = {3, 3, 2},   [LCD_HBAR] = {3, 3, 2},  [LCD_VBAR] = {3, 3, 2},
    [LCD_PBAR] = {4, 6, 2},     [LCD_ICON] = {3, 3, 2},  [LCD_TITLE] = {1, 1, 0},
    [LCD_SCROLLER] = {7, 7, 4}, [LCD_FRAME] = {8, 8, 6}, [LCD_NUM] = {2, 2, 1},
};

static const struct {
    const char *name, *text;
} icons[] = {
    {"BLOCK_FILLED", "█"},
    {"HEART_OPEN", "♡"},
    {"HEART_FILLED", "♥"},
    {"ARROW_UP", "↑"},
    {"ARROW_DOWN", "↓"},
    {"ARROW_LEFT", "←"},
    {"ARROW_RIGHT", "→"},
    {"CHECKBOX_OFF", "☐"},
    {"CHECKBOX_ON", "✓"},
    {"CHECKBOX_GRAY", "▒"},
    {"SELECTOR_AT_LEFT", "▶"},
    {"SELECTOR_AT_RIGHT", "◀"},
    {"ELLIPSIS", "…"},
    {"STOP", "■"},
    {"PAUSE", "⏸"},
    {"PLAY", "▶"},
    {"PLAYR", "◀"},
    {"FF", "⏩"},
    {"FR", "⏪"},
    {"NEXT", "⏭"},
    {"PREV", "⏮"},
    {"REC", "●"},
};

static struct lcd_screen *screen_of(const struct request *request)
{
    struct lcd_screen *screen = lcd_find_screen(request->board, request->client, request->words[1]);
    request->board->has_changed |= screen && screen == request->board->shown;
    return screen;
}

static const char *add(const struct request *request)
{
    char **words = request->words;
    struct lcd_screen *screen = screen_of(request);
    int kind = lcd_choice(words[3], kind_names);
    if (!screen || kind < 0)
        return screen ? "Invalid widget type" : "Invalid screen id";
    const struct lcd_widget *frame = NULL;
    if (request->count > 4 && strcmp(words[4] + (words[4][0] == '-'), "in") == 0) {
        if (request->count == 5)
            return "Specify a frame to place widget in";
        frame = lcd_find_widget(screen, words[5]);
        if (!frame || frame->kind != LCD_FRAME)
            return "Error finding frame";
    }
    return lcd_add_widget(screen, words[2], kind, frame);
}

void lcd_widget_add(const struct request *request)
{
    lcd_answer(request, add(request));
}

void lcd_widget_del(const struct request *request)
{
    struct lcd_screen *screen = screen_of(request);
    struct lcd_widget *widget = screen ? lcd_find_widget(screen, request->words[2]) : NULL;
    if (widget)
        lcd_delete_widget(screen, widget);
    lcd_answer(request, widget ? NULL : screen ? "Invalid widget id" : "Invalid screen id");
}

static const char *set_icon(struct lcd_client *client, struct lcd_widget *widget, const char *name)
{
    for (size_t i = 0; i < COUNT_OF(icons); i++) {
        if (strcasecmp(name, icons[i].name) == 0)
            return lcd_set_text(client, &widget->text, icons[i].text);
    }
    return "Invalid icon name";
}

static const char *set_motion(struct lcd_widget *widget, char **words, const char *directions)
{
    if (words[0][0] == '\0' || !strchr(directions, words[0][0]))
        return "Invalid direction";
    widget->direction = words[0][0];
    widget->speed = lcd_number(words[1]);
    return NULL;
}

/* `words` are those after the coordinates. */
static const char *set_content(struct lcd_client *client, struct lcd_widget *widget, char **words,
                               int count)
{
    const char *fault = NULL;
    switch (widget->kind) {
    case LCD_STRING:
    case LCD_TITLE:
        return lcd_set_text(client, &widget->text, words[0]);
    case LCD_ICON:
        return set_icon(client, widget, words[0]);
    case LCD_FRAME:
        return set_motion(widget, words, "hv");
    case LCD_SCROLLER:
        fault = set_motion(widget, words, "hvm");
        return fault ? fault : lcd_set_text(client, &widget->text, words[2]);
    case LCD_PBAR:
        widget->width = lcd_number(words[0]);
        widget->value = lcd_number(words[1]);
        fault = lcd_set_text(client, &widget->text, count > 2 ? words[2] : "");
        return fault ? fault : lcd_set_text(client, &widget->end_text, count > 3 ? words[3] : "");
    case LCD_NUM:
        if (!isdigit((unsigned char)words[0][0]))
            return "Invalid number";
        break;
    case LCD_HBAR:
    case LCD_VBAR:
        break;
    }
    widget->value = lcd_number(words[0]);
    return NULL;
}

static const char *set(struct lcd_client *client, struct lcd_widget *widget, char **words,
                       int count)
{
    int *const places[] = {&widget->left,   &widget->top,   &widget->right,
                           &widget->bottom, &widget->width, &widget->height};
    int place_count = forms[widget->kind].places;
    for (int i = 0; i < place_count; i++) {
        if (!isdigit((unsigned char)words[i][0]))
            return "Invalid coordinates";
    }
    const char *fault = set_content(client, widget, words + place_count, count - place_count);
    for (int i = 0; i < place_count && !fault; i++)
        *places[i] = lcd_number(words[i]);
    return fault;
}

void lcd_widget_set(const struct request *request)
{
    struct lcd_screen *screen = screen_of(request);
    struct lcd_widget *widget = screen ? lcd_find_widget(screen, request->words[2]) : NULL;
    int count = request->count - 3;
    if (!widget) {
        lcd_answer(request, screen ? "Unknown widget id" : "Unknown screen id");
    } else if (count < forms[widget->kind].least || count > forms[widget->kind].most) {
        lcd_answer(request, "Wrong number of arguments");
    } else {
        const char *fault = set(request->client, widget, request->words + 3, count);
        lcd_answer(request, fault);
        /* LCDd follows a complaint about these with a success, and clients are used to it. */
        if (fault &&
            (widget->kind == LCD_HBAR || widget->kind == LCD_VBAR || widget->kind == LCD_NUM))
            lcd_answer(request, NULL);
    }
}
