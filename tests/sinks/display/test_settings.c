#include "tests/sinks/display/rig.h"
#include "tests/support/scratch.h"

#define HALF_BLINK (500 * VFD_MILLISECOND)

TestSuite(settings, .fini = close_display);

static int count_lit(void)
{
    int count = 0;
    for (int y = 0; y < GLASS_MAX_HEIGHT; y++) {
        for (int x = 0; x < GLASS_MAX_WIDTH; x++)
            count += rig.glass.brightness > 0 && rig.glass.dots[y][x] > 0;
    }
    return count;
}

Test(settings, brightness_and_power_read_back_as_they_were_set)
{
    open_display("m202sd16la", "");
    cr_expect(vfd_display_get_brightness(rig.display) == 100 && vfd_display_get_power(rig.display));
    vfd_display_set_brightness(rig.display, 42.5, NULL);
    vfd_display_set_power(rig.display, false);
    cr_expect(vfd_display_get_brightness(rig.display) == 42.5 &&
              !vfd_display_get_power(rig.display));
}

Test(settings, brightness_takes_the_nearest_step)
{
    static const struct {
        const char *model, *options;
        int for_1, for_48, for_83;
    } cases[] = {
        {"gp9002a03a", "", 300, 486, 829},  {"gp9002a01a", ",levels=2", 300, 484, 834},
        {"m402sd64ab", "", 200, 400, 1000}, {"m202sd16la", "", 250, 500, 750},
        {"m202md12ba", "", 200, 400, 800},  {"m162sd12aa", "", 8, 479, 829},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        open_display(cases[i].model, cases[i].options);
        const int steps[][2] = {
            {1, cases[i].for_1}, {48, cases[i].for_48}, {83, cases[i].for_83}, {100, 1000}};
        for (size_t step = 0; step < COUNT_OF(steps); step++) {
            cr_assert(vfd_display_set_brightness(rig.display, steps[step][0], NULL));
            show_text("Hi", 0);
            cr_assert_eq(rig.glass.brightness, steps[step][1], "%s at %d%%: %d", cases[i].model,
                         steps[step][0], rig.glass.brightness);
        }
    }
    expect_failure(vfd_display_set_brightness(rig.display, 101, &rig.error), VFD_ERROR_ARGUMENT,
                   "brightness is from 0 to 100, not 101");
}

Test(settings, each_of_the_240_dimming_steps_can_be_reached)
{
    open_display("m162sd12aa", "");
    update();
    for (int step = 1; step <= 240; step++) {
        vfd_display_set_brightness(rig.display, step / 2.4, NULL);
        update();
        cr_assert_str_eq(sent_text(), formatted("D e4 %02x", step));
    }
}

Test(settings, every_module_goes_dark_and_comes_back_with_what_was_drawn_meanwhile)
{
    FOR_EACH_MODEL (model) {
        open_display(model, "");
        show_text("Before", 0);
        vfd_display_set_power(rig.display, false);
        show_text("During", VFD_TEXT_BLINK);
        cr_assert_eq(count_lit(), 0, "%s", model);
        cr_assert_eq(vfd_display_get_deadline(rig.display), VFD_NEVER);
        vfd_display_set_power(rig.display, true);
        update();
        expect_glass_is_canvas();
        cr_assert_gt(count_lit(), 0);
        vfd_display_set_brightness(rig.display, 0, NULL);
        update();
        cr_assert_eq(count_lit(), 0, "%s", model);
    }
}

Test(settings, text_blinks_in_software_where_the_module_cannot)
{
    FOR_EACH_MODEL (model) {
        open_display(model, "");
        rig.now = 123;
        show_text("Żal", VFD_TEXT_BLINK);
        int lit = count_lit();
        if (rig.model->features & VFD_HAS_BLINK) {
            cr_assert(rig.glass.cells[0][2].blinks && !rig.glass.cells[0][3].blinks);
            cr_assert_eq(vfd_display_get_deadline(rig.display), VFD_NEVER);
            continue;
        }
        cr_assert_eq(vfd_display_get_deadline(rig.display), 123 + HALF_BLINK);
        tick_at(123 + HALF_BLINK);
        cr_assert_eq(count_lit(), 0, "%s", model);
        tick_at(123 + 2 * HALF_BLINK);
        cr_assert_eq(count_lit(), lit, "%s", model);

        tick_at(123 + 3 * HALF_BLINK);
        vfd_display_close(rig.display);
        rig.display = NULL;
        cr_assert_eq(count_lit(), lit, "%s is left dark", model);
    }
}

