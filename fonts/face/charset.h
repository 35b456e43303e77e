/* The character set of a font. Bitmap fonts are often older than Unicode. */
#pragma once

#include <ft2build.h>
#include FT_FREETYPE_H
#include <stdbool.h>
#include <stdint.h>

struct charset {
    bool is_unicode;
    uint32_t upper_half[128]; /* otherwise, what the codes from 80H stand for; 0 if not known */
};

/* Also selects the face's character map. */
void charset_read(struct charset *charset, FT_Face handle);

/* The font's own code for a character, or 0. */
uint32_t charset_encode(const struct charset *charset, uint32_t character);
