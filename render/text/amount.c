/*
 * Finding what belongs to a number. No notation is recognised: a word with a digit in it is a
 * number, and the symbols and short words around it are taken to matter. Only what is left over is
 * a plain word, which a line may lose.
 */
#include "render/text/run.h"

#include <utf8proc.h>

#include "util/number.h"

#define CLAUSE_ENDS U",;:!?、。､｡،؛"
#define BRACKETS U"()[]（）"

enum {
    SHORT_LETTERS = 3, /* or one more, if all are capitals */
    SHORT_LENGTH = 6,  /* with punctuation; a longer row of symbols is an ornament */
    SYMBOL_REACH = 4,  /* the letters that may lie between a number and a symbol, as in + FCFA 5 */
    SIGN_REACH = 7,    /* or between it and its minus, as in -US dollars 5 */
    JOINT_WORDS = 3,   /* the short words that may join two numbers */
    GROUP_DIGITS = 3,
};

struct word {
    int start, end;
    int16_t length, letters, capitals, digits, leading_digits;
    bool has_point; /* between digits, as a price or a time has */
    bool is_short;
    bool is_closed;  /* nothing after it has to do with it, as after "Total:" or "(large)" */
    bool has_symbol; /* at an end, as -Rs, US$, °C and (kr have, but not Frankfurt-West */
    uint32_t first, last;
};

bool is_numeral(const struct run *run, int at)
{
    if (at < 0 || at >= run->count || !is_number(run->glyphs[at].character))
        return false;
    const struct text_glyph *glyph = &run->glyphs[at];
    return !(at > 0 && is_raised(glyph->character) && is_letter(glyph[-1].character)); /* m² */
}

/* Whether a word ends without a space, as in 合計5円, Total:5, Total...5 and track_name.mp3. */
static bool ends_before(const struct word *word, uint32_t before_last, uint32_t next)
{
    if (is_among(next, CLAUSE_ENDS))
        return false;
    if (spacing_of(word->first) != spacing_of(next) || spacing_of(next) == WORD_IN_EACH_LETTER)
        return true;
    if (word->last == before_last && is_among(word->last, U"._"))
        return next != word->last;
    bool ends_part =
        word->letters > SHORT_LETTERS && is_among(word->last, U"-_/.,") && is_letter(next);
    return is_among(word->last, U"、。､｡") ||
           (is_letter(before_last) && (ends_part || word->last == ':'));
}

/* The next word from `at`, which is empty at the end of the run. Direction marks do not count. */
static struct word read_word(const struct run *run, int at)
{
    struct word word = {0};
    for (uint32_t before_last = 0; at < run->count; at++) {
        uint32_t character = plain_figure(run->glyphs[at].character);
        bool is_space = is_blank(character) || character == ZERO_WIDTH_SPACE;
        if (is_space ? word.length == 0 : text_is_hint(character))
            continue;
        if (word.length == 0)
            word = (struct word){at, .first = character};
        else if (is_space || ends_before(&word, before_last, character))
            break;
        if (is_numeral(run, at)) {
            word.has_point |= word.digits > 0 && is_among(word.last, U".,:");
            word.leading_digits += word.digits++ == word.length;
        }
        word.letters += is_letter(character);
        word.capitals += utf8proc_category((int32_t)character) == UTF8PROC_CATEGORY_LU;
        before_last = word.last;
        word.last = character;
        word.length++;
        word.end = at + 1;
    }
    bool has_bracket = is_among(word.first, BRACKETS) || is_among(word.last, BRACKETS);
    word.is_short = word.length <= SHORT_LENGTH &&
                    word.letters <= SHORT_LETTERS + (word.capitals == word.letters);
    word.is_closed = is_among(word.last, word.letters > 0 ? CLAUSE_ENDS BRACKETS : CLAUSE_ENDS);
    bool goes_on = at < run->count && is_letter(run->glyphs[at].character);
    word.has_symbol = is_symbol(word.first) || (is_symbol(word.last) && !goes_on) ||
                      (word.is_short && has_bracket);
    return word;
}

static bool is_multiplier(const struct run *run, const struct word *word)
{
    return multiplier_length(run->text + run->glyphs[word->start].offset, run->end, false) > 0;
}

/* The furthest word that belongs to a number: after it if `step` is 1, before it if that is -1. */
static const struct word *reach(const struct run *run, const struct word *number, int step)
{
    const struct word *furthest = number;
    int letters = 0;
    for (const struct word *word = number + step; word->length > 0; word += step) {
        bool is_ornament = word->letters == 0 && !word->is_short;
        if (word->digits > 0 || is_ornament || letters > SIGN_REACH ||
            MIN(word, word - step)->is_closed)
            break;
        bool multiplies = step > 0 && letters == 0 && is_multiplier(run, word);
        bool is_sign =
            step < 0 ? is_among(word->first, U"-(") : word->last == '-' && word[1].length == 0;
        bool is_unit = step > 0
                           ? letters == 0 || word->capitals == word->letters
                           : word->letters == 0 || run->glyphs[word->end].character == U'\u00a0';
        if (multiplies || is_sign || (letters <= SYMBOL_REACH && word->has_symbol) ||
            (is_unit && word->is_short && word - step == furthest))
            furthest = word;
        letters += multiplies ? 0 : word->letters;
    }
    return furthest;
}

