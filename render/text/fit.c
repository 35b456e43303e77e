/* Fitting type to a text and its box: the size of a font, and the height of its lines. */
#include <utf8proc.h>

#include "render/text/run.h"

enum {
    SURVEYED_BYTES = 4096, /* far more than shows at once; later text takes the size found */
    BEST_SIZE = 14,        /* beside the built-in font */
    SMALLEST_GOOD_SIZE = 11,
    SIZES_PROBED = 3,
    ONE_LINE = 1 << 30, /* as a style */
};

static bool shares_words_with_builtin(uint32_t character)
{
    utf8proc_category_t category = utf8proc_category((int32_t)character);
    bool is_latin = character < 0x370 || (character >= 0x1e00 && character < 0x1f00);
    enum alphabet alphabet = alphabet_of(character);
    return (category == UTF8PROC_CATEGORY_LU || category == UTF8PROC_CATEGORY_LL) &&
           (is_latin || alphabet == ALPHABET_CYRILLIC || alphabet == ALPHABET_GREEK);
}

/* Notes in the pen which scripts the text has. Returns whether it needs an installed font. */
static bool survey(struct pen *pen, const char *at, const char *end)
{
    bool needs_more = false;
    while (at < end) {
        if (at + 1 < end && (uint8_t)at[0] < 0x80 && (uint8_t)at[1] < 0x80) {
            at++;
            continue;
        }
        struct grapheme grapheme = text_next_grapheme(&at, end);
        if (grapheme.character < ' ' || suits_builtin(pen, grapheme.character, grapheme.has_more))
            continue;
        needs_more = true;
        pen->has_ideographs |= is_ideographic(grapheme.character) && grapheme.character < U'！';
        pen->prefers_faces |=
            pen->kind == PEN_BUILTIN && shares_words_with_builtin(grapheme.character);
    }
    return needs_more;
}

/* Makes the line high enough for the glyphs from faces. False, with no change, if there are none.
 */
static bool make_room(struct pen *pen, const char *text, const char *end)
{
    int top = 0;
    int bottom = pen->line_height - pen->gap;
    bool has_faces = false;
    struct source source = {text, end, .room = ANY_ROOM};
    for (struct run *run = spare_run(pen); source.at < end; source.at = run->next) {
        run_set(run, pen, source);
        for (int i = 0; i < run->count; i++) {
            if (run->glyphs[i].id.face == FACE_BUILTIN)
                continue;
            vfd_rect ink = pen_ink_rows(pen, &run->glyphs[i]);
            top = MIN(top, ink.y);
            bottom = MAX(bottom, ink.y + ink.height);
            has_faces = true;
        }
    }
    if (!has_faces)
        return false;
    if (pen->kind == PEN_BUILTIN) { /* so that most texts of a script have the same height */
        top = MIN(top, pen->baseline - pen->face_size * 3 / 4);
        bottom = MAX(bottom, pen->baseline + pen->face_size / 7);
    }
    pen->baseline -= top;
    pen->line_height = bottom - top + pen->gap;
    pen->overhang = pen->line_height / 2;
    return true;
}

static bool has_room(const struct pen *pen, const char *text, int64_t width, int64_t height,
                     unsigned style)
{
    if (style & ONE_LINE)
        return pen->line_height <= height + pen->gap;
    int64_t most = (height + pen->gap + pen->line_gap) / pen_pitch(pen);
    struct line_reader lines = {pen, text, text + strlen(text), .room = width + pen->gap};
    if (most < SURVEYED_BYTES && line_reader_count(lines, most + 1) > most)
        return false;
    /* It is better to lose the end of a long text than to make all of it too small to read. */
    if (pen->face_size <= SMALLEST_GOOD_SIZE)
        return true;
    lines.style = style & VFD_TEXT_WRAP;
    if (lines.style)
        return most >= SURVEYED_BYTES || line_reader_count(lines, most + 1) <= most;
    for (struct line *line;
         lines.at - text < SURVEYED_BYTES && (line = line_reader_next(&lines));) {
        if (line_width(line) > lines.room)
            return false;
    }
    return true;
}

