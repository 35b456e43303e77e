/* The M202SD16LA: 20x2 characters and eight user glyphs, with the instructions of an HD44780. */
#include "sinks/models/m202sd16la/planner.h"

enum {
    CLEAR_DISPLAY = 0x01,
    CURSOR_HOME = 0x02,
    ENTRY_MODE_SET = 0x04,
    ENTRY_ID = 0x02,
    ENTRY_S = 0x01,
    DISPLAY_CONTROL = 0x08,
    CONTROL_D = 0x04,
    CONTROL_C = 0x02,
    CONTROL_B = 0x01,
    SHIFT_DISPLAY_LEFT = 0x18,
    SHIFT_DISPLAY_RIGHT = 0x1c,
    FUNCTION_SET = 0x20,
    FUNCTION_DL = 0x10,
    FUNCTION_N = 0x08,
    CGRAM_ADDRESS_SET = 0x40,
    DDRAM_ADDRESS_SET = 0x80,
    SECOND_LINE = 0x40,
};

enum {
    COLUMNS = 20,
    CELLS = 2 * COLUMNS,
    RING_SIZE = 40,
    RAM_SIZE = 2 * RING_SIZE,
    GLYPH_HEIGHT = 8,
    POWER_UP_US = 100000,
};

static const struct brightness_step steps[] = {{100, 0}, {75, 1}, {50, 2}, {25, 3}};

struct m202sd {
    struct encoder base;
    uint8_t function, control;
    enum window_mode mode;
    int shift;
    uint8_t cursor;   /* a place in RAM, or CURSOR_UNKNOWN */
    bool is_in_cgram; /* or may be */
    uint8_t ram[RAM_SIZE];
    struct user_glyphs glyphs;

    /* Only HOME mends a wrong shift, and it has to wait for a shift at which it cannot be seen. */
    bool owes_home;
    int slides_owing;
    bool has_slid; /* since the last repair */
};

static void instruct(struct transfers *out, uint8_t instruction)
{
    transfers_append(out, TRANSFER_COMMAND, instruction);
}

static void set_mode(struct m202sd *self, enum window_mode mode, struct transfers *out)
{
    static const uint8_t bits[] = {[MODE_STILL] = ENTRY_ID,
                                   [MODE_SLIDE_LEFT] = ENTRY_ID | ENTRY_S,
                                   [MODE_SLIDE_RIGHT] = ENTRY_S};
    instruct(out, ENTRY_MODE_SET | bits[mode]);
    self->mode = mode;
}

static void jump(struct m202sd *self, int place, struct transfers *out)
{
    instruct(out, DDRAM_ADDRESS_SET | place / RING_SIZE * SECOND_LINE | place % RING_SIZE);
    self->cursor = place;
    self->is_in_cgram = false;
}

/* By one passage of the note, only an address brings data back to DDRAM, and HOME or a clear not.
 */
static void leave_cgram(struct m202sd *self, struct transfers *out)
{
    if (self->is_in_cgram)
        jump(self, 0, out);
}

/* Only the rows that differ. An address costs one byte, so no gap is worth bridging. */
static void send_glyphs(struct m202sd *self, const struct user_glyphs *glyphs,
                        struct transfers *out)
{
    int next = -1;
    for (int address = 0; address < MAX_USER_GLYPHS * GLYPH_HEIGHT; address++) {
        int slot = address / GLYPH_HEIGHT;
        int y = address % GLYPH_HEIGHT;
        uint8_t row = shape_row(glyphs->shapes[slot], y);
        if (!glyphs->is_loaded[slot] ||
            (self->glyphs.is_loaded[slot] && row == shape_row(self->glyphs.shapes[slot], y)))
            continue;
        if (self->mode != MODE_STILL) /* the note has it both ways whether this would shift */
            set_mode(self, MODE_STILL, out);
        if (address != next)
            instruct(out, CGRAM_ADDRESS_SET | address);
        transfers_append(out, TRANSFER_DATA, row);
        next = address + 1;
        self->is_in_cgram = true;
        self->cursor = CURSOR_UNKNOWN;
    }
    self->glyphs = *glyphs;
}

static void put_in_ram(struct m202sd *self, int shift, const uint8_t *codes)
{
    for (int cell = 0; cell < CELLS; cell++)
        self->ram[window_place(COLUMNS, RING_SIZE, shift, cell)] = codes[cell];
}

static void read_shown(const struct m202sd *self, uint8_t codes[CELLS])
{
    for (int cell = 0; cell < CELLS; cell++)
        codes[cell] = self->ram[window_place(COLUMNS, RING_SIZE, self->shift, cell)];
}

