/* The M202SD16LA: 20x2 characters and eight user glyphs, with the instructions of an HD44780. */
#include <stdlib.h>
#include <string.h>

#include "sinks/encoders/encoder.h"
#include "sinks/plan/window.h"
#include "util/macros.h"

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
    uint8_t cursor; /* a place in RAM, or CURSOR_UNKNOWN */
    uint8_t ram[RAM_SIZE];
    struct user_glyphs glyphs;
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
        if (self->mode == MODE_SLIDE_RIGHT)
            set_mode(self, MODE_STILL, out);
        if (address != next)
            instruct(out, CGRAM_ADDRESS_SET | address);
        transfers_append(out, TRANSFER_DATA, row);
        next = address + 1;
        self->cursor = CURSOR_UNKNOWN;
    }
    self->glyphs = *glyphs;
}

/* Hidden cells too, since a later shift counts on them. */
static void repaint(struct m202sd *self, const uint8_t *codes, struct transfers *out)
{
    memset(self->ram, BLANK_CODE, RAM_SIZE);
    memcpy(self->ram, codes, COLUMNS);
    memcpy(self->ram + RING_SIZE, codes + COLUMNS, COLUMNS);
    instruct(out, CURSOR_HOME);
    transfers_add(out, TRANSFER_DATA, self->ram, RAM_SIZE);
    self->shift = 0;
    self->cursor = 0;
}

static void restore(struct m202sd *self, const struct cell_codes *cells, enum refresh refresh,
                    struct transfers *out)
{
    if (self->base.traits.is_four_bit && refresh >= REFRESH_RESYNC)
        transfers_wait(out, POWER_UP_US);
    transfers_signal(out, TRANSFER_ALIGN_NIBBLES);
    instruct(out, self->function);
    if (refresh == REFRESH_RESET)
        instruct(out, CLEAR_DISPLAY);
    set_mode(self, MODE_STILL, out);
    self->glyphs = (struct user_glyphs){0};
    send_glyphs(self, &cells->glyphs, out);
    repaint(self, cells->codes, out);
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
        instruct(out, CLEAR_DISPLAY);
        memset(self->ram, BLANK_CODE, RAM_SIZE);
        break;
    default:
        instruct(out, step.command == STEP_SHIFT_LEFT ? SHIFT_DISPLAY_LEFT : SHIFT_DISPLAY_RIGHT);
    }
}

static void send_cells(struct m202sd *self, const struct wanted *wanted, struct transfers *out)
{
    const struct cell_codes *cells = wanted->cells;
    struct window_problem problem = {
        .columns = COLUMNS,
        .ring_size = RING_SIZE,
        /* The only way back to a known shift moves the text, so a repair would show. */
        .may_shift = !wanted->is_repaired,
        .ram = self->ram,
        .shift = self->shift,
        .cursor = self->cursor,
        .mode = self->mode,
        .wanted = cells->codes,
        .wanted_cursor = cells->cursor != VFD_CURSOR_NONE ? cells->cursor_cell : CURSOR_UNKNOWN,
    };
    struct plan plan;
    if (!plan_window(&problem, &plan)) {
        set_mode(self, MODE_STILL, out);
        repaint(self, cells->codes, out);
        jump(self, window_place(COLUMNS, RING_SIZE, 0, cells->cursor_cell), out);
        return;
    }
    for (int i = 0; i < plan.count; i++)
        send_step(self, plan.steps[i], out);
    self->cursor = plan.end.cursor;
    self->mode = plan.end.mode;
    self->shift = plan.end.shift;
    for (int cell = 0; cell < 2 * COLUMNS; cell++)
        self->ram[window_place(COLUMNS, RING_SIZE, self->shift, cell)] = cells->codes[cell];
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

    send_glyphs(self, &wanted->cells->glyphs, out);
    send_cells(self, wanted, out);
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
    .encode = encode,
    .call = shift_display,
    .request = request_ram,
};
