#include "render/text/run.h"
#include "render/widgets/parts/parts.h"

enum {
    LONGEST_TAPE = INT32_MAX / 2
};

/* A copy with room for so many glyphs, or NULL. */
static struct placed *copy_glyphs(const struct tape *tape, size_t capacity)
{
    struct placed *glyphs = calloc(capacity, sizeof *glyphs);
    if (glyphs && tape->glyphs)
        memcpy(glyphs, tape->glyphs, (tape->count + 1) * sizeof *glyphs);
    return glyphs;
}

bool tape_reserve(struct widget *draft, struct tape *tape, size_t text_size, vfd_error *error)
{
    if (text_size < tape->capacity)
        return true;
    struct placed *larger = copy_glyphs(tape, text_size + 1);
    tape->capacity = text_size + 1;
    return larger ? widget_replace(draft, &tape->glyphs, larger, free, error) : fail_memory(error);
}

static void append(struct tape *tape, struct text_glyph glyph)
{
    if (tape->count + 1 == tape->capacity) {
        struct placed *larger = copy_glyphs(tape, 2 * tape->capacity);
        if (!larger)
            return;
        free(tape->glyphs);
        tape->glyphs = larger;
        tape->capacity *= 2;
    }
    struct placed *placed = &tape->glyphs[tape->count++];
    placed->glyph = glyph;
    placed[1] = (struct placed){.x = MIN(placed->x + glyph.advance, LONGEST_TAPE)};
}

void tape_set(struct tape *tape, const char *text, struct pen pen, vfd_rect box)
{
    pen_fit_one_line(&pen, text, box.height);
    pen_mind_bottom(&pen, 0, box.height);
    struct text_glyph space = pen_glyph(&pen, ' ');
    struct source source = {text, text + strlen(text), .room = ANY_ROOM};
    tape->pen = pen;
    tape->is_rtl = source.is_rtl = paragraph_is_rtl(source.at, source.end, false);
    tape->count = 0;
    tape->glyphs[0].x = 0;
    for (struct run *run = spare_run(&pen); source.at < source.end; source.at = run->next) {
        run_set(run, &pen, source);
        if (tape->keeps_amounts_whole)
            run_hide_amounts(run, &pen, box.width + pen.gap, box.width + pen.gap);
        run_tell_losses(run, &pen, text);
        run_order(run);
        for (int i = 0; i < run->count; i++) {
            const struct text_glyph *glyph = &run->glyphs[tape->is_rtl ? run->count - 1 - i : i];
            append(tape, glyph->character == '\t' ? space : *glyph);
        }
        if (run->end != run->next)
            append(tape, space);
    }
}

size_t tape_index_at(const struct tape *tape, int64_t x)
{
    size_t low = 0;
    for (size_t high = tape->count; high - low > 1;) {
        size_t middle = low + (high - low) / 2;
        if (tape->glyphs[middle].x <= x)
            low = middle;
        else
            high = middle;
    }
    return low;
}

bool tape_cuts_amount(const struct tape *tape, size_t index, int64_t from, int64_t to)
{
    const struct placed *first = &tape->glyphs[index];
    const struct placed *end = first;
    if (!tape->keeps_amounts_whole || first->glyph.role == ROLE_WORD)
        return false;
    while (first > tape->glyphs && first[-1].glyph.role != ROLE_WORD)
        first--;
    while (end->glyph.role != ROLE_WORD)
        end++;
    return first->x < from || end->x > to;
}
