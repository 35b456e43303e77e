/* JPEG. All that knows libjpeg, and its long jumps, is in here. */
#include <setjmp.h>
#include <stdio.h> /* which jpeglib.h counts on */

/* clang-format off */
#include <jpeglib.h>
#include <jerror.h>
/* clang-format on */

#include "render/image/formats/format.h"

enum {
    /* A file of several scans has to be held whole, at up to 8 bytes a pixel. */
    MOST_PROGRESSIVE_MEGAPIXELS = 25,
    MOST_SCANS = 100,
    EXIF_PREFIX = 6,
    KEPT_EXIF = 4096,
};

struct decoding {
    struct jpeg_decompress_struct jpeg;
    struct jpeg_error_mgr errors;
    struct jpeg_source_mgr input;
    struct jpeg_progress_mgr progress;
    jmp_buf escape;
    struct file_source *source;
    vfd_error *error;
    bool has_run_out; /* of bytes, and was given an end marker in their place */
    uint8_t buffer[16 << 10];
};

static void on_error(j_common_ptr jpeg)
{
    struct decoding *decoding = (struct decoding *)jpeg;
    char message[JMSG_LENGTH_MAX];
    jpeg->err->format_message(jpeg, message);
    if (jpeg->err->msg_code == JERR_OUT_OF_MEMORY)
        fail_memory(decoding->error);
    else if (decoding->has_run_out)
        source_fail(decoding->source, "JPEG", decoding->error);
    else
        fail(decoding->error, VFD_ERROR_FORMAT, "the JPEG file is damaged, or of a rare kind (%s)",
             message);
    longjmp(decoding->escape, 1);
}

/* Cameras bend many rules harmlessly. These warnings mean that part of the picture is lost. */
static void on_message(j_common_ptr jpeg, int level)
{
    int code = jpeg->err->msg_code;
    bool has_run_out = ((struct decoding *)jpeg)->has_run_out;
    if (level < 0 && (code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE || has_run_out))
        on_error(jpeg);
}

static void on_progress(j_common_ptr jpeg)
{
    struct decoding *decoding = (struct decoding *)jpeg;
    if (decoding->jpeg.input_scan_number <= MOST_SCANS)
        return;
    fail(decoding->error, VFD_ERROR_LIMIT, "the JPEG file has more than %d scans", MOST_SCANS);
    longjmp(decoding->escape, 1);
}

/* In a stream it stops at each byte that could end the file. */
static boolean fill_buffer(j_decompress_ptr jpeg)
{
    struct decoding *decoding = (struct decoding *)jpeg;
    struct file_source *source = decoding->source;
    size_t size =
        source_read(source, decoding->buffer, source->is_stream ? 1 : sizeof decoding->buffer);
    if (size == 0 && (decoding->has_run_out || source->os_error)) {
        source_fail(source, "JPEG", decoding->error);
        longjmp(decoding->escape, 1);
    }
    if (size == 0) {
        decoding->has_run_out = true;
        decoding->buffer[size++] = 0xff;
        decoding->buffer[size++] = JPEG_EOI;
    }
    for (int byte; source->is_stream && size < sizeof decoding->buffer &&
                   decoding->buffer[size - 1] != JPEG_EOI && (byte = source_get(source)) != EOF;)
        decoding->buffer[size++] = (uint8_t)byte;
    decoding->input.next_input_byte = decoding->buffer;
    decoding->input.bytes_in_buffer = size;
    return TRUE;
}

static void skip_input(j_decompress_ptr jpeg, long count)
{
    for (; count > (long)jpeg->src->bytes_in_buffer; fill_buffer(jpeg))
        count -= (long)jpeg->src->bytes_in_buffer;
    jpeg->src->next_input_byte += MAX(count, 0);
    jpeg->src->bytes_in_buffer -= MAX(count, 0);
}

static void do_nothing(j_decompress_ptr jpeg)
{
    (void)jpeg;
}

static struct orientation find_orientation(const struct jpeg_decompress_struct *jpeg)
{
    for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker; marker = marker->next) {
        if (marker->data_length > EXIF_PREFIX && memcmp(marker->data, "Exif\0", EXIF_PREFIX) == 0)
            return exif_orientation(marker->data + EXIF_PREFIX, marker->data_length - EXIF_PREFIX);
    }
    return (struct orientation){0};
}

