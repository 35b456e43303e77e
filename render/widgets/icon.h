/* The square that an icon takes, since a spinner takes the same. */
#pragma once

#include "render/widgets/parts/parts.h"

enum {
    SMALLEST_OUTLINE_ICON = 12, /* below it, the built-in font's 5x7 picture reads better */
    CLEAR_ICON = 16,            /* from here up, outlines are clear even in mono */
};

/* It is as high as its font's size, or `height` if that is more. In a row it grows to be clear. */
struct extent icon_measure(const struct widget *widget, enum axis axis, int other, int height);

/* The largest square in the widget's box, where its alignment puts that. */
vfd_rect icon_square(const struct widget *widget);

/* Draws a character of the built-in font, as large as the box allows. */
void icon_draw_character(const struct widget *widget, uint32_t character);
