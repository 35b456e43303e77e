/* Breaking a text into lines. Lengths are 64-bit, since a text can be wider than any int. */
#include "render/text/run.h"

#define SOFT_HYPHEN "\u00ad"

/* Closing marks and small kana start no line, and opening marks end none. Thai vowels stay too. */
static bool belong_together(uint32_t before, uint32_t after)
{
    return is_among(after,
                    U"、。，．・：；？！）］｝〉》」』】〕ーぁぃぅぇぉっゃゅょァィゥェォッャュョ々"
                    U"｡｣､･ｧｨｩｪｫｬｭｮｯｰ,.:;?!)]}%”’…/ะาๆ") ||
           is_among(before, U"（［｛〈《「『【〔｢([{“‘¿¡เแโใไ");
}

static bool follows_soft_hyphen(const struct run *run, int at)
{
    size_t size = strlen(SOFT_HYPHEN);
    uint32_t offset = run->glyphs[at].offset;
    return offset >= size && memcmp(run->text + offset - size, SOFT_HYPHEN, size) == 0;
}

/* The common rules of Unicode's annex 14. A line that ends in a hyphen has `room` before that. */
static bool may_break_before(const struct run *run, int at, int64_t room)
{
    uint32_t before = run->glyphs[at - 1].character;
    uint32_t after = run->glyphs[at].character;
    if (run->glyphs[at].continues || is_blank(after) || is_within_amount(run, at))
        return false;
    if (is_blank(before)) { /* French sets punctuation off with a space */
        int word_end = run_trim(run, 0, at);
        bool is_alone = at + 1 == run->count || !is_letter(run->glyphs[at + 1].character);
        return !(is_among(after, U"!?:;»›)]") && is_alone) &&
               !(word_end > 0 && is_among(run->glyphs[word_end - 1].character, U"«‹([") &&
                 (word_end == 1 || is_blank(run->glyphs[word_end - 2].character)));
    }
    if (belong_together(before, after))
        return false;
    if (follows_soft_hyphen(run, at))
        return run_width(run, 0, at) <= room;
    bool ends_part =
        is_among(before, U"-/‐–—|…!?") && at > 1 && !is_blank(run->glyphs[at - 2].character);
    return (ends_part && is_letter(after)) || before == ZERO_WIDTH_SPACE ||
           is_ideographic(before) || is_ideographic(after);
}

/* Where no break is allowed: between clusters, and outside any amount if possible. */
static int force_break(struct line *line, int overflow)
{
    const struct run *run = &line->run;
    int at = overflow;
    while (at > 0 && (run->glyphs[at].continues || is_within_amount(run, at)))
        at--;
    if (at > 1 && !run->glyphs[at - 1].continues && run->glyphs[at - 1].role == ROLE_WORD &&
        belong_together(run->glyphs[at - 1].character, run->glyphs[at].character))
        return at - 1;
    if (at > 0 || line->head_width > 0)
        return at;

    at = MAX(overflow, 1);
    while (at < run->count && run->glyphs[at].continues)
        at++;
    line->splits_amount = at < run->count && run->glyphs[at].role != ROLE_WORD;
    return at;
}

/* The first glyph past the room that is not blank, or the number of glyphs. */
static int first_overflow(const struct run *run, int64_t room)
{
    int at = 0;
    while (at < run->count &&
           ((room -= run->glyphs[at].advance) >= 0 || is_blank(run->glyphs[at].character)))
        at++;
    return at;
}

