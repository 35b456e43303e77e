/* How the GP9002's RAM reaches the glass: its two screens, and the luminance. */
#include "sinks/models/gp9002/emulator.h"

enum {
    LUMINANCE_STEPS = 8
};

/* From 100% down to 30%. */
static const uint8_t *luminance_steps(const struct gp9002 *gp)
{
    static const uint8_t mono[LUMINANCE_STEPS] = {0x00, 0x06, 0x0c, 0x12, 0x18, 0x1e, 0x24, 0x2a};
    static const uint8_t gray[LUMINANCE_STEPS] = {0x00, 0x07, 0x0e, 0x15, 0x1c, 0x24, 0x2b, 0x32};
    return gp->is_gray ? gray : mono;
}

static int brightness(const struct gp9002 *gp)
{
    if (gp->is_powered_off || gp->view == VIEW_OFF || gp->luminance == GP9002_BLANK_LUMINANCE)
        return 0;
    const uint8_t *steps = luminance_steps(gp);
    int luminance = MIN(gp->luminance, steps[LUMINANCE_STEPS - 1]);
    int step = 0;
    while (luminance > steps[step + 1])
        step++;
    int beyond = 100 * (luminance - steps[step]) / (steps[step + 1] - steps[step]);
    return FULL_BRIGHTNESS - 100 * step - beyond;
}

bool gp9002_is_luminance_allowed(const struct gp9002 *gp)
{
    return gp->luminance <= luminance_steps(gp)[LUMINANCE_STEPS - 1] ||
           gp->luminance == GP9002_BLANK_LUMINANCE;
}

void gp9002_set_luminance(struct gp9002 *gp)
{
    uint8_t limit = luminance_steps(gp)[LUMINANCE_STEPS - 1];
    gp->luminance = gp->arguments[0];
    gp->is_luminance_stale = false;
    if (!gp9002_is_luminance_allowed(gp))
        violate(&gp->base, "13H %02XH: luminance above %02XH is prohibited in this mode",
                gp->luminance, limit);
    gp9002_check_noise(gp);
}

static bool shows_screen(const struct gp9002 *gp, int screen)
{
    return brightness(gp) > 0 && gp->view != (screen == 0 ? VIEW_SECOND : VIEW_FIRST);
}

static int shown_address(const struct gp9002 *gp, int screen, int offset)
{
    return (gp->starts[screen].value + offset) % GP9002_RAM_SIZE;
}

int gp9002_find_shown(const struct gp9002 *gp, enum gp9002_origin origin)
{
    int size = gp->base.model->layout->cell_width * gp9002_column_size(gp);
    for (int screen = 0; screen < 2; screen++) {
        if (!shows_screen(gp, screen))
            continue;
        for (int offset = 0; offset < size; offset++) {
            int address = shown_address(gp, screen, offset);
            if (gp->origins[address] == origin)
                return address;
        }
    }
    return -1;
}

void gp9002_check_noise(struct gp9002 *gp)
{
    int address = gp9002_find_shown(gp, ORIGIN_NOISE);
    if (address >= 0)
        violate(&gp->base, "%02XH: shows RAM at %03XH, which is random until it is written",
                gp->view, address);
}

void gp9002_check_view(struct gp9002 *gp)
{
    if (gp->is_luminance_stale && gp->view != VIEW_OFF && !gp->is_powered_off)
        violate(&gp->base, "14H: the luminance (13H) must be sent again after a mode change");
    if (gp->is_gray && shows_screen(gp, 1))
        violate(&gp->base, "%02XH: gray mode has no second screen", gp->view);
    for (int screen = 0; screen < 2; screen++) {
        int start = gp->starts[screen].value;
        if (shows_screen(gp, screen) && start % gp9002_column_size(gp) != 0)
            violate(&gp->base, "%02XH: shows start address %03XH, which is inside a column",
                    gp->view, start);
    }
    gp9002_check_noise(gp);
}

static uint8_t shown_byte(const struct gp9002 *gp, int offset)
{
    uint8_t first = gp->ram[shown_address(gp, 0, offset)];
    uint8_t second = gp->ram[shown_address(gp, 1, offset)];
    switch (gp->view) {
    case VIEW_FIRST:
        return first;
    case VIEW_SECOND:
        return second;
    case VIEW_OR:
        return first | second;
    case VIEW_XOR:
        return first ^ second;
    case VIEW_AND:
        return first & second;
    case VIEW_OFF:
        break;
    }
    return 0;
}

void gp9002_look(const struct emulator *emulator, struct glass *glass)
{
    const struct gp9002 *gp = (const struct gp9002 *)emulator;
    int depth = gp->is_gray ? 2 : 1;
    int light_per_level = gp->is_gray ? VFD_LIT / 3 : VFD_LIT;
    glass->brightness = brightness(gp);

    int offset = 0;
    for (int x = 0; x < glass->layout->cell_width; x++) {
        for (int top = 0; top < GP9002_HEIGHT; top += 8 / depth) {
            /* The highest bits are the top dot. */
            uint8_t bits = shown_byte(gp, offset++);
            for (int y = top; bits != 0; y++, bits <<= depth)
                glass->dots[y][x] = (bits >> (8 - depth)) * light_per_level;
        }
    }
}
