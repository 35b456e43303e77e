/* Choosing what to show for each character of a run: itself from some font, or a stand-in. */
#include "render/text/run.h"

#include <utf8proc.h>

#include "util/number.h"

enum {
    SMALLEST_FACE = 10, /* below this size, the built-in letters read better than a face's */
    FIRST_HEBREW = 0x590,
    FIRST_ARABIC = 0x600,
    FIRST_SYMBOL = 0x2000,
    KEYCAP = 0x20e3,
    EMOJI_SELECTOR = 0xfe0f,
};

struct speller {
    const struct pen *pen;
    const struct run *from;
    struct run *to;
    int at; /* in `from` */
    enum money_form money;
    int usual_face;
    bool has_code, is_full;
};

static uint32_t character_at(const struct run *run, int at)
{
    return at >= 0 && at < run->count ? run->glyphs[at].character : 0;
}

static void add(struct speller *speller, struct text_glyph glyph)
{
    speller->is_full |= !run_append(speller->to, glyph);
}

/* Adds a character in place of the one that is being read. */
static void add_spelled(struct speller *speller, uint32_t character)
{
    const struct run *to = speller->to;
    struct text_glyph glyph = pen_glyph(speller->pen, character);
    glyph.offset = speller->from->glyphs[speller->at].offset;
    glyph.continues = to->count > 0 && to->glyphs[to->count - 1].offset == glyph.offset;
    glyph.role = speller->from->glyphs[speller->at].role;
    glyph.is_spelled = true;
    add(speller, glyph);
}

static void add_placeholder(struct speller *speller)
{
    add_spelled(speller, '?');
    if (!speller->is_full)
        speller->to->glyphs[speller->to->count - 1].loss = VFD_PROBLEM_CHARACTER;
}

static void add_ascii(struct speller *speller, const char *text)
{
    for (; *text; text++)
        add_spelled(speller, (uint8_t)*text);
}

/* ---- Words that a character module cannot draw ---- */

cell_shape shape_in_cells(const struct pen *pen, uint32_t character)
{
    cell_shape shape = 0;
    return builtin_shape(character, &shape) ? shape : pen_cell_shape(pen, character);
}

/* From the ROM, or as a user glyph that the pen's spelling allows. */
static bool cells_can_show(const struct pen *pen, uint32_t character)
{
    if (canvas_rom_has(pen->canvas, character))
        return true;
    cell_shape shape = pen->canvas->info.user_glyphs > 0 ? shape_in_cells(pen, character) : 0;
    if (!shape || !pen->spelling || pen->spelling->granted_count < 0)
        return shape != 0;
    for (int i = 0; i < pen->spelling->granted_count; i++) {
        if (pen->spelling->granted[i] == shape)
            return true;
    }
    return false;
}

bool pen_has_ellipsis(const struct pen *pen)
{
    return canvas_rom_has(pen->canvas, ELLIPSIS) ||
           (pen->canvas->info.user_glyphs > 0 && !(pen->spelling && pen->spelling->is_full));
}

uint32_t nearest_in_cells(const struct pen *pen, uint32_t character)
{
    if (cells_can_show(pen, character))
        return character;
    uint32_t stand_ins[MAX_STAND_INS];
    size_t count = stand_ins_for(character, stand_ins);
    for (size_t i = 0; i < count; i++) {
        if (cells_can_show(pen, stand_ins[i]))
            return stand_ins[i];
    }
    return 0;
}

static bool is_ascii_letter(uint32_t character)
{
    return (character | 0x20) >= 'a' && (character | 0x20) <= 'z';
}

/* In ΔT, kΩ and 5 μ, Greek letters are signs. In Latin spelling they would be other units. */
static bool is_greek_sign(const struct run *run, int start, int end)
{
    uint32_t first = character_at(run, start);
    uint32_t before = character_at(run, start - 1);
    bool follows_digit = is_ascii_digit(before == ' ' ? character_at(run, start - 2) : before);
    return alphabet_of(first) == ALPHABET_GREEK && end - start <= 2 &&
           (is_ascii_letter(before) || is_ascii_letter(character_at(run, end)) ||
            (follows_digit && (first == U'μ' || first == U'Ω')));
}