void pen_fit(struct pen *pen, const char *text, int64_t width, int64_t height, unsigned style)
{
    if (pen->kind == PEN_CELLS || is_ascii(text))
        return;
    const char *end = text + strnlen(text, SURVEYED_BYTES);
    struct pen trial = *pen;
    if (pen->kind == PEN_BUILTIN)
        trial.face_size = MIN(MAX(BEST_SIZE, 10 * pen->scale), MAX_FONT_SIZE);
    if (!survey(&trial, text, end))
        return;
    pen->prefers_faces = trial.prefers_faces;
    pen->has_ideographs = trial.has_ideographs;
    if (pen->kind == PEN_FACE) {
        make_room(pen, text, end);
        return;
    }
    for (int size = (int)MIN(trial.face_size, height); size >= TILE_HEIGHT; size -= 1 + size / 24) {
        trial = *pen;
        trial.face_size = size;
        if (!make_room(&trial, text, end) || has_room(&trial, text, width, height, style)) {
            *pen = trial;
            return;
        }
    }
    /* No size fits, so the lines keep their height, at which built-in letters read best. */
    pen->prefers_faces = false;
    pen->overhang = pen->line_height / 2;
}

void pen_fit_one_line(struct pen *pen, const char *text, int64_t height)
{
    pen_fit(pen, text, ANY_ROOM, height, ONE_LINE);
}

int pen_row_height(struct pen pen, const char *text)
{
    const char *end = text + strnlen(text, SURVEYED_BYTES);
    struct pen trial = {.face_size = BEST_SIZE}; /* a size at which a face has the better Hebrew */
    for (const char *at = is_ascii(text) ? end : text; at < end;) {
        struct grapheme grapheme = text_next_grapheme(&at, end);
        utf8proc_category_t category = utf8proc_category((int32_t)grapheme.character);
        bool is_written = category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_ND;
        if (is_written && !suits_builtin(&trial, grapheme.character, grapheme.has_more)) {
            pen_fit_one_line(&pen, text, INT_MAX);
            break;
        }
    }
    return pen.line_height;
}

bool text_fits(vfd_rect box, const char *text, struct pen pen, unsigned style)
{
    style &= VFD_TEXT_WRAP;
    pen_fit(&pen, text, box.width, box.height, style);
    int64_t margins = pen.looks & VFD_TEXT_REVERSE ? 2 * pen.stroke : 0;
    struct line_reader lines = {&pen, text, text + strlen(text), style,
                                .room = (int64_t)box.width + pen.gap};
    for (struct line *line; (line = line_reader_next(&lines));) {
        if (pen_lines_height(&pen, lines.count) - pen.gap > box.height || line->splits_word ||
            line_width(line) + margins > lines.room)
            return false;
    }
    return true;
}

static bool passes(const vfd_font *font, int size, size_test *fits, void *context)
{
    vfd_font trial = font_at_size(font, size);
    return fits(context, &trial);
}

vfd_font font_fitted(const vfd_font *font, int height, size_test *fits, void *context)
{
    /* Some fonts have lines that are lower than their size. */
    int most = (int)MIN(MAX(height, 0) * INT64_C(5) / 4 + 1, MAX_FONT_SIZE);
    int best = TILE_HEIGHT;
    for (int too_large = most + 1; too_large - best > 1;) {
        int size = (best + too_large) / 2;
        if (passes(font, size, fits, context))
            best = size;
        else
            too_large = size;
    }
    /* Hinting can make a text narrower at one size than at the size below. */
    for (int size = best + 2; size <= MIN(best + SIZES_PROBED, most); size++) {
        if (passes(font, size, fits, context))
            best = size;
    }
    return font_at_size(font, best);
}
