#include "render/image/formats/format.h"

#define BYTES(text) text, sizeof(text) - 1

static const struct signature {
    const char *pattern; /* '?' is any byte */
    size_t size;
    const char *kind;
} signatures[] = {
    {BYTES("GIF8?a"), "a GIF picture"},         {BYTES("RIFF????WEBP"), "a WebP picture"},
    {BYTES("BM????\0\0\0\0"), "a BMP picture"}, {BYTES("II*\0"), "a TIFF picture"},
    {BYTES("MM\0*"), "a TIFF picture"},         {BYTES("????ftyphei"), "a HEIC picture"},
    {BYTES("????ftypavi"), "an AVIF picture"},  {BYTES("%PDF-"), "a PDF document"},
    {BYTES("\xff\xfe"), "a text file"},         {BYTES("\xfe\xff"), "a text file"},
};

static bool matches(const struct signature *signature, const uint8_t *start, size_t size)
{
    if (size < signature->size)
        return false;
    for (size_t i = 0; i < signature->size; i++) {
        if (signature->pattern[i] != '?' && (uint8_t)signature->pattern[i] != start[i])
            return false;
    }
    return true;
}

static bool is_text(const uint8_t *start, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        bool is_space = start[i] >= '\t' && start[i] <= '\r';
        if (start[i] < ' ' && !is_space)
            return false;
    }
    return true;
}

const char *file_kind(const uint8_t *start, size_t size)
{
    if (!start || size == 0)
        return "an empty file";
    for (size_t i = 0; i < COUNT_OF(signatures); i++) {
        if (matches(&signatures[i], start, size))
            return signatures[i].kind;
    }
    if (!is_text(start, size))
        return NULL;
    /* A page may hold a drawing, so look for the page first. */
    if (memmem(start, size, BYTES("<html")))
        return "a web page";
    return memmem(start, size, BYTES("<svg")) ? "an SVG drawing" : "a text file";
}
