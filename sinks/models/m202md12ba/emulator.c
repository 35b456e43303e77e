/* The M202MD12BA: 20x2 characters and a row of triangle marks, on RS-232. */
#include "sinks/models/m202md12ba/emulator.h"

enum {
    DIM = 0x04,
    BS = 0x08,
    HT = 0x09,
    BLK = 0x0a,
    SCR = 0x0b,
    CAL = 0x0c,
    CLR = 0x0d,
    ALD = 0x0f,
    DP = 0x10,
    DC = 0x17,
    TON = 0x18,
    TOF = 0x19,
    TFF = 0x1a,
    ID = 0x1b,
    TBK = 0x1e,
    RST = 0x1f,
};

enum {
    BLINK_ON = 0x80,
    CODE_FULL_BLOCK = 0x7f,
    BYTE_TIME = 1042,
};

static const uint8_t id_reply[] = {0x02, 'M', '2', '0', '2', 'M', 'D', '1', '2', 'B', 'A', 0x03};

/* ---- The write-in position ---- */

/* It runs round all the cells, or round one row while the other scrolls. */
static int free_cells(const struct md_display *display)
{
    return display->is_scrolling ? MD_COLUMNS : MD_CELLS;
}

static int first_free_cell(const struct md_display *display)
{
    return display->is_scrolling ? (1 - display->scrolling_row) * MD_COLUMNS : 0;
}

static void move(struct md_display *display, int step)
{
    int count = free_cells(display);
    display->position = first_free_cell(display) + (display->position + count + step) % count;
    display->will_wipe = false;
}

static void check_wipe(struct m202md *module, uint8_t byte)
{
    if (module->display.will_wipe)
        violate(&module->base, "%02XH: DP (10H) must follow the last cell", byte);
}

static void write_character(struct m202md *module, uint8_t code)
{
    struct md_display *display = &module->display;
    check_rom_code(&module->base, module->base.model->rom, code);
    check_wipe(module, code);
    if (display->is_all_on)
        violate(&module->base, "%02XH: only RST (1FH) ends ALD", code);
    if (display->will_wipe)
        memset(display->cells + first_free_cell(display), CODE_SPACE, free_cells(display));
    display->cells[display->position] = code;
    move(display, 1);
    display->will_wipe = display->position == first_free_cell(display);
    if (display->will_wipe && code == CODE_SPACE)
        note_bet(&module->base, "a blank in the last cell arms the wipe, which HT and BS do not");
}

/* ---- Commands ---- */

static enum md_progress complete_if(bool is_proper)
{
    return is_proper ? MD_COMPLETE : MD_IMPROPER;
}

static enum md_progress parse_dimming(const uint8_t *data, int size)
{
    uint8_t level = data[size - 1];
    return complete_if(level == 0xff || (level <= 0x80 && level % 0x20 == 0));
}

static void set_dimming(struct m202md *module)
{
    uint8_t level = module->data[0];
    module->display.brightness = level == 0xff ? FULL_BRIGHTNESS : level / 0x10 * 100;
}

static void back_space(struct m202md *module)
{
    move(&module->display, -1);
    module->display.cells[module->display.position] = CODE_SPACE;
}

static void tab(struct m202md *module)
{
    move(&module->display, 1);
}

static enum md_progress parse_blinking(const uint8_t *data, int size)
{
    if (size == 1)
        return data[0] < MD_CELLS ? MD_WANTS_MORE : MD_IMPROPER;
    int count = data[1] & ~BLINK_ON;
    return complete_if(count > 0 && data[0] + count <= MD_CELLS);
}

static void set_blinking(struct m202md *module)
{
    for (int i = 0; i < (module->data[1] & ~BLINK_ON); i++)
        module->display.blinks[module->data[0] + i] = module->data[1] & BLINK_ON;
}

static void clear(struct m202md *module)
{
    struct md_display *display = &module->display;
    memset(display->cells, CODE_SPACE, sizeof display->cells);
    memset(display->blinks, 0, sizeof display->blinks);
    display->position = 0;
    display->will_wipe = false;
    display->is_scrolling = false;
}

