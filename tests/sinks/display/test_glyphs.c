/* Characters and dots on the character modules, as the glass shows them. */
#include <utf8proc.h>

#include "fonts/builtin/builtin.h"
#include "tests/sinks/display/rig.h"
#include "tests/support/scratch.h"

TestSuite(glyphs, .fini = close_display);

static int count_user_glyphs(void)
{
    unsigned slots = 0;
    for (int cell = 0; cell < 2 * rig.glass.layout->columns; cell++) {
        uint8_t code = rig.glass.cells[cell % 2][cell / 2].code;
        slots |= code < MAX_USER_GLYPHS ? 1U << code : 0;
    }
    return __builtin_popcount(slots);
}

static cell_shape font_shape(uint32_t character)
{
    cell_shape shape;
    cr_assert(builtin_shape(character, &shape));
    return shape;
}

Test(glyphs, the_rom_comes_first_even_for_lookalikes)
{
    open_display("m162sd12aa", "");
    show_text("АВС ΑΒ アガ\u00a0x", 0);
    expect_glass_text("ABC AB ｱｶﾞ x", "");
}

Test(glyphs, what_the_rom_lacks_is_synthesised_composed_or_not)
{
    for (int i = 0; i < 2; i++) {
        open_display(i ? "m162sd12aa" : "m202sd16la", "");
        show_text("ő o\u030b ł €", 0);
        cr_assert_eq(glass_shape(&rig.glass, 0, 0), font_shape(U'ő'));
        cr_assert_eq(rig.glass.cells[0][2].code, rig.glass.cells[0][0].code);
        cr_assert_eq(glass_shape(&rig.glass, 4, 0), font_shape(U'ł'));
        cr_assert_eq(glass_shape(&rig.glass, 6, 0), font_shape(U'€'));
    }
}

Test(glyphs, without_user_glyphs_a_stand_in_or_a_placeholder_shows)
{
    open_display("m402sd64ab", "");
    show_text("őłđ “a” – ┌─┐\n\U00013000\x1b[2J\x07", 0);
    expect_glass_text("old \"a\" - +-+", "??[2J?");
}

Test(glyphs, no_character_is_dropped_or_sent_as_a_command)
{
    FOR_EACH_MODEL (model) {
        open_display(model, "");
        for (int32_t character = 1; rig.canvas->cells && character < 0x2800; character++) {
            uint8_t text[8] = {0};
            utf8proc_encode_char(character, text);
            show_text((const char *)text, 0);
            uint32_t drawn = rig.canvas->cells[0].character;
            bool is_visible = drawn && utf8proc_category((int32_t)drawn) != UTF8PROC_CATEGORY_ZS;
            if (is_visible && glass_shape(&rig.glass, 0, 0) == 0)
                cr_assert_fail("%s drops U+%04X", model, character);
        }
    }
}

Test(glyphs, dots_that_equal_a_rom_glyph_use_it)
{
    open_display("m162sd12aa", "");
    vfd_canvas_fill_rect(rig.canvas, (vfd_rect){0, 0, 13, 7}, VFD_LIT);
    vfd_canvas_fill_rect(rig.canvas, (vfd_rect){0, 11, 5, 3}, VFD_LIT);
    canvas_put_character(rig.canvas, 5, 0, 0, 0, font_shape('K'));
    update();
    expect_glass_is_canvas();
    cr_assert_eq(count_user_glyphs(), 0);
}

Test(glyphs, without_user_glyphs_dots_take_the_nearest_rom_glyph)
{
    open_display("m202md12ba", "");
    canvas_put_character(rig.canvas, 0, 0, 0, 0, shape_full(7) ^ shape_dot(2, 3));
    canvas_put_character(rig.canvas, 1, 0, 0, 0, font_shape('W') ^ shape_dot(0, 0));
    update();
    expect_glass_text("█W", "");
}

Test(glyphs, slots_stay_loaded_across_frames)
{
    open_display("m202sd16la", "");
    show_text("ő", 0);
    show_text("ł", 0);
    show_text("x", 0);
    cr_assert_leq(show_text("őł", 0), 3, "%s", sent_text());
}

Test(glyphs, with_too_many_shapes_the_worst_losses_are_avoided_and_the_choice_is_steady)
{
    const char *text = "ąćęłńśźżčďěňř\n☂☂ ⌛";
    open_display("m202sd16la", "");
    show_text(text, 0);
    cr_assert_eq(count_user_glyphs(), 8);
    cr_assert_eq(glass_shape(&rig.glass, 0, 1), font_shape(U'☂'));
    cr_assert_eq(glass_shape(&rig.glass, 3, 1), font_shape(U'⌛'));
    for (int column = 0; column < 13; column++) {
        uint32_t shown = rig.glass.cells[0][column].character;
        cr_assert(shown == 0 || shown == (uint32_t) "acelnszzcdenr"[column], "column %d", column);
    }
    struct glass first = rig.glass;
    show_text("řňěďőűğşţ", 0);
    show_text(text, 0);
    cr_assert(glasses_look_alike(&rig.glass, &first));
}

static void expect_first_cell_stays(const struct glass *glass)
{
    cr_assert_eq(glass_shape(glass, 0, 0), font_shape(U'☂'), "%s", sent_text());
}

Test(glyphs, a_slot_in_use_is_never_redefined)
{
    static const char *const others[] = {"ąćęłńśź", "čďěňřšť", "őűğşţāē", "ąčőćďűę"};
    for (int i = 0; i < 2; i++) {
        open_display(i ? "m162sd12aa" : "m202sd16la", "");
        show_text("☂", 0);
        rig.after_each_byte = expect_first_cell_stays;
        for (size_t page = 0; page < COUNT_OF(others); page++) {
            show_text(formatted("☂%s", others[page]), 0);
            expect_glass_is_canvas();
        }
    }
}

Test(glyphs, reverse_is_drawn_for_a_whole_word_or_not_at_all)
{
    open_display("m202sd16la", "");
    show_text("Sale", VFD_TEXT_REVERSE);
    cr_assert_eq(glass_shape(&rig.glass, 0, 0), font_shape('S') ^ shape_full(8));
    show_text("abcdefghi", VFD_TEXT_REVERSE);
    expect_glass_text("abcdefghi", "");
}
