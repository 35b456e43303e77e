#include <inttypes.h>

#include "sinks/bus/trace/trace.h"

#define DIGITS "0123456789"

/* One line, or as much of a line of bytes as an update holds. */
struct record {
    int letter; /* C, D, W, F or WORDS_END */
    long line;
    uint32_t size; /* as in struct transfer */
    bool has_more_bytes;
    uint8_t bytes[MAX_UPDATE_BYTES];
};

struct trace_reader {
    struct words words;
    char model[LONGEST_WORD + 1];
    struct record record; /* it waits here if the update is full */
    bool is_waiting;
    long last_line;
    bool ended_with_f;
};

static bool consists_of(const char *word, const char *characters)
{
    return *word && !word[strspn(word, characters)];
}

/* Skips blank lines and other comments, to just after the header's first word. */
static bool find_header(struct words *words)
{
    for (;; words_skip_line(words)) {
        int first = words_peek(words);
        if (first == '\n')
            continue;
        if (first != '#')
            return false;
        words_skip_byte(words);
        if (strcmp(words_next(words), TRACE_MAGIC) == 0)
            return true;
    }
}

static bool read_header(struct trace_reader *reader, vfd_error *error)
{
    struct words *words = &reader->words;
    if (!find_header(words))
        return fail(error, VFD_ERROR_FORMAT, "not a trace, which starts with '# %s %d MODEL'",
                    TRACE_MAGIC, TRACE_VERSION);

    const char *version = words_next(words);
    if (!consists_of(version, DIGITS))
        return fail(error, VFD_ERROR_FORMAT, "the header has no version number");
    if (strtoull(version, NULL, 10) != TRACE_VERSION)
        return fail(error, VFD_ERROR_FORMAT, "this is trace version %s, and only %d can be read",
                    version, TRACE_VERSION);

    const char *model = words_next(words);
    if (!*model || strlen(model) > LONGEST_WORD)
        return fail(error, VFD_ERROR_FORMAT, "the header names no model");
    memcpy(reader->model, model, strlen(model) + 1);
    reader->last_line = words->line;
    words_skip_line(words);
    return true;
}

static bool is_line_over(struct words *words)
{
    int next = words_peek(words);
    return next == '#' || next == '\n' || next == WORDS_END;
}

static bool end_line(struct words *words, vfd_error *error)
{
    if (!is_line_over(words))
        return fail(error, VFD_ERROR_FORMAT, "unexpected '%s'", words_next(words));
    words_skip_line(words);
    return true;
}

static bool read_bytes(struct words *words, struct record *record, vfd_error *error)
{
    record->size = 0;
    while (record->size < MAX_UPDATE_BYTES && !is_line_over(words)) {
        const char *word = words_next(words);
        if (strlen(word) != 2 || !consists_of(word, DIGITS "abcdefABCDEF"))
            return fail(error, VFD_ERROR_FORMAT, "'%s' is not a byte of two hex digits", word);
        record->bytes[record->size++] = strtoul(word, NULL, 16);
    }
    record->has_more_bytes = !is_line_over(words);
    return record->has_more_bytes || end_line(words, error);
}

static bool read_wait(struct words *words, struct record *record, vfd_error *error)
{
    const char *word = words_next(words);
    unsigned long long microseconds = strtoull(word, NULL, 10);
    if (!consists_of(word, DIGITS) || microseconds > UINT32_MAX)
        return fail(error, VFD_ERROR_FORMAT, "W takes microseconds from 0 to %" PRIu32 ", not '%s'",
                    UINT32_MAX, word);
    record->size = microseconds;
    return end_line(words, error);
}

static bool starts_skipped_line(int first)
{
    bool is_letter = (first >= 'A' && first <= 'Z') || (first >= 'a' && first <= 'z');
    return first == '#' || first == '\n' || (is_letter && !strchr("CDWF", first));
}

static bool read_record(struct words *words, struct record *record, vfd_error *error)
{
    if (record->has_more_bytes)
        return read_bytes(words, record, error);

    while (starts_skipped_line(words_peek(words)))
        words_skip_line(words);
    record->letter = words_peek(words);
    record->line = words->line;
    if (record->letter == WORDS_END)
        return true;

    const char *word = words_next(words);
    if (strcmp(word, "C") == 0 || strcmp(word, "D") == 0)
        return read_bytes(words, record, error);
    if (strcmp(word, "W") == 0)
        return read_wait(words, record, error);
    if (strcmp(word, "F") == 0)
        return end_line(words, error);
    return fail(error, VFD_ERROR_FORMAT, "expected C, D, W or F, not '%s'", word);
}

/* Completes a parser's error. A failure to read comes first, being the cause of what followed. */
static bool check(const struct words *words, bool is_parsed, vfd_error *error)
{
    if (words->has_failed && error)
        *error = words->failure;
    if (words->has_failed)
        return false;
    return is_parsed || fail_at(error, "%s:%ld", words->name, words->line);
}

/* False if there is no room. */
static bool add_record(struct transfers *update, const struct record *record)
{
    if (update->count == MAX_UPDATE_TRANSFERS)
        return false;
    if (record->letter == 'W') {
        transfers_wait(update, record->size);
        return true;
    }
    if (update->byte_count + record->size > MAX_UPDATE_BYTES)
        return false;
    transfers_add(update, record->letter == 'C' ? TRANSFER_COMMAND : TRANSFER_DATA, record->bytes,
                  record->size);
    return true;
}

int trace_reader_next(struct trace_reader *reader, struct transfers *update, vfd_error *error)
{
    struct words *words = &reader->words;
    struct record *record = &reader->record;
    transfers_clear(update);
    reader->ended_with_f = false;
    while (!reader->ended_with_f) {
        if (!reader->is_waiting && !check(words, read_record(words, record, error), error))
            return -1;
        if (record->letter == WORDS_END)
            return update->count > 0;
        reader->ended_with_f = record->letter == 'F';
        reader->is_waiting = !reader->ended_with_f && !add_record(update, record);
        if (reader->is_waiting)
            break;
        reader->last_line = record->line;
    }
    return 1;
}

struct trace_reader *trace_reader_open(const char *path, vfd_error *error)
{
    struct trace_reader *reader = calloc(1, sizeof *reader);
    if (!reader) {
        fail_memory(error);
        return NULL;
    }
    if (!words_open(&reader->words, path, error) ||
        !check(&reader->words, read_header(reader, error), error)) {
        trace_reader_close(reader);
        return NULL;
    }
    return reader;
}

void trace_reader_close(struct trace_reader *reader)
{
    if (!reader)
        return;
    words_close(&reader->words);
    free(reader);
}

const char *trace_reader_model(const struct trace_reader *reader)
{
    return reader->model;
}

bool trace_reader_ended_with_f(const struct trace_reader *reader)
{
    return reader->ended_with_f;
}

long trace_reader_line(const struct trace_reader *reader)
{
    return reader->last_line;
}