static void home(struct m202sd *self, struct transfers *out)
{
    leave_cgram(self, out);
    instruct(out, CURSOR_HOME);
    self->shift = self->cursor = 0;
    self->owes_home = false;
    self->slides_owing = 0;
}

/* Hidden cells too, since a later shift counts on them. */
static void repaint_from_home(struct m202sd *self, const uint8_t *codes, struct transfers *out)
{
    memset(self->ram, BLANK_CODE, RAM_SIZE);
    put_in_ram(self, 0, codes);
    home(self, out);
    transfers_add(out, TRANSFER_DATA, self->ram, RAM_SIZE);
}

/* At half a turn the cells that HOME brings in are all hidden, and can be given the picture. */
static void home_if_unseen(struct m202sd *self, struct transfers *out)
{
    if (!self->owes_home || self->shift % COLUMNS != 0)
        return;
    for (int place = 0; self->shift != 0 && place < RAM_SIZE; place++) {
        if (place % RING_SIZE >= COLUMNS || self->ram[place] == self->ram[place + COLUMNS])
            continue;
        if (self->mode != MODE_STILL)
            set_mode(self, MODE_STILL, out);
        if (self->cursor != place)
            jump(self, place, out);
        transfers_append(out, TRANSFER_DATA, self->ram[place] = self->ram[place + COLUMNS]);
        self->cursor++;
    }
    home(self, out);
}

/* Text that has stopped, or only swings to and fro, would put HOME off for ever. */
static bool has_waited_enough(const struct m202sd *self)
{
    return self->owes_home && (!self->has_slid || self->slides_owing >= RING_SIZE);
}

/*
 * Brings a 4-bit bus into step, unseen if it was: the nibbles 8, 3, 8, 2 are then two addresses.
 * A module that is a nibble behind hears 38H, which puts it on 8 bits with both lines kept. One
 * that is on 8 bits takes each nibble for a byte, and the last, 2xH, puts it on 4.
 */
static void mend_nibbles(struct transfers *out)
{
    instruct(out, DDRAM_ADDRESS_SET | 0x03);
    instruct(out, DDRAM_ADDRESS_SET | 0x02);
}

/* A repair repeats what the module holds, and leaves what is new to the planners. */
static void restore(struct m202sd *self, const struct cell_codes *cells, enum refresh refresh,
                    struct transfers *out)
{
    bool is_repair = refresh == REFRESH_REPAIR;
    if (!is_repair) {
        transfers_wait(out, POWER_UP_US);
        transfers_signal(out, TRANSFER_ALIGN_NIBBLES);
    } else if (self->base.traits.is_four_bit) {
        mend_nibbles(out);
    }
    instruct(out, self->function);
    if (refresh == REFRESH_RESET)
        instruct(out, CLEAR_DISPLAY);
    set_mode(self, MODE_STILL, out);
    self->is_in_cgram = true;
    struct user_glyphs glyphs = is_repair ? self->glyphs : cells->glyphs;
    self->glyphs = (struct user_glyphs){0};
    send_glyphs(self, &glyphs, out);

    uint8_t shown[CELLS];
    read_shown(self, shown);
    if (!is_repair || self->shift == 0 || has_waited_enough(self)) {
        repaint_from_home(self, is_repair ? shown : cells->codes, out);
    } else {
        jump(self, 0, out);
        transfers_add(out, TRANSFER_DATA, self->ram, RAM_SIZE);
        self->owes_home = true;
        home_if_unseen(self, out);
    }
    self->has_slid = false;
}

static void send_step(struct m202sd *self, struct plan_step step, struct transfers *out)
{
    switch (step.command) {
    case STEP_WRITE:
        transfers_append(out, TRANSFER_DATA, step.argument);
        break;
    case STEP_JUMP:
        jump(self, step.argument, out);
        break;
    case STEP_MODE:
        set_mode(self, step.argument, out);
        break;
    case STEP_CLEAR:
        leave_cgram(self, out);
        instruct(out, CLEAR_DISPLAY);
        memset(self->ram, BLANK_CODE, RAM_SIZE);
        break;
    default:
        instruct(out, step.command == STEP_SHIFT_LEFT ? SHIFT_DISPLAY_LEFT : SHIFT_DISPLAY_RIGHT);
    }
}

