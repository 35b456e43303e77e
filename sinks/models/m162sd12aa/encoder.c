/* The M162SD12AA: 16x2 characters and eight user glyphs, with a command in each transfer. */
#include "sinks/models/encoder.h"
#include "sinks/plan/plan.h"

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
    bool mixes_dim; /* a clear gray enable means full light, and not off */
    bool repeats;   /* for the length of one update: send what the module should hold already */
    uint8_t dimming, lights;
    uint8_t gray_levels[2], gray_enables[COLUMNS];
    uint8_t cells[2 * COLUMNS];
    struct user_glyphs glyphs;
};

static bool configure(struct encoder *encoder, const struct device *device, vfd_error *error)
{
    struct m162 *self = (struct m162 *)encoder;
    self->mixes_dim = true;
    return device_get_switch(device, "mixed-dim", &self->mixes_dim, error);
}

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

/* The command is the first slot, and the module goes on into the next ones. */
static void send_glyphs(struct m162 *self, const struct user_glyphs *glyphs, struct transfers *out)
{
    uint8_t columns[MAX_USER_GLYPHS * SHAPE_WIDTH] = {0};
    int first = 0;
    for (int slot = 0; slot <= MAX_USER_GLYPHS; slot++) {
        if (slot < MAX_USER_GLYPHS && glyphs->is_loaded[slot] &&
            (self->repeats || !self->glyphs.is_loaded[slot] ||
             self->glyphs.shapes[slot] != glyphs->shapes[slot])) {
            for (int x = 0; x < SHAPE_WIDTH; x++)
                columns[slot * SHAPE_WIDTH + x] = shape_column(glyphs->shapes[slot], x);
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
        for (struct byte_run run; next_run(&finder, &run);)
            send_frame(out, command + run.start, codes + run.start, run.size);
    }
    memcpy(held, codes, COLUMNS);
}

static void send_cells(struct m162 *self, const struct cell_codes *cells, bool is_known,
                       struct transfers *out)
{
    struct user_glyphs glyphs = is_known ? self->glyphs : cells->glyphs;
    uint8_t codes[2 * COLUMNS];
    memcpy(codes, is_known ? self->cells : cells->codes, sizeof codes);
    bool repeats = self->repeats;
    for (bool is_last = false; !is_last; self->repeats = false) {
        is_last = plan_glyph_stage(&glyphs, codes, 2 * COLUMNS, cells);
        send_glyphs(self, &glyphs, out);
        for (int row = 0; row < 2; row++)
            send_row(self, row, codes + row * COLUMNS, out);
    }
    self->repeats = repeats;
}

enum row_light {
    ROW_FULL,
    ROW_DIM,
    ROW_MIXED,
};

static enum row_light light_of_row(const struct m162 *self, const struct cell_codes *cells, int row)
{
    bool has_dim = false;
    bool has_full = false;
    for (int cell = row * COLUMNS; cell < (row + 1) * COLUMNS; cell++) {
        has_dim |= cells->codes[cell] != ' ' && cells->is_dim[cell];
        has_full |= cells->codes[cell] != ' ' && !cells->is_dim[cell];
    }
    if (has_dim && has_full)
        return self->mixes_dim ? ROW_MIXED : ROW_FULL;
    return has_dim ? ROW_DIM : ROW_FULL;
}

/*
 * The two editions of the note differ on a clear gray enable, so only a mixed row has any. A level
 * rises before the enables change and falls after, so that no full cell is dimmed in between.
 */
static void send_grays(struct m162 *self, const struct wanted *wanted, struct transfers *out)
{
    const struct cell_codes *cells = wanted->cells;
    enum row_light lights[2];
    for (int row = 0; row < 2; row++) {
        lights[row] = light_of_row(self, cells, row);
        if (lights[row] == ROW_FULL)
            set_register(self, GRAY_LEVEL_SET + row, &self->gray_levels[row], FULL_DUTY, out);
    }
    for (int column = 0; column < COLUMNS; column++) {
        uint8_t rows = 0;
        for (int row = 0; row < 2; row++) {
            /* A blank cell keeps what it has, which saves bytes under a ticker. */
            int cell = row * COLUMNS + column;
            bool is_dim = cells->codes[cell] == ' ' ? self->gray_enables[column] >> row & 1
                                                    : cells->is_dim[cell];
            rows |= (lights[row] != ROW_MIXED || is_dim) << row;
        }
        set_register(self, GRAY_ON_OFF_SET + column, &self->gray_enables[column], rows, out);
    }
    for (int row = 0; row < 2; row++) {
        if (lights[row] != ROW_FULL)
            set_register(self, GRAY_LEVEL_SET + row, &self->gray_levels[row],
                         duty_for(wanted->settings.dim, FULL_DUTY), out);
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
    set_register(self, DIMMING_SET, &self->dimming, duty_for(settings->brightness, FULL_DUTY), out);
    send_grays(self, wanted, out);
    send_cells(self, wanted->cells, refresh < REFRESH_RESYNC, out);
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
    .most_width = COLUMNS * SHAPE_WIDTH,
    .most_height = 2 * GLYPH_HEIGHT,
    .options = (const char *const[]){"mixed-dim", NULL},
    .configure = configure,
    .encode = encode,
    .call = light_all,
};
