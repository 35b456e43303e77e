/* The M162SD12AA: 16x2 characters, with one command in each chip-select frame. */
#include "sinks/sim/cells.h"

enum {
    DCRAM_A_WRITE = 0x00,
    DCRAM_B_WRITE = 0x20,
    CGRAM_WRITE = 0x40,
    GRAY_LEVEL_SET = 0xa0,
    GRAY_ON_OFF_SET = 0xc0,
    DIGITS_SET = 0xe0,
    DIMMING_SET = 0xe4,
    LIGHT_SET = 0xe8,
    UNDEFINED = 0xff,
};

enum {
    X_BITS = 0x1f, /* a digit */
    Y_BITS = 0x07, /* a user glyph */
    J_BITS = 0x07, /* a gray-level register */
    F_BITS = 0x0f, /* the number of digits, less one */
    GRAY_ZERO_BITS = 0x3c,
    LIGHT_HS = 0x01,
    LIGHT_LS = 0x02,
};

enum {
    COLUMNS = 16,
    GLYPH_HEIGHT = 7,
    DCRAM_SIZE = 24,
    USER_GLYPHS = 8,
    CGRAM_SIZE = USER_GLYPHS * SHAPE_WIDTH,
    FULL_DUTY = 240,
    CODE_FULL_BLOCK = 0x15,
};

struct m162 {
    struct emulator base;
    size_t frame_size; /* so far */
    uint8_t first_byte;
    uint8_t dcram[2][DCRAM_SIZE];
    uint8_t cgram[CGRAM_SIZE]; /* a byte to a column, with bit 0 on top */
    uint8_t gray_levels[2];
    uint8_t gray_enables[COLUMNS]; /* a bit for each row */
    int digits;
    uint8_t dimming;
    bool has_dimming;
    uint8_t lights;
};

static void power_on(struct emulator *emulator)
{
    struct m162 *module = (struct m162 *)emulator;
    memset(module->dcram, CODE_SPACE, sizeof module->dcram);
    module->digits = COLUMNS;
    module->lights = LIGHT_LS;
}

/* The first byte without its address and its bits that are not relevant. */
static int command_of(uint8_t first_byte)
{
    int command = first_byte & (first_byte >= DIGITS_SET ? 0xfc : 0xe0);
    bool is_gap = command > CGRAM_WRITE && command < GRAY_LEVEL_SET;
    return is_gap || command > LIGHT_SET ? UNDEFINED : command;
}

static void reject(struct m162 *module, uint8_t byte, const char *rule)
{
    violate(&module->base, "%02XH%s %02XH: %s", module->first_byte,
            module->frame_size > 1 ? " ..." : "", byte, rule);
}

static void write_dcram(struct m162 *module, size_t index, uint8_t code)
{
    int row = command_of(module->first_byte) == DCRAM_B_WRITE;
    size_t address = (module->first_byte + index) & X_BITS;
    if (address >= DCRAM_SIZE) {
        reject(module, code, "a row of DCRAM ends at 17H");
        return;
    }
    if (code >= USER_GLYPHS)
        check_rom_code(&module->base, module->base.model->rom, code);
    module->dcram[row][address] = code;
}

static void write_cgram(struct m162 *module, size_t index, uint8_t column)
{
    size_t address = (module->first_byte & Y_BITS) * SHAPE_WIDTH + index;
    if (address >= CGRAM_SIZE)
        reject(module, column, "CGRAM ends with its eighth glyph");
    module->cgram[address % CGRAM_SIZE] = column;
}

static void enable_gray(struct m162 *module, size_t index, uint8_t rows)
{
    size_t digit = (module->first_byte + index) & X_BITS;
    if (index > 0)
        reject(module, rows, "the note does not list GLRAM among the addresses that advance");
    if (rows & GRAY_ZERO_BITS)
        reject(module, rows, "bits 2 to 5 of a gray enable must be 0");
    if (digit < COLUMNS)
        module->gray_enables[digit] = rows;
    else
        reject(module, rows, "the digits are C0H to CFH");
}

static void set_register(struct m162 *module, uint8_t value)
{
    int command = command_of(module->first_byte);
    if (command == DIMMING_SET) {
        module->dimming = MIN(value, FULL_DUTY);
        module->has_dimming = true;
    } else if (command == DIGITS_SET) {
        /* The reset table names bits F4 to F6, and nothing explains them. */
        if (value > F_BITS)
            reject(module, value, "the number of digits is 00H to 0FH");
        module->digits = (value & F_BITS) + 1;
    } else if ((module->first_byte & J_BITS) < COUNT_OF(module->gray_levels)) {
        module->gray_levels[module->first_byte & J_BITS] = MIN(value, FULL_DUTY);
    } else {
        reject(module, value, "the gray levels are A0H and A1H");
    }
}

