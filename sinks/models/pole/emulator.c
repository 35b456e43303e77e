/* Pole displays in ESC/POS and CD5220. Only what the clones agree on is accepted. */
#include "sinks/sim/cells.h"

extern const struct rom rom_pole_437, rom_pole_858;

enum {
    STX = 0x02,
    BS = 0x08,
    HT = 0x09,
    LF = 0x0a,
    HOME = 0x0b,
    CLEAR = 0x0c,
    CR = 0x0d,
    ESC = 0x1b,
    US = 0x1f,
};

enum {
    PAGE_437 = 0x00,
    PAGE_858 = 0x13,
    UPPER_HALF = 0x80,
    SELECTS_PRINTER = 0x01, /* bits of the argument of ESC = */
    SELECTS_DISPLAY = 0x02,
    RESET_TIME = 200000, /* one driver's figure */
};

enum dialect {
    ESCPOS = 1,
    CD5220 = 2,
    BOTH = ESCPOS | CD5220,
};

enum action {
    RESET,
    OVERWRITE,
    CURSOR,
    BRIGHTNESS,
    CHARACTER_SET,
    CODE_PAGE,
    POSITION,
    SELECT,
    REFUSE,
};

#define NO_GLYPHS "user glyphs differ between clones, and wear the EEPROM of some"

static const struct command {
    enum dialect dialects;
    uint8_t prefix, code;
    enum action action;
    const char *refusal;
} commands[] = {
    {BOTH, ESC, 0x40, RESET, NULL},
    {BOTH, ESC, 0x3d, SELECT, NULL},
    {ESCPOS, US, 0x01, OVERWRITE, NULL},
    {ESCPOS, US, 0x43, CURSOR, NULL},
    {ESCPOS, US, 0x58, BRIGHTNESS, NULL},
    {ESCPOS, ESC, 0x52, CHARACTER_SET, NULL},
    {ESCPOS, ESC, 0x74, CODE_PAGE, NULL},
    {ESCPOS, US, 0x24, POSITION, NULL},
    {CD5220, ESC, 0x11, OVERWRITE, NULL},
    {CD5220, ESC, 0x5f, CURSOR, NULL},
    {CD5220, ESC, 0x2a, BRIGHTNESS, NULL},
    {CD5220, ESC, 0x66, CHARACTER_SET, NULL},
    {CD5220, ESC, 0x6c, POSITION, NULL},
    {BOTH, ESC, 0x23, REFUSE, "switches the dialect"},
    {BOTH, ESC, 0x25, REFUSE, NO_GLYPHS},
    {BOTH, ESC, 0x26, REFUSE, NO_GLYPHS},
    {CD5220, ESC, 0x51, REFUSE, "a line write locks out other commands until a clear"},
};

struct pole {
    struct emulator base;
    enum dialect dialect;
    int columns, rows;

    uint8_t prefix;                /* of the command that is arriving, or 0 */
    const struct command *command; /* until its arguments have come */
    uint8_t position_x;            /* until y comes, or 0 */

    /* A cell keeps its glyph when the code page changes. */
    struct cell {
        uint8_t code;
        const struct rom *rom;
    } cells[GLASS_MAX_ROWS * GLASS_MAX_COLUMNS];
    int cursor;
    bool is_cursor_lost; /* past the last column, where clones differ */
    bool shows_cursor;
    int brightness;
    const struct rom *rom;
    bool has_mode, has_character_set, has_code_page;
    bool is_deselected, is_printer_cut_off;
};

static void place_cursor(struct pole *unit, int cell)
{
    unit->cursor = cell;
    unit->is_cursor_lost = false;
}

static void clear(struct pole *unit)
{
    for (size_t i = 0; i < COUNT_OF(unit->cells); i++)
        unit->cells[i] = (struct cell){CODE_SPACE, unit->rom};
    place_cursor(unit, 0);
}

/* No default can be relied on. The cursor is on, so that a host which forgets it is found out. */
static void start_afresh(struct pole *unit)
{
    unit->has_mode = false;
    unit->has_character_set = false;
    unit->has_code_page = false;
    unit->shows_cursor = true;
    unit->brightness = FULL_BRIGHTNESS;
    clear(unit);
}

