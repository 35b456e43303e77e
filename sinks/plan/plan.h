/* Finding the fewest bytes for an update, in the ways that several families share. */
#pragma once

#include <endian.h>

#include "sinks/bus/bus.h"
#include "sinks/cells/codes.h"
#include "sinks/models/encoder.h"

/* ---- glyphs.c ---- */

/*
 * Takes `glyphs` and `codes`, which are what the module shows, a stage nearer to `wanted`. Send the
 * glyphs and then the cells, and call again until it returns true. Only when every slot that has to
 * change must also stay on the glass does a glyph change in place.
 */
bool plan_glyph_stage(struct user_glyphs *glyphs, uint8_t *codes, int count,
                      const struct cell_codes *wanted);

/* ---- runs.c: Plans for RAM that is written in runs, each of which pays for its address ---- */

/* Eight bytes, with the first in the lowest bits. */
static inline uint64_t word_at(const uint8_t *bytes)
{
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
    return le64toh(word);
}

struct byte_run {
    int start, size;
};

struct run_finder {
    const uint8_t *held, *wanted;
    int size;
    int overhead; /* what an address takes, in the time of a byte */
    int next;
};

/* The overhead of a run whose address takes this many bytes and transfers. */
int run_overhead(const struct bus_traits *traits, int bytes, int transfers);

/* Bridges the gaps that cost no more than an address. False at the end. */
bool next_run(struct run_finder *finder, struct byte_run *run);

/* What all the runs take, in the time of a byte. */
int price_runs(struct run_finder finder);

/* Sooner than price_runs could tell. */
bool runs_cost_more(struct run_finder finder, int limit);

/* ---- search.c ---- */

enum {
    PLAN_MAX_BYTES = 160,
    CURSOR_UNKNOWN = 0xff,
    BLANK_CODE = 0x20,
    LONGEST_FLASH = 2, /* the bytes for which a cell may show neither its old code nor its new */
};

enum plan_command {
    STEP_NONE,
    STEP_WRITE,   /* the argument is a code */
    STEP_REWRITE, /* BS, and then that */
    STEP_JUMP,    /* the argument is a cell */
    STEP_MODE,    /* the argument is a mode */
    STEP_CLEAR,
    STEP_BACKSPACE,
    STEP_TAB,
    STEP_LINE_FEED,
    STEP_RETURN,
    STEP_SHIFT_LEFT,
    STEP_SHIFT_RIGHT,
};

struct plan_step {
    uint8_t command, argument;
};

struct plan_state {
    uint64_t dirty[2]; /* for each row, a bit for each cell that is still wrong */
    uint8_t cursor;    /* a cell, or CURSOR_UNKNOWN */
    uint8_t mode;
    int8_t scrolls; /* still to be done */
    uint8_t shift;  /* where the glass will begin in each row, once they are done */
    uint8_t flash;  /* for how many bytes some cell has been neither old nor new */
};

struct plan {
    int count, bytes;
    struct plan_step steps[PLAN_MAX_BYTES + 1];
    struct plan_state end;
};

struct estimate {
    int bytes; /* hardly ever more than are still needed, and 0 only when the plan is complete */
    int rank;  /* breaks ties, lowest first; below 256 */
};

struct search;

struct plan_rules {
    void (*expand)(const void *problem, const struct plan_state *state, struct search *search);
    struct estimate (*estimate)(const void *problem, const struct plan_state *state);
    bool (*flashes)(const void *problem, const struct plan_state *state);
    bool is_plain; /* mostly one long run, which following a single state finds */
};

/* For expand: `step` takes 1 or 2 bytes and leads to `state`. */
void search_offer(struct search *search, struct plan_state state, struct plan_step step, int bytes);

/* For expand: whether any byte has been spent on the state. */
bool search_has_begun(const struct search *search);

/* For expand: whether only the best step will be kept. */
bool search_is_greedy(const struct search *search);

/* Starts a plan as none, which is longer than any. */
static inline void plan_init(struct plan *plan)
{
    plan->bytes = PLAN_MAX_BYTES + 1;
}

static inline bool plan_is_found(const struct plan *plan)
{
    return plan->bytes <= PLAN_MAX_BYTES;
}

/*
 * Replaces the plan with any that is as short, and that reaches `start` by `opening`: STEP_NONE, or
 * a command of one byte. Each opening has a search of its own, since a shortcut that looks cheap
 * and must flicker would crowd the others out of a beam.
 */
void search_improve(const struct plan_rules *rules, const void *problem, enum plan_command opening,
                    struct plan_state start, struct plan *plan);

/* ---- rows.c ---- */

enum {
    MAX_PLAN_COLUMNS = 64
};

