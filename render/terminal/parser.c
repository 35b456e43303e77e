/* Cuts any bytes at all into whole characters and sequences, in a fixed amount of memory. */
#include "render/terminal/terminal.h"

#include <utf8proc.h>

#include "core/unicode/unicode.h"

enum {
    BEL = 0x07,
    CAN = 0x18,
    SUB = 0x1a,
    ESC = 0x1b,
    DEL = 0x7f,
    LAST_C1 = 0x9f,
};

static const struct token nothing = {.kind = TOKEN_NONE};

static bool is_printable(uint8_t byte)
{
    return byte >= ' ' && byte < DEL;
}

static struct token read_ascii(const char **bytes, const char *end)
{
    const char *start = *bytes;
    const char *at = start;
    while (at < end && is_printable((uint8_t)*at))
        at++;
    *bytes = at;
    return (struct token){.kind = TOKEN_ASCII, .text = start, .length = (size_t)(at - start)};
}

static struct token end_character(struct parser *parser)
{
    int32_t code;
    parser->state = IN_TEXT;
    if (utf8proc_iterate(parser->utf8, parser->utf8_length, &code) < 0)
        code = REPLACEMENT_CHARACTER;
    return code <= LAST_C1 ? nothing : (struct token){.kind = TOKEN_CHARACTER, .code = code};
}

static struct token take_utf8(struct parser *parser, uint8_t byte)
{
    if (parser->state != IN_CHARACTER)
        parser->utf8_length = 0;
    parser->state = IN_CHARACTER;
    parser->utf8[parser->utf8_length++] = byte;

    uint8_t lead = parser->utf8[0];
    int promised = lead > 0xf4 || lead < 0xc2 ? 1 : lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
    return parser->utf8_length == promised ? end_character(parser) : nothing;
}

static struct token take_control(struct parser *parser, uint8_t byte)
{
    if (byte == ESC) { /* this also ends a string, and leaves ST to be read as a sequence */
        *parser = (struct parser){.state = IN_ESCAPE, .sequence.count = 1};
        return nothing;
    }
    if (byte == CAN || byte == SUB || (byte == BEL && parser->state == IN_STRING)) {
        parser->state = IN_TEXT;
        return nothing;
    }
    if (parser->state == IN_STRING)
        return nothing;
    return (struct token){.kind = TOKEN_CONTROL, .code = byte};
}

/* Takes an intermediate or final byte. */
static struct token take_ending(struct parser *parser, char byte, enum token_kind kind)
{
    if (byte < '0') {
        parser->is_malformed |= parser->sequence.intermediate != 0;
        parser->sequence.intermediate = byte;
        return nothing;
    }
    parser->sequence.final = byte;
    parser->state = IN_TEXT;
    return parser->is_malformed ? nothing : (struct token){.kind = kind};
}

static struct token take_escape(struct parser *parser, char byte)
{
    if (parser->sequence.intermediate || !strchr("[]P_^X", byte))
        return take_ending(parser, byte, TOKEN_ESCAPE);
    parser->state = byte == '[' ? IN_CSI_START : IN_STRING;
    return nothing;
}

static void take_parameter(struct parser *parser, char byte)
{
    struct sequence *sequence = &parser->sequence;
    if (byte > '9' && sequence->count == MAX_PARAMETERS)
        parser->is_overlong = true;
    if (parser->is_overlong)
        return;

    int *last = &sequence->parameters[sequence->count - 1];
    if (byte <= '9')
        *last = MIN(*last * 10 + (byte - '0'), MAX_PARAMETER);
    else
        sequence->follows_colon[sequence->count++] = byte == ':';
}

static struct token take_csi(struct parser *parser, char byte)
{
    bool is_first = parser->state == IN_CSI_START;
    parser->state = IN_CSI;
    if (byte < '0' || byte > '?')
        return take_ending(parser, byte, TOKEN_CSI);

    if (byte <= ';' && !parser->sequence.intermediate)
        take_parameter(parser, byte);
    else if (is_first)
        parser->sequence.leader = byte;
    else
        parser->is_malformed = true;
    return nothing;
}

static struct token take_byte(struct parser *parser, uint8_t byte)
{
    if (byte < ' ')
        return take_control(parser, byte);
    if (byte == DEL || parser->state == IN_STRING)
        return nothing;
    if (byte > DEL) /* this abandons a sequence */
        return take_utf8(parser, byte);
    if (parser->state == IN_ESCAPE)
        return take_escape(parser, (char)byte);
    return take_csi(parser, (char)byte);
}

struct token parser_next(struct parser *parser, const char **bytes, const char *end)
{
    struct token token = nothing;
    while (token.kind == TOKEN_NONE && *bytes < end) {
        uint8_t byte = (uint8_t)(*bytes)[0];
        if (parser->state == IN_TEXT && is_printable(byte))
            return read_ascii(bytes, end);
        if (parser->state == IN_CHARACTER && (byte & 0xc0) != 0x80)
            return end_character(parser);
        token = take_byte(parser, byte);
        ++*bytes;
    }
    return token;
}
