/* SGR, which libvterm reads without dim and with faults in its colour arguments. */
#pragma once

#include "render/terminal/parser.h"

enum {
    LOOK_CONCEALED = 1 << 7 /* beside TEXT_LOOKS */
};

/* A colour is one more than its number among xterm's 256, or 0 for the default. */
struct rendition {
    uint8_t looks;
    uint8_t foreground, background;
};

void rendition_apply(struct rendition *rendition, const struct sequence *sgr);