/* The role of the space between two numbers that no word parts. */
static enum glyph_role bond_of_neighbours(const struct run *run, const struct word *a,
                                          const struct word *b)
{
    int spaces = 0;
    for (int i = a->end; i < b->start; i++)
        spaces += run->glyphs[i].character == '\t' ? 2 : !text_is_hint(run->glyphs[i].character);
    if (spaces > 1 || a->is_closed || (a->has_point && b->has_point))
        return ROLE_WORD;
    bool is_part =
        is_fraction(b->first) || (b->length > 2 && run->glyphs[b->start + 1].character == '/');
    if (is_ascii_digit(a->last) && (b->leading_digits == GROUP_DIGITS || is_part))
        return ROLE_AMOUNT; /* 1 234,50 and 2 1/3 */
    if (b->has_point || (a->has_point && a->last != '.'))
        return ROLE_WORD;
    bool goes_on = a->last == '.' || (!is_ascii_digit(a->last) && b->digits < GROUP_DIGITS);
    return goes_on ? ROLE_JOINT : ROLE_LOOSE; /* 24. 12. and 3d 4h, but not 555 1234 */
}

static bool are_alike(const struct word *a, const struct word *b)
{
    return a->first == b->first && a->last == b->last;
}

/*
 * The role of what lies between the `last` word of number `a` and the `first` word of number `b`.
 * A lone word between the two may turn out to be the first.
 */
static enum glyph_role bond_between(const struct word *a, const struct word *last,
                                    const struct word **first, const struct word *b)
{
    const struct word *lone = a + 1;
    bool is_name = lone->capitals > 0 && lone->letters > 1 && !is_ascii_digit(a->last);
    bool are_prices = lone + 1 == b && a->has_point && b->has_point;
    if ((lone + 1 == b && is_name) || (are_prices && are_alike(lone, a - 1))) {
        *first = lone; /* 5% RAM 9% and € 1.50 € 3.00 */
        return ROLE_WORD;
    }
    if (are_prices && (is_currency_sign(lone->first) || are_alike(lone, b + 1)))
        return ROLE_WORD; /* 1.50 kr 3.00 kr */
    for (const struct word *word = a; word < b; word++) {
        bool is_long =
            word > last && word < *first && (!word->is_short || word - last > JOINT_WORDS);
        if (is_long || (word->is_closed && word->length > 1)) /* 2 : 1 goes on */
            return ROLE_WORD;
    }
    return is_among((*first)->first, U"=|•·") ? ROLE_LOOSE : ROLE_JOINT;
}

static void set_role(struct run *run, int start, int end, enum glyph_role role)
{
    for (int i = start; i < end; i++)
        run->glyphs[i].role = (uint8_t)role;
}

static void mark_words(struct run *run, const struct word *words)
{
    const struct word *previous = NULL;
    const struct word *last = words - 1;
    for (const struct word *number = words; number->length > 0; number++) {
        if (number->digits == 0)
            continue;
        /* Words that two numbers reach stay with the first, up to a sign. */
        const struct word *first = reach(run, number, -1);
        while (first <= last && !is_among(first->first, U"-+±<>=≤≥~≈(|•·▲△▼"))
            first++;
        enum glyph_role bond = ROLE_WORD;
        if (previous)
            bond = previous + 1 == number ? bond_of_neighbours(run, previous, number)
                                          : bond_between(previous, last, &first, number);
        const struct word *lead = first - 1;
        set_role(run, MIN(last, lead)->end, first->start, bond);
        /* It may be a currency, as in Rs 5 and CHF 5, or it may not, as in VAT 5. */
        if (bond == ROLE_WORD && first == number && lead > last && lead->is_short &&
            !lead->is_closed && spacing_of(lead->first) == SPACES_BETWEEN_WORDS &&
            lead->letters <= SHORT_LETTERS - (lead->capitals < lead->letters))
            set_role(run, lead->start, first->start, ROLE_LOOSE);
        previous = number;
        last = reach(run, number, 1);
        set_role(run, first->start, last->end, ROLE_AMOUNT);
        if (last > number && last->letters > 0 && !last->has_symbol && !is_multiplier(run, last))
            set_role(run, last[-1].end, last->start, ROLE_JOINT);
    }
}

void run_mark_amounts(struct run *run)
{
    if (run->has_roles)
        return;
    run->has_roles = true;
    for (int i = 0; i < run->count && !run->has_amount; i++)
        run->has_amount = is_number(run->glyphs[i].character);
    if (!run->has_amount)
        return;
    struct word words[RUN_CHARACTERS + 3]; /* between two empty ones */
    words[0] = (struct word){0};
    for (struct word *word = words; word == words || word->length > 0; word++)
        word[1] = read_word(run, word->end);
    mark_words(run, words + 1);
}

int amount_end(const struct run *run, int start)
{
    while (start < run->count && run->glyphs[start].role != ROLE_WORD)
        start++;
    return start;
}

int figures_end(const struct run *run, int start)
{
    int end = start;
    for (int at = start; at < run->count && run->glyphs[at].role != ROLE_WORD; at++) {
        /* A space between two groups of digits, as in 555 1234 and 24. 12., ends nothing. */
        bool parts_groups =
            is_numeral(run, at + 1) && at == end + (run->glyphs[end].character == '.');
        if (run->glyphs[at].role != ROLE_AMOUNT && !parts_groups)
            break;
        end = is_numeral(run, at) ? at + 1 : end;
    }
    return end;
}

void run_part_amounts(struct run *run, int start, int end, enum glyph_role strongest)
{
    for (int i = start; i < end; i++) {
        if (run->glyphs[i].role <= strongest)
            run->glyphs[i].role = ROLE_WORD;
    }
}
