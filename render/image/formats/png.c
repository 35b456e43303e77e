/* PNG and APNG. All that knows libpng, and its long jumps, is in here. */
#include <png.h>

#include "render/image/formats/format.h"

struct decoding {
    struct png_chunks *chunks;
    struct collector *collector;
    const char *damage; /* what a complaint from libpng would mean now */
    png_structp png;
    png_infop info;
    uint8_t *pixels;
};

static void on_read(png_structp png, png_bytep bytes, size_t size)
{
    if (!png_chunks_read_plain(png_get_io_ptr(png), bytes, size))
        png_longjmp(png, 1);
}

static void on_error(png_structp png, png_const_charp message)
{
    const struct decoding *decoding = png_get_error_ptr(png);
    if (!decoding->chunks->has_failed)
        fail(decoding->chunks->error, VFD_ERROR_FORMAT, "%s (%s)", decoding->damage, message);
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, png_const_charp message)
{
    (void)png, (void)message;
}

/* Left to itself, libpng would call a lack of memory damage. */
static png_voidp on_allocate(png_structp png, png_alloc_size_t size)
{
    struct png_chunks *chunks = png_get_mem_ptr(png);
    void *block = malloc(size);
    if (!block) {
        fail_memory(chunks->error);
        chunks->has_failed = true;
    }
    return block;
}

static void on_free(png_structp png, png_voidp block)
{
    (void)png;
    free(block);
}

/* An index past the end of the palette stays transparent. */
static void copy_palette(const struct png_chunks *chunks, uint8_t palette[256][4])
{
    for (size_t i = 0; i < chunks->palette_size / 3; i++) {
        memcpy(palette[i], chunks->palette + 3 * i, 3);
        palette[i][3] = i < chunks->transparency_size ? chunks->transparency[i] : UINT8_MAX;
    }
}

static void make_gray_palette(const struct png_chunks *chunks, int depth, uint8_t palette[256][4])
{
    int white = (1 << depth) - 1;
    for (int gray = 0; gray <= white; gray++) {
        memset(palette[gray], gray * UINT8_MAX / white, 3);
        palette[gray][3] = UINT8_MAX;
    }
    if (chunks->transparency_size == 2)
        palette[chunks->transparency[1] & white][3] = 0;
}

static void choose_format(const struct decoding *decoding, struct pixel_format *format)
{
    int type = png_get_color_type(decoding->png, decoding->info);
    int depth = png_get_bit_depth(decoding->png, decoding->info);
    *format = (struct pixel_format){.exponent = decoding->chunks->exponent};
    if (type == PNG_COLOR_TYPE_PALETTE)
        copy_palette(decoding->chunks, format->palette);
    else if (type == PNG_COLOR_TYPE_GRAY && depth <= 8)
        make_gray_palette(decoding->chunks, depth, format->palette);
    else if (png_get_valid(decoding->png, decoding->info, PNG_INFO_tRNS))
        png_set_tRNS_to_alpha(decoding->png);
    png_set_packing(decoding->png);
    png_read_update_info(decoding->png, decoding->info);
    format->channels = png_get_channels(decoding->png, decoding->info);
    format->sample_size = depth == 16 ? 2 : 1;
    format->has_alpha = format->channels % 2 == 0 || decoding->chunks->transparency_size > 0;
}

static void read_rows(const struct decoding *decoding, int width, int height)
{
    bool is_interlaced =
        png_get_interlace_type(decoding->png, decoding->info) != PNG_INTERLACE_NONE;
    for (int pass = 0; pass < (is_interlaced ? PNG_INTERLACE_ADAM7_PASSES : 1); pass++) {
        struct row_place place = {0, 0, 1, width};
        if (is_interlaced)
            place = (struct row_place){PNG_PASS_START_COL(pass), PNG_PASS_START_ROW(pass),
                                       PNG_PASS_COL_OFFSET(pass), PNG_PASS_COLS(width, pass)};
        for (; place.count > 0 && place.y < height;
             place.y += is_interlaced ? PNG_PASS_ROW_OFFSET(pass) : 1) {
            png_read_row(decoding->png, decoding->pixels, NULL);
            collector_add_row(decoding->collector, place, decoding->pixels);
        }
    }
}