static void power_on(struct pole *unit, enum dialect dialect)
{
    const struct model *model = unit->base.model;
    unit->dialect = dialect;
    unit->columns = model->layout->columns;
    unit->rows = model->layout->rows;
    unit->rom = model->rom;
    start_afresh(unit);
}

static void power_on_escpos(struct emulator *emulator)
{
    power_on((struct pole *)emulator, ESCPOS);
}

static void power_on_cd5220(struct emulator *emulator)
{
    power_on((struct pole *)emulator, CD5220);
}

/* Wraps, as overwrite mode does on most units. */
static void move_by(struct pole *unit, int step)
{
    int count = unit->columns * unit->rows;
    place_cursor(unit, (unit->cursor + count + step) % count);
}

static void check_text(struct pole *unit, uint8_t code)
{
    if (unit->is_deselected)
        note_bet(&unit->base, "on most units, text after 1BH 3DH 01H goes only to the printer");
    if (!unit->has_mode)
        violate(&unit->base, "%02XH: overwrite mode must be set before text", code);
    if (!unit->has_character_set)
        violate(&unit->base, "%02XH: the character set must be set before text", code);
    if (unit->dialect == ESCPOS && !unit->has_code_page)
        violate(&unit->base, "%02XH: the code page must be set before text", code);
    if (unit->dialect == CD5220 && code >= UPPER_HALF)
        violate(&unit->base, "%02XH: the upper half differs between CD5220 units", code);
    check_rom_code(&unit->base, unit->rom, code);
}

static void write_character(struct pole *unit, uint8_t code)
{
    check_text(unit, code);
    unit->cells[unit->cursor] = (struct cell){code, unit->rom};
    move_by(unit, 1);
    unit->is_cursor_lost = unit->cursor % unit->columns == 0;
}

/* A character, BS, HT, LF or CR. */
static void act_at_cursor(struct pole *unit, uint8_t byte)
{
    int column = unit->cursor % unit->columns;
    int row = unit->cursor / unit->columns;
    if (unit->is_cursor_lost)
        violate(&unit->base, "%02XH: a position, home or clear must follow the last column", byte);
    if ((byte == BS && column == 0) || (byte == HT && column == unit->columns - 1) ||
        (byte == LF && row == unit->rows - 1))
        violate(&unit->base, "%02XH: moves across an edge, where clones differ", byte);

    if (byte == BS || byte == HT)
        move_by(unit, byte == BS ? -1 : 1);
    else if (byte == LF)
        move_by(unit, unit->columns);
    else if (byte == CR)
        move_by(unit, -column);
    else
        write_character(unit, byte);
}

static void take_plain_byte(struct pole *unit, uint8_t byte)
{
    if (byte == ESC || (byte == US && unit->dialect == ESCPOS))
        unit->prefix = byte;
    else if (byte == HOME)
        place_cursor(unit, 0);
    else if (byte == CLEAR)
        clear(unit);
    else if (byte >= CODE_SPACE || byte == BS || byte == HT || byte == LF || byte == CR)
        act_at_cursor(unit, byte);
    else if (byte == STX)
        violate(&unit->base, "02H: begins a switch of the dialect");
    else
        violate(&unit->base, "%02XH: undefined control code", byte);
}

static const struct command *find_command(const struct pole *unit, uint8_t code)
{
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (commands[i].dialects & unit->dialect && commands[i].prefix == unit->prefix &&
            commands[i].code == code)
            return &commands[i];
    }
    return NULL;
}

/* A refused command is dropped, and what follows it is taken as if it stood alone. */
static void begin_command(struct pole *unit, uint8_t code)
{
    const struct command *command = find_command(unit, code);
    if (!command || command->action == REFUSE) {
        violate(&unit->base, "%02XH %02XH: %s", unit->prefix, code,
                command ? command->refusal : "not a command that all clones have");
    } else if (command->action == RESET) {
        start_afresh(unit);
        become_busy(&unit->base, RESET_TIME, "within 200 ms of the reset (1BH 40H)");
    } else if (command->action == OVERWRITE) {
        unit->has_mode = true;
    } else {
        unit->command = command;
    }
    unit->prefix = 0;
}

