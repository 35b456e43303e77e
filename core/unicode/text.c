#include "core/unicode/unicode.h"

#include <utf8proc.h>

#include "util/number.h"

enum {
    FIRST_MARK = 0x300,
    FIRST_MARK_LEAD = 0xcc, /* its first byte */
    NEXT_LINE = 0x85,
    LINE_SEPARATOR = 0x2028,
    PARAGRAPH_SEPARATOR = 0x2029,
    HALFWIDTH_VOICED_MARK = 0xff9e,
    HALFWIDTH_SEMI_VOICED_MARK = 0xff9f,
};

static const utf8proc_property_t *properties(uint32_t code)
{
    return utf8proc_get_property((int32_t)code);
}

/* A lead byte and as many of the bytes that it promises as follow it count as one fault. */
static size_t broken_length(const uint8_t *bytes, size_t available)
{
    size_t promised = bytes[0] >= 0xf0 ? 4 : bytes[0] >= 0xe0 ? 3 : bytes[0] >= 0xc0 ? 2 : 1;
    size_t length = 1;
    while (length < MIN(promised, available) && (bytes[length] & 0xc0) == 0x80)
        length++;
    return length;
}

static uint32_t read_code_point(const char **text, const char *end)
{
    const uint8_t *bytes = (const uint8_t *)*text;
    int32_t code;
    utf8proc_ssize_t length = utf8proc_iterate(bytes, end - *text, &code);
    if (length < 0) {
        *text += broken_length(bytes, end - *text);
        return REPLACEMENT_CHARACTER;
    }
    *text += length;
    return (uint32_t)code;
}

static bool is_line_end(uint32_t code)
{
    return (code >= '\n' && code <= '\r') || code == NEXT_LINE || code == LINE_SEPARATOR ||
           code == PARAGRAPH_SEPARATOR;
}

/* Invisible characters, and marks that have no base. */
static bool is_skipped(uint32_t code)
{
    const utf8proc_property_t *property = properties(code);
    return property->ignorable || property->category == UTF8PROC_CATEGORY_MN ||
           property->category == UTF8PROC_CATEGORY_MC || property->category == UTF8PROC_CATEGORY_ME;
}

/*
 * Unicode's rule, but for two cases where it would lose something that needs a cell of its own:
 * a half-width voicing mark, and whatever follows a prefix such as the Arabic number sign.
 */
static bool continues_cluster(uint32_t previous, uint32_t code, int32_t *state)
{
    if (code == HALFWIDTH_VOICED_MARK || code == HALFWIDTH_SEMI_VOICED_MARK ||
        properties(previous)->boundclass == UTF8PROC_BOUNDCLASS_PREPEND)
        return false;
    return !utf8proc_grapheme_break_stateful((int32_t)previous, (int32_t)code, state);
}

static size_t read_cluster(uint32_t base, const char **text, const char *end,
                           uint32_t cluster[MAX_CLUSTER])
{
    cluster[0] = base;
    size_t count = 1;
    int32_t state = 0;
    for (uint32_t previous = base; *text < end;) {
        const char *after = *text;
        uint32_t code = read_code_point(&after, end);
        if (!continues_cluster(previous, code, &state))
            break;
        if (count < MAX_CLUSTER)
            cluster[count++] = code;
        previous = code;
        *text = after;
    }
    return count;
}

static struct grapheme read_grapheme(uint32_t base, const char *start, const char **text,
                                     const char *end)
{
    if (base < FIRST_MARK && (*text == end || (uint8_t) * *text < FIRST_MARK_LEAD))
        return (struct grapheme){base, start, false};

    uint32_t cluster[MAX_CLUSTER];
    size_t count = read_cluster(base, text, end, cluster);
    uint32_t character = text_compose(cluster, count);
    uint32_t parts[MAX_PARTS];
    size_t part_count = 0;
    for (size_t i = 0; i < count; i++)
        part_count +=
            properties(cluster[i])->ignorable ? 0 : decompose(cluster[i], CANONICAL, parts);
    return (struct grapheme){character, start, part_count > decompose(character, CANONICAL, parts)};
}

