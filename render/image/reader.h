/* A PNG file, a row at a time. All that knows libpng, and its long jumps, is behind this. */
#pragma once

#include <stdio.h>

#include "render/image/exif.h"
#include "render/image/light.h"
#include "render/image/scaler.h"

/* Memory follows the width, and time follows the pixels. */
enum {
    PICTURE_MAX_WIDTH = 100000,
    PICTURE_MAX_HEIGHT = 1000000,
    PICTURE_MAX_MEGAPIXELS = 300,
};

struct source {
    FILE *file; /* or NULL, for the bytes */
    const uint8_t *bytes;
    size_t size;
};

struct header {
    int width, height; /* as stored */
    struct orientation orientation;
    struct pixel_format format;
};

struct reader;

/* Reads up to the pixels. The reader keeps `error`, and reports every later failure there too. */
struct reader *reader_open(struct source source, vfd_error *error);

void reader_close(struct reader *reader);

const struct header *reader_header(const struct reader *reader);

bool reader_has_rows(const struct reader *reader);

/* The pixels of the next row, which last until the next call, or NULL on failure. */
const uint8_t *reader_next_row(struct reader *reader, struct row_place *place);

/* Reads what follows the last row, where the only fault that counts is a missing end. */
bool reader_finish(struct reader *reader);
