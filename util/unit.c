/* Which units are the same but for a prefix, and which words are currencies. */
#include "util/decode/decode.h"
#include "util/reading.h"

/* Each list ends every entry with a space. */
static const char without_cents[] =
    "BIF CLP COP DJF GNF HUF IDR ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF "
    "¥ ￥ JP¥ ₩ ￦ ₫ ₲ đ Ft Rp FCFA 円 원 yen Yen won ";
static const char with_cents[] =
    "AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BMD BND BOB BRL BSD BTN BWP BYN "
    "BZD CAD CDF CHF CNY CRC CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD "
    "GTQ GYD HKD HNL HTG ILS INR IQD IRR JMD JOD KES KGS KHR KPW KWD KYD KZT LAK LBP LKR LRD LSL "
    "LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB "
    "PEN PGK PHP PKR PLN QAR RON RSD RUB SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SYP SZL "
    "THB TJS TMT TND TOP TRY TTD TWD TZS UAH USD UYU UZS VES WST XCD XCG YER ZAR ZMW ZWG "
    "Bs Dh Dhs Fr fr Kč KSh Ksh kr Kr lei NIS Q R RM RMB Rs S/ SFr Tk TL TSh USh zł грн лв руб ";

static const struct prefix {
    const char *name;
    double factor;
} prefixes[] = {
    /* The longer ones come first, or GiB would be a G of iB. */
    {"", 1},    {"Ki", 0x1p10}, {"Mi", 0x1p20}, {"Gi", 0x1p30}, {"Ti", 0x1p40},
    {"k", 1e3}, {"K", 1e3},     {"M", 1e6},     {"G", 1e9},     {"T", 1e12},
};

static bool is_capital(char letter)
{
    return letter >= 'A' && letter <= 'Z';
}

/* ---- Units ---- */

/* Without what people write or leave out at will, so that C, °C and ℃ are one unit. */
static const char *core_of(const char *unit)
{
    skip_text(&unit, " ");
    if (skip_text(&unit, "℃"))
        return "C";
    if (skip_text(&unit, "℉"))
        return "F";
    if (skip_text(&unit, "°") || skip_text(&unit, "º"))
        skip_text(&unit, " ");
    return unit;
}

bool unit_is_named(const char *unit)
{
    return *core_of(unit) != '\0';
}

/*
 * By their first words, so that "litres" will do for "litres today". Letter case counts only where
 * it tells bits from bytes, or mW from MW.
 */
static bool is_same_base(const char *a, const char *b)
{
    size_t length = strcspn(a, " ");
    if (length != strcspn(b, " ") || strncasecmp(a, b, length) != 0)
        return false;
    if (length == 0)
        return true;
    if (*a != *b)
        return !(*a == 'b' || *b == 'b') && !(strchr("mM", *a) && is_capital(a[1]) && a[1] == b[1]);
    size_t prefix = length > 2 && a[1] == 'i' ? 2 : 1;
    return !strchr("kKMGT", *a) || a[prefix] == b[prefix] || (a[prefix] | 0x20) != 'b';
}

/* What follows the prefix, or NULL if the unit does not start with it. */
static const char *after_prefix(const char *unit, const struct prefix *prefix)
{
    size_t length = strlen(prefix->name);
    return strncmp(unit, prefix->name, length) == 0 ? unit + length : NULL;
}

double unit_factor(const char *from, const char *to)
{
    from = core_of(from);
    to = core_of(to);
    if (!*from || !*to)
        return *from == *to;
    const struct prefix *end = prefixes + COUNT_OF(prefixes);
    for (const struct prefix *a = prefixes; a < end; a++) {
        const char *from_base = after_prefix(from, a);
        for (const struct prefix *b = prefixes; from_base && b < end; b++) {
            const char *to_base = after_prefix(to, b);
            if (to_base && is_same_base(from_base, to_base))
                return a->factor / b->factor;
        }
    }
    return 0;
}

/* ---- Currencies ---- */

static size_t sign_length(const char *text)
{
    uint32_t character;
    int size =
        *text ? utf8_scan((const uint8_t *)text, strnlen(text, LONGEST_UTF8), &character) : 0;
    return size > 0 && is_currency_sign(character) ? (size_t)size : 0;
}

bool unit_is_currency_sign(const char *unit)
{
    return sign_length(unit + strspn(unit, " ")) > 0;
}

static size_t word_length(const char *text)
{
    return strcspn(text, " .+-0123456789");
}

static bool starts_with_one_of(const char *text, const char *list)
{
    size_t size = word_length(text);
    for (size_t length; size > 0 && *list; list += length + 1) {
        length = strcspn(list, " ");
        if (length == size && memcmp(list, text, size) == 0)
            return true;
    }
    return false;
}

size_t currency_length(const char *text)
{
    size_t country = 0; /* as in US$ */
    while (country < 3 && is_capital(text[country]))
        country++;
    if (sign_length(text + country) > 0)
        return country + sign_length(text + country);
    /* Any other word may be a message, as in "Error 404", and so must not become a reading. */
    if (!starts_with_one_of(text, with_cents) && !starts_with_one_of(text, without_cents))
        return 0;
    size_t length = word_length(text);
    return length + (text[length] == '.');
}

bool currency_lacks_cents(const char *unit)
{
    return starts_with_one_of(unit + strspn(unit, " "), without_cents);
}
