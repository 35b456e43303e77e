/*
 * Everything that depends on the scroll margins. libvterm lets the cursor pass them, and ignores
 * the side margins in most sequences, so it is only told of the top and the bottom one.
 */
#include "render/terminal/terminal.h"

static int right_of(vfd_rect rect)
{
    return rect.x + rect.width;
}

static bool is_between_sides(const struct engine *engine, int column)
{
    return column >= engine->margins.x && column < right_of(engine->margins);
}

/* A margin stops only a cursor that has not passed it already. */
static int stop_at_margins(int from, int to, int start, int size)
{
    if (from >= start)
        to = MAX(to, start);
    return from < start + size ? MIN(to, start + size - 1) : to;
}

/* This also ends a pending wrap. */
static void go_to_column(struct engine *engine, int column)
{
    engine_format(engine, "\033[%dG", MAX(column, 0) + 1);
}

static void end_pending_wrap(struct engine *engine)
{
    int column = engine_cursor(engine).col;
    if (column >= engine->matrix.columns - 2) /* a wide character waits in the last but one */
        go_to_column(engine, column);
}

static void move_across(struct engine *engine, int from, int to)
{
    go_to_column(engine, stop_at_margins(from, to, engine->margins.x, engine->margins.width));
}

static void move_down(struct engine *engine, int count)
{
    int from = engine_cursor(engine).row;
    int to = stop_at_margins(from, from + count, engine->margins.y, engine->margins.height);
    if (to == from)
        end_pending_wrap(engine);
    else
        engine_format(engine, "\033[%d%c", abs(to - from), to < from ? 'A' : 'B');
}

void margins_go_to_column(vfd_terminal *terminal, int column)
{
    struct engine *engine = &terminal->engine;
    if (terminal->modes.cursor.is_in_origin_mode)
        column = engine->margins.x + MIN(column, engine->margins.width - 1);
    go_to_column(engine, column);
}

static void return_carriage(vfd_terminal *terminal)
{
    struct engine *engine = &terminal->engine;
    if (has_side_margins(engine) || engine->matrix.columns <= 2)
        move_across(engine, engine_cursor(engine).col, 0);
    else
        engine_write(engine, "\r", 1);
}

/* Beside the margins, the cursor moves but nothing scrolls. */
static void feed_line(struct engine *engine, int direction)
{
    if (has_side_margins(engine) && !is_between_sides(engine, engine_cursor(engine).col)) {
        move_down(engine, direction);
        return;
    }
    end_pending_wrap(engine);
    if (direction > 0)
        engine_write(engine, "\n", 1);
    else
        engine_write(engine, "\033M", 2);
}

static void tabulate(struct engine *engine, int count)
{
    int from = engine_cursor(engine).col;
    engine_format(engine, "\033[%dI", count);
    if (has_side_margins(engine))
        move_across(engine, from, engine_cursor(engine).col);
}

void margins_move(vfd_terminal *terminal, enum movement movement)
{
    struct engine *engine = &terminal->engine;
    int column = engine_cursor(engine).col;
    switch (movement) {
    case MOVE_BACK:
        move_across(engine, column, column - 1);
        break;
    case MOVE_TAB:
        tabulate(engine, 1);
        break;
    case MOVE_RETURN:
        return_carriage(terminal);
        break;
    case MOVE_NEXT_LINE:
        if (has_side_margins(engine)) {
            feed_line(engine, 1);
            return_carriage(terminal);
        } else { /* in this order, no wrap is left pending */
            return_carriage(terminal);
            feed_line(engine, 1);
        }
        break;
    case MOVE_INDEX:
    case MOVE_REVERSE_INDEX:
        feed_line(engine, movement == MOVE_INDEX ? 1 : -1);
        break;
    }
}

void margins_print(vfd_terminal *terminal, uint32_t character, int span)
{
    struct engine *engine = &terminal->engine;
    int column = engine_cursor(engine).col;
    int end =
        column < right_of(engine->margins) ? right_of(engine->margins) : engine->matrix.columns;
    bool is_full = (terminal->follows_text && terminal->has_met_margin) || column + span > end;
    if (is_full && !terminal->modes.never_wraps) {
        go_to_column(engine, engine->margins.x);
        feed_line(engine, 1);
        column = engine->margins.x;
        end = right_of(engine->margins);
    }
    engine_print(engine, character, span);
    terminal->follows_text = true;
    terminal->has_met_margin = column + span >= end;
    if (terminal->has_met_margin)
        go_to_column(engine, column);
}

