/* The M402SD64AB: 40x2 characters, driven by a stream of control codes. */
#include "sinks/sim/cells.h"

enum {
    DIM = 0x04,
    BS = 0x08,
    HT = 0x09,
    LF = 0x0a,
    CR = 0x0d,
    DP = 0x10,
    DC1 = 0x11,
    DC2 = 0x12,
    DC3 = 0x13,
    DC4 = 0x14,
    RST = 0x1f,
};

enum {
    COLUMNS = 40,
    CELLS = 2 * COLUMNS,
    RESET_TIME = 10000, /* the note gives no figure */
};

struct m402 {
    struct emulator base;
    uint8_t waiting; /* DIM or DP until its data comes, or 0 */
    uint8_t cells[CELLS];
    int cursor;
    bool has_wrapped; /* past the 80th cell, where a sibling module wipes the screen */
    bool scrolls, shows_cursor;
    int brightness;
    bool is_brightness_stale;
};

static void power_on(struct emulator *emulator)
{
    struct m402 *module = (struct m402 *)emulator;
    memset(module->cells, CODE_SPACE, CELLS);
    module->cursor = 0;
    module->has_wrapped = false;
    module->scrolls = true;
    module->shows_cursor = true;
    module->brightness = FULL_BRIGHTNESS;
}

static void reset(struct m402 *module)
{
    power_on(&module->base);
    module->is_brightness_stale = true;
    become_busy(&module->base, RESET_TIME, "within 10 ms of RST (1FH)");
}

static void scroll_up(struct m402 *module)
{
    memcpy(module->cells, module->cells + COLUMNS, COLUMNS);
    memset(module->cells + COLUMNS, CODE_SPACE, COLUMNS);
}

static void move_right(struct m402 *module)
{
    module->cursor = (module->cursor + 1) % CELLS;
    if (module->cursor == 0 && module->scrolls) {
        scroll_up(module);
        module->cursor = COLUMNS;
    }
}

static void write_character(struct m402 *module, uint8_t code)
{
    check_rom_code(&module->base, module->base.model->rom, code);
    if (module->is_brightness_stale)
        violate(&module->base, "%02XH: DIM (04H) must be sent again after RST", code);
    module->cells[module->cursor] = code;
    move_right(module);
    module->has_wrapped = module->cursor == 0;
}

/* A character, BS, HT, LF or CR. */
static void act_at_cursor(struct m402 *module, uint8_t byte)
{
    if (module->has_wrapped)
        violate(&module->base, "%02XH: DP (10H) must follow the 80th cell in DC1", byte);
    module->has_wrapped = false;

    switch (byte) {
    case BS:
        module->cursor = (module->cursor + CELLS - 1) % CELLS;
        module->cells[module->cursor] = CODE_SPACE;
        break;
    case HT:
        move_right(module);
        break;
    case LF:
        if (module->scrolls && module->cursor >= COLUMNS)
            scroll_up(module);
        else
            module->cursor = (module->cursor + COLUMNS) % CELLS;
        break;
    case CR:
        module->cursor -= module->cursor % COLUMNS;
        break;
    default:
        write_character(module, byte);
    }
}

static void set_dimming(struct m402 *module, uint8_t level)
{
    if (level != 0x20 && level != 0x40 && level != 0x60 && level != 0xff) {
        violate(&module->base, "04H %02XH: DIM takes 20H, 40H, 60H or FFH", level);
        return;
    }
    module->brightness = level == 0xff ? FULL_BRIGHTNESS : level / 0x10 * 100;
    module->is_brightness_stale = false;
}

static void set_position(struct m402 *module, uint8_t position)
{
    if (position >= CELLS) {
        violate(&module->base, "10H %02XH: DP takes 00H to 4FH", position);
        return;
    }
    module->cursor = position;
    module->has_wrapped = false;
}

static void take_data(struct emulator *emulator, uint8_t byte)
{
    struct m402 *module = (struct m402 *)emulator;
    uint8_t waiting = module->waiting;
    module->waiting = 0;

    if (waiting == DIM)
        set_dimming(module, byte);
    else if (waiting == DP)
        set_position(module, byte);
    else if (byte == DIM || byte == DP)
        module->waiting = byte;
    else if (byte == DC1 || byte == DC2)
        module->scrolls = byte == DC2;
    else if (byte == DC3 || byte == DC4)
        module->shows_cursor = byte == DC3;
    else if (byte == RST)
        reset(module);
    else if (byte >= CODE_SPACE || byte == BS || byte == HT || byte == LF || byte == CR)
        act_at_cursor(module, byte);
    else
        violate(emulator, "%02XH: undefined control code", byte);
}

static void end_update(struct emulator *emulator)
{
    const struct m402 *module = (const struct m402 *)emulator;
    if (module->has_wrapped && module->shows_cursor)
        violate(emulator, "13H: shows the cursor after the 80th cell in DC1, without DP (10H)");
}

static void look(const struct emulator *emulator, struct glass *glass)
{
    const struct m402 *module = (const struct m402 *)emulator;
    glass->brightness = module->brightness;
    for (int cell = 0; cell < CELLS; cell++)
        show_rom_glyph(glass, cell, emulator->model->rom, module->cells[cell], VFD_LIT);
    if (module->shows_cursor)
        show_cursor(glass, module->cursor, VFD_CURSOR_STEADY);
}

const struct emulator_type emulator_m402sd64ab = {
    .size = sizeof(struct m402),
    .byte_time = 1042,
    .power_on = power_on,
    .take_data = take_data,
    .end_update = end_update,
    .look = look,
};
