/*
 * However the input is split, it gives the same clean UTF-8 and the same warning. The first byte
 * picks the encoding, and the second seeds the splits.
 */
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "tests/program/fuzz/target.h"
#include "tests/support/random.h"
#include "util/base.h"
#include "util/decode/decode.h"

static void require_clean(const char *text)
{
    for (const uint8_t *at = (const uint8_t *)text; *at;) {
        int32_t character;
        utf8proc_ssize_t length = utf8proc_iterate(at, -1, &character);
        require(length > 0 && character != '\r' && character != 0xfeff);
        at += length;
    }
}

static void require_same_in_pieces(struct decoder *decoder, const uint8_t *data, size_t size,
                                   struct random *random, const char *expected)
{
    for (bool is_last = false; !is_last;) {
        size_t piece = random_below(random, random_one_in(random, 16) ? 1000 : 5);
        is_last = piece > size;
        piece = MIN(piece, size);
        const char *text = decoder_feed(decoder, data, piece, is_last, NULL);
        require(text && strncmp(text, expected, strlen(text)) == 0);
        require_clean(text);
        expected += strlen(text);
        data += piece;
        size -= piece;
    }
    require(!*expected);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const encodings[] = {
        NULL, NULL, NULL, NULL, "UTF-8", "UTF-16", "UTF-32", "CP1251", "SHIFT_JIS", "GB18030",
    };
    if (size < 2)
        return 0;
    const char *encoding = encodings[data[0] % COUNT_OF(encodings)];
    struct decoder *whole = decoder_new(encoding, NULL);
    struct decoder *split = decoder_new(encoding, NULL);
    require(whole && split);

    const char *expected = decoder_feed(whole, data + 2, size - 2, true, NULL);
    require(expected);
    require_same_in_pieces(split, data + 2, size - 2, &(struct random){data[1]}, expected);
    require(decoder_take_warning(whole) == decoder_take_warning(split));

    decoder_free(whole);
    decoder_free(split);
    return 0;
}
