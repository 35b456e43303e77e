/*
 * libvterm's state machine, wired to a screen. It moves the cursor, wraps, scrolls, keeps
 * tab stops and character sets, and answers queries. Only the guard may write to it.
 */
#include "render/terminal/terminal.h"

#include <stdarg.h>

enum {
    MAX_WRITE = 1024,          /* libvterm 0.1 puts four times a write's size on the stack */
    RESERVE_BYTES = 64 * 1024, /* libvterm 0.3 takes 17 KiB at the largest size */
};

/*
 * libvterm never checks an allocation. It makes them all while it is set up, so one that fails is
 * served from this reserve, and the terminal is then given up.
 */
struct reserve {
    size_t used;
    max_align_t units[RESERVE_BYTES / sizeof(max_align_t)];
};

static void *allocate(size_t size, void *data)
{
    struct reserve *reserve = ((struct engine *)data)->reserve;
    void *block = calloc(1, size);
    size_t units = size / sizeof(max_align_t) + 1;
    if (block || !reserve || units > COUNT_OF(reserve->units) - reserve->used)
        return block;
    block = &reserve->units[reserve->used];
    reserve->used += units;
    return block;
}

static void deallocate(void *block, void *data)
{
    struct reserve *reserve = ((struct engine *)data)->reserve;
    if (!reserve || (uintptr_t)block - (uintptr_t)reserve >= sizeof *reserve)
        free(block);
}

static vfd_rect area_of(VTermRect rect)
{
    return (vfd_rect){rect.start_col, rect.start_row, rect.end_col - rect.start_col,
                      rect.end_row - rect.start_row};
}

/* libvterm knows of no side margins. A cursor to the right of them has the rest of its row. */
static vfd_rect within_margins(const struct engine *engine, vfd_rect area)
{
    vfd_rect between = {engine->margins.x, area.y, engine->margins.width, area.height};
    return area.x < between.x + between.width ? rect_intersect(area, between) : area;
}

static int on_glyph(VTermGlyphInfo *glyph, VTermPos at, void *data)
{
    struct engine *engine = data;
    struct matrix *matrix = &engine->matrix;
    if (engine->is_muted)
        return true;
    if (glyph->width == 2 && engine->is_inserting)
        matrix_scroll(
            matrix, within_margins(engine, (vfd_rect){at.col, at.row, matrix->columns, 1}), 0, -1);
    uint32_t character = engine->stood_in_for ? engine->stood_in_for : glyph->chars[0];
    matrix_put(matrix, at.col, at.row, glyph->width, character);
    return true;
}

static int on_scroll(VTermRect rect, int up, int left, void *data)
{
    struct engine *engine = data;
    struct matrix *matrix = &engine->matrix;
    vfd_rect area = area_of(rect);
    if (has_side_margins(engine))
        area = within_margins(engine, area);
    else if (up > 0 && area.y == 0 && !matrix_is_alternate(matrix))
        history_add(&engine->history, matrix, MIN(up, area.height));
    matrix_scroll(matrix, area, up, left);
    return true;
}

static int on_erase(VTermRect rect, int is_selective, void *data)
{
    (void)is_selective;
    struct engine *engine = data;
    matrix_erase(&engine->matrix, area_of(rect));
    return true;
}

void engine_reply(struct engine *engine, const char *reply, size_t length)
{
    if (length > sizeof engine->replies - engine->reply_length)
        return;
    memcpy(engine->replies + engine->reply_length, reply, length);
    engine->reply_length += length;
}

static void on_reply(const char *reply, size_t length, void *data)
{
    engine_reply(data, reply, length);
}

static bool start_vterm(struct engine *engine)
{
    static const VTermStateCallbacks callbacks = {
        .putglyph = on_glyph,
        .scrollrect = on_scroll,
        .erase = on_erase,
    };
    engine->reserve = calloc(1, sizeof *engine->reserve);
    if (!engine->reserve)
        return false;

    engine->allocator = (VTermAllocatorFunctions){allocate, deallocate};
    engine->vterm = vterm_new_with_allocator(engine->matrix.rows, engine->matrix.columns,
                                             &engine->allocator, engine);
    vterm_set_utf8(engine->vterm, true);
    vterm_output_set_callback(engine->vterm, on_reply, engine);
    engine->state = vterm_obtain_state(engine->vterm);
    vterm_state_set_callbacks(engine->state, &callbacks, engine);
    engine_reset(engine, true);

    bool had_memory = engine->reserve->used == 0;
    if (!had_memory)
        vterm_free(engine->vterm);
    free(engine->reserve);
    engine->reserve = NULL;
    return had_memory;
}

bool engine_init(struct engine *engine, int columns, int rows, vfd_error *error)
{
    *engine = (struct engine){0};
    if (!matrix_init(&engine->matrix, columns, rows, error))
        return false;
    if (!history_resize(&engine->history, &engine->matrix, USUAL_SCROLLBACK, NULL) ||
        !start_vterm(engine)) {
        free(engine->history.cells);
        matrix_release(&engine->matrix);
        return fail_memory(error);
    }
    return true;
}

void engine_release(struct engine *engine)
{
    vterm_free(engine->vterm);
    free(engine->history.cells);
    matrix_release(&engine->matrix);
}

void engine_write(struct engine *engine, const char *ascii, size_t length)
{
    for (size_t done = 0; done < length; done += MAX_WRITE)
        vterm_input_write(engine->vterm, ascii + done, MIN(length - done, MAX_WRITE));
}

void engine_format(struct engine *engine, const char *format, ...)
{
    char sequence[32];
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(sequence, sizeof sequence, format, arguments);
    va_end(arguments);
    engine_write(engine, sequence, MIN((size_t)length, sizeof sequence - 1));
}

/*
 * libvterm's widths are out of date, and for some marks add up to more than a line holds. So it
 * sees only a space of the right width, and on_glyph puts the real character in its place.
 */
void engine_print(struct engine *engine, uint32_t character, int span)
{
    if (character < 0x80) {
        vterm_input_write(engine->vterm, &(char){(char)character}, 1);
        return;
    }
    const char *stand_in = span == 2 ? "\u3000" : "\u00a0";
    engine->stood_in_for = character;
    vterm_input_write(engine->vterm, stand_in, strlen(stand_in));
    engine->stood_in_for = 0;
}

void engine_reset(struct engine *engine, bool is_hard)
{
    engine->matrix.rendition = (struct rendition){0};
    engine->is_inserting = false;
    engine->margins = (vfd_rect){0, 0, engine->matrix.columns, engine->matrix.rows};
    vterm_state_reset(engine->state, is_hard);
}

void engine_save_screen(struct engine *engine)
{
    const struct matrix *matrix = &engine->matrix;
    int count = matrix_is_alternate(matrix) ? 0 : matrix->rows;
    while (count > 0 && text_end_of(matrix->lines[count - 1], matrix->columns) == 0)
        count--;
    history_add(&engine->history, matrix, count);
}

VTermPos engine_cursor(const struct engine *engine)
{
    VTermPos cursor;
    vterm_state_get_cursorpos(engine->state, &cursor);
    return cursor;
}

size_t engine_take_reply(struct engine *engine, void *buffer, size_t size)
{
    size = MIN(size, engine->reply_length);
    if (size == 0)
        return 0;
    memcpy(buffer, engine->replies, size);
    engine->reply_length -= size;
    memmove(engine->replies, engine->replies + size, engine->reply_length);
    return size;
}
