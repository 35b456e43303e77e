/* What each control shows, and what it does with a key. */
#include "tests/render/screen/presses.h"

TestSuite(controls, .fini = finish);

static void start_on(int columns, int rows, const char *text)
{
    start(character_canvas(columns, rows, 7, 8), text);
    expect_events("page 1");
}

Test(controls, a_list_moves_its_selection_round_and_tells_the_row)
{
    start_on(12, 2, "[list drinks]\nselectable=on\nrows=\"Tea\\nMilk\\nCola\"");
    expect_rows(">Tea", " Milk");
    press("down next enter");
    expect_rows(" Milk", ">Cola");
    press("next enter previous up enter x");
    expect_events("chosen drinks 3; chosen drinks 1; chosen drinks 2; key x");
    expect_value("drinks.selected", "2");
    set("drinks", "Tea");
    expect_rows(">Tea", "");
    set("drinks", "");
    press("enter");
    expect_events("key enter");
}

Test(controls, a_toggle_flips)
{
    start_on(12, 1, "[toggle beep]\nlabel=Beep");
    expect_rows(">Beep    off");
    press("enter");
    expect_rows(">Beep     on");
    expect_value("beep", "on");
    press("enter enter");
    expect_events("changed beep on; changed beep off; changed beep on");
    set("beep.off-label", "no");
    set("beep", "false");
    expect_rows(">Beep     no");
    expect_events("");
}

Test(controls, a_choice_steps_round_its_words)
{
    start_on(14, 1, "[choice size]\nvalue=medium\nlabel=Size\nchoices=Small,Medium ,  Large,");
    expect_value("size", "Medium");
    expect_rows(">Size   Medium");
    press("enter enter");
    expect_events("changed size Large; changed size Small");
    expect_refusal("size", "Huge", "'Huge' is not one of the choices: Small,Medium");
    set("size.choices", "0,5 l, 1 l");
    expect_value("size", "0,5 l");
    set("size.choices", "1,2,3");
    press("enter");
    expect_events("changed size 2");
}

Test(controls, a_choice_prefers_the_word_in_the_same_letter_case)
{
    start_on(14, 1, "[choice unit]\nchoices=mB, MB");
    set("unit", "MB");
    expect_value("unit", "MB");
    set("unit", "mB");
    expect_value("unit", "mB");
}

Test(controls, a_choice_shows_its_translation_and_tells_the_plain_word)
{
    start_on(14, 1,
             "[choice size]\nchoices=Small, Large\nchoices[de]=Klein, Gross\nchoices[fr]=Petit");
    set("screen.language", "de");
    press("enter");
    expect_rows(">Gross");
    expect_events("changed size Large");
    set("screen.language", "fr");
    expect_rows(">Large");
}

#define HEAT "[number heat]\nlabel=Heat\nvalue=20\nmin=-5\nmax=21\nstep=0.1\nunit=°C"

Test(controls, a_number_changes_only_when_its_edit_is_confirmed)
{
    start_on(16, 1, HEAT);
    expect_rows(">Heat     20.0°C");
    press("enter up next up");
    expect_rows(">Heat   [20.3]°C");
    expect_value("heat", "20");
    press("back");
    expect_rows(">Heat     20.0°C");
    expect_events("");
    press("enter down previous left enter");
    expect_events("changed heat 19.7");
    press("enter up up up up up up up up up up up up up up up up enter");
    expect_events("changed heat 21");
}

Test(controls, a_typed_number_past_the_range_is_corrected_in_view_before_it_counts)
{
    start_on(16, 1, HEAT);
    press("- 3 , 2 5 enter");
    expect_events("key 5; changed heat -3.2");
    press("9 9 7 backspace enter");
    expect_rows(">Heat   [21.0]°C");
    expect_events("");
    press("enter");
    expect_events("changed heat 21");
}

Test(controls, a_live_number_tells_each_step)
{
    start_on(16, 1, "[number volume]\nvalue=98\nlive=on");
    press("enter next next next back");
    expect_events("changed volume 99; changed volume 100");
    expect_value("volume", "100");
}

Test(controls, a_live_number_goes_on_from_what_a_program_sets)
{
    start_on(16, 1, "[number volume]\nvalue=50\nlive=on");
    press("enter next");
    set("volume", "80");
    expect_rows(">[80]");
    press("next");
    expect_events("changed volume 51; changed volume 81");
}

Test(controls, a_live_number_on_its_own_follows_the_knob_without_enter)
{
    start_on(16, 1, "[number volume]\nvalue=50\nlive=on\n[action ok]\nhidden=on");
    press("next up previous");
    expect_rows(">51");
    expect_events("changed volume 51; changed volume 52; changed volume 51");
    set("ok.hidden", "off");
    press("next");
    expect_focus("ok");
    expect_events("");
}

Test(controls, a_number_takes_the_digits_of_any_script)
{
    start_on(16, 1, HEAT);
    press("١ ٢ enter");
    expect_events("changed heat 12");
}

