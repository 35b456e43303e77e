#include "render/widgets/figures.h"

#include <stdlib.h>

#include "fonts/builtin/builtin.h"
#include "util/macros.h"

/* Each digit's segments, as the usual letters: a is the top, and g the middle. */
static const char *const segments[] = {"abcdef", "bc",     "abdeg", "abcdg",   "bcfg",
                                       "acdfg",  "acdefg", "abc",   "abcdefg", "abcdfg"};

/* # is a full cell, ^ a bar at the top, _ one at the bottom, and = both. */
static const char wide_digits[2][41] = {
    "#^# ^#  ==# ==# #_# #== #== ^^# #=# #=# ",
    "#_# _#_ #__ __#   # __# #_#   # #_# __# ",
};

/* The edges of each cell: top, bottom, left and right. The 7 has a serif, to share the 0's top. */
static const char *const tall_digits[2][10] = {
    {"tlr", "r", "trb", "trb", "lrb", "tlb", "tlb", "tlr", "tlrb", "tlrb"},
    {"lrb", "r", "lb", "rb", "r", "rb", "lrb", "r", "lrb", "rb"},
};

static bool is_digit(char figure)
{
    return figure >= '0' && figure <= '9';
}

struct figure_style figure_style_for_dots(int height)
{
    int stroke = CLAMP((height + 2) / 9, 2, 5);
    /* The middle segment has to lie on whole dots. */
    height -= (height - stroke) % 2;
    return (struct figure_style){FIGURES_SEGMENTS, height / 2 + 1, height, stroke};
}

struct figure_style figure_style_for_cells(const vfd_canvas_info *info, bool is_wide)
{
    return (struct figure_style){is_wide ? FIGURES_WIDE : FIGURES_TALL,
                                 (is_wide ? 3 : 1) * SHAPE_WIDTH, 2 * info->cell_height,
                                 SHAPE_WIDTH};
}

int figure_advance(const struct figure_style *style, char figure, char next)
{
    if (style->kind != FIGURES_SEGMENTS) {
        bool needs_gap = style->kind == FIGURES_WIDE && is_digit(figure) && is_digit(next);
        return (is_digit(figure) ? style->width : SHAPE_WIDTH) + (needs_gap ? SHAPE_WIDTH : 0);
    }
    return (is_digit(figure) || figure == '-' ? style->width : style->stroke) +
           (next ? style->stroke : 0);
}

/* A bar with pointed ends, `length` dots from tip to tip. */
static void draw_bar(vfd_canvas *canvas, int x, int y, int length, int stroke, bool is_upright,
                     uint8_t ink)
{
    for (int line = 0; line < stroke; line++) {
        int inset = abs(2 * line - (stroke - 1)) / 2;
        int size = length - 2 * inset;
        canvas_fill(canvas,
                    is_upright ? (vfd_rect){x + line, y + inset, 1, size}
                               : (vfd_rect){x + inset, y + line, size, 1},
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

static void draw_on_dots(vfd_canvas *canvas, const struct figure_style *style, uint8_t ink, int x,
                         int y, char figure)
{
    int stroke = style->stroke;
    int foot = y + style->height - stroke;
    int quarter = style->height / 4;
    if (is_digit(figure) || figure == '-') {
        draw_segments(canvas, style, ink, x, y, figure == '-' ? "g" : segments[figure - '0']);
    } else if (figure == ':') {
        canvas_fill(canvas, (vfd_rect){x, y + quarter, stroke, stroke}, ink);
        canvas_fill(canvas, (vfd_rect){x, foot - quarter, stroke, stroke}, ink);
    } else {
        canvas_fill(canvas, (vfd_rect){x, foot, stroke, stroke}, ink);
        if (figure == ',')
            canvas_fill(canvas, (vfd_rect){x + stroke / 2, foot + stroke, stroke - stroke / 2, 1},
                        ink);
    }
}

static cell_shape block_shape(char block, int height)
{
    cell_shape top = shape_full(2);
    cell_shape bottom = top << 8 * (height - 2);
    return block == '#'   ? shape_full(height)
           : block == '^' ? top
           : block == '_' ? bottom
           : block == '=' ? top | bottom
                          : 0;
}

static cell_shape edge_shape(const char *edges, int height)
{
    cell_shape column = shape_full(height) & UINT64_C(0x0101010101010101);
    cell_shape shape = 0;
    for (; *edges; edges++) {
        shape |= *edges == 't'   ? shape_full(1)
                 : *edges == 'b' ? shape_underline(height)
                 : *edges == 'r' ? column
                                 : column << (SHAPE_WIDTH - 1);
    }
    return shape;
}

static void draw_on_cells(vfd_canvas *canvas, const struct figure_style *style, unsigned looks,
                          int column, int top, char figure)
{
    int height = canvas->info.cell_height;
    for (int row = 0; row < 2; row++) {
        if (!is_digit(figure)) {
            /* From the ROM, since the glyphs are all spoken for. */
            uint32_t mark = figure == ':'   ? U'·'
                            : figure == '-' ? (row ? 0 : '_')
                            : row           ? (uint32_t)figure
                                            : 0;
            canvas_put_character(canvas, column, top + row, mark, looks, 0);
        } else if (style->kind == FIGURES_TALL) {
            cell_shape shape = edge_shape(tall_digits[row][figure - '0'], height);
            canvas_put_character(canvas, column, top + row, 0, looks, shape);
        } else {
            for (int i = 0; i < 3; i++) {
                cell_shape shape = block_shape(wide_digits[row][4 * (figure - '0') + i], height);
                canvas_put_character(canvas, column + i, top + row, 0, looks, shape);
            }
        }
    }
}

void figure_draw(vfd_canvas *canvas, const struct figure_style *style, const struct pen *pen, int x,
                 int y, char figure)
{
    if (style->kind == FIGURES_SEGMENTS)
        draw_on_dots(canvas, style, pen->ink, x, y, figure);
    else
        draw_on_cells(canvas, style, pen->looks, x / SHAPE_WIDTH, y / canvas->info.cell_height,
                      figure);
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
