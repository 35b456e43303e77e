/*
 * GIF, through giflib. A file does not say how many frames it has, so a first pass counts them and
 * keeps the bytes, and a second pass decodes those.
 */
#include <gif_lib.h>

#include "render/image/formats/format.h"

enum {
    MOST_BYTES = 64 << 20,
    HUNDREDTH = 10 * VFD_MILLISECOND,
    USUAL_DELAY = 10, /* hundredths; browsers take this for a delay under two */
};

struct decoding {
    struct file_source *source;
    struct collector *collector; /* NULL in the first pass */
    vfd_error *error;
    bool has_failed;  /* and `error` holds the cause */
    bool has_run_out; /* of bytes */
    GifFileType *gif;
    GraphicsControlBlock control; /* of the next frame */
    uint8_t *row;                 /* room for its pixels as RGBA, and then as indexes */

    /* What the first pass finds. */
    uint8_t *bytes;
    size_t size, room;
    int width, height, frame_count;
    vfd_rect first_area;
};

static const GraphicsControlBlock no_control = {.TransparentColor = NO_TRANSPARENT_COLOR};

static bool keep_bytes(struct decoding *decoding, const uint8_t *bytes, size_t size)
{
    if (decoding->size + size > MOST_BYTES)
        return fail(decoding->error, VFD_ERROR_LIMIT, "the GIF file is past the limit of %d MiB",
                    MOST_BYTES >> 20);
    if (decoding->size + size >= decoding->room) {
        size_t room = 2 * (decoding->size + size) + 1;
        uint8_t *grown = realloc(decoding->bytes, room);
        if (!grown)
            return fail_memory(decoding->error);
        decoding->bytes = grown;
        decoding->room = room;
    }
    memcpy(decoding->bytes + decoding->size, bytes, size);
    decoding->size += size;
    return true;
}

static int on_read(GifFileType *gif, GifByteType *bytes, int wanted)
{
    struct decoding *decoding = gif->UserData;
    size_t size = source_read(decoding->source, bytes, wanted);
    decoding->has_run_out = size < (size_t)wanted;
    decoding->has_failed = !decoding->collector && !keep_bytes(decoding, bytes, size);
    return decoding->has_failed ? 0 : (int)size;
}

static bool fail_gif(const struct decoding *decoding, int code)
{
    if (decoding->has_failed)
        return false;
    if (decoding->has_run_out)
        return source_fail(decoding->source, "GIF", decoding->error);
    if (code == D_GIF_ERR_NOT_ENOUGH_MEM)
        return fail_memory(decoding->error);
    const char *cause = GifErrorString(code);
    return fail(decoding->error, VFD_ERROR_FORMAT, "the GIF file is damaged (%s)",
                cause ? cause : "not a proper frame");
}

static bool check(const struct decoding *decoding, int result)
{
    return result == GIF_OK || fail_gif(decoding, decoding->gif->Error);
}

static bool read_extension(struct decoding *decoding)
{
    int code;
    GifByteType *block = NULL;
    if (!check(decoding, DGifGetExtension(decoding->gif, &code, &block)))
        return false;
    if (block && code == GRAPHICS_EXT_FUNC_CODE)
        DGifExtensionToGCB(block[0], block + 1, &decoding->control);
    while (block) {
        if (!check(decoding, DGifGetExtensionNext(decoding->gif, &block)))
            return false;
    }
    return true;
}

/* A frame that reaches past the size in the header makes the picture larger. */
static bool count_frame(struct decoding *decoding, vfd_rect area)
{
    if (decoding->frame_count++ == 0)
        decoding->first_area = area;
    decoding->width = MAX(MAX(decoding->width, decoding->gif->SWidth), area.x + area.width);
    decoding->height = MAX(MAX(decoding->height, decoding->gif->SHeight), area.y + area.height);
    if (!collector_check_size(decoding->width, decoding->height, decoding->error))
        return false;
    GifByteType *block;
    do {
        if (!check(decoding, DGifGetCodeNext(decoding->gif, &block)))
            return false;
    } while (block);
    return true;
}

/* Each frame may have a palette of its own, so the collector is given RGBA. */
static bool read_row(const struct decoding *decoding, const ColorMapObject *palette, int y)
{
    int width = decoding->gif->Image.Width;
    uint8_t *indexes = decoding->row + (size_t)4 * width;
    if (!check(decoding, DGifGetLine(decoding->gif, indexes, width)))
        return false;
    for (int x = 0; x < width; x++) {
        GifColorType colour =
            indexes[x] < palette->ColorCount ? palette->Colors[indexes[x]] : (GifColorType){0};
        uint8_t alpha = indexes[x] == decoding->control.TransparentColor ? 0 : UINT8_MAX;
        memcpy(decoding->row + 4 * x, (uint8_t[]){colour.Red, colour.Green, colour.Blue, alpha}, 4);
    }
    collector_add_row(decoding->collector, (struct row_place){0, y, 1, width}, decoding->row);
    return true;
}

