/*
 * An animated PNG that grows by a frame at a time, and is a whole file after each. libpng writes no
 * animations, so it encodes each frame as a still, and the chunks of that are rearranged here.
 */
#include "sinks/sim/view/file/file.h"

#include <png.h>
#include <zlib.h>

#include "core/canvas.h"

enum {
    SIGNATURE_SIZE = 8,
    CHUNK_HEAD = 8,     /* its length and its type */
    CHUNK_FRAMING = 12, /* with its CRC */
    NUMBER_SIZE = 4,
    ANIMATION_SIZE = 8, /* of an acTL chunk's data */
    CONTROL_SIZE = 26,  /* of an fcTL chunk's data */
    CONTROL_DELAY = 20,
    LAST_FRAME_MILLISECONDS = 1000, /* at least, so that it is seen before the film starts again */
};

/* After a change of its data. */
static void seal(uint8_t *chunk)
{
    uint32_t size = png_get_uint_32(chunk);
    uint8_t *type = chunk + NUMBER_SIZE;
    png_save_uint_32(chunk + CHUNK_HEAD + size, (uint32_t)crc32(0, type, NUMBER_SIZE + size));
}

/* Its data is zero, and it is not sealed yet. */
static uint8_t *add_chunk(struct film *film, const char *type, uint32_t size)
{
    uint8_t *chunk = memset(film->bytes + film->size, 0, CHUNK_FRAMING + size);
    png_save_uint_32(chunk, size);
    memcpy(chunk + NUMBER_SIZE, type, NUMBER_SIZE);
    film->size += CHUNK_FRAMING + size;
    return chunk;
}

static void add_bytes(struct film *film, const uint8_t *bytes, size_t size)
{
    memcpy(film->bytes + film->size, bytes, size);
    film->size += size;
}

static size_t size_of_chunk(const uint8_t *chunk)
{
    return CHUNK_FRAMING + png_get_uint_32(chunk);
}

static bool is_pixel_data(const uint8_t *chunk)
{
    return memcmp(chunk + NUMBER_SIZE, "IDAT", NUMBER_SIZE) == 0;
}

/* A delay is a fraction of two 16-bit numbers, so a long one is less exact. */
static void set_delay(struct film *film, int64_t milliseconds)
{
    int unit = 1;
    while (milliseconds / unit > UINT16_MAX && unit < 1000)
        unit *= 10;
    uint8_t *chunk = film->bytes + film->control_at;
    uint8_t *delay = chunk + CHUNK_HEAD + CONTROL_DELAY;
    png_save_uint_16(delay, (unsigned)CLAMP(milliseconds / unit, 1, UINT16_MAX));
    png_save_uint_16(delay + 2, (unsigned)(1000 / unit));
    seal(chunk);
}

/* Both times are rounded, and not their difference, so that the errors do not add up. */
static int64_t age_of_last_frame(const struct film *film, vfd_time now)
{
    return now / VFD_MILLISECOND - film->shown_at / VFD_MILLISECOND;
}

static void add_control(struct film *film, vfd_rect area)
{
    film->control_at = film->size;
    uint8_t *data = add_chunk(film, "fcTL", CONTROL_SIZE) + CHUNK_HEAD;
    const int numbers[] = {film->sequence++, area.width, area.height, area.x, area.y};
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        png_save_uint_32(data + i * NUMBER_SIZE, (uint32_t)numbers[i]);
    set_delay(film, LAST_FRAME_MILLISECONDS);
}

static void add_frame_data(struct film *film, const uint8_t *pixel_chunk)
{
    uint32_t size = png_get_uint_32(pixel_chunk);
    uint8_t *chunk = add_chunk(film, "fdAT", NUMBER_SIZE + size);
    png_save_uint_32(chunk + CHUNK_HEAD, (uint32_t)film->sequence++);
    memcpy(chunk + CHUNK_HEAD + NUMBER_SIZE, pixel_chunk + CHUNK_HEAD, size);
    seal(chunk);
}

static void splice_still(struct film *film, const uint8_t *still, vfd_rect area, vfd_time now)
{
    const uint8_t *chunk = still + SIGNATURE_SIZE;
    while (!is_pixel_data(chunk))
        chunk += size_of_chunk(chunk);
    if (film->frames == 0) {
        add_bytes(film, still, (size_t)(chunk - still));
        film->animation_at = film->size;
        add_chunk(film, "acTL", ANIMATION_SIZE);
    } else {
        film->size -= CHUNK_FRAMING; /* the IEND */
        set_delay(film, age_of_last_frame(film, now));
    }
    add_control(film, area);
    for (; is_pixel_data(chunk); chunk += size_of_chunk(chunk)) {
        if (film->frames == 0)
            add_bytes(film, chunk, size_of_chunk(chunk));
        else
            add_frame_data(film, chunk);
    }
    seal(add_chunk(film, "IEND", 0));
    png_save_uint_32(film->bytes + film->animation_at + CHUNK_HEAD, (uint32_t)++film->frames);
    seal(film->bytes + film->animation_at);
    film->shown_at = now;
}

static bool make_room(struct film *film, size_t still_size, vfd_error *error)
{
    /* The chunks that are added take less than this, since no still is under 60 bytes. */
    size_t needed = film->size + 2 * still_size;
    if (needed > (size_t)MAX_FILM_MEBIBYTES << 20)
        return fail(error, VFD_ERROR_LIMIT, "the recording is full at %d MiB, after %d frames",
                    MAX_FILM_MEBIBYTES, film->frames);
    if (needed <= film->capacity)
        return true;
    uint8_t *bytes = realloc(film->bytes, 2 * needed);
    if (!bytes)
        return fail_memory(error);
    film->bytes = bytes;
    film->capacity = 2 * needed;
    return true;
}

static bool add_frame(struct film *film, const struct raster *raster, vfd_rect area, vfd_time now,
                      vfd_error *error)
{
    size_t size;
    uint8_t *still = raster_encode(raster, area, &size, error);
    bool has_room = still && make_room(film, size, error);
    if (has_room)
        splice_still(film, still, area, now);
    free(still);
    return has_room;
}

static vfd_rect find_difference(const struct raster *a, const struct raster *b)
{
    vfd_rect area = {0};
    for (int y = 0; y < a->size.y; y++) {
        const uint8_t *first = a->pixels + y * a->size.x;
        const uint8_t *second = b->pixels + y * a->size.x;
        int left = 0, right = a->size.x;
        while (left < right && first[left] == second[left])
            left++;
        while (left < right && first[right - 1] == second[right - 1])
            right--;
        area = rect_union(area, (vfd_rect){left, y, right - left, 1});
    }
    return area;
}

bool film_add(struct film *film, const struct glass *glass, bool is_plain, vfd_time now,
              vfd_error *error)
{
    struct raster fresh;
    if (!raster_of_glass(&fresh, glass, is_plain, error))
        return false;
    vfd_rect area =
        film->frames == 0 ? raster_bounds(&fresh) : find_difference(&film->last, &fresh);
    bool is_added = rect_is_empty(area) || add_frame(film, &fresh, area, now, error);
    free(film->last.pixels);
    film->last = fresh;
    return is_added;
}

bool film_hold(struct film *film, vfd_time now)
{
    if (film->frames == 0 || age_of_last_frame(film, now) <= LAST_FRAME_MILLISECONDS)
        return false;
    set_delay(film, age_of_last_frame(film, now));
    return true;
}

void film_release(struct film *film)
{
    free(film->last.pixels);
    free(film->bytes);
}
