/* Pages, rows and columns. They draw nothing, and the screen's layout shares out their room. */
#include "render/widgets/widget.h"

#define FIELD(member) offsetof(struct container, member)

static const struct property page_properties[] = {
    {"seconds", PROPERTY_SECONDS, FIELD(seconds), .may_be_auto = true, .keeps_layout = true},
    {"rotate", PROPERTY_SWITCH, FIELD(rotates), .keeps_layout = true},
    {"popup", PROPERTY_SWITCH, .offset = FIELD(is_popup)},
    {NULL},
};

static const struct property properties[] = {
    {"gap", PROPERTY_INTEGER, FIELD(gap), .most = 100, .may_be_auto = true},
    {NULL},
};

static const struct property screen_properties[] = {
    {"fallback-fonts", PROPERTY_SWITCH, .offset = FIELD(has_fallback)},
    {"language", PROPERTY_LANGUAGE, .offset = FIELD(base.style.language)},
    {"decimal-mark", PROPERTY_CHOICE, FIELD(decimal_mark),
     .choices = NAMES("auto", "point", "comma")},
    {NULL},
};

static void init(struct widget *widget)
{
    struct container *container = (struct container *)widget;
    container->axis = widget->type == &widget_row ? ACROSS : DOWN;
    container->gap = AUTO;
    container->rotates = container->has_fallback = true;
    container->seconds = USUAL_PAGE_TIME;
}

#define CONTAINER .size = sizeof(struct container), .init = init

const struct widget_type widget_page = {"page", CONTAINER, .properties = page_properties,
                                        .more_properties = properties};
const struct widget_type widget_screen = {"screen", CONTAINER, .properties = screen_properties,
                                          .more_properties = properties};
const struct widget_type widget_column = {"column", CONTAINER, .properties = properties};
const struct widget_type widget_row = {"row", CONTAINER, .properties = properties};
