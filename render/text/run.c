/*
 * A run is a line, or a piece of a long one, as glyphs. Drawing, measuring, wrapping, shortening
 * and tickers all work on runs. Its size is fixed, so that no text needs more memory than another.
 */
#include "render/text/run.h"

enum {
    FIRST_GREEK = 0x370,
    LONGEST_LEAD = 24, /* the characters that a sign and a currency may take before their digits */
};

bool may_have_amount(const char *at, const char *end)
{
    if (end - at > RUN_CHARACTERS)
        end = at + RUN_CHARACTERS;
    while (at < end && (uint8_t)*at < 0x80 && (*at > '9' || *at < '0'))
        at++;
    return at < end;
}

/* How many characters are very likely to fill the room. */
static int characters_for(const struct pen *pen, struct source source)
{
    int least = pen->kind == PEN_CELLS   ? SHAPE_WIDTH
                : pen->kind == PEN_FACE  ? MAX(pen->face_size / 3, 1)
                : pen->cut & TILE_NARROW ? pen->scale * TILE_WIDTH / 2
                                         : pen->scale * TILE_WIDTH;
    if (source.needs_rest || source.room >= (int64_t)least * RUN_CHARACTERS)
        return RUN_CHARACTERS;
    int lead = source.wraps && may_have_amount(source.at, source.end) ? LONGEST_LEAD : 0;
    return (int)MAX(source.room, 0) / least + 2 + lead;
}

/* A space between two letters, where reading may stop without cutting a number. */
static bool is_plain_break(const char *at, const char *end)
{
    return at[0] == ' ' && end - at > 1 && at[1] > '9' && at[-1] > '9';
}

/* A full run ends at a space, or else at least outside any amount, if that leaves it half full. */
static void back_up(struct run *run)
{
    run_mark_amounts(run);
    int best = 0;
    for (int i = run->count - LONGEST_LEAD; i > run->count / 2; i--) {
        if (run->glyphs[i].role == ROLE_AMOUNT || run->glyphs[i].continues)
            continue;
        if (is_blank(run->glyphs[i].character)) {
            best = i;
            break;
        }
        best = MAX(best, i);
    }
    if (best > 0)
        run_stop_at(run, run->glyphs[best].offset);
}

static void add_grapheme(struct run *run, const struct pen *pen, struct grapheme grapheme)
{
    uint32_t cells[2] = {grapheme.character};
    int count = pen->kind == PEN_CELLS ? text_narrow(grapheme.character, cells) : 1;
    for (int i = 0; i < count; i++)
        run->glyphs[run->count++] =
            (struct text_glyph){cells[i], (uint32_t)(grapheme.start - run->text),
                                .continues = i > 0, .has_more = grapheme.has_more};
    run->is_plain &= grapheme.character < FIRST_GREEK && !grapheme.has_more;
}

void run_read(struct run *run, const struct pen *pen, struct source source)
{
    memset(run, 0, offsetof(struct run, glyphs));
    run->text = source.at;
    run->is_rtl = source.is_rtl;
    run->is_plain = !source.is_rtl;
    int enough = characters_for(pen, source);
    const char *at = source.at;
    while (at < source.end && run->count < RUN_CHARACTERS &&
           (run->count < enough || !is_plain_break(at, source.end))) {
        /* No mark is ASCII, so ASCII that ASCII follows is a whole character. */
        uint8_t byte = (uint8_t)*at;
        if (byte >= ' ' && byte <= '~' && (at + 1 == source.end || (uint8_t)at[1] < 0x80)) {
            run->glyphs[run->count++] = (struct text_glyph){byte, (uint32_t)(at++ - source.at)};
            continue;
        }
        struct grapheme grapheme = text_next_grapheme(&at, source.end);
        if (grapheme.character == '\n') {
            run->end = grapheme.start;
            run->next = at;
            run->ends_line = true;
            return;
        }
        if (grapheme.character)
            add_grapheme(run, pen, grapheme);
    }
    run->end = run->next = at;
    run->ends_line = at == source.end;
    if (!run->ends_line && run->count >= RUN_CHARACTERS)
        back_up(run);
}

void run_start_from(struct run *run, const struct run *model)
{
    memcpy(run, model, offsetof(struct run, glyphs));
    run->count = run->width = 0;
}

void run_copy(struct run *run, const struct run *from)
{
    memcpy(run, from, offsetof(struct run, glyphs) + from->count * sizeof *from->glyphs);
}

bool run_append(struct run *run, struct text_glyph glyph)
{
    if (run->count == RUN_GLYPHS)
        return false;
    run->glyphs[run->count++] = glyph;
    run->width += glyph.advance;
    return true;
}

void run_cut(struct run *run, int count)
{
    run->width -= run_width(run, count, run->count);
    run->count = count;
}

void run_stop_at(struct run *run, uint32_t offset)
{
    if (offset == 0) /* one cluster fills it, and loses its end */
        return;
    int count = run->count;
    while (count > 0 && run->glyphs[count - 1].offset >= offset)
        count--;
    run_cut(run, count);
    run->end = run->next = run->text + offset;
    run->ends_line = false;
}

int run_width(const struct run *run, int start, int end)
{
    int width = 0;
    for (int i = start; i < end; i++)
        width += run->glyphs[i].advance;
    return width;
}

int run_trim(const struct run *run, int start, int end)
{
    while (end > start && (is_blank(run->glyphs[end - 1].character) ||
                           text_is_hint(run->glyphs[end - 1].character)))
        end--;
    return end;
}

static void reverse(struct text_glyph *first, struct text_glyph *last)
{
    for (; first < last; first++, last--) {
        struct text_glyph held = *first;
        *first = *last;
        *last = held;
    }
}

/* Unicode's rule L2: from the highest level down, reverse each stretch at that level or above. */
void run_order(struct run *run)
{
    int highest = 0;
    for (int i = 0; run->has_levels && i < run->count; i++)
        highest = MAX(highest, run->glyphs[i].level);
    for (int level = highest; level > 0; level--) {
        for (int start = 0, end = 0; start < run->count; start = ++end) {
            while (end < run->count && run->glyphs[end].level >= level)
                end++;
            if (end > start)
                reverse(&run->glyphs[start], &run->glyphs[end - 1]);
        }
    }
}

void run_draw(vfd_canvas *canvas, const struct pen *pen, const struct run *run, int64_t x, int y)
{
    const struct text_glyph *first = run->glyphs;
    const struct text_glyph *end = first + run->count;
    for (; first < end && x + first->advance < canvas->clip.x - 2 * pen->overhang; first++)
        x += first->advance;
    if (first < end && x < STAMP_RANGE)
        pen_draw_glyphs(canvas, pen, (int)x, y, first, (int)(end - first));
}
