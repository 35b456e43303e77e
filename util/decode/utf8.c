/* UTF-8 and its fallback. They avoid iconv, whose tables a small system may not have installed. */
#include "util/decode/decode.h"

int utf8_scan(const uint8_t *bytes, size_t size, uint32_t *character)
{
    uint8_t lead = bytes[0];
    *character = lead;
    if (lead < 0x80)
        return 1;
    if (lead < 0xc2 || lead > 0xf4)
        return UTF8_INVALID;

    /* The second byte's range rules out overlong forms, surrogates and what lies past U+10FFFF. */
    uint8_t low = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
    uint8_t high = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
    size_t length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    *character = lead & (0x7f >> length);
    for (size_t i = 1; i < length; i++, low = 0x80, high = 0xbf) {
        if (i == size)
            return UTF8_INCOMPLETE;
        if (bytes[i] < low || bytes[i] > high)
            return UTF8_INVALID;
        *character = *character << 6 | (bytes[i] & 0x3f);
    }
    return (int)length;
}

size_t utf8_store(uint32_t character, char bytes[LONGEST_UTF8])
{
    static const uint8_t leads[] = {[1] = 0, [2] = 0xc0, [3] = 0xe0, [4] = 0xf0};
    size_t length = character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
    for (size_t i = length - 1; i > 0; i--, character >>= 6)
        bytes[i] = (char)(0x80 | (character & 0x3f));
    bytes[0] = (char)(leads[length] | character);
    return length;
}

bool is_utf8(const char *text)
{
    uint32_t character;
    for (const char *end = text + strlen(text); text < end;) {
        int length = utf8_scan((const uint8_t *)text, end - text, &character);
        if (length <= 0)
            return false;
        text += length;
    }
    return true;
}

bool is_unicode_scalar(uint32_t character)
{
    return character < 0xd800 || (character > 0xdfff && character <= 0x10ffff);
}

uint32_t from_windows_1252(uint8_t byte)
{
    /* It is Latin-1 but for 80H to 9FH. */
    static const uint_least16_t extras[] = u"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd"
                                           u"\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
    return byte >= 0x80 && byte < 0xa0 ? extras[byte - 0x80] : byte;
}