int alphabet_word_end(const struct run *run, int start)
{
    enum alphabet alphabet = alphabet_of(character_at(run, start));
    if (alphabet == ALPHABET_OTHER || alphabet_of(character_at(run, start - 1)) == alphabet)
        return start;
    int end = start;
    while (alphabet_of(character_at(run, end)) == alphabet)
        end++;
    return is_greek_sign(run, start, end) ? start : end;
}

bool may_capitalize(const struct run *run, int start, int end)
{
    uint32_t first = character_at(run, start);
    uint32_t second = start + 1 < end ? character_at(run, start + 1) : 0;
    return !((first == U'м' || first == U'μ') &&
             utf8proc_category((int32_t)second) == UTF8PROC_CATEGORY_LU);
}

static bool looks_latin(uint32_t letter)
{
    cell_shape own = 0;
    builtin_shape(letter, &own);
    for (uint32_t latin = 'A'; latin <= 'z'; latin++) {
        cell_shape other;
        if (builtin_shape(latin, &other) && other == own)
            return true;
    }
    return false;
}

/* Among words in Latin spelling, one that only has letters like Latin ones would be misread. */
static bool can_show_word(const struct pen *pen, const uint32_t *word, int length)
{
    bool is_distinct = !pen->spelling || pen->spelling->words < WORDS_SOME_IN_LATIN;
    for (int i = 0; i < length; i++) {
        if (!cells_can_show(pen, word[i]))
            return false;
        is_distinct = is_distinct || !looks_latin(word[i]);
    }
    return is_distinct;
}

static void spell_word(struct speller *speller, int end)
{
    const struct pen *pen = speller->pen;
    int start = speller->at;
    int length = end - start;
    uint32_t written[RUN_GLYPHS];
    uint32_t capitals[RUN_GLYPHS];
    for (int i = 0; i < length; i++) {
        written[i] = speller->from->glyphs[start + i].character;
        capitals[i] = capital_of(written[i]);
    }
    const uint32_t *form = can_show_word(pen, written, length) ? written : NULL;
    enum word_form words = pen->spelling ? pen->spelling->words : WORDS_AS_WRITTEN;
    bool wants_capitals = form ? words == WORDS_IN_CAPITALS : words != WORDS_IN_LATIN;
    if (wants_capitals && may_capitalize(speller->from, start, end) &&
        can_show_word(pen, capitals, length))
        form = capitals;

    while (speller->at < end && !speller->is_full) {
        char latin[MAX_ROMANIZED];
        size_t count = form ? 1 : romanize(written, length, speller->at - start, latin);
        if (form)
            add_spelled(speller, form[speller->at - start]);
        else
            add_ascii(speller, latin);
        speller->at += speller->is_full ? 0 : (int)count;
    }
}

/* ---- Signs ---- */

static void spell_money(struct speller *speller, const char *code)
{
    uint32_t before = plain_figure(character_at(speller->from, speller->at - 1));
    uint32_t after = plain_figure(character_at(speller->from, speller->at + 1));
    bool is_apart = speller->money == MONEY_CODE_APART;
    add_ascii(speller, is_apart && is_ascii_digit(before) ? " " : "");
    add_ascii(speller, code);
    bool leads = is_ascii_digit(after) || after == '-' || after == '+';
    add_ascii(speller, is_apart && leads ? " " : "");
    speller->has_code = true;
}

static bool follows_figure(const struct speller *speller)
{
    return is_ascii_digit(plain_figure(character_at(speller->from, speller->at - 1)));
}

/* The usual stand-in for a degree sign would make 21oC, which reads as 210. */
static void spell_degree(struct speller *speller, bool has_scale)
{
    has_scale |= is_ascii_letter(character_at(speller->from, speller->at + 1));
    add_ascii(speller, has_scale ? " " : " deg");
}

/* The text that keeps a spelled power, index or fraction apart from the number before it. */
static const char *lead_for(const struct speller *speller, uint32_t character)
{
    uint32_t before = character_at(speller->from, speller->at - 1);
    bool follows_digit = follows_figure(speller);
    if (is_raised(character))
        return is_raised(before) ? "" : "^";
    if (is_lowered(character))
        return follows_digit ? "_" : "";
    return follows_digit && is_fraction(character) ? " " : "";
}

