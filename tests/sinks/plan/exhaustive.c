#include "tests/sinks/plan/exhaustive.h"

#include <criterion/criterion.h>

enum {
    TABLE_SIZE = 1 << 20
};

struct visit {
    struct module module;
    int bytes;
    bool is_halfway; /* through a two-byte jump */
};

static struct visit queue[TABLE_SIZE / 2];
static size_t queued;
static uint64_t table[TABLE_SIZE];
static uint64_t generation;

static void enqueue(struct visit visit)
{
    const struct module *module = &visit.module;
    uint64_t key = module->cursor;
    for (int i = 0; i < MAX_MODULE_CELLS; i++)
        key = key << 2 | (module->cells[i] & 3);
    key = key << 8 | (module->scrolls + 8) << 4 | module->mode << 2 | module->is_cleared << 1 |
          visit.is_halfway;
    key = key << 2 | module->flash;
    key |= generation << 44;
    size_t at = key * UINT64_C(0x9e3779b97f4a7c15) >> 44;
    for (; table[at] >> 44 == generation; at = (at + 1) % TABLE_SIZE) {
        if (table[at] == key)
            return;
    }
    table[at] = key;
    if (queued == TABLE_SIZE / 2)
        cr_assert_fail("the case is too large");
    queue[queued++] = visit;
}

/* False if that breaks the rule against flicker. */
static bool pass_byte(const struct machine *machine, struct module *module)
{
    module->flash = machine->flashes(module) ? module->flash + 1 : 0;
    return module->flash <= 2;
}

static bool take_step(const struct machine *machine, struct module *module, struct plan_step step)
{
    if (step.command == STEP_REWRITE) {
        step.command = STEP_WRITE;
        if (!machine->apply(module, (struct plan_step){STEP_BACKSPACE}) ||
            !pass_byte(machine, module))
            return false;
    }
    bool is_long = step.command == STEP_JUMP && machine->jump_bytes == 2;
    return machine->apply(module, step) && pass_byte(machine, module) &&
           (!is_long || pass_byte(machine, module));
}

static void try_step(const struct machine *machine, struct visit visit, int command, int argument)
{
    visit.bytes++;
    visit.is_halfway = command == STEP_JUMP && machine->jump_bytes == 2;
    if (take_step(machine, &visit.module, (struct plan_step){command, argument}))
        enqueue(visit);
}

int fewest_bytes(const struct machine *machine, struct module start)
{
    generation++;
    queued = 0;
    enqueue((struct visit){start, 0, false});
    for (size_t next = 0; next < queued; next++) {
        struct visit visit = queue[next];
        if (visit.is_halfway) {
            enqueue((struct visit){visit.module, visit.bytes + 1, false});
            continue;
        }
        if (machine->is_done(&visit.module))
            return visit.bytes;
        for (const char *code = " ab"; *code; code++)
            try_step(machine, visit, STEP_WRITE, *code);
        for (int cell = 0; cell < machine->cell_count; cell++)
            try_step(machine, visit, STEP_JUMP, cell);
        for (int mode = 0; mode < machine->mode_count; mode++)
            try_step(machine, visit, STEP_MODE, mode);
        for (int command = STEP_CLEAR; command <= STEP_SHIFT_RIGHT; command++)
            try_step(machine, visit, command, 0);
    }
    return -1;
}

void expect_minimal(const struct machine *machine, struct module start, const struct plan *plan,
                    int round)
{
    struct module module = start;
    int bytes = 0;
    for (int i = 0; i < plan->count; i++) {
        cr_assert(take_step(machine, &module, plan->steps[i]), "round %d, step %d", round, i);
        bytes += plan->steps[i].command == STEP_JUMP ? machine->jump_bytes : 1;
        bytes += plan->steps[i].command == STEP_REWRITE;
    }
    cr_assert(machine->is_done(&module), "round %d", round);
    cr_assert(module.cursor == plan->end.cursor && module.mode == plan->end.mode, "round %d",
              round);
    int fewest = fewest_bytes(machine, start);
    cr_expect_eq(bytes, fewest, "round %d: %d bytes, where %d will do", round, bytes, fewest);
}
