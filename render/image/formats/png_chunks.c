/*
 * The chunks of a PNG or APNG file. libpng knows nothing of animation, so it is given each frame as
 * a plain file of its own, and the other chunks are read here.
 */
#include "render/image/formats/format.h"

#include <zlib.h>

enum {
    KEPT_SIZE = 4096, /* of a chunk; an orientation is near the start of EXIF */
};

enum exponent_rank {
    FROM_GAMA = 1,
    FROM_SRGB,
    FROM_CICP,
};

static bool is_type(const struct png_chunks *chunks, const char *type)
{
    return strcmp(chunks->type, type) == 0;
}

static bool is_pixels(const struct png_chunks *chunks)
{
    return is_type(chunks, "IDAT") || (chunks->frame_count > 0 && is_type(chunks, "fdAT"));
}

static bool fail_damaged(struct png_chunks *chunks, const char *what, const char *how)
{
    chunks->has_failed = true;
    return fail(chunks->error, VFD_ERROR_FORMAT, "%s is damaged (%s: %s)", what, chunks->type, how);
}

static bool read_raw(struct png_chunks *chunks, void *bytes, size_t size)
{
    if (source_read(chunks->source, bytes, size) == size)
        return true;
    chunks->has_failed = true;
    return source_fail(chunks->source, "PNG", chunks->error);
}

static bool read_content(struct png_chunks *chunks, uint8_t *bytes, size_t size)
{
    if (!read_raw(chunks, bytes, size))
        return false;
    chunks->crc = (uint32_t)crc32(chunks->crc, bytes, (uInt)size);
    chunks->left -= (uint32_t)size;
    return true;
}

static bool check_sequence(struct png_chunks *chunks, const uint8_t *bytes)
{
    return big_endian_at(bytes) == chunks->sequence++ ||
           fail_damaged(chunks, "the animation", "out of order");
}

