/* Random changes that any module can show exactly. */
#include "tests/sinks/display/rig.h"

enum {
    SHAPE_POOL = 24
};

static void put_letter(struct random *random, int cell)
{
    static const char letters[] = "   ab01-XY";
    int columns = rig.canvas->info.columns;
    unsigned looks = (random_one_in(random, 12) ? VFD_TEXT_BLINK : 0) |
                     (random_one_in(random, 6) ? VFD_TEXT_DIM : 0);
    canvas_put_character(rig.canvas, cell % columns, cell / columns,
                         letters[random_below(random, sizeof letters - 1)], looks, 0);
}

static void put_shape(int cell, cell_shape shape)
{
    int columns = rig.canvas->info.columns;
    canvas_put_character(rig.canvas, cell % columns, cell / columns, 0, 0, shape);
}

/* Each slot has three shapes to itself, so there are never more than the module can show. */
static void put_glyph(struct random *random, int cell)
{
    const vfd_canvas_info *info = &rig.canvas->info;
    int pick = random_below(random, SHAPE_POOL);
    cell_shape family = (cell_shape)(pick % 8 + 1) << 8 | 0x11;
    cell_shape shape = family | (cell_shape)(pick / 8 + 5) << (8 * (info->cell_height - 1));
    for (int other = 0; other < info->rows * info->columns; other++) {
        cell_shape there =
            canvas_cell_shape(rig.canvas, other % info->columns, other / info->columns);
        if (other == cell || (there & 0xffff) == family)
            put_shape(other, shape);
    }
}

static void move_cell(int to, int from)
{
    int columns = rig.canvas->info.columns;
    struct cell cell = rig.canvas->cells[from];
    put_shape(to, canvas_cell_shape(rig.canvas, from % columns, from / columns));
    rig.canvas->cells[to] = cell;
}

static void slide_row(struct random *random, int row, int distance)
{
    int columns = rig.canvas->info.columns;
    for (int i = 0; i < columns; i++) {
        int column = distance > 0 ? i : columns - 1 - i;
        if (column + distance >= 0 && column + distance < columns)
            move_cell(row * columns + column, row * columns + column + distance);
        else
            put_letter(random, row * columns + column);
    }
}

static void scribble_cells(struct random *random)
{
    int columns = rig.canvas->info.columns;
    int rows = rig.canvas->info.rows;
    int cells = rows * columns;
    int start = random_below(random, cells);
    int distance = random_between(random, -2, 2);
    switch (random_below(random, 8)) {
    case 0:
        vfd_canvas_fill_rect(
            rig.canvas,
            vfd_canvas_get_cells(rig.canvas, 0, start % rows, columns, rows - start % 3), VFD_DARK);
        break;
    case 1:
        for (int cell = 0; cell < cells - columns; cell++)
            move_cell(cell, cell + columns);
        for (int column = 0; column < columns; column++) {
            put_shape(cells - columns + column, 0);
            if (column <= start / rows)
                put_letter(random, cells - columns + column);
        }
        break;
    case 2:
        slide_row(random, 0, distance);
        /* fall through */
    case 3:
        slide_row(random, rows - 1, distance);
        break;
    case 4:
        if (rig.canvas->info.user_glyphs > 0)
            put_glyph(random, start);
        break;
    case 5:
        for (int count = random_below(random, cells); count > 0; count--)
            put_letter(random, (start + count) % cells);
        break;
    default:
        for (int count = random_below(random, 12); count > 0; count--)
            put_letter(random, random_below(random, cells));
    }
    if ((rig.model->features & VFD_HAS_CURSOR) && random_one_in(random, 3)) {
        vfd_rect cell =
            vfd_canvas_get_cells(rig.canvas, random_below(random, columns), start % rows, 1, 1);
        vfd_canvas_set_cursor(rig.canvas, cell.x, cell.y, random_below(random, 3));
    }
}

static void fill_with_noise(struct random *random, vfd_rect area)
{
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++)
            vfd_canvas_draw_dot(rig.canvas, x, y, random_below(random, 256));
    }
}

static void pan(struct random *random, int distance)
{
    vfd_rect all = vfd_canvas_get_bounds(rig.canvas);
    int far = abs(distance);
    for (int y = 0; y < all.height; y++) {
        uint8_t *row = canvas_edit_row(rig.canvas, y);
        memmove(row + (distance < 0) * far, row + (distance > 0) * far, all.width - far);
    }
    fill_with_noise(random, (vfd_rect){distance > 0 ? all.width - far : 0, 0, far, all.height});
}

static void scribble_dots(struct random *random)
{
    vfd_rect area = {random_between(random, -9, rig.canvas->info.width),
                     random_between(random, -9, rig.canvas->info.height - 1),
                     random_below(random, 50), random_below(random, 40)};
    switch (random_below(random, 12)) {
    case 0:
        vfd_canvas_clear(rig.canvas);
        fill_with_noise(random, area);
        break;
    case 1:
        fill_with_noise(random, vfd_canvas_get_bounds(rig.canvas));
        break;
    case 2:
    case 3:
    case 4:
        pan(random, random_one_in(random, 2) ? 1 : random_between(random, -30, 30));
        break;
    case 5:
        if (random_one_in(random, 10))
            vfd_display_set_levels(rig.display, 6 - rig.canvas->info.levels, NULL);
        break;
    case 6:
        vfd_canvas_fill_rect(rig.canvas, area, random_below(random, 256));
        break;
    default:
        fill_with_noise(random, area);
    }
}

void scribble(struct random *random)
{
    if (rig.canvas->info.has_cells)
        scribble_cells(random);
    else
        scribble_dots(random);
    if (random_one_in(random, 10))
        vfd_display_set_brightness(rig.display, random_between(random, 1, 100), NULL);
    if (random_one_in(random, 4))
        vfd_display_set_mark(rig.display, random_below(random, 4), random_below(random, 3), NULL);
}
