/* Reading a user's UTF-8 as the characters that a reader would count. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    REPLACEMENT_CHARACTER = 0xfffd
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

/* The same composition for one or more code points that are known to form a cluster. */
uint32_t text_compose(const uint32_t *cluster, size_t count);

/*
 * Spells a character for narrow cells, and returns how many it takes. Full-width forms and kana
 * become their half-width forms, a voiced kana takes two, and anything else is itself.
 */
int text_narrow(uint32_t character, uint32_t cells[2]);