Test(controls, a_number_gives_up_its_unit_and_brackets_before_its_figures)
{
    start_on(8, 1, "[number n]\nvalue=1200\nmax=99999\nstep=0.5\nunit=°C");
    expect_rows(">1200.0");
    press("enter next");
    expect_rows(">[1200.5");
    press("1 2 3 4 5 . 5");
    expect_rows(">12345.5");
}

Test(controls, a_number_stays_in_its_range)
{
    start_on(16, 1, HEAT);
    expect_refusal("heat", "22", "22 is not from -5 to 21");
    expect_refusal("heat", "nan", "is not from");
    expect_refusal("heat.min", "30", "min, 30, is above max, 21");
    set("heat.max", "10");
    expect_value("heat", "10");
    start_on(16, 1, "[number n]\nmin=3");
    expect_value("n", "3");
    cr_assert_null(vfd_screen_parse(rig.canvas, "[number n]\nvalue=7\nmax=5", &rig.error));
    cr_assert(strstr(rig.error.message, "screen:2: value: 7 is not"), "%s", rig.error.message);
}

#define PLATE "[entry plate]\nlabel=Car\naccept=capitals\nmax-length=4"

Test(controls, an_entry_takes_what_it_accepts_at_its_cursor)
{
    start_on(12, 1, PLATE);
    expect_rows("Car _");
    press("a ö - 1 left left x");
    expect_rows("Car AX|Ö1");
    press("y backspace right right enter");
    expect_rows("Car AÖ1_");
    expect_events("key -; key y; entered plate AÖ1");
    expect_refusal("plate", "ABCDE", "longer than max-length, 4");
    expect_refusal("plate", "A b", "character 2 ");
    expect_refusal("plate.accept", "digits", "character 1 ");
}

Test(controls, a_knob_picks_characters_from_a_wheel)
{
    start_on(12, 1, PLATE);
    press("next next");
    expect_rows("Car [B]");
    press("enter");
    expect_rows("Car B[OK]");
    press("previous previous");
    expect_rows("Car B[9]");
    press("enter up enter previous");
    expect_rows("Car B9A[←]");
    press("enter next enter");
    expect_events("entered plate B9");
}

Test(controls, a_knob_passes_an_entry_until_enter_opens_it)
{
    start_on(12, 2, PLATE "\ntext=A\n[action ok]");
    press("next");
    expect_rows("Car A", ">ok");
    press("next enter next enter enter");
    expect_events("entered plate AA");
    press("next previous 1 enter");
    expect_events("entered plate AA1");
}

Test(controls, a_long_text_scrolls_with_a_mark_on_each_side_that_has_more)
{
    start_on(8, 1, "[entry code]\nlabel=Voucher");
    expect_rows("Vouch… _");
    press("a b c d e f g h i j k l");
    expect_rows("…ghijkl_");
    press("left left left left left left");
    expect_rows("…def|gh…");
    press("left left left left left left");
    expect_rows("|abcdef…");
}

Test(controls, a_label_goes_above_a_field_that_it_would_crowd)
{
    start_on(12, 2, "[entry code]\nlabel=Your code\ntext=12");
    expect_rows("Your code", "12_");
}

Test(controls, a_masked_text_is_only_for_the_program_to_read)
{
    start_on(12, 1, "[entry pin]\nmask=on\nmax-length=3\naccept=digits");
    press("4 7 next next enter");
    expect_rows("***[OK]");
    press("9 # enter");
    expect_events("key #; entered pin");
    expect_value("pin", "471");
    expect_refusal("pin", "98765", "max-length");
    cr_assert_null(strstr(rig.error.message, "987"));
    set("pin.mask", "•");
    expect_rows("•••_");
    expect_refusal("pin.mask", "stars", "is not on, off or one character");

    set("alert.seconds", "0");
    set("alert", "Wait");
    press("5");
    expect_events("");
}

Test(controls, a_masked_text_that_has_been_entered_is_typed_anew)
{
    start_on(12, 1, "[entry pin]\nmask=on\nmax-length=2\naccept=digits");
    press("1 2 enter enter #");
    expect_value("pin", "12");
    press("3 4 enter");
    expect_value("pin", "34");
    press("next enter enter");
    expect_value("pin", "0");
}

Test(controls, what_was_never_entered_goes_when_a_person_gives_the_page_up)
{
    start_on(12, 1,
             "[page]\nseconds=0\n[action go]\ngoto=ask\n"
             "[page ask]\nrotate=off\n[entry name]\ntext=Al\n[action ok]");
    press("enter f back");
    expect_value("name", "Al");
    press("enter i enter x y");
    draw_at(rig.next);
    expect_value("page", "1");
    expect_value("name", "Ali");

    /* A text stays once the focus has moved on, and so does one that a program has set. */
    press("enter a next next back");
    expect_value("name", "Alia");
    press("enter x");
    set("name", "Bo");
    press("back");
    expect_value("name", "Bo");
}