static bool read_frame(const struct decoding *decoding, vfd_rect area)
{
    static const struct pixel_format rgba = {.channels = 4, .sample_size = 1, .has_alpha = true};
    static const struct pass {
        int first, step;
    } plain[] = {{0, 1}, {0}}, interlaced[] = {{0, 8}, {4, 8}, {2, 4}, {1, 2}, {0}};

    const GifFileType *gif = decoding->gif;
    const ColorMapObject *palette = gif->Image.ColorMap ? gif->Image.ColorMap : gif->SColorMap;
    if (!palette)
        return fail_gif(decoding, D_GIF_ERR_NO_COLOR_MAP);
    int delay = decoding->control.DelayTime;
    int disposal = decoding->control.DisposalMode;
    struct frame_control frame = {area, (vfd_time)HUNDREDTH * (delay < 2 ? USUAL_DELAY : delay),
                                  .blends = true};
    if (disposal == DISPOSE_BACKGROUND)
        frame.disposal = DISPOSE_TO_CLEAR;
    else if (disposal == DISPOSE_PREVIOUS)
        frame.disposal = DISPOSE_TO_PREVIOUS;
    if (!collector_begin_frame(decoding->collector, &rgba, &frame, decoding->error))
        return false;
    for (const struct pass *pass = gif->Image.Interlace ? interlaced : plain; pass->step; pass++) {
        for (int y = pass->first; y < area.height; y += pass->step) {
            if (!read_row(decoding, palette, y))
                return false;
        }
    }
    collector_end_frame(decoding->collector);
    return true;
}

static bool take_frame(struct decoding *decoding)
{
    if (!check(decoding, DGifGetImageHeader(decoding->gif)))
        return false;
    const GifImageDesc *image = &decoding->gif->Image;
    vfd_rect area = {image->Left, image->Top, image->Width, image->Height};
    if (area.width < 1 || area.height < 1)
        return fail_gif(decoding, D_GIF_ERR_NO_IMAG_DSCR);
    bool is_taken = decoding->collector ? read_frame(decoding, area) : count_frame(decoding, area);
    decoding->control = no_control;
    return is_taken;
}

static bool read_records(struct decoding *decoding)
{
    for (GifRecordType type = UNDEFINED_RECORD_TYPE; type != TERMINATE_RECORD_TYPE;) {
        if (DGifGetRecordType(decoding->gif, &type) != GIF_OK) {
            bool lacks_only_trailer =
                decoding->has_run_out && !decoding->source->os_error && decoding->frame_count > 0;
            return lacks_only_trailer || check(decoding, GIF_ERROR);
        }
        if ((type == EXTENSION_RECORD_TYPE && !read_extension(decoding)) ||
            (type == IMAGE_DESC_RECORD_TYPE && !take_frame(decoding)))
            return false;
    }
    return decoding->frame_count > 0 || fail_gif(decoding, D_GIF_ERR_NO_IMAG_DSCR);
}

static bool make_pass(struct decoding *decoding)
{
    int code = 0;
    decoding->control = no_control;
    decoding->gif = DGifOpen(decoding, on_read, &code);
    if (!decoding->gif)
        return fail_gif(decoding, code);
    bool is_read = read_records(decoding);
    DGifCloseFile(decoding->gif, &code);
    return is_read;
}

bool read_gif(struct file_source *source, struct collector *collector, vfd_error *error)
{
    struct decoding decoding = {source, .error = error};
    bool is_read = make_pass(&decoding);
    if (is_read) {
        struct file_source kept = {.bytes = decoding.bytes, .size = decoding.size};
        bool is_still = decoding.frame_count == 1 && decoding.first_area.width == decoding.width &&
                        decoding.first_area.height == decoding.height;
        decoding.source = &kept;
        decoding.collector = collector;
        decoding.row = malloc((size_t)5 * decoding.width);
        is_read = (decoding.row || fail_memory(error)) &&
                  collector_start(collector, decoding.width, decoding.height,
                                  is_still ? 0 : decoding.frame_count, error) &&
                  make_pass(&decoding);
    }
    free(decoding.row);
    free(decoding.bytes);
    return is_read;
}
