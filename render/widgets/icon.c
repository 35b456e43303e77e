/* Icons are characters of the built-in font, so they take the same path to the glass as text. */
#include "fonts/builtin/builtin.h"
#include "render/widgets/parts/parts.h"

/* clang-format off */
#define ICONS(X) \
    X(none, U' ') X(check, U'✓') X(cross, U'✗') X(warning, U'⚠') \
    X(bell, U'🔔') X(lock, U'🔒') X(unlock, U'🔓') X(battery, U'🔋') \
    X(signal, U'📶') X(clock, U'🕒') X(hourglass, U'⌛') X(mail, U'✉') \
    X(phone, U'☎') X(home, U'⌂') X(heart, U'♥') X(star, U'★') \
    X(note, U'♪') X(speaker, U'🔊') X(sun, U'☀') X(moon, U'☾') \
    X(cloud, U'☁') X(rain, U'☂') X(snow, U'❄') X(drop, U'💧') \
    X(thermometer, U'🌡') X(bolt, U'⚡') X(play, U'▶') X(pause, U'⏸') \
    X(stop, U'■') X(up, U'↑') X(down, U'↓') X(left, U'←') \
    X(right, U'→')
/* clang-format on */

#define NAME_OF(name, character) #name,
#define CHARACTER_OF(name, character) character,

static const char *const names[] = {ICONS(NAME_OF) NULL};
static const uint32_t characters[] = {ICONS(CHARACTER_OF)};

enum {
    LARGEST_SCALE = 2 /* that it asks for; it fills a box that is larger */
};

struct icon {
    struct widget base;
    int index;
};

static const struct property properties[] = {
    {"icon", PROPERTY_CHOICE, offsetof(struct icon, index), .choices = names},
    {NULL},
};

static void init(struct widget *widget)
{
    widget->style.align = ALIGN_CENTER;
}

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    const vfd_canvas *canvas = widget->canvas;
    int cell = cell_size(canvas, axis);
    bool grows = axis == ACROSS && !canvas->info.has_cells;
    int scale = grows ? CLAMP(other / cell_size(canvas, DOWN), 1, LARGEST_SCALE) : 1;
    return (struct extent){cell, scale * cell, false};
}

static void count_glyphs(struct widget *widget, struct census *census)
{
    census->pictures += !canvas_rom_has(widget->canvas, characters[((struct icon *)widget)->index]);
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    (void)moment;
    vfd_canvas *canvas = widget->canvas;
    vfd_rect box = widget->content;
    uint32_t character = characters[((struct icon *)widget)->index];
    struct pen pen = pen_for(canvas, NULL, widget_looks(widget));
    bool has_cells = canvas->info.has_cells;
    int scale = has_cells ? 1 : MAX(MIN(box.width / SHAPE_WIDTH, box.height / BUILTIN_HEIGHT), 1);
    int x = box.x + widget_place(widget, ACROSS, box.width, scale * SHAPE_WIDTH);
    int y = box.y + widget_place(widget, DOWN, box.height,
                                 has_cells ? pen.line_height : scale * BUILTIN_HEIGHT);
    if (has_cells) {
        pen_draw(canvas, &pen, x, y, character);
        return VFD_NEVER;
    }
    draw_enlarged(canvas, x, y, character, scale, pen.ink);
    return VFD_NEVER;
}

const struct widget_type widget_icon = {
    .name = "icon",
    .size = sizeof(struct icon),
    .properties = properties,
    .has_text = true,
    .init = init,
    .has_ground = widget_is_solid,
    .measure = measure,
    .count_glyphs = count_glyphs,
    .draw = draw,
};
