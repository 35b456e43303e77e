/* A build without HarfBuzz draws each character on its own. */
#include "fonts/face/face.h"

const bool has_shaping = false;

struct shaper *shaper_new(const struct face *face)
{
    (void)face;
    return NULL;
}

void shaper_free(struct shaper *shaper)
{
    (void)shaper;
}

int shaper_shape(struct shaper *shaper, struct stretch stretch)
{
    (void)shaper, (void)stretch;
    return 0;
}

struct shaped_glyph shaper_glyph(const struct shaper *shaper, int index)
{
    (void)shaper, (void)index;
    return (struct shaped_glyph){0};
}

uint32_t script_of(uint32_t character)
{
    (void)character;
    return 0;
}
