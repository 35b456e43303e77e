/* Which way text runs, by Unicode's bidirectional algorithm, through FriBidi. */
#include "render/text/run.h"

#include <fribidi.h>

enum {
    FIRST_RTL = 0x590
};

bool paragraph_is_rtl(const char *text, const char *end, bool was_rtl)
{
    while (text < end) {
        if (*text >= ' ' && *text < 'A') {
            text++;
            continue;
        }
        if ((*text | 0x20) >= 'a' && (*text | 0x20) <= 'z')
            return false;
        uint32_t character = text_next_grapheme(&text, end).character;
        if (character == '\n')
            break;
        FriBidiCharType type = fribidi_get_bidi_type(character);
        if (FRIBIDI_IS_LETTER(type))
            return FRIBIDI_IS_RTL(type);
    }
    return was_rtl;
}

static bool may_run_backwards(const struct run *run)
{
    for (int i = 0; i < run->count; i++) {
        uint32_t character = run->glyphs[i].character;
        if (character >= FIRST_RTL && FRIBIDI_IS_RTL(fribidi_get_bidi_type(character)))
            return true;
    }
    return run->is_rtl;
}

static bool is_rtl_at(const struct run *run, int at)
{
    return at < run->count && FRIBIDI_IS_RTL(fribidi_get_bidi_type(run->glyphs[at].character));
}

/* All of an amount but a word that multiplies it and runs right to left, with its space. */
static bool is_figure(const struct run *run, int at)
{
    const struct text_glyph *glyph = &run->glyphs[at];
    return glyph->role == ROLE_AMOUNT && !is_rtl_at(run, at + is_blank(glyph->character));
}

/* Unicode's own rules would turn -1 234 into 234 1-, and 25°C after Arabic into C°25. */
static FriBidiCharType type_at(const struct run *run, int at)
{
    const struct text_glyph *glyph = &run->glyphs[at];
    if (is_figure(run, at))
        return FRIBIDI_TYPE_EN;
    bool starts_unit = glyph->character == U'°' && at + 1 < run->count;
    if (starts_unit && fribidi_get_bidi_type(glyph[1].character) == FRIBIDI_TYPE_LTR)
        return FRIBIDI_TYPE_LTR;
    return fribidi_get_bidi_type(glyph->character);
}

void run_find_levels(struct run *run)
{
    if (run->count == 0 || !may_run_backwards(run))
        return;
    run_mark_amounts(run);
    FriBidiCharType types[RUN_GLYPHS];
    FriBidiBracketType brackets[RUN_GLYPHS];
    FriBidiLevel levels[RUN_GLYPHS];
    for (int i = 0; i < run->count; i++) {
        const struct text_glyph *glyph = &run->glyphs[i];
        types[i] = type_at(run, i);
        brackets[i] = types[i] == FRIBIDI_TYPE_ON ? fribidi_get_bracket(glyph->character)
                                                  : FRIBIDI_NO_BRACKET;
    }
    FriBidiParType base = run->is_rtl ? FRIBIDI_PAR_RTL : FRIBIDI_PAR_LTR;
    if (!fribidi_get_par_embedding_levels_ex(types, brackets, run->count, &base, levels))
        return;
    run->has_levels = true;
    for (int i = 0; i < run->count; i++) {
        struct text_glyph *glyph = &run->glyphs[i];
        /* Nor may an override turn an amount round. */
        glyph->level = (uint8_t)(levels[i] + (types[i] == FRIBIDI_TYPE_EN && levels[i] % 2));
        FriBidiChar mirrored;
        if (glyph->level % 2 && fribidi_get_mirror_char(glyph->character, &mirrored))
            glyph->character = glyph->id.code = mirrored;
    }
}
