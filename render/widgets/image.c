#include <sys/stat.h>

#include "render/image/formats/format.h"
#include "render/image/image.h"
#include "render/screen/screen.h"

struct image_pane {
    struct widget base;
    char *file;
    int fit, dither, tone, ground;
    double gamma;
    bool inverts, loops;
    bool has_gamma, has_tone;
    vfd_image *image;

    bool has_started;
    bool has_warned; /* of this file */
    vfd_time start;
    vfd_pixels *pixels; /* from a program, in place of a file; the next draw makes their image */
};

static void free_image(void *image)
{
    vfd_image_free(image);
}

/* For the whole canvas, so that any box can be made from it without reading the file again. */
static bool load(struct widget *draft, vfd_error *error)
{
    struct image_pane *pane = (struct image_pane *)draft;
    const char *file = or_empty(pane->file);
    if (strcmp(file, "-") == 0)
        return fail(error, VFD_ERROR_ARGUMENT,
                    "a screen cannot take a picture from standard input");
    /* Opening or reading a pipe or a tty could hold up the screen for ever. */
    struct stat node;
    if (stat(file, &node) == 0 && !S_ISREG(node.st_mode) && !S_ISDIR(node.st_mode))
        return fail(error, VFD_ERROR_ARGUMENT,
                    "%s: a screen takes a picture only from a regular file, and not from a pipe or "
                    "a device",
                    file);
    const vfd_canvas_info *info = &draft->canvas->info;
    vfd_image *image =
        *file ? vfd_image_load(file, info->width, info->height, pane->fit, error) : NULL;
    pane->has_started = pane->has_warned = false;
    return (image || !*file) && widget_replace(draft, &pane->image, image, free_image, error);
}

static bool take_file(struct widget *draft, vfd_error *error)
{
    return widget_replace(draft, &((struct image_pane *)draft)->pixels, NULL, free, error) &&
           load(draft, error);
}

bool image_take_pixels(struct widget *draft, const vfd_pixels *pixels, vfd_error *error)
{
    vfd_pixels *copy = pixels_copy(pixels, error);
    return copy && widget_replace(draft, &((struct image_pane *)draft)->pixels, copy, free, error);
}

static void note_gamma(struct widget *draft)
{
    ((struct image_pane *)draft)->has_gamma = true;
}

static void note_tone(struct widget *draft)
{
    ((struct image_pane *)draft)->has_tone = true;
}

/* A gamma selects the exact tone, unless a tone is given. */
static vfd_tone tone_of(const struct image_pane *pane)
{
    return pane->has_gamma && !pane->has_tone ? VFD_TONE_EXACT : (vfd_tone)pane->tone;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): other widgets write to it */
static const char *read_tone(const struct widget *widget, vfd_time now, char buffer[FORMATTED_SIZE])
{
    (void)now, (void)buffer;
    return tone_of((const struct image_pane *)widget) == VFD_TONE_EXACT ? "exact" : "auto";
}

#define FIELD(member) offsetof(struct image_pane, member)

static const struct property properties[] = {
    {"file", PROPERTY_TEXT, FIELD(file), .prepare = take_file, .keeps_layout = true,
     .is_event = true, .may_be_path = true, .is_translatable = true},
    {"fit", PROPERTY_CHOICE, FIELD(fit),
     .choices = NAMES("auto", "contain", "cover", "stretch", "none"), .prepare = load},
    {"dither", PROPERTY_CHOICE, FIELD(dither), .choices = NAMES("diffusion", "ordered", "none")},
    {"tone", PROPERTY_CHOICE, FIELD(tone), .choices = NAMES("auto", "exact"), .act = note_tone,
     .read = read_tone, .is_noted = true, .is_event = true},
    {"ground", PROPERTY_CHOICE, FIELD(ground), .choices = NAMES("auto", "black", "white", "clear")},
    {"gamma", PROPERTY_NUMBER, FIELD(gamma), .least = 0.1, .most = 10, .act = note_gamma,
     .is_noted = true, .is_event = true},
    {"invert", PROPERTY_SWITCH, .offset = FIELD(inverts)},
    {"loop", PROPERTY_SWITCH, .offset = FIELD(loops)},
    {NULL},
};

static void init(struct widget *widget)
{
    ((struct image_pane *)widget)->gamma = 1;
}

static void release(struct widget *widget)
{
    vfd_image_free(((struct image_pane *)widget)->image);
    free(((struct image_pane *)widget)->pixels);
}

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    int cell = cell_size(widget->canvas, axis);
    return (struct extent){cell, MAX(other, cell), true};
}

static void pass_on_keys(const struct image_pane *pane)
{
    vfd_image *image = pane->image;
    if (pane->gamma != image->gamma)
        vfd_image_set_gamma(image, pane->gamma, NULL);
    vfd_image_set_tone(image, tone_of(pane));
    vfd_image_set_ground(image, pane->ground);
    vfd_image_set_dither(image, pane->dither);
    vfd_image_set_invert(image, pane->inverts);
}

/* Returns the time of the next frame. */
static vfd_time animate(struct image_pane *pane, vfd_time now)
{
    vfd_time duration = vfd_image_get_duration(pane->image);
    if (!pane->has_started)
        pane->start = now;
    pane->has_started = true;
    bool loops = pane->loops && duration > 0;
    if (loops)
        pane->start = now - (now - pane->start) % duration;
    vfd_time next = vfd_image_seek(pane->image, now - pane->start);
    return next != VFD_NEVER ? time_after(pane->start, next)
           : loops           ? time_after(pane->start, duration)
                             : VFD_NEVER;
}

static void warn_of_loss(struct image_pane *pane)
{
    const vfd_screen *screen = pane->base.screen;
    vfd_error warning;
    if (pane->has_warned || !screen->log ||
        vfd_canvas_check_image(pane->base.canvas, pane->image, &warning))
        return;
    pane->has_warned = true;
    error_set_place(&warning, "%s", pane->pixels ? pane->base.name : pane->file);
    screen->log(screen->log_context, VFD_LOG_WARNING, warning.message);
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    struct image_pane *pane = (struct image_pane *)widget;
    const vfd_canvas_info *info = &widget->canvas->info;
    if (pane->pixels && !pane->image)
        pane->image = vfd_image_new(pane->pixels, info->width, info->height, pane->fit, NULL);
    vfd_image *image = pane->image;
    vfd_rect box = widget->content;
    if (!image)
        return VFD_NEVER;
    /* If memory is short, it is shown at its old size. */
    if (box.width != image->width || box.height != image->height)
        image_resize(image, box.width, box.height, NULL);
    pass_on_keys(pane);
    warn_of_loss(pane);
    vfd_time next = animate(pane, moment.now);
    vfd_canvas_draw_image(widget->canvas, box.x + (box.width - image->width) / 2,
                          box.y + (box.height - image->height) / 2, image);
    return next;
}

const struct widget_type widget_image = {
    .name = "image",
    .size = sizeof(struct image_pane),
    .state = FIELD(has_started),
    .properties = properties,
    .init = init,
    .release = release,
    .measure = measure,
    .draw = draw,
};