/* In place. Adobe's files, which are nearly all that there are, hold the inks as negatives. */
static void inks_to_rgb(uint8_t *row, int width, bool is_negative)
{
    int flip = is_negative ? 0 : UINT8_MAX;
    for (int x = 0; x < width; x++) {
        int white = row[4 * x + 3] ^ flip;
        for (int i = 0; i < 3; i++)
            row[3 * x + i] = (uint8_t)((row[4 * x + i] ^ flip) * white / UINT8_MAX);
    }
}

/* libjpeg does not warn of whole scans that are missing, or of missing arithmetic codes. */
static bool has_every_scan(const struct jpeg_decompress_struct *jpeg)
{
    for (int component = 0; component < jpeg->num_components; component++) {
        if (!jpeg->comp_info[component].quant_table)
            return false;
        for (int i = 0; jpeg->progressive_mode && i < DCTSIZE2; i++) {
            if (jpeg->coef_bits[component][i] != 0)
                return false;
        }
    }
    return !jpeg->arith_code;
}

static bool read_pixels(struct decoding *decoding, struct collector *collector)
{
    struct jpeg_decompress_struct *jpeg = &decoding->jpeg;
    int width = (int)jpeg->output_width;
    int height = (int)jpeg->output_height;
    int channels = jpeg->out_color_space == JCS_GRAYSCALE ? 1 : 3;
    if (!collector_begin_still(collector, width, height, channels, decoding->error))
        return false;
    JSAMPARRAY row = jpeg->mem->alloc_sarray((j_common_ptr)jpeg, JPOOL_IMAGE, 4 * width, 1);
    for (int y = 0; y < height; y++) {
        jpeg_read_scanlines(jpeg, row, 1);
        if (jpeg->out_color_space == JCS_CMYK)
            inks_to_rgb(*row, width, jpeg->saw_Adobe_marker);
        collector_add_row(collector, (struct row_place){0, y, 1, width}, *row);
    }
    if (decoding->has_run_out && !has_every_scan(jpeg))
        return source_fail(decoding->source, "JPEG", decoding->error);
    jpeg_finish_decompress(jpeg);
    collector_end_frame(collector);
    return true;
}

static bool decode(struct decoding *decoding, struct collector *collector)
{
    struct jpeg_decompress_struct *jpeg = &decoding->jpeg;
    if (setjmp(decoding->escape))
        return false;
    jpeg_create_decompress(jpeg);
    jpeg->src = &decoding->input;
    jpeg->progress = &decoding->progress;
    jpeg_save_markers(jpeg, JPEG_APP0 + 1, KEPT_EXIF);
    jpeg_read_header(jpeg, TRUE);
    if (!collector_check_size(jpeg->image_width, jpeg->image_height, decoding->error))
        return false;
    if (jpeg_has_multiple_scans(jpeg) && (int64_t)jpeg->image_width * jpeg->image_height >
                                             MOST_PROGRESSIVE_MEGAPIXELS * INT64_C(1000000))
        return fail(decoding->error, VFD_ERROR_LIMIT,
                    "%ux%u pixels is too large for a progressive JPEG; the limit is %d megapixels",
                    jpeg->image_width, jpeg->image_height, MOST_PROGRESSIVE_MEGAPIXELS);
    collector_set_orientation(collector, find_orientation(jpeg));
    int spare = collector_spare_detail(collector, (int)jpeg->image_width, (int)jpeg->image_height);
    jpeg->scale_num = 1;
    jpeg->scale_denom = spare >= 8 ? 8 : spare >= 4 ? 4 : spare >= 2 ? 2 : 1;
    /* At an eighth, colour is a quarter of the work. Without it, strong reds and blues are darker.
     */
    if (jpeg->out_color_space != JCS_CMYK)
        jpeg->out_color_space =
            spare >= 8 && jpeg->jpeg_color_space == JCS_YCbCr ? JCS_GRAYSCALE : JCS_RGB;
    jpeg_start_decompress(jpeg);
    return read_pixels(decoding, collector);
}

bool read_jpeg(struct file_source *source, struct collector *collector, vfd_error *error)
{
    struct decoding decoding = {
        .input = {NULL, 0, do_nothing, fill_buffer, skip_input, jpeg_resync_to_restart, do_nothing},
        .progress = {on_progress},
        .source = source,
        .error = error,
    };
    decoding.jpeg.err = jpeg_std_error(&decoding.errors);
    decoding.errors.error_exit = on_error;
    decoding.errors.emit_message = on_message;
    bool is_read = decode(&decoding, collector);
    jpeg_destroy_decompress(&decoding.jpeg);
    return is_read;
}
