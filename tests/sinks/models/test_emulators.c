/* What holds for every module. */
#include <string.h>

#include "tests/sinks/models/script.h"
#include "tests/support/random.h"
#include "util/base.h"

static const struct {
    const struct model *type;
    struct micrometres area; /* of the dots alone, from the note's dimensions, if any */
    const char *recovery;    /* brings back one picture from any state */
} modules[] = {
    {&model_gp9002a03a,
     {57030, 28680},
     "W300 [14] d0 [13] 00 [07] 00 [04] [0a] 00 [0b] 00 [06] W300 [0e] 00 [0f] 00 [08] 55 [01]"},
    {&model_gp9002a01a,
     {57480, 28680},
     "W300 [14] 14 [13] 00 [07] 00 [04] [0a] 00 [0b] 00 [06] W300 [0e] 00 [0f] 00 [08] 1b [01]"},
    {&model_m402sd64ab, {186800, 15000}, "W10000 11 1f W10000 04 ff 'well'"},
    {&model_m202sd16la, {70750, 11500}, "[38] [06] [01] [0c] 'well'"},
    {&model_m202md12ba, {146100, 26000}, "W13000 1f*4 'well'"},
    {&model_m162sd12aa,
     {86700, 12000},
     "e0 0f | e4 f0 | a0 f0 | 00 'well' ' '*12 | 20 ' '*16 | e8"},
    {&model_gp1294ai,
     {0, 0},
     "W20000 cc 01 1f 00 ff 2f 00 20 | 78 08 | a0 28 00 | f0 00 00 2f 55*1536 | c0 00 00 | "
     "6d W1000 80 00"},
    {&model_gp1287ai,
     {0, 0},
     "W20000 78 08 | cc 02 00 | e0 ff 31 00 20 00 00 80 | b1 20 3f 00 01 | 08 00 | a0 00 28 | "
     "f0 00 00 37 55*1792 | c0 00 00 | 6d W1000 80 00"},
    {&model_8md06inkm, {51700, 8000}, "ec | e0 07 | e4 f0 | 20 'well' ' '*4 | e8"},
    {&model_m202md15aj, {101750, 18500}, "[38] [06] [01] [0c] 'well'"},
    {&model_escpos,
     {0, 0},
     "W200000 0b*3 1f 01 1f 43 00 1f 58 04 1b 52 00 1b 74 00 'well' ' '*16 1f 24 01 02 ' '*20"},
    {&model_cd5220,
     {0, 0},
     "W200000 0b*3 1b 11 1b 5f 00 1b 2a 04 1b 66 41 'well' ' '*16 1b 6c 01 02 ' '*20"},
};

TestSuite(emulator, .fini = power_down);

static int span(int cells, int cell_pitch, int dots, int dot_pitch, int dot_size)
{
    return (cells - 1) * cell_pitch + (dots - 1) * dot_pitch + dot_size;
}

Test(emulator, layouts_add_up_to_the_display_area)
{
    for (size_t i = 0; i < COUNT_OF(modules); i++) {
        if (modules[i].area.x == 0)
            continue;
        power_up(modules[i].type);
        const struct glass_layout *it = look()->layout;
        cr_expect_eq(
            span(it->columns, it->cell_pitch.x, it->cell_width, it->dot_pitch.x, it->dot_size.x),
            modules[i].area.x, "module %zu", i);
        cr_expect_eq(
            span(it->rows, it->cell_pitch.y, it->cell_height, it->dot_pitch.y, it->dot_size.y),
            modules[i].area.y, "module %zu", i);
    }
}

Test(emulator, the_first_violation_is_kept_until_taken_even_without_power)
{
    power_up(&model_m402sd64ab);
    emulator_write(module, TRANSFER_DATA, (const uint8_t[]){'a', 0x01, 0x02, 0x1f}, 4);
    emulator_power_cycle(module);
    expect_violation("01H: undefined");
    expect_violation(NULL);
    play("'b'");
    expect_rows("b", "");
}

Test(emulator, a_module_without_a_command_line_takes_every_byte_as_data)
{
    uint8_t byte;
    power_up(&model_m402sd64ab);
    play_wrong("[61]", "61H: sent as a command");
    expect_rows("a", "");
    cr_expect_not(emulator_read(module, TRANSFER_DATA, &byte));
    cr_expect_not(emulator_is_four_bit(module));
}

Test(emulator, signals_are_skipped)
{
    static struct transfers update;
    power_up(&model_m202sd16la);
    play("[28] [0c] 'kept'");
    transfers_signal(&update, TRANSFER_RESET);
    transfers_signal(&update, TRANSFER_ALIGN_NIBBLES);
    transfers_signal(&update, TRANSFER_AWAIT_FRAME);
    emulator_run(module, &update);
    expect_violation(NULL);
    expect_rows("kept", "");
}

static bool shows(const struct glass *expected)
{
    const struct glass *glass = look();
    return glass->brightness == expected->brightness && glass->cursor == expected->cursor &&
           memcmp(glass->dots, expected->dots, sizeof glass->dots) == 0;
}

Test(emulator, noise_repeats_between_runs_but_not_between_power_cycles)
{
    power_up(&model_gp9002a03a);
    play_wrong("[14] d0 [01]", "01H: shows RAM");
    struct glass first = *look();
    emulator_power_cycle(module);
    play_wrong("[14] d0 [01]", "01H: shows RAM");
    cr_expect_not(shows(&first));
    power_up(&model_gp9002a03a);
    play_wrong("[14] d0 [01]", "01H: shows RAM");
    cr_expect(shows(&first));
}

/* Mostly low bytes, since those are the commands and their proper data. */
static void misuse(struct random *random)
{
    uint8_t bytes[80];
    int size = random_below(random, random_one_in(random, 8) ? sizeof bytes : 4);
    int limit = random_one_in(random, 3) ? 256 : 0x28;
    for (int i = 0; i < size; i++)
        bytes[i] = random_below(random, limit);
    enum transfer_kind kind = random_one_in(random, 2) ? TRANSFER_COMMAND : TRANSFER_DATA;
    emulator_write(module, kind, bytes, size);
    if (random_one_in(random, 4))
        emulator_wait(module, random_below(random, 20000));
    if (random_one_in(random, 8))
        emulator_read(module, kind, bytes);
}

Test(emulator, every_module_recovers_from_random_bytes)
{
    struct random random = {1};
    for (size_t i = 0; i < COUNT_OF(modules); i++) {
        power_up(modules[i].type);
        play(modules[i].recovery);
        struct glass well = *look();
        cr_assert_gt(count_lit_dots(), 0);
        for (int round = 0; round < 1000; round++) {
            if (random_one_in(&random, 20))
                emulator_power_cycle(module);
            for (int step = 0; step < 40; step++)
                misuse(&random);
            const struct glass *glass = look();
            cr_assert(glass->brightness >= 0 && glass->brightness <= 1000 &&
                      glass->cursor_column < glass->layout->columns &&
                      glass->cursor_row < glass->layout->rows);
            play_unchecked(modules[i].recovery);
            cr_assert(shows(&well), "module %zu, round %d", i, round);
        }
    }
}
