/* The two widgets that a program fills by other means than keys. */
#pragma once

#include "render/widgets/widget.h"

/* Made at the first call, with the size of the widget's box unless its keys give another. */
vfd_terminal *pane_get_terminal(struct widget *widget, vfd_error *error);

void pane_set_draw(struct widget *widget, vfd_draw_function *draw, void *context);
