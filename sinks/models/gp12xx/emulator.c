/* The GP1294AI and GP1287: a window into 256x128 dots, with one command in each select frame. */
#include "sinks/sim/module.h"

enum {
    PORT_SETUP = 0x08,
    CLEAR = 0x55,
    STANDBY = 0x61,
    WAKE = 0x6d,
    OSCILLATOR_SETUP = 0x78,
    MODE = 0x80,
    DIMMING = 0xa0,
    RESET = 0xaa,
    TIMING_SETUP = 0xb1,
    WINDOW = 0xc0,
    PANEL_SETUP = 0xcc,
    AREA_SETUP = 0xe0,
    WRITE = 0xf0,
};

enum {
    MODE_NORMAL = 0x00,
    MODE_INVERSE = 0x01,
    MODE_ALL_OFF = 0x04,
    MODE_ALL_ON = 0x08,
    MODE_STOPPED = 0x10,
};

enum {
    RAM_WIDTH = 256,
    RAM_HEIGHT = 128,
    COLUMN_SIZE = RAM_HEIGHT / 8,
    MAX_ARGUMENTS = 7,
    WRITE_ARGUMENTS = 3,
    MAX_DIMMING = 1023,
    FULL_DIMMING = 299, /* the most that the note advises */
    RESET_TIME = 10000,
    CLEAR_TIME = 20000,
    WAKE_TIME = 1000,
    /* These stand for a setup's bytes that depend on the glass. */
    LAST_COLUMN = -1,
    LAST_ROW = -2,
};

enum controller {
    GP1294 = 1,
    GP1287 = 2,
    BOTH = GP1294 | GP1287,
};

enum role {
    ROLE_ACTION,
    ROLE_SETTING, /* must be sent before anything shows */
    ROLE_SETUP,   /* a setting with only one known value */
};

static const struct command {
    uint8_t code;
    enum controller controllers;
    enum role role;
    int size; /* of its arguments */
    int setup[MAX_ARGUMENTS];
} commands[] = {
    {RESET, BOTH, ROLE_ACTION, 0, {0}},
    {CLEAR, GP1287, ROLE_ACTION, 0, {0}},
    {STANDBY, BOTH, ROLE_ACTION, 0, {0}},
    {WAKE, BOTH, ROLE_ACTION, 0, {0}},
    {MODE, BOTH, ROLE_ACTION, 1, {0}},
    {WRITE, BOTH, ROLE_ACTION, WRITE_ARGUMENTS, {0}},
    {OSCILLATOR_SETUP, BOTH, ROLE_SETUP, 1, {0x08}},
    {PANEL_SETUP, GP1294, ROLE_SETUP, 7, {0x01, 0x1f, 0x00, LAST_COLUMN, LAST_ROW, 0x00, 0x20}},
    {PANEL_SETUP, GP1287, ROLE_SETUP, 2, {0x02, 0x00}},
    {AREA_SETUP, GP1287, ROLE_SETUP, 7, {LAST_COLUMN, LAST_ROW, 0x00, 0x20, 0x00, 0x00, 0x80}},
    {TIMING_SETUP, GP1287, ROLE_SETUP, 4, {0x20, 0x3f, 0x00, 0x01}},
    {PORT_SETUP, GP1287, ROLE_SETUP, 1, {0x00}},
    {DIMMING, BOTH, ROLE_SETTING, 2, {0}},
    {WINDOW, BOTH, ROLE_SETTING, 2, {0}},
};

struct gp12xx {
    struct emulator base;
    enum controller controller;
    int first_row; /* how far below the window's top the glass begins */

    int frame_size;                /* so far */
    const struct command *command; /* of this frame, or NULL if the controller has none such */
    uint8_t arguments[MAX_ARGUMENTS];

