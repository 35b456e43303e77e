/* Large digits, with their signs and separators: as segments on dots, and as blocks on cells. */
#include "fonts/builtin/builtin.h"
#include "render/widgets/parts/parts.h"
#include "util/number.h"

/* Each digit's segments, as the usual letters: a is the top, and g the middle. */
static const char *const segments[] = {"abcdef", "bc",     "abdeg", "abcdg",   "bcfg",
                                       "acdfg",  "acdefg", "abc",   "abcdefg", "abcdfg"};

/* # is a full cell, ^ a bar at the top, _ one at the bottom, and = both. The 1 needs its foot
 * here: with a flag alone it reads as a 7, and a bare column leaves gaps that split a number. */
static const char wide_digits[2][41] = {
    "#^# ^#  ==# ==# #_# #== #== ^^# #=# #=# ",
    "#_# _#_ #__ __#   # __# #_#   # #_# __# ",
};

/* ] is a stroke at the right of its cell, and [ one at the left. */
static const char slim_digits[2][41] = {
    "]^[   [  =[  =[ ]_[ ]=  ]=   ^[ ]=[ ]=[ ",
    "]_[   [ ]_   _[   [  _[ ]_[   [ ]_[  _[ ",
};

bool is_figure(uint32_t character)
{
    return character > 0 && character < 0x80 && strchr("0123456789.,:'/+- ", (int)character);
}

struct figure_style figure_style_for_dots(int height)
{
    int stroke = CLAMP((height + 2) / 9, 2, 5);
    /* The middle segment has to lie on whole dots. */
    height -= (height - stroke) % 2;
    return (struct figure_style){height / 2 + 1, height, stroke, false};
}

struct figure_style figure_style_for_cells(const vfd_canvas_info *info)
{
    return (struct figure_style){3 * SHAPE_WIDTH, 2 * info->cell_height, SHAPE_WIDTH, true};
}

/* With the space before `next`, which is 0 at the end. */
static int advance_of(const struct figure_style *style, char figure, char next)
{
    if (style->is_in_cells) {
        /* A minus would run into the middle bar of a digit. */
        bool needs_gap = (is_ascii_digit(figure) || figure == '-') && is_ascii_digit(next);
        return (is_ascii_digit(figure) ? style->width : SHAPE_WIDTH) +
               (needs_gap ? SHAPE_WIDTH : 0);
    }
    int width = style->stroke;
    if (is_ascii_digit(figure) || figure == '-' || figure == '+')
        width = style->width;
    else if (figure == ' ')
        width = style->width / 3;
    else if (figure == '/')
        width = style->width * 2 / 3;
    return width + (next ? style->stroke : 0);
}

int figures_width(const struct figure_style *style, const char *figures)
{
    int width = 0;
    for (; *figures; figures++)
        width += advance_of(style, figures[0], figures[1]);
    return width;
}

static int tail_height(const struct figure_style *style)
{
    return style->stroke + 1;
}

int figures_descent(const struct figure_style *style, const char *figures)
{
    return !style->is_in_cells && strchr(figures, ',') ? tail_height(style) : 0;
}

/* A bar with pointed ends, `length` dots from tip to tip. */
static void draw_bar(vfd_canvas *canvas, int x, int y, int length, int stroke, bool is_upright,
                     uint8_t ink)
{
    /* From the full width inwards, each narrower and longer than the last. */
    for (int line = 0; 2 * line < stroke; line++) {
        int inset = (stroke - 1 - 2 * line) / 2;
        int size = length - 2 * inset;
        int width = stroke - 2 * line;
        canvas_fill(canvas,
                    is_upright ? (vfd_rect){x + line, y + inset, width, size}
                               : (vfd_rect){x + inset, y + line, size, width},
                    ink);
    }
}

