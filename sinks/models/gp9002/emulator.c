/* The GP9002A03A and GP9002A01A: their commands, and access to their RAM. */
#include "sinks/models/gp9002/emulator.h"

enum {
    AUTO_INCREMENT = 0x04,
    HOLD_ADDRESS = 0x05,
    CLEAR_SCREEN = 0x06,
    CONTROL_POWER = 0x07,
    DATA_WRITE = 0x08,
    DATA_READ = 0x09,
    FIRST_START_LOWER = 0x0a,
    FIRST_START_UPPER = 0x0b,
    SECOND_START_LOWER = 0x0c,
    SECOND_START_UPPER = 0x0d,
    ADDRESS_LOWER = 0x0e,
    ADDRESS_UPPER = 0x0f,
    LUMINANCE = 0x13,
    DISPLAY_MODE = 0x14,
    INT_MODE = 0x15,
    DISPLAY_CHARACTER = 0x20,
    CHARACTER_LOCATION = 0x21,
    CHARACTER_SIZE = 0x22,
    CHARACTER_BRIGHTNESS = 0x24,
};

enum {
    MODE_GRAY = 0x04,
    CLEAR_TIME = 300,
};

static bool is_03a(const struct gp9002 *gp)
{
    return gp->base.model->layout->cell_width == 127;
}

static void reject_argument(struct gp9002 *gp, const char *rule)
{
    violate(&gp->base, "%02XH %02XH: %s", gp->command, gp->arguments[0], rule);
}

static void select_view(struct gp9002 *gp)
{
    gp->view = gp->command;
    gp9002_check_view(gp);
}

static void select_address_mode(struct gp9002 *gp)
{
    gp->is_address_held = gp->command == HOLD_ADDRESS;
}

static void clear_screen(struct gp9002 *gp)
{
    memset(gp->ram, 0, sizeof gp->ram);
    memset(gp->origins, ORIGIN_HOST, sizeof gp->origins);
    memset(gp->is_unsure, false, sizeof gp->is_unsure);
    gp->is_address_fresh = false;
    become_busy(&gp->base, CLEAR_TIME, "within 300 us of Clear Screen (06H)");
}

static void control_power(struct gp9002 *gp)
{
    if (gp->arguments[0] > 1)
        reject_argument(gp, "power is 00H or 01H");
    /* What the module keeps while it is off is not stated. */
    if (gp->is_powered_off && !(gp->arguments[0] & 1))
        memset(gp->is_unsure, true, sizeof gp->is_unsure);
    gp->is_powered_off = gp->arguments[0] & 1;
    gp9002_check_noise(gp);
}

static void set_mode(struct gp9002 *gp)
{
    int others = gp->arguments[0] & ~MODE_GRAY;
    /* The 03A's table has D0H, and its example 50H. */
    if (is_03a(gp) ? others != 0xd0 && others != 0x50 : others != 0x10)
        reject_argument(gp, "no such display mode on this model");
    bool is_gray = gp->arguments[0] & MODE_GRAY;
    if (gp->has_mode && is_gray != gp->is_gray)
        gp->is_luminance_stale = true;
    gp->has_mode = true;
    gp->is_gray = is_gray;
    gp9002_check_noise(gp);
}

static void set_int_mode(struct gp9002 *gp)
{
    int mode = gp->arguments[0] - (is_03a(gp) ? 0x10 : 0x00);
    if (mode != 0 && mode != 1 && mode != 3)
        reject_argument(gp, "no such INT mode on this model");
}

static struct gp9002_address *commanded_address(struct gp9002 *gp)
{
    if (gp->command >= ADDRESS_LOWER)
        return &gp->address;
    return &gp->starts[gp->command >= SECOND_START_LOWER];
}

static void set_lower(struct gp9002 *gp)
{
    struct gp9002_address *address = commanded_address(gp);
    address->latch = gp->arguments[0];
    address->has_new_latch = true;
    gp->owed_command = gp->command + 1;
}

