/*
 * Turns text as people save it into clean UTF-8, a piece at a time and without waiting for more
 * than it must. Where the pieces are split never changes the result.
 *
 * It drops byte-order marks, makes CRLF and CR into LF, and makes NUL into U+FFFD. It detects
 * UTF-16 and UTF-32 by their mark, and UTF-16 also by two Latin-1 characters at the start. All else
 * is UTF-8, whose invalid bytes are read as Windows-1252. In other encodings they become U+FFFD.
 */
#include "util/decode/decode.h"

#include <iconv.h>

enum {
    BYTE_ORDER_MARK = 0xfeff,
    WINDOW_SIZE = 512,
};

struct decoder {
    enum {
        UNDECIDED,
        UTF8_OR_WINDOWS_1252,
        THROUGH_ICONV,
    } method;
    iconv_t converter;
    size_t unit_size; /* what to skip when iconv refuses: 2 for UTF-16 */

    /* Input passes through here. What stays between calls is the start of a character. */
    uint8_t window[WINDOW_SIZE];
    size_t window_size;
    bool is_next_given; /* the first character went out before the encoding was known */

    char *text;
    size_t length, capacity;
    bool is_after_return, is_out_of_memory;

    const char *warning;
    bool is_warning_taken;
};

static void note_warning(struct decoder *decoder, const char *warning)
{
    if (!decoder->warning)
        decoder->warning = warning;
}

/* For one more character and the NUL after it. */
static bool make_room(struct decoder *decoder)
{
    if (decoder->capacity - decoder->length > LONGEST_UTF8)
        return true;
    size_t half = MAX(decoder->capacity, WINDOW_SIZE);
    bool can_grow = !decoder->is_out_of_memory && half <= SIZE_MAX / 2;
    char *text = can_grow ? realloc(decoder->text, 2 * half) : NULL;
    if (!text) {
        decoder->is_out_of_memory = true;
        return false;
    }
    decoder->text = text;
    decoder->capacity = 2 * half;
    return true;
}

static void put(struct decoder *decoder, uint32_t character)
{
    if (decoder->is_next_given || character == BYTE_ORDER_MARK) {
        decoder->is_next_given = false;
        return;
    }

    /* CR ends its line at once, and an LF that follows it adds nothing. */
    bool is_rest_of_crlf = character == '\n' && decoder->is_after_return;
    decoder->is_after_return = character == '\r';
    if (is_rest_of_crlf)
        return;
    if (character == '\r')
        character = '\n';

    if (character == 0 || !is_unicode_scalar(character)) {
        note_warning(decoder, "some bytes are not text in this encoding, and were replaced");
        character = REPLACEMENT_CHARACTER;
    }
    if (make_room(decoder))
        decoder->length += utf8_store(character, decoder->text + decoder->length);
}

static void put_invalid(struct decoder *decoder)
{
    put(decoder, UINT32_MAX);
}

/* This and convert_with_iconv return how much of the window they have used. */
static size_t convert_utf8(struct decoder *decoder, bool is_last)
{
    size_t used = 0;
    while (used < decoder->window_size) {
        uint32_t character;
        int length = utf8_scan(decoder->window + used, decoder->window_size - used, &character);
        if (length == UTF8_INCOMPLETE && !is_last)
            break;
        /* Windows-1252's sharp s before a quote or dash happens to be UTF-8, for NKo. */
        bool is_sharp_s = decoder->warning && decoder->window[used] == 0xdf;
        if (length == UTF8_INCOMPLETE || length == UTF8_INVALID || is_sharp_s) {
            note_warning(decoder, "not valid UTF-8, so read as Windows-1252");
            character = from_windows_1252(decoder->window[used]);
            length = 1;
        }
        put(decoder, character);
        used += length;
    }
    return used;
}

/* Returns iconv's errno, or 0. Without `input` it yields what the converter was holding. */
static int run_iconv(struct decoder *decoder, char **input, size_t *left)
{
    wchar_t characters[WINDOW_SIZE];
    char *output = (char *)characters;
    size_t room = sizeof characters;
    int problem = iconv(decoder->converter, input, left, &output, &room) == (size_t)-1 ? errno : 0;
    for (size_t i = 0; i < (sizeof characters - room) / sizeof characters[0]; i++)
        put(decoder, characters[i]);
    return problem;
}

