/* XBM, which is a piece of C. A set bit is a lit dot, as in the libraries for small displays. */
#include "render/image/formats/format.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

enum {
    KEPT_LETTERS = 15, /* of a word. They are its last, since a name's ending says what it is. */
    WORD = 256,        /* as a token; any other is a character, or EOF */
};

struct decoding {
    struct file_source *source;
    vfd_error *error;
    int ahead;    /* the byte after the last token, or a blank */
    int patience; /* how many more bytes may come before the next pixels */
    char word[KEPT_LETTERS + 1];
    int width, height;
    int word_bits; /* 16 in the files of X10 */
};

bool may_be_xbm(const uint8_t *start, size_t size)
{
    if (size >= strlen(XPM_START) && memcmp(start, XPM_START, strlen(XPM_START)) == 0)
        return false;
    size_t at = size >= 3 && memcmp(start, BYTE_ORDER_MARK, 3) == 0 ? 3 : 0;
    while (at < size && is_blank_byte(start[at]))
        at++;
    return at < size && (start[at] == '#' || start[at] == '/');
}

static int advance(struct decoding *decoding)
{
    decoding->ahead = --decoding->patience > 0 ? source_get(decoding->source) : EOF;
    return decoding->ahead;
}

static bool is_in_word(int byte)
{
    return byte == '_' || (byte >= '0' && byte <= '9') ||
           ((byte | 32) >= 'a' && (byte | 32) <= 'z');
}

/* From the byte after a slash. */
static void skip_comment(struct decoding *decoding)
{
    if (decoding->ahead == '/') {
        while (decoding->ahead != '\n' && decoding->ahead != '\r' && decoding->ahead != EOF)
            advance(decoding);
    } else if (decoding->ahead == '*') {
        for (int last = 0; advance(decoding) != EOF && !(last == '*' && decoding->ahead == '/');)
            last = decoding->ahead;
        advance(decoding);
    }
}

static int next_token(struct decoding *decoding)
{
    while (is_blank_byte(decoding->ahead) || decoding->ahead == ',' || decoding->ahead == '/') {
        bool is_slash = decoding->ahead == '/';
        advance(decoding);
        if (is_slash)
            skip_comment(decoding);
    }
    int token = decoding->ahead;
    if (!is_in_word(token)) {
        decoding->ahead = ' ';
        return token;
    }
    size_t length = 0;
    for (; is_in_word(decoding->ahead); advance(decoding)) {
        if (length == KEPT_LETTERS)
            memmove(decoding->word, decoding->word + 1, --length);
        decoding->word[length++] = (char)decoding->ahead;
    }
    decoding->word[length] = '\0';
    return WORD;
}

static bool ends_with(const char *word, const char *ending)
{
    return strlen(word) >= strlen(ending) &&
           strcasecmp(word + strlen(word) - strlen(ending), ending) == 0;
}

/* Negative if the word is none. */
static int number_of(const char *word)
{
    char *end;
    long long number = strtoll(word, &end, 0);
    return *end ? -1 : (int)MIN(number, INT32_MAX);
}

static bool fail_at_token(const struct decoding *decoding, int token, const char *how)
{
    if (token == EOF && decoding->patience > 0)
        return source_fail(decoding->source, "XBM", decoding->error);
    return fail(decoding->error, VFD_ERROR_FORMAT, "the XBM file is damaged (%s)", how);
}

/* Up to the brace that opens the pixels. */
static bool read_header(struct decoding *decoding)
{
    int *side = NULL;
    int token;
    while ((token = next_token(decoding)) != '{' && token != EOF) {
        if (token != WORD)
            continue;
        if (side && number_of(decoding->word) >= 0)
            *side = number_of(decoding->word);
        side = ends_with(decoding->word, "width")    ? &decoding->width
               : ends_with(decoding->word, "height") ? &decoding->height
                                                     : NULL;
        if (strcmp(decoding->word, "short") == 0)
            decoding->word_bits = 16;
    }
    if (decoding->width < 0 && !decoding->source->os_error)
        return fail(decoding->error, VFD_ERROR_FORMAT, "this is a text file, not " KNOWN_FORMATS);
    return (token == '{' && decoding->height >= 0) ||
           fail_at_token(decoding, token, "its height or its pixels are missing");
}

static bool read_row(struct decoding *decoding, uint8_t *row)
{
    for (int x = 0; x < decoding->width;) {
        decoding->patience = LONGEST_GAP;
        int token = next_token(decoding);
        if (token != WORD || decoding->ahead == EOF)
            return fail_at_token(decoding, token == WORD ? EOF : token, "it has too few pixels");
        int bits = number_of(decoding->word);
        if (bits < 0 || bits >> decoding->word_bits)
            return fail_at_token(decoding, token, "a number is wrong");
        for (int bit = 0; bit < decoding->word_bits && x < decoding->width; bit++)
            row[x++] = bits >> bit & 1 ? UINT8_MAX : 0;
    }
    return true;
}

/* More pixels than the size says would mean that the size is wrong, and the rows askew. */
static bool read_end(struct decoding *decoding)
{
    int token = next_token(decoding);
    if (token != '}')
        return fail_at_token(decoding, token, "it has too many pixels");
    if (decoding->source->is_stream)
        next_token(decoding); /* the semicolon, which is no part of the next file */
    return true;
}

bool read_xbm(struct file_source *source, struct collector *collector, vfd_error *error)
{
    struct decoding decoding = {source, error, ' ', LONGEST_GAP, "", -1, -1, 8};
    if (!read_header(&decoding) ||
        !collector_begin_still(collector, decoding.width, decoding.height, 1, error))
        return false;
    uint8_t *row = malloc(decoding.width);
    bool is_read = row || fail_memory(error);
    for (int y = 0; is_read && y < decoding.height; y++) {
        is_read = read_row(&decoding, row);
        if (is_read)
            collector_add_row(collector, (struct row_place){0, y, 1, decoding.width}, row);
    }
    free(row);
    if (is_read)
        collector_end_frame(collector);
    return is_read && read_end(&decoding);
}
