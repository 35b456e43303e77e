/* A build without builtin-sans. */
#include "fonts/embedded/embedded.h"

const uint8_t embedded_sans[1];
const size_t embedded_sans_size = 0;