/* Without an instruction for it, the compiler's built-in is a slow call. Most rows are empty. */
static inline int count_cells(uint64_t row)
{
    if (row == 0)
        return 0;
    row -= row >> 1 & UINT64_C(0x5555555555555555);
    row = (row & UINT64_C(0x3333333333333333)) + (row >> 2 & UINT64_C(0x3333333333333333));
    row = (row + (row >> 4)) & UINT64_C(0x0f0f0f0f0f0f0f0f);
    return (int)(row * UINT64_C(0x0101010101010101) >> 56);
}

/* The row must not be empty. */
static inline int first_cell(uint64_t row)
{
    return __builtin_ctzll(row);
}

static inline uint64_t cell_bit(int column)
{
    return UINT64_C(1) << column;
}

static inline uint64_t run_starts(uint64_t row)
{
    return row & ~(row << 1);
}

static inline bool has_cell(const uint64_t rows[2], int columns, int cell)
{
    return cell < columns ? rows[0] >> cell & 1 : rows[1] >> (cell - columns) & 1;
}

static inline bool is_dirty(const struct plan_state *state, int columns, int cell)
{
    return has_cell(state->dirty, columns, cell);
}

static inline void make_clean(struct plan_state *state, int columns, int cell)
{
    int row = cell >= columns;
    state->dirty[row] &= ~cell_bit(cell - row * columns);
}

/* The runs of dirty cells, when each row runs on into the other. */
static inline int count_runs(const struct plan_state *state, int columns)
{
    uint64_t top = state->dirty[0];
    uint64_t bottom = state->dirty[1];
    return count_cells(run_starts(top) & ~(bottom >> (columns - 1))) +
           count_cells(run_starts(bottom) & ~(top >> (columns - 1)));
}

/* Entering a run in its middle saves a byte so rarely that only small changes try it. */
static inline uint64_t worth_jumping_to(uint64_t row, uint64_t edges)
{
    return count_cells(row) <= 8 ? row : edges;
}

/* With this much to do, and once under way, only the next run to the right is worth a jump. */
static inline bool is_crowded(const struct plan_state *state)
{
    return state->cursor != CURSOR_UNKNOWN &&
           count_cells(state->dirty[0]) + count_cells(state->dirty[1]) > 12;
}

/* The first dirty cell at or after the cursor, going round. There must be one. */
int next_dirty_cell(const struct plan_state *state, int columns);

uint64_t differing_cells(const uint8_t *a, const uint8_t *b, int columns);

uint64_t lit_cells(const uint8_t *codes, int columns);

/* Whether any cell is lit in both frames, and so would flash if the module were cleared. */
bool has_lasting_cell(const uint8_t *held, const uint8_t *wanted, int count);

/* ---- stream.c ---- */

enum stream_mode {
    MODE_OVERWRITE, /* writing the last cell leaves the cursor unknown */
    MODE_SCROLL,    /* moving past the bottom row scrolls */
};

/* Every such module has a two-byte jump, BS (which erases where it lands) and HT. */
struct stream_problem {
    int columns;
    bool has_line_controls; /* CR, LF and the two modes */
    bool may_clear;         /* in one byte, which also homes the cursor */
    bool last_arms_wipe;    /* so the last cell is written only to light it */

    const uint8_t *held, *wanted; /* both rows */
    uint8_t cursor;
    uint8_t wanted_cursor; /* CURSOR_UNKNOWN if it does not matter */
    enum stream_mode mode;
};

bool plan_stream(const struct stream_problem *problem, struct plan *plan);

/* ---- stream_encoder.c ---- */

enum {
    DIM = 0x04,
    DP = 0x10,
    RST = 0x1f,
};

struct stream_encoder {
    struct encoder base;
    uint8_t cells[MAX_CELLS];
    uint8_t cursor; /* a cell, or CURSOR_UNKNOWN, which only DP may follow */
    enum stream_mode mode;
    uint8_t dimming;
};

static inline void put(struct transfers *out, uint8_t byte)
{
    transfers_append(out, TRANSFER_DATA, byte);
}

static inline void put_pair(struct transfers *out, uint8_t command, uint8_t argument)
{
    put(out, command);
    put(out, argument);
}

/* RST, and the pause after it. */
void stream_reset(struct transfers *out);

void stream_jump(struct stream_encoder *self, uint8_t cell, struct transfers *out);

/* Writes every cell. The module must not be in scroll mode. */
void stream_repaint(struct stream_encoder *self, const struct stream_problem *problem,
                    struct transfers *out);

/* Fills in what the module holds, and sends the shortest plan. Returns whether that clears. */
bool stream_send_changes(struct stream_encoder *self, struct stream_problem problem,
                         struct transfers *out);