/* Writes 2026年12月24日 as 2026-12-24. False if the character is no part of a date. */
static bool spell_date(struct speller *speller, uint32_t character)
{
    const struct run *from = speller->from;
    if (!is_among(character, U"年月日년월일") || !follows_figure(speller))
        return false;
    int next = speller->at + 1 + (character_at(from, speller->at + 1) == ' ');
    int before = speller->at - 1;
    while (is_numeral(from, before) || character_at(from, before) == ' ')
        before--;
    if (is_among(character, U"年月년월") && is_numeral(from, next)) {
        add_ascii(speller, "-");
        speller->at = next - 1;
    } else if (!is_among(character_at(from, before), U"年月년월")) {
        add_ascii(speller, is_among(character, U"年년")   ? "y"
                           : is_among(character, U"月월") ? "mo"
                                                          : "d");
    }
    return true;
}

static void spell_stand_in(struct speller *speller, uint32_t character)
{
    const struct pen *pen = speller->pen;
    const char *code = currency_code(character);
    uint32_t spelling[MAX_SPELLING];
    size_t count = spell_out(character, spelling);
    if (code && speller->money != MONEY_ONE_CHARACTER) {
        spell_money(speller, code);
        return;
    }
    if (letter_pair(character) && speller->money != MONEY_ONE_CHARACTER &&
        nearest_in_cells(pen, character) <= '~') {
        add_ascii(speller, letter_pair(character));
        speller->has_code = true;
        return;
    }
    if (count == 0 && pen->kind != PEN_CELLS && !code)
        count = text_narrow(character, spelling);
    else if (count == 0)
        spelling[count++] = character;
    else
        add_ascii(speller, lead_for(speller, character));
    for (size_t i = 0; i < count; i++) {
        uint32_t shown = pen->kind == PEN_CELLS ? nearest_in_cells(pen, spelling[i]) : spelling[i];
        if (spelling[i] == U'°' && shown == 'o' && follows_figure(speller))
            spell_degree(speller, i + 1 < count);
        else if (shown)
            add_spelled(speller, shown);
        else
            add_placeholder(speller);
    }
    uint32_t after = plain_figure(character_at(speller->from, speller->at + 1));
    if ((is_raised(character) || is_fraction(character)) && is_ascii_digit(after))
        add_ascii(speller, " ");
}

/* A flag shows as its two letters, since flags look alike without their colours. */
static void spell_flag(struct speller *speller, const uint32_t *codes, size_t count)
{
    if (flag_letter(character_at(speller->from, speller->at - 1)))
        add_ascii(speller, " ");
    for (size_t i = 0; i < count && flag_letter(codes[i]); i++)
        add_spelled(speller, flag_letter(codes[i]));
}

/* A power is raised as a whole, or written out as a whole. */
static bool can_show_in_cells(const struct speller *speller, uint32_t character)
{
    int start = speller->at;
    while (is_raised(character) && is_raised(character_at(speller->from, start - 1)))
        start--;
    for (; is_raised(character) && is_raised(character_at(speller->from, start)); start++) {
        if (!cells_can_show(speller->pen, character_at(speller->from, start)))
            return false;
    }
    return cells_can_show(speller->pen, character);
}

/* ---- Fonts ---- */

bool suits_builtin(const struct pen *pen, uint32_t character, bool has_more)
{
    bool is_hebrew = character >= FIRST_HEBREW && character < FIRST_ARABIC;
    bool is_better_in_face =
        is_hebrew || (pen->has_ideographs && character < U'！' && is_ideographic(character));
    return !has_more && builtin_has(character) &&
           (!is_better_in_face || pen->face_size < SMALLEST_FACE);
}

/* Whether the built-in font has a narrow or spelled form, which is sharper than a face's glyph. */
static bool has_builtin_form(uint32_t character)
{
    uint32_t spelling[MAX_SPELLING];
    bool is_full_width = character >= U'！' && character <= U'￦';
    return (is_full_width && text_narrow(character, spelling) == 1 && builtin_has(spelling[0])) ||
           spell_out(character, spelling) > 0;
}

