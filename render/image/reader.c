#include "render/image/reader.h"

#include <errno.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "render/image/file_kind.h"
#include "util/error.h"

enum {
    SIGNATURE_SIZE = 8,
    /* The widest row fits in this. Only an outsize optional chunk asks for more, and is skipped. */
    LARGEST_BLOCK = 1 << 20,
};

_Static_assert(PICTURE_MAX_WIDTH * 8 + 1024 < LARGEST_BLOCK, "a row of 16-bit RGBA must fit");

struct reader {
    struct source source;
    vfd_error *error;
    const char *damage; /* what a complaint from libpng would mean now, or NULL for nothing */
    bool has_failed;    /* and `error` holds the first cause */
    png_structp png;
    png_infop info;
    struct header header;
    bool is_interlaced;
    int pass;
    struct row_place next; /* empty after the last row */
    uint8_t *pixels;
};

/* ---- Input, and libpng's callbacks ---- */

/* Fewer than `size` bytes at the end of the file, or on failure. */
static size_t read_some(struct reader *reader, uint8_t *bytes, size_t size)
{
    struct source *source = &reader->source;
    if (source->file) {
        size_t got = fread(bytes, 1, size, source->file);
        if (got < size && !feof(source->file)) {
            fail_system(reader->error, errno, "cannot read");
            reader->has_failed = true;
        }
        return got;
    }
    size = MIN(size, source->size);
    if (size > 0) {
        memcpy(bytes, source->bytes, size);
        source->bytes += size;
        source->size -= size;
    }
    return size;
}

static void on_read(png_structp png, png_bytep bytes, size_t size)
{
    struct reader *reader = png_get_io_ptr(png);
    if (read_some(reader, bytes, size) < size && !reader->has_failed) {
        fail(reader->error, VFD_ERROR_FORMAT, "the PNG file is cut off");
        reader->has_failed = true;
    }
    if (reader->has_failed)
        png_longjmp(png, 1);
}

static void on_error(png_structp png, png_const_charp message)
{
    struct reader *reader = png_get_error_ptr(png);
    if (reader->damage && !reader->has_failed) {
        fail(reader->error, VFD_ERROR_FORMAT, "%s (%s)", reader->damage, message);
        reader->has_failed = true;
    }
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, png_const_charp message)
{
    (void)png, (void)message;
}

static void *allocate(struct reader *reader, size_t size)
{
    void *block = malloc(size);
    if (!block) {
        fail_memory(reader->error);
        reader->has_failed = true;
    }
    return block;
}

/* Left to itself, libpng would call a lack of memory damage, or drop a chunk without a word. */
static png_voidp on_allocate(png_structp png, png_alloc_size_t size)
{
    return size > LARGEST_BLOCK ? NULL : allocate(png_get_mem_ptr(png), size);
}

static void on_free(png_structp png, png_voidp block)
{
    (void)png;
    free(block);
}

/* ---- The header ---- */

static bool read_signature(struct reader *reader)
{
    uint8_t start[FILE_KIND_SAMPLE_SIZE];
    size_t size = read_some(reader, start, SIGNATURE_SIZE);
    if (size > 0 && png_sig_cmp(start, 0, size) == 0)
        return !reader->has_failed;
    if (size == SIGNATURE_SIZE)
        size += read_some(reader, start + size, sizeof start - size);
    if (reader->has_failed)
        return false;

    /* The rest of the signature is there to show up changed line ends. */
    if (size >= 4 && png_sig_cmp(start, 0, 4) == 0)
        return fail(reader->error, VFD_ERROR_FORMAT, "the PNG file was damaged by copying as text");
    const char *kind = file_kind(start, size);
    if (kind)
        return fail(reader->error, VFD_ERROR_FORMAT, "this is %s, not a PNG file", kind);
    return fail(reader->error, VFD_ERROR_FORMAT, "this is not a PNG file");
}

static void configure(struct reader *reader)
{
    png_structp png = reader->png;
    png_set_read_fn(png, reader, on_read);
    png_set_sig_bytes(png, SIGNATURE_SIZE);
    png_set_benign_errors(png, true);

    /* Our own limits take the place of these, with clearer messages. */
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_set_chunk_malloc_max(png, PNG_UINT_31_MAX);

    /* Every other optional chunk but tRNS is passed over, and so is never inflated. */
    static const png_byte wanted[][5] = {"gAMA", "sRGB", "eXIf"};
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_AS_DEFAULT, (png_const_bytep)wanted,
                                COUNT_OF(wanted));
}

static bool check_limits(const struct header *header, vfd_error *error)
{
    if (header->width <= PICTURE_MAX_WIDTH && header->height <= PICTURE_MAX_HEIGHT &&
        (int64_t)header->width * header->height <= PICTURE_MAX_MEGAPIXELS * INT64_C(1000000))
        return true;
    return fail(error, VFD_ERROR_LIMIT,
                "%dx%d pixels is too large; the limits are %d wide, %d high and %d megapixels",
                header->width, header->height, PICTURE_MAX_WIDTH, PICTURE_MAX_HEIGHT,
                PICTURE_MAX_MEGAPIXELS);
}

static double find_exponent(const struct reader *reader)
{
    double gamma = 0;
    if (png_get_valid(reader->png, reader->info, PNG_INFO_sRGB) ||
        !png_get_gAMA(reader->png, reader->info, &gamma))
        return 0;
    bool stands_for_srgb = gamma > 0.44 && gamma < 0.47; /* many programs tag sRGB as 1/2.2 */
    bool is_absurd = gamma < 0.1 || gamma > 10;
    return stands_for_srgb || is_absurd ? 0 : 1 / gamma;
}

