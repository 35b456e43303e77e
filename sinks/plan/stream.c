/* Plans for the modules that take characters and control codes in one stream. */
#include "sinks/plan/plan.h"

enum {
    SMALL_CHANGE = 4, /* cells */
    LONG_CHANGE = 16,
};

struct stream {
    struct stream_problem given;
    int columns, last;

    /* These go by the shortcut that is being tried: what the rows hold once it is taken. */
    int scrolls;
    int row_change; /* cells, if they are all in one row */
    uint64_t lit[2];
    uint64_t flashing[2]; /* neither old nor new */
    bool flashes_between; /* two scrolls */
};

/* A long change in one row, as a ticker makes. */
static bool is_plain(const struct stream *stream)
{
    return stream->row_change > LONG_CHANGE;
}

static int before(const struct stream *stream, int cell)
{
    return cell == 0 ? stream->last : cell - 1;
}

static bool can_start_at_once(const struct stream *stream, const struct plan_state *state)
{
    int behind = before(stream, state->cursor);
    return is_dirty(state, stream->columns, state->cursor) ||
           (is_dirty(state, stream->columns, behind) && stream->given.wanted[behind] == BLANK_CODE);
}

static int mode_changes(const struct stream *stream, const struct plan_state *state)
{
    bool must_write_last = stream->given.wanted[stream->last] != BLANK_CODE &&
                           is_dirty(state, stream->columns, stream->last);
    if (state->scrolls > 0)
        return (state->mode != MODE_SCROLL) + must_write_last;
    return must_write_last && state->mode == MODE_SCROLL;
}

static bool flashes(const void *problem, const struct plan_state *state)
{
    const struct stream *stream = problem;
    if (state->scrolls > 0)
        return state->scrolls < stream->scrolls && stream->flashes_between;
    return (state->dirty[0] & stream->flashing[0]) || (state->dirty[1] & stream->flashing[1]);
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

    /* A scroll may itself lead to one of the runs. */
    int moves = count_runs(state, stream->columns);
    moves = is_lost ? MAX(moves, 1) + 1
                    : MAX(moves - (state->scrolls > 0 || can_start_at_once(stream, state)), 0);
    int bytes = cells + moves + state->scrolls + mode_changes(stream, state);

    /* A run after a wide gap mostly takes a jump, and so one byte more. */
    uint64_t far[2];
    for (int row = 0; row < 2; row++)
        far[row] = run_starts(state->dirty[row]) & ~(state->dirty[row] << 2);
    struct plan_state jumps = {.dirty = {far[0], far[1]}};
    if (!is_lost)
        make_clean(&jumps, stream->columns, state->cursor);
    int far_count = count_cells(jumps.dirty[0]) + count_cells(jumps.dirty[1]);
    if (stream->row_change <= SMALL_CHANGE || is_lost || far_count == 0)
        return (struct estimate){bytes, far_count};

    /* Counting that byte spares a ticker most of its search. CR, HT or BS may still save it. */
    int columns = stream->columns;
    int near_count =
        ((jumps.dirty[0] | jumps.dirty[1]) & 1) +
        (state->cursor < stream->last && is_dirty(&jumps, columns, state->cursor + 1)) +
        is_dirty(state, columns, before(stream, state->cursor));
    return (struct estimate){bytes + MAX(far_count - near_count, 0), far_count};
}

/* False if no scroll is due. */
static bool scroll(struct plan_state *state)
{
    return state->scrolls-- > 0;
}

/* Nothing is drawn before a scroll, where it would show on the wrong row. */
static bool may_write(const struct stream *stream, const struct plan_state *state)
{
    return state->scrolls == 0 && is_dirty(state, stream->columns, state->cursor) &&
           !(stream->given.last_arms_wipe && state->cursor == stream->last &&
             stream->given.wanted[stream->last] == BLANK_CODE);
}

static void offer_advance(const struct stream *stream, struct plan_state state,
                          enum plan_command command, struct search *search)
{
    int cell = state.cursor;
    bool writes = command != STEP_TAB;
    if (writes)
        make_clean(&state, stream->columns, cell);
    if (cell < stream->last)
        state.cursor++;
    else if (state.mode == MODE_OVERWRITE)
        state.cursor = writes ? CURSOR_UNKNOWN : 0;
    else if (scroll(&state))
        state.cursor = stream->columns;
    else
        return;
    search_offer(search, state, (struct plan_step){command, stream->given.wanted[cell]},
                 1 + (command == STEP_REWRITE));
}

static void offer_backspace(const struct stream *stream, struct plan_state state,
                            struct search *search)
{
    int columns = stream->columns;
    int cell = state.cursor = before(stream, state.cursor);
    if (state.scrolls > 0) {
        if (stream->given.held[cell] != BLANK_CODE)
            return;
    } else if (stream->given.wanted[cell] == BLANK_CODE) {
        make_clean(&state, columns, cell);
    } else if (!is_dirty(&state, columns, cell)) {
        return;
    } else if (has_cell(stream->lit, columns, cell)) { /* it may not stay blank */
        offer_advance(stream, state, STEP_REWRITE, search);
        return;
    }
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
    else if (!scroll(&state))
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
    if (state->scrolls > 0)
        places[1] |= cell_bit(0);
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
            if (stream->given.wanted[cell] == BLANK_CODE)
                offer_jump(*state, cell == stream->last ? 0 : cell + 1, search);
        }
    }
}

