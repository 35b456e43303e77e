/* The glyphs that a font has rendered, in a fixed amount of memory. When full, it starts afresh. */
#include "fonts/face/face.h"

enum {
    SLOT_BITS = 10,
    SLOTS = 1 << SLOT_BITS,
    MAX_GLYPHS = SLOTS / 2, /* keeps probes short, and is more than one screen can show */
};

struct glyph_cache {
    uint64_t keys[SLOTS];
    struct glyph glyphs[SLOTS];
    int count;
    size_t used, capacity;
    uint8_t dots[];
};

struct glyph_cache *glyph_cache_new(size_t capacity)
{
    struct glyph_cache *cache = calloc(1, sizeof *cache + capacity);
    if (cache)
        cache->capacity = capacity;
    return cache;
}

void glyph_cache_free(struct glyph_cache *cache)
{
    free(cache);
}

/* The slot that holds the key, or the empty one that would. */
static size_t slot_of(const struct glyph_cache *cache, uint64_t key)
{
    size_t slot = key * UINT64_C(0x9e3779b97f4a7c15) >> (64 - SLOT_BITS);
    while (cache->keys[slot] != key && cache->keys[slot] != 0)
        slot = (slot + 1) % SLOTS;
    return slot;
}

const struct glyph *glyph_cache_find(const struct glyph_cache *cache, uint64_t key)
{
    size_t slot = slot_of(cache, key);
    return cache->keys[slot] ? &cache->glyphs[slot] : NULL;
}

struct glyph *glyph_cache_add(struct glyph_cache *cache, uint64_t key, int width, int height)
{
    size_t size = (size_t)width * height;
    if (size > cache->capacity)
        return NULL;
    if (cache->count == MAX_GLYPHS || size > cache->capacity - cache->used) {
        memset(cache->keys, 0, sizeof cache->keys);
        cache->count = 0;
        cache->used = 0;
    }
    uint8_t *levels = memset(cache->dots + cache->used, 0, size);
    cache->used += size;
    cache->count++;

    size_t slot = slot_of(cache, key);
    cache->keys[slot] = key;
    cache->glyphs[slot] =
        (struct glyph){.width = (int16_t)width, .height = (int16_t)height, .levels = levels};
    return &cache->glyphs[slot];
}