static bool shows_cursor(int lit_without)
{
    return rig.glass.cursor != VFD_CURSOR_NONE || count_lit() > lit_without;
}

Test(settings, every_module_shows_a_steady_and_a_blinking_cursor)
{
    FOR_EACH_MODEL (model) {
        open_display(model, "");
        show_text("a-", 0);
        int lit = count_lit();
        cr_assert_not(shows_cursor(lit));
        vfd_canvas_set_cursor(rig.canvas, rig.canvas->info.cell_width, 0, VFD_CURSOR_STEADY);
        update();
        cr_assert(shows_cursor(lit), "%s", model);
        cr_assert_eq(vfd_display_get_deadline(rig.display), VFD_NEVER);

        vfd_canvas_set_cursor(rig.canvas, rig.canvas->info.cell_width, 0, VFD_CURSOR_BLINKING);
        update();
        cr_assert(shows_cursor(lit));
        tick_at(HALF_BLINK);
        if (rig.model->features & VFD_HAS_BLINKING_CURSOR) {
            cr_assert_eq(rig.glass.cursor, VFD_CURSOR_BLINKING);
            continue;
        }
        cr_assert_not(shows_cursor(lit), "%s", model);
        vfd_canvas_set_cursor(rig.canvas, 2 * rig.canvas->info.cell_width, 0, VFD_CURSOR_BLINKING);
        update();
        cr_assert(shows_cursor(lit), "%s hides a cursor that has just moved", model);
    }
}

Test(settings, dim_cells_take_the_dim_level)
{
    open_display("m162sd12aa", "");
    cr_assert(vfd_display_set_dim_level(rig.display, 50, NULL));
    show_text("X\nX", VFD_TEXT_DIM);
    cr_assert(rig.glass.dots[0][0] == 128 && rig.glass.dots[7][0] == 128);
}

Test(settings, the_two_mono_screens_blend)
{
    open_display("gp9002a03a", "");
    expect_failure(vfd_display_use_overlay(rig.display, VFD_BLEND_OR, &rig.error),
                   VFD_ERROR_UNSUPPORTED, "only at two levels");
    vfd_display_set_levels(rig.display, 2, NULL);
    vfd_canvas *overlay = vfd_display_use_overlay(rig.display, VFD_BLEND_CANVAS, NULL);
    vfd_canvas_fill_rect(rig.canvas, (vfd_rect){0, 0, 2, 1}, VFD_LIT);
    vfd_canvas_fill_rect(overlay, (vfd_rect){1, 0, 2, 1}, VFD_LIT);
    update();
    static const char *const looks[] = {"##..", ".##.", "###.", "#.#.", ".#.."};
    for (int blend = VFD_BLEND_AND; blend >= VFD_BLEND_CANVAS; blend--) {
        vfd_display_use_overlay(rig.display, blend, NULL);
        cr_assert_eq(update(), 1);
        for (int x = 0; x < 4; x++)
            cr_assert_eq(rig.glass.dots[0][x] > 0, looks[blend][x] == '#', "blend %d", blend);
    }
    vfd_display_use_overlay(rig.display, VFD_BLEND_XOR, NULL);
    update();
    vfd_display_set_levels(rig.display, 4, NULL);
    update();
    expect_glass_is_canvas();
}

Test(settings, flips_turn_the_picture_for_mounting)
{
    static const struct {
        const char *model, *flip;
        int x, y;
    } cases[] = {
        {"gp9002a03a", "x", 125, 2}, {"gp9002a03a", "y", 1, 61}, {"gp9002a01a", "xy", 126, 61}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        open_display(cases[i].model, formatted(",flip=%s", cases[i].flip));
        vfd_canvas_draw_dot(rig.canvas, 1, 2, VFD_LIT);
        update();
        cr_assert(count_lit() == 1 && rig.glass.dots[cases[i].y][cases[i].x]);
    }
}

Test(settings, the_mode_byte_can_follow_the_notes_example)
{
    open_display("gp9002a03a", "");
    update();
    cr_assert_eq(strncmp(sent_text(), "C 14; D d4;", 11), 0, "%s", sent_text());
    open_display("gp9002a03a", ",mode=0x50");
    update();
    cr_assert_eq(strncmp(sent_text(), "C 14; D 54;", 11), 0, "%s", sent_text());
}