static void set_lights(struct m162 *module, uint8_t byte)
{
    module->lights = byte & (LIGHT_HS | LIGHT_LS);
    if (module->lights == (LIGHT_HS | LIGHT_LS))
        violate(&module->base, "%02XH: asks for all lights both on and off", byte);
    if (module->lights != LIGHT_LS && !module->has_dimming)
        violate(&module->base, "%02XH: Dimming Set (E4H) must come before the lights", byte);
}

static void begin_frame(struct m162 *module, uint8_t byte)
{
    module->first_byte = byte;
    if (command_of(byte) == LIGHT_SET)
        set_lights(module, byte);
    else if (command_of(byte) == UNDEFINED)
        violate(&module->base, "%02XH: undefined command", byte);
}

static void continue_frame(struct m162 *module, size_t index, uint8_t byte)
{
    int command = command_of(module->first_byte);
    if (command == DCRAM_A_WRITE || command == DCRAM_B_WRITE)
        write_dcram(module, index, byte);
    else if (command == CGRAM_WRITE)
        write_cgram(module, index, byte);
    else if (command == GRAY_ON_OFF_SET)
        enable_gray(module, index, byte);
    else if (command < LIGHT_SET && index == 0)
        set_register(module, byte);
    else
        reject(module, byte, "the frame goes on after its command has ended");
}

static void take_data(struct emulator *emulator, uint8_t byte)
{
    struct m162 *module = (struct m162 *)emulator;
    if (module->frame_size == 0)
        begin_frame(module, byte);
    else
        continue_frame(module, module->frame_size - 1, byte);
    module->frame_size++;
}

static void end_frame(struct emulator *emulator)
{
    struct m162 *module = (struct m162 *)emulator;
    int command = command_of(module->first_byte);
    if (module->frame_size == 1 && command < LIGHT_SET)
        violate(emulator, "%02XH: the frame ends before the command's data", module->first_byte);
    if (module->frame_size > 1 && command == CGRAM_WRITE && module->frame_size % SHAPE_WIDTH != 1)
        violate(emulator, "%02XH: the frame ends inside a glyph's five columns",
                module->first_byte);
    module->frame_size = 0;
}

static cell_shape user_glyph(const struct m162 *module, uint8_t code)
{
    cell_shape shape = 0;
    for (int x = 0; x < SHAPE_WIDTH; x++) {
        for (int y = 0; y < GLYPH_HEIGHT; y++) {
            if (module->cgram[code * SHAPE_WIDTH + x] >> y & 1)
                shape |= shape_dot(x, y);
        }
    }
    return shape;
}

/* Takes the gray level as a share of the dimming. The note does not say how the two combine. */
static uint8_t cell_light(const struct m162 *module, int column, int row)
{
    if (!(module->gray_enables[column] >> row & 1))
        return VFD_LIT;
    return (module->gray_levels[row] * VFD_LIT + FULL_DUTY / 2) / FULL_DUTY;
}

/* The English note makes a cell without its gray enable dark. Only a dim neighbour calls for one.
 */
static void end_update(struct emulator *emulator)
{
    const struct m162 *module = (const struct m162 *)emulator;
    for (int row = 0; row < 2; row++) {
        bool has_clear = false;
        bool has_set = false;
        for (int column = 0; column < COLUMNS; column++) {
            bool is_lit = module->dcram[row][column] != CODE_SPACE;
            has_set |= is_lit && module->gray_enables[column] >> row & 1;
            has_clear |= is_lit && !(module->gray_enables[column] >> row & 1);
        }
        if (has_clear && !has_set)
            note_bet(emulator, "a row without dim cells is dark if a clear gray enable means off");
    }
}

static void look(const struct emulator *emulator, struct glass *glass)
{
    const struct m162 *module = (const struct m162 *)emulator;
    if (module->lights != LIGHT_LS)
        glass->brightness = (module->dimming * FULL_BRIGHTNESS + FULL_DUTY / 2) / FULL_DUTY;
    for (int cell = 0; cell < 2 * COLUMNS; cell++) {
        int column = cell % COLUMNS;
        int row = cell / COLUMNS;
        uint8_t code = module->lights & LIGHT_HS ? CODE_FULL_BLOCK : module->dcram[row][column];
        if (column >= module->digits)
            code = CODE_SPACE;
        uint8_t light = cell_light(module, column, row);
        if (code < USER_GLYPHS)
            show_user_glyph(glass, cell, code, user_glyph(module, code), light);
        else
            show_rom_glyph(glass, cell, emulator->model->rom, code, light);
    }
}

const struct emulator_type emulator_m162sd12aa = {
    .size = sizeof(struct m162),
    .power_on = power_on,
    .take_data = take_data,
    .end_transfer = end_frame,
    .end_update = end_update,
    .look = look,
};
