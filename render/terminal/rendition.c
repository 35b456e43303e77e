#include "render/terminal/rendition.h"

#include <vfd.h>

#include "util/macros.h"

enum {
    SGR_UNDERLINE = 4,
    SGR_NO_UNDERLINE = 24,
    SGR_FOREGROUND = 38,
    SGR_BACKGROUND = 48,
    SGR_UNDERLINE_COLOR = 58,
    COLOR_RGB = 2,
    COLOR_INDEXED = 5,
};

static const struct {
    uint8_t set, clear;
} changes[] = {
    [0] = {.clear = UINT8_MAX},           [1] = {.set = VFD_TEXT_BOLD},
    [2] = {.set = VFD_TEXT_DIM},          [4] = {.set = VFD_TEXT_UNDERLINE},
    [5] = {.set = VFD_TEXT_BLINK},        [6] = {.set = VFD_TEXT_BLINK},
    [7] = {.set = VFD_TEXT_REVERSE},      [8] = {.set = LOOK_CONCEALED},
    [21] = {.set = VFD_TEXT_UNDERLINE},   [22] = {.clear = VFD_TEXT_BOLD | VFD_TEXT_DIM},
    [24] = {.clear = VFD_TEXT_UNDERLINE}, [25] = {.clear = VFD_TEXT_BLINK},
    [27] = {.clear = VFD_TEXT_REVERSE},   [28] = {.clear = LOOK_CONCEALED},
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

unsigned rendition_apply(unsigned looks, const struct sequence *sgr)
{
    for (int i = 0; i < sgr->count;) {
        int code = sgr->parameters[i];
        int arguments = count_arguments(sgr, i);
        if (code == SGR_UNDERLINE && arguments > 0 && sgr->parameters[i + 1] == 0)
            code = SGR_NO_UNDERLINE;
        if (code < (int)COUNT_OF(changes))
            looks = (looks & ~changes[code].clear) | changes[code].set;
        i += 1 + arguments;
    }
    return looks;
}