static void send_cells(struct m202sd *self, const uint8_t *codes, uint8_t cursor_cell,
                       struct transfers *out)
{
    struct window_problem problem = {
        .columns = COLUMNS,
        .ring_size = RING_SIZE,
        .ram = self->ram,
        .shift = self->shift,
        .cursor = self->cursor,
        .mode = self->mode,
        .wanted = codes,
        .wanted_cursor = cursor_cell,
    };
    struct plan plan;
    if (!plan_window(&problem, &plan)) {
        set_mode(self, MODE_STILL, out);
        put_in_ram(self, self->shift, codes);
        jump(self, 0, out);
        transfers_add(out, TRANSFER_DATA, self->ram, RAM_SIZE);
        return;
    }
    for (int i = 0; i < plan.count; i++)
        send_step(self, plan.steps[i], out);
    bool has_slid = plan.end.shift != self->shift;
    self->has_slid |= has_slid;
    self->slides_owing += has_slid && self->owes_home;
    self->cursor = plan.end.cursor;
    self->mode = plan.end.mode;
    self->shift = plan.end.shift;
    put_in_ram(self, self->shift, codes);
}

static void send_frame(struct m202sd *self, const struct cell_codes *cells, struct transfers *out)
{
    uint8_t cursor_cell = cells->cursor != VFD_CURSOR_NONE ? cells->cursor_cell : CURSOR_UNKNOWN;
    struct user_glyphs glyphs = self->glyphs;
    uint8_t codes[CELLS];
    read_shown(self, codes);
    for (bool is_last = false; !is_last;) {
        is_last = plan_glyph_stage(&glyphs, codes, CELLS, cells);
        send_glyphs(self, &glyphs, out);
        send_cells(self, codes, is_last ? cursor_cell : CURSOR_UNKNOWN, out);
    }
    home_if_unseen(self, out);
    int place = window_place(COLUMNS, RING_SIZE, self->shift, cells->cursor_cell);
    if (cursor_cell != CURSOR_UNKNOWN && self->cursor != place)
        jump(self, place, out);
}

static uint8_t control_for(const struct wanted *wanted)
{
    static const uint8_t cursors[] = {
        [VFD_CURSOR_NONE] = 0, [VFD_CURSOR_STEADY] = CONTROL_C, [VFD_CURSOR_BLINKING] = CONTROL_B};
    return DISPLAY_CONTROL |
           (is_lit(&wanted->settings) ? CONTROL_D | cursors[wanted->cells->cursor] : 0);
}

static void encode(struct encoder *encoder, const struct wanted *wanted, enum refresh refresh,
                   struct transfers *out)
{
    struct m202sd *self = (struct m202sd *)encoder;
    uint8_t held_function = self->function;
    self->function = FUNCTION_SET | FUNCTION_N | (encoder->traits.is_four_bit ? 0 : FUNCTION_DL) |
                     nearest_step(steps, COUNT_OF(steps), wanted->settings.brightness);
    if (refresh != REFRESH_CHANGES)
        restore(self, wanted->cells, refresh, out);
    else if (self->function != held_function)
        instruct(out, self->function);

    send_frame(self, wanted->cells, out);
    if (refresh != REFRESH_CHANGES || control_for(wanted) != self->control)
        instruct(out, self->control = control_for(wanted));
}

static enum refresh shift_display(struct encoder *encoder, const struct wanted *wanted,
                                  const struct native_call *call, struct transfers *out)
{
    (void)wanted;
    struct m202sd *self = (struct m202sd *)encoder;
    for (int i = 0; i < abs(call->distance); i++)
        instruct(out, call->distance > 0 ? SHIFT_DISPLAY_LEFT : SHIFT_DISPLAY_RIGHT);
    jump(self, self->cursor == CURSOR_UNKNOWN ? 0 : self->cursor, out);
    /* The text has to jump back anyway. */
    self->owes_home = true;
    self->slides_owing = RING_SIZE;
    return REFRESH_REPAIR;
}

/* Reading all of the RAM brings the address round to where it began. */
static struct reply request_ram(struct encoder *encoder, struct transfers *out)
{
    struct m202sd *self = (struct m202sd *)encoder;
    set_mode(self, MODE_STILL, out);
    jump(self, 0, out);
    return (struct reply){.size = RAM_SIZE, .bytes = self->ram};
}

const struct encoder_type encoder_m202sd16la = {
    .size = sizeof(struct m202sd),
    .most_width = COLUMNS * SHAPE_WIDTH,
    .most_height = 2 * GLYPH_HEIGHT,
    .encode = encode,
    .call = shift_display,
    .request = request_ram,
};
