#include "fonts/face/face.h"

#include FT_BDF_H
#include FT_FONT_FORMATS_H
#include <iconv.h>

static bool fill_from(struct charset *charset, const char *name)
{
    iconv_t converter = iconv_open("WCHAR_T", name);
    if ((intptr_t)converter == -1)
        return false;
    for (size_t i = 0; i < COUNT_OF(charset->upper_half); i++) {
        char code = (char)(0x80 + i);
        char *from = &code;
        char *to = (char *)&charset->upper_half[i];
        size_t from_size = 1;
        size_t to_size = sizeof charset->upper_half[i];
        /* iconv may hold a letter back in case a mark follows. The second call flushes it. */
        iconv(converter, &from, &from_size, &to, &to_size);
        iconv(converter, NULL, NULL, &to, &to_size);
    }
    iconv_close(converter);
    return true;
}

void charset_read(struct charset *charset, FT_Face handle)
{
    if (!handle->charmap && handle->num_charmaps > 0)
        FT_Set_Charmap(handle, handle->charmaps[0]);
    *charset =
        (struct charset){handle->charmap && handle->charmap->encoding == FT_ENCODING_UNICODE};
    const char *format = FT_Get_Font_Format(handle);
    if (charset->is_unicode || !format ||
        (strcmp(format, "BDF") != 0 && strcmp(format, "PCF") != 0))
        return;

    const char *encoding = NULL;
    const char *registry = NULL;
    FT_Get_BDF_Charset_ID(handle, &encoding, &registry);
    if (!registry || !*registry) {
        charset->is_unicode = true; /* font editors that name no set mean Unicode */
        return;
    }
    /* X names a set in two parts, as KOI8 and R, or as microsoft and cp1251. */
    char name[64];
    snprintf(name, sizeof name, "%s-%s", registry, encoding ? encoding : "");
    if (!fill_from(charset, name) && !fill_from(charset, registry) && encoding && *encoding)
        fill_from(charset, encoding);
}

uint32_t charset_encode(const struct charset *charset, uint32_t character)
{
    if (charset->is_unicode || character < 0x80)
        return character;
    for (uint32_t i = 0; i < COUNT_OF(charset->upper_half); i++) {
        if (charset->upper_half[i] == character)
            return 0x80 + i;
    }
    return 0;
}