Test(settings, the_saver_dims_switches_off_and_wakes_on_new_content)
{
    FOR_EACH_MODEL (model) {
        open_display(model, "");
        vfd_display_set_saver(rig.display, 10 * VFD_SECOND, 60 * VFD_SECOND);
        show_text("Open", 0);
        rig.now = 9 * VFD_SECOND;
        show_text("Open", 0);
        cr_assert_eq(vfd_display_get_deadline(rig.display), 10 * VFD_SECOND);
        tick_at(10 * VFD_SECOND);
        cr_assert(rig.glass.brightness <= 300 && count_lit() > 0, "%s", model);
        cr_assert_eq(vfd_display_get_deadline(rig.display), 60 * VFD_SECOND);
        tick_at(60 * VFD_SECOND);
        cr_assert_eq(count_lit(), 0);
        cr_assert_eq(vfd_display_get_deadline(rig.display), VFD_NEVER);
        show_text("Shut", 0);
        cr_assert_eq(rig.glass.brightness, 1000);
        expect_glass_is_canvas();
    }
}

Test(settings, waking_tells_once_whether_the_glass_was_dimmed_or_dark)
{
    open_display("m202sd16la", "");
    vfd_display_set_saver(rig.display, 10 * VFD_SECOND, 60 * VFD_SECOND);
    show_text("Open", 0);
    rig.now = 9 * VFD_SECOND;
    cr_assert_not(vfd_display_wake(rig.display));
    update();
    cr_assert_eq(vfd_display_get_deadline(rig.display), 19 * VFD_SECOND);
    tick_at(19 * VFD_SECOND);
    cr_assert(vfd_display_wake(rig.display));
    cr_assert_not(vfd_display_wake(rig.display));
    update();
    cr_assert_eq(rig.glass.brightness, 1000);

    vfd_display_set_power(rig.display, false);
    cr_assert(vfd_display_wake(rig.display) && vfd_display_get_power(rig.display));
    vfd_display_set_brightness(rig.display, 50, NULL);
    vfd_display_set_brightness(rig.display, 0, NULL);
    cr_assert(vfd_display_wake(rig.display));
    cr_assert_eq(vfd_display_get_brightness(rig.display), 50);
}

Test(settings, drift_visits_the_nine_places_around_a_dot)
{
    open_display("gp9002a03a", "");
    cr_assert(vfd_display_set_drift(rig.display, 60 * VFD_SECOND, NULL));
    vfd_canvas_draw_dot(rig.canvas, 10, 10, VFD_LIT);
    update();
    unsigned seen = 0;
    for (int step = 0; step < 9; step++) {
        cr_assert_eq(count_lit(), 1);
        for (int place = 0; place < 9; place++)
            seen |= (rig.glass.dots[9 + place / 3][9 + place % 3] > 0) << place;
        tick_at(vfd_display_get_deadline(rig.display));
    }
    cr_assert_eq(seen, 0x1ff);
    cr_assert_eq(rig.now, 540 * VFD_SECOND);
}

Test(settings, asking_for_what_a_module_lacks_names_it)
{
    open_display("m402sd64ab", "");
    vfd_display *display = rig.display;
    vfd_error *error = &rig.error;
    const vfd_error_code lacks = VFD_ERROR_UNSUPPORTED;
    expect_failure(vfd_display_set_levels(display, 4, error), lacks, "the m402sd64ab has no gray");
    expect_failure(vfd_display_set_dim_level(display, 4, error), lacks, "no dim level");
    expect_failure(vfd_display_set_mark(display, 0, VFD_MARK_ON, error), lacks, "no triangle");
    expect_failure(vfd_display_use_overlay(display, VFD_BLEND_OR, error), lacks, "no second");
    expect_failure(vfd_display_set_drift(display, 1, error), lacks, "cannot drift");
    expect_failure(vfd_display_light_all(display, error), lacks, "no all-on");
    expect_failure(vfd_display_shift(display, 1, error), lacks, "no display shift");
    expect_failure(vfd_display_write_rom_text(display, 0, 0, "a", 1, 1, VFD_LIT, error), lacks,
                   "no ROM text");
    expect_failure(vfd_display_show_calendar(display, 0, 0, error), lacks, "no calendar");
    expect_failure(vfd_display_scroll_message(display, 0, 0, "a", error), lacks, "no message");
    expect_failure(vfd_display_read_id(display, (char[9]){0}, 9, error), lacks, "no ID");
    expect_failure(vfd_display_verify(display, error), lacks, "no read-back");
    cr_assert_eq(vfd_display_get_info(display)->bytes, 0);
}