static struct orientation find_orientation(const struct reader *reader)
{
    png_bytep exif = NULL;
    png_uint_32 size = 0;
    png_get_eXIf_1(reader->png, reader->info, &size, &exif);
    return exif_orientation(exif, size);
}

/* An index past the end of the palette stays transparent. */
static void copy_palette(const struct reader *reader, uint8_t palette[256][4])
{
    png_colorp colours = NULL;
    png_bytep alphas = NULL;
    int colour_count = 0;
    int alpha_count = 0;
    png_get_PLTE(reader->png, reader->info, &colours, &colour_count);
    png_get_tRNS(reader->png, reader->info, &alphas, &alpha_count, NULL);
    for (int i = 0; i < colour_count; i++) {
        palette[i][0] = colours[i].red;
        palette[i][1] = colours[i].green;
        palette[i][2] = colours[i].blue;
        palette[i][3] = i < alpha_count ? alphas[i] : UINT8_MAX;
    }
}

static void make_gray_palette(const struct reader *reader, int depth, uint8_t palette[256][4])
{
    int white = (1 << depth) - 1;
    for (int gray = 0; gray <= white; gray++) {
        memset(palette[gray], gray * UINT8_MAX / white, 3);
        palette[gray][3] = UINT8_MAX;
    }
    png_color_16p transparent = NULL;
    if (png_get_tRNS(reader->png, reader->info, NULL, NULL, &transparent))
        palette[transparent->gray & white][3] = 0;
}

static void choose_format(const struct reader *reader, struct pixel_format *format)
{
    int type = png_get_color_type(reader->png, reader->info);
    int depth = png_get_bit_depth(reader->png, reader->info);
    format->exponent = find_exponent(reader);
    if (type == PNG_COLOR_TYPE_PALETTE)
        copy_palette(reader, format->palette);
    else if (type == PNG_COLOR_TYPE_GRAY && depth <= 8)
        make_gray_palette(reader, depth, format->palette);
    else if (png_get_valid(reader->png, reader->info, PNG_INFO_tRNS))
        png_set_tRNS_to_alpha(reader->png);
    png_set_packing(reader->png);
    png_read_update_info(reader->png, reader->info);
    format->channels = png_get_channels(reader->png, reader->info);
    format->sample_size = depth == 16 ? 2 : 1;
}

/* ---- Rows ---- */

/* Moves to the first row of the first pass, from `pass` on, that has any pixels. */
static void start_pass(struct reader *reader, int pass)
{
    int width = reader->header.width;
    int height = reader->header.height;
    if (!reader->is_interlaced) {
        reader->next = (struct row_place){.x_step = 1, .count = pass == 0 ? width : 0};
        return;
    }
    for (; pass >= 0 && pass < PNG_INTERLACE_ADAM7_PASSES; pass++) {
        reader->pass = pass;
        reader->next = (struct row_place){PNG_PASS_START_COL(pass), PNG_PASS_START_ROW(pass),
                                          PNG_PASS_COL_OFFSET(pass), PNG_PASS_COLS(width, pass)};
        if (reader->next.count > 0 && reader->next.y < height)
            return;
    }
    reader->next.count = 0;
}

static bool read_header(struct reader *reader)
{
    if (setjmp(png_jmpbuf(reader->png)))
        return false;
    configure(reader);
    png_read_info(reader->png, reader->info);

    struct header *header = &reader->header;
    header->width = (int)png_get_image_width(reader->png, reader->info);
    header->height = (int)png_get_image_height(reader->png, reader->info);
    if (!check_limits(header, reader->error))
        return false;
    header->orientation = find_orientation(reader);
    choose_format(reader, &header->format);

    reader->is_interlaced = png_get_interlace_type(reader->png, reader->info) != PNG_INTERLACE_NONE;
    reader->pixels = allocate(reader, png_get_rowbytes(reader->png, reader->info));
    reader->damage = "the pixel data is damaged";
    start_pass(reader, 0);
    return !reader->has_failed;
}

static bool start_libpng(struct reader *reader)
{
    reader->png = png_create_read_struct_2(PNG_LIBPNG_VER_STRING, reader, on_error, on_warning,
                                           reader, on_allocate, on_free);
    reader->info = png_create_info_struct(reader->png);
    return reader->info || fail_memory(reader->error);
}

struct reader *reader_open(struct source source, vfd_error *error)
{
    struct reader *reader = calloc(1, sizeof *reader);
    if (!reader) {
        fail_memory(error);
        return NULL;
    }
    reader->source = source;
    reader->error = error;
    reader->damage = "the PNG header is damaged";
    if (read_signature(reader) && start_libpng(reader) && read_header(reader))
        return reader;
    reader_close(reader);
    return NULL;
}

void reader_close(struct reader *reader)
{
    if (!reader)
        return;
    png_destroy_read_struct(&reader->png, &reader->info, NULL);
    free(reader->pixels);
    free(reader);
}

const struct header *reader_header(const struct reader *reader)
{
    return &reader->header;
}

bool reader_has_rows(const struct reader *reader)
{
    return reader->next.count > 0;
}

const uint8_t *reader_next_row(struct reader *reader, struct row_place *place)
{
    if (setjmp(png_jmpbuf(reader->png)))
        return NULL;
    png_read_row(reader->png, reader->pixels, NULL);

    *place = reader->next;
    reader->next.y += reader->is_interlaced ? PNG_PASS_ROW_OFFSET(reader->pass) : 1;
    if (reader->next.y >= reader->header.height)
        start_pass(reader, reader->pass + 1);
    return reader->pixels;
}

bool reader_finish(struct reader *reader)
{
    reader->damage = NULL;
    if (!setjmp(png_jmpbuf(reader->png)))
        png_read_end(reader->png, NULL);
    return !reader->has_failed;
}
