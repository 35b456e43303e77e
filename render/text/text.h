/* Text in a box, for a caller that has a pen of its own. The public calls say what `style` does. */
#pragma once

#include "render/text/pen.h"

void text_draw(vfd_canvas *canvas, vfd_rect box, const char *text, struct pen pen, unsigned style);

vfd_rect text_measure(vfd_rect box, const char *text, struct pen pen, unsigned style);

/* Whether drawing would cut an amount, or leave one out behind an ellipsis or overflow marks. */
bool text_loses_amount(vfd_rect box, const char *text, struct pen pen, unsigned style);

struct amounts {
    int width;              /* the least that shows each of them whole; 0 if there is none */
    bool are_alone;         /* there is nothing else but their units, and `width` takes those in */
    bool at_left, at_right; /* one stands at that end of a line */
};

struct amounts text_find_amounts(const char *text, struct pen pen);

/*
 * Makes the pen's lines high enough for the marks and the installed fonts that the text needs. For
 * the built-in font, it picks the size of those fonts: one that reads, as far as the box allows.
 */
void pen_fit(struct pen *pen, const char *text, int64_t width, int64_t height, unsigned style);

/* The same for a text whose newlines do not count. */
void pen_fit_one_line(struct pen *pen, const char *text, int64_t height);

static inline bool is_ascii(const char *text)
{
    while (*text && (uint8_t)*text < 0x80)
        text++;
    return *text == '\0';
}
