/* Text on a fixed grid, as a terminal needs it: the same calls on cells and on dots. */
#include "render/text/run.h"

static struct pen fixed_pen(const vfd_canvas *canvas, const vfd_font *font, unsigned looks)
{
    struct pen pen = pen_for(canvas, font, looks);
    pen.cut &= ~TILE_NARROW;
    return pen;
}

struct grid grid_in(const vfd_canvas *canvas, vfd_rect box, vfd_font *font)
{
    if (canvas->info.has_cells) {
        vfd_rect cells = canvas_cells_inside(canvas, box);
        box = vfd_canvas_get_cells(canvas, cells.x, cells.y, cells.width, cells.height);
    }
    box = rect_intersect(box, vfd_canvas_get_bounds(canvas));

    /* In a proportional face, the widest letters must fit. */
    struct pen pen = fixed_pen(canvas, font, 0);
    int m_width = pen_advance(&pen, 'M');
    int w_width = pen_advance(&pen, 'W');
    int width = MAX(MAX(m_width, w_width), 1);
    int columns = box.width / width;
    int rows = box.height / pen.line_height;
    vfd_rect area = {box.x, box.y, columns * width, rows * pen.line_height};
    return (struct grid){area, columns, rows, width, pen.line_height};
}

vfd_rect grid_cell(const struct grid *grid, int column, int row)
{
    return (vfd_rect){grid->area.x + column * grid->cell_width,
                      grid->area.y + row * grid->cell_height, grid->cell_width, grid->cell_height};
}

/* From an installed font, at the largest size that fits the cell. */
static void take_installed(const struct pen *pen, int width, struct text_glyph *glyph)
{
    enum {
        SMALLEST_SIZE = 6
    };
    uint32_t character = glyph->character;
    int face = pen_choose_face(pen, &character, 1, FACE_BUILTIN, false);
    for (int size = pen->face_size; face != FACE_BUILTIN; size--) {
        glyph->id = (struct glyph_id){character, (uint16_t)face, (uint16_t)size};
        pen_measure(pen, glyph);
        vfd_rect ink = pen_ink_rows(pen, glyph);
        if ((glyph->advance <= width && ink.height <= pen->line_height) || size <= SMALLEST_SIZE) {
            glyph->dy = (int16_t)(MAX(MIN(ink.y, pen->line_height - ink.height), 0) - ink.y);
            return;
        }
    }
}

/* Centres the character in a cell of dots. A voiced kana that no face has takes two narrow forms.
 */
static void put_character(vfd_canvas *canvas, const struct pen *pen, vfd_rect cell,
                          uint32_t character)
{
    struct text_glyph glyph = pen_glyph(pen, character);
    uint32_t forms[2] = {character};
    int count = glyph.id.face == FACE_BUILTIN ? text_narrow(character, forms) : 1;
    if (forms[0] != character)
        glyph = pen_glyph(pen, forms[0]);
    else if (pen->kind == PEN_BUILTIN && !builtin_has(glyph.character))
        take_installed(pen, cell.width, &glyph);
    int x = cell.x + (pen->kind == PEN_CELLS ? 0 : MAX(cell.width - count * glyph.advance, 0) / 2);
    pen_draw_glyphs(canvas, pen, x, cell.y, &glyph, 1);
    if (count > 1 || (pen->kind == PEN_CELLS && glyph.advance < cell.width))
        pen_draw(canvas, pen, x + glyph.advance, cell.y, count > 1 ? forms[1] : ' ');
}

/* Stretches the built-in box drawing over the cell, since a face's seldom meets its neighbours. */
static void put_joining(vfd_canvas *canvas, const struct pen *pen, vfd_rect cell,
                        uint32_t character)
{
    tile dots = tile_for(character, 0);
    vfd_rect clip = canvas->clip;
    for (int y = clip.y; y < clip.y + clip.height; y++) {
        int row = tile_stretch(character, y - cell.y, cell.height, TILE_HEIGHT);
        for (int x = clip.x; x < clip.x + clip.width; x++) {
            if (tile_is_lit(dots, tile_stretch(character, x - cell.x, cell.width, TILE_WIDTH), row))
                canvas_edit_row(canvas, y)[x] = pen->ink;
        }
    }
}

static void put_dots(vfd_canvas *canvas, const struct pen *pen, vfd_rect cell, uint32_t character)
{
    if (cell.width == TILE_WIDTH && cell.height == TILE_HEIGHT)
        stamp_tile(canvas, cell.x, cell.y, TILE_FULL, 1, DOT_DARK); /* cheaper than a fill */
    else
        canvas_fill(canvas, cell, DOT_DARK);
    pen_prepare(canvas, pen, cell.x, cell.y, cell.width);
    if (pen->kind == PEN_FACE && tile_joins(character))
        put_joining(canvas, pen, cell, character);
    else if (character != ' ')
        put_character(canvas, pen, cell, character);
}

/* Lights the row above a reverse cell, where the tops of built-in capitals would else vanish. */
static void add_rim(vfd_canvas *canvas, vfd_rect rim, uint8_t ground)
{
    rim = rect_intersect(rim, canvas->clip);
    for (int x = rim.x; rim.height > 0 && x < rim.x + rim.width; x++) {
        if (canvas_edit_row(canvas, rim.y)[x] == DOT_DARK)
            canvas_edit_row(canvas, rim.y)[x] = ground;
    }
}

void grid_put(vfd_canvas *canvas, const struct grid *grid, int column, int row, int span,
              uint32_t character, vfd_font *font, unsigned looks)
{
    if (column < 0 || column >= grid->columns || row < 0 || row >= grid->rows)
        return;
    vfd_rect cell = grid_cell(grid, column, row);
    if (span > 1 && column + 1 < grid->columns)
        cell.width *= 2;
    if (!character)
        character = ' ';

    struct pen pen = fixed_pen(canvas, font, looks);
    bool needs_rim =
        pen.kind == PEN_BUILTIN && (looks & VFD_TEXT_REVERSE) && !tile_joins(character);
    if (needs_rim && row > 0)
        add_rim(canvas, (vfd_rect){cell.x, cell.y - 1, cell.width, 1}, pen.ground);
    vfd_rect clip = canvas->clip;
    canvas->clip = rect_intersect(clip, cell);
    if (needs_rim && row == 0) { /* there is no room above, so the character makes it */
        canvas_fill(canvas, cell, pen.ground);
        pen_mind_bottom(&pen, ++cell.y, canvas->clip.y + canvas->clip.height);
        canvas->clip = rect_intersect(canvas->clip, cell);
    }
    if (pen.kind == PEN_CELLS)
        put_character(canvas, &pen, cell, character);
    else
        put_dots(canvas, &pen, cell, character);
    canvas->clip = clip;
}

vfd_rect vfd_canvas_get_terminal_size(const vfd_canvas *canvas, vfd_rect box, vfd_font *font)
{
    struct grid grid = grid_in(canvas, box, font);
    return (vfd_rect){0, 0, grid.columns, grid.rows};
}
