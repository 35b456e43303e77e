/*
 * A number as large as a widget's box allows. Its digits, colons and points are large, up to the
 * first other character; the rest follows in plain text.
 */
#pragma once

#include "render/widgets/widget.h"

/* False, with nothing drawn, where the box or the module allows nothing larger than plain text. */
bool big_digits_draw(const struct widget *widget, const char *text);

/* For measuring: the most width that is of use at this height, or 0. */
int big_digits_width(const struct widget *widget, const char *text, int height);

struct extent big_digits_height(const struct widget *widget);
