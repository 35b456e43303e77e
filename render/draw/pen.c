#include "render/draw/pen.h"

#include "core/canvas.h"
#include "core/rect.h"
#include "core/unicode/text.h"
#include "fonts/builtin/builtin.h"
#include "render/draw/stamp.h"
#include "util/macros.h"

static void measure_cells(struct pen *pen, const vfd_canvas *canvas)
{
    pen->kind = PEN_CELLS;
    pen->line_height = pen->step_y = canvas->info.cell_height;
    pen->baseline = pen->cap_height = BUILTIN_HEIGHT;
    pen->step_x = SHAPE_WIDTH;
}

static void measure_builtin(struct pen *pen, int scale)
{
    pen->kind = PEN_BUILTIN;
    pen->line_height = TILE_HEIGHT * scale;
    pen->baseline = pen->cap_height = BUILTIN_HEIGHT * scale;
    pen->gap = pen->stroke = scale;
}

static void measure_face(struct pen *pen, const vfd_canvas *canvas)
{
    const struct font_metrics *metrics = font_metrics(pen->font);
    pen->kind = PEN_FACE;
    pen->line_height = metrics->line_height;
    pen->baseline = metrics->baseline;
    pen->cap_height = metrics->cap_height;
    pen->overhang = metrics->line_height / 2;
    pen->stroke = metrics->stroke;
    /* Dim text has no level between its own and dark to smooth an edge with. */
    if (canvas->info.levels > 2 && !(pen->looks & VFD_TEXT_DIM))
        pen->glyph_flags |= GLYPH_GRAY;
    if (pen->looks & VFD_TEXT_BOLD)
        pen->glyph_flags |= GLYPH_BOLD;
}

struct pen pen_for(const vfd_canvas *canvas, vfd_font *font, unsigned style)
{
    struct pen pen = {.step_x = 1, .step_y = 1, .font = font, .looks = style & TEXT_LOOKS};

    uint8_t light = style & VFD_TEXT_DIM && canvas->info.levels > 2 ? 1 : DOT_FULL;
    if (style & VFD_TEXT_BLINK)
        light |= DOT_BLINKS;
    pen.ink = style & VFD_TEXT_REVERSE ? DOT_DARK : light;
    pen.ground = style & VFD_TEXT_REVERSE ? light : DOT_DARK;

    int scale = font_builtin_scale(font);
    if (canvas->info.has_cells)
        measure_cells(&pen, canvas);
    else if (scale)
        measure_builtin(&pen, scale);
    else
        measure_face(&pen, canvas);
    return pen;
}

int pen_advance(const struct pen *pen, uint32_t character)
{
    if (pen->kind == PEN_FACE)
        return font_glyph(pen->font, character, pen->glyph_flags)->advance;
    bool is_ascii = character < 0x80;
    if (pen->kind == PEN_CELLS) {
        uint32_t narrow[2];
        return SHAPE_WIDTH * (is_ascii ? 1 : text_narrow(character, narrow));
    }
    tile tiles[2];
    return TILE_WIDTH * pen->stroke * (is_ascii ? 1 : tiles_for(character, false, tiles));
}

/* Rows that are wholly dark would only make a reverse ground look shorter, so there it is dotted.
 */
static void underline(vfd_canvas *canvas, const struct pen *pen, vfd_rect line)
{
    line = rect_intersect(line, canvas->clip);
    if (pen->ground == DOT_DARK) {
        canvas_fill(canvas, line, pen->ink);
        return;
    }
    for (int y = line.y; y < line.y + line.height; y++) {
        for (int x = line.x; x < line.x + line.width; x++)
            canvas_row(canvas, y)[x] = x / pen->stroke % 2 ? pen->ground : pen->ink;
    }
}

void pen_prepare(vfd_canvas *canvas, const struct pen *pen, int x, int y, int width)
{
    if (pen->kind == PEN_CELLS || y >= canvas->info.height)
        return;
    if (pen->looks & VFD_TEXT_REVERSE)
        canvas_fill(canvas, (vfd_rect){x, y, width, pen->line_height}, pen->ground);
    if (pen->looks & VFD_TEXT_UNDERLINE) {
        int top = MIN(pen->baseline + pen->stroke, pen->line_height - pen->stroke);
        underline(canvas, pen, (vfd_rect){x, y + top, width, pen->stroke});
    }
}

static int cell_holding(int dot, int cell_size)
{
    return dot / cell_size - (dot % cell_size < 0);
}

static cell_shape own_shape(const struct pen *pen, uint32_t character)
{
    cell_shape unused;
    if (font_builtin_scale(pen->font) || builtin_shape(character, &unused))
        return 0;
    return font_cell_shape(pen->font, character, pen->line_height);
}

static int draw_cells(vfd_canvas *canvas, const struct pen *pen, int x, int y, uint32_t character)
{
    uint32_t narrow[2];
    int count = text_narrow(character, narrow);
    int column = cell_holding(x, SHAPE_WIDTH);
    int row = cell_holding(y, pen->line_height);
    for (int i = 0; i < count; i++)
        canvas_put_character(canvas, column + i, row, narrow[i], pen->looks,
                             own_shape(pen, narrow[i]));
    return count * SHAPE_WIDTH;
}

static int draw_tiles(vfd_canvas *canvas, const struct pen *pen, int x, int y, uint32_t character)
{
    tile tiles[2];
    int count = tiles_for(character, pen->looks & VFD_TEXT_BOLD, tiles);
    int width = TILE_WIDTH * pen->stroke;
    for (int i = 0; i < count; i++)
        stamp_tile(canvas, x + i * width, y, tiles[i], pen->stroke, pen->ink);
    return count * width;
}

int pen_draw(vfd_canvas *canvas, const struct pen *pen, int x, int y, uint32_t character)
{
    /* That far out nothing shows, and sums with a position could overflow. */
    if (x < -STAMP_RANGE || x > STAMP_RANGE || y < -STAMP_RANGE || y > STAMP_RANGE)
        return pen_advance(pen, character);
    if (pen->kind == PEN_CELLS)
        return draw_cells(canvas, pen, x, y, character);
    if (pen->kind == PEN_BUILTIN)
        return draw_tiles(canvas, pen, x, y, character);
    const struct glyph *glyph = font_glyph(pen->font, character, pen->glyph_flags);
    stamp_glyph(canvas, x, y + pen->baseline, glyph, pen->ink);
    return glyph->advance;
}
