/* Traces, which hold the transfers of a bus as text. */
#pragma once

#include "sinks/bus/bus.h"

/* Traces: bus transfers as text, a line for each. In both directions the path "-" is the standard
 * stream.  # vfd-trace 1 MODEL C 14       command bytes, in hexadecimal D d4 00    data bytes W
 * 1000     a wait, in microseconds F          the end of an update  A reader skips comments, which
 * start with #, and lines that begin with another letter. */

#define TRACE_MAGIC "vfd-trace"
#define TRACE_VERSION 1

/* Writes each update out before send returns, and so is never busy. */
extern const struct bus_type bus_trace;

/* Reads a trace of any size in bounded memory. Errors name the file and the line. */
struct trace_reader;

/* Reads as far as the header. */
struct trace_reader *trace_reader_open(const char *path, vfd_error *error);

void trace_reader_close(struct trace_reader *reader);

/* As the header spells it. */
const char *trace_reader_model(const struct trace_reader *reader);

/*
 * Returns 1 for an update, 0 at the end, or -1 for an error, which is final. The last update needs
 * no F. One that `update` cannot hold comes in parts, which divide a line only if it alone is too
 * long. It waits for no input beyond the F.
 */
int trace_reader_next(struct trace_reader *reader, struct transfers *update, vfd_error *error);

/* Whether what was last handed out ended with F, and not for lack of room or of input. */
bool trace_reader_ended_with_f(const struct trace_reader *reader);

/* The line on which it ended, counted from 1. */
long trace_reader_line(const struct trace_reader *reader);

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
