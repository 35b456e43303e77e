/* Laying ink over part of a dot. Levels are linear light, so they mix by plain proportion. */
#include "render/draw/draw.h"

#define LEVEL(dot) ((dot) % DOT_BLINKS)
#define MIX(ink, cover, dot)                                                                       \
    ((LEVEL(ink) * (cover) + LEVEL(dot) * (DOT_FULL - (cover)) + 1) / DOT_FULL)

/* The ink decides on blinking, except that dark ink cuts into a ground that goes on as it was. */
#define BLINK(ink, cover, dot) (((ink) * ((cover) != 0) | (dot) * (!(ink) | !(cover))) & DOT_BLINKS)
#define BLEND(ink, cover, dot)                                                                     \
    (MIX(ink, cover, dot) | BLINK(ink, cover, dot) * (MIX(ink, cover, dot) != 0))

// clang-format off
#define BY_DOT(ink, cover)                                                                         \
    {BLEND(ink, cover, 0), BLEND(ink, cover, 1), BLEND(ink, cover, 2), BLEND(ink, cover, 3),       \
     BLEND(ink, cover, 4), BLEND(ink, cover, 5), BLEND(ink, cover, 6), BLEND(ink, cover, 7)}
#define BY_COVER(ink) {BY_DOT(ink, 0), BY_DOT(ink, 1), BY_DOT(ink, 2), BY_DOT(ink, 3)}
// clang-format on

const uint8_t blends[DOT_VALUES][DOT_FULL + 1][DOT_VALUES] = {
    BY_COVER(0), BY_COVER(1), BY_COVER(2), BY_COVER(3),
    BY_COVER(4), BY_COVER(5), BY_COVER(6), BY_COVER(7),
};