    uint8_t ram[RAM_WIDTH][COLUMN_SIZE]; /* with bit 0 on top */
    bool is_written[RAM_WIDTH][COLUMN_SIZE];
    bool is_set[COUNT_OF(commands)];
    int window_x, window_y;
    int dimming;
    uint8_t mode;
    enum {
        AWAKE,
        NEVER_WOKEN,
        ASLEEP,
        WAKING, /* until the mode comes */
    } sleep;
};

static void fill_ram(struct gp12xx *module, bool counts_as_written)
{
    memset(module->ram, 0, sizeof module->ram);
    memset(module->is_written, counts_as_written, sizeof module->is_written);
}

/* Nothing gives the registers' first values, so the glass is dark until they are all set. */
static void forget_settings(struct gp12xx *module)
{
    memset(module->is_set, 0, sizeof module->is_set);
    module->mode = MODE_STOPPED;
    module->sleep = module->controller == GP1287 ? NEVER_WOKEN : AWAKE;
}

static void power_on(struct gp12xx *module, enum controller controller)
{
    module->controller = controller;
    fill_with_noise(&module->base, (uint8_t *)module->ram, sizeof module->ram);
    forget_settings(module);
}

static void power_on_gp1294(struct emulator *emulator)
{
    power_on((struct gp12xx *)emulator, GP1294);
}

/* u8g2 draws four rows below the window. If it is right, this is what a GP1294AI does. */
static void power_on_gp1294_as_u8g2(struct emulator *emulator)
{
    power_on_gp1294(emulator);
    ((struct gp12xx *)emulator)->first_row = 4;
}

static void power_on_gp1287(struct emulator *emulator)
{
    power_on((struct gp12xx *)emulator, GP1287);
}

static const struct command *find_command(uint8_t code, enum controller controllers)
{
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (commands[i].code == code && commands[i].controllers & controllers)
            return &commands[i];
    }
    return NULL;
}

static const struct command *find_missing_setting(const struct gp12xx *module)
{
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (commands[i].role != ROLE_ACTION && commands[i].controllers & module->controller &&
            !module->is_set[i])
            return &commands[i];
    }
    return NULL;
}

static bool is_mode_lit(const struct gp12xx *module)
{
    return module->mode != MODE_ALL_OFF && module->mode != MODE_STOPPED;
}

static int ram_row(const struct gp12xx *module, int y)
{
    return (module->window_y + module->first_row + y) % RAM_HEIGHT;
}

static void check_shown_ram(struct gp12xx *module, uint8_t code)
{
    if (module->sleep != AWAKE || !is_mode_lit(module) || module->mode == MODE_ALL_ON)
        return;
    const struct glass_layout *layout = module->base.model->layout;
    for (int x = 0; x < layout->cell_width; x++) {
        int ram_x = (module->window_x + x) % RAM_WIDTH;
        for (int y = -module->first_row; y < layout->cell_height; y += 8) {
            int ram_y = ram_row(module, y);
            if (!module->is_written[ram_x][ram_y / 8]) {
                violate(&module->base, "%02XH: shows RAM at %d, %d, which was never written", code,
                        ram_x, ram_y);
                return;
            }
        }
    }
}

static void check_y(struct gp12xx *module, int y)
{
    if (y % 8 != 0 || y >= RAM_HEIGHT)
        violate(&module->base, "%02XH ... %02XH: Y must be a multiple of 8, below 128",
                module->command->code, y);
}

static int written_column_size(const struct gp12xx *module)
{
    return module->arguments[2] / 8 + 1;
}

static void check_write_area(struct gp12xx *module)
{
    int y = module->arguments[1];
    int rows = module->arguments[2] + 1;
    check_y(module, y);
    if (rows % 8 != 0)
        violate(&module->base, "F0H ... %02XH: the rows must be a multiple of 8", rows - 1);
    if (y + rows > RAM_HEIGHT)
        violate(&module->base, "F0H ... %02XH: the rows go on past row 127", rows - 1);
}