static void expand(const void *problem, const struct plan_state *state, struct search *search)
{
    const struct stream *stream = problem;
    if (state->cursor != CURSOR_UNKNOWN) {
        bool writes = may_write(stream, state);
        bool splits_run = is_plain(stream) && writes && state->cursor % stream->columns > 0 &&
                          is_dirty(state, stream->columns, state->cursor - 1);
        /* It seldom gains, and would leave the cursor badly placed for a ticker's next step. */
        if (!(splits_run && search_is_greedy(search)))
            offer_advance(stream, *state, writes ? STEP_WRITE : STEP_TAB, search);
        if (is_plain(stream) && writes && !splits_run &&
            (search_is_greedy(search) ||
             (search_has_begun(search) && state->cursor != stream->last)))
            return; /* a run at the cursor is begun, and then finished */
        /* Unlike a write, HT wraps round without losing the cursor. */
        if (writes && state->cursor == stream->last)
            offer_advance(stream, *state, STEP_TAB, search);
        offer_backspace(stream, *state, search);
        if (stream->given.has_line_controls)
            offer_line_controls(stream, *state, search);
    }
    if (stream->given.has_line_controls) {
        struct plan_state next = *state;
        next.mode = state->mode == MODE_SCROLL ? MODE_OVERWRITE : MODE_SCROLL;
        search_offer(search, next, (struct plan_step){STEP_MODE, next.mode}, 1);
    }
    if (!search_has_begun(search) || state->scrolls > 0 || !is_crowded(state))
        offer_jumps(stream, state, search);
    else if (!is_dirty(state, stream->columns, state->cursor))
        offer_jump(*state, next_dirty_cell(state, stream->columns), search);
}

static uint64_t neither_old_nor_new(const struct stream *stream, int row, const uint8_t *shown)
{
    int columns = stream->columns;
    return differing_cells(shown, stream->given.held + row * columns, columns) &
           differing_cells(shown, stream->given.wanted + row * columns, columns);
}

/* Tries the plans that first bring `top` and `bottom` onto the glass, by scrolls or by `opening`.
 */
static void try_from(struct stream *stream, enum plan_command opening, int scrolls,
                     const uint8_t *top, const uint8_t *bottom, struct plan *plan)
{
    const struct stream_problem *given = &stream->given;
    int columns = stream->columns;
    struct plan_state state = {.cursor = opening == STEP_CLEAR ? 0 : given->cursor,
                               .mode = given->mode,
                               .scrolls = (int8_t)scrolls};
    for (int row = 0; row < 2; row++) {
        const uint8_t *shown = row == 0 ? top : bottom;
        state.dirty[row] = differing_cells(shown, given->wanted + row * columns, columns);
        stream->lit[row] = lit_cells(shown, columns);
        stream->flashing[row] = neither_old_nor_new(stream, row, shown);
    }
    /* When the bottom row's text really moves up, the eye expects the row to empty. */
    if (scrolls == 1 && stream->lit[0] && !state.dirty[0])
        stream->flashing[1] = 0;
    stream->scrolls = scrolls;
    bool is_one_row = scrolls == 0 && !(state.dirty[0] && state.dirty[1]);
    stream->row_change = is_one_row ? count_cells(state.dirty[0] | state.dirty[1]) : 0;
    struct plan_rules rules = {expand, estimate, flashes, is_plain(stream)};
    if (count_cells(stream->flashing[0]) + count_cells(stream->flashing[1]) <= LONGEST_FLASH)
        search_improve(&rules, stream, opening, state, plan);
}

bool plan_stream(const struct stream_problem *problem, struct plan *plan)
{
    int columns = problem->columns;
    struct stream stream = {.given = *problem, .columns = columns, .last = 2 * columns - 1};
    const uint8_t *bottom = problem->held + columns;
    uint8_t blank[MAX_PLAN_COLUMNS];
    memset(blank, BLANK_CODE, sizeof blank);

    plan_init(plan);
    /* With little lit, hardly any scroll flickers. A plan in place limits the search for them. */
    int lit =
        count_cells(lit_cells(problem->held, columns)) + count_cells(lit_cells(bottom, columns));
    if (lit <= SMALL_CHANGE)
        try_from(&stream, STEP_NONE, 0, problem->held, bottom, plan);
    if (problem->has_line_controls) {
        stream.flashes_between =
            neither_old_nor_new(&stream, 0, bottom) || neither_old_nor_new(&stream, 1, blank);
        try_from(&stream, STEP_NONE, 2, blank, blank, plan);
        try_from(&stream, STEP_NONE, 1, bottom, blank, plan);
    }
    if (problem->may_clear)
        try_from(&stream, STEP_CLEAR, 0, blank, blank, plan);
    try_from(&stream, STEP_NONE, 0, problem->held, bottom, plan);
    return plan_is_found(plan);
}
