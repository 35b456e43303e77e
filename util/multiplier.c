/* Words and signs that multiply the number before them, as in 12k, 3 Mio. or 5万. */
#include "util/decode/decode.h"
#include "util/number.h"

/* Each list ends every entry with a space. */
static const char glued[] = "K B G ";
static const char letters[] = "k M ";
static const char words[] =
    "mn bn mln mld mio mia mrd mill tsd tys tis mil mila mille grand bin ribu juta "
    "тыс тис млн млрд אלף אלפים ألف آلاف triệu nghìn ngàn tỷ ";
static const char stems[] =
    "million millón millon milion milhã milhõ miljo milyon milliard miliard miljard billion "
    "billón trillion thousand hundred tausend tysi dozen lakh crore тысяч миллион миллиард "
    "מיליון مليون مليار हज़ार हजार लाख करोड़ ";
static const char signs[] = "‰ ‱ ؉ 十 百 千 万 萬 億 亿 兆 만 천 억 พัน หมื่น แสน ล้าน ";

/* The length of the entry that the text starts with, or 0. */
static size_t find(const char *list, const char *text, size_t size, bool is_whole)
{
    for (size_t length; *list; list += length + 1) {
        length = strcspn(list, " ");
        bool is_alike =
            length <= size && (length == 1 ? *list == *text : strncasecmp(list, text, length) == 0);
        if (is_alike && (!is_whole || length == size))
            return length;
    }
    return 0;
}

/* 0 at the end. */
static uint32_t read_plain(const char *at, const char *end, int *size)
{
    uint32_t character = 0;
    *size = at < end ? utf8_scan((const uint8_t *)at, end - at, &character) : 0;
    return *size > 0 ? plain_figure(character) : 0;
}

static size_t word_length(const char *start, const char *end)
{
    const char *at = start;
    for (int size;; at += size) {
        uint32_t character = read_plain(at, end, &size);
        bool is_letter = character < 0x80 ? (character | 0x20) >= 'a' && (character | 0x20) <= 'z'
                                          : !is_currency_sign(character);
        if (!is_letter)
            return at - start;
    }
}

size_t multiplier_length(const char *text, const char *end, bool follows_money)
{
    int space;
    if (read_plain(text, end, &space) != ' ')
        space = 0;
    const char *word = text + space;
    size_t length = word_length(word, end);
    if (length == 0)
        return 0;
    bool is_one = find(letters, word, length, true) || find(words, word, length, true) ||
                  find(stems, word, length, false) ||
                  (space == 0 && find(glued, word, length, true)) ||
                  (space == 0 && follows_money && find("m ", word, length, true));
    if (!is_one)
        length = find(signs, word, length, false);
    return length > 0 ? space + length : 0;
}
