/* The digits and signs of numbers, in all the forms that Unicode has for them. */
#include "util/number.h"

#include <uchar.h>

/* Each script's ten digits follow its zero. */
static const uint32_t zeros[] = {
    0x0660,  0x06f0,  0x07c0,  0x0966,  0x09e6,  0x0a66,  0x0ae6,  0x0b66,  0x0be6,  0x0c66,
    0x0ce6,  0x0d66,  0x0de6,  0x0e50,  0x0ed0,  0x0f20,  0x1040,  0x1090,  0x17e0,  0x1810,
    0x1946,  0x19d0,  0x1a80,  0x1a90,  0x1b50,  0x1bb0,  0x1c40,  0x1c50,  0xa620,  0xa8d0,
    0xa900,  0xa9d0,  0xa9f0,  0xaa50,  0xabf0,  0xff10,  0x104a0, 0x10d30, 0x10d40, 0x11066,
    0x110f0, 0x11136, 0x111d0, 0x112f0, 0x11450, 0x114d0, 0x11650, 0x116c0, 0x116d0, 0x116da,
    0x11730, 0x118e0, 0x11950, 0x11bf0, 0x11c50, 0x11d50, 0x11da0, 0x11f50, 0x16130, 0x16a60,
    0x16ac0, 0x16b50, 0x16d70, 0x1ccf0, 0x1d7ce, 0x1d7d8, 0x1d7e2, 0x1d7ec, 0x1d7f6, 0x1e140,
    0x1e2f0, 0x1e4f0, 0x1e5f1, 0x1e950, 0x1fbf0,
};

static const struct {
    const char32_t *forms;
    char plain;
} signs[] = {
    {U"\u2212\u2010\u2011\u2012\u2013\u2014\u2796\ufe63\uff0d", '-'},
    {U"\u2795\uff0b", '+'},
    {U"\u066b\uff0e", '.'},
    {U"\u066c\uff0c", ','},
    {U"\u2019\u02bc\uff07", '\''},
    {U"\u2236\uff1a", ':'},
    {U"\u2044\u2215\uff0f", '/'},
    {U"\u066a\uff05", '%'},
    {U"\u00a0\u2002\u2003\u2007\u2008\u2009\u200a\u202f\u3000", ' '},
};

uint32_t plain_figure(uint32_t character)
{
    if (character < 0x80)
        return character;
    for (size_t i = 0; i < COUNT_OF(zeros) && zeros[i] <= character; i++) {
        if (character - zeros[i] < 10)
            return '0' + character - zeros[i];
    }
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        for (const char32_t *form = signs[i].forms; *form; form++) {
            if (*form == character)
                return (uint32_t)signs[i].plain;
        }
    }
    return character;
}

bool is_currency_sign(uint32_t character)
{
    if (character < 0x80)
        return character == '$';
    for (const char32_t *sign = U"¢£¤¥֏\u060b৳฿៛\ufdfc＄￠￡￥￦"; *sign; sign++) {
        if (*sign == character)
            return true;
    }
    return character >= U'₠' && character <= 0x20cf;
}
