/* SGR, which libvterm reads without dim and with faults in its colour arguments. */
#include "render/terminal/terminal.h"

enum {
    SGR_UNDERLINE = 4,
    SGR_NO_UNDERLINE = 24,
    SGR_FOREGROUND = 38,
    SGR_BACKGROUND = 48,
    SGR_UNDERLINE_COLOR = 58,
    COLOR_RGB = 2,
    COLOR_INDEXED = 5,
    FIRST_OF_CUBE = 16,
    FIRST_GRAY = 232,
    GRAY_SPREAD = 24,
};

static const struct {
    uint8_t set, clear;
} changes[] = {
    [1] = {.set = VFD_TEXT_BOLD},
    [2] = {.set = VFD_TEXT_DIM},
    [4] = {.set = VFD_TEXT_UNDERLINE},
    [5] = {.set = VFD_TEXT_BLINK},
    [6] = {.set = VFD_TEXT_BLINK},
    [7] = {.set = VFD_TEXT_REVERSE},
    [8] = {.set = LOOK_CONCEALED},
    [21] = {.set = VFD_TEXT_UNDERLINE},
    [22] = {.clear = VFD_TEXT_BOLD | VFD_TEXT_DIM},
    [24] = {.clear = VFD_TEXT_UNDERLINE},
    [25] = {.clear = VFD_TEXT_BLINK},
    [27] = {.clear = VFD_TEXT_REVERSE},
    [28] = {.clear = LOOK_CONCEALED},
};

/* How many of the parameters after the one at `index` belong to it. */
static int count_arguments(const struct sequence *sgr, int index)
{
    int next = index + 1;
    while (next < sgr->count && sgr->follows_colon[next])
        next++;
    if (next > index + 1 || next == sgr->count)
        return next - index - 1;

    int code = sgr->parameters[index];
    if (code != SGR_FOREGROUND && code != SGR_BACKGROUND && code != SGR_UNDERLINE_COLOR)
        return 0;
    int form = sgr->parameters[next];
    return form == COLOR_RGB ? 4 : form == COLOR_INDEXED ? 2 : 1;
}

/* From the arguments of 38 or 48. Only the nearest of the 256 is kept. */
static uint8_t read_colour(const struct sequence *sgr, int index, int arguments)
{
    const int *values = sgr->parameters + index + 1;
    arguments = MIN(arguments, sgr->count - index - 1);
    if (arguments >= 2 && values[0] == COLOR_INDEXED)
        return (uint8_t)MIN(values[1] + 1, UINT8_MAX);
    if (arguments < 4 || values[0] != COLOR_RGB)
        return 0;
    const int *rgb = values + (arguments > 4 ? 2 : 1); /* a colour space may come first */
    int lightest = MIN(MAX(rgb[0], MAX(rgb[1], rgb[2])), UINT8_MAX);
    if (lightest - MIN(rgb[0], MIN(rgb[1], rgb[2])) < GRAY_SPREAD)
        return (uint8_t)(1 + FIRST_GRAY + lightest * (UINT8_MAX - 1 - FIRST_GRAY) / UINT8_MAX);
    int cube = 0;
    for (int i = 0; i < 3; i++)
        cube = 6 * cube + (MIN(rgb[i], UINT8_MAX) + 25) / 51;
    return (uint8_t)(1 + FIRST_OF_CUBE + cube);
}

static void apply_colour(struct rendition *rendition, const struct sequence *sgr, int index,
                         int arguments)
{
    int code = sgr->parameters[index];
    int tens = code / 10;
    int units = code % 10;
    bool is_bright = tens == 9 || tens == 10;
    if (tens != 3 && tens != 4 && !(is_bright && units < 8))
        return;
    uint8_t colour = units == 9   ? 0
                     : units == 8 ? read_colour(sgr, index, arguments)
                                  : (uint8_t)(1 + units + 8 * is_bright);
    if (tens == 3 || tens == 9)
        rendition->foreground = colour;
    else
        rendition->background = colour;
}

void rendition_apply(struct rendition *rendition, const struct sequence *sgr)
{
    for (int i = 0; i < sgr->count;) {
        int code = sgr->parameters[i];
        int arguments = count_arguments(sgr, i);
        if (code == SGR_UNDERLINE && arguments > 0 && sgr->parameters[i + 1] == 0)
            code = SGR_NO_UNDERLINE;
        if (code == 0)
            *rendition = (struct rendition){0};
        else if (code < (int)COUNT_OF(changes))
            rendition->looks = (rendition->looks & ~changes[code].clear) | changes[code].set;
        else
            apply_colour(rendition, sgr, i, arguments);
        i += 1 + arguments;
    }
}
