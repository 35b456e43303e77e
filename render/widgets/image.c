#include "render/widgets/widget.h"

#include "util/error.h"

struct picture {
    struct widget base;
    char *file;
    int fit, dither;
    double gamma;
    bool inverts;

    vfd_image *image;
    vfd_rect loaded_for;
};

static bool load(struct picture *picture, vfd_rect box, vfd_error *error)
{
    vfd_image *image = NULL;
    if (picture->file && *picture->file) {
        if (picture->file[0] == '-' && picture->file[1] == '\0')
            return fail(error, VFD_ERROR_ARGUMENT,
                        "a screen cannot take a picture from standard input");
        image = vfd_image_load(picture->file, box.width, box.height, picture->fit, error);
        if (!image)
            return false;
    }
    vfd_image_free(picture->image);
    picture->image = image;
    picture->loaded_for = box;
    return true;
}

/* Before the first layout any size will do: the point is to report a bad file now. */
static bool reload(struct widget *widget, vfd_error *error)
{
    return load((struct picture *)widget, widget_room(widget), error);
}

#define FIELD(member) offsetof(struct picture, member)

static const struct property properties[] = {
    {"file", PROPERTY_TEXT, FIELD(file), .apply = reload, .keeps_layout = true, .is_event = true,
     .may_be_path = true},
    {"fit", PROPERTY_CHOICE, FIELD(fit),
     .choices = CHOICES("auto", "contain", "cover", "stretch", "none"), .apply = reload},
    {"dither", PROPERTY_CHOICE, FIELD(dither), .choices = CHOICES("diffusion", "ordered", "none")},
    {"gamma", PROPERTY_NUMBER, FIELD(gamma), .least = 0.1, .most = 10},
    {"invert", PROPERTY_SWITCH, .offset = FIELD(inverts)},
    {NULL},
};

static void init(struct widget *widget)
{
    ((struct picture *)widget)->gamma = 1;
}

static void release(struct widget *widget)
{
    vfd_image_free(((struct picture *)widget)->image);
}

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    int cell = cell_size(widget->canvas, axis);
    return (struct extent){cell, MAX(other, cell), true};
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    (void)moment;
    struct picture *picture = (struct picture *)widget;
    vfd_rect box = widget->box;
    /* If the file has gone since, the picture that was read is shown at its old size. */
    if (box.width != picture->loaded_for.width || box.height != picture->loaded_for.height)
        load(picture, box, NULL);
    if (!picture->image)
        return VFD_NEVER;
    vfd_image_set_dither(picture->image, picture->dither);
    vfd_image_set_gamma(picture->image, picture->gamma, NULL);
    vfd_image_set_invert(picture->image, picture->inverts);
    vfd_canvas_draw_image(widget->canvas, box.x + (box.width - picture->loaded_for.width) / 2,
                          box.y + (box.height - picture->loaded_for.height) / 2, picture->image);
    return VFD_NEVER;
}

const struct widget_type widget_image = {
    .name = "image",
    .size = sizeof(struct picture),
    .properties = properties,
    .init = init,
    .release = release,
    .measure = measure,
    .draw = draw,
};
