#include "tests/render/screen/rig.h"

#include "tests/render/image/made.h"
#include "tests/render/image/pngs.h"

struct rig rig;

void finish(void)
{
    vfd_screen_free(rig.screen);
    canvas_free(rig.canvas);
    rig = (struct rig){0};
}

void start(vfd_canvas *canvas, const char *text)
{
    finish();
    setenv("TZ", "UTC", 0);
    rig.canvas = canvas;
    rig.wall_offset = START_WALL;
    rig.screen = vfd_screen_parse(canvas, text, &rig.error);
    cr_assert(rig.screen, "%s", rig.error.message);
    draw_at(0);
}

vfd_canvas *cells(int columns, int user_glyphs)
{
    return character_canvas(columns, 2, 7, user_glyphs);
}

void draw_at(vfd_time now)
{
    rig.now = now;
    rig.next = vfd_screen_draw(rig.screen, now, now + rig.wall_offset);
    if (rig.next <= now)
        cr_assert_fail("the next change is not in the future");
}

void set(const char *name, const char *value)
{
    cr_assert(vfd_screen_set(rig.screen, name, value, &rig.error), "%s", rig.error.message);
    draw_at(rig.now);
}

void expect_refusal(const char *name, const char *value, const char *part)
{
    cr_assert_not(vfd_screen_set(rig.screen, name, value, &rig.error), "%s", part);
    cr_assert(strstr(rig.error.message, part), "'%s' lacks '%s'", rig.error.message, part);
}

int count_lit(vfd_rect area)
{
    int count = 0;
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++)
            count += (canvas_row(rig.canvas, y)[x] & DOT_LEVEL_MASK) == DOT_FULL;
    }
    return count;
}

void expect_value(const char *name, const char *value)
{
    const char *found = vfd_screen_get(rig.screen, name, &rig.error);
    cr_assert(found, "%s", rig.error.message);
    cr_expect_str_eq(found, value, "%s is '%s'", name, found);
}

void reload(const char *text)
{
    vfd_screen *fresh = vfd_screen_parse(rig.canvas, text, &rig.error);
    cr_assert(fresh, "%s", rig.error.message);
    vfd_screen_reload(rig.screen, fresh);
    draw_at(rig.now);
}

static int slope(int x, int y)
{
    return 60 + 2 * x + y;
}

static uint32_t shade;

static uint32_t flat(int x, int y)
{
    (void)x, (void)y;
    return shade;
}

void write_pictures(void)
{
    write_png("still.png", (struct png_form){PNG_COLOR_TYPE_GRAY_ALPHA, 8}, 40, 40, slope, 200);
    begin_file(8, 8);
    add_animation_control(2);
    shade = 0xffffffff;
    add_frame((struct frame_control){{0, 0, 8, 8}, 700}, flat);
    shade = 0xff;
    add_frame((struct frame_control){{0, 0, 8, 8}, 700}, flat);
    write_made("film.png");
}