static size_t convert_with_iconv(struct decoder *decoder, bool is_last)
{
    char *input = (char *)decoder->window;
    size_t left = decoder->window_size;
    while (left > 0) {
        int problem = run_iconv(decoder, &input, &left);
        if (problem == 0 || problem == E2BIG)
            continue;
        if (problem == EINVAL && !is_last && left < WINDOW_SIZE)
            break;
        put_invalid(decoder);
        size_t skipped = MIN(decoder->unit_size, left);
        input += skipped;
        left -= skipped;
    }
    if (is_last)
        run_iconv(decoder, NULL, NULL);
    return decoder->window_size - left;
}

static bool open_iconv(iconv_t *converter, const char *encoding, vfd_error *error)
{
    *converter = iconv_open("WCHAR_T", encoding);
    if ((intptr_t)*converter != -1)
        return true;
    if (errno != EINVAL)
        return fail_system(error, errno, "cannot read %s", encoding);
    return fail(error, VFD_ERROR_ARGUMENT, "unknown encoding '%s'; 'iconv -l' lists them",
                encoding);
}

/* An encoding has many names, but a NUL is always one code unit. This spends the converter. */
static size_t measure_unit(iconv_t converter)
{
    char zeros[4] = {0};
    wchar_t nul;
    char *input = zeros;
    char *output = (char *)&nul;
    size_t left = sizeof zeros;
    size_t room = sizeof nul;
    iconv(converter, &input, &left, &output, &room);
    return MAX(sizeof zeros - left, 1);
}

static bool use_iconv(struct decoder *decoder, const char *encoding, vfd_error *error)
{
    iconv_t probe;
    if (!open_iconv(&probe, encoding, error))
        return false;
    decoder->unit_size = measure_unit(probe);
    iconv_close(probe);
    if (!open_iconv(&decoder->converter, encoding, error))
        return false;
    decoder->method = THROUGH_ICONV;
    return true;
}

static bool try_to_decide(struct decoder *decoder, bool is_last, vfd_error *error)
{
    const char *encoding;
    if (detect_encoding(decoder->window, decoder->window_size, is_last, &encoding)) {
        if (encoding)
            return use_iconv(decoder, encoding, error);
        decoder->method = UTF8_OR_WINDOWS_1252;
        return true;
    }

    /* The first byte may be a whole line. */
    bool starts_with_ascii =
        decoder->window_size > 0 && decoder->window[0] > 0 && decoder->window[0] < 0x80;
    if (starts_with_ascii && !decoder->is_next_given) {
        put(decoder, decoder->window[0]);
        decoder->is_next_given = true;
    }
    return true;
}

static bool convert_window(struct decoder *decoder, bool is_last, vfd_error *error)
{
    if (decoder->method == UNDECIDED && !try_to_decide(decoder, is_last, error))
        return false;
    if (decoder->method == UNDECIDED)
        return true;
    size_t used = decoder->method == THROUGH_ICONV ? convert_with_iconv(decoder, is_last)
                                                   : convert_utf8(decoder, is_last);
    decoder->window_size -= used;
    memmove(decoder->window, decoder->window + used, decoder->window_size);
    return true;
}

struct decoder *decoder_new(const char *encoding, vfd_error *error)
{
    /* To iconv that would mean the locale's. */
    if (encoding && !*encoding) {
        fail(error, VFD_ERROR_ARGUMENT, "the name of the encoding is empty");
        return NULL;
    }
    struct decoder *decoder = calloc(1, sizeof *decoder);
    if (!decoder) {
        fail_memory(error);
        return NULL;
    }
    if (encoding && !use_iconv(decoder, encoding, error)) {
        free(decoder);
        return NULL;
    }
    return decoder;
}

void decoder_free(struct decoder *decoder)
{
    if (!decoder)
        return;
    if (decoder->method == THROUGH_ICONV)
        iconv_close(decoder->converter);
    free(decoder->text);
    free(decoder);
}

const char *decoder_feed(struct decoder *decoder, const void *bytes, size_t size, bool is_last,
                         vfd_error *error)
{
    decoder->length = 0;
    size_t taken = 0;
    do {
        size_t count = MIN(size - taken, WINDOW_SIZE - decoder->window_size);
        if (count > 0)
            memcpy(decoder->window + decoder->window_size, (const uint8_t *)bytes + taken, count);
        decoder->window_size += count;
        taken += count;
        if (!convert_window(decoder, is_last && taken == size, error))
            return NULL;
    } while (taken < size);

    if (!make_room(decoder) || decoder->is_out_of_memory) {
        fail_memory(error);
        return NULL;
    }
    decoder->text[decoder->length] = '\0';
    return decoder->text;
}

const char *decoder_take_warning(struct decoder *decoder)
{
    if (decoder->is_warning_taken)
        return NULL;
    decoder->is_warning_taken = decoder->warning != NULL;
    return decoder->warning;
}
