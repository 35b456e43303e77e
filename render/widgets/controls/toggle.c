#include "render/widgets/controls/controls.h"

struct toggle {
    struct control control;
    bool is_on;
    char *on_label, *off_label;
};

#define FIELD(member) offsetof(struct toggle, member)

static const struct property properties[] = {
    {"value", PROPERTY_SWITCH, .offset = FIELD(is_on)},
    {"on-label", PROPERTY_TEXT, FIELD(on_label), .usual = "on", .is_translatable = true},
    {"off-label", PROPERTY_TEXT, FIELD(off_label), .usual = "off", .is_translatable = true},
    {NULL},
};

/* NOLINTBEGIN(readability-non-const-parameter): other controls write to the buffer */
static const char *show_value(const struct control *control, struct pen pen, int room,
                              char buffer[SHOWN_SIZE])
{
    (void)pen, (void)room, (void)buffer;
    const struct toggle *toggle = (const struct toggle *)control;
    if (control->base.age.is_stale)
        return widget_placeholder(&control->base);
    if (toggle->is_on)
        return toggle->on_label ? toggle->on_label : "on";
    return toggle->off_label ? toggle->off_label : "off";
}
/* NOLINTEND(readability-non-const-parameter) */

static void init(struct widget *widget)
{
    ((struct control *)widget)->show_value = show_value;
}

static enum reply take_key(struct widget *draft, struct press *press)
{
    struct toggle *toggle = (struct toggle *)draft;
    if (press->button != BUTTON_ENTER && !(is_in_menu(draft) && press_side(press)))
        return REPLY_DECLINED;
    toggle->is_on = !toggle->is_on;
    press->value = toggle->is_on ? "on" : "off";
    return REPLY_CHANGED;
}

static bool show_variant(struct widget *draft, int index)
{
    ((struct toggle *)draft)->is_on ^= index < 2;
    draft->is_resized = true;
    return index < 2;
}

const struct widget_type widget_toggle = {
    .name = "toggle",
    .size = sizeof(struct toggle),
    .properties = properties,
    .more_properties = control_properties,
    ROW_CONTROL_TYPE,
    .init = init,
    .show_variant = show_variant,
    .take_key = take_key,
};