static void draw_segments(vfd_canvas *canvas, const struct figure_style *style, uint8_t ink, int x,
                          int y, const char *letters)
{
    int stroke = style->stroke;
    int half = (style->height - stroke) / 2;
    /* Thin strokes have no room for a joint, and read better as one line. */
    int tip = stroke > 2 ? stroke / 2 + 1 : 1;
    int across = style->width - 2 * tip;
    int down = half + stroke - 2 * tip;
    for (; *letters; letters++) {
        char letter = *letters;
        if (letter == 'a' || letter == 'g' || letter == 'd')
            draw_bar(canvas, x + tip,
                     y + half * (letter == 'a'   ? 0
                                 : letter == 'g' ? 1
                                                 : 2),
                     across, stroke, false, ink);
        else
            draw_bar(canvas, x + (letter <= 'c' ? style->width - stroke : 0),
                     y + tip + (letter == 'c' || letter == 'e' ? half : 0), down, stroke, true,
                     ink);
    }
}

/* A stroke `thickness` wide, from the top right of `box` to its bottom left. */
static void draw_slant(vfd_canvas *canvas, vfd_rect box, int thickness, uint8_t ink)
{
    int last = box.height - 1;
    for (int row = 0; row <= last; row++) {
        int offset = ((box.width - thickness) * (last - row) + last / 2) / last;
        canvas_fill(canvas, (vfd_rect){box.x + offset, box.y + row, thickness, 1}, ink);
    }
}

/* In the middle of its place, since at the right it would leave a gap that splits a number. */
static void draw_one(vfd_canvas *canvas, const struct figure_style *style, uint8_t ink, int x,
                     int y)
{
    int stroke = style->stroke;
    int stem = x + (style->width - stroke + 1) / 2;
    /* Each segment goes on to the edge, where other digits have a bar, so that all are as high. */
    int joint = stroke > 2 ? 1 : -1;
    int length = (style->height - joint + 1) / 2;
    draw_bar(canvas, stem, y, length, stroke, true, ink);
    draw_bar(canvas, stem, y + style->height - length, length, stroke, true, ink);
}

static void draw_on_dots(vfd_canvas *canvas, const struct figure_style *style, uint8_t ink, int x,
                         int y, char figure)
{
    int stroke = style->stroke;
    int foot = y + style->height - stroke;
    int quarter = style->height / 4;
    if (figure == '1')
        draw_one(canvas, style, ink, x, y);
    else if (is_ascii_digit(figure))
        draw_segments(canvas, style, ink, x, y, segments[figure - '0']);
    if (figure == '-' || figure == '+')
        draw_segments(canvas, style, ink, x, y, "g");
    if (figure == '+')
        draw_bar(canvas, x + (style->width - stroke) / 2, y + quarter + 1,
                 style->height - 2 * quarter - 2, stroke, true, ink);
    if (figure == ':') {
        canvas_fill(canvas, (vfd_rect){x, y + quarter, stroke, stroke}, ink);
        canvas_fill(canvas, (vfd_rect){x, foot - quarter, stroke, stroke}, ink);
    }
    if (figure == '.' || figure == ',')
        canvas_fill(canvas, (vfd_rect){x, foot, stroke, stroke}, ink);
    if (figure == ',')
        draw_slant(
            canvas,
            (vfd_rect){x - stroke / 2, foot + stroke, stroke + stroke / 2, tail_height(style)},
            (stroke + 1) / 2, ink);
    if (figure == '\'')
        canvas_fill(canvas, (vfd_rect){x, y, stroke, 2 * stroke + 1}, ink);
    if (figure == '/')
        draw_slant(canvas, (vfd_rect){x, y, style->width * 2 / 3, style->height}, stroke, ink);
}

static cell_shape block_shape(char block, int height)
{
    cell_shape top = shape_full(2);
    cell_shape bottom = top << 8 * (height - 2);
    cell_shape left = shape_full(height) & UINT64_C(0x1c1c1c1c1c1c1c1c);
    return block == '#'   ? shape_full(height)
           : block == '[' ? left
           : block == ']' ? left >> 2
           : block == '^' ? top
           : block == '_' ? bottom
           : block == '=' ? top | bottom
                          : 0;
}

/* The marks come from the ROM, which leaves four user glyphs for other widgets. */
static uint32_t mark_on_cells(char figure, int row)
{
    if (figure == ':')
        return U'·';
    bool is_high = figure == '\'';
    return figure != '-' && is_high == (row == 0) ? (uint32_t)figure : 0;
}

