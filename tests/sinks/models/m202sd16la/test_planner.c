#include <criterion/criterion.h>

#include "sinks/models/m202sd16la/planner.h"
#include "tests/sinks/plan/exhaustive.h"
#include "tests/support/random.h"

enum {
    COLUMNS = 3,
    RING = 4,
    SIZE = 2 * RING,
};

static uint8_t ram[SIZE], wanted[2 * COLUMNS];
static struct window_problem problem;

static int place(int shift, int row, int column)
{
    return row * RING + (shift + column + RING) % RING;
}

static int shift_of(const struct module *module)
{
    return module->is_cleared ? 0 : problem.shift + module->scrolls;
}

static bool flashes(const struct module *module)
{
    for (int cell = 0; cell < 2 * COLUMNS; cell++) {
        uint8_t code = module->cells[place(shift_of(module), cell / COLUMNS, cell % COLUMNS)];
        if (code != wanted[cell] &&
            code != ram[place(problem.shift, cell / COLUMNS, cell % COLUMNS)])
            return true;
    }
    return false;
}

static bool has_slid(int row, int scrolls)
{
    int lit = 0;
    int changed = 0;
    for (int column = 0; column < COLUMNS; column++) {
        uint8_t code = wanted[row * COLUMNS + column];
        changed += code != ram[place(problem.shift, row, column)];
        if (column + scrolls < 0 || column + scrolls >= COLUMNS)
            continue;
        if (code != ram[place(problem.shift, row, column + scrolls)])
            return false;
        lit += code != ' ';
    }
    return lit > 0 && changed > 0;
}

/* The text slides once, and only if a row is scrolling. */
static bool slide(struct module *module, int step)
{
    bool is_first = module->scrolls == 0 && !module->is_cleared;
    module->scrolls = (int8_t)step;
    return is_first && (has_slid(0, step) || has_slid(1, step));
}

static bool apply(struct module *module, struct plan_step step)
{
    switch (step.command) {
    case STEP_JUMP:
        module->cursor = step.argument;
        return true;
    case STEP_MODE:
        module->mode = step.argument;
        return true;
    case STEP_CLEAR:
        memset(module->cells, ' ', SIZE);
        module->cursor = 0;
        module->mode = module->mode == MODE_STILL ? MODE_STILL : MODE_SLIDE_LEFT;
        module->is_cleared = true;
        return true;
    case STEP_SHIFT_LEFT:
    case STEP_SHIFT_RIGHT:
        module->cursor = CURSOR_UNKNOWN;
        return slide(module, step.command == STEP_SHIFT_LEFT ? 1 : -1);
    case STEP_WRITE:
        if (module->cursor == CURSOR_UNKNOWN)
            return false;
        module->cells[module->cursor] = step.argument;
        module->cursor =
            (module->cursor + (module->mode == MODE_SLIDE_RIGHT ? SIZE - 1 : 1)) % SIZE;
        return module->mode == MODE_STILL ||
               slide(module, module->mode == MODE_SLIDE_LEFT ? 1 : -1);
    default:
        return false;
    }
}

static bool is_done(const struct module *module)
{
    int shift = shift_of(module);
    for (int cell = 0; cell < 2 * COLUMNS; cell++) {
        int at = place(shift, cell / COLUMNS, cell % COLUMNS);
        if (module->cells[at] != wanted[cell] ||
            (cell == problem.wanted_cursor && at != module->cursor))
            return false;
    }
    return true;
}

Test(window, no_sequence_of_m202sd16la_instructions_is_shorter)
{
    static const struct machine machine = {SIZE, 3, 1, apply, flashes, is_done};
    struct random random = {5};
    for (int round = 0; round < 1000; round++) {
        int shift = random_below(&random, RING);
        for (int at = 0; at < SIZE; at++)
            ram[at] = "  ab"[random_below(&random, 4)];
        for (int cell = 0; cell < 2 * COLUMNS; cell++) {
            uint8_t slid = ram[place(shift, cell / COLUMNS, cell % COLUMNS + round % 3 - 1)];
            wanted[cell] = random_one_in(&random, 3) ? " ab"[random_below(&random, 3)] : slid;
        }
        problem = (struct window_problem){
            .columns = COLUMNS,
            .ring_size = RING,
            .ram = ram,
            .shift = shift,
            .mode = random_below(&random, 3),
            .cursor = random_one_in(&random, 6) ? CURSOR_UNKNOWN : random_below(&random, SIZE),
            .wanted = wanted,
            .wanted_cursor =
                random_one_in(&random, 3) ? random_below(&random, 2 * COLUMNS) : CURSOR_UNKNOWN,
        };
        struct module start = {.cursor = problem.cursor, .mode = problem.mode};
        memcpy(start.cells, ram, SIZE);
        struct plan plan;
        cr_assert(plan_window(&problem, &plan));
        expect_minimal(&machine, start, &plan, round);
    }
}
