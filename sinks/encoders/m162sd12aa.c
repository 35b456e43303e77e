/* The M162SD12AA: 16x2 characters and eight user glyphs, with a command in each transfer. */
#include <math.h>
#include <string.h>

#include "sinks/encoders/encoder.h"
#include "sinks/plan/runs.h"
#include "util/macros.h"

enum {
    DCRAM_WRITE = 0x00,
    DCRAM_ROW = 0x20,
    CGRAM_WRITE = 0x40,
    GRAY_LEVEL_SET = 0xa0,
    GRAY_ON_OFF_SET = 0xc0,
    DIGITS_SET = 0xe0,
    DIMMING_SET = 0xe4,
    LIGHTS_NORMAL = 0xe8,
    LIGHTS_ALL_ON = 0xe9,
    LIGHTS_ALL_OFF = 0xea,
};

enum {
    COLUMNS = 16,
    GLYPH_HEIGHT = 7,
    FULL_DUTY = 240,
};

struct m162 {
    struct encoder base;
    bool repeats; /* for the length of one update: send what the module should hold already */
    uint8_t dimming, lights;
    uint8_t gray_levels[2], gray_enables[COLUMNS];
    uint8_t cells[2 * COLUMNS];
    struct user_glyphs glyphs;
};

static void send_frame(struct transfers *out, uint8_t command, const uint8_t *data, size_t size)
{
    uint8_t frame[1 + MAX_USER_GLYPHS * SHAPE_WIDTH] = {command};
    memcpy(frame + 1, data, size);
    transfers_add(out, TRANSFER_DATA, frame, 1 + size);
}

static void set_register(const struct m162 *self, uint8_t command, uint8_t *held, uint8_t value,
                         struct transfers *out)
{
    if (self->repeats || *held != value)
        send_frame(out, command, &value, 1);
    *held = value;
}

static uint8_t duty(double percent)
{
    return percent > 0 ? (uint8_t)MAX(lround(percent * FULL_DUTY / 100), 1) : 0;
}

/* The command is the first slot, and the module goes on into the next ones. */
static void send_glyphs(struct m162 *self, const struct user_glyphs *glyphs, struct transfers *out)
{
    uint8_t columns[MAX_USER_GLYPHS * SHAPE_WIDTH] = {0};
    int first = 0;
    for (int slot = 0; slot <= MAX_USER_GLYPHS; slot++) {
        if (slot < MAX_USER_GLYPHS && glyphs->is_loaded[slot] &&
            (self->repeats || !self->glyphs.is_loaded[slot] ||
             self->glyphs.shapes[slot] != glyphs->shapes[slot])) {
            for (int dot = 0; dot < SHAPE_WIDTH * GLYPH_HEIGHT; dot++) {
                int x = dot % SHAPE_WIDTH;
                int y = dot / SHAPE_WIDTH;
                columns[slot * SHAPE_WIDTH + x] |= shape_is_lit(glyphs->shapes[slot], x, y) << y;
            }
            continue;
        }
        if (slot > first)
            send_frame(out, CGRAM_WRITE + first, columns + first * SHAPE_WIDTH,
                       (slot - first) * SHAPE_WIDTH);
        first = slot + 1;
    }
    self->glyphs = *glyphs;
}

static void send_row(struct m162 *self, int row, const uint8_t *codes, struct transfers *out)
{
    uint8_t *held = self->cells + row * COLUMNS;
    uint8_t command = DCRAM_WRITE + row * DCRAM_ROW;
    struct run_finder finder = {held, codes, COLUMNS, run_overhead(&self->base.traits, 1, 1), 0};
    if (self->repeats) {
        send_frame(out, command, codes, COLUMNS);
    } else {
        for (struct run run; next_run(&finder, &run);)
            send_frame(out, command + run.start, codes + run.start, run.size);
    }
    memcpy(held, codes, COLUMNS);
}

static void send_gray_enables(struct m162 *self, const struct cell_codes *cells,
                              struct transfers *out)
{
    for (int column = 0; column < COLUMNS; column++) {
        uint8_t rows = 0;
        for (int row = 0; row < 2; row++) {
            /* A blank cell keeps what it has, which saves bytes under a dim ticker. */
            int cell = row * COLUMNS + column;
            bool is_dim = cells->codes[cell] == ' ' ? self->gray_enables[column] >> row & 1
                                                    : cells->is_dim[cell];
            rows |= is_dim << row;
        }
        set_register(self, GRAY_ON_OFF_SET + column, &self->gray_enables[column], rows, out);
    }
}

static void set_lights(struct m162 *self, uint8_t lights, struct transfers *out)
{
    if (self->repeats || self->lights != lights)
        transfers_add(out, TRANSFER_DATA, &lights, 1);
    self->lights = lights;
}

static void encode(struct encoder *encoder, const struct wanted *wanted, enum refresh refresh,
                   struct transfers *out)
{
    struct m162 *self = (struct m162 *)encoder;
    const struct settings *settings = &wanted->settings;
    self->repeats = refresh != REFRESH_CHANGES;
    if (refresh >= REFRESH_RESYNC)
        transfers_signal(out, TRANSFER_RESET);
    if (self->repeats)
        send_frame(out, DIGITS_SET, &(uint8_t){COLUMNS - 1}, 1);
    set_register(self, DIMMING_SET, &self->dimming, duty(settings->brightness), out);
    for (int row = 0; row < 2; row++)
        set_register(self, GRAY_LEVEL_SET + row, &self->gray_levels[row], duty(settings->dim), out);
    send_gray_enables(self, wanted->cells, out);
    send_glyphs(self, &wanted->cells->glyphs, out);
    for (int row = 0; row < 2; row++)
        send_row(self, row, wanted->cells->codes + row * COLUMNS, out);
    set_lights(self, is_lit(settings) ? LIGHTS_NORMAL : LIGHTS_ALL_OFF, out);
}

static enum refresh light_all(struct encoder *encoder, const struct wanted *wanted,
                              const struct native_call *call, struct transfers *out)
{
    (void)wanted;
    (void)call;
    set_lights((struct m162 *)encoder, LIGHTS_ALL_ON, out);
    return REFRESH_CHANGES;
}

const struct encoder_type encoder_m162sd12aa = {
    .size = sizeof(struct m162),
    .encode = encode,
    .call = light_all,
};
