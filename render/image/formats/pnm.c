/* PBM, PGM and PPM, plain and raw. Samples become 8 bits, and pass as sRGB. */
#include "render/image/formats/format.h"

struct decoding {
    struct file_source *source;
    vfd_error *error;
    const char *name;
    bool is_plain, is_bitmap;
    int width, height, white;
};

static bool fail_damaged(const struct decoding *decoding, const char *how)
{
    return fail(decoding->error, VFD_ERROR_FORMAT, "the %s file is damaged (%s)", decoding->name,
                how);
}

/* A comment counts as the line end that closes it. */
static int next_byte(const struct decoding *decoding, int *patience)
{
    int byte = source_get(decoding->source);
    if (byte == '#') {
        while (byte != '\n' && byte != '\r' && byte != EOF && --*patience > 0)
            byte = source_get(decoding->source);
    }
    return --*patience > 0 ? byte : '#';
}

/* Also takes the one blank after it. The pixels of a plain PBM are digits that need none. */
static bool read_number(const struct decoding *decoding, bool is_one_digit, int *number)
{
    int patience = LONGEST_GAP;
    int byte;
    do
        byte = next_byte(decoding, &patience);
    while (is_blank_byte(byte));
    if (byte == EOF)
        return source_fail(decoding->source, decoding->name, decoding->error);
    for (*number = 0; byte >= '0' && byte <= '9'; byte = next_byte(decoding, &patience)) {
        *number = (int)MIN(*number * INT64_C(10) + byte - '0', INT32_MAX);
        if (is_one_digit)
            return true;
    }
    return is_blank_byte(byte) || byte == EOF || fail_damaged(decoding, "a number is missing");
}

static bool put_sample(const struct decoding *decoding, int sample, uint8_t *place)
{
    if (sample > decoding->white)
        return fail_damaged(decoding, "a sample is above the largest value in its header");
    if (decoding->is_bitmap)
        sample = !sample;
    *place = (uint8_t)((sample * UINT8_MAX + decoding->white / 2) / decoding->white);
    return true;
}

static bool read_plain_row(const struct decoding *decoding, int count, uint8_t *row)
{
    for (int i = 0, sample; i < count; i++) {
        if (!read_number(decoding, decoding->is_bitmap, &sample) ||
            !put_sample(decoding, sample, &row[i]))
            return false;
    }
    return true;
}

/* `row` has room for three times `count`. */
static bool read_raw_row(const struct decoding *decoding, int count, uint8_t *row)
{
    bool is_ready = decoding->white == UINT8_MAX;
    bool is_wide = decoding->white > UINT8_MAX;
    uint8_t *raw = is_ready ? row : row + count;
    size_t size = decoding->is_bitmap ? (count + 7) / 8 : count << is_wide;
    if (source_read(decoding->source, raw, size) < size)
        return source_fail(decoding->source, decoding->name, decoding->error);
    for (int i = 0; !is_ready && i < count; i++) {
        int sample = decoding->is_bitmap ? raw[i / 8] >> (7 - i % 8) & 1
                     : is_wide           ? raw[2 * i] << 8 | raw[2 * i + 1]
                                         : raw[i];
        if (!put_sample(decoding, sample, &row[i]))
            return false;
    }
    return true;
}

static bool read_header(struct decoding *decoding)
{
    if (!read_number(decoding, false, &decoding->width) ||
        !read_number(decoding, false, &decoding->height) ||
        (!decoding->is_bitmap && !read_number(decoding, false, &decoding->white)))
        return false;
    return (decoding->white >= 1 && decoding->white <= UINT16_MAX) ||
           fail_damaged(decoding, "its largest value is not from 1 to 65535");
}

bool read_pnm(struct file_source *source, struct collector *collector, vfd_error *error)
{
    static const char *const names[] = {"PBM", "PGM", "PPM"};
    source_get(source);
    int type = source_get(source) - '1';
    int channels = type % 3 == 2 ? 3 : 1;
    struct decoding decoding = {source,   error,         names[type % 3],
                                type < 3, type % 3 == 0, .white = 1};
    if (!read_header(&decoding) ||
        !collector_begin_still(collector, decoding.width, decoding.height, channels, error))
        return false;
    int count = decoding.width * channels;
    uint8_t *row = malloc((size_t)3 * MAX(count, 1));
    bool is_read = row || fail_memory(error);
    for (int y = 0; is_read && y < decoding.height; y++) {
        is_read = (decoding.is_plain ? read_plain_row : read_raw_row)(&decoding, count, row);
        if (is_read)
            collector_add_row(collector, (struct row_place){0, y, 1, decoding.width}, row);
    }
    free(row);
    if (is_read)
        collector_end_frame(collector);
    return is_read;
}
