/* Cuts any bytes at all into whole characters and sequences, in a fixed amount of memory. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    MAX_PARAMETERS = 32,  /* those past it fall away */
    MAX_PARAMETER = 9999, /* larger values become this */
};

/* ESC intermediate final, or CSI leader parameters intermediate final. What is left out is 0. */
struct sequence {
    char leader, intermediate, final;
    int count; /* at least 1 */
    int parameters[MAX_PARAMETERS];
    bool follows_colon[MAX_PARAMETERS];
};

enum token_kind {
    TOKEN_NONE,      /* the bytes have run out */
    TOKEN_ASCII,     /* a run of printable ASCII, in `text` */
    TOKEN_CHARACTER, /* a code point from U+00A0 up, in `code`; broken UTF-8 is U+FFFD */
    TOKEN_CONTROL,   /* a C0 control, in `code` */
    TOKEN_ESCAPE,    /* in the parser's `sequence` */
    TOKEN_CSI,       /* likewise */
};

struct token {
    enum token_kind kind;
    uint32_t code;
    const char *text;
    size_t length;
};

enum parser_state {
    IN_TEXT,
    IN_CHARACTER,
    IN_ESCAPE,
    IN_CSI_START,
    IN_CSI,
    IN_STRING,
};

/* All zero at the start. */
struct parser {
    enum parser_state state;
    struct sequence sequence;
    bool is_malformed; /* the sequence is read to its end, then dropped */
    bool is_overlong;
    uint8_t utf8[4];
    int utf8_length;
};

/*
 * Returns the next token and moves *bytes past it. One that `end` cuts off is finished by a later
 * call. Strings (OSC, DCS, APC, PM, SOS), C1 controls and malformed sequences yield nothing.
 */
struct token parser_next(struct parser *parser, const char **bytes, const char *end);
