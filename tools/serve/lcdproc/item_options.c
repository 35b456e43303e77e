/* The options of menu_add_item and menu_set_item. A fault earns a reply, and the rest is applied.
 */
#include <stddef.h>

#include "tools/serve/lcdproc/board.h"

enum {
    LONGEST_ALPHA = 1000
};

enum form {
    TEXT,
    STRINGS, /* parted by tabs */
    SWITCH,
    NUMBER,
    LENGTH,
    STATE, /* of a checkbox */
    RESULT,
    SUCCESSOR,
    PREDECESSOR,
};

#define OF(type) (1U << LCD_##type)
#define OF_ALL (~0U)
#define FIELD(member) offsetof(struct lcd_item, member)

static const struct option {
    const char *name;
    unsigned types;
    enum form form;
    size_t offset;
} options[] = {
    {"-text", OF_ALL, TEXT, FIELD(text)},
    {"-is_hidden", OF_ALL, SWITCH, FIELD(is_hidden)},
    {"-prev", OF_ALL, PREDECESSOR},
    {"-next", OF_ALL, SUCCESSOR},
    {"-menu_result", OF(ACTION), RESULT},
    {"-value", OF(CHECKBOX), STATE},
    {"-allow_gray", OF(CHECKBOX), SWITCH, FIELD(allows_gray)},
    {"-strings", OF(RING), STRINGS, FIELD(strings)},
    {"-value", OF(RING) | OF(SLIDER) | OF(NUMERIC), NUMBER, FIELD(value)},
    {"-minvalue", OF(SLIDER) | OF(NUMERIC), NUMBER, FIELD(min)},
    {"-maxvalue", OF(SLIDER) | OF(NUMERIC), NUMBER, FIELD(max)},
    {"-stepsize", OF(SLIDER), NUMBER, FIELD(step)},
    {"-mintext", OF(SLIDER), TEXT, FIELD(min_text)},
    {"-maxtext", OF(SLIDER), TEXT, FIELD(max_text)},
    {"-value", OF(ALPHA) | OF(IP), TEXT, FIELD(string)},
    {"-minlength", OF(ALPHA), LENGTH, FIELD(min)},
    {"-maxlength", OF(ALPHA), LENGTH, FIELD(max)},
    {"-allow_caps", OF(ALPHA), SWITCH, FIELD(allows_capitals)},
    {"-allow_noncaps", OF(ALPHA), SWITCH, FIELD(allows_small_letters)},
    {"-allow_numbers", OF(ALPHA), SWITCH, FIELD(allows_digits)},
    {"-allowed_extra", OF(ALPHA), TEXT, FIELD(extra)},
    {"-password_char", OF(ALPHA), TEXT, FIELD(mask)},
    {"-v6", OF(IP), SWITCH, FIELD(is_v6)},
};

static void complain(const struct request *request, const char *fault, const char *word)
{
    lcd_say(request->board, request->client, "huh? %s: \"%.40s\"", fault, word);
}

static void tell_fault(const struct request *request, const char *fault)
{
    if (fault)
        lcd_answer(request, fault);
}

static void set_link(const struct request *request, struct lcd_item *item, bool is_successor,
                     const char *id)
{
    bool exists = lcd_choice(id, NAMES("_quit_", "_close_", "_none_")) >= 0 ||
                  lcd_find_item(request->client, id);
    if (!exists)
        lcd_say(request->board, request->client, "huh? Cannot find %s '%s' for item '%s'",
                is_successor ? "successor" : "predecessor", id, item->id);
    else if (is_successor && item->type == LCD_MENU)
        lcd_say(request->board, request->client,
                "huh? Cannot set successor of '%s': wrong type 'menu'", item->id);
    else
        tell_fault(request,
                   lcd_set_bytes(request->client,
                                 is_successor ? &item->successor : &item->predecessor, id));
}

void lcd_set_predecessor(const struct request *request, struct lcd_item *item, const char *id)
{
    set_link(request, item, false, id);
}

/* Returns LCDd's complaint, or NULL. */
static const char *set_number(int *field, const char *word, long least, long most)
{
    char *end;
    errno = 0;
    long number = strtol(word, &end, 0);
    if (end == word || *end)
        return "Could not interpret value at option";
    if (errno == ERANGE || number < least || number > most)
        return "Value out of range at option";
    *field = (int)number;
    return NULL;
}

/* Returns LCDd's complaint about the value, or NULL. */
static const char *set_option(const struct request *request, struct lcd_item *item,
                              const struct option *option, const char *word)
{
    static const char *const results[] = {"_none_", "_close_", "_quit_"};
    void *field = (char *)item + option->offset;
    int choice = 0;
    switch (option->form) {
    case NUMBER:
        return set_number(field, word, INT_MIN, INT_MAX);
    case LENGTH:
        return set_number(field, word, 0, LONGEST_ALPHA);
    case TEXT:
        tell_fault(request, lcd_set_text(request->client, field, word));
        break;
    case STRINGS:
        tell_fault(request, lcd_set_tabbed_text(request->client, field, word));
        break;
    case SWITCH:
        if ((choice = lcd_choice(word, NAMES("false", "true"))) >= 0)
            *(bool *)field = choice;
        break;
    case STATE:
        if ((choice = lcd_choice(word, lcd_checkbox_states)) >= 0)
            item->value = choice;
        break;
    case RESULT:
        if ((choice = lcd_choice(word, NAMES("none", "close", "quit"))) >= 0)
            set_link(request, item, true, results[choice]);
        break;
    case SUCCESSOR:
    case PREDECESSOR:
        set_link(request, item, option->form == SUCCESSOR, word);
        break;
    }
    return choice < 0 ? "Could not interpret value at option" : NULL;
}

/* Returns NULL, with LCDd's complaint, if the word is no option of this item. */
static const struct option *find_option(const struct lcd_item *item, const char *word,
                                        const char **fault)
{
    *fault = *word == '-' ? "Unknown option" : "Found non-option";
    for (const struct option *option = options; option < options + COUNT_OF(options); option++) {
        if (strcmp(option->name, word) != 0)
            continue;
        if (option->types & 1U << item->type)
            return option;
        *fault = "Option not valid for menuitem type";
    }
    return NULL;
}

void lcd_set_item_options(const struct request *request, struct lcd_item *item, int first)
{
    for (int i = first; i < request->count; i++) {
        const char *word = request->words[i];
        const char *fault;
        const struct option *option = find_option(item, word, &fault);
        if (option && i + 1 == request->count) {
            fault = "Missing value at option";
        } else if (option) {
            fault = set_option(request, item, option, request->words[i + 1]);
            /* LCDd takes a bad result for the next option. */
            i += !fault || option->form != RESULT;
            /* An option of the editor's own type starts its edit anew. */
            if (!fault && option->types != OF_ALL && item == request->board->menus.open)
                lcd_close_view(&request->board->menus);
        }
        if (fault)
            complain(request, fault, word);
    }
    if (item->type == LCD_SLIDER)
        item->value = CLAMP(item->value, item->min, item->max);
    lcd_note_item(request->board, item);
}
