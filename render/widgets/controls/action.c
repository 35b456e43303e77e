/* An action is a button, or a row of a menu that only tells the program that it was chosen. */
#include "render/widgets/controls/controls.h"

static enum reply take_key(struct widget *draft, struct press *press)
{
    (void)draft;
    return press->button == BUTTON_ENTER ? REPLY_CHOSEN : REPLY_DECLINED;
}

const struct widget_type widget_action = {
    .name = "action",
    .size = sizeof(struct control),
    .properties = control_properties,
    ROW_CONTROL_TYPE,
    .has_goto = true,
    .take_key = take_key,
};
