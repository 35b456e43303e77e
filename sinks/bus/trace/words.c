/* A text file as lines of words, decoded as it is read. No line is ever held whole. */
#include "sinks/bus/trace/trace.h"

#include <poll.h>

#include "util/decode/decode.h"

bool words_open(struct words *words, const char *path, vfd_error *error)
{
    bool is_standard = strcmp(path, "-") == 0;
    *words = (struct words){.line = 1, .unread = ""};
    words->name = strdup(is_standard ? "standard input" : path);
    if (!words->name)
        return fail_memory(error);
    words->decoder = decoder_new(NULL, error);
    if (!words->decoder)
        return false;
    words->fd = is_standard ? STDIN_FILENO : open(path, O_RDONLY | O_NOCTTY | O_CLOEXEC);
    if (words->fd < 0)
        return fail_system(error, errno, "%s", path);
    words->owns_fd = !is_standard;
    return true;
}

void words_close(struct words *words)
{
    if (words->owns_fd)
        close(words->fd);
    decoder_free(words->decoder);
    free(words->name);
}

static bool read_more(struct words *words, vfd_error *error)
{
    char bytes[4096];
    ssize_t size;
    while ((size = read(words->fd, bytes, sizeof bytes)) < 0) {
        if (errno == EAGAIN)
            poll(&(struct pollfd){.fd = words->fd, .events = POLLIN}, 1, -1);
        else if (errno != EINTR)
            return fail_system(error, errno, "%s", words->name);
    }
    words->is_exhausted = size == 0;
    const char *text = decoder_feed(words->decoder, bytes, size, words->is_exhausted, error);
    words->unread = text ? text : "";
    return text || fail_at(error, "%s", words->name);
}

static int peek(struct words *words)
{
    while (!*words->unread) {
        if (words->is_exhausted || words->has_failed)
            return WORDS_END;
        words->has_failed = !read_more(words, &words->failure);
    }
    return (unsigned char)*words->unread;
}

static bool is_blank(int byte)
{
    return byte == ' ' || byte == '\t';
}

static bool ends_word(int byte)
{
    return is_blank(byte) || byte == '#' || byte == '\n' || byte == WORDS_END;
}

int words_peek(struct words *words)
{
    while (is_blank(peek(words)))
        words->unread++;
    return peek(words);
}

void words_skip_byte(struct words *words)
{
    if (*words->unread++ == '\n' && words->line < LONG_MAX)
        words->line++;
}

const char *words_next(struct words *words)
{
    char *end = words->word;
    for (int byte = words_peek(words); !ends_word(byte); byte = peek(words)) {
        if (end == words->word + LONGEST_WORD) {
            end = stpcpy(end, "...");
            break;
        }
        *end++ = *words->unread++;
    }
    *end = '\0';
    return words->word;
}

void words_skip_line(struct words *words)
{
    while (peek(words) != WORDS_END && peek(words) != '\n')
        words_skip_byte(words);
    if (peek(words) == '\n')
        words_skip_byte(words);
}
