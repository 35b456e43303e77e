#include "render/widgets/parts/parts.h"

bool qr_encode(const char *text, struct qr_symbol *symbol, vfd_error *error)
{
    *symbol = (struct qr_symbol){0};
    return !*text || fail(error, VFD_ERROR_UNSUPPORTED,
                          "this libvfd was built without QR codes (libqrencode)");
}
