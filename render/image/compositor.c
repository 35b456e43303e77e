/* The stage of an animation, on which each frame changes a part. It has the size of the file. */
#include "render/image/image.h"

bool compositor_init(struct compositor *compositor, int width, int height, bool has_colours,
                     vfd_error *error)
{
    size_t count = (size_t)width * height;
    *compositor = (struct compositor){width, .plane_count = 2 + has_colours};
    compositor->light = calloc(compositor->plane_count * count, sizeof(uint16_t));
    if (!compositor->light)
        return fail_memory(error);
    compositor->alpha = compositor->light + count;
    compositor->colours = has_colours ? compositor->alpha + count : NULL;
    return true;
}

void compositor_release(struct compositor *compositor)
{
    free(compositor->light);
    free(compositor->saved);
}

enum transfer {
    SAVE,
    RESTORE,
    CLEAR,
};

static void transfer_area(struct compositor *compositor, enum transfer transfer)
{
    vfd_rect area = compositor->control.area;
    size_t size = area.width * sizeof(uint16_t);
    uint16_t *const planes[] = {compositor->light, compositor->alpha, compositor->colours};
    for (int i = 0; i < compositor->plane_count * area.height; i++) {
        uint16_t *row = planes[i / area.height] +
                        (size_t)(area.y + i % area.height) * compositor->width + area.x;
        if (transfer == SAVE)
            memcpy(compositor->saved + (size_t)i * area.width, row, size);
        else if (transfer == RESTORE)
            memcpy(row, compositor->saved + (size_t)i * area.width, size);
        else
            memset(row, 0, size);
    }
}

bool compositor_begin_frame(struct compositor *compositor, const struct frame_control *control,
                            vfd_error *error)
{
    if (compositor->control.disposal != DISPOSE_NOTHING)
        transfer_area(compositor,
                      compositor->control.disposal == DISPOSE_TO_CLEAR ? CLEAR : RESTORE);
    free(compositor->saved);
    compositor->saved = NULL;
    compositor->control = *control;
    if (control->disposal != DISPOSE_TO_PREVIOUS)
        return true;
    compositor->saved = malloc(sizeof(uint16_t) * compositor->plane_count * control->area.width *
                               control->area.height);
    if (!compositor->saved)
        return fail_memory(error);
    transfer_area(compositor, SAVE);
    return true;
}

void compositor_add_row(struct compositor *compositor, struct row_place place,
                        const uint16_t *light, const uint16_t *alpha, const uint16_t *colours)
{
    vfd_rect area = compositor->control.area;
    size_t at = (size_t)(area.y + place.y) * compositor->width + area.x + place.x;
    for (int i = 0; i < place.count; i++, at += place.x_step) {
        uint32_t through = compositor->control.blends ? LIGHT_FULL - alpha[i] : 0;
        compositor->light[at] = light[i] + compositor->light[at] * through / LIGHT_FULL;
        compositor->alpha[at] = alpha[i] + compositor->alpha[at] * through / LIGHT_FULL;
        if (compositor->colours && (colours[i] || !compositor->control.blends))
            compositor->colours[at] = colours[i];
    }
}
