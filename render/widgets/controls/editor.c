/* Editing an entry's text, with a keypad or with a wheel of characters that a knob turns. */
#include <utf8proc.h>

#include "render/widgets/controls/controls.h"
#include "util/number.h"

#define DIGITS "0123456789"
#define CAPITALS "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

/* ---- What it accepts ---- */

static const char *wheel_of(const struct entry *entry)
{
    static const char *const wheels[] = {
        [ACCEPT_DIGITS] = DIGITS,
        [ACCEPT_CAPITALS] = CAPITALS DIGITS,
        [ACCEPT_ANY] =
            CAPITALS "abcdefghijklmnopqrstuvwxyz" DIGITS " .,-_@:/+*#!?&%$=()'\";<>[]{}\\|^~`",
    };
    return *or_empty(entry->characters) ? entry->characters : wheels[entry->accept];
}

uint32_t entry_wheel_at(const struct entry *entry, int place)
{
    const char *at = wheel_of(entry);
    const char *end = at + strlen(at);
    uint32_t character = text_next(&at, end);
    while (character && --place > 0)
        character = text_next(&at, end);
    return character;
}

/* Its place, from 1. For one that is not there, and so for 0, it is the place after the last. */
static int find_on_wheel(const struct entry *entry, uint32_t character)
{
    const char *at = wheel_of(entry);
    const char *end = at + strlen(at);
    int place = 1;
    for (uint32_t other; (other = text_next(&at, end)) != 0 && other != character;)
        place++;
    return place;
}

uint32_t entry_admit(const struct entry *entry, uint32_t character)
{
    uint32_t capital = utf8proc_toupper((int32_t)character);
    uint32_t figure = plain_figure(character);
    if (character < ' ' || character == REPLACEMENT_CHARACTER)
        return 0;
    if (*or_empty(entry->characters)) {
        int end = find_on_wheel(entry, 0);
        return find_on_wheel(entry, character) < end ? character
               : find_on_wheel(entry, capital) < end ? capital
                                                     : 0;
    }
    if (entry->accept == ACCEPT_ANY)
        return character;
    if (is_ascii_digit(figure))
        return figure;
    return entry->accept == ACCEPT_CAPITALS && is_letter(character) ? capital : 0;
}

bool entry_check_text(const struct entry *entry, const char *text, vfd_error *error)
{
    const char *at = text;
    const char *end = at + strlen(at);
    int length = 0;
    for (uint32_t character; (character = text_next(&at, end)) != 0;) {
        if (++length > entry->max_length)
            return fail(error, VFD_ERROR_ARGUMENT, "the text is longer than max-length, %d",
                        entry->max_length);
        if (entry_admit(entry, character) != character)
            return fail(error, VFD_ERROR_ARGUMENT,
                        "character %d of the text is not one that the entry accepts", length);
    }
    return true;
}

/* ---- The text ---- */

struct letters entry_letters(const struct entry *entry)
{
    struct letters letters = {entry->unconfirmed ? entry->unconfirmed : or_empty(entry->text)};
    const char *at = letters.text;
    const char *end = at + strlen(at);
    while (letters.count < MAX_ENTRY_LENGTH && text_next(&at, end))
        letters.starts[++letters.count] = (uint16_t)(at - letters.text);
    letters.cursor = MAX(letters.count - entry->after_cursor, 0);
    return letters;
}

static bool is_full(const struct entry *entry, const struct letters *letters)
{
    return letters->count >= entry->max_length || strlen(letters->text) + 4 > MAX_ENTRY_SIZE;
}

static bool store_copy(struct entry *entry, char **field, const char *text, vfd_error *error)
{
    char *copy = text ? strdup(text) : NULL;
    return copy || !text ? widget_replace(&entry->control.base, field, copy, free, error)
                         : fail_memory(error);
}

/* Inserts a character at the cursor, or for 0 deletes the one before it. */
static enum reply edit(struct entry *entry, const struct letters *letters, uint32_t character,
                       vfd_error *error)
{
    utf8proc_uint8_t inserted[5] = {0};
    utf8proc_encode_char((int32_t)character, inserted);
    char text[MAX_ENTRY_SIZE + sizeof inserted];
    snprintf(text, sizeof text, "%.*s%s%s", letters->starts[letters->cursor - !character],
             letters->text, (char *)inserted, letters->text + letters->starts[letters->cursor]);
    bool is_first = !entry->unconfirmed && !entry->before_edit;
    if (is_first && !store_copy(entry, &entry->before_edit, letters->text, error))
        return REPLY_FAILED;
    entry->is_entered = false;
    char **field = entry->unconfirmed ? &entry->unconfirmed : &entry->text;
    return store_copy(entry, field, text, error) ? REPLY_USED : REPLY_FAILED;
}

static void leave_wheel(struct entry *entry)
{
    entry->is_picking = false;
    entry->place = WHEEL_OK;
}

void entry_end_edit(struct widget *widget)
{
    struct entry *entry = (struct entry *)widget;
    free(entry->unconfirmed);
    free(entry->before_edit);
    entry->unconfirmed = entry->before_edit = NULL;
    entry->after_cursor = 0;
    leave_wheel(entry);
}

bool entry_cancel_edit(struct widget *draft)
{
    struct entry *entry = (struct entry *)draft;
    return entry->before_edit && store_copy(entry, &entry->text, entry->before_edit, NULL);
}