static bool is_emoji(const struct run *run, const struct text_glyph *glyph)
{
    const char *after = run->text + glyph->offset;
    int32_t code;
    for (int i = 0; i < 2 && after < run->end; i++) {
        utf8proc_ssize_t size = utf8proc_iterate((const uint8_t *)after, run->end - after, &code);
        if (size < 0 || code == EMOJI_SELECTOR)
            return size > 0;
        after += size;
    }
    uint32_t character = glyph->character;
    bool is_wide = utf8proc_charwidth((int32_t)character) == 2;
    return (character >= 0x1f300 && character <= 0x1faff) ||
           (character >= 0x2300 && character <= 0x2bff && is_wide);
}

/* Whether the glyph would read backwards, or as another letter, in a build without shaping. */
static bool needs_shaping(const struct text_glyph *glyph)
{
    int direction = utf8proc_get_property((int32_t)glyph->character)->bidi_class;
    return direction == UTF8PROC_BIDI_CLASS_R || direction == UTF8PROC_BIDI_CLASS_AL ||
           (glyph->has_more && glyph->character >= FIRST_HEBREW && glyph->character < FIRST_SYMBOL);
}

static int choose_face(struct speller *speller, const struct text_glyph *glyph,
                       const uint32_t *codes, size_t count)
{
    const struct pen *pen = speller->pen;
    uint32_t character = glyph->character;
    /* A space or a full-width form stays in the face of the letters before it, to match them. */
    const struct run *to = speller->to;
    bool follows_face = to->count > 0 && speller->usual_face != FACE_BUILTIN &&
                        to->glyphs[to->count - 1].id.face == speller->usual_face;
    bool keeps_face = follows_face && (character == ' ' || is_ideographic(character));
    /* The whole text decides for full-width figures, so that a number is in one size. */
    if (character >= U'！' && character <= U'：')
        keeps_face = pen->has_ideographs && pen->face_size >= SMALLEST_FACE;
    if (pen->kind == PEN_BUILTIN && !pen->prefers_faces && !keeps_face &&
        (suits_builtin(pen, character, glyph->has_more) || has_builtin_form(character)))
        return FACE_BUILTIN;
    bool wants_colour = is_emoji(speller->from, glyph);
    int face = pen_choose_face(pen, codes, count, speller->usual_face, wants_colour);
    if (face >= FIRST_INSTALLED_FACE && !wants_colour)
        speller->usual_face = face;
    return face;
}

static void spell_character(struct speller *speller)
{
    const struct pen *pen = speller->pen;
    struct text_glyph glyph = speller->from->glyphs[speller->at];
    uint32_t character = glyph.character;
    uint32_t codes[MAX_CLUSTER] = {character};
    size_t count = glyph.has_more ? text_list_visible(speller->from->text + glyph.offset,
                                                      speller->from->end, codes)
                                  : 1;
    if (character == '\t' || text_is_hint(character)) {
        add(speller, glyph);
    } else if (flag_letter(character)) {
        spell_flag(speller, codes, count);
    } else if (character < 0x80 && count > 1 && codes[count - 1] == KEYCAP) {
        add_ascii(speller, (char[]){'[', (char)character, ']', '\0'});
    } else if (!has_shaping && needs_shaping(&glyph)) {
        spell_stand_in(speller, REPLACEMENT_CHARACTER);
    } else {
        int face =
            pen->kind == PEN_CELLS ? FACE_BUILTIN : choose_face(speller, &glyph, codes, count);
        glyph.id = (struct glyph_id){character, (uint16_t)face, (uint16_t)pen->face_size};
        if (pen->kind == PEN_CELLS ? can_show_in_cells(speller, character)
                                   : face != FACE_BUILTIN || builtin_has(character))
            add(speller, glyph);
        else if (!spell_date(speller, character))
            spell_stand_in(speller, character);
    }
    speller->at += !speller->is_full;
}

bool run_spell(struct run *to, const struct run *from, const struct pen *pen, enum money_form money)
{
    struct speller speller = {pen, from, to, .money = money};
    run_start_from(to, from);
    while (speller.at < from->count && !speller.is_full) {
        int word_end = pen->kind == PEN_CELLS ? alphabet_word_end(from, speller.at) : speller.at;
        if (word_end > speller.at)
            spell_word(&speller, word_end);
        else
            spell_character(&speller);
    }
    if (speller.is_full)
        run_stop_at(to, from->glyphs[speller.at].offset);
    return speller.has_code;
}
