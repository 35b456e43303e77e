/*
 * An icon is one of Material Icons where there are dots enough. Elsewhere a character of the
 * built-in font stands in for it, and takes the same path to the glass as text.
 */
#include "render/widgets/icon.h"

#include "fonts/builtin/builtin.h"
#include "fonts/embedded/embedded.h"
#include "render/screen/screen.h"
#include "render/text/run.h"
#include "render/widgets/parts/map.h"
#include "util/words.h"

#define MATERIAL "material:"
#define OWN(number) (0x10ff00 + (number)) /* the private codes of fonts/builtin/icons.txt */

static const struct picture {
    const char *name;
    uint32_t stand_in;
    const char *material;
    const char *behind; /* a second one that shows past its upper right */
} pictures[] = {
    {"none", ' ', ""},
    {"check", U'✓', "check"},
    {"cross", U'✗', "close"},
    {"warning", U'⚠', "warning"},
    {"bell", U'🔔', "notifications"},
    {"lock", U'🔒', "lock"},
    {"unlock", U'🔓', "lock_open"},
    {"battery", U'🔋', "battery_5_bar"},
    {"signal", U'📶', "signal_cellular_alt"},
    {"clock", U'🕒', "schedule"},
    {"hourglass", U'⌛', "hourglass_bottom"},
    {"mail", U'✉', "mail"},
    {"phone", U'☎', "phone"},
    {"home", U'⌂', "home"},
    {"heart", U'♥', "favorite"},
    {"star", U'★', "star"},
    {"note", U'♪', "music_note"},
    {"speaker", U'🔊', "volume_up"},
    {"sun", U'☀', "sunny"},
    {"moon", U'☾', "dark_mode"},
    {"cloud", U'☁', "cloud"},
    {"rain", U'☂', "cloudy_snowing"},
    {"snow", U'❄', "ac_unit"},
    {"drop", U'💧', "water_drop"},
    {"thermometer", U'🌡', "thermostat"},
    {"bolt", U'⚡', "bolt"},
    {"play", U'▶', "play_arrow"},
    {"pause", U'⏸', "pause"},
    {"stop", U'■', "stop"},
    {"up", U'↑', "arrow_upward"},
    {"down", U'↓', "arrow_downward"},
    {"left", U'←', "arrow_back"},
    {"right", U'→', "arrow_forward"},
    {"next", U'⏭', "skip_next"},
    {"previous", U'⏮', "skip_previous"},
    {"card", OWN(0), "credit_card"},
    {"contactless", OWN(1), "contactless"},
    {"coin", OWN(2), "toll"},
    {"cash", OWN(3), "payments"},
    {"ticket", OWN(4), "local_activity"},
    {"receipt", OWN(5), "receipt"},
    {"cart", OWN(6), "shopping_cart"},
    {"car", OWN(7), "directions_car"},
    {"bus", OWN(8), "directions_bus"},
    {"train", OWN(9), "train"},
    {"wifi", OWN(10), "wifi"},
    {"bluetooth", OWN(11), "bluetooth"},
    {"usb", OWN(12), "usb"},
    {"disk", OWN(13), "save"},
    {"fan", OWN(14), "air"},
    {"power", OWN(15), "power_settings_new"},
    {"door", OWN(16), "meeting_room"},
    {"person", OWN(17), "person"},
    {"info", OWN(18), "info"},
    {"settings", OWN(19), "settings"},
    {"mute", OWN(20), "volume_off"},
    {"partly-cloudy", OWN(21), "cloud", "sunny"},
};

struct icon {
    struct widget base;
    char *value, *map;

    int choice; /* an index of `pictures`, or the negated number of a Material icon */

    unsigned number, number_behind; /* among Material Icons, or 0 */
    uint32_t stand_in;              /* 0 if it has none of its own */
};

/* ---- Names ---- */

static bool find_material(const char *name, int *choice, vfd_error *error)
{
    if (embedded_icons_size == 0)
        return fail(error, VFD_ERROR_UNSUPPORTED,
                    "this build was made without Material Icons (the Meson option icons)");
    *choice = -(int)icon_find(name);
    if (*choice != 0)
        return true;
    const char *nearest = icon_nearest_name(name);
    return fail(error, VFD_ERROR_ARGUMENT, "Material Icons has no '%.80s'%s%s%s", name,
                nearest ? "; did you mean '" : "", or_empty(nearest), nearest ? "'?" : "");
}

