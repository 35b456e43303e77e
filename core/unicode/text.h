/* Reading a user's UTF-8 as the characters that a reader would count. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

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

/* Whether it is one of those. */
bool text_is_hint(uint32_t character);

/* Lists the code points of the grapheme at `text` that need a glyph, and returns their number. */
size_t text_list_visible(const char *text, const char *end, uint32_t codes[MAX_CLUSTER]);

/* The same composition for one or more code points that are known to form a cluster. */
uint32_t text_compose(const uint32_t *cluster, size_t count);

/*
 * Spells a character for narrow cells, and returns how many it takes. Full-width forms and kana
 * become their half-width forms, a voiced kana takes two, and anything else is itself.
 */
int text_narrow(uint32_t character, uint32_t cells[2]);

/* Of Chinese and Japanese, which have no spaces. */
static inline bool is_ideographic(uint32_t character)
{
    return (character >= 0x2e80 && character <= 0x9fff) ||
           (character >= 0xf900 && character <= 0xfaff) ||
           (character >= 0xff00 && character <= 0xff9f) ||
           (character >= 0x20000 && character <= 0x3ffff);
}
