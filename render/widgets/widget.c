#include "render/widgets/widget.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "util/words.h"

enum {
    MAX_KEYS = 48
};

struct widget *widget_new(const struct widget_type *type, const char *name, vfd_canvas *canvas,
                          vfd_error *error)
{
    struct widget *widget = calloc(1, type->size);
    if (!widget) {
        fail_memory(error);
        return NULL;
    }
    *widget = (struct widget){.type = type,
                              .canvas = canvas,
                              .align = ALIGN_AUTO,
                              .valign = ALIGN_CENTER,
                              .spelling = spelling_without_limits(),
                              .set_at = VFD_NEVER,
                              .is_restyled = true};
    snprintf(widget->name, sizeof widget->name, "%s", name);
    if (type->init)
        type->init(widget);
    return widget;
}

static bool open_font(struct widget *widget, vfd_error *error)
{
    bool is_named = widget->font_name && *widget->font_name;
    vfd_font *font = NULL;
    if (is_named || widget->font_size > 0) {
        font = font_library_open(widget->fonts, is_named ? widget->font_name : "builtin",
                                 widget->font_size, error);
        if (!font)
            return false;
    }
    vfd_font_close(widget->font);
    widget->font = font;
    return true;
}

static void restart_expiry(struct widget *widget, union value value)
{
    (void)value;
    widget->set_at = VFD_NEVER;
}

#define FIELD(member) offsetof(struct widget, member)

static const struct property common_properties[] = {
    {"size", PROPERTY_SIZE, .offset = FIELD(size)},
    {"hidden", PROPERTY_SWITCH, .offset = FIELD(is_hidden)},
    {"priority", PROPERTY_INTEGER, FIELD(priority), .least = -1000, .most = 1000},
    {"only", PROPERTY_CHOICE, FIELD(only), .choices = CHOICES("any", "graphic", "character")},
    {"font", PROPERTY_TEXT, FIELD(font_name), .apply = open_font, .may_be_path = true,
     .is_event = true},
    {"font-size", PROPERTY_INTEGER, FIELD(font_size), .most = 1000, .apply = open_font},
    {NULL},
};

static const struct property value_properties[] = {
    {"expires", PROPERTY_SECONDS, FIELD(expires), .act = restart_expiry, .keeps_layout = true},
    {"placeholder", PROPERTY_TEXT, .offset = FIELD(placeholder)},
    {NULL},
};

static const struct property text_properties[] = {
    {"align", PROPERTY_CHOICE, FIELD(align), .choices = CHOICES("left", "center", "right", "auto")},
    {"valign", PROPERTY_CHOICE, FIELD(valign), .choices = CHOICES("top", "middle", "bottom")},
    {"bold", PROPERTY_SWITCH, .offset = FIELD(is_bold)},
    {"dim", PROPERTY_SWITCH, .offset = FIELD(is_dim)},
    {"underline", PROPERTY_SWITCH, .offset = FIELD(is_underlined)},
    {"reverse", PROPERTY_SWITCH, .offset = FIELD(is_reversed)},
    {"blink", PROPERTY_SWITCH, .offset = FIELD(blinks)},
    {NULL},
};

void widget_free(struct widget *widget)
{
    if (!widget)
        return;
    if (widget->type->release)
        widget->type->release(widget);
    const struct property *property;
    for (int i = 0; (property = widget_property_at(widget, i)) != NULL; i++) {
        if (!property->adds_line)
            property_discard(property, property_value(widget, property));
    }
    vfd_font_close(widget->font);
    free(widget);
}

const struct property *widget_main_property(const struct widget *widget)
{
    const struct widget_type *type = widget->type;
    return type->properties->key && type->draw ? type->properties : NULL;
}

const struct property *widget_property_at(const struct widget *widget, int index)
{
    const struct widget_type *type = widget->type;
    const struct property *tables[] = {type->properties, type->more_properties, common_properties,
                                       widget_main_property(widget) ? value_properties : NULL,
                                       type->has_text ? text_properties : NULL};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (const struct property *property = tables[i]; property && property->key; property++) {
            if (index-- == 0)
                return property;
        }
    }
    return NULL;
}

