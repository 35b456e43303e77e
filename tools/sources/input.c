#include "tools/sources/sources.h"
#include "util/decode/decode.h"

enum {
    MAX_PIECE = 16 << 20,
    READ_SIZE = 64 << 10,
};

bool input_open(struct input *input, struct app *app, char separator)
{
    *input = (struct input){.separator = separator,
                            .encoding = option_text(&app->arguments, "encoding")};
    input->decoder = decoder_new(input->encoding, &app->error);
    return input->decoder != NULL;
}

void input_close(struct input *input)
{
    decoder_free(input->decoder);
    buffer_release(&input->text);
}

/* A descriptor that has seen the end stays ready for ever, and a new one does not. */
void input_await_next_writer(struct input *input)
{
    static const char own[] = "/proc/self/fd/0";
    struct stat node;
    char first = '\0';
    if (input->is_reopened || !input->may_reopen)
        return;
    input->may_reopen = fstat(STDIN_FILENO, &node) == 0 && S_ISFIFO(node.st_mode) &&
                        readlink(own, &first, 1) == 1 && first == '/';
    int fd = input->may_reopen ? open(own, O_RDONLY | O_NONBLOCK | O_CLOEXEC) : -1;
    struct decoder *decoder = fd >= 0 ? decoder_new(input->encoding, NULL) : NULL;
    if (decoder) {
        input->is_reopened = dup2(fd, STDIN_FILENO) >= 0;
        decoder_free(input->decoder);
        input->decoder = decoder;
    }
    if (fd >= 0)
        close(fd);
}

static void pass_on_warning(struct decoder *decoder, const char *source)
{
    const char *warning = decoder_take_warning(decoder);
    vfd_error line;
    if (warning) {
        error_set(&line, VFD_ERROR_FORMAT, "%s: %s; --encoding names another", source, warning);
        report(line.message);
    }
}

static bool append(struct input *input, const char *text, vfd_error *error)
{
    buffer_drop(&input->text, input->start);
    input->searched -= input->start;
    input->start = 0;
    return buffer_add(&input->text, text, strlen(text)) || fail_memory(error);
}

static bool check_limit(struct input *input, vfd_error *error)
{
    if (input_has_more(input) || input->text.size - input->start <= MAX_PIECE)
        return true;
    bool is_line = input->separator == '\n';
    fail(error, VFD_ERROR_LIMIT, "standard input: %s %ld is past the limit of %d MiB",
         is_line ? "line" : "page", input->number + 1, MAX_PIECE >> 20);
    if (!is_line)
        return false;
    report(error->message);
    input->start = input->text.size;
    input->is_skipping = true;
    return true;
}

bool input_read(struct input *input, vfd_error *error)
{
    static char bytes[READ_SIZE];
    ssize_t count = read(STDIN_FILENO, bytes, sizeof bytes);
    if (count < 0 && (errno == EINTR || errno == EAGAIN))
        return true;
    if (count < 0)
        return fail_system(error, errno, "standard input");
    const char *text = decoder_feed(input->decoder, bytes, count, count == 0, error);
    if (!text)
        return false;
    pass_on_warning(input->decoder, "standard input");
    if (input->is_skipping) {
        text += strcspn(text, "\n");
        input->is_skipping = *text == '\0';
    }
    if (!append(input, text, error) || !check_limit(input, error))
        return false;
    input->has_ended = input->may_reopen = count == 0;
    input->is_reopened = false;
    return true;
}

bool input_has_more(struct input *input)
{
    if (!input->text.bytes)
        return false;
    input->searched =
        strchrnul(input->text.bytes + input->searched, input->separator) - input->text.bytes;
    if (input->searched < input->text.size)
        return true;
    /* An editor's last newline after a form feed is no page. */
    const char *rest = input->text.bytes + input->start;
    return input->has_ended && *rest && (input->number == 0 || strcmp(rest, "\n") != 0);
}

char *input_next(struct input *input)
{
    if (!input_has_more(input))
        return NULL;
    char *piece = input->text.bytes + input->start;
    input->text.bytes[input->searched] = '\0';
    input->start = input->searched = MIN(input->searched + 1, input->text.size);
    input->number++;
    return piece;
}

void input_complain(const struct input *input, vfd_error *error)
{
    char place[48];
    snprintf(place, sizeof place, "standard input:%ld", input->number);
    report_at(place, error->message);
}

char *decode_argument(struct app *app, const char *argument)
{
    struct decoder *decoder = decoder_new(option_text(&app->arguments, "encoding"), &app->error);
    const char *text =
        decoder ? decoder_feed(decoder, argument, strlen(argument), true, &app->error) : NULL;
    char *copy = text ? strdup(text) : NULL;
    if (copy)
        pass_on_warning(decoder, "the command line");
    else if (text)
        fail_memory(&app->error);
    decoder_free(decoder);
    return copy;
}

char *join_operands(struct app *app, char separator)
{
    char **operands = app->arguments.operands;
    size_t size = 1;
    for (char **operand = operands; *operand; operand++)
        size += strlen(*operand) + 1;
    char *joined = calloc(1, size);
    if (!joined) {
        fail_memory(&app->error);
        return NULL;
    }
    char *end = joined;
    for (char **operand = operands; *operand; operand++) {
        if (operand != operands)
            *end++ = separator;
        end = stpcpy(end, *operand);
    }
    char *text = decode_argument(app, joined);
    free(joined);
    return text;
}
