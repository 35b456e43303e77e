/* The font and the stand-ins together, as a module without user glyphs shows them. */
#include <uchar.h>

#include "core/unicode/unicode.h"
#include "fonts/builtin/builtin.h"
#include "sinks/models/rom.h"
#include "tests/core/spelling.h"
#include "tests/support/models.h"
#include "util/base.h"

/* The ROM's character with this one's shape, or 0. */
static uint32_t in_rom(const struct rom *rom, uint32_t character)
{
    cell_shape wanted, shape;
    if (!builtin_shape(character, &wanted))
        return 0;
    for (int code = 0; code < 256; code++) {
        if (rom->codes[code].character && rom_shape(rom, code, &shape) && shape == wanted)
            return rom->codes[code].character;
    }
    return 0;
}

static void expect_shown(const struct rom *rom, const char32_t *text, const char *expected)
{
    struct spelling spelling = {0};
    for (; *text; text++) {
        uint32_t stand_ins[MAX_STAND_INS], shown = in_rom(rom, *text);
        size_t count = stand_ins_for(*text, stand_ins);
        for (size_t i = 0; i < count && !shown; i++)
            shown = in_rom(rom, stand_ins[i]);
        spell(&spelling, shown ? shown : '?');
    }
    expect_spelling(&spelling, expected);
}

Test(roms, the_font_draws_every_known_code)
{
    const struct rom *roms[] = {model_m162sd12aa.rom, model_m202md12ba.rom, model_m202sd16la.rom,
                                model_m402sd64ab.rom};
    for (size_t i = 0; i < COUNT_OF(roms); i++) {
        for (int code = 0; code < 256; code++) {
            const struct rom_entry *entry = &roms[i]->codes[code];
            cell_shape shape;
            cr_expect_eq(rom_shape(roms[i], code, &shape), entry->is_known, "U+%04X",
                         entry->character);
            /* Two codes of one shape would let the mapper show the wrong one. */
            if (entry->character)
                cr_expect_eq(in_rom(roms[i], entry->character), entry->character, "U+%04X",
                             entry->character);
        }
    }
}

Test(roms, text_reads_well_on_the_m402sd64ab)
{
    const struct rom *rom = model_m402sd64ab.rom;
    expect_shown(rom, U"Grüße 21°C Привет €5", "Grüβe 21°C ПpИBeT E5");
    expect_shown(rom, U"Győr, Łódź, „Plzeň“", "Gyor, Lódz, \"Plzen\"");
    expect_shown(rom, U"Καλημέρα, Їжак", "Kαλη\u03bcερα, ÏЖaK");
    expect_shown(rom, U"┌─┐C:\\ █▒ →", "+-+C:\\ █# →");
}

Test(roms, text_reads_well_on_the_m202md12ba)
{
    const struct rom *rom = model_m202md12ba.rom;
    expect_shown(rom, U"Grüße 21°C Привет €5", "Grüße 21ﾟC πpuBeT E5");
    expect_shown(rom, U"Добрый день", "Δobpbu ΔeHb");
    expect_shown(rom, U"C:\\ ¥100 コーヒー ✓", "C:/ ¥100 ｺｰﾋｰ √");
}
