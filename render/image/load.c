/* From a file, or from pixels, to an image. */
#include "render/image/formats/format.h"
#include "render/image/image.h"

struct request {
    int width, height;
    vfd_fit fit;
    const vfd_pixels *pixels; /* in place of a file */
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

static vfd_image *load(struct file_source *source, const char *name, struct request request,
                       vfd_error *error)
{
    struct collector *collector =
        check_request(request, error)
            ? collector_new(request.width, request.height, request.fit, error)
            : NULL;
    bool is_read = collector && (source ? read_any_format(source, collector, error)
                                        : read_from_memory(request.pixels, collector, error));
    struct picture *picture = is_read ? collector_take_picture(collector, error) : NULL;
    collector_free(collector);
    vfd_image *image =
        picture ? image_new(picture, request.width, request.height, request.fit, error) : NULL;
    if (!image)
        fail_at(error, "%s", name);
    return image;
}

vfd_image *vfd_image_load(const char *path, int width, int height, vfd_fit fit, vfd_error *error)
{
    struct request request = {width, height, fit};
    if (strcmp(path, "-") == 0)
        return load(&(struct file_source){stdin, .is_stream = true}, "standard input", request,
                    error);

    FILE *file = fopen(path, "rbe");
    if (!file) {
        fail_system(error, errno, "%s", path);
        return NULL;
    }
    vfd_image *image = load(&(struct file_source){.file = file}, path, request, error);
    fclose(file);
    return image;
}

vfd_image *vfd_image_decode(const void *file, size_t size, int width, int height, vfd_fit fit,
                            vfd_error *error)
{
    return load(&(struct file_source){.bytes = file, .size = size}, "picture in memory",
                (struct request){width, height, fit}, error);
}

vfd_image *vfd_image_new(const vfd_pixels *pixels, int width, int height, vfd_fit fit,
                         vfd_error *error)
{
    return load(NULL, "picture in memory", (struct request){width, height, fit, pixels}, error);
}