static void clear_by_command(struct m202md *module)
{
    for (int column = 0; column < MD_COLUMNS; column++) {
        if (module->display.marks[column] != GLASS_MARK_OFF)
            note_bet(&module->base, "CLR may or may not keep the marks");
    }
    clear(module);
}

static void light_all(struct m202md *module)
{
    clear(module);
    module->display.is_all_on = true;
}

static enum md_progress parse_position(const uint8_t *data, int size)
{
    return complete_if(data[size - 1] < MD_CELLS);
}

static void set_position(struct m202md *module)
{
    struct md_display *display = &module->display;
    uint8_t position = module->data[0];
    if (display->is_scrolling && position / MD_COLUMNS == display->scrolling_row) {
        violate(&module->base, "10H %02XH: DP is ignored on the row that scrolls", position);
        return;
    }
    display->position = position;
    display->will_wipe = false;
}

static enum md_progress parse_cursor(const uint8_t *data, int size)
{
    uint8_t mode = data[size - 1];
    return complete_if(mode == 0xff || mode == 0x88 || mode == 0x00);
}

static void set_cursor(struct m202md *module)
{
    uint8_t mode = module->data[0];
    module->display.cursor = mode == 0xff   ? VFD_CURSOR_STEADY
                             : mode == 0x88 ? VFD_CURSOR_BLINKING
                                            : VFD_CURSOR_NONE;
}

static enum md_progress parse_mark(const uint8_t *data, int size)
{
    return complete_if(data[size - 1] / MD_COLUMNS == 1);
}

static void set_mark(struct m202md *module)
{
    enum glass_mark lit = module->command == TBK ? GLASS_MARK_BLINKING : GLASS_MARK_ON;
    int column = module->data[0] - MD_COLUMNS;
    module->display.marks[column] = module->command == TOF ? GLASS_MARK_OFF : lit;
}

static void clear_marks(struct m202md *module)
{
    memset(module->display.marks, 0, sizeof module->display.marks);
}

static enum md_progress parse_id(const uint8_t *data, int size)
{
    if (size == 1)
        return data[0] == 0x5b ? MD_WANTS_MORE : MD_IMPROPER;
    return complete_if(data[1] == 0x63);
}

static void send_id(struct m202md *module)
{
    module->unread_reply = sizeof id_reply;
    become_busy(&module->base, sizeof id_reply * BYTE_TIME, "while the module sends its ID");
}

static void set_defaults(struct m202md *module)
{
    module->display = (struct md_display){.brightness = FULL_BRIGHTNESS};
    clear(module);
}

static void reset(struct m202md *module)
{
    set_defaults(module);
    module->is_resetting = true;
}

struct command {
    const char *name;
    void (*run)(struct m202md *module);
    enum md_progress (*parse)(const uint8_t *data, int size); /* NULL if it takes no data */
    const char *takes;
    bool is_ignored_while_scrolling;
};

static const struct command commands[CODE_SPACE] = {
    [DIM] = {"DIM", set_dimming, parse_dimming, "00H, 20H, 40H, 60H, 80H or FFH", true},
    [BS] = {.name = "BS", .run = back_space},
    [HT] = {.name = "HT", .run = tab},
    [BLK] = {"BLK", set_blinking, parse_blinking, "a range of the 40 cells", true},
    [SCR] = {"SCR", md_start_scroll, md_parse_scroll, "times up to 7FH, text and ID data", true},
    [CAL] = {"CAL", md_show_calendar, md_parse_calendar, "00H or 14H, then a date in BCD", true},
    [CLR] = {.name = "CLR", .run = clear_by_command},
    [ALD] = {.name = "ALD", .run = light_all},
    [DP] = {"DP", set_position, parse_position, "00H to 27H", false},
    [DC] = {"DC", set_cursor, parse_cursor, "00H, 88H or FFH", true},
    [TON] = {"TON", set_mark, parse_mark, "14H to 27H", false},
    [TOF] = {"TOF", set_mark, parse_mark, "14H to 27H", false},
    [TFF] = {.name = "TFF", .run = clear_marks},
    [ID] = {"ID", send_id, parse_id, "5BH 63H", false},
    [TBK] = {"TBK", set_mark, parse_mark, "14H to 27H", true},
    [RST] = {.name = "RST", .run = reset},
};

