#include "render/draw/line_reader.h"

#include "core/unicode/text.h"
#include "util/macros.h"

enum {
    SPACES_PER_TAB = 8
};

/* A place between two characters of a line. */
struct place {
    const char *at;
    int64_t x;
    uint32_t previous;
};

int64_t tab_stop_after(const struct pen *pen, int64_t x)
{
    int space = pen_advance(pen, ' ');
    int64_t interval = SPACES_PER_TAB * (int64_t)MAX(space, 1);
    return (x / interval + 1) * interval;
}

static bool is_blank(uint32_t character)
{
    return character == ' ' || character == '\t';
}

/* Moves past a character. At the end of the line it is false, and has moved past any newline. */
static inline bool step(const struct line_reader *reader, struct place *place)
{
    const struct pen *pen = reader->pen;
    uint32_t character = text_next(&place->at, reader->end);
    if (character == 0 || character == '\n')
        return false;
    if (character == '\t')
        place->x = tab_stop_after(pen, place->x);
    else
        place->x += pen_kerning(pen, place->previous, character) + pen_advance(pen, character);
    place->previous = character;
    return true;
}

static void skip_rest_of_line(struct line_reader *reader)
{
    uint32_t character;
    do {
        while (reader->at < reader->end && *reader->at >= ' ' && *reader->at <= '~')
            reader->at++;
        character = text_next(&reader->at, reader->end);
    } while (character != 0 && character != '\n');
    reader->is_mid_line = false;
}

/* Ends the line at `end`, and goes on reading at `next`. */
static struct line take(struct line_reader *reader, struct place end, const char *next)
{
    struct line line = {reader->at, end.at, end.x, false};
    reader->at = next;
    return line;
}

static struct line read_plain(struct line_reader *reader)
{
    int64_t limit = reader->needs_overflow ? INT64_MAX : reader->room + reader->pen->overhang;
    struct place place = {.at = reader->at};
    while (place.x <= limit) {
        const char *end = place.at;
        if (!step(reader, &place))
            return take(reader, (struct place){end, place.x, 0}, place.at);
    }
    reader->is_mid_line = true;
    return take(reader, place, place.at);
}

/* The blanks at a break belong to neither line. No character is measured more than twice. */
static struct line read_wrapped(struct line_reader *reader)
{
    struct place place = {.at = reader->at};
    struct place word_end = place;
    const char *word_start = NULL;
    for (;;) {
        struct place before = place;
        if (!step(reader, &place))
            return take(reader,
                        before.x <= reader->room || !is_blank(before.previous) ? before : word_end,
                        place.at);

        if (is_blank(place.previous)) {
            if (!is_blank(before.previous))
                word_end = before;
            word_start = place.at;
        } else if (place.x > reader->room && before.at != reader->at) {
            bool can_break_at_blank = word_start && (word_end.x > 0 || before.x > reader->room);
            return can_break_at_blank ? take(reader, word_end, word_start)
                                      : take(reader, before, before.at);
        }
    }
}

static bool has_more_to_show(const char *at, const char *end)
{
    uint32_t character;
    do
        character = text_next(&at, end);
    while (is_blank(character) || character == '\n');
    return character != 0;
}

/* Reads a line that gets an ellipsis if any of it is lost, or if it is the last and more follow. */
static struct line read_shortened(struct line_reader *reader, bool is_last)
{
    int ellipsis_width = pen_advance(reader->pen, ELLIPSIS);
    struct place place = {.at = reader->at};
    struct place whole = place;
    struct place cut = place;
    while (!reader->is_mid_line && step(reader, &place)) {
        if (place.x <= reader->room)
            whole = place;
        if (is_blank(place.previous))
            continue;
        if (place.x + ellipsis_width <= reader->room)
            cut = place;
        reader->is_mid_line = place.x > reader->room;
    }
    if (!reader->is_mid_line && !(is_last && has_more_to_show(place.at, reader->end)))
        return take(reader, whole, place.at);

    struct line line = take(reader, cut, place.at);
    line.width += ellipsis_width;
    line.has_ellipsis = true;
    return line;
}

bool line_reader_start(struct line_reader *reader)
{
    if (reader->style & VFD_TEXT_ELLIPSIS && reader->count >= reader->max_lines)
        return false;
    if (reader->is_mid_line)
        skip_rest_of_line(reader);
    if (reader->count > 0 && reader->at == reader->end)
        return false;
    reader->count++;
    return true;
}

bool line_reader_next(struct line_reader *reader, struct line *line)
{
    if (!line_reader_start(reader))
        return false;
    bool is_last = reader->count == reader->max_lines;
    bool wraps = reader->style & VFD_TEXT_WRAP;
    if (reader->style & VFD_TEXT_ELLIPSIS && (is_last || !wraps))
        *line = read_shortened(reader, is_last);
    else
        *line = wraps ? read_wrapped(reader) : read_plain(reader);
    return true;
}

int64_t line_reader_count(struct line_reader reader, int64_t limit)
{
    while (reader.count < limit && line_reader_start(&reader)) {
        if (reader.style & VFD_TEXT_WRAP)
            read_wrapped(&reader);
        else
            reader.is_mid_line = true;
    }
    return reader.count;
}
