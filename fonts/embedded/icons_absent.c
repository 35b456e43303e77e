/* A build without Material Icons. */
#include "fonts/embedded/embedded.h"

const uint8_t embedded_icons[1];
const size_t embedded_icons_size = 0;
const char embedded_icon_names[] = "";
const uint16_t embedded_icon_glyphs[1];
