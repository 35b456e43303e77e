/* Rules that hold for any arguments at all. The sanitizers watch for the rest. */
#include <criterion/criterion.h>
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>

#include "core/canvas.h"
#include "fonts/face/face.h"
#include "tests/fonts/fonts.h"
#include "tests/support/canvases.h"
#include "tests/support/random.h"
#include "util/base.h"

enum {
    WIDTH = 45,
    HEIGHT = 28,
    TEXT_SIZE = 300,
};

#define PICK(random, array) (array)[random_below(random, COUNT_OF(array))]

static void keep_faces(struct faces *faces)
{
    (void)faces;
}

static struct faces *faces;

static void free_shared_faces(void)
{
    faces_free(faces);
    faces = NULL;
}

TestSuite(any_input, .init = install_only_scratch_fonts, .fini = free_shared_faces);

/* Each canvas would otherwise ask fontconfig anew. */
static vfd_canvas *with_shared_faces(vfd_canvas *canvas)
{
    canvas->faces = faces = faces ? faces : faces_new();
    canvas->free_faces = keep_faces;
    return canvas;
}

static double any_double(struct random *random)
{
    static const double odd[] = {NAN,   INFINITY, -INFINITY, DBL_MAX, -DBL_MAX,
                                 1e155, 3e9,      -3e9,      0,       DBL_TRUE_MIN};
    return random_one_in(random, 6) ? PICK(random, odd) : random_between(random, -20, 120) / 2.0;
}

static int any_int(struct random *random)
{
    static const int odd[] = {INT_MIN, INT_MIN + 3, INT_MAX, INT_MAX - 3, -INT_MAX / 2};
    return random_one_in(random, 8) ? PICK(random, odd) : random_between(random, -12, 50);
}

static vfd_rect any_rect(struct random *random)
{
    int n[4];
    for (int i = 0; i < 4; i++)
        n[i] = any_int(random);
    return (vfd_rect){n[0], n[1], n[2], n[3]};
}

static void any_text(struct random *random, char text[TEXT_SIZE])
{
    static const char *const parts[] = {
        "a", "Wj",     "To",     " ",    "  ", "\n",       "\t", "ガ",   "┼", "\xff",
        "é", "\u0301", "\u200b", "\r\n", "12", "-1 234,5", "€",  "שלום", "⅓"};
    int length = 0;
    text[0] = 0;
    for (int count = random_below(random, 30); count > 0; count--)
        length += snprintf(text + length, TEXT_SIZE - length, "%s", PICK(random, parts));
}

static unsigned any_style(struct random *random)
{
    unsigned looks = random_below(random, 32);
    return looks | random_below(random, 128) << 8;
}

static void draw_anything(vfd_canvas *canvas, struct random *random, vfd_font *font)
{
    double n[6];
    for (int i = 0; i < 6; i++)
        n[i] = any_double(random);
    vfd_rect box = any_rect(random);
    char text[TEXT_SIZE];
    any_text(random, text);

    switch (random_below(random, 8)) {
    case 0:
        vfd_canvas_draw_line(canvas, n[0], n[1], n[2], n[3], n[4] / 8, VFD_LIT);
        break;
    case 1:
        vfd_canvas_draw_circle(canvas, n[0], n[1], n[2], n[3] / 8, VFD_LIT);
        break;
    case 2:
        vfd_canvas_fill_circle(canvas, n[0], n[1], n[2], VFD_LIT);
        break;
    case 3:
        vfd_canvas_draw_arc(canvas, n[0], n[1], n[2], n[3] * 8, n[4] * 8, n[5] / 8, VFD_LIT);
        break;
    case 4:
        vfd_canvas_draw_rect(canvas, box, VFD_LIT);
        break;
    default:
        vfd_canvas_draw_text(canvas, box, text, font, any_style(random));
    }
}

static void erase_outside(vfd_canvas *canvas, vfd_rect kept)
{
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < canvas->stride; x++) {
            if (!rect_contains(kept, x, y) || x >= WIDTH)
                canvas_edit_row(canvas, y)[x] = DOT_DARK;
        }
    }
}

Test(any_input, a_clip_hides_dots_and_changes_none)
{
    vfd_font *fonts[] = {NULL, vfd_font_open("builtin", 16, NULL),
                         vfd_font_open(DEJAVU_SANS, 14, NULL)};
    cr_assert(fonts[1] && fonts[2]);
    struct random random = {5};
    for (int round = 0; round < 20000; round++) {
        vfd_canvas *whole = with_shared_faces(graphic_canvas(WIDTH, HEIGHT, round % 2 ? 2 : 4));
        vfd_canvas *clipped = with_shared_faces(graphic_canvas(WIDTH, HEIGHT, whole->info.levels));
        vfd_rect clip = any_rect(&random);
        vfd_canvas_set_clip(clipped, clip);
        struct random same = random;
        draw_anything(whole, &random, fonts[round % 3]);
        draw_anything(clipped, &same, fonts[round % 3]);
        erase_outside(whole, clip);
        cr_assert(canvas_equals(whole, clipped), "round %d", round);
        canvas_free(whole);
        canvas_free(clipped);
    }
    vfd_font_close(fonts[1]);
    vfd_font_close(fonts[2]);
}

static bool is_blank_outside(const vfd_canvas *canvas, vfd_rect area)
{
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            bool is_marked = canvas->cells ? canvas_cell(canvas, x / 5, y / 7)->character != 0
                                           : canvas_row(canvas, y)[x] != DOT_DARK;
            if (is_marked && !rect_contains(area, x, y))
                return false;
        }
    }
    return true;
}

Test(any_input, text_stays_inside_its_box_and_what_was_measured)
{
    struct random random = {6};
    for (int round = 0; round < 20000; round++) {
        vfd_canvas *canvas = round % 2 ? character_canvas(WIDTH / 5, HEIGHT / 7, 7, 8)
                                       : with_shared_faces(graphic_canvas(WIDTH, HEIGHT, 4));
        vfd_rect box = any_rect(&random);
        unsigned style = any_style(&random);
        char text[TEXT_SIZE];
        any_text(&random, text);
        vfd_canvas_draw_text(canvas, box, text, NULL, style);
        vfd_rect measured = vfd_canvas_measure_text(canvas, box, text, NULL, style);
        cr_assert(is_blank_outside(canvas, rect_intersect(box, measured)), "round %d", round);
        canvas_free(canvas);
    }
}