const struct property *widget_find_property(const struct widget *widget, const char *key,
                                            const char *const *more_keys, vfd_error *error)
{
    const struct property *property = widget_main_property(widget);
    if (!key && !property)
        fail(error, VFD_ERROR_ARGUMENT, "a %s has no value; name a key, as in %s.size",
             widget->type->name, widget->name);
    if (!key)
        return property;
    const char *keys[MAX_KEYS + 1] = {NULL};
    int count = 0;
    for (; (property = widget_property_at(widget, count)) != NULL; count++) {
        if (is_same_key(key, property->key))
            return property;
        keys[count] = property->key;
    }
    while (*more_keys)
        keys[count++] = *more_keys++;
    fail_unknown(error, "key", key, keys);
    return NULL;
}

vfd_rect widget_room(const struct widget *widget)
{
    return rect_is_empty(widget->box) ? vfd_canvas_get_bounds(widget->canvas) : widget->box;
}

vfd_font *widget_font(const struct widget *widget)
{
    while (widget && !widget->font)
        widget = widget->parent;
    return widget ? widget->font : NULL;
}

unsigned widget_looks(const struct widget *widget)
{
    return (widget->is_bold ? VFD_TEXT_BOLD : 0) | (widget->is_dim ? VFD_TEXT_DIM : 0) |
           (widget->is_underlined ? VFD_TEXT_UNDERLINE : 0) |
           (widget->is_reversed ? VFD_TEXT_REVERSE : 0) | (widget->blinks ? VFD_TEXT_BLINK : 0);
}

unsigned widget_style(const struct widget *widget)
{
    static const unsigned across[] = {VFD_TEXT_LEFT, VFD_TEXT_CENTER, VFD_TEXT_RIGHT, 0};
    static const unsigned down[] = {0, VFD_TEXT_MIDDLE, VFD_TEXT_BOTTOM};
    return widget_looks(widget) | across[widget->align] | down[widget->valign];
}

struct pen widget_pen(const struct widget *widget)
{
    struct pen pen = pen_for(widget->canvas, widget_font(widget), widget_looks(widget));
    pen.spelling = &widget->spelling;
    return pen;
}

int widget_text_width(const struct widget *widget, const char *text)
{
    vfd_rect endless = {0, 0, INT_MAX / 2, INT_MAX / 2};
    return *text || widget->is_reversed
               ? text_measure(endless, text, widget_pen(widget), VFD_TEXT_LEFT).width
               : 0;
}

int widget_line_height(const struct widget *widget, const char *text)
{
    struct pen pen = widget_pen(widget);
    pen_fit_one_line(&pen, text, INT_MAX);
    return pen.line_height;
}

void widget_clear_figures(const struct widget *widget, struct extent *extent,
                          struct amounts amounts, int big_height)
{
    struct pen pen = widget_pen(widget);
    int gap = 2 * pen_advance(&pen, pen.kind == PEN_FACE ? '0' : ' ');
    if (big_height > pen.line_height)
        gap = pen.kind == PEN_CELLS ? 2 * gap : MAX(gap, MIN(big_height, extent->natural) / 2);
    extent->clear_left = amounts.at_left ? gap : 0;
    extent->clear_right = amounts.at_right ? gap : 0;
}

void widget_draw_text(const struct widget *widget, vfd_rect box, const char *text, unsigned style)
{
    struct pen pen = widget_pen(widget);
    style |= VFD_TEXT_ELLIPSIS;
    bool can_shrink = pen.kind == PEN_FACE || pen.scale > 1;
    if (can_shrink && text_loses_amount(box, text, pen, style)) {
        const vfd_font *own = widget_font(widget);
        for (vfd_font font = {pen.scale, own->is_narrow}; font.scale > 0; font.scale--) {
            struct pen smaller = pen_for(widget->canvas, &font, pen.looks);
            if (!text_loses_amount(box, text, smaller, style)) {
                pen = smaller;
                break;
            }
        }
    }
    text_draw(widget->canvas, box, text, pen, style);
}

int widget_place(const struct widget *widget, enum axis axis, int room, int size)
{
    int align = axis == ACROSS ? widget->align : widget->valign;
    int offset = align == ALIGN_AUTO ? 0 : MAX(room - size, 0) * align / 2;
    return widget->canvas->info.has_cells ? offset - offset % cell_size(widget->canvas, axis)
                                          : offset;
}
