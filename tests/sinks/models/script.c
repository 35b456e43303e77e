#include "tests/sinks/models/script.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "tests/support/scratch.h"

struct emulator *module;

void power_up(const struct model *type)
{
    power_down();
    module = emulator_new(type, NULL);
    cr_assert_not_null(module);
}

void power_down(void)
{
    emulator_free(module);
    module = NULL;
}

static uint32_t take_number(const char **at, int base)
{
    char *end;
    unsigned long number = strtoul(*at, &end, base);
    cr_assert_neq(end, *at, "the script needs a number at \"%s\"", *at);
    *at = end;
    return number;
}

static const struct transfers *compile(const char *script)
{
    static struct transfers update;
    transfers_clear(&update);
    for (const char *at = script; *at;) {
        char symbol = *at++;
        if (symbol == '\'') {
            while (*at != '\'')
                transfers_append(&update, TRANSFER_DATA, *at++);
            at++;
        } else if (symbol == '*') {
            for (uint32_t count = take_number(&at, 10); count > 1; count--)
                transfers_append(&update, TRANSFER_DATA, update.bytes[update.byte_count - 1]);
        } else if (symbol == '[') {
            transfers_append(&update, TRANSFER_COMMAND, take_number(&at, 16));
        } else if (symbol == 'W') {
            transfers_wait(&update, take_number(&at, 10));
        } else if (symbol == '|') {
            update.is_last_open = false;
        } else if (symbol != ' ' && symbol != ']') {
            at--;
            transfers_append(&update, TRANSFER_DATA, take_number(&at, 16));
        }
    }
    return &update;
}

static void expect_violation_in(const char *place, const char *message)
{
    const char *violation = emulator_take_violation(module);
    bool matches =
        message ? violation && strncmp(violation, message, strlen(message)) == 0 : !violation;
    cr_expect(matches, "%s\nexpected %s\nreported %s", place, message ? message : "nothing",
              violation ? violation : "nothing");
}

void expect_violation(const char *message)
{
    expect_violation_in("after the last script", message);
}

void play_wrong(const char *script, const char *message)
{
    emulator_run(module, compile(script));
    expect_violation_in(script, message);
}

void play(const char *script)
{
    play_wrong(script, NULL);
}

void play_unchecked(const char *script)
{
    emulator_run(module, compile(script));
    emulator_take_violation(module);
}

const struct glass *look(void)
{
    static struct glass glass;
    emulator_look(module, &glass);
    return &glass;
}

static void expect_row(const struct glass *glass, int row, const char *expected)
{
    char shown[4 * GLASS_MAX_COLUMNS + 1] = "";
    size_t length = 0;
    for (int column = 0; column < glass->layout->columns; column++) {
        utf8proc_int32_t character = (utf8proc_int32_t)glass->cells[row][column].character;
        length += utf8proc_encode_char(character ? character : '@', (uint8_t *)shown + length);
    }
    const char *padded = formatted("%-*s", (int)length, expected);
    cr_expect(strcmp(shown, padded) == 0, "row %d\nexpected |%s|\nshown    |%s|", row, padded,
              shown);
}

void expect_rows(const char *top, const char *bottom)
{
    const struct glass *glass = look();
    expect_row(glass, 0, top);
    if (glass->layout->rows > 1)
        expect_row(glass, 1, bottom);
}

void expect_glass(int x, int y, const char *const *rows)
{
    const struct glass *glass = look();
    for (int row = 0; rows[row]; row++) {
        char shown[GLASS_MAX_WIDTH + 1] = "";
        for (int i = 0; rows[row][i]; i++) {
            uint8_t light = glass->dots[y + row][x + i];
            shown[i] = ".-+#?"[light % 85 == 0 ? light / 85 : 4];
        }
        cr_expect(strcmp(shown, rows[row]) == 0, "at %d, %d\nexpected %s\nshown    %s", x, y + row,
                  rows[row], shown);
    }
}

void expect_cursor(vfd_cursor cursor, int column, int row)
{
    const struct glass *glass = look();
    cr_expect(glass->cursor == cursor && glass->cursor_column == column && glass->cursor_row == row,
              "expected cursor %d at %d, %d; shown %d at %d, %d", cursor, column, row,
              glass->cursor, glass->cursor_column, glass->cursor_row);
}

void expect_read(enum transfer_kind kind, const char *script)
{
    const struct transfers *expected = compile(script);
    for (size_t i = 0; i < expected->byte_count; i++) {
        uint8_t byte = 0;
        cr_assert(emulator_read(module, kind, &byte), "%s: no byte %zu", script, i);
        cr_expect_eq(byte, expected->bytes[i], "%s: byte %zu is %02x", script, i, byte);
    }
}

int count_lit_dots(void)
{
    const struct glass *glass = look();
    int count = 0;
    for (int y = 0; y < GLASS_MAX_HEIGHT; y++) {
        for (int x = 0; x < GLASS_MAX_WIDTH; x++)
            count += glass->dots[y][x] != 0;
    }
    return count;
}
