/* The light that leaves the glass, which the picture and the preview agree on. */
#include "sinks/sim/view/view.h"

uint8_t srgb_encode(double light)
{
    light = CLAMP(light, 0, 1);
    double encoded = light <= 0.0031308 ? 12.92 * light : 1.055 * pow(light, 1 / 2.4) - 0.055;
    return (uint8_t)lround(255 * encoded);
}

struct colour phosphor_colour(double light)
{
    /* The datasheets' x = 0.235, y = 0.405 is outside sRGB. This is its hue, a little paler. */
    return (struct colour){
        .red = srgb_encode(0.0015 + 0.10 * light),
        .green = srgb_encode(0.0024 + 1.00 * light),
        .blue = srgb_encode(0.0033 + 0.76 * light),
    };
}

bool cursor_is_at(const struct glass *glass, int column, int row)
{
    return glass->cursor != VFD_CURSOR_NONE && glass->cursor_column == column &&
           glass->cursor_row == row;
}

uint8_t dot_with_cursor(const struct glass *glass, int x, int y)
{
    const struct glass_layout *layout = glass->layout;
    uint8_t dot = glass->dots[y][x];
    if (!cursor_is_at(glass, x / layout->cell_width, y / layout->cell_height))
        return dot;

    bool blinks = glass->cursor == VFD_CURSOR_BLINKING;
    uint8_t line = y % layout->cell_height == layout->cell_height - 1 ? VFD_LIT : VFD_DARK;
    switch (layout->cursor_form) {
    case CURSOR_FORM_LAST_ROW:
        return blinks ? (MAX(dot, line) + VFD_LIT) / 2 : MAX(dot, line);
    case CURSOR_FORM_REPLACING:
        return blinks ? (dot + line) / 2 : line;
    default:
        return dot;
    }
}
