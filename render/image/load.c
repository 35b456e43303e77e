/* From a PNG file to an image: each row is read, turned into light, scaled and forgotten. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "render/image/image.h"
#include "render/image/placement.h"
#include "render/image/reader.h"
#include "util/error.h"

struct request {
    int width, height;
    vfd_fit fit;
};

/* One way to read the picture. */
struct reading {
    struct placement placement;
    struct scaler *scaler;
};

/* Only its last pixel proves a picture to be pixel art, so until then it is read both ways. */
struct loader {
    struct reader *reader;
    struct light_tables *tables;
    uint16_t *light; /* one row */
    struct reading photograph;
    struct reading art; /* without a scaler once that is ruled out */
};

static bool check_request(struct request request, vfd_error *error)
{
    if (request.width < 1 || request.height < 1)
        return fail(error, VFD_ERROR_ARGUMENT, "cannot scale to %dx%d dots", request.width,
                    request.height);
    if (request.width > IMAGE_MAX_SIDE || request.height > IMAGE_MAX_SIDE)
        return fail(error, VFD_ERROR_LIMIT, "cannot scale to %dx%d dots; the limit is %d a side",
                    request.width, request.height, IMAGE_MAX_SIDE);
    if ((unsigned)request.fit > VFD_FIT_NONE)
        return fail(error, VFD_ERROR_ARGUMENT, "unknown fit %d", (int)request.fit);
    return true;
}

static bool fits_unscaled(const struct header *header, struct request request)
{
    if (header->orientation.transpose)
        return header->height <= request.width && header->width <= request.height;
    return header->width <= request.width && header->height <= request.height;
}

static bool start_reading(struct reading *reading, const struct header *header,
                          struct request request, vfd_error *error)
{
    reading->placement = place_picture(header->width, header->height, header->orientation,
                                       request.width, request.height, request.fit);
    reading->scaler = scaler_new(reading->placement.across, reading->placement.down, error);
    return reading->scaler != NULL;
}

static bool start_loader(struct loader *loader, struct source source, struct request request,
                         vfd_error *error)
{
    loader->reader = reader_open(source, error);
    if (!loader->reader)
        return false;
    const struct header *header = reader_header(loader->reader);
    loader->tables = light_tables_new(&header->format, error);
    loader->light = malloc(header->width * sizeof *loader->light);
    if (!loader->tables || !loader->light)
        return fail_memory(error);
    if (!start_reading(&loader->photograph, header, request, error))
        return false;

    if (request.fit == VFD_FIT_AUTO)
        request.fit = VFD_FIT_NONE;
    return !fits_unscaled(header, request) || start_reading(&loader->art, header, request, error);
}

static void add_row(struct loader *loader, struct row_place place, const uint8_t *pixels)
{
    light_of_photograph(loader->tables, pixels, place.count, loader->light);
    scaler_add_row(loader->photograph.scaler, place, loader->light);
    if (!loader->art.scaler)
        return;

    const struct pixel_format *format = &reader_header(loader->reader)->format;
    if (light_of_pixel_art(format, pixels, place.count, loader->light)) {
        scaler_add_row(loader->art.scaler, place, loader->light);
    } else {
        free(loader->art.scaler);
        loader->art.scaler = NULL;
    }
}

static bool read_rows(struct loader *loader)
{
    while (reader_has_rows(loader->reader)) {
        struct row_place place;
        const uint8_t *pixels = reader_next_row(loader->reader, &place);
        if (!pixels)
            return false;
        add_row(loader, place, pixels);
    }
    return reader_finish(loader->reader);
}

static vfd_image *make_image(const struct reading *reading, struct request request,
                             vfd_error *error)
{
    vfd_image *image = image_new(request.width, request.height, reading->placement.area, error);
    if (!image)
        return NULL;
    scaler_finish(reading->scaler);
    copy_upright(&reading->placement, reading->scaler, image->light);
    image_update(image);
    return image;
}

static vfd_image *load(struct source source, const char *name, struct request request,
                       vfd_error *error)
{
    struct loader loader = {0};
    vfd_image *image = NULL;
    if (check_request(request, error) && start_loader(&loader, source, request, error) &&
        read_rows(&loader))
        image = make_image(loader.art.scaler ? &loader.art : &loader.photograph, request, error);
    if (!image)
        fail_at(error, "%s", name);

    free(loader.art.scaler);
    free(loader.photograph.scaler);
    free(loader.light);
    free(loader.tables);
    reader_close(loader.reader);
    return image;
}

vfd_image *vfd_image_load(const char *path, int width, int height, vfd_fit fit, vfd_error *error)
{
    struct request request = {width, height, fit};
    if (strcmp(path, "-") == 0)
        return load((struct source){.file = stdin}, "standard input", request, error);

    FILE *file = fopen(path, "rbe");
    if (!file) {
        fail_system(error, errno, "%s", path);
        return NULL;
    }
    vfd_image *image = load((struct source){.file = file}, path, request, error);
    fclose(file);
    return image;
}

vfd_image *vfd_image_decode(const void *png, size_t size, int width, int height, vfd_fit fit,
                            vfd_error *error)
{
    return load((struct source){.bytes = png, .size = size}, "picture in memory",
                (struct request){width, height, fit}, error);
}
