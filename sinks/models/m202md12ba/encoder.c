/* The M202MD12BA: 20x2 characters that can blink, and a triangle mark under each column. */
#include "sinks/plan/plan.h"

enum {
    BLK = 0x0a,
    SCR = 0x0b,
    CAL = 0x0c,
    ALD = 0x0f,
    DC = 0x17,
    TON = 0x18,
    TOF = 0x19,
    TFF = 0x1a,
    ID = 0x1b,
    TBK = 0x1e,
};

enum {
    COLUMNS = 20,
    CELLS = 2 * COLUMNS,
    BLINK_ON = 0x80,
    SCR_END = 0x02,
    DIMMING_OFF = 0x00,
    DIMMING_FULL = 0xff,
    RESETS_TO_ESCAPE = 4, /* a cut-off SCR takes the first three as data */
};

static const struct brightness_step steps[] = {
    {100, DIMMING_FULL}, {80, 0x80}, {60, 0x60}, {40, 0x40}, {20, 0x20},
};

struct m202md {
    struct stream_encoder stream;
    bool repairs_by_reset;
    bool is_deaf; /* after ALD or SCR, which make it ignore commands */
    vfd_cursor cursor;
    bool blinks[CELLS];
    vfd_mark marks[COLUMNS];
};

static bool configure(struct encoder *encoder, const struct device *device, vfd_error *error)
{
    return device_get_switch(device, "repair-reset", &((struct m202md *)encoder)->repairs_by_reset,
                             error);
}

static void set_cursor(struct m202md *self, vfd_cursor cursor, struct transfers *out)
{
    static const uint8_t modes[] = {
        [VFD_CURSOR_NONE] = 0x00, [VFD_CURSOR_STEADY] = 0xff, [VFD_CURSOR_BLINKING] = 0x88};
    put_pair(out, DC, modes[cursor]);
    self->cursor = cursor;
}

/* One BLK covers all the changes in a stretch of cells that want the same. */
static void send_blinks(struct m202md *self, const bool *blinks, bool repeats,
                        struct transfers *out)
{
    for (int start = 0; start < CELLS;) {
        int end = start + 1;
        while (end < CELLS && blinks[end] == blinks[start])
            end++;
        if (repeats || memcmp(self->blinks + start, blinks + start, end - start) != 0) {
            put_pair(out, BLK, start);
            put(out, (end - start) | (blinks[start] ? BLINK_ON : 0));
        }
        start = end;
    }
    memcpy(self->blinks, blinks, sizeof self->blinks);
}

static void send_marks(struct m202md *self, const vfd_mark *marks, bool repeats,
                       struct transfers *out)
{
    static const uint8_t commands[] = {
        [VFD_MARK_OFF] = TOF, [VFD_MARK_ON] = TON, [VFD_MARK_BLINKING] = TBK};
    bool has_lasting_mark = false;
    bool has_mark_to_erase = repeats;
    for (int column = 0; column < COLUMNS; column++) {
        has_lasting_mark |= marks[column] && (repeats || self->marks[column]);
        has_mark_to_erase |= !marks[column] && self->marks[column];
    }
    if (has_mark_to_erase && !has_lasting_mark) {
        put(out, TFF);
        memset(self->marks, 0, sizeof self->marks);
        repeats = false;
    }
    for (int column = 0; column < COLUMNS; column++) {
        if (repeats || marks[column] != self->marks[column])
            put_pair(out, commands[marks[column]], COLUMNS + column);
        self->marks[column] = marks[column];
    }
}

static void reset(struct m202md *self, struct transfers *out)
{
    for (int i = 1; i < RESETS_TO_ESCAPE; i++)
        put(out, RST);
    stream_reset(out);
    *self = (struct m202md){.stream = {.base = self->stream.base, .dimming = DIMMING_FULL},
                            .repairs_by_reset = self->repairs_by_reset};
    memset(self->stream.cells, BLANK_CODE, CELLS);
}

/* Only RST ends a stray ALD or SCR, so a repair uses it whenever nobody could see it. */
static bool can_reset_unseen(const struct m202md *self, const struct wanted *wanted)
{
    for (int column = 0; column < COLUMNS; column++) {
        if (self->marks[column] && wanted->settings.marks[column])
            return false;
    }
    return !has_lasting_cell(self->stream.cells, wanted->cells->codes, CELLS);
}

static struct stream_problem problem_for(const struct m202md *self, const struct cell_codes *cells)
{
    static const vfd_mark no_marks[COLUMNS];
    return (struct stream_problem){
        .columns = COLUMNS,
        /* CLR ends all blinking, and the note does not say that it keeps the marks. */
        .may_clear = !memchr(cells->blinks, true, CELLS) &&
                     memcmp(self->marks, no_marks, sizeof no_marks) == 0,
        .last_arms_wipe = true,
        .wanted = cells->codes,
        .wanted_cursor = cells->cursor != VFD_CURSOR_NONE ? cells->cursor_cell : CURSOR_UNKNOWN,
    };
}