static void write_ram(struct gp12xx *module, int index, uint8_t dots)
{
    int x = module->arguments[0] + index / written_column_size(module);
    int place = (module->arguments[1] / 8 + index % written_column_size(module)) % COLUMN_SIZE;
    if (x >= RAM_WIDTH)
        violate(&module->base, "F0H ... %02XH: the write goes on past column 255", dots);
    module->ram[x % RAM_WIDTH][place] = dots;
    module->is_written[x % RAM_WIDTH][place] = true;
}

static void end_write(struct gp12xx *module, int data_size)
{
    if (data_size == 0)
        violate(&module->base, "F0H: the frame ends before the dots");
    else if (data_size % written_column_size(module) != 0)
        violate(&module->base, "F0H: the frame ends inside a column");
}

static bool check_setup(struct gp12xx *module)
{
    const struct glass_layout *layout = module->base.model->layout;
    const struct command *command = module->command;
    for (int i = 0; i < command->size; i++) {
        int expected = command->setup[i];
        if (expected == LAST_COLUMN)
            expected = layout->cell_width - 1;
        else if (expected == LAST_ROW)
            expected = layout->cell_height - 1;
        if (module->arguments[i] != expected) {
            violate(&module->base, "%02XH ... %02XH: argument %d must be %02XH on this module",
                    command->code, module->arguments[i], i + 1, expected);
            return false;
        }
    }
    return true;
}

static void set_dimming(struct gp12xx *module)
{
    bool is_high_first = module->controller == GP1287;
    int dimming = module->arguments[!is_high_first] << 8 | module->arguments[is_high_first];
    if (dimming > MAX_DIMMING)
        violate(&module->base, "A0H %02XH %02XH: the dimming is 0 to 1023, %s byte first",
                module->arguments[0], module->arguments[1], is_high_first ? "high" : "low");
    module->dimming = dimming & MAX_DIMMING;
}

static void set_window(struct gp12xx *module)
{
    check_y(module, module->arguments[1]);
    module->window_x = module->arguments[0];
    module->window_y = module->arguments[1] % RAM_HEIGHT / 8 * 8;
    check_shown_ram(module, WINDOW);
}

static void set_mode(struct gp12xx *module, uint8_t mode)
{
    if (mode != MODE_NORMAL && mode != MODE_INVERSE && mode != MODE_ALL_OFF &&
        mode != MODE_ALL_ON && mode != MODE_STOPPED) {
        violate(&module->base, "80H %02XH: the modes are 00H, 01H, 04H, 08H and 10H", mode);
        return;
    }
    module->mode = mode;
    if (module->sleep == WAKING)
        module->sleep = AWAKE;
    check_shown_ram(module, MODE);
}

static void carry_out(struct gp12xx *module)
{
    const struct command *command = module->command;
    module->is_set[command - commands] = command->role != ROLE_SETUP || check_setup(module);
    switch (command->code) {
    case RESET:
        /* The note says that this clears RAM, but its own example does not rely on that. */
        fill_ram(module, false);
        forget_settings(module);
        become_busy(&module->base, RESET_TIME, "within 10 ms of the reset (AAH)");
        break;
    case CLEAR:
        fill_ram(module, true);
        become_busy(&module->base, CLEAR_TIME, "within 20 ms of the clear (55H)");
        break;
    case STANDBY:
        module->sleep = ASLEEP;
        break;
    case WAKE:
        if (module->sleep != AWAKE)
            module->sleep = WAKING;
        become_busy(&module->base, WAKE_TIME, "within 1 ms of the wake (6DH)");
        break;
    case MODE:
        set_mode(module, module->arguments[0]);
        break;
    case DIMMING:
        set_dimming(module);
        break;
    case WINDOW:
        set_window(module);
        break;
    default:
        break;
    }
}

