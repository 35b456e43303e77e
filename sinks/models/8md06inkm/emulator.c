/* The 8-MD-06INKM: one row of characters, with one command in each chip-select frame. */
#include "sinks/sim/cells.h"

enum {
    DCRAM_WRITE = 0x20,
    CGRAM_WRITE = 0x40,
    ADRAM_WRITE = 0x60,
    URAM_WRITE = 0x80,
    DIGITS_SET = 0xe0,
    DIMMING_SET = 0xe4,
    LIGHT_SET = 0xe8,
    STANDBY_SET = 0xec,
};

enum {
    X_BITS = 0x1f, /* a digit */
    Y_BITS = 0x07, /* a user glyph */
    F_BITS = 0x0f, /* the number of digits, less one */
    DIGITS_UV = 0x80,
    LIGHT_HS = 0x01,
    LIGHT_LS = 0x02,
    STANDBY_ST = 0x01,
};

enum {
    GLYPH_HEIGHT = 7,
    DCRAM_SIZE = 24,
    USER_GLYPHS = 8,
    CGRAM_SIZE = USER_GLYPHS * SHAPE_WIDTH,
    FULL_DUTY = 240,
    CODE_FULL_BLOCK = 0x7f,
};

struct tube {
    struct emulator base;
    size_t frame_size; /* so far */
    uint8_t first_byte;
    uint8_t dcram[DCRAM_SIZE];
    uint8_t cgram[CGRAM_SIZE]; /* a byte to a column, with bit 0 on top */
    int digits;
    uint8_t dimming;
    bool has_digits, has_dimming;
    uint8_t lights;
    bool is_standing_by;
};

static void power_on(struct emulator *emulator)
{
    struct tube *tube = (struct tube *)emulator;
    memset(tube->dcram, CODE_SPACE, sizeof tube->dcram);
    tube->digits = F_BITS + 1;
    tube->lights = LIGHT_LS;
}

/* The first byte without its address and its bits that are not relevant. */
static int command_of(uint8_t first_byte)
{
    return first_byte & (first_byte >= DIGITS_SET ? 0xfc : 0xe0);
}

static bool takes_data(int command)
{
    return command == DCRAM_WRITE || command == CGRAM_WRITE || command == DIGITS_SET ||
           command == DIMMING_SET;
}

static void reject(struct tube *tube, uint8_t byte, const char *rule)
{
    violate(&tube->base, "%02XH%s %02XH: %s", tube->first_byte, tube->frame_size > 1 ? " ..." : "",
            byte, rule);
}

static void write_dcram(struct tube *tube, size_t index, uint8_t code)
{
    size_t address = (tube->first_byte & X_BITS) + index;
    if (address >= DCRAM_SIZE)
        reject(tube, code, "DCRAM ends at 17H");
    if (code >= USER_GLYPHS)
        check_rom_code(&tube->base, tube->base.model->rom, code);
    tube->dcram[address % DCRAM_SIZE] = code;
}

static void write_cgram(struct tube *tube, size_t index, uint8_t column)
{
    size_t address = (tube->first_byte & Y_BITS) * SHAPE_WIDTH + index;
    if (address >= CGRAM_SIZE)
        reject(tube, column, "CGRAM ends with its eighth glyph");
    tube->cgram[address % CGRAM_SIZE] = column;
}

static void set_digits(struct tube *tube, uint8_t value)
{
    tube->digits = (value & F_BITS) + 1;
    tube->has_digits = true;
    if (value & DIGITS_UV)
        reject(tube, value, "this tube does not use the universal timing");
    if (tube->digits != tube->base.model->layout->columns)
        reject(tube, value, "the number of digits must be the tube's own");
}

