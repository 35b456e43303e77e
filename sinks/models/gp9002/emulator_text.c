/* The GP9002's ROM text. Its font and pitch are not known, so the built-in font stands in. */
#include "sinks/models/gp9002/emulator.h"
#include "sinks/sim/cells.h"

enum {
    PITCH = 6,        /* the guess that is drawn */
    WIDEST_PITCH = 8, /* what a host has to allow for */
    LINE_HEIGHT = 8,
    MAX_EXTRA_SIZE = 3,
    MAX_DIMMING = 2,
};

static int ram_columns(const struct gp9002 *gp)
{
    return GP9002_RAM_SIZE / gp9002_column_size(gp);
}

static int dot_address(const struct gp9002 *gp, int x, int y)
{
    int column_size = gp9002_column_size(gp);
    return x % ram_columns(gp) * column_size + y * column_size / GP9002_HEIGHT;
}

static void draw_dot(struct gp9002 *gp, int x, int y, bool is_lit)
{
    int depth = gp->is_gray ? 2 : 1;
    int full = (1 << depth) - 1;
    int level = gp->is_gray ? full - gp->text.dimming : full;
    int shift = 8 - depth - y * depth % 8;
    uint8_t *byte = &gp->ram[dot_address(gp, x, y)];
    *byte = (*byte & ~(full << shift)) | (is_lit ? level << shift : 0);
}

static void mark_as_text(struct gp9002 *gp, int x, int y)
{
    uint8_t *origin = &gp->origins[dot_address(gp, x, y)];
    if (*origin == ORIGIN_HOST)
        *origin = ORIGIN_TEXT;
}

void gp9002_begin_text(struct gp9002 *gp)
{
    if (gp->text.has_moved)
        violate(&gp->base, "20H: the pitch is not known, so each string needs a location (21H)");
    if (gp->is_gray && gp->text.extra_height > 0)
        violate(&gp->base, "20H: gray mode allows only the normal height");
    gp->is_address_fresh = false;
}

void gp9002_draw_character(struct gp9002 *gp)
{
    struct gp9002_text *text = &gp->text;
    uint8_t code = gp->arguments[0];
    if (code < 0x20 || code > 0x7f) {
        violate(&gp->base, "20H %02XH: the font has only the codes 20H to 7FH", code);
        return;
    }
    cell_shape shape = shape_or_placeholder(code);
    int wide = 1 + text->extra_width;
    int tall = 1 + text->extra_height;
    int height = MIN(LINE_HEIGHT * tall, GP9002_HEIGHT - text->y);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < PITCH * wide; x++)
            draw_dot(gp, text->x + x, text->y + y,
                     x / wide < SHAPE_WIDTH && shape_is_lit(shape, x / wide, y / tall));
        for (int x = 0; x < WIDEST_PITCH * wide; x++)
            mark_as_text(gp, text->widest_x + x, text->y + y);
    }
    text->x = (text->x + PITCH * wide) % ram_columns(gp);
    text->widest_x = (text->widest_x + WIDEST_PITCH * wide) % ram_columns(gp);
    text->has_moved = true;
    text->is_partly_erased = false;
}

void gp9002_set_text_location(struct gp9002 *gp)
{
    const uint8_t *place = gp->arguments;
    if (place[0] >= ram_columns(gp) || place[1] != 0 || place[2] >= GP9002_HEIGHT)
        violate(&gp->base, "21H %02XH %02XH %02XH: a location is X, 00H, Y inside the RAM",
                place[0], place[1], place[2]);
    gp->text.x = gp->text.widest_x = place[0];
    gp->text.y = place[2] % GP9002_HEIGHT;
    gp->text.has_moved = false;
}

void gp9002_set_text_size(struct gp9002 *gp)
{
    const uint8_t *size = gp->arguments;
    if (size[0] > MAX_EXTRA_SIZE || size[1] > (gp->is_gray ? 0 : MAX_EXTRA_SIZE))
        violate(&gp->base, "22H %02XH %02XH: a size is 0 to 3, and Y is 0 in gray mode", size[0],
                size[1]);
    gp->text.extra_width = size[0] & MAX_EXTRA_SIZE;
    gp->text.extra_height = size[1] & MAX_EXTRA_SIZE;
}

void gp9002_set_text_brightness(struct gp9002 *gp)
{
    uint8_t dimming = gp->arguments[0];
    if (dimming > (gp->is_gray ? MAX_DIMMING : 0))
        violate(&gp->base, "24H %02XH: a brightness is 0 to 2, and only gray mode dims", dimming);
    else if (gp->is_gray)
        gp->text.dimming = dimming;
}

void gp9002_check_text(struct gp9002 *gp)
{
    int address = gp->text.is_partly_erased ? gp9002_find_shown(gp, ORIGIN_TEXT) : -1;
    if (address >= 0)
        violate(&gp->base, "08H: erases only part of the ROM text, which may reach %03XH", address);
}
