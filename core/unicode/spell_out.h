/* Signs written out in several plain characters, which say just what the sign does. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    MAX_SPELLING = 12
};

/* Such as 1/3, +/-, (1) or kg. Returns how many characters that takes, or 0 if there is no way. */
size_t spell_out(uint32_t character, uint32_t spelling[MAX_SPELLING]);

/* The ISO 4217 code that a currency sign stands for, or NULL. */
const char *currency_code(uint32_t sign);

/* A superscript or subscript digit or sign. */
bool is_raised(uint32_t character);
bool is_lowered(uint32_t character);

/* A fraction in one character. */
bool is_fraction(uint32_t character);

/* The capital letter of one half of a flag, or 0. */
uint32_t flag_letter(uint32_t character);
