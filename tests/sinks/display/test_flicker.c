#include "tests/sinks/display/rig.h"

#define PERIOD (30 * VFD_SECOND)

TestSuite(flicker, .fini = close_display);

static const char news[] = "Flights to Oslo, Bergen and Tromso leave from gate 12. ";

static void draw_text(const char *text)
{
    vfd_canvas_clear(rig.canvas);
    vfd_canvas_draw_text(rig.canvas, vfd_canvas_get_bounds(rig.canvas), text, NULL, 0);
}

static void draw_ticker(int step)
{
    char line[41] = "";
    for (int i = 0; i < 40; i++)
        line[i] = news[(step + i) % (sizeof news - 1)];
    draw_text(line);
}

Test(flicker, no_random_update_or_repair_flickers)
{
    FOR_EACH_MODEL (model) {
        struct random random = {3};
        open_display(model, "");
        vfd_display_set_repair(rig.display, PERIOD);
        update();
        for (int round = 0; round < 3000 && rig.canvas->info.has_cells; round++) {
            scribble(&random);
            /* A second repair may have to send a shifted display home, as its page says. */
            if (round % 100 == 99) {
                vfd_display_resync(rig.display);
                update();
                continue;
            }
            rig.now += round % 100 == 50 ? PERIOD : 0;
            update_without_flicker();
            expect_glass_is_canvas();
        }
    }
}

Test(flicker, no_ticker_flickers_though_it_is_repaired)
{
    FOR_EACH_MODEL (model) {
        open_display(model, "");
        vfd_display_set_repair(rig.display, 7 * VFD_SECOND / 10);
        update();
        for (int step = 0; step < 300 && rig.canvas->info.has_cells; step++) {
            rig.now += VFD_SECOND / 10;
            draw_ticker(step);
            update_without_flicker();
        }
    }
}

Test(flicker, new_glyphs_wait_until_the_old_ones_have_left_their_slots)
{
    FOR_EACH_MODEL (model) {
        open_display(model, "");
        draw_text("ąćęłńśźż");
        update();
        draw_text("plain\nčďěňřšťů");
        if (rig.canvas->info.user_glyphs > 0)
            update_without_flicker();
    }
}

Test(flicker, a_repaired_ticker_still_slides_in_a_byte)
{
    open_display("m202sd16la", "");
    vfd_display_set_repair(rig.display, PERIOD);
    draw_ticker(0);
    update();
    size_t total = 0;
    for (int step = 1; step < 300; step++) {
        rig.now += VFD_SECOND / 7;
        draw_ticker(step);
        total += update_without_flicker();
    }
    cr_assert_leq(total, 460, "%zu: 308 for the steps, and one repair", total);
}

Test(flicker, a_wrong_shift_is_mended_whether_the_ticker_runs_or_stops)
{
    for (int variant = 0; variant < 80; variant++) {
        open_display("m202sd16la", "");
        vfd_display_set_repair(rig.display, PERIOD);
        int step = 0;
        for (; step <= variant / 2; step++) {
            draw_ticker(step);
            update();
        }
        emulator_power_cycle(rig.emulator);
        emulator_wait(rig.emulator, VFD_SECOND);
        tick_at(PERIOD);
        if (variant % 2)
            tick_at(2 * PERIOD);
        for (int last = step + 20; variant % 2 == 0 && step < last; step++) {
            draw_ticker(step);
            update();
        }
        expect_glass_is_canvas();
    }
}
