#include <criterion/criterion.h>

#include "sinks/plan/plan.h"
#include "tests/sinks/plan/exhaustive.h"
#include "tests/support/random.h"

enum {
    COLUMNS = 4,
    CELLS = 2 * COLUMNS,
};

static uint8_t held[CELLS], wanted[CELLS];
static struct stream_problem problem;

static bool flashes(const struct module *module)
{
    bool has_risen = module->scrolls == 1 && memcmp(held + COLUMNS, wanted, COLUMNS) == 0 &&
                     memcmp(wanted, "    ", COLUMNS) != 0;
    for (int cell = 0; cell < CELLS; cell++) {
        uint8_t code = module->cells[cell];
        if (code != held[cell] && code != wanted[cell] &&
            !(has_risen && cell >= COLUMNS && code == ' '))
            return true;
    }
    return false;
}

/* Scrolls come first. `is_cleared` stands for any other change. */
static bool scroll(struct module *module)
{
    memcpy(module->cells, module->cells + COLUMNS, COLUMNS);
    memset(module->cells + COLUMNS, ' ', COLUMNS);
    return ++module->scrolls <= 2 && !module->is_cleared;
}

static bool put_code(struct module *module, uint8_t code)
{
    module->is_cleared |= module->cells[module->cursor] != code;
    module->cells[module->cursor] = code;
    return true;
}

static bool advance(struct module *module, bool has_written)
{
    if (++module->cursor < CELLS)
        return true;
    module->cursor = module->mode == MODE_SCROLL ? COLUMNS : has_written ? CURSOR_UNKNOWN : 0;
    return module->mode != MODE_SCROLL || scroll(module);
}

static bool apply_at_cursor(struct module *module, struct plan_step step)
{
    switch (step.command) {
    case STEP_WRITE:
        if (problem.last_arms_wipe && module->cursor == CELLS - 1 && step.argument == ' ')
            return false;
        return put_code(module, step.argument) && advance(module, true);
    case STEP_TAB:
        return advance(module, false);
    case STEP_BACKSPACE:
        module->cursor = (module->cursor + CELLS - 1) % CELLS;
        return put_code(module, ' ');
    case STEP_RETURN:
        module->cursor -= module->cursor % COLUMNS;
        return problem.has_line_controls;
    case STEP_LINE_FEED:
        if (module->mode == MODE_SCROLL && module->cursor >= COLUMNS)
            return scroll(module);
        module->cursor = (module->cursor + COLUMNS) % CELLS;
        return problem.has_line_controls;
    default:
        return false;
    }
}

static bool apply(struct module *module, struct plan_step step)
{
    switch (step.command) {
    case STEP_JUMP:
        module->cursor = step.argument;
        return true;
    case STEP_MODE:
        module->mode = step.argument;
        return problem.has_line_controls;
    case STEP_CLEAR:
        memset(module->cells, ' ', CELLS);
        module->cursor = 0;
        return problem.may_clear;
    default:
        return module->cursor != CURSOR_UNKNOWN && apply_at_cursor(module, step);
    }
}

static bool is_done(const struct module *module)
{
    return memcmp(module->cells, wanted, CELLS) == 0 &&
           (problem.wanted_cursor == CURSOR_UNKNOWN || problem.wanted_cursor == module->cursor);
}

static void check_random_cases(bool has_line_controls)
{
    static const struct machine machine = {CELLS, 2, 2, apply, flashes, is_done};
    struct random random = {22};
    for (int round = 0; round < 1500; round++) {
        for (int cell = 0; cell < CELLS; cell++)
            held[cell] = "  ab"[random_below(&random, 4)];
        for (int cell = 0; cell < CELLS; cell++) {
            int from = round % 3 == 0 && cell < COLUMNS ? cell + COLUMNS : cell;
            wanted[cell] = random_one_in(&random, 2 + round % 2) ? " ab"[random_below(&random, 3)]
                                                                 : held[from];
        }
        problem = (struct stream_problem){
            .columns = COLUMNS,
            .has_line_controls = has_line_controls,
            .may_clear = !has_line_controls,
            .last_arms_wipe = !has_line_controls,
            .held = held,
            .wanted = wanted,
            .mode = has_line_controls ? random_below(&random, 2) : MODE_OVERWRITE,
            .cursor = random_one_in(&random, 6) ? CURSOR_UNKNOWN : random_below(&random, CELLS),
            .wanted_cursor =
                random_one_in(&random, 3) ? random_below(&random, CELLS) : CURSOR_UNKNOWN,
        };
        struct module start = {.cursor = problem.cursor, .mode = problem.mode};
        memcpy(start.cells, held, CELLS);
        struct plan plan;
        cr_assert(plan_stream(&problem, &plan));
        expect_minimal(&machine, start, &plan, round);
    }
}

Test(stream, a_full_size_change_is_never_far_from_plain_diffing)
{
    struct random random = {6};
    uint8_t before[80];
    uint8_t after[80];
    struct stream_problem large = {40, true, .held = before, .wanted = after,
                                   .wanted_cursor = CURSOR_UNKNOWN};
    memset(after, ' ', sizeof after);
    int planned = 0;
    int diffed = 0;
    for (int round = 0; round < 1500; round++) {
        memcpy(before, after, sizeof before);
        int plain = 1;
        for (int cell = 0, gap = 2; cell < 80; cell++) {
            after[cell] = random_one_in(&random, 2 + round / 100) ? 'a' : ' ';
            plain += before[cell] == after[cell] ? 0 : 1 + (gap < 2 ? gap : 2);
            gap = before[cell] == after[cell] ? gap + 1 : 0;
        }
        struct plan plan;
        cr_assert(plan_stream(&large, &plan), "round %d", round);
        cr_assert_leq(plan.bytes, plain + 5, "round %d: %d against %d", round, plan.bytes, plain);
        large.cursor = plan.end.cursor;
        large.mode = plan.end.mode;
        planned += plan.bytes;
        diffed += plain;
    }
    cr_assert_lt(planned, diffed);
}

Test(stream, no_sequence_of_m402sd64ab_commands_is_shorter)
{
    check_random_cases(true);
}

Test(stream, no_sequence_of_m202md12ba_commands_is_shorter)
{
    check_random_cases(false);
}
