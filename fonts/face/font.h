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

    /* Its place in the library, which finds it by what it was opened with. */
    struct font_library *library;
    vfd_font *next;
    char *name;
    int asked_size;
    int users;
};
