#include "render/draw/grid.h"

#include "core/canvas.h"
#include "core/rect.h"
#include "render/draw/pen.h"
#include "render/draw/stamp.h"
#include "util/macros.h"

struct grid grid_in(const vfd_canvas *canvas, vfd_rect box, vfd_font *font)
{
    if (canvas->info.has_cells) {
        vfd_rect cells = canvas_cells_inside(canvas, box);
        box = vfd_canvas_get_cells(canvas, cells.x, cells.y, cells.width, cells.height);
    }
    box = rect_intersect(box, vfd_canvas_get_bounds(canvas));

    /* In a proportional face, the widest letters must fit. */
    struct pen pen = pen_for(canvas, font, 0);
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

static void put_cells(vfd_canvas *canvas, const struct pen *pen, vfd_rect cell, uint32_t character)
{
    int drawn = pen_draw(canvas, pen, cell.x, cell.y, character);
    if (drawn < cell.width)
        pen_draw(canvas, pen, cell.x + drawn, cell.y, ' ');
}

/* A face's own box drawing seldom meets the next cell's once it is hinted. */
static void put_joining(vfd_canvas *canvas, const struct pen *pen, vfd_rect cell,
                        uint32_t character)
{
    tile tiles[2];
    tiles_for(character, false, tiles);
    vfd_rect clip = canvas->clip;
    for (int y = clip.y; y < clip.y + clip.height; y++) {
        int row = tile_stretch(character, y - cell.y, cell.height, TILE_HEIGHT);
        for (int x = clip.x; x < clip.x + clip.width; x++) {
            if (tile_is_lit(tiles[0], tile_stretch(character, x - cell.x, cell.width, TILE_WIDTH),
                            row))
                canvas_row(canvas, y)[x] = pen->ink;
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
    if (pen->kind == PEN_FACE && tile_joins(character)) {
        put_joining(canvas, pen, cell, character);
    } else if (character != ' ') {
        int margin = (cell.width - pen_advance(pen, character)) / 2;
        pen_draw(canvas, pen, cell.x + MAX(margin, 0), cell.y, character);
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

    struct pen pen = pen_for(canvas, font, looks);
    vfd_rect clip = canvas->clip;
    canvas->clip = rect_intersect(clip, cell);
    if (pen.kind == PEN_CELLS)
        put_cells(canvas, &pen, cell, character);
    else
        put_dots(canvas, &pen, cell, character);
    canvas->clip = clip;
}

vfd_rect vfd_canvas_get_terminal_size(const vfd_canvas *canvas, vfd_rect box, vfd_font *font)
{
    struct grid grid = grid_in(canvas, box, font);
    return (vfd_rect){0, 0, grid.columns, grid.rows};
}
