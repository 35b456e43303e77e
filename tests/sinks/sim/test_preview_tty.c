/* The preview as libvterm shows it. Nothing translates the bytes, as on a tty in raw mode. */
#include <stdlib.h>
#include <string.h>
#include <vterm.h>

#include "tests/sinks/sim/stdout.h"
#include "util/base.h"

static VTerm *terminal;
static VTermScreen *screen;
static int scrolled_lines;

static int count_scroll(int columns, const VTermScreenCell *cells, void *user)
{
    (void)columns, (void)cells, (void)user;
    return ++scrolled_lines;
}

static void stop(void)
{
    close_bus();
    if (terminal)
        vterm_free(terminal);
    terminal = NULL;
}

TestSuite(preview_tty, .fini = stop);

static void start(int columns, int rows)
{
    static const VTermScreenCallbacks callbacks = {.sb_pushline = count_scroll};
    stop();
    stdout_to_tty(columns, rows);
    terminal = vterm_new(rows, columns);
    vterm_set_utf8(terminal, true);
    screen = vterm_obtain_screen(terminal);
    vterm_screen_set_callbacks(screen, &callbacks, NULL);
    vterm_screen_reset(screen, true);
    scrolled_lines = 0;
}

static void type(const char *text)
{
    vterm_input_write(terminal, text, strlen(text));
}

static void show(void)
{
    send_update();
    type(take_output());
}

static const char *row_text(int row)
{
    int rows, columns;
    vterm_get_size(terminal, &rows, &columns);
    char text[1024] = "";
    VTermRect area = {.start_row = row, .end_row = row + 1, .end_col = columns};
    vterm_screen_get_text(screen, text, sizeof text - 1, area);
    return formatted("%s", text);
}

static void expect_screen(const char *const *rows)
{
    for (int row = 0; rows[row]; row++)
        cr_expect_str_eq(row_text(row), rows[row], "row %d is '%s'", row, row_text(row));
}

static VTermScreenCell cell_at(int column, int row)
{
    VTermScreenCell cell;
    cr_assert(vterm_screen_get_cell(screen, (VTermPos){.row = row, .col = column}, &cell));
    return cell;
}

static int green_of(VTermColor colour)
{
    vterm_screen_convert_color_to_rgb(screen, &colour);
    return colour.rgb.green;
}

static bool has_no_colour(VTermScreenCell cell)
{
    return VTERM_COLOR_IS_DEFAULT_FG(&cell.fg) && VTERM_COLOR_IS_DEFAULT_BG(&cell.bg);
}

Test(preview_tty, frames_replace_each_other_under_the_prompt_and_leave_no_state)
{
    start(30, 8);
    type("\n\n\n\n\n\n$ vfd\r\n");
    open_bus("preview", "m202sd16la");
    COMMAND("\x0c"), DATA("a first frame");
    show();
    COMMAND("\x3a\x80"), DATA("and the second");
    show();
    type("$ a line that is long enough to wrap");
    expect_screen(ROWS("$ vfd",                  //
                       "┌────────────────────┐", //
                       "│and the second      │", //
                       "│                    │", //
                       "└────────────────────┘", //
                       " m202sd16la 50%",        //
                       "$ a line that is long enough t", "o wrap"));
    cr_expect(has_no_colour(cell_at(0, 6)));
    cr_expect_not(has_no_colour(cell_at(1, 2)));
}

Test(preview_tty, the_cursor_and_blinking_are_attributes_even_without_colour)
{
    start(80, 24);
    setenv("NO_COLOR", "1", true);
    setenv("COLORTERM", "truecolor", true);
    open_bus("preview", "m202md12ba");
    DATA("abc\x0a\x01\x81\x17\xff");
    show();
    for (int column = 0; column < 5; column++) {
        VTermScreenCell cell = cell_at(1 + column, 1);
        cr_expect_eq(cell.attrs.blink, column == 1);
        cr_expect_eq(cell.attrs.underline, column == 3);
        cr_expect(has_no_colour(cell));
    }
}

Test(preview_tty, a_reversed_letter_in_a_user_glyph_is_read_back)
{
    start(80, 24);
    open_bus("preview", "m202sd16la");
    COMMAND("\x40"), DATA("\x00\x1b\x1b\x1b\x1b\x1b\x1b\x1f"), COMMAND("\x80\x0c"), DATA("\x00");
    show();
    cr_expect(cell_at(1, 1).chars[0] == 'T' && cell_at(1, 1).attrs.reverse);
}

