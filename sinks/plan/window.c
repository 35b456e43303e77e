#include "sinks/plan/window.h"

#include <stdlib.h>
#include <string.h>

#include "sinks/plan/rows.h"
#include "util/macros.h"

enum {
    MAX_COLUMNS = 20
};

static int place_of(const struct window_problem *window, int shift, int cell)
{
    return window_place(window->columns, window->ring_size, shift, cell);
}

/* What a place must hold in the end. One that will be hidden keeps what it has. */
static uint8_t target(const struct window_problem *window, const struct plan_state *state,
                      int place)
{
    int ring = window->ring_size;
    int column = (place + ring - state->shift) % ring;
    return column < window->columns ? window->wanted[place / ring * window->columns + column]
                                    : window->ram[place];
}

static uint8_t wanted_place(const struct window_problem *window, const struct plan_state *state)
{
    return window->wanted_cursor == CURSOR_UNKNOWN
               ? CURSOR_UNKNOWN
               : place_of(window, state->shift, window->wanted_cursor);
}

/* How a write changes the scrolls that are left, which count leftward. */
static int slide_of(enum window_mode mode)
{
    return mode == MODE_SLIDE_LEFT ? 1 : mode == MODE_SLIDE_RIGHT ? -1 : 0;
}

static struct estimate estimate(const void *problem, const struct plan_state *state)
{
    const struct window_problem *window = problem;
    bool is_lost = state->cursor == CURSOR_UNKNOWN;
    int cells = count_cells(state->dirty[0]) + count_cells(state->dirty[1]);
    int scrolls = abs(state->scrolls);
    if (cells == 0 && scrolls == 0) {
        /* Sliding by writes keeps the address, so a ticker's next step takes a single byte. */
        uint8_t wanted = wanted_place(window, state);
        return (struct estimate){wanted != CURSOR_UNKNOWN && wanted != state->cursor, is_lost};
    }
    bool is_in_run = !is_lost && is_dirty(state, window->ring_size, state->cursor);
    int moves = MAX(count_runs(state, window->ring_size) - is_in_run, 0);
    bool must_change_mode =
        state->mode != MODE_STILL && cells > MAX(state->scrolls * slide_of(state->mode), 0);
    return (struct estimate){MAX(cells + moves + must_change_mode, scrolls), cells + scrolls};
}

static void offer_write(const struct window_problem *window, struct plan_state state,
                        struct search *search)
{
    int slide = slide_of(state.mode);
    int place = state.cursor;
    /* The text never slides past its goal. */
    if (slide ? slide * state.scrolls <= 0 : !is_dirty(&state, window->ring_size, place))
        return;
    int size = 2 * window->ring_size;
    make_clean(&state, window->ring_size, place);
    state.scrolls -= slide;
    state.cursor = (place + (slide < 0 ? size - 1 : 1)) % size;
    search_offer(search, state, (struct plan_step){STEP_WRITE, target(window, &state, place)}, 1);
}

static void offer_jump(struct plan_state state, int place, struct search *search)
{
    state.cursor = place;
    search_offer(search, state, (struct plan_step){STEP_JUMP, (uint8_t)place}, 1);
}

static void offer_mode(struct plan_state state, enum window_mode mode, struct search *search)
{
    if (state.mode == mode)
        return;
    state.mode = mode;
    search_offer(search, state, (struct plan_step){STEP_MODE, mode}, 1);
}

static void expand(const void *problem, const struct plan_state *state, struct search *search)
{
    const struct window_problem *window = problem;
    if (state->cursor != CURSOR_UNKNOWN)
        offer_write(window, *state, search);
    offer_mode(*state, MODE_STILL, search);
    if (state->scrolls != 0) {
        bool is_left = state->scrolls > 0;
        offer_mode(*state, is_left ? MODE_SLIDE_LEFT : MODE_SLIDE_RIGHT, search);
        struct plan_state next = *state;
        next.scrolls -= is_left ? 1 : -1;
        next.cursor = CURSOR_UNKNOWN; /* the sources disagree on whether the address moves */
        search_offer(search, next,
                     (struct plan_step){is_left ? STEP_SHIFT_LEFT : STEP_SHIFT_RIGHT, 0}, 1);
    }
    if (search_has_begun(search) && is_crowded(state) && state->mode != MODE_SLIDE_RIGHT) {
        if (!is_dirty(state, window->ring_size, state->cursor))
            offer_jump(*state, next_dirty_cell(state, window->ring_size), search);
        return;
    }
    for (int row = 0; row < 2; row++) {
        uint64_t dirty = state->dirty[row];
        uint64_t edges =
            state->mode == MODE_SLIDE_RIGHT ? dirty & ~(dirty >> 1) : run_starts(dirty);
        for (uint64_t left = worth_jumping_to(dirty, edges); left; left &= left - 1)
            offer_jump(*state, row * window->ring_size + first_cell(left), search);
    }
    if (window->wanted_cursor != CURSOR_UNKNOWN)
        offer_jump(*state, wanted_place(window, state), search);
}

static void open_with_scroll(const struct window_problem *window, int scrolls,
                             struct search *search)
{
    int ring = window->ring_size;
    struct plan_state state = {.cursor = window->cursor,
                               .mode = window->mode,
                               .scrolls = (int8_t)scrolls,
                               .shift = (window->shift + ring + scrolls) % ring};
    for (int cell = 0; cell < 2 * window->columns; cell++) {
        int place = place_of(window, state.shift, cell);
        if (window->ram[place] != window->wanted[cell])
            state.dirty[place / ring] |= cell_bit(place % ring);
    }
    search_offer(search, state, (struct plan_step){STEP_NONE, 0}, 0);
}

/* Both rows slide together, so each must be scrolling or have nothing that stays. */
static bool is_scroll(const uint8_t *shown, const uint8_t *wanted, int columns, int scrolls)
{
    int overlap = columns - abs(scrolls);
    bool has_moving_row = false;
    for (int row = 0; row < 2; row++, shown += columns, wanted += columns) {
        const uint8_t *kept = shown + MAX(scrolls, 0);
        bool is_moving = memcmp(kept, wanted + MAX(-scrolls, 0), overlap) == 0 &&
                         lit_cells(kept, overlap) && memcmp(shown, wanted, columns) != 0;
        if (!is_moving && has_static_cell(shown, wanted, columns))
            return false;
        has_moving_row |= is_moving;
    }
    return has_moving_row;
}

static void open_plans(const void *problem, struct search *search)
{
    const struct window_problem *window = problem;
    int columns = window->columns;
    uint8_t shown[2 * MAX_COLUMNS];
    for (int cell = 0; cell < 2 * columns; cell++)
        shown[cell] = window->ram[place_of(window, window->shift, cell)];

    for (int scrolls = -columns / 2; scrolls <= columns / 2; scrolls++) {
        if (scrolls == 0 ||
            (window->may_shift && is_scroll(shown, window->wanted, columns, scrolls)))
            open_with_scroll(window, scrolls, search);
    }
    if (!has_static_cell(shown, window->wanted, 2 * columns)) {
        /* Clearing also turns the address rightward. */
        struct plan_state cleared = {
            {lit_cells(window->wanted, columns), lit_cells(window->wanted + columns, columns)},
            .mode = window->mode == MODE_STILL ? MODE_STILL : MODE_SLIDE_LEFT};
        search_offer(search, cleared, (struct plan_step){STEP_CLEAR, 0}, 1);
    }
}

bool plan_window(const struct window_problem *problem, struct plan *plan)
{
    static const struct plan_rules rules = {open_plans, expand, estimate};
    return search_plan(&rules, problem, plan);
}
