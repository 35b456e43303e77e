/* ESC/POS and CD5220. It keeps to what clones agree on: no move ever crosses an edge. */
#include "sinks/models/encoder.h"
#include "sinks/plan/plan.h"

enum {
    BS = 0x08,
    HT = 0x09,
    LF = 0x0a,
    HOM = 0x0b,
    CLR = 0x0c,
    CR = 0x0d,
    ESC = 0x1b,
    US = 0x1f,
};

enum {
    PAGE_437 = 0x00,
    PAGE_858 = 0x13,
    LONGEST_REST = 3, /* of a command that was cut off after its first byte */
    POSITION_BYTES = 4,
    RESET_US = 200000,
    NO_SELECT = -1,
};

extern const struct rom rom_pole_858;

/* What follows `lead` in each command. */
struct dialect {
    uint8_t lead, overwrite, cursor, brightness, position;
    uint8_t us_set[2]; /* after ESC */
    bool has_code_pages;
};

static const struct brightness_step steps[] = {{100, 4}, {60, 3}, {40, 2}, {20, 1}};

/* What the display holds. */
struct page {
    uint8_t cells[MAX_CELLS];
    int cursor; /* a cell, or CURSOR_UNKNOWN */
};

struct pole {
    struct encoder base;
    uint8_t code_page;
    long select;

    uint8_t brightness;
    bool shows_cursor;
    struct page page;
};

static const struct dialect *dialect_of(const struct pole *self)
{
    return self->base.type->variant;
}

static bool configure(struct encoder *encoder, const struct device *device, vfd_error *error)
{
    struct pole *self = (struct pole *)encoder;
    int is_858 = 0;
    self->select = NO_SELECT;
    if (!device_get_choice(device, "codepage", (const char *const[]){"437", "858", NULL}, &is_858,
                           error) ||
        !device_get_integer(device, "select", 0, UINT8_MAX, &self->select, error))
        return false;
    self->code_page = is_858 ? PAGE_858 : PAGE_437;
    if (is_858)
        encoder->rom = &rom_pole_858;
    return true;
}

/* Returns their number. Without `out`, the bytes are only counted. */
static int put_bytes(struct transfers *out, const uint8_t *bytes, int count)
{
    for (int i = 0; out && i < count; i++)
        transfers_append(out, TRANSFER_DATA, bytes[i]);
    return count;
}

#define PUT(out, ...)                                                                              \
    put_bytes(out, (const uint8_t[]){__VA_ARGS__}, sizeof(const uint8_t[]){__VA_ARGS__})

static int repeat(struct transfers *out, uint8_t byte, int count)
{
    for (int i = 0; i < count; i++)
        put_bytes(out, &byte, 1);
    return count;
}

/* Down and then along, from a cell that is not lower than the goal. */
static int walk(int from, int to, int columns, struct transfers *out)
{
    int bytes = repeat(out, LF, to / columns - from / columns);
    int column = to % columns;
    int back = from % columns - column;
    if (back <= 0)
        return bytes + repeat(out, HT, -back);
    if (back <= 1 + column)
        return bytes + repeat(out, BS, back);
    bytes += PUT(out, CR);
    return bytes + repeat(out, HT, column);
}

static int move(const struct pole *self, int from, int to, struct transfers *out)
{
    int columns = self->base.model->info.canvas->columns;
    bool can_walk = from != CURSOR_UNKNOWN && from / columns <= to / columns;
    int by_home = 1 + walk(0, to, columns, NULL);
    if (can_walk && walk(from, to, columns, NULL) < MIN(by_home, POSITION_BYTES))
        return walk(from, to, columns, out);
    if (by_home >= POSITION_BYTES)
        return PUT(out, dialect_of(self)->lead, dialect_of(self)->position, to % columns + 1,
                   to / columns + 1);
    PUT(out, HOM);
    return 1 + walk(0, to, columns, out);
}

static int write_cells(const struct pole *self, struct page *page, const uint8_t *codes,
                       bool writes_all, struct transfers *out)
{
    const vfd_canvas_info *size = self->base.model->info.canvas;
    int bytes = 0;
    for (int cell = 0; cell < size->columns * size->rows; cell++) {
        if (!writes_all && page->cells[cell] == codes[cell])
            continue;
        bytes += move(self, page->cursor, cell, out);
        bytes += PUT(out, codes[cell]);
        page->cells[cell] = codes[cell];
        page->cursor = (cell + 1) % size->columns == 0 ? CURSOR_UNKNOWN : cell + 1;
    }
    return bytes;
}

