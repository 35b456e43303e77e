/* A vfd_font from inside. */
#pragma once

#include <vfd.h>

/* How many dots wide each dot of the built-in font is drawn. `font` may be NULL. */
int font_builtin_scale(const vfd_font *font);
