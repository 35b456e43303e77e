#include "core/canvas.h"

enum {
    WORD = sizeof(uint64_t)
};

enum {
    STROKE_PIECE = 4 /* a memset of this many dots compiles to one store */
};

vfd_rect rect_intersect(vfd_rect a, vfd_rect b)
{
    int left = MAX(a.x, b.x);
    int top = MAX(a.y, b.y);
    int64_t right = MIN((int64_t)a.x + a.width, (int64_t)b.x + b.width);
    int64_t bottom = MIN((int64_t)a.y + a.height, (int64_t)b.y + b.height);
    if (right <= left || bottom <= top)
        return (vfd_rect){0};
    return (vfd_rect){left, top, (int)(right - left), (int)(bottom - top)};
}

vfd_rect rect_union(vfd_rect a, vfd_rect b)
{
    if (rect_is_empty(a) || rect_is_empty(b))
        return rect_is_empty(a) ? b : a;
    int left = MIN(a.x, b.x);
    int top = MIN(a.y, b.y);
    return (vfd_rect){left, top, MAX(a.x + a.width, b.x + b.width) - left,
                      MAX(a.y + a.height, b.y + b.height) - top};
}

static size_t dot_count(const vfd_canvas *canvas)
{
    return (size_t)canvas->stride * canvas->info.height;
}

static size_t cell_count(const vfd_canvas *canvas)
{
    return canvas->info.has_cells ? (size_t)canvas->info.columns * canvas->info.rows : 0;
}

static struct edits no_edits(const vfd_canvas *canvas)
{
    return (struct edits){.left = canvas->info.width, .top = canvas->info.height};
}

vfd_canvas *canvas_new_plain(const vfd_canvas_info *info, vfd_error *error)
{
    vfd_canvas layout = {.info = *info, .stride = (info->width + 15) / 16 * 16};
    size_t cell_bytes = cell_count(&layout) * sizeof(struct cell);
    vfd_canvas *canvas = calloc(1, sizeof *canvas + cell_bytes + dot_count(&layout) + WORD);
    if (!canvas) {
        fail_memory(error);
        return NULL;
    }
    *canvas = layout;
    canvas->edits = no_edits(canvas);
    canvas->clip = vfd_canvas_get_bounds(canvas);
    canvas->cells = info->has_cells ? (struct cell *)(canvas + 1) : NULL;
    canvas->dots = (uint8_t *)(canvas + 1) + cell_bytes;
    return canvas;
}

vfd_canvas *canvas_new(const vfd_canvas_info *info, vfd_error *error)
{
    vfd_canvas *canvas = canvas_new_plain(info, error);
    if (canvas && !(canvas->scratch = malloc(CANVAS_SCRATCH_SIZE))) {
        fail_memory(error);
        free(canvas);
        return NULL;
    }
    return canvas;
}

void canvas_free(vfd_canvas *canvas)
{
    if (!canvas)
        return;
    if (canvas->faces)
        canvas->free_faces(canvas->faces);
    free(canvas->scratch);
    free(canvas);
}

static void settle_edits(vfd_canvas *canvas)
{
    struct edits edits = canvas->edits;
    if (edits.bottom == 0)
        return;
    vfd_rect edited = {edits.left, edits.top, edits.right - edits.left,
                       MIN(edits.bottom, canvas->info.height) - edits.top};
    canvas->touched = rect_union(canvas->touched, edited);
    canvas->inked = rect_union(canvas->inked, edited);
    canvas->edits = no_edits(canvas);
}

/* The rows of `area`, which is in whole words, from the first that differs to the last. */
static vfd_rect narrow_rows(const vfd_canvas *a, const vfd_canvas *b, vfd_rect area)
{
    int first = 0;
    int end = 0;
    for (int y = area.y; y < area.y + area.height; y++) {
        if (memcmp(canvas_row(a, y) + area.x, canvas_row(b, y) + area.x, area.width) != 0) {
            first = end == 0 ? y : first;
            end = y + 1;
        }
    }
    return (vfd_rect){area.x, first, area.width, end - first};
}

static bool is_column_of_words_equal(const vfd_canvas *a, const vfd_canvas *b, vfd_rect area, int x)
{
    size_t stride = a->stride;
    size_t end = (area.y + area.height) * stride;
    for (size_t at = area.y * stride + x; at < end; at += stride) {
        if (memcmp(a->dots + at, b->dots + at, WORD) != 0)
            return false;
    }
    return true;
}