/* New keys, such as a lower max-length, empty any text of an edit that they do not allow. */
bool entry_settle_edit(struct widget *draft, vfd_error *error)
{
    struct entry *entry = (struct entry *)draft;
    char **texts[] = {&entry->unconfirmed, &entry->before_edit};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        if (!entry_check_text(entry, or_empty(*texts[i]), NULL) &&
            !store_copy(entry, texts[i], "", error))
            return false;
    }
    return true;
}

static enum reply close_edit(struct entry *entry, bool is_confirmed, struct press *press)
{
    entry->after_cursor = 0;
    leave_wheel(entry);
    if (entry->unconfirmed &&
        ((is_confirmed && !store_copy(entry, &entry->text, entry->unconfirmed, press->error)) ||
         !store_copy(entry, &entry->unconfirmed, NULL, press->error)))
        return REPLY_FAILED;
    if (is_confirmed && !store_copy(entry, &entry->before_edit, NULL, press->error))
        return REPLY_FAILED;
    entry->is_entered |= is_confirmed;
    press->value = entry_mask(entry) ? "" : or_empty(entry->text);
    return is_confirmed ? REPLY_ENTERED : REPLY_USED;
}

/* ---- Presses ---- */

static void turn_wheel(struct entry *entry, const struct letters *letters, int step)
{
    int first = letters->cursor > 0 ? WHEEL_DELETE : WHEEL_OK;
    int last = is_full(entry, letters) ? WHEEL_OK : find_on_wheel(entry, 0) - 1;
    int place = entry->place + step;
    entry->place = place > last ? first : place < first ? last : place;
    entry->is_picking = true;
}

/* The wheel then returns to OK, where it does not betray the last character of a masked text. */
static enum reply take_picked(struct entry *entry, const struct letters *letters,
                              struct press *press)
{
    int place = entry->place;
    if (place == WHEEL_OK)
        return close_edit(entry, true, press);
    entry->place = place == WHEEL_DELETE && letters->cursor > 1 ? WHEEL_DELETE : WHEEL_OK;
    uint32_t character = place == WHEEL_DELETE ? 0 : entry_wheel_at(entry, place);
    bool is_possible =
        place == WHEEL_DELETE ? letters->cursor > 0 : character && !is_full(entry, letters);
    return is_possible ? edit(entry, letters, character, press->error) : REPLY_USED;
}

static enum reply type(struct entry *entry, const struct letters *letters, struct press *press)
{
    uint32_t character = entry_admit(entry, press->character);
    /* A key that is declined becomes an event, which must not spell out a masked text. */
    if (!character || is_full(entry, letters))
        return character && entry_mask(entry) ? REPLY_USED : REPLY_DECLINED;
    leave_wheel(entry);
    return edit(entry, letters, character, press->error);
}

static bool move_cursor(struct entry *entry, const struct letters *letters, int step)
{
    int cursor = CLAMP(letters->cursor + step, 0, letters->count);
    entry->after_cursor = letters->count - cursor;
    return cursor != letters->cursor;
}

/*
 * On a page with more to choose, turns move the focus. There, enter opens the wheel on an entry
 * that is empty or has just been turned to, and only then do turns pick characters.
 */
static enum reply take_editing_key(struct entry *entry, struct press *press)
{
    struct letters letters = entry_letters(entry);
    bool keeps_keys = press->is_alone || entry->is_picking || entry->unconfirmed;
    switch (press->button) {
    case BUTTON_CHARACTER:
        return type(entry, &letters, press);
    case BUTTON_BACKSPACE:
        leave_wheel(entry);
        return letters.cursor > 0 ? edit(entry, &letters, 0, press->error) : REPLY_DECLINED;
    case BUTTON_BACK:
        return entry->unconfirmed || entry->is_picking ? close_edit(entry, false, press)
                                                       : REPLY_DECLINED;
    case BUTTON_ENTER:
        if (keeps_keys || (letters.count > 0 && entry->control.base.focus.pick != PICK_REACHED))
            return take_picked(entry, &letters, press);
        entry->is_picking = true;
        return REPLY_USED;
    case BUTTON_LEFT:
    case BUTTON_RIGHT:
        if (press->button == BUTTON_RIGHT && entry->place != WHEEL_OK)
            return take_picked(entry, &letters, press);
        entry->place = WHEEL_OK;
        return move_cursor(entry, &letters, press_side(press)) || entry->is_picking ||
                       entry->unconfirmed
                   ? REPLY_USED
                   : REPLY_DECLINED;
    default:
        if (keeps_keys)
            turn_wheel(entry, &letters, dial_step(press));
        return keeps_keys ? REPLY_USED : REPLY_DECLINED;
    }
}

/*
 * Nobody can see what a masked text has, so it is typed anew: in a menu with each edit, and
 * elsewhere once it has been entered. In a menu, enter or a character starts an edit.
 */
enum reply entry_take_key(struct widget *draft, struct press *press)
{
    struct entry *entry = (struct entry *)draft;
    bool writes = press->button == BUTTON_CHARACTER || press_step(press) != 0;
    if (!is_in_menu(draft) && entry->is_entered && entry_mask(entry) && writes) {
        entry->is_entered = false;
        if (!store_copy(entry, &entry->text, "", press->error))
            return REPLY_FAILED;
    }
    if (!is_in_menu(draft) || entry->unconfirmed)
        return take_editing_key(entry, press);
    bool types = press->button == BUTTON_CHARACTER && entry_admit(entry, press->character);
    if (!types && press->button != BUTTON_ENTER)
        return REPLY_DECLINED;
    if (!store_copy(entry, &entry->unconfirmed, entry_mask(entry) ? "" : or_empty(entry->text),
                    press->error))
        return REPLY_FAILED;
    return types ? take_editing_key(entry, press) : REPLY_USED;
}
