#include "render/widgets/parts/parts.h"

#include <qrencode.h>

static QRcode *encode(const char *text, QRecLevel level)
{
    enum {
        ECI_UTF8 = 26
    };
    if (is_ascii(text))
        return QRcode_encodeString(text, 0, level, QR_MODE_8, true);
    /* Without the marker, a reader has to guess at the encoding. */
    QRinput *input = QRinput_new2(0, level);
    bool is_made = input && QRinput_appendECIheader(input, ECI_UTF8) == 0 &&
                   QRinput_append(input, QR_MODE_8, (int)strlen(text), (const uint8_t *)text) == 0;
    QRcode *code = is_made ? QRcode_encodeInput(input) : NULL;
    if (input)
        QRinput_free(input);
    return code;
}

bool qr_encode(const char *text, struct qr_symbol *symbol, vfd_error *error)
{
    enum {
        LONGEST = 7089 /* digits in the largest code */
    };
    *symbol = (struct qr_symbol){0};
    if (!*text)
        return true;
    errno = ERANGE;
    QRcode *code = strnlen(text, LONGEST + 1) <= LONGEST ? encode(text, QR_ECLEVEL_L) : NULL;
    if (!code)
        return errno == ENOMEM ? fail_memory(error)
                               : fail(error, VFD_ERROR_LIMIT, "the text is too long for a QR code");
    for (int level = QR_ECLEVEL_M; level <= QR_ECLEVEL_H; level++) {
        QRcode *safer = encode(text, level);
        bool is_as_small = safer && safer->width == code->width;
        QRcode_free(is_as_small ? code : safer);
        if (!is_as_small)
            break;
        code = safer;
    }
    size_t size = (size_t)code->width * code->width;
    *symbol = (struct qr_symbol){code->width, malloc(size)};
    if (symbol->dark)
        memcpy(symbol->dark, code->data, size);
    QRcode_free(code);
    return symbol->dark || fail_memory(error);
}
