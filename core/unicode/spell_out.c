/* Signs written out in several plain characters, which say just what the sign does. */
#include "core/unicode/unicode.h"

#include <uchar.h>
#include <utf8proc.h>

#include "util/number.h"

enum {
    FLAG_A = 0x1f1e6,
    FLAG_Z = 0x1f1ff,
};

/* What Unicode's own decompositions do not give. */
static const struct {
    uint32_t sign;
    const char32_t *spelling;
} signs[] = {
    {U'‰', U" permil"}, {0x0609, U" permil"}, {U'‱', U"/10000"}, {U'±', U"+/-"},
    {U'∓', U"-/+"},     {U'≤', U"<="},        {U'⩽', U"<="},     {U'≥', U">="},
    {U'⩾', U">="},      {U'≠', U"!="},        {U'∞', U"inf"},    {U'√', U"sqrt "},
    {U'©', U"(c)"},     {U'®', U"(R)"},       {U'🔟', U"[10]"},   {U'✅', U"✓"},
};

static const struct {
    uint32_t sign;
    char code[4];
} currencies[] = {
    {U'€', "EUR"},   {U'£', "GBP"},   {U'¥', "JPY"},   {U'円', "JPY"},  {U'₪', "ILS"},
    {U'₴', "UAH"},   {U'₹', "INR"},   {U'₽', "RUB"}, {U'₩', "KRW"},   {U'₺', "TRY"},
    {U'₫', "VND"},   {U'฿', "THB"},   {U'₱', "PHP"},   {U'₦', "NGN"},   {U'₸', "KZT"},
    {U'₾', "GEL"}, {U'₼', "AZN"}, {U'֏', "AMD"},   {U'₵', "GHS"},   {U'₡', "CRC"},
    {U'₲', "PYG"},   {U'₭', "LAK"},   {U'₮', "MNT"},   {U'៛', "KHR"},   {U'৳', "BDT"},
    {U'₿', "BTC"}, {U'₧', "ESP"},   {0x060b, "AFN"}, {0x20c0, "KGS"}, {0x20c1, "SAR"},
};

const char *currency_code(uint32_t sign)
{
    for (size_t i = 0; i < COUNT_OF(currencies); i++) {
        if (currencies[i].sign == sign)
            return currencies[i].code;
    }
    return NULL;
}

const char *letter_pair(uint32_t letter)
{
    static const char32_t letters[] = U"ßẞÆæŒœÞþĲĳ";
    static const char pairs[][3] = {"ss", "SS", "AE", "ae", "OE", "oe", "Th", "th", "IJ", "ij"};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        if (letters[i] == letter)
            return pairs[i];
    }
    return NULL;
}

bool is_raised(uint32_t character)
{
    return character == U'¹' || character == U'²' || character == U'³' || character == U'⁰' ||
           (character >= U'⁴' && character <= U'⁻');
}

bool is_lowered(uint32_t character)
{
    return character >= U'₀' && character <= U'₋';
}

bool is_fraction(uint32_t character)
{
    return (character >= U'¼' && character <= U'¾') || (character >= U'⅐' && character <= U'⅟') ||
           character == U'↉';
}

uint32_t flag_letter(uint32_t character)
{
    return character >= FLAG_A && character <= FLAG_Z ? 'A' + character - FLAG_A : 0;
}

static size_t spell_compatibly(uint32_t character, uint32_t spelling[MAX_SPELLING])
{
    uint32_t parts[MAX_PARTS];
    size_t count = decompose(character, COMPATIBLE, parts);
    int kind = utf8proc_get_property((int32_t)character)->decomp_type;
    bool is_circled = kind == UTF8PROC_DECOMP_TYPE_CIRCLE;
    bool is_script = is_raised(character) || is_lowered(character);
    if (kind == 0 || count == 0 || (count == 1 && !is_circled && !is_script))
        return 0;

    size_t length = 0;
    if (is_circled)
        spelling[length++] = '(';
    for (size_t i = 0; i < count; i++) {
        uint32_t part = plain_figure(parts[i]);
        if (part > '~' && part != U'°' && part != U'μ' && part != U'Ω')
            return 0;
        spelling[length++] = part;
    }
    if (is_circled)
        spelling[length++] = ')';
    return length;
}

size_t spell_out(uint32_t character, uint32_t spelling[MAX_SPELLING])
{
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (signs[i].sign != character)
            continue;
        size_t length = 0;
        for (; signs[i].spelling[length]; length++)
            spelling[length] = signs[i].spelling[length];
        return length;
    }
    return spell_compatibly(character, spelling);
}