static void set_upper(struct gp9002 *gp, struct gp9002_address *address)
{
    if (gp->arguments[0] > 7)
        reject_argument(gp, "an upper address is 0 to 7");
    address->value = (gp->arguments[0] << 8 | address->latch) % GP9002_RAM_SIZE;
    address->has_new_latch = false;
}

static void set_start_upper(struct gp9002 *gp)
{
    struct gp9002_address *start = commanded_address(gp);
    if (!start->has_new_latch)
        reject_argument(gp, "the lower start address must be set first");
    set_upper(gp, start);
    if (start->value % gp9002_column_size(gp) != 0)
        violate(&gp->base, "%02XH: start address %03XH is not on a column boundary", gp->command,
                start->value);
    gp9002_check_noise(gp);
}

static void set_address_upper(struct gp9002 *gp)
{
    /* The note lets it change alone, but not whether the latch or the counter gives the rest. */
    struct gp9002_address *address = &gp->address;
    gp->is_address_fresh = address->has_new_latch || address->latch == (address->value & 0xff);
    set_upper(gp, address);
}

static void begin_run(struct gp9002 *gp)
{
    if (!gp->is_address_fresh)
        violate(&gp->base, "%02XH: each run needs a fresh address, 0EH and then 0FH", gp->command);
    gp->is_address_fresh = false;
    gp->has_read_dummy = false;
}

static void advance(struct gp9002 *gp)
{
    if (!gp->is_address_held)
        gp->address.value = (gp->address.value + 1) % GP9002_RAM_SIZE;
}

static void write_ram(struct gp9002 *gp)
{
    int address = gp->address.value;
    if (gp->origins[address] == ORIGIN_TEXT)
        gp->text.is_partly_erased = true;
    gp->ram[address] = gp->arguments[0];
    gp->origins[address] = ORIGIN_HOST;
    gp->is_unsure[address] = false;
    advance(gp);
}

struct command {
    void (*begin)(struct gp9002 *gp);
    void (*take)(struct gp9002 *gp); /* once the arguments are in */
    int argument_count;
    bool repeats;
};

static const struct command commands[] = {
    [VIEW_OFF] = {.begin = select_view},
    [VIEW_FIRST] = {.begin = select_view},
    [VIEW_SECOND] = {.begin = select_view},
    [AUTO_INCREMENT] = {.begin = select_address_mode},
    [HOLD_ADDRESS] = {.begin = select_address_mode},
    [CLEAR_SCREEN] = {.begin = clear_screen},
    [CONTROL_POWER] = {.take = control_power, .argument_count = 1},
    [DATA_WRITE] = {.begin = begin_run, .take = write_ram, .argument_count = 1, .repeats = true},
    [DATA_READ] = {.begin = begin_run},
    [FIRST_START_LOWER] = {.take = set_lower, .argument_count = 1},
    [FIRST_START_UPPER] = {.take = set_start_upper, .argument_count = 1},
    [SECOND_START_LOWER] = {.take = set_lower, .argument_count = 1},
    [SECOND_START_UPPER] = {.take = set_start_upper, .argument_count = 1},
    [ADDRESS_LOWER] = {.take = set_lower, .argument_count = 1},
    [ADDRESS_UPPER] = {.take = set_address_upper, .argument_count = 1},
    [VIEW_OR] = {.begin = select_view},
    [VIEW_XOR] = {.begin = select_view},
    [VIEW_AND] = {.begin = select_view},
    [LUMINANCE] = {.take = gp9002_set_luminance, .argument_count = 1},
    [DISPLAY_MODE] = {.take = set_mode, .argument_count = 1},
    [INT_MODE] = {.take = set_int_mode, .argument_count = 1},
    [DISPLAY_CHARACTER] = {.begin = gp9002_begin_text,
                           .take = gp9002_draw_character,
                           .argument_count = 1,
                           .repeats = true},
    [CHARACTER_LOCATION] = {.take = gp9002_set_text_location, .argument_count = 3},
    [CHARACTER_SIZE] = {.take = gp9002_set_text_size, .argument_count = 2},
    [CHARACTER_BRIGHTNESS] = {.take = gp9002_set_text_brightness, .argument_count = 1},
};

