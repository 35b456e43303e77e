/* A vfd_font from inside. */
#pragma once

#include "fonts/face/faces.h"

struct vfd_font {
    /* The built-in font: how wide each of its dots is drawn, and whether it is cut close. */
    int scale;
    bool is_narrow;

    /* Any other. */
    struct faces *faces;
    struct face_metrics metrics;
    int size;
};