/* A region of less than two cells is ignored. */
static bool read_region(const struct sequence *csi, int limit, int *start, int *size)
{
    int first = MAX(csi->parameters[0], 1);
    int last = csi->parameters[1] ? MIN(csi->parameters[1], limit) : limit;
    if (last <= first && !(first == 1 && last == limit))
        return false;
    *start = first - 1;
    *size = last - first + 1;
    return true;
}

static void set_margins(vfd_terminal *terminal, const struct sequence *csi)
{
    struct engine *engine = &terminal->engine;
    vfd_rect *margins = &engine->margins;
    if (csi->final == 'r'
            ? read_region(csi, engine->matrix.rows, &margins->y, &margins->height)
            : read_region(csi, engine->matrix.columns, &margins->x, &margins->width)) {
        engine_format(engine, "\033[%d;%dr\033[H", margins->y + 1, margins->y + margins->height);
        margins_go_to_column(terminal, 0);
    }
}

void margins_clear(vfd_terminal *terminal)
{
    struct engine *engine = &terminal->engine;
    engine->margins = (vfd_rect){0, 0, engine->matrix.columns, engine->matrix.rows};
    engine_format(engine, "\033[r\033[H");
}

static void shift_characters(struct engine *engine, int left)
{
    VTermPos at = engine_cursor(engine);
    if (is_between_sides(engine, at.col))
        matrix_scroll(&engine->matrix,
                      (vfd_rect){at.col, at.row, right_of(engine->margins) - at.col, 1}, 0, left);
    end_pending_wrap(engine);
}

static void report_position(vfd_terminal *terminal)
{
    struct engine *engine = &terminal->engine;
    VTermPos at = engine_cursor(engine);
    vfd_rect origin = terminal->modes.cursor.is_in_origin_mode ? engine->margins : (vfd_rect){0};
    char reply[32];
    int length = snprintf(reply, sizeof reply, "\033[%d;%dR", MAX(at.row - origin.y, 0) + 1,
                          MAX(at.col - origin.x, 0) + 1);
    engine_reply(engine, reply, (size_t)length);
}

bool margins_take_csi(vfd_terminal *terminal, const struct sequence *csi)
{
    struct engine *engine = &terminal->engine;
    VTermPos at = engine_cursor(engine);
    int count = MAX(csi->parameters[0], 1);
    switch (csi->final) {
    case 'A': /* CUU */
    case 'B': /* CUD */
        move_down(engine, csi->final == 'B' ? count : -count);
        return true;
    case 'C': /* CUF */
    case 'D': /* CUB */
        move_across(engine, at.col, at.col + (csi->final == 'C' ? count : -count));
        return true;
    case 'E': /* CNL */
    case 'F': /* CPL */
        move_down(engine, csi->final == 'E' ? count : -count);
        return_carriage(terminal);
        return true;
    case 'G': /* CHA */
    case '`': /* HPA */
        margins_go_to_column(terminal, count - 1);
        return true;
    case 'H': /* CUP */
    case 'f': /* HVP */
        engine_format(engine, "\033[%d;%dH", count, MAX(csi->parameters[1], 1));
        if (has_side_margins(engine))
            margins_go_to_column(terminal, MAX(csi->parameters[1], 1) - 1);
        return true;
    case 'I': /* CHT */
        tabulate(engine, count);
        return true;
    case '@': /* ICH */
    case 'P': /* DCH */
        shift_characters(engine, csi->final == 'P' ? count : -count);
        return true;
    case 'X': /* ECH */
        matrix_erase(&engine->matrix, (vfd_rect){at.col, at.row, count, 1});
        end_pending_wrap(engine);
        return true;
    case 'L': /* IL */
    case 'M': /* DL */
        if (rect_contains(engine->margins, at.col, at.row)) {
            vfd_rect below = engine->margins;
            below.height -= at.row - below.y;
            below.y = at.row;
            matrix_scroll(&engine->matrix, below, csi->final == 'M' ? count : -count, 0);
            return_carriage(terminal);
        }
        return true;
    case 'r': /* DECSTBM */
    case 's': /* DECSLRM */
        set_margins(terminal, csi);
        return true;
    case 'n': /* CPR, among the reports of DSR */
        if (count == 6)
            report_position(terminal);
        return count == 6;
    default:
        return false;
    }
}
