/* VFD_TEXT_FIT, against opening the font at every size in turn. */
#include <criterion/criterion.h>

#include "config.h"
#include "tests/fonts/fonts.h"
#include "tests/support/canvases.h"

static int largest_that_fits(const char *name, const char *text)
{
    vfd_canvas *canvas = graphic_canvas(128, 64, 4);
    int size = 80;
    for (bool fits = false; !fits;) {
        vfd_font *font = open_font(name, --size);
        vfd_rect taken =
            vfd_canvas_measure_text(canvas, vfd_canvas_get_bounds(canvas), text, font, 0);
        fits = taken.width <= 128 && taken.height <= 64;
        vfd_font_close(font);
    }
    canvas_free(canvas);
    return size;
}

Test(fit, takes_the_largest_size_in_any_font)
{
    static const char *const names[] = {"builtin", "builtin-narrow", DEJAVU_SANS,
                                        HAVE_SANS ? "builtin-sans" : DEJAVU_MONO};
    static const char *const texts[] = {"7", "€14.80", "To AVoid", "Take\nyour\nticket",
                                        "Insert your card now"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        vfd_font *font = open_font(names[i], 0);
        for (size_t j = 0; j < COUNT_OF(texts); j++) {
            vfd_font *best = open_font(names[i], largest_that_fits(names[i], texts[j]));
            cr_expect(look_the_same(text_picture(font, texts[j], 4, VFD_TEXT_FIT),
                                    text_picture(best, texts[j], 4, 0)),
                      "%s in %s", texts[j], names[i]);
            vfd_font_close(best);
        }
        vfd_font *fresh = open_font(names[i], 0);
        cr_expect(look_the_same(text_picture(font, "To AVoid", 4, 0),
                                text_picture(fresh, "To AVoid", 4, 0)),
                  "%s has lost its own size", names[i]);
        vfd_font_close(fresh);
        vfd_font_close(font);
    }
}

Test(fit, wraps_between_words_but_never_inside_one)
{
    vfd_font *treble = open_font("builtin", 24);
    unsigned style = VFD_TEXT_FIT | VFD_TEXT_WRAP;
    cr_expect(look_the_same(text_picture(NULL, "Welcome", 4, style),
                            text_picture(treble, "Welcome", 4, 0)));
    cr_expect(look_the_same(text_picture(NULL, "Welcome home", 4, style),
                            text_picture(treble, "Welcome\nhome", 4, 0)));
    vfd_font_close(treble);
}

Test(fit, a_text_that_never_fits_takes_the_least_size)
{
    const char *text = "Far more than one line of the glass can hold";
    cr_expect(
        look_the_same(text_picture(NULL, text, 4, VFD_TEXT_FIT), text_picture(NULL, text, 4, 0)));
}
