/* A text file as lines of words, decoded as it is read. No line is ever held whole. */
#pragma once

#include <vfd.h>

enum {
    LONGEST_WORD = 64,
    WORDS_END = -1,
};

struct words {
    char *name; /* for messages */
    long line;
    char word[LONGEST_WORD + sizeof "..."];

    /* A failure to read looks like the end of the file, so check for one before trusting that. */
    bool has_failed;
    vfd_error failure;

    int fd;
    bool owns_fd, is_exhausted;
    struct decoder *decoder;
    const char *unread;
};

/* "-" is standard input. Close it even if this fails. */
bool words_open(struct words *words, const char *path, vfd_error *error);

void words_close(struct words *words);

/* Skips blanks, and returns the byte after them: '\n' at the end of a line, or WORDS_END. */
int words_peek(struct words *words);

/* Takes the byte that words_peek returned. */
void words_skip_byte(struct words *words);

/* The line's next word, cut with "..." if too long. It is empty at a # and at the line's end. */
const char *words_next(struct words *words);

/* Moves to the start of the next line, without waiting for any of it. */
void words_skip_line(struct words *words);