/* The blanks at a break belong to neither line. */
static void wrap(struct line_reader *reader, struct line *line)
{
    struct run *run = &line->run;
    int64_t room = reader->room - line->head_width;
    if (run->width <= room)
        return;
    run_narrow_amounts(run, reader->pen, reader->room);
    if (reader->style & VFD_TEXT_ELLIPSIS) {
        run_hide_amounts(run, reader->pen, reader->room, reader->room);
        if (run->hides_amount && !run->ends_line && run->glyphs[run->count - 1].role == ROLE_AMOUNT)
            reader->at += strspn(reader->at, "0123456789.,'"); /* it is longer than a run */
    }
    struct text_glyph hyphen = pen_glyph(reader->pen, '-');
    int overflow = first_overflow(run, room);
    int at = overflow;
    while (at > 0 && at < run->count && !may_break_before(run, at, room - hyphen.advance))
        at--;
    bool is_only_indent =
        line->head_width == 0 && run_trim(run, 0, at) == 0 && run_width(run, 0, at) <= room;
    line->splits_word = at < run->count && (at == 0 || is_only_indent);
    bool has_hyphen =
        at > 0 && at < run->count && follows_soft_hyphen(run, at) && run_trim(run, 0, at) == at;
    if (line->splits_word)
        at = force_break(line, overflow);
    if (at < run->count)
        reader->at = run->text + run->glyphs[at].offset;
    reader->is_wrapped = at < run->count || !run->ends_line;
    if (reader->is_wrapped)
        reader->at += strspn(reader->at, " \t");
    reader->is_mid_line = false;
    run_cut(run, run_trim(run, 0, at));
    if (has_hyphen) {
        hyphen.level = run->glyphs[at - 1].level;
        run_append(run, hyphen);
    }
}

static bool has_more_to_show(const char *at, const char *end, bool looks_past_line)
{
    uint32_t character;
    do
        character = text_next(&at, end);
    while (is_blank(character) || (looks_past_line && character == '\n'));
    return character != 0 && character != '\n';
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

static bool start_line(struct line_reader *reader)
{
    if (reader->style & VFD_TEXT_ELLIPSIS && reader->count >= reader->max_lines)
        return false;
    if (reader->is_mid_line)
        skip_rest_of_line(reader);
    if (reader->count > 0 && reader->at == reader->end)
        return false;
    if (!reader->is_wrapped)
        reader->is_rtl = paragraph_is_rtl(reader->at, reader->end, reader->is_rtl);
    reader->is_wrapped = false;
    reader->count++;
    return true;
}

/* Reads whole runs, up to the one that ends the line or reaches past `limit`. */
static void read_runs(struct line_reader *reader, struct line *line, int64_t limit, bool wraps,
                      bool needs_rest)
{
    line->head = reader->at;
    line->head_width = 0;
    line->splits_word = line->splits_amount = false;
    for (;; line->head_width += line->run.width) {
        line->head_end = reader->at;
        int64_t room = reader->room - line->head_width;
        run_set(&line->run, reader->pen,
                (struct source){reader->at, reader->end, reader->is_rtl, line->head_width, room,
                                .needs_rest = needs_rest, .wraps = wraps});
        reader->at = line->run.next;
        if (line->run.ends_line || line_width(line) > limit)
            break;
    }
    reader->is_mid_line = !line->run.ends_line;
}

struct line *line_reader_next(struct line_reader *reader)
{
    if (!start_line(reader))
        return NULL;
    struct line *line = &workspace_of(reader->pen)->line;
    bool is_last = reader->count == reader->max_lines;
    bool wraps = reader->style & VFD_TEXT_WRAP;
    if (reader->style & VFD_TEXT_ELLIPSIS && (is_last || !wraps)) {
        read_runs(reader, line, reader->room, false, may_have_amount(reader->at, reader->end));
        bool has_more =
            (reader->is_mid_line || is_last) && has_more_to_show(reader->at, reader->end, is_last);
        run_shorten(&line->run, reader->pen, reader->room - line->head_width, has_more);
    } else if (wraps) {
        read_runs(reader, line, reader->room, true, false);
        wrap(reader, line);
    } else if (reader->needs_overflow) {
        read_runs(reader, line, INT64_MAX, false, true);
    } else {
        read_runs(reader, line, reader->room + reader->pen->overhang, false, false);
    }
    return line;
}

bool line_reader_skip(struct line_reader *reader)
{
    if (reader->style & VFD_TEXT_WRAP)
        return line_reader_next(reader) != NULL;
    reader->is_mid_line = start_line(reader);
    return reader->is_mid_line;
}

int64_t line_reader_count(struct line_reader reader, int64_t limit)
{
    while (reader.count < limit && line_reader_skip(&reader))
        continue;
    return reader.count;
}
