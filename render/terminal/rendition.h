/* SGR, which libvterm reads without dim and with faults in its colour arguments. */
#pragma once

#include "render/terminal/parser.h"

enum {
    LOOK_CONCEALED = 1 << 7 /* beside TEXT_LOOKS */
};

/* The looks that are in force after `sgr`. */
unsigned rendition_apply(unsigned looks, const struct sequence *sgr);