static bool open_chunk(struct png_chunks *chunks)
{
    uint8_t head[8];
    if (!read_raw(chunks, head, sizeof head))
        return false;
    chunks->left = big_endian_at(head);
    memcpy(chunks->type, head + 4, 4);
    chunks->crc = (uint32_t)crc32(0, head + 4, 4);
    bool is_named =
        strspn(chunks->type, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz") == 4;
    if (!is_named || chunks->left > INT32_MAX)
        return fail_damaged(chunks, "the PNG file", "not a chunk");
    if (!is_pixels(chunks) || is_type(chunks, "IDAT"))
        return true;
    if (chunks->left < 4)
        return fail_damaged(chunks, "the animation", "too short");
    return read_content(chunks, head, 4) && check_sequence(chunks, head);
}

/* Passes over the rest of it. */
static bool close_chunk(struct png_chunks *chunks, bool *is_sound)
{
    uint8_t bytes[KEPT_SIZE];
    while (chunks->left > 0) {
        if (!read_content(chunks, bytes, MIN(chunks->left, sizeof bytes)))
            return false;
    }
    if (!read_raw(chunks, bytes, 4))
        return false;
    *is_sound = big_endian_at(bytes) == chunks->crc;
    return true;
}

static bool go_past_pixels(struct png_chunks *chunks)
{
    bool is_sound;
    return close_chunk(chunks, &is_sound) &&
           (is_sound || fail_damaged(chunks, "the pixel data", "CRC error")) && open_chunk(chunks);
}

static void offer_exponent(struct png_chunks *chunks, enum exponent_rank rank, double exponent)
{
    if ((int)rank > chunks->exponent_rank) {
        chunks->exponent_rank = rank;
        chunks->exponent = exponent;
    }
}

static double exponent_of_gama(const uint8_t *bytes)
{
    double gamma = big_endian_at(bytes) / 1e5;
    bool stands_for_srgb = gamma > 0.44 && gamma < 0.47; /* many programs tag sRGB as 1/2.2 */
    bool is_absurd = gamma < 0.1 || gamma > 10;
    return stands_for_srgb || is_absurd ? 0 : 1 / gamma;
}

/* The transfer characteristics of ITU-T H.273. Those of video, and of HDR, pass as sRGB. */
static double exponent_of_cicp(uint8_t transfer)
{
    return transfer == 4 ? 2.2 : transfer == 5 ? 2.8 : transfer == 8 ? 1 : 0;
}

static bool take_frame_control(struct png_chunks *chunks, const uint8_t *bytes, size_t size)
{
    if (size != FCTL_SIZE || chunks->has_frame || bytes[24] > DISPOSE_TO_PREVIOUS || bytes[25] > 1)
        return fail_damaged(chunks, "the animation", "not a proper frame");
    uint32_t sides[2] = {big_endian_at(bytes + 4), big_endian_at(bytes + 8)};
    uint32_t offsets[2] = {big_endian_at(bytes + 12), big_endian_at(bytes + 16)};
    for (size_t i = 0; i < 2; i++) {
        uint32_t whole = MIN(big_endian_at(chunks->header + 4 * i), INT32_MAX);
        if (sides[i] == 0 || sides[i] > whole || offsets[i] > whole - sides[i])
            return fail_damaged(chunks, "the animation", "a frame lies outside the picture");
    }
    int parts = bytes[22] << 8 | bytes[23];
    chunks->frame = (struct frame_control){
        .area = {(int)offsets[0], (int)offsets[1], (int)sides[0], (int)sides[1]},
        .delay = (bytes[20] << 8 | bytes[21]) * VFD_SECOND / (parts ? parts : 100),
        .disposal = bytes[24],
        .blends = bytes[25],
    };
    chunks->has_frame = true;
    return check_sequence(chunks, bytes);
}

static bool take_chunk(struct png_chunks *chunks, const uint8_t *bytes, size_t size)
{
    if (is_type(chunks, "fcTL") && chunks->frame_count > 0)
        return take_frame_control(chunks, bytes, size);
    if (is_type(chunks, "eXIf")) {
        size_t skipped = size > 6 && memcmp(bytes, "Exif\0", 6) == 0 ? 6 : 0; /* as in a JPEG */
        chunks->orientation = exif_orientation(bytes + skipped, size - skipped);
    } else if (chunks->has_met_pixels) {
        return true; /* the others count only before the first pixels */
    } else if (is_type(chunks, "PLTE") && size <= sizeof chunks->palette) {
        memcpy(chunks->palette, bytes, chunks->palette_size = size);
    } else if (is_type(chunks, "tRNS") && size <= sizeof chunks->transparency) {
        memcpy(chunks->transparency, bytes, chunks->transparency_size = size);
    } else if (is_type(chunks, "gAMA") && size == 4) {
        offer_exponent(chunks, FROM_GAMA, exponent_of_gama(bytes));
    } else if (is_type(chunks, "sRGB")) {
        offer_exponent(chunks, FROM_SRGB, 0);
    } else if (is_type(chunks, "cICP") && size == 4) {
        offer_exponent(chunks, FROM_CICP, exponent_of_cicp(bytes[1]));
    } else if (is_type(chunks, "fcTL") && size == FCTL_SIZE) {
        /* It counts only if acTL follows. */
        memcpy(chunks->early_frame, bytes, chunks->early_frame_size = size);
    } else if (is_type(chunks, "acTL") && size == 8) {
        chunks->frame_count = big_endian_at(bytes);
        if (chunks->frame_count > 0 && chunks->early_frame_size > 0 && !chunks->has_frame)
            return take_frame_control(chunks, chunks->early_frame, chunks->early_frame_size);
    } else if (chunks->type[0] < 'a' && !is_type(chunks, "PLTE")) {
        return fail_damaged(chunks, "the PNG header", "a critical chunk that is not known");
    }
    return true;
}

bool png_chunks_start(struct png_chunks *chunks)
{
    bool is_sound = false;
    if (!open_chunk(chunks))
        return false;
    if (is_type(chunks, "CgBI"))
        return fail(
            chunks->error, VFD_ERROR_FORMAT,
            "this is Apple's CgBI variant of PNG, from an iOS app; export it as a plain PNG");
    if (is_type(chunks, "IHDR") && chunks->left == IHDR_SIZE &&
        !(read_content(chunks, chunks->header, IHDR_SIZE) && close_chunk(chunks, &is_sound)))
        return false;
    return (is_sound || fail_damaged(chunks, "the PNG header", "not a sound IHDR")) &&
           open_chunk(chunks);
}

bool png_chunks_find_pixels(struct png_chunks *chunks)
{
    while (!is_pixels(chunks)) {
        uint8_t bytes[KEPT_SIZE];
        size_t size = MIN(chunks->left, sizeof bytes);
        bool is_sound;
        if (!read_content(chunks, bytes, size) || !close_chunk(chunks, &is_sound) ||
            is_type(chunks, "IEND"))
            return false;
        /* An optional chunk that is damaged is only left out. */
        if (!is_sound && is_type(chunks, "PLTE"))
            return fail_damaged(chunks, "the PNG header", "CRC error");
        if ((is_sound && !take_chunk(chunks, bytes, size)) || !open_chunk(chunks))
            return false;
    }
    chunks->has_met_pixels = true;
    return true;
}

static void put(struct png_chunks *chunks, const void *bytes, size_t size)
{
    memcpy(chunks->pending + chunks->pending_end, bytes, size);
    chunks->pending_end += size;
}

static void put_number(struct png_chunks *chunks, size_t number)
{
    put(chunks, (const uint8_t[]){number >> 24, number >> 16, number >> 8, number}, 4);
}

/* The checksum of the chunk before, and the head of this one. */
static void put_head(struct png_chunks *chunks, const char *type, size_t size)
{
    put_number(chunks, 0);
    put_number(chunks, size);
    put(chunks, type, 4);
}

void png_chunks_begin_plain(struct png_chunks *chunks, int width, int height)
{
    chunks->pending_start = chunks->pending_end = 0;
    put(chunks, "\x89PNG\r\n\x1a\n\0\0\0\rIHDR", 16);
    put_number(chunks, width);
    put_number(chunks, height);
    put(chunks, chunks->header + 8, IHDR_SIZE - 8);
    if (chunks->palette_size > 0)
        put_head(chunks, "PLTE", chunks->palette_size);
    put(chunks, chunks->palette, chunks->palette_size);
    if (chunks->transparency_size > 0)
        put_head(chunks, "tRNS", chunks->transparency_size);
    put(chunks, chunks->transparency, chunks->transparency_size);
    put_head(chunks, "IDAT", chunks->left);
}

bool png_chunks_read_plain(struct png_chunks *chunks, uint8_t *bytes, size_t size)
{
    for (size_t count; size > 0; bytes += count, size -= count) {
        count = MIN(size, chunks->pending_end - chunks->pending_start);
        memcpy(bytes, chunks->pending + chunks->pending_start, count);
        chunks->pending_start += count;
        if (count > 0)
            continue;
        if (!is_pixels(chunks))
            return fail_damaged(chunks, "the pixel data", "it comes too early");
        count = MIN(size, chunks->left);
        if (!(count > 0 ? read_content(chunks, bytes, count) : go_past_pixels(chunks)))
            return false;
        if (count == 0) {
            chunks->pending_start = chunks->pending_end = 0;
            put_head(chunks, is_pixels(chunks) ? "IDAT" : "IEND",
                     is_pixels(chunks) ? chunks->left : 0);
        }
    }
    return true;
}

bool png_chunks_skip_pixels(struct png_chunks *chunks)
{
    while (is_pixels(chunks)) {
        if (!go_past_pixels(chunks))
            return false;
    }
    return true;
}
