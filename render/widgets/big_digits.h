/*
 * A number as large as a widget's box allows. The longest amount of the text is large, all in one
 * size, and the rest stands around it in plain text.
 */
#pragma once

#include "render/widgets/widget.h"

/* False, with nothing drawn, where the box or the module allows nothing larger than plain text. */
bool big_digits_draw(const struct widget *widget, const char *text);

/* For measuring: the most width that is of use at this height, or 0. */
int big_digits_width(const struct widget *widget, const char *text, int height);

/* Across, for a time that is large in `height`, or plain for 0. It counts as one amount. */
struct extent big_digits_measure_time(const struct widget *widget, const char *text, int height);

struct extent big_digits_height(const struct widget *widget, const char *text);

/* How many a character module needs to draw it in the widget's box. */
int big_digits_user_glyphs(const struct widget *widget, const char *text);
