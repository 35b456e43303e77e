#include "tools/serve/lcdproc/board.h"

enum {
    FAINT = 85,
    COLON = 10,
    DIGIT_GLYPHS = 5, /* a stroke at either side of a cell, at its top, its bottom, or both */
    STROKE = 3,
    TALLEST_DIGIT = 36,
};

/* As one of seven blocks, whose stand-ins read better than the ROM's nearest dots would. */
static void write_part(vfd_canvas *canvas, int x, int y, const char *blocks, int lit, int whole)
{
    const vfd_canvas_info *size = vfd_canvas_get_info(canvas);
    char block[sizeof "▏"] = "";
    size_t block_size = sizeof block - 1;
    if (lit > 0)
        memcpy(block, blocks + ((16 * lit / whole + 1) / 2 - 1) * block_size, block_size);
    vfd_canvas_draw_text(canvas, (vfd_rect){x, y, size->cell_width, size->cell_height}, block, NULL,
                         0);
}

void lcd_draw_hbar(vfd_canvas *canvas, vfd_rect box, int lit, bool has_track)
{
    const vfd_canvas_info *size = vfd_canvas_get_info(canvas);
    vfd_canvas_fill_rect(canvas, box, VFD_DARK);
    if (!size->has_cells) { /* which have gaps of their own */
        box = (vfd_rect){box.x, box.y + 1, box.width, box.height - 3};
        if (has_track && size->levels > 2)
            vfd_canvas_fill_rect(canvas, box, FAINT);
        else if (has_track)
            vfd_canvas_draw_rect(canvas, box, VFD_LIT);
    }
    box.width = lit;
    if (size->has_cells && size->user_glyphs == 0) {
        box.width -= lit % size->cell_width;
        write_part(canvas, box.x + box.width, box.y, "▏▎▍▌▋▊▉", lit % size->cell_width,
                   size->cell_width);
    }
    vfd_canvas_fill_rect(canvas, box, VFD_LIT);
}

void lcd_draw_vbar(vfd_canvas *canvas, vfd_rect box, int lit)
{
    const vfd_canvas_info *size = vfd_canvas_get_info(canvas);
    int gap = !size->has_cells;
    vfd_canvas_fill_rect(canvas, box, VFD_DARK);
    if (size->has_cells && size->user_glyphs == 0) {
        write_part(canvas, box.x, box.y, "▁▂▃▄▅▆▇", lit % size->cell_height, size->cell_height);
        lit -= lit % size->cell_height;
    }
    vfd_canvas_fill_rect(canvas, (vfd_rect){box.x, box.y + box.height - lit, box.width - gap, lit},
                         VFD_LIT);
}

/* A level stroke is `thin` dots high, and stops `inset` dots short of each side. */
static void draw_segments(vfd_canvas *canvas, vfd_rect box, int digit, int thin, int inset,
                          int waist)
{
    /* Clockwise from the top, and then the middle. */
    static const char *const digits[] = {"abcdef", "bc",     "abdeg", "abcdg",   "bcfg",
                                         "acdfg",  "acdefg", "abc",   "abcdefg", "abcdfg"};
    int right = box.x + box.width - STROKE;
    int left = box.x + inset;
    int span = box.width - 2 * inset;
    int below = box.height - waist;
    const vfd_rect segments[] = {
        {left, box.y, span, thin},
        {right, box.y, STROKE, waist},
        {right, box.y + waist, STROKE, below},
        {left, box.y + box.height - thin, span, thin},
        {box.x, box.y + waist, STROKE, below},
        {box.x, box.y, STROKE, waist},
        {left, box.y + waist - thin, span, thin},
    };
    for (const char *name = digits[digit]; *name; name++)
        vfd_canvas_fill_rect(canvas, segments[*name - 'a'], VFD_LIT);
}

static void draw_digit_on_dots(vfd_canvas *canvas, vfd_rect box, int digit)
{
    int height = MIN(box.height, TALLEST_DIGIT);
    box = (vfd_rect){box.x + 1, box.y + (box.height - height) / 2, box.width - 3, height};
    if (digit != COLON)
        draw_segments(canvas, box, digit, STROKE, 0, (height + STROKE) / 2);
    for (int third = 1; digit == COLON && third <= 2; third++)
        vfd_canvas_fill_rect(
            canvas, (vfd_rect){box.x, box.y + third * height / 3 - 1, STROKE, STROKE}, VFD_LIT);
}

void lcd_draw_digit(vfd_canvas *canvas, vfd_rect box, int digit)
{
    const vfd_canvas_info *size = vfd_canvas_get_info(canvas);
    vfd_canvas_fill_rect(canvas, box, VFD_DARK);
    if (!size->has_cells)
        draw_digit_on_dots(canvas, box, digit);
    else if (size->rows < 2 || size->user_glyphs < DIGIT_GLYPHS)
        vfd_canvas_draw_text(canvas, box, (char[]){(char)('0' + digit), '\0'}, NULL,
                             VFD_TEXT_CENTER | VFD_TEXT_MIDDLE);
    else if (digit == COLON)
        vfd_canvas_draw_text(canvas, box, "·\n·", NULL, VFD_TEXT_MIDDLE);
    else /* with a gap, since clients set digits side by side */
        draw_segments(canvas, (vfd_rect){box.x + 2, box.y, box.width - 4, box.height}, digit, 2,
                      STROKE, size->rows / 2 * size->cell_height);
}
