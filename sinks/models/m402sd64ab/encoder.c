/* The M402SD64AB: 40x2 characters, with no user glyphs, no clear and no way to switch off. */
#include "sinks/plan/plan.h"

enum {
    LF = 0x0a,
    DC1 = 0x11, /* overwrite mode */
    DC2 = 0x12, /* scroll mode */
    DC3 = 0x13, /* cursor on */
    DC4 = 0x14, /* cursor off */
};

enum {
    COLUMNS = 40
};

static const struct brightness_step steps[] = {{100, 0xff}, {60, 0x60}, {40, 0x40}, {20, 0x20}};

struct m402 {
    struct stream_encoder stream;
    bool shows_cursor;
};

static void restore(struct m402 *self, const struct stream_problem *problem, uint8_t dimming,
                    bool resets, struct transfers *out)
{
    /* If a DIM or DP was cut off, it takes this as its data. */
    put(out, DC1);
    if (resets)
        stream_reset(out);
    put(out, DC1);
    put(out, DC4);
    put_pair(out, DIM, dimming);
    self->stream.mode = MODE_OVERWRITE;
    self->stream.dimming = dimming;
    self->shows_cursor = false;
    stream_repaint(&self->stream, problem, out);
}

static void encode(struct encoder *encoder, const struct wanted *wanted, enum refresh refresh,
                   struct transfers *out)
{
    struct m402 *self = (struct m402 *)encoder;
    uint8_t blank[2 * COLUMNS];
    memset(blank, BLANK_CODE, sizeof blank);
    const uint8_t *codes = is_lit(&wanted->settings) ? wanted->cells->codes : blank;
    bool shows_cursor = is_lit(&wanted->settings) && wanted->cells->cursor != VFD_CURSOR_NONE;
    uint8_t dimming = nearest_step(steps, COUNT_OF(steps), wanted->settings.brightness);
    struct stream_problem problem = {
        .columns = COLUMNS,
        .has_line_controls = true,
        .last_arms_wipe = true, /* on a related module */
        .wanted = codes,
        .wanted_cursor = shows_cursor ? wanted->cells->cursor_cell : CURSOR_UNKNOWN,
    };

    if (refresh != REFRESH_CHANGES)
        restore(self, &problem, dimming, refresh == REFRESH_RESET, out);
    if (dimming != self->stream.dimming)
        put_pair(out, DIM, self->stream.dimming = dimming);
    if (self->shows_cursor && !shows_cursor)
        put(out, DC4);
    stream_send_changes(&self->stream, problem, out);
    if (shows_cursor && !self->shows_cursor)
        put(out, DC3);
    self->shows_cursor = shows_cursor;
}

static enum refresh scroll_up(struct encoder *encoder, const struct wanted *wanted,
                              const struct native_call *call, struct transfers *out)
{
    (void)encoder;
    (void)wanted;
    put_pair(out, DP, COLUMNS);
    put(out, DC2);
    for (int row = 0; row < call->distance; row++)
        put(out, LF);
    return REFRESH_REPAIR;
}

const struct encoder_type encoder_m402sd64ab = {
    .size = sizeof(struct m402),
    .most_width = COLUMNS * SHAPE_WIDTH,
    .most_height = 2 * 7,
    .encode = encode,
    .call = scroll_up,
};
