#include "render/image/formats/format.h"

bool read_jpeg(struct file_source *source, struct collector *collector, vfd_error *error)
{
    (void)source, (void)collector;
    return fail(error, VFD_ERROR_UNSUPPORTED,
                "this is a JPEG picture, and this libvfd was built without libjpeg");
}