static bool check_range(struct pole *unit, const char *what, uint8_t value, int least, int most)
{
    const struct command *command = unit->command;
    if (value >= least && value <= most)
        return true;
    if (least == most)
        violate(&unit->base, "%02XH %02XH %02XH: the %s must be %02XH", command->prefix,
                command->code, value, what, least);
    else
        violate(&unit->base, "%02XH %02XH%s %02XH: the %s is %02XH to %02XH", command->prefix,
                command->code, unit->position_x ? " ..." : "", value, what, least, most);
    return false;
}

static void take_position(struct pole *unit, uint8_t value)
{
    if (unit->position_x) {
        if (check_range(unit, "row", value, 1, unit->rows))
            place_cursor(unit, (value - 1) * unit->columns + unit->position_x - 1);
        unit->position_x = 0;
    } else if (check_range(unit, "column", value, 1, unit->columns)) {
        unit->position_x = value;
    }
}

static void set_code_page(struct pole *unit, uint8_t page)
{
    if (page != PAGE_437 && page != PAGE_858) {
        violate(&unit->base, "1BH 74H %02XH: the code page is 00H or 13H", page);
        return;
    }
    unit->rom = page == PAGE_858 ? &rom_pole_858 : &rom_pole_437;
    unit->has_code_page = true;
}

static void take_argument(struct pole *unit, uint8_t value)
{
    static const int steps[] = {200, 400, 600, FULL_BRIGHTNESS}; /* one maker's */
    int us_set = unit->dialect == ESCPOS ? 0x00 : 'A';
    switch (unit->command->action) {
    case CURSOR:
        if (check_range(unit, "cursor", value, 0, 1))
            unit->shows_cursor = value;
        break;
    case BRIGHTNESS:
        if (check_range(unit, "brightness", value, 1, COUNT_OF(steps)))
            unit->brightness = steps[value - 1];
        break;
    case CHARACTER_SET:
        if (check_range(unit, "character set", value, us_set, us_set))
            unit->has_character_set = true;
        break;
    case CODE_PAGE:
        set_code_page(unit, value);
        break;
    case POSITION:
        take_position(unit, value);
        break;
    default: /* SELECT, which some makers want as a digit */
        unit->is_deselected = !(value & SELECTS_DISPLAY);
        unit->is_printer_cut_off = !(value & SELECTS_PRINTER);
        break;
    }
    if (!unit->position_x)
        unit->command = NULL;
}

static void take_data(struct emulator *emulator, uint8_t byte)
{
    struct pole *unit = (struct pole *)emulator;
    if (unit->command)
        take_argument(unit, byte);
    else if (unit->prefix)
        begin_command(unit, byte);
    else
        take_plain_byte(unit, byte);
}

static void end_update(struct emulator *emulator)
{
    const struct pole *unit = (const struct pole *)emulator;
    if (unit->command || unit->prefix)
        violate(emulator, "%02XH: the update ends inside a command",
                unit->command ? unit->command->prefix : unit->prefix);
    if (unit->is_cursor_lost && unit->shows_cursor)
        violate(emulator, "%s 01H: shows the cursor after the last column, without a position",
                unit->dialect == ESCPOS ? "1FH 43H" : "1BH 5FH");
}

static void end_use(struct emulator *emulator)
{
    if (((const struct pole *)emulator)->is_printer_cut_off)
        violate(emulator, "1BH 3DH: a printer on the same port is left deselected");
}

static void look(const struct emulator *emulator, struct glass *glass)
{
    const struct pole *unit = (const struct pole *)emulator;
    glass->brightness = unit->brightness;
    for (int cell = 0; cell < unit->columns * unit->rows; cell++)
        show_rom_glyph(glass, cell, unit->cells[cell].rom, unit->cells[cell].code, VFD_LIT);
    if (unit->shows_cursor)
        show_cursor(glass, unit->cursor, VFD_CURSOR_STEADY);
}

const struct emulator_type emulator_escpos = {
    .size = sizeof(struct pole),
    .byte_time = 1042,
    .power_on = power_on_escpos,
    .take_data = take_data,
    .end_update = end_update,
    .end_use = end_use,
    .look = look,
};

const struct emulator_type emulator_cd5220 = {
    .size = sizeof(struct pole),
    .byte_time = 1042,
    .power_on = power_on_cd5220,
    .take_data = take_data,
    .end_update = end_update,
    .end_use = end_use,
    .look = look,
};
