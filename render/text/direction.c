/* Which way text runs, by Unicode's bidirectional algorithm, through FriBidi. */
#include "render/text/run.h"

#include <fribidi.h>

#include "util/number.h"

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

static bool is_rtl_letter(const struct run *run, int at)
{
    uint32_t character = at >= 0 ? run->glyphs[at].character : 0;
    return is_letter(character) && FRIBIDI_IS_RTL(fribidi_get_bidi_type(character));
}

/* Where the number with its first digit at `digit` starts: at a sign that touches what follows. */
static int sign_start(const struct run *run, int digit)
{
    int start = digit;
    for (int at = digit - 1;
         at >= 0 && run->glyphs[at].role == ROLE_AMOUNT && !is_rtl_letter(run, at); at--) {
        if (is_among(plain_figure(run->glyphs[at].character), U"-+±<>≤≥~≈.,") &&
            !is_blank(run->glyphs[at + 1].character) && !is_rtl_letter(run, at - 1))
            start = at;
    }
    return start;
}

/*
 * Unicode's own rules would turn -1 234 into 234 1-, and 12 x 1.95 after Hebrew into x 1.95 12. So
 * a number runs left to right as a whole, and so does an amount whose only letters run that way.
 */
static void find_types(const struct run *run, FriBidiCharType *types)
{
    for (int start = 0, end; start < run->count; start = end) {
        end = run->glyphs[start].role > ROLE_LOOSE ? amount_end(run, start) : start + 1;
        bool has_letters[2] = {false};
        for (int i = start; i < end; i++)
            has_letters[is_rtl_letter(run, i)] |= is_letter(run->glyphs[i].character);
        bool is_ltr = end > start + 1 && has_letters[0] && !has_letters[1];
        for (int i = start; i < end; i++) {
            uint32_t character = run->glyphs[i].character;
            bool starts_unit = character == U'°' && i + 1 < end && !is_rtl_letter(run, i + 1) &&
                               is_letter(run->glyphs[i + 1].character);
            types[i] = is_ltr || starts_unit ? FRIBIDI_TYPE_LTR : fribidi_get_bidi_type(character);
        }
    }
    for (int at = 0; at < run->count; at++) {
        if (!is_numeral(run, at) || types[at] == FRIBIDI_TYPE_LTR)
            continue;
        int end = figures_end(run, at);
        for (at = sign_start(run, at); at < end && !is_rtl_letter(run, at); at++)
            types[at] = FRIBIDI_TYPE_EN;
    }
}

/* The space beside an amount takes its lowest level, so that no other word can come to lie in it.
 */
static void set_amounts_off(struct run *run)
{
    for (int start = 0, end; start < run->count; start = end + 1) {
        end = amount_end(run, start);
        uint8_t lowest = UINT8_MAX;
        for (int i = start; i < end; i++)
            lowest = MIN(lowest, run->glyphs[i].level);
        for (int i = start - 1; i <= end; i += end - start + 1) {
            if (i >= 0 && i < run->count && is_blank(run->glyphs[i].character))
                run->glyphs[i].level = MIN(run->glyphs[i].level, lowest);
        }
    }
}

void run_find_levels(struct run *run)
{
    if (run->count == 0 || !may_run_backwards(run))
        return;
    FriBidiCharType types[RUN_GLYPHS] = {0};
    FriBidiBracketType brackets[RUN_GLYPHS];
    FriBidiLevel levels[RUN_GLYPHS];
    find_types(run, types);
    for (int i = 0; i < run->count; i++) {
        const struct text_glyph *glyph = &run->glyphs[i];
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
    set_amounts_off(run);
}