static void draw_on_cells(vfd_canvas *canvas, const struct figure_style *style, unsigned looks,
                          int column, int top, char figure)
{
    int height = canvas->info.cell_height;
    looks |= CELL_IS_VITAL;
    for (int row = 0; row < 2; row++) {
        if (!is_ascii_digit(figure)) {
            cell_shape bar = figure == '-' && row == 0 ? block_shape('_', height) : 0;
            canvas_put_character(canvas, column, top + row, mark_on_cells(figure, row), looks, bar);
            continue;
        }
        const char *blocks = style->is_slim ? slim_digits[row] : wide_digits[row];
        for (int i = 0; i < 3; i++) {
            cell_shape shape = block_shape(blocks[4 * (figure - '0') + i], height);
            canvas_put_character(canvas, column + i, top + row, 0, looks, shape);
        }
    }
}

void figures_draw(vfd_canvas *canvas, const struct figure_style *style, const struct pen *pen,
                  int x, int y, const char *figures)
{
    for (; *figures; figures++) {
        if (style->is_in_cells)
            draw_on_cells(canvas, style, pen->looks, x / SHAPE_WIDTH, y / canvas->info.cell_height,
                          *figures);
        else
            draw_on_dots(canvas, style, pen->ink, x, y, *figures);
        x += advance_of(style, figures[0], figures[1]);
    }
}

int figures_sign_width(const struct figure_style *style)
{
    return SHAPE_WIDTH * style->stroke;
}

static bool has_dot(cell_shape shape, int x, int y)
{
    return x >= 0 && x < SHAPE_WIDTH && y < BUILTIN_HEIGHT && shape_is_lit(shape, x, y);
}

/* Joins the dots of the sign's 5x7 form with strokes, so that it has the weight of the digits. */
static void draw_stroked(vfd_canvas *canvas, const struct figure_style *style, uint8_t ink, int x,
                         int y, cell_shape shape)
{
    int stroke = style->stroke;
    /* At the full height, some signs would pass for a digit, as ₪ does for a 0. */
    int height =
        CLAMP(style->height * 3 / 4, MIN(BUILTIN_HEIGHT * stroke, style->height), style->height);
    int span = height - stroke;
    y += style->height - height;
    int last = BUILTIN_HEIGHT - 1;
    for (int dot = 0; dot < SHAPE_WIDTH * BUILTIN_HEIGHT; dot++) {
        int column = dot % SHAPE_WIDTH;
        int row = dot / SHAPE_WIDTH;
        if (!has_dot(shape, column, row))
            continue;
        int left = x + column * stroke;
        int top = y + (span * row + last / 2) / last;
        int drop = y + (span * (row + 1) + last / 2) / last - top;
        canvas_fill(canvas, (vfd_rect){left, top, stroke, stroke}, ink);
        for (int side = -1; side <= 1; side++) {
            bool has_corner = side != 0 && (has_dot(shape, column + side, row) ||
                                            has_dot(shape, column, row + 1));
            for (int i = 1; has_dot(shape, column + side, row + 1) && !has_corner && i < drop; i++)
                canvas_fill(canvas,
                            (vfd_rect){left + side * ((stroke * i + drop / 2) / drop), top + i,
                                       stroke, stroke},
                            ink);
        }
    }
}

void figures_draw_sign(vfd_canvas *canvas, const struct figure_style *style, uint8_t ink, int x,
                       int y, uint32_t sign)
{
    cell_shape shape;
    if (builtin_shape(sign, &shape))
        draw_stroked(canvas, style, ink, x, y, shape);
}

void draw_enlarged(vfd_canvas *canvas, int x, int y, uint32_t character, int scale, uint8_t ink)
{
    cell_shape shape;
    if (!builtin_shape(character, &shape))
        builtin_shape('?', &shape);
    for (int dot = 0; dot < SHAPE_WIDTH * BUILTIN_HEIGHT; dot++) {
        int across = dot % SHAPE_WIDTH;
        int down = dot / SHAPE_WIDTH;
        if (shape_is_lit(shape, across, down))
            canvas_fill(canvas, (vfd_rect){x + across * scale, y + down * scale, scale, scale},
                        ink);
    }
}
