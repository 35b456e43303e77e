/* The M202MD12BA's CAL and SCR. Their parsers judge the last byte; the rest have passed. */
#include "sinks/models/m202md12ba/emulator.h"

enum calendar_field {
    ROW,
    CENTURY,
    YEAR,
    MONTH,
    DAY,
    HOUR,
    MINUTE,
    SECOND,
};

enum scroll_field {
    MODE,
    TIMER,
    MESSAGE,
};

enum {
    ID_PAUSE = 0x01,
    ID_END = 0x02,
    ID_CLEAR = 0x03,
    LONGEST_TIME = 0x7f,
};

/* Blanks a row, and sends the write-in position to the other one. */
static uint8_t *take_row(struct md_display *display, int row)
{
    display->position = (1 - row) * MD_COLUMNS;
    display->will_wipe = false;
    return memset(display->cells + row * MD_COLUMNS, CODE_SPACE, MD_COLUMNS);
}

enum md_progress md_parse_calendar(const uint8_t *data, int size)
{
    static const struct {
        uint8_t least, most;
    } packed_bcd[] = {
        [CENTURY] = {0x00, 0x99}, [YEAR] = {0x00, 0x99}, [MONTH] = {0x01, 0x12},
        [DAY] = {0x01, 0x31},     [HOUR] = {0x00, 0x23}, [MINUTE] = {0x00, 0x59},
        [SECOND] = {0x00, 0x59},
    };
    int field = size - 1;
    uint8_t byte = data[field];
    if (field == ROW)
        return byte == 0 || byte == MD_COLUMNS ? MD_WANTS_MORE : MD_IMPROPER;
    if (byte % 16 > 9 || byte < packed_bcd[field].least || byte > packed_bcd[field].most)
        return MD_IMPROPER;
    return field == SECOND ? MD_COMPLETE : MD_WANTS_MORE;
}

/* The note's example has lost its blank cells, so the spacing here is a guess. */
void md_show_calendar(struct m202md *module)
{
    const uint8_t *data = module->data;
    char text[MD_COLUMNS + 1];
    snprintf(text, sizeof text, "%02X%02X   /     :  :   ", data[CENTURY], data[YEAR]);
    for (int field = MONTH; field <= SECOND; field++) {
        char *digits = text + 5 + 3 * (field - MONTH);
        /* 01 to 09 lose their zero, but 00 keeps it. */
        if (data[field] == 0 || data[field] > 9)
            digits[0] = (char)('0' + data[field] / 16);
        digits[1] = (char)('0' + data[field] % 16);
    }
    memcpy(take_row(&module->display, data[ROW] / MD_COLUMNS), text, MD_COLUMNS);
}

/* The item after the one at `at` in an SCR frame. */
static int next_item(const uint8_t *data, int at)
{
    return at + (data[at] == ID_PAUSE ? 2 : 1);
}

enum md_progress md_parse_scroll(const uint8_t *data, int size)
{
    int last = size - 1;
    uint8_t byte = data[last];
    if (last == MODE)
        return MD_WANTS_MORE;

    int item = MESSAGE;
    while (item < last)
        item = next_item(data, item);
    bool is_time = item != last;
    if (is_time ? byte > LONGEST_TIME : byte < ID_PAUSE || (byte > ID_CLEAR && byte < CODE_SPACE))
        return MD_IMPROPER;
    bool has_ended = !is_time && byte == ID_END;
    return has_ended || size == MESSAGE + MD_MAX_MESSAGE ? MD_COMPLETE : MD_WANTS_MORE;
}

/* A still picture: the message's start, up to its first CLEAR. */
static void show_message(struct m202md *module, uint8_t *row)
{
    int column = 0;
    for (int at = MESSAGE; at < module->data_size; at = next_item(module->data, at)) {
        uint8_t code = module->data[at];
        if (code == ID_CLEAR && column > 0)
            column = MD_COLUMNS;
        if (code < CODE_SPACE)
            continue;
        check_rom_code(&module->base, module->base.model->rom, code);
        if (column < MD_COLUMNS)
            row[column++] = code;
    }
}

void md_start_scroll(struct m202md *module)
{
    struct md_display *display = &module->display;
    display->is_scrolling = true;
    /* The figure of the mode byte is lost, so the row's bit is a guess. */
    display->scrolling_row = module->data[MODE] & 1;
    show_message(module, take_row(display, display->scrolling_row));

    display->cursor = VFD_CURSOR_NONE;
    display->brightness = FULL_BRIGHTNESS;
    memset(display->blinks, 0, sizeof display->blinks);
    /* TBK is ignored while a message scrolls, so marks most likely stop blinking too. */
    for (int column = 0; column < MD_COLUMNS; column++) {
        if (display->marks[column] == GLASS_MARK_BLINKING)
            display->marks[column] = GLASS_MARK_ON;
    }
}
