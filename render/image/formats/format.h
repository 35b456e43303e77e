/* The readers of picture files. */
#pragma once

#include "render/image/image.h"

/* ---- format.c ---- */

#define KNOWN_FORMATS "a PNG, JPEG, GIF, PNM or XBM file"
#define XPM_START "/* XPM */"

enum {
    SIGNATURE_SIZE = 8,    /* no picture file is shorter */
    LONGEST_GAP = 1 << 16, /* bytes of blanks and comments in a format that is text */
};

/* The bytes come first, and then the rest of the file. */
struct file_source {
    FILE *file;     /* or NULL */
    bool is_stream; /* another file may follow, so nothing past the end may be read */
    const uint8_t *bytes;
    size_t size;
    int os_error;
    uint8_t start[1024]; /* what was read of the file to tell its format */
};

/* Fewer than `size` bytes at the end, or on failure. */
size_t source_read(struct file_source *source, void *bytes, size_t size);

/* A byte, or EOF. */
int source_get(struct file_source *source);

/* For when a read came short. */
bool source_fail(const struct file_source *source, const char *format_name, vfd_error *error);

/* Unlike isspace(), it does not go by the locale. */
static inline bool is_blank_byte(int byte)
{
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

typedef bool format_reader(struct file_source *source, struct collector *collector,
                           vfd_error *error);

format_reader read_png, read_jpeg, read_gif, read_pnm, read_xbm;

/* Finds the format by the content. */
format_reader read_any_format;

/* XBM has no signature, but starts with a comment or a line for the preprocessor. */
bool may_be_xbm(const uint8_t *start, size_t size);

/* ---- file_kind.c ---- */

/* Fails, and says what a file that begins with these bytes is. */
bool refuse_file(const uint8_t *start, size_t size, vfd_error *error);

/* ---- png_chunks.c ---- */

enum {
    IHDR_SIZE = 13,
    FCTL_SIZE = 26,
    LARGEST_PREAMBLE = 1200, /* a signature, IHDR, PLTE and tRNS */
};

struct png_chunks {
    struct file_source *source;
    vfd_error *error;
    bool has_failed; /* and `error` holds the cause */

    /* The chunk that is being read. */
    char type[5];
    uint32_t left, crc;

    /* What the chunks so far have said. */
    uint8_t header[IHDR_SIZE];
    size_t palette_size, transparency_size;
    uint8_t palette[3 * 256], transparency[256];
    double exponent;
    int exponent_rank; /* cICP overrules sRGB, and that gAMA */
    struct orientation orientation;
    uint32_t frame_count; /* 0 for a still */
    uint32_t sequence;    /* the next number that is due */
    bool has_met_pixels;
    struct frame_control frame;
    bool has_frame;                 /* whose pixels are yet to come */
    uint8_t early_frame[FCTL_SIZE]; /* an fcTL that came before acTL */
    size_t early_frame_size;

    /* What libpng reads before it goes on in the chunk. */
    uint8_t pending[LARGEST_PREAMBLE];
    size_t pending_start, pending_end;
};

/* Reads IHDR. The first two members are the caller's to fill in, and the rest starts as zeros. */
bool png_chunks_start(struct png_chunks *chunks);

/* Reads on to the next pixels. False at the end of the file, and on failure. */
bool png_chunks_find_pixels(struct png_chunks *chunks);

/* Starts a plain file of this size that holds those pixels. Its checksums are all zero. */
void png_chunks_begin_plain(struct png_chunks *chunks, int width, int height);

bool png_chunks_read_plain(struct png_chunks *chunks, uint8_t *bytes, size_t size);

/* Passes over whatever is left of the pixels. */
bool png_chunks_skip_pixels(struct png_chunks *chunks);

static inline uint32_t big_endian_at(const uint8_t *bytes)
{
    return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

/* ---- pixels.c ---- */

bool read_from_memory(const vfd_pixels *pixels, struct collector *collector, vfd_error *error);

/* In one block, which the caller frees. */
vfd_pixels *pixels_copy(const vfd_pixels *pixels, vfd_error *error);