static bool decode(struct decoding *decoding, const struct frame_control *frame)
{
    png_structp png = decoding->png;
    if (setjmp(png_jmpbuf(png)))
        return false;
    png_set_read_fn(png, decoding->chunks, on_read);
    png_set_benign_errors(png, true);
    png_set_crc_action(png, PNG_CRC_QUIET_USE, PNG_CRC_QUIET_USE); /* we check the real ones */
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);    /* and have limits of our own */
    png_set_chunk_malloc_max(png, PNG_UINT_31_MAX);
    png_chunks_begin_plain(decoding->chunks, frame->area.width, frame->area.height);
    png_read_info(png, decoding->info);
    struct pixel_format format;
    choose_format(decoding, &format);
    decoding->pixels = on_allocate(png, png_get_rowbytes(png, decoding->info));
    if (decoding->chunks->has_failed ||
        !collector_begin_frame(decoding->collector, &format, frame, decoding->chunks->error))
        return false;
    decoding->damage = "the pixel data is damaged";
    read_rows(decoding, frame->area.width, frame->area.height);
    collector_end_frame(decoding->collector);
    return true;
}

static bool read_frame(struct png_chunks *chunks, struct collector *collector,
                       const struct frame_control *frame)
{
    struct decoding decoding = {chunks, collector, "the PNG header is damaged"};
    decoding.png = png_create_read_struct_2(PNG_LIBPNG_VER_STRING, &decoding, on_error, on_warning,
                                            chunks, on_allocate, on_free);
    decoding.info = png_create_info_struct(decoding.png);
    bool is_read = decoding.info ? decode(&decoding, frame) : fail_memory(chunks->error);
    png_destroy_read_struct(&decoding.png, &decoding.info, NULL);
    free(decoding.pixels);
    return is_read;
}

bool read_png(struct file_source *source, struct collector *collector, vfd_error *error)
{
    uint8_t signature[SIGNATURE_SIZE];
    source_read(source, signature, sizeof signature);
    /* The rest of the signature is there to show up changed line ends. */
    if (png_sig_cmp(signature, 0, SIGNATURE_SIZE) != 0)
        return fail(error, VFD_ERROR_FORMAT, "the PNG file was damaged by copying as text");
    struct png_chunks chunks = {source, error};
    if (!png_chunks_start(&chunks))
        return false;
    uint32_t width = big_endian_at(chunks.header);
    uint32_t height = big_endian_at(chunks.header + 4);
    if (!collector_check_size(width, height, error))
        return false;

    /* In an animation, pixels without a frame are a still for programs that know no better. */
    uint32_t done = 0;
    for (bool is_first = true; png_chunks_find_pixels(&chunks); is_first = false) {
        if (is_first &&
            !collector_start(collector, (int)width, (int)height, chunks.frame_count, error))
            return false;
        if (chunks.frame_count == 0)
            chunks.frame = (struct frame_control){{0, 0, (int)width, (int)height}};
        bool is_wanted =
            chunks.frame_count == 0 ? is_first : chunks.has_frame && done < chunks.frame_count;
        if ((is_wanted && !read_frame(&chunks, collector, &chunks.frame)) ||
            !png_chunks_skip_pixels(&chunks))
            return false;
        chunks.has_frame = false;
        done += is_wanted;
    }
    collector_set_orientation(collector, chunks.orientation);
    if (chunks.has_failed)
        return false;
    return done >= MAX(chunks.frame_count, 1) ||
           fail(error, VFD_ERROR_FORMAT, "the PNG file is damaged (%s)",
                chunks.frame_count ? "frames are missing" : "it has no pixels");
}