static bool parse_name(const char *text, int *choice, vfd_error *error)
{
    if (strncasecmp(text, MATERIAL, strlen(MATERIAL)) == 0) {
        const char *name = text + strlen(MATERIAL);
        return find_material(name + strspn(name, " \t"), choice, error);
    }
    const char *names[COUNT_OF(pictures) + 1] = {NULL};
    for (size_t i = 0; i < COUNT_OF(pictures); i++)
        names[i] = pictures[i].name;
    if (choose_name("value", text, names, choice, error))
        return true;
    if (icon_find(text))
        fail(error, VFD_ERROR_ARGUMENT, "unknown value '%s'; did you mean '" MATERIAL "%s'?", text,
             text);
    return false;
}

static const char *format_name(int choice, char buffer[FORMATTED_SIZE])
{
    if (choice >= 0)
        return pictures[choice].name;
    snprintf(buffer, FORMATTED_SIZE, MATERIAL "%s", icon_name((unsigned)-choice));
    return buffer;
}

/* A Material icon that also has a short name shares that name's stand-in. */
static uint32_t stand_in_of(const char *material)
{
    for (size_t i = 0; i < COUNT_OF(pictures); i++) {
        if (strcmp(pictures[i].material, material) == 0)
            return pictures[i].stand_in;
    }
    return 0;
}

/* The numbers of a short name are looked up when it is first drawn large. */
static void take_choice(struct widget *draft)
{
    struct icon *icon = (struct icon *)draft;
    icon->number = (unsigned)MAX(-icon->choice, 0);
    icon->number_behind = 0;
    icon->stand_in =
        icon->number ? stand_in_of(icon_name(icon->number)) : pictures[icon->choice].stand_in;
}

static bool parse_piece(struct piece piece, int *choice, vfd_error *error)
{
    char name[PLAIN_SIZE];
    snprintf(name, sizeof name, "%.*s", piece.size, piece.start);
    return parse_name(name, choice, error);
}

/* What the map lacks may be the name of an icon, or a word for no value. */
static bool find_choice(const struct icon *icon, int *choice, vfd_error *error)
{
    const char *value = icon->value ? icon->value : pictures[0].name;
    struct piece mapped = map_find(icon->map, or_empty(icon->value));
    *choice = 0;
    if (mapped.start)
        return parse_piece(mapped, choice, error);
    if (!*or_empty(icon->map))
        return parse_name(value, choice, error);
    struct reading reading;
    return parse_name(value, choice, NULL) ||
           (parse_reading(value, (struct notation){MARK_AUTO, ""}, &reading, NULL) &&
            isnan(reading.value)) ||
           fail(error, VFD_ERROR_ARGUMENT, "'%.80s' is not in the map, and is no icon", value);
}

/* A value is checked only when all keys are in, since its map may come after it. */
static bool check_value(struct widget *draft, vfd_error *error)
{
    int choice;
    return find_choice((struct icon *)draft, &choice, error);
}

static void take_value(struct widget *draft)
{
    struct icon *icon = (struct icon *)draft;
    if (!find_choice(icon, &icon->choice, NULL))
        icon->choice = 0;
    take_choice(draft);
}

static bool take_map(struct widget *draft, vfd_error *error)
{
    const char *at = or_empty(((struct icon *)draft)->map);
    if (!map_check(at, error))
        return false;
    int choice;
    for (struct map_entry entry; map_next(&at, &entry);) {
        if (!parse_piece(entry.words, &choice, error))
            return false;
    }
    take_value(draft);
    return true;
}

static const char *read_icon(const struct widget *widget, vfd_time now, char buffer[FORMATTED_SIZE])
{
    (void)now;
    const struct icon *icon = (const struct icon *)widget;
    return *or_empty(icon->map) ? or_empty(icon->value) : format_name(icon->choice, buffer);
}

static const struct property properties[] = {
    {"icon", PROPERTY_TEXT, offsetof(struct icon, value), .act = take_value, .check = check_value,
     .read = read_icon, .is_word = true},
    {"map", PROPERTY_TEXT, offsetof(struct icon, map), .prepare = take_map},
    {NULL},
};

static void init(struct widget *widget)
{
    widget->style.align = ALIGN_CENTER;
    take_choice(widget);
}

/* ---- The square ---- */

struct extent icon_measure(const struct widget *widget, enum axis axis, int other, int height)
{
    int cell = cell_size(widget->canvas, axis);
    if (widget->canvas->info.has_cells)
        return (struct extent){cell, cell, false};
    if (widget->style.fitting.is_on)
        return (struct extent){cell, other, axis == DOWN};
    const vfd_font *font = widget_font(widget);
    int size = font && font->asked_size > 0 ? font->asked_size : widget_pen(widget).face_size;
    if (axis == DOWN)
        return (struct extent){cell, MAX(size, height), false};
    int width = other < SMALLEST_OUTLINE_ICON ? cell : MIN(other, MAX(size, CLEAR_ICON));
    return (struct extent){cell, width, false};
}

