/* Characters as a reader counts them, and what to show in place of those that a module lacks. */
#pragma once

#include <uchar.h>

#include "util/base.h"

/* ---- text.c: Reading a user's UTF-8 as the characters that a reader would count ---- */

enum {
    ZERO_WIDTH_SPACE = 0x200b,
    ELLIPSIS = 0x2026,
    REPLACEMENT_CHARACTER = 0xfffd,
    MAX_CLUSTER = 8, /* code points past these fall away */
};

/*
 * Returns the character at *text and moves past it, or returns 0 at `end`. It does not allocate.
 *
 * A character is a grapheme cluster, composed as far as Unicode allows; marks that do not compose
 * fall away and leave their base. Invisible characters (joiners, a byte-order mark, a soft hyphen)
 * are skipped. Every line end is '\n' and a tab is '\t'. Other controls, and bytes that are not
 * UTF-8, are REPLACEMENT_CHARACTER.
 */
uint32_t text_next(const char **text, const char *end);

struct grapheme {
    uint32_t character; /* as text_next gives it */
    const char *start;
    bool has_more; /* marks or joined characters, which `character` does not show */
};

/*
 * As text_next, but it also gives the invisible characters that steer the direction of a text, or
 * allow a line to break.
 */
struct grapheme text_next_grapheme(const char **text, const char *end);

/* Whether it is an invisible character that steers direction or allows a break. */
bool text_is_hint(uint32_t character);

/* Lists the code points of the grapheme at `text` that need a glyph, and returns their number. */
size_t text_list_visible(const char *text, const char *end, uint32_t codes[MAX_CLUSTER]);

/* Composes the code points of one cluster into a character, as text_next does. */
uint32_t text_compose(const uint32_t *cluster, size_t count);

/*
 * Spells a character for narrow cells, and returns how many it takes. Full-width forms and kana
 * become their half-width forms, a voiced kana takes two, and anything else is itself.
 */
int text_narrow(uint32_t character, uint32_t cells[2]);

/* These go by Unicode's categories. A dash counts as a symbol. */
bool is_letter(uint32_t character);
bool is_number(uint32_t character);
bool is_symbol(uint32_t character);

/* How a letter's script sets off words. Anything but a letter counts as spaced. */
enum word_spacing {
    SPACES_BETWEEN_WORDS,
    NO_SPACES, /* Thai and its neighbours, and katakana */
    WORD_IN_EACH_LETTER,
};

enum word_spacing spacing_of(uint32_t character);

static inline bool is_among(uint32_t character, const char32_t *characters)
{
    while (*characters && *characters != character)
        characters++;
    return *characters != 0;
}

static inline bool is_ascii(const char *text)
{
    while (*text && (uint8_t)*text < 0x80)
        text++;
    return *text == '\0';
}

/* Whether it belongs to Chinese or Japanese, which are written without spaces. */
static inline bool is_ideographic(uint32_t character)
{
    return (character >= 0x2e80 && character <= 0x9fff) ||
           (character >= 0xf900 && character <= 0xfaff) ||
           (character >= 0xff00 && character <= 0xff9f) ||
           (character >= 0x20000 && character <= 0x3ffff);
}

/* ---- decompose.c: Taking characters apart and putting them together again ---- */

enum {
    MAX_PARTS = 4 /* the longest canonical decomposition */
};

enum decomposition {
    CANONICAL,  /* the same character, as a base and its marks */
    COMPATIBLE, /* also without width, circles, superscripts and the like */
};

/* Returns how many parts there are, or 0 if they do not fit or this is no code point. */
size_t decompose(uint32_t character, enum decomposition kind, uint32_t parts[MAX_PARTS]);

/* ---- likeness.c: Resemblances that Unicode's own data does not record ---- */

/*
 * What looks or reads most like a character, best first, or NULL. The list may name the character
 * itself. Unless it ends in ASCII, the stand-ins of its last entry carry on from there.
 */
const char32_t *likenesses_of(char32_t character);

/* ---- stand_in.c: What to show for a character that a ROM or a font lacks ---- */

enum {
    MAX_STAND_INS = 8
};

/*
 * Lists readable stand-ins, best first, and returns how many there are. Each is one character. The
 * caller takes the first that it can show, and falls back on a placeholder.
 */
size_t stand_ins_for(uint32_t character, uint32_t stand_ins[MAX_STAND_INS]);

/* ---- spell_out.c ---- */

enum {
    MAX_SPELLING = 12
};

/* Writes a sign in plain characters, such as 1/3, +/- or kg. Returns their number, or 0. */
size_t spell_out(uint32_t character, uint32_t spelling[MAX_SPELLING]);

/* The two letters for a ligature or a letter such as ß, or NULL. */
const char *letter_pair(uint32_t letter);

/* The ISO 4217 code that a currency sign stands for, or NULL. */
const char *currency_code(uint32_t sign);

/* A superscript or subscript digit or sign. */
bool is_raised(uint32_t character);
bool is_lowered(uint32_t character);

/* A fraction in one character. */
bool is_fraction(uint32_t character);

/* A flag is two regional indicators. Returns the capital letter for one of those, or else 0. */
uint32_t flag_letter(uint32_t character);

/* ---- romanize.c: Cyrillic, Greek and half-width kana in Latin letters, by their sound ---- */

enum alphabet {
    ALPHABET_OTHER,
    ALPHABET_CYRILLIC,
    ALPHABET_GREEK,
    ALPHABET_KANA,
};

enum {
    MAX_ROMANIZED = 8 /* with its NUL */
};

enum alphabet alphabet_of(uint32_t character);

/* The letter as it stands in a word of capitals, where Greek drops its accents. */
uint32_t capital_of(uint32_t letter);

/*
 * Spells the sound that starts at letter `at` of a word in one alphabet, and returns how many
 * letters make that sound. A letter that is not known is a question mark.
 */
size_t romanize(const uint32_t *word, size_t length, size_t at, char latin[MAX_ROMANIZED]);
