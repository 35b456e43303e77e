/* An alert is a label that stands over the pages for a while. */
#pragma once

#include "render/widgets/label.h"

struct alert {
    struct label label;
    vfd_time seconds; /* 0 is until it is cleared, and less than that is the default */

    uint64_t order; /* in which it was raised; 0 while it does not stand */
    vfd_time until;
    bool is_new; /* its time has not begun */
};

extern const struct widget_type widget_alert;

/* For the text that it has now, which clears it if that is empty. */
void alert_raise(struct widget *widget, uint64_t order);

/* Whether it stands, and goes over `other`, which may be NULL. */
bool alert_outranks(const struct widget *widget, const struct widget *other);

/* Returns whether its box may have changed. */
bool alert_lay_out(struct widget *widget);

/* What it keeps dark or draws on. */
vfd_rect alert_get_area(const struct widget *widget);

void alert_draw_frame(const struct widget *widget);