vfd_rect icon_square(const struct widget *widget)
{
    vfd_rect box = widget->content;
    int size = MIN(box.width, box.height);
    /* A dark picture that reached the edge of its lit ground would run into the dark glass. */
    if (widget->style.is_reversed && widget_inset(widget) == 0 &&
        size >= SMALLEST_OUTLINE_ICON + 2) {
        box = rect_inset(box, 1);
        size -= 2;
    }
    return (vfd_rect){box.x + widget_place(widget, ACROSS, box.width, size),
                      box.y + widget_place(widget, DOWN, box.height, size), size, size};
}

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    return icon_measure(widget, axis, other, ((struct icon *)widget)->stand_in ? 0 : CLEAR_ICON);
}

/* ---- Drawing ---- */

static uint32_t character_of(const struct icon *icon)
{
    return icon->stand_in ? icon->stand_in : '*';
}

static void count_glyphs(struct widget *widget, struct census *census)
{
    census->pictures += !canvas_rom_has(widget->canvas, character_of((struct icon *)widget));
}

void icon_draw_character(const struct widget *widget, uint32_t character)
{
    vfd_canvas *canvas = widget->canvas;
    vfd_rect box = widget->content;
    struct pen pen = pen_for(canvas, NULL, widget_looks(widget));
    bool has_cells = canvas->info.has_cells;
    int scale = has_cells ? 1 : MAX(MIN(box.width / SHAPE_WIDTH, box.height / BUILTIN_HEIGHT), 1);
    int x = box.x + widget_place(widget, ACROSS, box.width, scale * SHAPE_WIDTH);
    int y = box.y + widget_place(widget, DOWN, box.height,
                                 has_cells ? pen.line_height : scale * BUILTIN_HEIGHT);
    if (has_cells)
        pen_draw(canvas, &pen, x, y, character);
    else
        draw_enlarged(canvas, x, y, character, scale, pen.ink);
}

/* Centres it in the square, and clears `halo` dots around it. False if it cannot be rendered. */
static bool draw_outline(const struct widget *widget, unsigned number, vfd_rect square, int halo)
{
    struct pen pen = pen_for(widget->canvas, NULL, widget_looks(widget));
    const struct glyph *glyph =
        icon_render(widget->screen->fonts, number, square.width, pen.glyph_flags & GLYPH_GRAY);
    if (!glyph)
        return false;
    int x = square.x + (square.width - glyph->width) / 2 - glyph->left;
    int y = square.y + (square.height - glyph->height) / 2 + glyph->top;
    for (int down = -halo; halo > 0 && down <= halo; down++) {
        for (int across = -halo; across <= halo; across++)
            stamp_glyph(widget->canvas, x + across, y + down, glyph, pen.ground);
    }
    stamp_glyph(widget->canvas, x, y, glyph, pen.ink);
    return true;
}

static bool draw_material(struct icon *icon, vfd_rect square)
{
    if (icon->choice > 0 && !icon->number) {
        const struct picture *picture = &pictures[icon->choice];
        icon->number = icon_find(picture->material);
        icon->number_behind = picture->behind ? icon_find(picture->behind) : 0;
    }
    if (!icon->number_behind)
        return icon->number && draw_outline(&icon->base, icon->number, square, 0);
    int size = square.width;
    int back = size * 3 / 4;
    int front = size * 5 / 6;
    return draw_outline(&icon->base, icon->number_behind,
                        (vfd_rect){square.x + size - back, square.y, back, back}, 0) &&
           draw_outline(&icon->base, icon->number,
                        (vfd_rect){square.x, square.y + size - front + front / 8, front, front},
                        stroke_at(size));
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    (void)moment;
    struct icon *icon = (struct icon *)widget;
    vfd_rect square = icon_square(widget);
    bool is_large = !widget->canvas->info.has_cells && square.width >= SMALLEST_OUTLINE_ICON;
    if (is_large && draw_material(icon, square))
        return VFD_NEVER;
    icon_draw_character(widget, character_of(icon));
    if (!icon->stand_in)
        text_tell_loss(widget->canvas, VFD_PROBLEM_LEFT_OUT, icon_name(icon->number));
    return VFD_NEVER;
}

const struct widget_type widget_icon = {
    .name = "icon",
    .size = sizeof(struct icon),
    .properties = properties,
    .has_text = true,
    .has_any_size = true,
    .init = init,
    .has_ground = widget_is_solid,
    .measure = measure,
    .count_glyphs = count_glyphs,
    .draw = draw,
};
