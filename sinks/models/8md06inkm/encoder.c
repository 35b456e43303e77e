/* The 8-MD-06INKM: one row of characters and eight user glyphs, with a command in each transfer. */
#include "sinks/models/encoder.h"
#include "sinks/plan/plan.h"

enum {
    DCRAM_WRITE = 0x20,
    CGRAM_WRITE = 0x40,
    DIGITS_SET = 0xe0,
    DIMMING_SET = 0xe4,
    LIGHTS_NORMAL = 0xe8,
    LIGHTS_ALL_OFF = 0xea,
    STANDBY_OFF = 0xec,
};

enum {
    MOST_DIGITS = 16,
    GLYPH_HEIGHT = 7,
    FULL_DUTY = 240,
};

struct tube {
    struct encoder base;
    uint8_t dimming, lights;
    uint8_t cells[MOST_DIGITS];
    struct user_glyphs glyphs;
};

static int digits_of(const struct tube *self)
{
    return self->base.model->info.canvas->columns;
}

static void send_glyphs(struct tube *self, const struct user_glyphs *glyphs, bool repeats,
                        struct transfers *out)
{
    for (int slot = 0; slot < MAX_USER_GLYPHS; slot++) {
        if (!glyphs->is_loaded[slot] || (!repeats && self->glyphs.is_loaded[slot] &&
                                         self->glyphs.shapes[slot] == glyphs->shapes[slot]))
            continue;
        uint8_t frame[1 + SHAPE_WIDTH] = {CGRAM_WRITE + slot};
        for (int x = 0; x < SHAPE_WIDTH; x++)
            frame[1 + x] = shape_column(glyphs->shapes[slot], x);
        transfers_add(out, TRANSFER_DATA, frame, sizeof frame);
    }
    self->glyphs = *glyphs;
}

static void send_run(struct tube *self, const uint8_t *codes, struct byte_run run,
                     struct transfers *out)
{
    uint8_t frame[1 + MOST_DIGITS] = {DCRAM_WRITE + run.start};
    memcpy(frame + 1, codes + run.start, run.size);
    memcpy(self->cells + run.start, frame + 1, run.size);
    transfers_add(out, TRANSFER_DATA, frame, 1 + run.size);
}

static void send_changes(struct tube *self, const struct cell_codes *cells, struct transfers *out)
{
    struct user_glyphs glyphs = self->glyphs;
    uint8_t codes[MOST_DIGITS];
    memcpy(codes, self->cells, sizeof codes);
    for (bool is_last = false; !is_last;) {
        is_last = plan_glyph_stage(&glyphs, codes, digits_of(self), cells);
        send_glyphs(self, &glyphs, false, out);
        struct run_finder finder = {self->cells, codes, digits_of(self),
                                    run_overhead(&self->base.traits, 1, 1), 0};
        for (struct byte_run run; next_run(&finder, &run);)
            send_run(self, codes, run, out);
    }
}

static void encode(struct encoder *encoder, const struct wanted *wanted, enum refresh refresh,
                   struct transfers *out)
{
    struct tube *self = (struct tube *)encoder;
    uint8_t dimming = (uint8_t)duty_for(wanted->settings.brightness, FULL_DUTY);
    uint8_t lights = is_lit(&wanted->settings) ? LIGHTS_NORMAL : LIGHTS_ALL_OFF;
    bool repeats = refresh != REFRESH_CHANGES;
    bool starts = refresh >= REFRESH_RESYNC;
    if (starts)
        transfers_signal(out, TRANSFER_RESET);
    if (repeats) {
        SEND(out, STANDBY_OFF);
        SEND(out, DIGITS_SET, digits_of(self) - 1);
    }
    if (repeats || dimming != self->dimming)
        SEND(out, DIMMING_SET, dimming);
    if (repeats) {
        send_glyphs(self, starts ? &wanted->cells->glyphs : &self->glyphs, true, out);
        send_run(self, starts ? wanted->cells->codes : self->cells,
                 (struct byte_run){0, digits_of(self)}, out);
    }
    send_changes(self, wanted->cells, out);
    if (repeats || lights != self->lights)
        SEND(out, lights);
    self->dimming = dimming;
    self->lights = lights;
}

const struct encoder_type encoder_8md06inkm = {
    .size = sizeof(struct tube),
    .most_width = MOST_DIGITS * SHAPE_WIDTH,
    .most_height = GLYPH_HEIGHT,
    .encode = encode,
};
