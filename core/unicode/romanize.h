/* Cyrillic, Greek and half-width kana in Latin letters, by their sound. */
#pragma once

#include <stddef.h>
#include <stdint.h>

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
