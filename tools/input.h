/* Text from standard input or the command line, decoded, in pieces that a separator ends. */
#pragma once

#include "tools/app.h"

struct input {
    struct decoder *decoder;
    char separator;
    bool has_ended;
    bool may_reopen, is_reopened; /* a named pipe, which has ended but may get another writer */
    const char *encoding;
    long number; /* of the last piece, from 1 */

    char *text;
    size_t start, searched, size, capacity;
    bool is_skipping; /* a line that is past the limit */
};

bool input_open(struct input *input, struct app *app, char separator);

void input_close(struct input *input);

/* What to poll for; nothing once the input has ended. */
struct pollfd input_watch(const struct input *input);

/* After the end, and the last piece: if it is a named pipe, goes on watching it. */
void input_await_next_writer(struct input *input);

/* Reads once. A page past the limit is an error; a line past it is skipped with a warning. */
bool input_read(struct input *input, vfd_error *error);

/* The next whole piece, which the caller may change, or NULL. It lasts until the next read. */
char *input_next(struct input *input);

/* Whether input_next has more for now. */
bool input_has_more(struct input *input);

/* Warns that the last piece was no good. */
void input_complain(const struct input *input, vfd_error *error);

/* The operands, joined and decoded. Free the result. */
char *join_operands(struct app *app, char separator);

/* Free the result. */
char *decode_argument(struct app *app, const char *argument);
