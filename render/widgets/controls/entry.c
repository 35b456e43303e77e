/* A line of text that a person enters: its keys, and how it shows. */
#include <utf8proc.h>

#include "render/widgets/controls/controls.h"
#include "util/number.h"

enum {
    USUAL_FIELD = 12, /* the characters that it asks room for, unless it holds fewer */
    SHORTEST_LABEL = 4,
};

/* ---- Keys. No message may quote the text, since it may be masked ---- */

uint32_t entry_mask(const struct entry *entry)
{
    const char *mask = or_empty(entry->mask);
    bool is_on;
    if (parse_switch(mask, &is_on))
        return is_on ? '*' : 0;
    return text_next(&mask, mask + strlen(mask));
}

static bool is_masked(const struct widget *widget)
{
    return entry_mask((const struct entry *)widget) != 0;
}

static bool prepare_mask(struct widget *draft, vfd_error *error)
{
    const char *mask = or_empty(((struct entry *)draft)->mask);
    const char *rest = mask;
    text_next(&rest, mask + strlen(mask));
    return !*rest || parse_switch(mask, &(bool){false}) ||
           fail(error, VFD_ERROR_ARGUMENT, "'%.40s' is not on, off or one character", mask);
}

static bool prepare_text(struct widget *draft, vfd_error *error)
{
    struct entry *entry = (struct entry *)draft;
    if (strlen(or_empty(entry->text)) > MAX_ENTRY_SIZE)
        return fail(error, VFD_ERROR_LIMIT, "an entry holds at most %d bytes", MAX_ENTRY_SIZE);
    entry->after_cursor = 0;
    entry->is_entered = false;
    return !entry->before_edit || widget_replace(draft, &entry->before_edit, NULL, free, error);
}

static bool prepare_characters(struct widget *draft, vfd_error *error)
{
    struct entry *entry = (struct entry *)draft;
    entry->place = WHEEL_OK;
    return strlen(or_empty(entry->characters)) <= MAX_ENTRY_SIZE ||
           fail(error, VFD_ERROR_LIMIT, "the characters are past %d bytes", MAX_ENTRY_SIZE);
}

static bool check_text(struct widget *draft, vfd_error *error)
{
    const struct entry *entry = (const struct entry *)draft;
    return entry_check_text(entry, or_empty(entry->text), error);
}

#define FIELD(member) offsetof(struct entry, member)

static const struct property properties[] = {
    {"text", PROPERTY_TEXT, FIELD(text), .prepare = prepare_text, .check = check_text,
     .is_secret = is_masked, .blank = ""},
    {"label", PROPERTY_TEXT, FIELD(control.label), .is_translatable = true},
    {"max-length", PROPERTY_INTEGER, FIELD(max_length), .least = 1, .most = MAX_ENTRY_LENGTH,
     .check = check_text},
    {"accept", PROPERTY_CHOICE, FIELD(accept), .choices = NAMES("any", "digits", "capitals"),
     .prepare = prepare_characters, .check = check_text},
    {"characters", PROPERTY_TEXT, FIELD(characters), .prepare = prepare_characters,
     .check = check_text},
    {"mask", PROPERTY_TEXT, FIELD(mask), .prepare = prepare_mask, .usual = "off"},
    {NULL},
};

/* ---- The field: the text, with its cursor or wheel, as a line that any pen can draw ---- */

static char *put_character(char *at, uint32_t character)
{
    at += utf8proc_encode_char((int32_t)character, (utf8proc_uint8_t *)at);
    *at = '\0';
    return at;
}

static char *put_letters(char *at, const struct entry *entry, const struct letters *letters,
                         int from, int to)
{
    uint32_t mask = entry_mask(entry);
    for (int i = from; mask && i < to; i++)
        at = put_character(at, mask);
    if (!mask)
        at = mempcpy(at, letters->text + letters->starts[from],
                     letters->starts[to] - letters->starts[from]);
    *at = '\0';
    return at;
}

static char *put_cursor(char *at, const struct entry *entry, const struct letters *letters)
{
    const struct widget *widget = &entry->control.base;
    if (!widget->focus.is_held || (is_in_menu(widget) && !entry->unconfirmed))
        return at;
    if (!entry->is_picking)
        return stpcpy(at, letters->cursor < letters->count ? "|" : "_");
    if (entry->place <= WHEEL_OK)
        return stpcpy(at, entry->place == WHEEL_OK ? "[OK]" : "[←]");
    return stpcpy(put_character(stpcpy(at, "["), entry_wheel_at(entry, entry->place)), "]");
}

