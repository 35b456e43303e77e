/* Fonts to test with. */
#pragma once

#include <vfd.h>

/* From Debian's fonts-dejavu-core. */
#define DEJAVU_SANS "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
#define DEJAVU_MONO "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf"

/* Fails the test if it cannot. */
vfd_font *open_font(const char *name, int size);

/* Writes a scratch BDF font of one character, which stands on the baseline with a row to spare. */
const char *write_bdf(const char *file, const char *family, uint32_t character,
                      const char *const *rows);

/* Makes the scratch folder the only place where fontconfig looks. */
void install_only_scratch_fonts(void);

/* The text on a new canvas of a GP9002's size. Free it with canvas_free. */
vfd_canvas *text_picture(vfd_font *font, const char *text, int levels, unsigned style);

/* Whether they have the same dots. Frees both. */
bool look_the_same(vfd_canvas *a, vfd_canvas *b);

/* Draws on a new four-level canvas of the picture's size, and compares. */
void expect_drawn(vfd_font *font, const char *text, unsigned style, const char *const *rows);