vfd_rect canvas_catch_up(vfd_canvas *copy, vfd_canvas *canvas)
{
    settle_edits(canvas);
    vfd_rect area = canvas->touched;
    canvas->touched = (vfd_rect){0};
    copy->info = canvas->info;
    copy->cursor = canvas->cursor;
    if (canvas->cells)
        memcpy(copy->cells, canvas->cells, cell_count(canvas) * sizeof(struct cell));

    /* A widget clears its box and draws much the same again, so narrow it to what differs. */
    int left = area.x / WORD * WORD;
    int width = (area.x + area.width - left + WORD - 1) / WORD * WORD;
    area = narrow_rows(copy, canvas, (vfd_rect){left, area.y, width, area.height});
    if (area.height == 0)
        return (vfd_rect){0};
    for (; is_column_of_words_equal(copy, canvas, area, area.x); area.x += WORD)
        area.width -= WORD;
    while (is_column_of_words_equal(copy, canvas, area, area.x + area.width - WORD))
        area.width -= WORD;
    for (int y = area.y; y < area.y + area.height; y++)
        memcpy(canvas_edit_row(copy, y) + area.x, canvas_row(canvas, y) + area.x, area.width);
    return area;
}

bool canvas_equals(const vfd_canvas *a, const vfd_canvas *b)
{
    for (size_t i = 0; i < cell_count(a); i++) {
        if (a->cells[i].character != b->cells[i].character ||
            a->cells[i].looks != b->cells[i].looks)
            return false;
    }
    return a->cursor.style == b->cursor.style && a->cursor.cell.x == b->cursor.cell.x &&
           a->cursor.cell.y == b->cursor.cell.y && memcmp(a->dots, b->dots, dot_count(a)) == 0;
}

uint8_t canvas_merge_dots(const vfd_canvas *canvas, vfd_rect area)
{
    uint64_t words = 0;
    uint8_t all = 0;
    for (int y = area.y; y < area.y + area.height; y++) {
        const uint8_t *dots = canvas_row(canvas, y) + area.x;
        int x = 0;
        for (uint64_t word; x + WORD <= area.width; x += WORD) {
            memcpy(&word, dots + x, WORD);
            words |= word;
        }
        for (; x < area.width; x++)
            all |= dots[x];
    }
    for (; words; words >>= 8)
        all |= (uint8_t)words;
    return all;
}

void canvas_set_levels(vfd_canvas *canvas, int levels)
{
    canvas->info.levels = levels;
    canvas->touched = vfd_canvas_get_bounds(canvas);
    for (size_t i = 0; i < dot_count(canvas); i++) {
        uint8_t dot = canvas->dots[i];
        canvas->dots[i] = canvas_dot_for(canvas, (dot & DOT_LEVEL_MASK) * 85) | (dot & DOT_BLINKS);
    }
}

const vfd_canvas_info *vfd_canvas_get_info(const vfd_canvas *canvas)
{
    return &canvas->info;
}

vfd_rect vfd_canvas_get_bounds(const vfd_canvas *canvas)
{
    return (vfd_rect){0, 0, canvas->info.width, canvas->info.height};
}

int vfd_canvas_get_dot(const vfd_canvas *canvas, int x, int y)
{
    if (!rect_contains(vfd_canvas_get_bounds(canvas), x, y))
        return VFD_DARK;
    return (canvas_row(canvas, y)[x] & DOT_LEVEL_MASK) * VFD_LIT / DOT_FULL;
}

uint32_t vfd_canvas_get_character(const vfd_canvas *canvas, int column, int row)
{
    vfd_rect grid = {0, 0, canvas->info.columns, canvas->info.rows};
    if (!canvas->cells || !rect_contains(grid, column, row))
        return 0;
    return canvas_cell(canvas, column, row)->character;
}

static int scale(int cells, int dots_per_cell)
{
    return (int)CLAMP((int64_t)cells * dots_per_cell, INT32_MIN, INT32_MAX);
}

vfd_rect vfd_canvas_get_cells(const vfd_canvas *canvas, int column, int row, int columns, int rows)
{
    int width = canvas->info.cell_width;
    int height = canvas->info.cell_height;
    return (vfd_rect){scale(column, width), scale(row, height), scale(columns, width),
                      scale(rows, height)};
}

vfd_rect canvas_cells_inside(const vfd_canvas *canvas, vfd_rect area)
{
    area = rect_intersect(area, vfd_canvas_get_bounds(canvas));
    int width = canvas->info.cell_width;
    int height = canvas->info.cell_height;
    int column = (area.x + width - 1) / width;
    int row = (area.y + height - 1) / height;
    return (vfd_rect){column, row, MAX((area.x + area.width) / width - column, 0),
                      MAX((area.y + area.height) / height - row, 0)};
}

vfd_rect vfd_canvas_set_clip(vfd_canvas *canvas, vfd_rect clip)
{
    vfd_rect previous = canvas->clip;
    canvas->clip = rect_intersect(clip, vfd_canvas_get_bounds(canvas));
    return previous;
}

void canvas_invert(vfd_canvas *canvas, vfd_rect area)
{
    area = rect_intersect(area, canvas->clip);
    for (int y = area.y; y < area.y + area.height; y++) {
        uint8_t *dots = canvas_edit_row(canvas, y) + area.x;
        for (int x = 0; x < area.width; x++)
            dots[x] ^= DOT_FULL;
    }
}

vfd_rect canvas_narrow_clip(vfd_canvas *canvas, vfd_rect area)
{
    return vfd_canvas_set_clip(canvas, rect_intersect(area, canvas->clip));
}

