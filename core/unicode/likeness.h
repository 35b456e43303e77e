/* Resemblances that Unicode's own data does not record. */
#pragma once

#include <uchar.h>

/*
 * What looks or reads most like a character, best first, or NULL. The list may name the character
 * itself. Unless it ends in ASCII, the stand-ins of its last entry carry on from there.
 */
const char32_t *likenesses_of(char32_t character);