/* It keeps the cursor in view, and marks each side that has more. */
static const char *show_value(const struct control *control, struct pen pen, int room,
                              char buffer[SHOWN_SIZE])
{
    const struct entry *entry = (const struct entry *)control;
    struct letters letters = entry_letters(entry);
    int most = room / MAX(pen_advance(&pen, 'i'), 1) + 1;
    int from = MAX(letters.cursor - most, 0);
    int to = MIN(letters.cursor + most, letters.count);
    for (;;) {
        char *at = stpcpy(buffer, from > 0 ? "…" : "");
        at = put_cursor(put_letters(at, entry, &letters, from, letters.cursor), entry, &letters);
        stpcpy(put_letters(at, entry, &letters, letters.cursor, to), to < letters.count ? "…" : "");
        if (from == to || control_text_width(pen, buffer) <= room)
            return buffer;
        if (to - letters.cursor >= letters.cursor - from)
            to--;
        else
            from++;
    }
}

/* ---- On its own ---- */

static int field_width(const struct entry *entry, struct pen pen)
{
    return (MIN(entry->max_length, USUAL_FIELD) + 1) * pen_advance(&pen, '0');
}

/* With the space after it. */
static int label_width(const struct entry *entry, struct pen pen)
{
    const char *label = control_label(&entry->control);
    return *label ? control_text_width(pen, label) + pen_advance(&pen, ' ') : 0;
}

/* The label goes above the field if the two would crowd one line. */
static bool wants_two_lines(const struct entry *entry, struct pen pen, int width)
{
    int label = label_width(entry, pen);
    return label > 0 && label + field_width(entry, pen) > width;
}

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    const struct entry *entry = (const struct entry *)widget;
    struct pen pen = widget_pen(widget);
    int field = field_width(entry, pen);
    if (axis == ACROSS)
        return (struct extent){MIN(field, 6 * pen_advance(&pen, '0')),
                               label_width(entry, pen) + field, true};
    int line = control_row_height(widget, control_row_of(widget));
    return (struct extent){line, wants_two_lines(entry, pen, other) ? 2 * line : line};
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    (void)moment;
    const struct entry *entry = (const struct entry *)widget;
    struct pen pen = widget_pen(widget);
    const char *label = control_label(&entry->control);
    char buffer[SHOWN_SIZE];
    vfd_rect line = widget->content;
    const char *field = show_value(&entry->control, pen, line.width, buffer);
    int height = control_row_height(widget, control_row_of(widget));
    bool is_stacked = wants_two_lines(entry, pen, line.width) && line.height >= 2 * height;
    line.y += widget_place(widget, DOWN, line.height, is_stacked ? 2 * height : height);
    line.height = MIN(height, line.height);

    bool is_rtl = widget_runs_rtl(widget, label);
    unsigned start = is_rtl ? VFD_TEXT_RIGHT : VFD_TEXT_LEFT;
    unsigned aligned = widget->style.align == ALIGN_AUTO ? start : widget_style(widget);
    if (is_stacked) {
        widget_draw_text(widget, line, label, aligned);
        line.y += height;
    } else if (*label) {
        /* A label that does not fit shows in part until there is a text, and then gives way. */
        int gap = pen_advance(&pen, ' ');
        int whole = label_width(entry, pen);
        int room = MIN(whole, line.width - control_text_width(pen, field));
        bool is_prompt = entry_letters(entry).count == 0 && !entry->is_picking &&
                         room >= SHORTEST_LABEL * pen_advance(&pen, '0');
        room = room == whole || is_prompt ? room : 0;
        widget_draw_text(widget,
                         (vfd_rect){is_rtl ? line.x + line.width - room + gap : line.x, line.y,
                                    room - gap, line.height},
                         label, start);
        line = (vfd_rect){is_rtl ? line.x : line.x + room, line.y, line.width - room, line.height};
    }
    text_draw(widget->canvas, line, field, pen, aligned);
    return VFD_NEVER;
}

static void init(struct widget *widget)
{
    struct entry *entry = (struct entry *)widget;
    entry->control.show_value = show_value;
    entry->max_length = MAX_ENTRY_LENGTH;
}

const struct widget_type widget_entry = {
    .name = "entry",
    .size = sizeof(struct entry),
    .state = FIELD(unconfirmed),
    .properties = properties,
    CONTROL_TYPE,
    .has_goto = true,
    .init = init,
    .release = entry_end_edit,
    .has_ground = widget_is_solid,
    .settle = entry_settle_edit,
    .take_key = entry_take_key,
    .cancel_edit = entry_cancel_edit,
    .drop_focus = entry_end_edit,
    .measure = measure,
    .count_glyphs = control_count_glyphs,
    .draw = draw,
};