void canvas_set_cursor(vfd_canvas *canvas, vfd_rect cell, vfd_cursor style)
{
    bool is_shown = style != VFD_CURSOR_NONE && rect_contains(canvas->clip, cell.x, cell.y);
    canvas->cursor = is_shown ? (struct cursor){style, cell} : (struct cursor){0};
}

void vfd_canvas_set_cursor(vfd_canvas *canvas, int x, int y, vfd_cursor cursor)
{
    canvas_set_cursor(canvas, (vfd_rect){x, y, canvas->info.cell_width, canvas->info.cell_height},
                      cursor);
}

void canvas_paint(vfd_canvas *canvas, vfd_rect area, uint8_t dot)
{
    area = rect_intersect(area, canvas->clip);
    if (dot == DOT_DARK) {
        settle_edits(canvas);
        area = rect_intersect(area, canvas->inked);
        if (area.width == canvas->inked.width && area.height == canvas->inked.height)
            canvas->inked = (vfd_rect){0};
        canvas->touched = rect_union(canvas->touched, area);
    } else if (!rect_is_empty(area)) {
        struct edits *edits = &canvas->edits;
        *edits = (struct edits){MIN(edits->left, area.x), MIN(edits->top, area.y),
                                MAX(edits->right, area.x + area.width),
                                MAX(edits->bottom, area.y + area.height)};
    }
    int stride = canvas->stride;
    uint8_t *dots = canvas->dots + (size_t)area.y * stride + area.x;
    /* Upright strokes are common, and a call of memset for each of their rows is slow. */
    if (area.width > 2 * STROKE_PIECE) {
        for (int y = 0; y < area.height; y++)
            memset(dots + y * stride, dot, area.width);
    } else if (area.width >= STROKE_PIECE) {
        for (int y = 0; y < area.height; y++) {
            memset(dots + y * stride, dot, STROKE_PIECE);
            memset(dots + y * stride + area.width - STROKE_PIECE, dot, STROKE_PIECE);
        }
    } else if (area.width > 0) {
        for (int y = 0; y < area.height; y++) {
            uint8_t *row = dots + y * stride;
            row[0] = row[area.width / 2] = row[area.width - 1] = dot;
        }
    }
}

void canvas_fill(vfd_canvas *canvas, vfd_rect area, uint8_t dot)
{
    canvas_paint(canvas, area, dot);
    if (!canvas->cells)
        return;

    vfd_rect covered = canvas_cells_inside(canvas, rect_intersect(area, canvas->clip));
    for (int row = covered.y; row < covered.y + covered.height; row++) {
        for (int column = covered.x; column < covered.x + covered.width; column++)
            *canvas_cell(canvas, column, row) = (struct cell){0};
    }
}

void vfd_canvas_fill_rect(vfd_canvas *canvas, vfd_rect area, int gray)
{
    canvas_fill(canvas, area, canvas_dot_for(canvas, gray));
}

void vfd_canvas_clear(vfd_canvas *canvas)
{
    canvas_fill(canvas, canvas->clip, DOT_DARK);
    if (rect_contains(canvas->clip, canvas->cursor.cell.x, canvas->cursor.cell.y))
        canvas->cursor = (struct cursor){0};
}

void vfd_canvas_draw_dot(vfd_canvas *canvas, int x, int y, int gray)
{
    canvas_paint(canvas, (vfd_rect){x, y, 1, 1}, canvas_dot_for(canvas, gray));
}

void canvas_put_character(vfd_canvas *canvas, int column, int row, uint32_t character,
                          unsigned looks, cell_shape own_shape)
{
    int height = canvas->info.cell_height;
    vfd_rect clip = canvas->clip;
    int64_t x = (int64_t)column * SHAPE_WIDTH;
    int64_t y = (int64_t)row * height;
    if (x < clip.x || x + SHAPE_WIDTH > clip.x + clip.width || y < clip.y ||
        y + height > clip.y + clip.height)
        return;
    *canvas_cell(canvas, column, row) =
        (struct cell){character, looks & TEXT_LOOKS, own_shape != 0, looks & CELL_IS_VITAL};
    for (int down = 0; down < height; down++) {
        uint8_t *dots = memset(canvas_edit_row(canvas, (int)y + down) + x, DOT_DARK, SHAPE_WIDTH);
        for (int across = 0; own_shape && across < SHAPE_WIDTH; across++)
            dots[across] = shape_is_lit(own_shape, across, down) ? DOT_FULL : DOT_DARK;
    }
}

cell_shape canvas_cell_shape(const vfd_canvas *canvas, int column, int row)
{
    cell_shape shape = 0;
    for (int y = 0; y < canvas->info.cell_height; y++) {
        const uint8_t *dots =
            canvas_row(canvas, row * canvas->info.cell_height + y) + column * SHAPE_WIDTH;
        for (int x = 0; x < SHAPE_WIDTH; x++) {
            if (dots[x] & DOT_LEVEL_MASK)
                shape |= shape_dot(x, y);
        }
    }
    return shape;
}