bool is_letter(uint32_t character)
{
    return *utf8proc_category_string((int32_t)character) == 'L';
}

bool is_number(uint32_t character)
{
    if (character < 0x80) /* a clock asks this of each digit many times in a frame */
        return is_ascii_digit(character);
    return *utf8proc_category_string((int32_t)character) == 'N';
}

bool is_symbol(uint32_t character)
{
    const char *category = utf8proc_category_string((int32_t)character);
    return *category == 'S' || strcmp(category, "Pd") == 0;
}

enum word_spacing spacing_of(uint32_t character)
{
    if (character < U'ก' || !is_letter(character))
        return SPACES_BETWEEN_WORDS;
    if (character <= U'႟' || (character >= U'ក' && character <= U'៹') ||
        (character >= U'ァ' && character <= U'ヿ') || (character >= U'ｦ' && character <= U'ﾟ'))
        return NO_SPACES;
    return is_ideographic(character) && character < U'！' ? WORD_IN_EACH_LETTER
                                                          : SPACES_BETWEEN_WORDS;
}

bool text_is_hint(uint32_t character)
{
    return character == ZERO_WIDTH_SPACE || character == 0x061c || character == 0x200e ||
           character == 0x200f || (character >= 0x202a && character <= 0x202e) ||
           (character >= 0x2066 && character <= 0x2069);
}

struct grapheme text_next_grapheme(const char **text, const char *end)
{
    while (*text < end) {
        const char *start = *text;
        uint32_t code = read_code_point(text, end);
        if (code == '\r' && *text < end && **text == '\n')
            ++*text;
        if (is_line_end(code))
            return (struct grapheme){'\n', start};
        if (properties(code)->category == UTF8PROC_CATEGORY_CC)
            return (struct grapheme){code == '\t' ? '\t' : REPLACEMENT_CHARACTER, start};
        if (text_is_hint(code))
            return (struct grapheme){code, start};
        if (!is_skipped(code))
            return read_grapheme(code, start, text, end);
    }
    return (struct grapheme){0, end};
}

uint32_t text_next(const char **text, const char *end)
{
    uint32_t character;
    do
        character = text_next_grapheme(text, end).character;
    while (text_is_hint(character));
    return character;
}

size_t text_list_visible(const char *text, const char *end, uint32_t codes[MAX_CLUSTER])
{
    uint32_t base = read_code_point(&text, end);
    size_t count = read_cluster(base, &text, end, codes);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (!properties(codes[i])->ignorable)
            codes[kept++] = codes[i];
    }
    return kept;
}

/* Appends in canonical order, so that the order in which marks were typed does not matter. */
static void append_part(int32_t *parts, size_t count, uint32_t part)
{
    int rank = properties(part)->combining_class;
    for (; rank > 0 && count > 0 && properties(parts[count - 1])->combining_class > rank; count--)
        parts[count] = parts[count - 1];
    parts[count] = (int32_t)part;
}

uint32_t text_compose(const uint32_t *cluster, size_t count)
{
    if (count == 1 && cluster[0] < 0x80)
        return cluster[0];

    int32_t parts[MAX_CLUSTER * MAX_PARTS];
    size_t total = 0;
    for (size_t i = 0; i < MIN(count, MAX_CLUSTER); i++) {
        if (!utf8proc_codepoint_valid((int32_t)cluster[i]))
            break;
        uint32_t own[MAX_PARTS];
        size_t own_count = decompose(cluster[i], CANONICAL, own);
        for (size_t j = 0; j < own_count; j++)
            append_part(parts, total++, own[j]);
    }
    if (total == 0)
        return REPLACEMENT_CHARACTER;
    utf8proc_normalize_utf32(parts, (utf8proc_ssize_t)total, UTF8PROC_COMPOSE | UTF8PROC_STABLE);
    return (uint32_t)parts[0];
}
