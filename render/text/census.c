/*
 * Sharing out a character module's user glyphs, before any text is drawn. So a word is in one
 * alphabet, and a letter keeps its shape whatever moves past it.
 */
#include "render/text/run.h"

enum {
    LASTING = 0 /* the span of a text that stands still */
};

static int worth_of(const struct pen *pen, uint32_t character, cell_shape shape)
{
    struct pen rom_only = *pen;
    rom_only.spelling = &(struct spelling){0};
    uint32_t stand_in = nearest_in_cells(&rom_only, character);
    return user_glyph_worth(shape, shape_in_cells(pen, stand_in ? stand_in : '?'), !stand_in);
}

static struct wish *find_wish(struct tally *tally, cell_shape shape)
{
    for (int i = 0; i < tally->count; i++) {
        if (tally->wishes[i].shape == shape)
            return &tally->wishes[i];
    }
    if (tally->count == MAX_WISHES) {
        tally->passing = MAX_WISHES;
        return NULL;
    }
    tally->wishes[tally->count] = (struct wish){shape, .last_seen = INT64_MIN};
    return &tally->wishes[tally->count++];
}

static void add_wish(struct census *census, enum word_form form, const struct pen *pen,
                     uint32_t character, int span)
{
    struct tally *tally = &census->tallies[form];
    cell_shape shape = canvas_rom_has(pen->canvas, character) ? 0 : shape_in_cells(pen, character);
    struct wish *wish = shape ? find_wish(tally, shape) : NULL;
    if (!wish)
        return;
    if (form == WORDS_SOME_IN_LATIN)
        wish->worth += worth_of(pen, character, shape);
    wish->is_lasting |= span == LASTING;
    wish->last_seen = census->position;
    int in_view = 0;
    for (int i = 0; i < tally->count; i++)
        in_view +=
            !tally->wishes[i].is_lasting && tally->wishes[i].last_seen > census->position - span;
    tally->most_in_view = MAX(tally->most_in_view, in_view);
}

static void add_word(struct census *census, const struct pen *pen, const struct run *run, int start,
                     int end, int span)
{
    bool has_capitals = may_capitalize(run, start, end);
    bool is_in_rom = true;
    bool are_capitals_in_rom = true;
    for (int i = start; i < end; i++, census->position++) {
        uint32_t letter = run->glyphs[i].character;
        uint32_t capital = has_capitals ? capital_of(letter) : letter;
        is_in_rom &= canvas_rom_has(pen->canvas, letter);
        are_capitals_in_rom &= canvas_rom_has(pen->canvas, capital);
        census->lacks_letters |= !shape_in_cells(pen, letter);
        add_wish(census, WORDS_AS_WRITTEN, pen, letter, span);
        add_wish(census, WORDS_IN_CAPITALS, pen, capital, span);
    }
    census->words_in_capitals += !is_in_rom && are_capitals_in_rom;
    census->words_in_latin += !is_in_rom && !are_capitals_in_rom;
}

static void add_character(struct census *census, const struct pen *pen, uint32_t character,
                          int span)
{
    uint32_t spelling[MAX_SPELLING];
    if (text_is_hint(character))
        return;
    if (character > '~' && !canvas_rom_has(pen->canvas, character)) {
        bool is_spelled_out = currency_code(character) || spell_out(character, spelling);
        uint32_t shown = is_spelled_out ? character : nearest_in_cells(pen, character);
        for (int form = 0; shown && form < WORD_FORMS; form++)
            add_wish(census, form, pen, shown, span);
    }
    census->position++;
}

static void add_text(struct census *census, struct pen pen, const char *text, int span)
{
    pen.spelling = NULL;
    struct source source = {text, text + strlen(text), .needs_rest = true};
    for (struct run *run = spare_run(&pen); source.at < source.end; source.at = run->next) {
        run_read(run, &pen, source);
        for (int i = 0; i < run->count;) {
            int word_end = alphabet_word_end(run, i);
            if (word_end > i)
                add_word(census, &pen, run, i, word_end, span);
            else
                add_character(census, &pen, run->glyphs[i].character, span);
            i = MAX(word_end, i + 1);
        }
    }
}

void census_add(struct census *census, struct pen pen, const char *text)
{
    add_text(census, pen, text, LASTING);
}

void census_add_passing(struct census *census, struct pen pen, const char *const *texts, int span)
{
    span = MAX(span, 1);
    for (; *texts; texts++)
        add_text(census, pen, *texts, span);
    census->position += span;
    for (struct tally *tally = census->tallies; tally < census->tallies + WORD_FORMS; tally++) {
        tally->passing += tally->most_in_view;
        tally->most_in_view = 0;
    }
}

void census_add_canvas(struct census *census, const vfd_canvas *canvas, vfd_rect box)
{
    struct pen pen = pen_for(canvas, NULL, 0);
    struct tally pictures = {0};
    vfd_rect covered = canvas_cells_inside(canvas, box);
    for (int row = 0; row < canvas->info.rows; row++) {
        for (int column = 0; column < canvas->info.columns; column++) {
            if (rect_contains(covered, column, row))
                continue;
            uint32_t character = canvas_cell(canvas, column, row)->character;
            cell_shape dots = canvas_cell_shape(canvas, column, row);
            if (dots)
                find_wish(&pictures, dots);
            else if (character)
                add_character(census, &pen, character, LASTING);
        }
    }
    census->pictures += pictures.count;
}

static int glyphs_needed(const struct tally *tally)
{
    int count = tally->passing;
    for (int i = 0; i < tally->count; i++)
        count += tally->wishes[i].is_lasting;
    return count;
}

/* Ties go by the shape, so that the order of the texts does not count. */
static void grant_worthiest(struct spelling *spelling, const struct tally *tally, int slots)
{
    for (int i = 0; i < tally->count; i++) {
        const struct wish *wish = &tally->wishes[i];
        int rank = 0;
        for (const struct wish *other = tally->wishes; other < tally->wishes + tally->count;
             other++)
            rank += other->worth > wish->worth ||
                    (other->worth == wish->worth && other->shape < wish->shape);
        if (rank < slots) {
            spelling->granted[rank] = wish->shape;
            spelling->granted_count++;
        }
    }
}

struct spelling census_decide(const struct census *census, const vfd_canvas *canvas)
{
    int slots =
        CLAMP(canvas->info.user_glyphs - census->figures - census->pictures, 0, MAX_GRANTED);
    struct spelling spelling = spelling_without_limits();
    for (; spelling.words < WORDS_SOME_IN_LATIN; spelling.words++) {
        int needed = glyphs_needed(&census->tallies[spelling.words]);
        spelling.is_full = needed == slots;
        if (needed <= slots && !census->lacks_letters)
            return spelling;
    }
    if (census->words_in_latin == 0)
        spelling.words = census->words_in_capitals > 0 ? WORDS_IN_CAPITALS : WORDS_AS_WRITTEN;
    else if (census->words_in_capitals <= 2 * census->words_in_latin)
        spelling.words = WORDS_IN_LATIN;
    spelling.granted_count = 0;
    grant_worthiest(&spelling, &census->tallies[WORDS_SOME_IN_LATIN], slots);
    spelling.is_full = spelling.granted_count == slots;
    return spelling;
}
