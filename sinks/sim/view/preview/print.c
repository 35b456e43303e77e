#include "sinks/sim/view/preview/preview.h"

#include <stdarg.h>
#include <utf8proc.h>

#include "sinks/sim/view/view.h"

#define CSI "\033["
#define RESET_LOOKS CSI "m"
#define ERASE_RIGHT CSI "K"
#define ERASE_BELOW CSI "J"
#define WRAP_OFF CSI "?7l"
#define WRAP_ON CSI "?7h"

/* What the terminal draws with. A colour is 0xRRGGBB or an index, as the console needs. */
struct pen {
    unsigned looks;
    int ink, paper;
};

enum {
    NO_COLOUR = -1
};

static const struct pen plain_pen = {0, NO_COLOUR, NO_COLOUR};

struct printer {
    struct printout *out;
    const struct console *console;
    struct pen pen;
    int colours[VFD_LIT + 1]; /* for each light */
};

PRINTF_LIKE(2) static void put(struct printout *out, const char *format, ...)
{
    size_t room = sizeof out->bytes - out->size;
    va_list arguments;
    va_start(arguments, format);
    size_t length = (size_t)vsnprintf(out->bytes + out->size, room, format, arguments);
    va_end(arguments);
    out->size += MIN(length, room - 1);
}

/* One of `steps` even steps from 1 up, so that three steps keep the three lit levels apart. */
static int step_of(int light, int steps)
{
    return MAX((light * steps + VFD_LIT / 2) / VFD_LIT, 1);
}

static int colour_of(int light, int brightness, enum console_colours colours)
{
    /* Lit dots do not fade out altogether: the preview is for reading, and the caption is exact. */
    double dimming = 0.1 + 0.9 * brightness / FULL_BRIGHTNESS;
    if (colours == CONSOLE_TRUE_COLOURS) {
        struct colour colour = phosphor_colour(dimming * light / VFD_LIT);
        return colour.red << 16 | colour.green << 8 | colour.blue;
    }
    if (colours == CONSOLE_256_COLOURS) {
        static const uint8_t ramp[] = {16, 23, 30, 36, 43, 86};
        return ramp[light ? step_of(light, 3 + (dimming > 0.45) + (dimming > 0.8)) : 0];
    }
    static const uint8_t ramp[] = {30, 90, 36, 96}; /* black, gray, cyan, bright cyan */
    return colours == CONSOLE_16_COLOURS ? ramp[light ? step_of(light, 3) : 0] : NO_COLOUR;
}

static struct pen pen_for(const struct printer *printer, struct tile tile)
{
    struct pen pen = plain_pen;
    pen.looks = tile.looks & ~(unsigned)(TILE_GLASS | TILE_CURSOR);
    if (tile.looks & TILE_CURSOR)
        pen.looks ^= TILE_UNDERLINE;
    if (!(tile.looks & TILE_GLASS))
        return pen;

    if (printer->console->colours == CONSOLE_NO_COLOURS && tile.character != ' ' &&
        tile.ink < VFD_LIT)
        pen.looks |= TILE_FAINT;
    bool needs_ink = tile.character != ' ' || pen.looks || printer->pen.looks;
    pen.ink = needs_ink ? printer->colours[tile.ink] : printer->pen.ink;
    pen.paper = printer->colours[tile.paper];
    return pen;
}

static void put_colour(struct printer *printer, int colour, bool is_paper)
{
    int offset = is_paper ? 10 : 0;
    if (printer->console->colours == CONSOLE_TRUE_COLOURS)
        put(printer->out, "%d;2;%d;%d;%d;", 38 + offset, colour >> 16, colour >> 8 & 0xff,
            colour & 0xff);
    else if (printer->console->colours == CONSOLE_256_COLOURS)
        put(printer->out, "%d;5;%d;", 38 + offset, colour);
    else
        put(printer->out, "%d;", colour + offset);
}

static void take_pen(struct printer *printer, struct pen pen)
{
    struct pen old = printer->pen;
    if (pen.looks == old.looks && pen.ink == old.ink && pen.paper == old.paper)
        return;
    put(printer->out, CSI);
    if (pen.looks != old.looks || (pen.paper == NO_COLOUR && old.paper != NO_COLOUR)) {
        put(printer->out, "0;%s%s%s%s", (pen.looks & TILE_FAINT) ? "2;" : "",
            (pen.looks & TILE_UNDERLINE) ? "4;" : "", (pen.looks & TILE_BLINK) ? "5;" : "",
            (pen.looks & TILE_REVERSE) ? "7;" : "");
        old = plain_pen;
    }
    if (pen.ink != old.ink)
        put_colour(printer, pen.ink, false);
    if (pen.paper != old.paper)
        put_colour(printer, pen.paper, true);
    printer->out->bytes[printer->out->size - 1] = 'm'; /* in place of the last semicolon */
    printer->pen = pen;
}

static void put_row(struct printer *printer, const struct tile *tiles, int columns)
{
    bool has_escapes = printer->console->has_escapes;
    while (columns > 0 && tiles[columns - 1].character == ' ' && !tiles[columns - 1].looks)
        columns--;
    for (int column = 0; column < columns; column++) {
        if (tiles[column].character) {
            uint8_t utf8[5] = {0};
            utf8proc_encode_char((int32_t)tiles[column].character, utf8);
            if (has_escapes)
                take_pen(printer, pen_for(printer, tiles[column]));
            put(printer->out, "%s", (const char *)utf8);
        } else if (has_escapes) {
            /* Terminals disagree about which characters are wide. */
            put(printer->out, CSI "%dG", column + 2);
        }
    }
    take_pen(printer, plain_pen);
    /* After a full row the cursor is still on its last character, which this would erase. */
    if (has_escapes && columns < printer->console->columns)
        put(printer->out, ERASE_RIGHT);
}

void print_sheet(struct printout *out, const struct sheet *sheet, const struct console *console,
                 int rows_up)
{
    struct printer printer = {.out = out, .console = console, .pen = plain_pen};
    for (int light = 0; light <= VFD_LIT; light++)
        printer.colours[light] = colour_of(light, sheet->brightness, console->colours);

    out->size = 0;
    if (console->has_escapes && rows_up > 0)
        put(out, CSI "%dA", rows_up);
    out->picture_start = out->size;

    /* Without wrapping, a character that is wider than expected cannot make the picture scroll. */
    if (console->has_escapes)
        put(out, "\r" RESET_LOOKS WRAP_OFF);
    out->line_feeds = console->has_one_row ? 0 : sheet->rows;
    for (int row = 0; row < sheet->rows; row++) {
        put_row(&printer, sheet->tiles[row], sheet->columns);
        /* A tty in raw mode adds no carriage return. */
        put(out, "%s%s", console->is_tty ? "\r" : "", row < out->line_feeds ? "\n" : "");
    }
    if (console->has_escapes)
        put(out, "%s" WRAP_ON, console->has_one_row ? "" : ERASE_BELOW);
}

bool printouts_look_alike(const struct printout *a, const struct printout *b)
{
    size_t size = a->size - a->picture_start;
    return size == b->size - b->picture_start &&
           memcmp(a->bytes + a->picture_start, b->bytes + b->picture_start, size) == 0;
}
