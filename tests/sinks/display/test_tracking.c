/* Sending only what was drawn on, against a plain reckoning of the whole picture. */
#include "core/canvas.h"
#include "tests/sinks/display/rig.h"

TestSuite(tracking, .fini = close_display);

static vfd_rect random_box(struct random *random)
{
    vfd_rect all = vfd_canvas_get_bounds(rig.canvas);
    return (vfd_rect){random_between(random, -9, all.width), random_between(random, -9, all.height),
                      random_below(random, 70), random_below(random, 40)};
}

static void draw_anything(struct random *random, vfd_font *font)
{
    static const uint8_t grays[70 * 40] = {[5] = 255, [75] = 170, [500] = 255};
    vfd_canvas *canvas = rig.canvas;
    vfd_rect box = random_box(random);
    int gray = 85 * random_below(random, 4);
    vfd_canvas_set_clip(canvas, random_one_in(random, 2) ? random_box(random)
                                                         : vfd_canvas_get_bounds(canvas));
    switch (random_below(random, 10)) {
    case 0:
        vfd_canvas_clear(canvas);
        for (int y = canvas->clip.y; y < canvas->clip.y + canvas->clip.height; y++)
            cr_assert_eq(
                canvas_merge_dots(canvas, (vfd_rect){canvas->clip.x, y, canvas->clip.width, 1}), 0);
        break;
    case 1:
        vfd_canvas_fill_rect(canvas, box, gray);
        break;
    case 2:
        vfd_canvas_draw_line(canvas, box.x, box.y, box.width, box.height, 1 + gray / 100.0, gray);
        break;
    case 3:
        vfd_canvas_fill_circle(canvas, box.x, box.y, box.height / 2.0, gray);
        break;
    case 4:
        vfd_canvas_draw_arc(canvas, box.x, box.y, box.height, 0, 5 * box.width, 1, gray);
        break;
    case 5:
        vfd_canvas_draw_bitmap(canvas, box, grays, 70);
        break;
    case 6:
        vfd_canvas_set_cursor(canvas, box.x, box.y, random_below(random, 3));
        break;
    default:
        vfd_canvas_draw_text(canvas, box, "Ag 12 日\n┼─", random_one_in(random, 3) ? font : NULL,
                             random_below(random, 32));
    }
}

static int plain_dot(int x, int y)
{
    struct effects effects = rig.display->shown;
    const struct cursor *cursor = &rig.canvas->cursor;
    vfd_rect all = vfd_canvas_get_bounds(rig.canvas);
    x = (rig.display->stage.flips_x ? all.width - 1 - x : x) - effects.drift_x;
    y = (rig.display->stage.flips_y ? all.height - 1 - y : y) - effects.drift_y;
    if (!rect_contains(all, x, y))
        return 0;
    int dot = canvas_row(rig.canvas, y)[x];
    int level = effects.is_blink_dark && (dot & DOT_BLINKS) ? 0 : dot & DOT_LEVEL_MASK;
    bool shows_cursor = cursor->style == VFD_CURSOR_STEADY ||
                        (cursor->style == VFD_CURSOR_BLINKING && !effects.is_blink_dark);
    if (shows_cursor && rect_contains(cursor->cell, x, y) &&
        y == cursor->cell.y + cursor->cell.height - 1)
        level = level > 1 ? 0 : DOT_FULL;
    return 85 * level;
}

Test(tracking, the_glass_is_right_after_any_drawing_with_any_effects)
{
    static const char *const options[] = {"", ",flip=x,levels=2", ",flip=xy", ",flip=y"};
    struct random random = {17};
    vfd_font *font = vfd_font_open("builtin", 16, NULL);
    for (size_t i = 0; i < 2 * COUNT_OF(options); i++) {
        open_display(i % 2 ? "gp1287ai" : "gp9002a03a", options[i / 2]);
        vfd_rect all = vfd_canvas_get_bounds(rig.canvas);
        vfd_display_set_drift(rig.display, 7 * VFD_SECOND, NULL);
        for (int round = 0; round < 600; round++) {
            for (int count = random_below(&random, 4); count > 0; count--)
                draw_anything(&random, font);
            rig.now += random_below(&random, 400) * VFD_MILLISECOND;
            update();
            bool blinks = canvas_merge_dots(rig.canvas, all) & DOT_BLINKS;
            cr_assert_eq(rig.display->stage.has_blinking_content, blinks, "round %d", round);
            for (int dot = 0; dot < all.width * all.height; dot++) {
                if (rig.glass.dots[dot / all.width][dot % all.width] !=
                    plain_dot(dot % all.width, dot / all.width))
                    cr_assert_fail("case %zu, round %d, dot %d", i, round, dot);
            }
        }
    }
    vfd_font_close(font);
}