#define MENU                                                                                       \
    "[menu main]\nlabel=Setup\n[action print]\nin=main\nlabel=Print a receipt\n"                   \
    "[menu sound]\nin=main\nlabel=Sound\n[toggle beep]\nin=sound\nlabel=Beep\n"                    \
    "[choice tone]\nin=sound\nlabel=Tone\nchoices=Low, Mid, High\n"                                \
    "[entry owner]\nin=main\nlabel=Name\ntext=Al\n"

Test(controls, a_menu_shows_its_title_where_there_is_room)
{
    start_on(20, 4, MENU);
    expect_rows("Setup", ">Print a receipt", " Sound             ›", " Name             Al");
    press("down enter");
    expect_rows("Sound", ">Beep            off", " Tone            Low", " Back");
    start_on(20, 2, MENU);
    expect_rows(">Print a receipt", " Sound           › ▼");
}

Test(controls, a_menu_within_a_menu_keeps_the_keys_until_it_is_left)
{
    start_on(20, 4, MENU);
    press("next right enter next left right right");
    expect_events("changed beep on; changed tone High; changed tone Low; changed tone Mid");
    press("next next");
    expect_focus("beep");
    press("previous enter");
    expect_rows("Setup", " Print a receipt", ">Sound             ›", " Name             Al");
    press("enter");
    expect_focus("beep");
    press("back back");
    expect_focus("sound");
    expect_events("key back");
}

Test(controls, an_entry_in_a_menu_changes_only_when_it_is_confirmed)
{
    start_on(20, 4, MENU);
    press("up enter f");
    expect_rows("Setup", " Print a receipt", " Sound             ›", ">Name           Alf_");
    expect_value("owner", "Al");
    press("back");
    expect_rows("Setup", " Print a receipt", " Sound             ›", ">Name             Al");
    press("i enter");
    expect_events("entered owner Ali");
}

Test(controls, a_masked_text_in_a_menu_is_typed_anew)
{
    start_on(20, 4, MENU "mask=on");
    press("up x enter");
    expect_value("owner", "x");
    expect_events("entered owner");
}

Test(controls, an_edit_cannot_break_keys_that_were_set_after_it_began)
{
    start_on(20, 4, MENU);
    press("up f r e d");
    set("owner.max-length", "3");
    press("B o enter");
    expect_events("entered owner Bo");
}

Test(controls, a_label_that_is_too_long_shows_whole_once_and_then_rests)
{
    start_on(8, 1, MENU);
    expect_rows(">Print a");
    draw_at(rig.next);
    expect_rows(">receipt");
    draw_at(rig.next);
    expect_rows(">Print…");
    cr_assert_eq(rig.next, VFD_NEVER);
    press("next enter");
    expect_rows(">Beep");
    press("enter");
    expect_rows(">Beep on");
    cr_assert_eq(rig.next, VFD_NEVER);
}

Test(controls, a_value_that_is_too_long_shows_whole_once_and_then_rests)
{
    start_on(8, 1, "[choice cup]\nlabel=Cup\nchoices=Extra small, Extra large");
    for (const char *const *row = NAMES(">Cup", ">Extra", ">small"); *row; row++) {
        expect_rows(*row);
        draw_at(rig.next);
    }
    cr_assert_eq(rig.next, VFD_NEVER);
    for (const char *const *row = NAMES(">large", ">small"); *row; row++) {
        press("enter");
        expect_rows(">Extra");
        draw_at(rig.next);
        expect_rows(*row);
    }
}

Test(controls, the_label_of_any_row_gives_way_to_an_amount)
{
    start_on(
        20, 2,
        "[action ok]\n[number n]\nlabel=Energy this month\nvalue=12345.5\nmax=99999\nunit=kWh");
    expect_rows(">ok", " Energy… 12345.5 kWh");
}

Test(controls, a_menu_holds_only_controls)
{
    start_on(20, 4, MENU "[label note]\n[toggle loose]");
    expect_refusal("note.in", "main", "a menu holds only");
    expect_refusal("main.in", "sound", "cannot be inside itself");
    set("print.hidden", "on");
    set("loose.in", "main");
    set("note.hidden", "on");
    expect_rows("Setup", ">Sound             ›", " Name             Al", " loose           off");
}

Test(controls, on_dots_the_focus_is_a_bar)
{
    start(graphic_canvas(127, 64, 4), "[row r]\n[action no]\nin=r\n[action yes]\nin=r");
    vfd_rect left = {0, 0, 63, 64};
    vfd_rect right = {64, 0, 63, 64};
    cr_assert_gt(count_lit(left), 400);
    cr_assert_lt(count_lit(right), 100);
    press("right");
    cr_assert_lt(count_lit(left), 100);
    cr_assert_gt(count_lit(right), 400);
}