/* A DP at once is all that is known to stop the next character from wiping the screen. */
static void cancel_wipe(struct m202md *self, struct transfers *out)
{
    if (self->stream.cursor == CURSOR_UNKNOWN)
        stream_jump(&self->stream, COLUMNS, out);
}

static void repair(struct m202md *self, const struct wanted *wanted, uint8_t dimming,
                   struct transfers *out)
{
    /* Any command that was cut off rejects these bytes, or ends within them. */
    put_pair(out, DP, 0);
    put_pair(out, DP, 0);
    put_pair(out, DIM, self->stream.dimming = dimming);
    set_cursor(self, VFD_CURSOR_NONE, out);
    struct stream_problem problem = problem_for(self, wanted->cells);
    stream_repaint(&self->stream, &problem, out);
    cancel_wipe(self, out);
    send_blinks(self, wanted->cells->blinks, true, out);
    send_marks(self, wanted->settings.marks, true, out);
}

static void encode(struct encoder *encoder, const struct wanted *wanted, enum refresh refresh,
                   struct transfers *out)
{
    struct m202md *self = (struct m202md *)encoder;
    const struct cell_codes *cells = wanted->cells;
    uint8_t dimming = is_lit(&wanted->settings)
                          ? nearest_step(steps, COUNT_OF(steps), wanted->settings.brightness)
                          : DIMMING_OFF;
    if (refresh == REFRESH_REPAIR && !self->repairs_by_reset && !can_reset_unseen(self, wanted))
        repair(self, wanted, dimming, out);
    else if (refresh != REFRESH_CHANGES)
        reset(self, out);

    if (dimming != self->stream.dimming)
        put_pair(out, DIM, self->stream.dimming = dimming);
    if (cells->cursor == VFD_CURSOR_NONE && self->cursor != VFD_CURSOR_NONE)
        set_cursor(self, VFD_CURSOR_NONE, out);
    if (stream_send_changes(&self->stream, problem_for(self, cells), out))
        memset(self->blinks, 0, sizeof self->blinks);
    cancel_wipe(self, out);
    send_blinks(self, cells->blinks, false, out);
    send_marks(self, wanted->settings.marks, false, out);
    if (cells->cursor != self->cursor)
        set_cursor(self, cells->cursor, out);
}

static void put_calendar(int row, const struct tm *time, struct transfers *out)
{
    int year = 1900 + time->tm_year;
    const int fields[] = {year / 100,    year % 100,   time->tm_mon + 1,     time->tm_mday,
                          time->tm_hour, time->tm_min, MIN(time->tm_sec, 59)};
    put_pair(out, CAL, row * COLUMNS);
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        put(out, fields[i] / 10 << 4 | fields[i] % 10);
}

static void put_message_scroll(const struct message_scroll *message, struct transfers *out)
{
    put(out, SCR);
    put_pair(out, message->mode, message->timer);
    for (size_t i = 0; i < message->size; i++)
        put(out, message->codes[i]);
    put(out, SCR_END);
}

static enum refresh call_native(struct encoder *encoder, const struct wanted *wanted,
                                const struct native_call *call, struct transfers *out)
{
    struct m202md *self = (struct m202md *)encoder;
    if (self->is_deaf)
        encode(encoder, wanted, REFRESH_RESYNC, out);
    if (call->kind == NATIVE_CALENDAR)
        put_calendar(call->calendar.row, call->calendar.time, out);
    else if (call->kind == NATIVE_MESSAGE_SCROLL)
        put_message_scroll(&call->message, out);
    else
        put(out, ALD);
    self->is_deaf = call->kind != NATIVE_CALENDAR;
    return REFRESH_RESYNC;
}

static struct reply request_id(struct encoder *encoder, struct transfers *out)
{
    (void)encoder;
    static const uint8_t id[] = {0x02, 'M', '2', '0', '2', 'M', 'D', '1', '2', 'B', 'A', 0x03};
    put(out, ID);
    put_pair(out, 0x5b, 0x63);
    return (struct reply){.size = sizeof id, .bytes = id};
}

const struct encoder_type encoder_m202md12ba = {
    .size = sizeof(struct m202md),
    .most_width = COLUMNS * SHAPE_WIDTH,
    .most_height = 2 * 7,
    .options = (const char *const[]){"repair-reset", NULL},
    .configure = configure,
    .encode = encode,
    .call = call_native,
    .request = request_id,
};
