/* The M202SD16LA: 20x2 characters, with the instructions of an HD44780. */
#include "sinks/sim/cells.h"

/* An instruction is named by its highest set bit. */
enum {
    CLEAR_DISPLAY = 0x01,
    CURSOR_HOME = 0x02,
    ENTRY_MODE_SET = 0x04,
    DISPLAY_CONTROL = 0x08,
    CURSOR_DISPLAY_SHIFT = 0x10,
    FUNCTION_SET = 0x20,
    CGRAM_ADDRESS_SET = 0x40,
    DDRAM_ADDRESS_SET = 0x80,
};

enum {
    ENTRY_ID = 0x02,
    ENTRY_S = 0x01,
    CONTROL_D = 0x04,
    CONTROL_C = 0x02,
    CONTROL_B = 0x01,
    SHIFT_SC = 0x08,
    SHIFT_RL = 0x04,
    FUNCTION_DL = 0x10,
    FUNCTION_N = 0x08,
    FUNCTION_BR = 0x03,
};

enum {
    COLUMNS = 20,
    LINE_SIZE = 40,
    SECOND_LINE = 0x40,
    DDRAM_SPAN = 0x80, /* with a gap after each line */
    GLYPH_HEIGHT = 8,
    CGRAM_SIZE = 8 * GLYPH_HEIGHT,
    FIRST_ROM_CODE = 0x10,
};

enum {
    POWER_UP_TIME = 100000
};

struct m202sd {
    struct emulator base;
    uint8_t entry_mode, control, function; /* the latest instruction of each kind */
    int shift;                             /* where in each line the glass begins */
    int address;
    bool is_in_cgram;
    bool is_address_open; /* the sources disagree about where it is */
    bool may_read;        /* only reads have come since the address was set */
    uint8_t ddram[DDRAM_SPAN];
    uint8_t cgram[CGRAM_SIZE];
    uint64_t defined_rows; /* a bit for each byte of CGRAM */
    uint32_t uptime;       /* microseconds, counted only until it is ready */
};

static void pass_time(struct emulator *emulator, uint32_t microseconds)
{
    struct m202sd *module = (struct m202sd *)emulator;
    module->uptime += MIN(microseconds, POWER_UP_TIME - module->uptime);
}

static void power_on(struct emulator *emulator)
{
    struct m202sd *module = (struct m202sd *)emulator;
    memset(module->ddram, CODE_SPACE, sizeof module->ddram);
    fill_with_noise(emulator, module->cgram, sizeof module->cgram);
    module->entry_mode = ENTRY_MODE_SET | ENTRY_ID;
    module->control = DISPLAY_CONTROL;
    module->function = FUNCTION_SET | FUNCTION_DL | FUNCTION_N;
}

static uint8_t shown_code(const struct m202sd *module, int cell)
{
    int line = cell < COLUMNS ? 0 : SECOND_LINE;
    return module->ddram[line + (module->shift + cell % COLUMNS) % LINE_SIZE];
}

/* Codes 08H to 0FH repeat the eight user glyphs. */
static int glyph_address(uint8_t code)
{
    return code * GLYPH_HEIGHT % CGRAM_SIZE;
}

static void check_glyphs(struct m202sd *module, uint8_t cause)
{
    if (!(module->control & CONTROL_D) || module->defined_rows == UINT64_MAX)
        return;
    for (int cell = 0; cell < 2 * COLUMNS; cell++) {
        uint8_t code = shown_code(module, cell);
        if (code < FIRST_ROM_CODE && (uint8_t)(module->defined_rows >> glyph_address(code)) != 0xff)
            violate(&module->base, "%02XH: shows user glyph %02XH, whose CGRAM is undefined", cause,
                    code);
    }
}

/* One line is only a bet as it is set, since the nibbles that start a 4-bit bus may pass it. */
static void check_lines(struct m202sd *module)
{
    if (!(module->function & FUNCTION_N))
        violate(&module->base, "%02XH: Function Set must select two lines", module->function);
}

static void check_address(struct m202sd *module, const char *use)
{
    if (module->is_address_open)
        violate(&module->base, "%s: the address must be set after a shift instruction", use);
}

static void set_address(struct m202sd *module, bool is_in_cgram, int address)
{
    module->is_in_cgram = is_in_cgram;
    module->address = address;
    module->is_address_open = false;
}

static void step_address(struct m202sd *module, bool is_forward)
{
    int span = module->is_in_cgram ? CGRAM_SIZE : DDRAM_SPAN;
    int line_end = is_forward ? LINE_SIZE - 1 : 0;
    if (!module->is_in_cgram && module->address % SECOND_LINE == line_end)
        module->address = (~module->address & SECOND_LINE) + LINE_SIZE - 1 - line_end;
    else
        module->address = (module->address + (is_forward ? 1 : span - 1)) % span;
}

static void shift_display(struct m202sd *module, bool is_leftward)
{
    module->shift = (module->shift + (is_leftward ? 1 : LINE_SIZE - 1)) % LINE_SIZE;
}

static void shift(struct m202sd *module, uint8_t instruction)
{
    /* The note does not say which DDRAM address a CGRAM address turns into. */
    if (module->is_in_cgram || (instruction & SHIFT_SC))
        module->is_address_open = true;
    module->is_in_cgram = false;
    step_address(module, instruction & SHIFT_RL);
    if (instruction & SHIFT_SC)
        shift_display(module, !(instruction & SHIFT_RL));
}

static void go_home(struct m202sd *module)
{
    set_address(module, false, 0);
    module->shift = 0;
}