static struct page cleared_page(void)
{
    struct page page = {.cursor = 0};
    memset(page.cells, BLANK_CODE, sizeof page.cells);
    return page;
}

static void send_changes(struct pole *self, const uint8_t *codes, struct transfers *out)
{
    const vfd_canvas_info *size = self->base.model->info.canvas;
    struct page kept = self->page;
    struct page cleared = cleared_page();
    if (!has_lasting_cell(kept.cells, codes, size->columns * size->rows) &&
        1 + write_cells(self, &cleared, codes, false, NULL) <
            write_cells(self, &kept, codes, false, NULL)) {
        PUT(out, CLR);
        self->page = cleared_page();
    }
    write_cells(self, &self->page, codes, false, out);
}

static void select_display(const struct pole *self, struct transfers *out)
{
    if (self->select != NO_SELECT)
        PUT(out, ESC, '=', (uint8_t)self->select);
}

/* A printer on the same port hears nothing until it is selected. Some makers count in digits. */
static void select_printer(const struct encoder *encoder, struct transfers *out)
{
    long select = ((const struct pole *)encoder)->select;
    if (select != NO_SELECT)
        PUT(out, ESC, '=', select >= '0' && select <= '9' ? '1' : 1);
}

/* A unit may keep settings through a reset, and may print the commands that it does not know. */
static void restore(struct pole *self, const uint8_t *codes, bool starts, struct transfers *out)
{
    const struct dialect *dialect = dialect_of(self);
    select_display(self, out);
    repeat(out, starts ? CLR : HOM, LONGEST_REST);
    if (starts) {
        PUT(out, ESC, '@');
        transfers_wait(out, RESET_US);
    }
    select_display(self, out); /* the first may have been taken for the rest of a command */
    PUT(out, dialect->lead, dialect->overwrite);
    PUT(out, dialect->lead, dialect->cursor, 0);
    PUT(out, dialect->lead, dialect->brightness, self->brightness);
    PUT(out, ESC, dialect->us_set[0], dialect->us_set[1]);
    if (dialect->has_code_pages)
        PUT(out, ESC, 't', self->code_page);
    self->shows_cursor = false;
    if (starts) {
        PUT(out, CLR);
        self->page = cleared_page();
    } else {
        self->page.cursor = CURSOR_UNKNOWN;
        write_cells(self, &self->page, codes, true, out);
    }
}

static void encode(struct encoder *encoder, const struct wanted *wanted, enum refresh refresh,
                   struct transfers *out)
{
    struct pole *self = (struct pole *)encoder;
    const struct dialect *dialect = dialect_of(self);
    struct page blank = cleared_page(); /* since no brightness is dark */
    const uint8_t *codes = is_lit(&wanted->settings) ? wanted->cells->codes : blank.cells;
    bool shows_cursor = is_lit(&wanted->settings) && wanted->cells->cursor != VFD_CURSOR_NONE;
    uint8_t held_brightness = self->brightness;
    self->brightness = nearest_step(steps, COUNT_OF(steps), wanted->settings.brightness);

    if (refresh != REFRESH_CHANGES)
        restore(self, codes, refresh != REFRESH_REPAIR, out);
    else if (self->brightness != held_brightness)
        PUT(out, dialect->lead, dialect->brightness, self->brightness);
    if (self->shows_cursor && !shows_cursor)
        PUT(out, dialect->lead, dialect->cursor, 0);
    send_changes(self, codes, out);
    if (shows_cursor) {
        move(self, self->page.cursor, wanted->cells->cursor_cell, out);
        self->page.cursor = wanted->cells->cursor_cell;
    }
    if (shows_cursor && !self->shows_cursor)
        PUT(out, dialect->lead, dialect->cursor, 1);
    self->shows_cursor = shows_cursor;
}

const struct encoder_type encoder_escpos = {
    .size = sizeof(struct pole),
    .most_width = GLASS_MAX_WIDTH,
    .most_height = GLASS_MAX_HEIGHT,
    .variant = &(const struct dialect){US, 0x01, 'C', 'X', '$', {'R', 0x00}, true},
    .options = (const char *const[]){"codepage", "select", NULL},
    .configure = configure,
    .encode = encode,
    .leave = select_printer,
};

const struct encoder_type encoder_cd5220 = {
    .size = sizeof(struct pole),
    .most_width = GLASS_MAX_WIDTH,
    .most_height = GLASS_MAX_HEIGHT,
    .variant = &(const struct dialect){ESC, 0x11, '_', '*', 'l', {'f', 'A'}, false},
    .options = (const char *const[]){"select", NULL},
    .configure = configure,
    .encode = encode,
    .leave = select_printer,
};
