#include "sinks/plan/stream.h"

#include "sinks/plan/rows.h"
#include "util/macros.h"

struct stream {
    struct stream_problem given;
    int columns, last;
    uint64_t lit[2];    /* in the wanted rows */
    int bytes_after[3]; /* the least that the rows yet to scroll in will take */
};

/* What a cell must hold before the remaining scrolls. Rows that will scroll away count as blank. */
static uint8_t target(const struct stream *stream, const struct plan_state *state, int cell)
{
    int place = cell - state->scrolls * stream->columns;
    return place < 0 ? BLANK_CODE : stream->given.wanted[place];
}

static int before(const struct stream *stream, int cell)
{
    return cell == 0 ? stream->last : cell - 1;
}

static bool can_start_at_once(const struct stream *stream, const struct plan_state *state)
{
    int behind = before(stream, state->cursor);
    return is_dirty(state, stream->columns, state->cursor) ||
           (is_dirty(state, stream->columns, behind) &&
            target(stream, state, behind) == BLANK_CODE);
}

static int mode_changes(const struct stream *stream, const struct plan_state *state)
{
    bool must_write_last = stream->given.wanted[stream->last] != BLANK_CODE &&
                           (state->scrolls > 0 || is_dirty(state, stream->columns, stream->last));
    if (state->scrolls > 0)
        return (state->mode != MODE_SCROLL) + must_write_last;
    return must_write_last && state->mode == MODE_SCROLL;
}

static struct estimate estimate(const void *problem, const struct plan_state *state)
{
    const struct stream *stream = problem;
    bool is_lost = state->cursor == CURSOR_UNKNOWN;
    int cells = count_cells(state->dirty[0]) + count_cells(state->dirty[1]);
    if (cells == 0 && state->scrolls == 0) {
        uint8_t wanted = stream->given.wanted_cursor;
        return (struct estimate){wanted != CURSOR_UNKNOWN && wanted != state->cursor, is_lost};
    }

    int moves = count_runs(state, stream->columns);
    moves = is_lost ? moves + 1 : MAX(moves - can_start_at_once(stream, state), 0);
    /* Writing the last cell scrolls for nothing. */
    int line_feeds = state->scrolls > 0 && !is_dirty(state, stream->columns, stream->last);
    int bytes = cells + moves + line_feeds + mode_changes(stream, state) +
                stream->bytes_after[state->scrolls];

    /* A run after a wide gap mostly takes a jump, and so one byte more. */
    uint64_t far[2];
    for (int row = 0; row < 2; row++)
        far[row] = run_starts(state->dirty[row]) & ~(state->dirty[row] << 2);
    struct plan_state jumps = {.dirty = {far[0], far[1]}};
    if (!is_lost)
        make_clean(&jumps, stream->columns, state->cursor);
    return (struct estimate){bytes, count_cells(jumps.dirty[0]) + count_cells(jumps.dirty[1])};
}

/* False if no scroll is due. */
static bool scroll(const struct stream *stream, struct plan_state *state)
{
    if (state->scrolls == 0)
        return false;
    state->scrolls--;
    state->dirty[0] = state->scrolls == 0 ? state->dirty[1] : 0;
    state->dirty[1] = stream->lit[1 - state->scrolls];
    return true;
}

static void offer_advance(const struct stream *stream, struct plan_state state, bool writes,
                          struct search *search)
{
    int cell = state.cursor;
    struct plan_step step = {writes ? STEP_WRITE : STEP_TAB, target(stream, &state, cell)};
    if (writes)
        make_clean(&state, stream->columns, cell);
    if (cell < stream->last)
        state.cursor++;
    else if (state.mode == MODE_OVERWRITE)
        state.cursor = writes ? CURSOR_UNKNOWN : 0;
    else if (scroll(stream, &state))
        state.cursor = stream->columns;
    else
        return;
    search_offer(search, state, step, 1);
}

static void offer_backspace(const struct stream *stream, struct plan_state state,
                            struct search *search)
{
    state.cursor = before(stream, state.cursor);
    if (target(stream, &state, state.cursor) == BLANK_CODE)
        make_clean(&state, stream->columns, state.cursor);
    else if (!is_dirty(&state, stream->columns, state.cursor))
        return;
    search_offer(search, state, (struct plan_step){STEP_BACKSPACE, 0}, 1);
}

static void offer_line_controls(const struct stream *stream, struct plan_state state,
                                struct search *search)
{
    int columns = stream->columns;
    bool is_on_top = state.cursor < columns;
    struct plan_state next = state;
    next.cursor = is_on_top ? 0 : columns;
    if (next.cursor != state.cursor)
        search_offer(search, next, (struct plan_step){STEP_RETURN, 0}, 1);

    if (is_on_top || state.mode == MODE_OVERWRITE)
        state.cursor += is_on_top ? columns : -columns;
    else if (!scroll(stream, &state))
        return;
    search_offer(search, state, (struct plan_step){STEP_LINE_FEED, 0}, 1);
}