static void take_command(struct emulator *emulator, uint8_t byte)
{
    struct m202sd *module = (struct m202sd *)emulator;
    if (module->uptime < POWER_UP_TIME)
        note_bet(emulator, "an instruction within 100 ms of power-up may be lost");
    module->may_read = byte >= CGRAM_ADDRESS_SET;
    if (byte >= DDRAM_ADDRESS_SET) {
        if (byte % SECOND_LINE >= LINE_SIZE)
            violate(emulator, "%02XH: DDRAM is 00H to 27H and 40H to 67H", byte);
        set_address(module, false, byte - DDRAM_ADDRESS_SET);
    } else if (byte >= CGRAM_ADDRESS_SET) {
        set_address(module, true, byte - CGRAM_ADDRESS_SET);
    } else if (byte >= FUNCTION_SET) {
        module->function = byte;
        if (!(byte & FUNCTION_N))
            note_bet(emulator, "the note asks for two lines in every Function Set");
    } else if (byte >= CURSOR_DISPLAY_SHIFT) {
        shift(module, byte);
    } else if (byte >= DISPLAY_CONTROL) {
        module->control = byte;
    } else if (byte >= ENTRY_MODE_SET) {
        module->entry_mode = byte;
    } else if (byte >= CURSOR_HOME) {
        go_home(module);
    } else if (byte == CLEAR_DISPLAY) {
        memset(module->ddram, CODE_SPACE, sizeof module->ddram);
        module->entry_mode |= ENTRY_ID;
        go_home(module);
    } else {
        violate(emulator, "00H: undefined instruction");
    }
    check_glyphs(module, byte);
}

static void take_data(struct emulator *emulator, uint8_t byte)
{
    struct m202sd *module = (struct m202sd *)emulator;
    check_lines(module);
    check_address(module, "data write");
    if (module->is_in_cgram) {
        module->cgram[module->address] = byte;
        module->defined_rows |= UINT64_C(1) << module->address;
    } else {
        module->ddram[module->address] = byte;
        if (module->entry_mode & ENTRY_S)
            shift_display(module, module->entry_mode & ENTRY_ID);
    }
    step_address(module, module->entry_mode & ENTRY_ID);
    module->may_read = false;
    check_glyphs(module, byte);
}

static bool read_byte(struct emulator *emulator, enum transfer_kind kind, uint8_t *byte)
{
    struct m202sd *module = (struct m202sd *)emulator;
    if (kind == TRANSFER_COMMAND) {
        check_address(module, "address read");
        *byte = module->address; /* the busy flag is always 0 */
        return true;
    }
    if (!module->may_read)
        violate(emulator, "data read: an address must be set just before it");
    if (!module->is_in_cgram && (module->entry_mode & ENTRY_S))
        violate(emulator, "data read after %02XH: the note contradicts itself on the shift",
                module->entry_mode);
    *byte = (module->is_in_cgram ? module->cgram : module->ddram)[module->address];
    step_address(module, module->entry_mode & ENTRY_ID);
    return true;
}

static void end_update(struct emulator *emulator)
{
    struct m202sd *module = (struct m202sd *)emulator;
    check_lines(module);
    if (!(module->control & CONTROL_D) || !(module->control & (CONTROL_C | CONTROL_B)))
        return;
    check_address(module, "cursor");
    if (module->is_in_cgram)
        violate(emulator, "%02XH: shows the cursor while the address is in CGRAM", module->control);
}

static bool is_four_bit(const struct emulator *emulator)
{
    return !(((const struct m202sd *)emulator)->function & FUNCTION_DL);
}

static cell_shape user_glyph(const struct m202sd *module, uint8_t code)
{
    cell_shape shape = 0;
    for (int y = 0; y < GLYPH_HEIGHT; y++)
        shape |= (cell_shape)module->cgram[glyph_address(code) + y] << (8 * y);
    return shape & shape_full(GLYPH_HEIGHT);
}

static void look_at_cursor(const struct m202sd *module, struct glass *glass)
{
    int place = module->address % SECOND_LINE;
    int column = (place + LINE_SIZE - module->shift) % LINE_SIZE;
    if (module->is_in_cgram || place >= LINE_SIZE || column >= COLUMNS)
        return;
    int cell = module->address / SECOND_LINE * COLUMNS + column;
    if (module->control & CONTROL_B)
        show_cursor(glass, cell, VFD_CURSOR_BLINKING);
    else if (module->control & CONTROL_C)
        show_cursor(glass, cell, VFD_CURSOR_STEADY);
}

static void look(const struct emulator *emulator, struct glass *glass)
{
    const struct m202sd *module = (const struct m202sd *)emulator;
    if (module->control & CONTROL_D)
        glass->brightness = FULL_BRIGHTNESS * (4 - (module->function & FUNCTION_BR)) / 4;
    int shown_cells = module->function & FUNCTION_N ? 2 * COLUMNS : COLUMNS;
    for (int cell = 0; cell < 2 * COLUMNS; cell++) {
        uint8_t code = cell < shown_cells ? shown_code(module, cell) : CODE_SPACE;
        if (code < FIRST_ROM_CODE)
            show_user_glyph(glass, cell, code, user_glyph(module, code), VFD_LIT);
        else
            show_rom_glyph(glass, cell, emulator->model->rom, code, VFD_LIT);
    }
    look_at_cursor(module, glass);
}

const struct emulator_type emulator_m202sd16la = {
    .size = sizeof(struct m202sd),
    .power_on = power_on,
    .wait = pass_time,
    .take_command = take_command,
    .take_data = take_data,
    .end_update = end_update,
    .read = read_byte,
    .is_four_bit = is_four_bit,
    .look = look,
};
