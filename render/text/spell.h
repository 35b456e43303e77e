/* Choosing what to show for each character of a run: itself from some font, or a stand-in. */
#pragma once

#include "render/text/run.h"

/* How a currency sign that cannot be drawn is shown, from the widest form to the narrowest. */
enum money_form {
    MONEY_CODE_APART,
    MONEY_CODE,
    MONEY_ONE_CHARACTER,
};

/*
 * Gives each glyph of `to` its id. Returns whether a narrower form of money would make a
 * difference.
 */
bool run_spell(struct run *to, const struct run *from, const struct pen *pen,
               enum money_form money);

/* Whether the built-in font draws it whole, and no installed font would do much better. */
bool suits_builtin(const struct pen *pen, uint32_t character, bool has_more);

/* The end of the Cyrillic, Greek or kana word that starts at `start`, or `start` if none does. */
int alphabet_word_end(const struct run *run, int start);

/* Whether a word keeps its meaning in capitals, which mW does not. */
bool may_capitalize(const struct run *run, int start, int end);

/* The character if a character module shows it, or else its best stand-in that does, or else 0. */
uint32_t nearest_in_cells(const struct pen *pen, uint32_t character);