Test(preview_tty, a_wide_terminal_turns_to_dots_at_the_first_user_glyph_and_stays)
{
    start(130, 24);
    open_bus("preview", "m202sd16la");
    COMMAND("\x0c"), DATA("T");
    show();
    cr_expect_eq(cell_at(1, 1).chars[0], 'T');
    COMMAND("\x40"), DATA("\x15\x0a\x15\x0a\x15\x0a\x15\x0a"), COMMAND("\x81"), DATA("\x00");
    show();
    cr_expect_not_null(strstr(row_text(1), "│▄▄ ▄▄ ▄▄▄▄▄ "), "%s", row_text(1));
    COMMAND("\x81"), DATA(" ");
    show();
    cr_expect_not_null(strstr(row_text(1), "│▄▄ ▄▄       "), "%s", row_text(1));
}

Test(preview_tty, wide_characters_leave_the_border_straight)
{
    start(80, 24);
    open_bus("preview", "m202md12ba");
    DATA("\xe5\xe6 \xe6 \xb6\xde\x10\x26\xe5\x10\x14\xe6");
    show();
    for (int row = 1; row <= 3; row++)
        cr_expect_eq(cell_at(21, row).chars[0], U'│', "%s", row_text(row));
}

Test(preview_tty, the_four_levels_differ_in_every_palette_and_at_the_least_brightness)
{
    static const char *const colour_terms[] = {"", "yes", "truecolor"};
    for (size_t i = 0; i < 2 * COUNT_OF(colour_terms); i++) {
        bool is_wide = i % 2;
        start(is_wide ? 129 : 80, is_wide ? 36 : 24);
        setenv("TERM", "xterm", true);
        setenv("COLORTERM", colour_terms[i / 2], true);
        open_bus("preview", "gp9002a03a");
        add_gray_picture(level_bands);
        COMMAND("\x13"), DATA("\x32");
        show();
        cr_expect_str_eq(row_text(is_wide ? 34 : 18), " gp9002a03a 30%");

        int darker = green_of(cell_at(1, 5).bg);
        for (int level = 1; level <= 3; level++) {
            VTermScreenCell cell = cell_at(1 + level * (is_wide ? 32 : 16), 5);
            cr_expect_eq(cell.chars[0], is_wide ? ' ' : U'⣿');
            int green = green_of(is_wide ? cell.bg : cell.fg);
            cr_expect_gt(green, darker + 15, "level %d in case %zu", level, i);
            darker = green;
        }
    }
}

Test(preview_tty, no_size_of_terminal_scrolls_or_loses_its_last_column)
{
    static const int widths[] = {1, 2, 21, 40, 41, 42, 63, 64, 80, 127, 128, 129, 300};
    static const int heights[] = {1, 2, 3, 5, 6, 16, 17, 24, 33, 36};
    for (size_t i = 0; i < COUNT_OF(widths) * COUNT_OF(heights); i++) {
        int columns = widths[i % COUNT_OF(widths)], rows = heights[i / COUNT_OF(widths)];
        start(columns, rows);
        open_bus("preview", "gp9002a03a");
        add_gray_picture(level_bands);
        show();
        COMMAND("\x13"), DATA("\x32");
        show();
        cr_expect_eq(scrolled_lines, 0, "dots at %dx%d", columns, rows);

        start(columns, rows);
        open_bus("preview", "m402sd64ab");
        show();
        DATA("0123456789012345678901234567890123456789");
        show();
        cr_expect_eq(scrolled_lines, 0, "text at %dx%d", columns, rows);
        if (columns < 42)
            cr_expect_eq(strlen(row_text(0)), (size_t)MIN(columns, 40), "%dx%d", columns, rows);
    }
}

Test(preview_tty, a_smaller_picture_after_a_resize_leaves_nothing_behind)
{
    start(129, 40);
    open_bus("preview", "gp9002a03a");
    add_gray_picture(level_bands);
    show();
    resize_tty(60, 40);
    show();
    cr_expect_str_eq(row_text(10), " gp9002a03a 100% reduced");
    cr_expect_eq(cell_at(40, 3).chars[0], 0);
    for (int row = 11; row < 40; row++)
        cr_expect_str_empty(row_text(row));
}