static void check_owed_command(struct gp9002 *gp)
{
    if (gp->owed_command)
        violate(&gp->base, "%02XH: a lower address must be followed by the upper one, %02XH",
                gp->owed_command - 1, gp->owed_command);
    gp->owed_command = 0;
}

/* A command byte ends any command that is still waiting for data. */
static void take_command(struct emulator *emulator, uint8_t byte)
{
    struct gp9002 *gp = (struct gp9002 *)emulator;
    if (byte == gp->owed_command)
        gp->owed_command = 0;
    check_owed_command(gp);
    gp->command = byte;
    gp->argument_count = 0;
    gp->wants_data = false;

    if (byte >= COUNT_OF(commands) || (!commands[byte].begin && !commands[byte].take)) {
        violate(emulator, "%02XH: undefined command", byte);
        return;
    }
    if (!gp->has_mode && byte != DISPLAY_MODE)
        violate(emulator, "%02XH: Display Mode (14H) must come first after power-on", byte);
    if (byte != LUMINANCE && !gp9002_is_luminance_allowed(gp))
        note_bet(emulator, "a luminance that this mode prohibits is left over from the other");
    gp->wants_data = commands[byte].take != NULL;
    if (commands[byte].begin)
        commands[byte].begin(gp);
}

static void take_data(struct emulator *emulator, uint8_t byte)
{
    struct gp9002 *gp = (struct gp9002 *)emulator;
    if (!gp->wants_data) {
        violate(emulator, "%02XH: data that no command is waiting for", byte);
        return;
    }
    const struct command *command = &commands[gp->command];
    gp->arguments[gp->argument_count++] = byte;
    if (gp->argument_count == command->argument_count) {
        command->take(gp);
        gp->argument_count = 0;
        gp->wants_data = command->repeats;
    }
}

static bool read_ram(struct emulator *emulator, enum transfer_kind kind, uint8_t *byte)
{
    struct gp9002 *gp = (struct gp9002 *)emulator;
    if (kind != TRANSFER_DATA || gp->command != DATA_READ) {
        violate(emulator, "read after %02XH: only data can be read, and only after 09H",
                gp->command);
        return false;
    }
    *byte = gp->ram[gp->address.value];
    if (gp->has_read_dummy)
        advance(gp);
    else
        *byte ^= 0xff; /* never right by chance */
    gp->has_read_dummy = true;
    return true;
}

static void end_update(struct emulator *emulator)
{
    struct gp9002 *gp = (struct gp9002 *)emulator;
    check_owed_command(gp);
    gp9002_check_view(gp);
    gp9002_check_text(gp);
    if (!gp->is_powered_off && memchr(gp->is_unsure, true, sizeof gp->is_unsure))
        note_bet(emulator, "RAM may not last while the power is off");
}

static void await_frame(struct emulator *emulator)
{
    if (((struct gp9002 *)emulator)->is_powered_off)
        note_bet(emulator, "INT may not pulse while the power is off");
}

static void power_on(struct emulator *emulator)
{
    struct gp9002 *gp = (struct gp9002 *)emulator;
    fill_with_noise(emulator, gp->ram, sizeof gp->ram);
}

const struct emulator_type emulator_gp9002 = {
    .size = sizeof(struct gp9002),
    .byte_time = 10,
    .power_on = power_on,
    .take_command = take_command,
    .take_data = take_data,
    .end_update = end_update,
    .await_frame = await_frame,
    .read = read_ram,
    .look = gp9002_look,
};