static void offer_jump(struct plan_state state, int cell, struct search *search)
{
    state.cursor = cell;
    search_offer(search, state, (struct plan_step){STEP_JUMP, (uint8_t)cell}, 2);
}

static uint64_t entries(uint64_t row)
{
    return worth_jumping_to(row, run_starts(row));
}

static void offer_jumps(const struct stream *stream, const struct plan_state *state,
                        struct search *search)
{
    int columns = stream->columns;
    uint8_t wanted_cursor = stream->given.wanted_cursor;
    uint64_t places[2] = {entries(state->dirty[0]), entries(state->dirty[1])};
    /* LF keeps the column, so a jump before a scroll aims at what comes after it. */
    for (int row = 2 - state->scrolls; row < 2; row++)
        places[1] |= entries(stream->lit[row]) | cell_bit(0);
    if (wanted_cursor != CURSOR_UNKNOWN)
        places[state->scrolls > 0 || wanted_cursor >= columns] |= cell_bit(wanted_cursor % columns);

    for (int row = 0; row < 2; row++) {
        for (uint64_t left = places[row]; left; left &= left - 1)
            offer_jump(*state, row * columns + first_cell(left), search);
        /* Just past cells that BS can erase. */
        uint64_t dirty = state->dirty[row];
        for (uint64_t left = worth_jumping_to(dirty, dirty & ~(dirty >> 1)); left;
             left &= left - 1) {
            int cell = row * columns + first_cell(left);
            if (target(stream, state, cell) == BLANK_CODE)
                offer_jump(*state, cell == stream->last ? 0 : cell + 1, search);
        }
    }
}

static void expand(const void *problem, const struct plan_state *state, struct search *search)
{
    const struct stream *stream = problem;
    if (state->cursor != CURSOR_UNKNOWN) {
        bool is_wrong = is_dirty(state, stream->columns, state->cursor);
        offer_advance(stream, *state, is_wrong, search);
        /* Unlike a write, HT wraps round without losing the cursor. */
        if (is_wrong && state->cursor == stream->last)
            offer_advance(stream, *state, false, search);
        offer_backspace(stream, *state, search);
        if (stream->given.has_line_controls)
            offer_line_controls(stream, *state, search);
    }
    if (stream->given.has_line_controls) {
        struct plan_state next = *state;
        next.mode = state->mode == MODE_SCROLL ? MODE_OVERWRITE : MODE_SCROLL;
        search_offer(search, next, (struct plan_step){STEP_MODE, next.mode}, 1);
    }
    if (!search_has_begun(search) || !is_crowded(state))
        offer_jumps(stream, state, search);
    else if (!is_dirty(state, stream->columns, state->cursor))
        offer_jump(*state, next_dirty_cell(state, stream->columns), search);
}

static void open_plans(const void *problem, struct search *search)
{
    const struct stream *stream = problem;
    const struct stream_problem *given = &stream->given;
    int columns = stream->columns;
    const uint8_t *held_bottom = given->held + columns;
    const struct plan_step none = {STEP_NONE, 0};

    struct plan_state state = {.cursor = given->cursor, .mode = given->mode};
    state.dirty[0] = differing_cells(given->held, given->wanted, columns);
    state.dirty[1] = differing_cells(held_bottom, given->wanted + columns, columns);
    search_offer(search, state, none, 0);

    bool is_all_new = !has_static_cell(given->held, given->wanted, 2 * columns);
    if (given->may_clear && is_all_new) {
        struct plan_state cleared = {{stream->lit[0], stream->lit[1]}, .mode = given->mode};
        search_offer(search, cleared, (struct plan_step){STEP_CLEAR, 0}, 1);
    }
    if (!given->has_line_controls)
        return;

    state.scrolls = 1;
    state.dirty[0] = 0;
    state.dirty[1] = differing_cells(held_bottom, given->wanted, columns);
    uint64_t rising = lit_cells(held_bottom, columns);
    if (is_all_new || (rising && !(rising & state.dirty[1])))
        search_offer(search, state, none, 0);

    state.scrolls = 2;
    state.dirty[1] = 0;
    if (is_all_new)
        search_offer(search, state, none, 0);
}

/* The scroll itself may lead to one of the runs. */
static int bytes_for_new_row(uint64_t lit)
{
    return count_cells(lit) + MAX(count_cells(run_starts(lit)) - 1, 0);
}

bool plan_stream(const struct stream_problem *problem, struct plan *plan)
{
    static const struct plan_rules rules = {open_plans, expand, estimate};
    int columns = problem->columns;
    struct stream stream = {.given = *problem, .columns = columns, .last = 2 * columns - 1};
    for (int row = 0; row < 2; row++)
        stream.lit[row] = lit_cells(problem->wanted + row * columns, columns);
    stream.bytes_after[1] = bytes_for_new_row(stream.lit[1]);
    stream.bytes_after[2] = stream.bytes_after[1] + bytes_for_new_row(stream.lit[0]) +
                            (problem->wanted[columns - 1] == BLANK_CODE);
    return search_plan(&rules, &stream, plan);
}
