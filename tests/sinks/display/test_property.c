#include "sinks/models/gp9002/planner.h"
#include "tests/sinks/display/rig.h"

TestSuite(property, .fini = close_display);

static void expect_cursor_and_attributes(void)
{
    const vfd_canvas *canvas = rig.canvas;
    int columns = canvas->info.columns;
    bool is_right =
        (rig.glass.cursor == VFD_CURSOR_NONE) == (canvas->cursor.style == VFD_CURSOR_NONE) &&
        rig.glass.cursor_column == canvas->cursor.cell.x / SHAPE_WIDTH &&
        rig.glass.cursor_row == canvas->cursor.cell.y / canvas->info.cell_height;
    if (rig.model->features & VFD_HAS_BLINKING_CURSOR)
        is_right &= rig.glass.cursor == canvas->cursor.style;
    for (int cell = 0; canvas->cells && cell < canvas->info.rows * columns; cell++) {
        unsigned looks = canvas->cells[cell].looks;
        if (rig.model->features & VFD_HAS_BLINK)
            is_right &= rig.glass.cells[cell / columns][cell % columns].blinks ==
                        !!(looks & VFD_TEXT_BLINK);
        /* The top left dot of an X is lit. */
        if ((rig.model->features & VFD_HAS_DIM_CELLS) && canvas->cells[cell].character == 'X')
            is_right &= (rig.glass.dots[cell / columns * 7][cell % columns * 5] < VFD_LIT) ==
                        !!(looks & VFD_TEXT_DIM);
    }
    for (int mark = 0; mark < GLASS_MAX_COLUMNS; mark++)
        is_right &= (int)rig.glass.marks[mark] == (int)rig.display->settings.marks[mark];
    if (!is_right)
        cr_assert_fail("%s: wrong after %s", rig.model->name, sent_text());
}

static void run_random_updates(const char *model, const char *options, int count)
{
    struct random random = {(uint64_t)count};
    open_display(model, options);
    for (int round = 0; round < count; round++) {
        scribble(&random);
        if (random_one_in(&random, 200))
            (random_one_in(&random, 2) ? vfd_display_resync : vfd_display_reset)(rig.display);
        update();
        expect_glass_is_canvas();
        expect_cursor_and_attributes();
        if (round % 16 == 0)
            cr_assert_eq(update(), 0, "%s: an unchanged frame took %s", model, sent_text());
    }
}

Test(property, the_glass_equals_the_canvas_after_every_update)
{
    FOR_EACH_MODEL (model)
        run_random_updates(model, "", 3000);
}

Test(property, the_same_holds_where_transfers_cost_time)
{
    rig.traits =
        (struct bus_traits){.byte_ns = 10000, .transfer_ns = 30000, .has_frame_signal = true};
    run_random_updates("gp9002a03a", ",levels=2", 2000);
    run_random_updates("gp9002a01a", ",pan=off", 2001);
    run_random_updates("m162sd12aa", "", 2002);
    run_random_updates("gp1294ai", ",pan=off", 2003);
    run_random_updates("gp1287ai", "", 2004);
}

Test(property, packing_equals_a_plain_version)
{
    struct random random = {7};
    for (int round = 0; round < 40; round++) {
        int levels = round % 2 ? 2 : 4;
        int depth = levels / 2;
        vfd_canvas *canvas = graphic_canvas(127 + round / 20, 64, levels);
        uint8_t plain[PACKED_MAX_SIZE] = {0};
        for (int x = 0; x < canvas->info.width; x++) {
            for (int y = 0; y < 64; y++) {
                int level = random_below(&random, levels);
                canvas_edit_row(canvas, y)[x] =
                    level * 3 / (levels - 1) | random_below(&random, 2) * DOT_BLINKS;
                int bit = (x * 64 + y) * depth;
                plain[bit / 8] |= level << (8 - depth - bit % 8);
            }
        }
        uint8_t packed[PACKED_MAX_SIZE];
        pack_columns(canvas, 0, PACKED_WIDTH, packed);
        cr_assert_arr_eq(packed, plain, 1024 * depth);
        canvas_free(canvas);
    }
}
