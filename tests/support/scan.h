/* Reading a QR code off a canvas, with zbar. */
#pragma once

#include <vfd.h>

/* Its text, or "". The test is skipped without zbarimg. */
const char *scan_dots(const vfd_canvas *canvas);
