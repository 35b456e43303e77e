#include "tests/sinks/bus/pins/wired.h"

#include "sinks/display/display.h"
#include "tests/support/scratch.h"

vfd_display *display;
vfd_canvas *drawing;
vfd_error error;
struct glass glass;

bool try_open(const char *model, const char *device)
{
    display = vfd_display_open(model, device, &error);
    drawing = display ? vfd_display_get_canvas(display) : NULL;
    return display != NULL;
}

void open_wired(const struct hookup *hookup, const char *options)
{
    close_wired();
    plug_in(hookup);
    cr_assert(try_open(hookup->target->info.name, formatted("%s%s", hookup->device, options)), "%s",
              error.message);
}

void close_wired(void)
{
    vfd_display_close(display);
    display = NULL;
    cr_assert_eq(kernel.open_files, 0, "a descriptor has leaked");
    far_disconnect();
}

void draw_scene(vfd_canvas *on, int variant)
{
    vfd_canvas_clear(on);
    vfd_canvas_draw_text(on, vfd_canvas_get_bounds(on),
                         variant ? "Gate 7 ☂\nŁódź" : "Gate 4\nőrség", NULL, VFD_TEXT_DIM);
    vfd_rect cell = vfd_canvas_get_cells(on, 9 + variant, 1, 1, 1);
    vfd_canvas_set_cursor(on, cell.x, cell.y, VFD_CURSOR_STEADY);
}

void show(void)
{
    cr_assert(vfd_display_show(display, &error), "%s: %s", plugged_in(), error.message);
    expect_clean_module();
    far_look(&glass);
}

static void look_without_pins(const char *model, int variant, struct glass *plain_glass)
{
    vfd_display *plain = vfd_display_open(model, "trace:/dev/null", &error);
    cr_assert(plain, "%s", error.message);
    draw_scene(vfd_display_get_canvas(plain), variant);
    cr_assert(vfd_display_show(plain, NULL));
    struct emulator *emulator = emulator_new(plain->model, NULL);
    emulator_run(emulator, &plain->update);
    emulator_look(emulator, plain_glass);
    emulator_free(emulator);
    vfd_display_close(plain);
}

void expect_scene(int variant)
{
    static struct glass plain;
    look_without_pins(vfd_display_get_info(display)->model->name, variant, &plain);
    far_look(&glass);
    cr_assert(memcmp(glass.dots, plain.dots, sizeof glass.dots) == 0 &&
                  glass.brightness == plain.brightness && glass.cursor == plain.cursor &&
                  glass.cursor_column == plain.cursor_column,
              "%s", plugged_in());
}

void expect_error(bool result, vfd_error_code code, const char *part)
{
    cr_assert_not(result, "no failure: %s", part);
    cr_assert(strstr(error.message, part), "'%s' lacks '%s'", error.message, part);
    cr_assert_eq(error.code, code, "%s", error.message);
}