static void begin_frame(struct gp12xx *module, uint8_t code)
{
    module->command = find_command(code, module->controller);
    if (!module->command)
        violate(&module->base, "%02XH: %s", code,
                find_command(code, BOTH) ? "only the GP1287 has this command"
                                         : "undefined command");
}

static void continue_frame(struct gp12xx *module, int index, uint8_t byte)
{
    if (index < module->command->size)
        module->arguments[index] = byte;
    if (module->command->code != WRITE)
        return;
    if (index == WRITE_ARGUMENTS - 1)
        check_write_area(module);
    else if (index >= WRITE_ARGUMENTS)
        write_ram(module, index - WRITE_ARGUMENTS, byte);
}

static void take_data(struct emulator *emulator, uint8_t byte)
{
    struct gp12xx *module = (struct gp12xx *)emulator;
    if (module->frame_size == 0)
        begin_frame(module, byte);
    else if (module->command)
        continue_frame(module, module->frame_size - 1, byte);
    module->frame_size++;
}

static void end_command(struct gp12xx *module, int size)
{
    const struct command *command = module->command;
    if (command->code == WRITE && size >= command->size) {
        end_write(module, size - command->size);
        return;
    }
    if (size != command->size)
        violate(&module->base, "%02XH: the frame's length is %d, and must be %s%d on this module",
                command->code, size + 1, command->code == WRITE ? "over " : "", command->size + 1);
    if (size >= command->size)
        carry_out(module);
}

static void end_frame(struct emulator *emulator)
{
    struct gp12xx *module = (struct gp12xx *)emulator;
    if (module->command)
        end_command(module, module->frame_size - 1);
    module->command = NULL;
    module->frame_size = 0;
}

/* The settings are checked only here, since the GP1294AI's note sends one after the mode. */
static void end_update(struct emulator *emulator)
{
    struct gp12xx *module = (struct gp12xx *)emulator;
    if (module->sleep == WAKING)
        violate(emulator, "6DH: the mode (80H) must follow a wake");
    if (module->sleep == ASLEEP || !is_mode_lit(module))
        return;
    const struct command *missing = find_missing_setting(module);
    if (missing || module->sleep == NEVER_WOKEN)
        violate(emulator, "80H: shows the glass without %02XH", missing ? missing->code : WAKE);
    check_shown_ram(module, MODE);
}

static bool is_dot_lit(const struct gp12xx *module, int x, int y)
{
    int ram_y = ram_row(module, y);
    bool is_set = module->ram[(module->window_x + x) % RAM_WIDTH][ram_y / 8] >> ram_y % 8 & 1;
    return module->mode == MODE_ALL_ON || is_set != (module->mode == MODE_INVERSE);
}

static void look(const struct emulator *emulator, struct glass *glass)
{
    const struct gp12xx *module = (const struct gp12xx *)emulator;
    int dimming = MIN(module->dimming, FULL_DIMMING);
    if (module->sleep == AWAKE && is_mode_lit(module) && !find_missing_setting(module))
        glass->brightness = (dimming * FULL_BRIGHTNESS + FULL_DIMMING / 2) / FULL_DIMMING;
    for (int y = 0; y < glass->layout->cell_height; y++) {
        for (int x = 0; x < glass->layout->cell_width; x++)
            glass->dots[y][x] = is_dot_lit(module, x, y) ? VFD_LIT : VFD_DARK;
    }
}

#define GP12XX_EMULATOR(name)                                                                      \
    {                                                                                              \
        .size = sizeof(struct gp12xx), .byte_time = 8, .power_on = power_on_##name,                \
        .take_data = take_data, .end_transfer = end_frame, .end_update = end_update, .look = look, \
    }

const struct emulator_type emulator_gp1294 = GP12XX_EMULATOR(gp1294);
const struct emulator_type emulator_gp1294_as_u8g2 = GP12XX_EMULATOR(gp1294_as_u8g2);
const struct emulator_type emulator_gp1287 = GP12XX_EMULATOR(gp1287);