static void run_command(struct m202md *module)
{
    const struct command *command = &commands[module->command];
    if (module->command == BS || module->command == HT || module->command == CAL)
        check_wipe(module, module->command);
    if (module->display.is_scrolling && command->is_ignored_while_scrolling)
        violate(&module->base, "%02XH: %s is ignored while a message scrolls", module->command,
                command->name);
    else
        command->run(module);
    module->command = 0;
}

static void continue_command(struct m202md *module, uint8_t byte)
{
    const struct command *command = &commands[module->command];
    module->data[module->data_size++] = byte;
    enum md_progress progress = command->parse(module->data, module->data_size);
    if (progress == MD_COMPLETE) {
        run_command(module);
    } else if (progress == MD_IMPROPER) {
        violate(&module->base, "%02XH%s %02XH: %s takes %s", module->command,
                module->data_size > 1 ? " ..." : "", byte, command->name, command->takes);
        module->command = 0;
    }
}

static void take_data(struct emulator *emulator, uint8_t byte)
{
    struct m202md *module = (struct m202md *)emulator;
    if (module->is_resetting && byte != RST)
        note_bet(emulator, "a byte straight after RST may be lost");
    if (module->command) {
        continue_command(module, byte);
    } else if (byte >= CODE_SPACE) {
        write_character(module, byte);
    } else if (commands[byte].run) {
        module->command = byte;
        module->data_size = 0;
        if (!commands[byte].parse)
            run_command(module);
    } else {
        violate(emulator, "%02XH: undefined control code", byte);
    }
}

/* ---- The module from outside ---- */

static void power_on(struct emulator *emulator)
{
    set_defaults((struct m202md *)emulator);
}

static void pass_time(struct emulator *emulator, uint32_t microseconds)
{
    ((struct m202md *)emulator)->is_resetting &= microseconds < BYTE_TIME;
}

static void end_update(struct emulator *emulator)
{
    const struct md_display *display = &((const struct m202md *)emulator)->display;
    if (display->will_wipe && display->cursor != VFD_CURSOR_NONE)
        violate(emulator, "17H: shows the cursor after the last cell, without DP (10H)");
}

static bool read_reply(struct emulator *emulator, enum transfer_kind kind, uint8_t *byte)
{
    struct m202md *module = (struct m202md *)emulator;
    if (kind != TRANSFER_DATA || module->unread_reply == 0)
        return false;
    *byte = id_reply[sizeof id_reply - module->unread_reply--];
    emulator_wait(emulator, BYTE_TIME); /* the byte has crossed the wire */
    return true;
}

static void look_all_on(struct glass *glass, const struct rom *rom)
{
    glass->brightness = FULL_BRIGHTNESS;
    for (int cell = 0; cell < MD_CELLS; cell++)
        show_rom_glyph(glass, cell, rom, CODE_FULL_BLOCK, VFD_LIT);
    for (int column = 0; column < MD_COLUMNS; column++)
        glass->marks[column] = GLASS_MARK_ON;
}

static void look(const struct emulator *emulator, struct glass *glass)
{
    const struct md_display *display = &((const struct m202md *)emulator)->display;
    if (display->is_all_on) {
        look_all_on(glass, emulator->model->rom);
        return;
    }
    glass->brightness = display->brightness;
    for (int cell = 0; cell < MD_CELLS; cell++) {
        show_rom_glyph(glass, cell, emulator->model->rom, display->cells[cell], VFD_LIT);
        glass->cells[cell / MD_COLUMNS][cell % MD_COLUMNS].blinks = display->blinks[cell];
    }
    memcpy(glass->marks, display->marks, sizeof display->marks);
    show_cursor(glass, display->position, display->cursor);
}

const struct emulator_type emulator_m202md12ba = {
    .size = sizeof(struct m202md),
    .byte_time = BYTE_TIME,
    .power_on = power_on,
    .take_data = take_data,
    .wait = pass_time,
    .end_update = end_update,
    .read = read_reply,
    .look = look,
};
