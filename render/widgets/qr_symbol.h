/* The squares of a QR code. */
#pragma once

#include <vfd.h>

struct qr_symbol {
    int size;      /* squares along a side; 0 for an empty text */
    uint8_t *dark; /* row by row, in the lowest bit; the caller frees it */
};

/* The smallest that holds the text, with as much error correction as that has room for. */
bool qr_encode(const char *text, struct qr_symbol *symbol, vfd_error *error);
