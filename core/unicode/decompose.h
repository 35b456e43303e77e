/* Taking characters apart and putting them together again. */
#pragma once

#include <stddef.h>
#include <stdint.h>

enum {
    MAX_PARTS = 4 /* the longest canonical decomposition */
};

enum decomposition {
    CANONICAL,  /* the same character, as a base and its marks */
    COMPATIBLE, /* also without width, circles, superscripts and the like */
};

/* Returns how many parts there are, or 0 if they do not fit or this is no code point. */
size_t decompose(uint32_t character, enum decomposition kind, uint32_t parts[MAX_PARTS]);