static void set_lights(struct tube *tube, uint8_t byte)
{
    tube->lights = byte & (LIGHT_HS | LIGHT_LS);
    if (tube->lights & LIGHT_HS)
        violate(&tube->base, "%02XH: all lights on is forbidden on this tube", byte);
    if (tube->lights != LIGHT_LS && !tube->has_digits)
        violate(&tube->base, "%02XH: the digits (E0H) must come before the lights", byte);
    if (tube->lights != LIGHT_LS && !tube->has_dimming)
        violate(&tube->base, "%02XH: the dimming (E4H) must come before the lights", byte);
}

static void begin_frame(struct tube *tube, uint8_t byte)
{
    int command = command_of(byte);
    tube->first_byte = byte;
    if (command == LIGHT_SET)
        set_lights(tube, byte);
    else if (command == STANDBY_SET)
        tube->is_standing_by = byte & STANDBY_ST;
    else if (command == ADRAM_WRITE || command == URAM_WRITE)
        violate(&tube->base, "%02XH: ADRAM and URAM drive nothing on this tube", byte);
    else if (!takes_data(command))
        violate(&tube->base, "%02XH: undefined command", byte);
}

static void continue_frame(struct tube *tube, size_t index, uint8_t byte)
{
    int command = command_of(tube->first_byte);
    if (command == DCRAM_WRITE) {
        write_dcram(tube, index, byte);
    } else if (command == CGRAM_WRITE) {
        write_cgram(tube, index, byte);
    } else if (command == DIGITS_SET && index == 0) {
        set_digits(tube, byte);
    } else if (command == DIMMING_SET && index == 0) {
        tube->dimming = MIN(byte, FULL_DUTY);
        tube->has_dimming = true;
    } else {
        reject(tube, byte, "the frame goes on after its command has ended");
    }
}

static void take_data(struct emulator *emulator, uint8_t byte)
{
    struct tube *tube = (struct tube *)emulator;
    if (tube->frame_size == 0)
        begin_frame(tube, byte);
    else
        continue_frame(tube, tube->frame_size - 1, byte);
    tube->frame_size++;
}

static void end_frame(struct emulator *emulator)
{
    struct tube *tube = (struct tube *)emulator;
    int command = command_of(tube->first_byte);
    if (tube->frame_size == 1 && takes_data(command))
        violate(emulator, "%02XH: the frame ends before the command's data", tube->first_byte);
    if (tube->frame_size > 1 && command == CGRAM_WRITE && tube->frame_size % SHAPE_WIDTH != 1)
        violate(emulator, "%02XH: the frame ends inside a glyph's five columns", tube->first_byte);
    tube->frame_size = 0;
}

static cell_shape user_glyph(const struct tube *tube, uint8_t code)
{
    cell_shape shape = 0;
    for (int x = 0; x < SHAPE_WIDTH; x++) {
        for (int y = 0; y < GLYPH_HEIGHT; y++) {
            if (tube->cgram[code * SHAPE_WIDTH + x] >> y & 1)
                shape |= shape_dot(x, y);
        }
    }
    return shape;
}

static void look(const struct emulator *emulator, struct glass *glass)
{
    const struct tube *tube = (const struct tube *)emulator;
    if (tube->lights != LIGHT_LS && !tube->is_standing_by)
        glass->brightness = (tube->dimming * FULL_BRIGHTNESS + FULL_DUTY / 2) / FULL_DUTY;
    for (int cell = 0; cell < glass->layout->columns; cell++) {
        uint8_t code = CODE_SPACE;
        if (cell < tube->digits)
            code = tube->lights & LIGHT_HS ? CODE_FULL_BLOCK : tube->dcram[cell];
        if (code < USER_GLYPHS)
            show_user_glyph(glass, cell, code, user_glyph(tube, code), VFD_LIT);
        else
            show_rom_glyph(glass, cell, emulator->model->rom, code, VFD_LIT);
    }
}

const struct emulator_type emulator_8md06inkm = {
    .size = sizeof(struct tube),
    .power_on = power_on,
    .take_data = take_data,
    .end_transfer = end_frame,
    .look = look,
};
