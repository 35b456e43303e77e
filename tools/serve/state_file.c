#include "tools/serve/state_file.h"

#include "util/number.h"
#include "util/words.h"

static const char heading[] = "# vfd-state ";
static const char ending[] = "# end ";

uint32_t state_add_to_sum(uint32_t sum, const char *text)
{
    sum = ~sum;
    for (; *text; text++) {
        sum ^= (uint8_t)*text;
        for (int bit = 0; bit < 8; bit++)
            sum = sum >> 1 ^ (sum & 1 ? 0xedb88320 : 0);
    }
    return ~sum;
}

/* ---- Writing ---- */

static void put(struct state_writer *writer, const char *text)
{
    writer->has_failed |= !text || !buffer_add(&writer->text, text, strlen(text));
}

static void begin_if_empty(struct state_writer *writer)
{
    char line[32];
    snprintf(line, sizeof line, "%s%d\n", heading, STATE_VERSION);
    if (writer->text.size == 0)
        put(writer, line);
}

void state_add(void *writer, const char *name, const char *value)
{
    char *quoted = quote_value(value);
    begin_if_empty(writer);
    put(writer, name);
    put(writer, "=");
    put(writer, quoted);
    put(writer, "\n");
    free(quoted);
}

bool state_finish(struct state_writer *writer, vfd_error *error)
{
    begin_if_empty(writer);
    if (!writer->has_failed) {
        char line[32];
        snprintf(line, sizeof line, "%s%08x\n", ending,
                 (unsigned)state_add_to_sum(0, writer->text.bytes));
        put(writer, line);
    }
    if (writer->has_failed)
        return fail_memory(error);
    return writer->text.size <= LARGEST_STATE ||
           fail(error, VFD_ERROR_LIMIT, "the values are past the limit of %d MiB",
                LARGEST_STATE >> 20);
}

/* ---- Reading ---- */

struct reader {
    char *rest;
    uint32_t sum, sum_before; /* with and without the last line that was taken */
};

/* Blank lines and the spaces around a line do not count, not even in the sum. NULL at the end. */
static char *take_line(struct reader *reader)
{
    for (char *line; (line = strsep(&reader->rest, "\n")) != NULL;) {
        line = trim(line);
        if (*line) {
            reader->sum_before = reader->sum;
            reader->sum = state_add_to_sum(state_add_to_sum(reader->sum, line), "\n");
            return line;
        }
    }
    return NULL;
}

static bool read_heading(struct reader *reader, vfd_error *error)
{
    const char *line = take_line(reader);
    if (!line || strncmp(line, heading, strlen(heading)) != 0)
        return fail(error, VFD_ERROR_FORMAT, "it does not begin with '%s%d'", heading,
                    STATE_VERSION);
    return parse_integer(line + strlen(heading), 1, STATE_VERSION, &(long){0}) ||
           fail(error, VFD_ERROR_UNSUPPORTED,
                "this vfd reads state files of version %d, not '%.20s'", STATE_VERSION,
                line + strlen(heading));
}

static bool read_settings(struct reader *reader, vfd_setting *settings, size_t *count,
                          vfd_error *error)
{
    char *line;
    while ((line = take_line(reader)) != NULL && strncmp(line, ending, strlen(ending)) != 0) {
        char *equals = strchr(line, '=');
        if (!equals)
            return fail(error, VFD_ERROR_FORMAT, "expected NAME=VALUE, not '%.40s'", line);
        *equals = '\0';
        settings[(*count)++] = (vfd_setting){line, read_value(equals + 1, HAS_TABS | HAS_CODES)};
    }
    if (!line)
        return fail(error, VFD_ERROR_FORMAT, "it is cut short");
    char sum[16];
    snprintf(sum, sizeof sum, "%08x", (unsigned)reader->sum_before);
    if (strcasecmp(line + strlen(ending), sum) != 0)
        return fail(error, VFD_ERROR_FORMAT, "its checksum is wrong");
    return !take_line(reader) || fail(error, VFD_ERROR_FORMAT, "it goes on after its end");
}

vfd_setting *state_parse(char *text, size_t *count, vfd_error *error)
{
    size_t most = 1;
    for (const char *at = text; (at = strchr(at, '\n')) != NULL; at++)
        most++;
    vfd_setting *settings = malloc(most * sizeof *settings);
    struct reader reader = {text};
    *count = 0;
    if (!settings)
        fail_memory(error);
    else if (read_heading(&reader, error) && read_settings(&reader, settings, count, error))
        return settings;
    free(settings);
    return NULL;
}
