/* Telling a canvas's listener what a run has lost, from the marks that were left on its glyphs. */
#include "render/text/run.h"

enum {
    LONGEST_TOLD = 1024 /* bytes; a long text may have a loss in each of its lines */
};

/* The built-in font draws a box for what it lacks, and a cell gets a question mark. */
static bool is_placeholder(const struct pen *pen, const struct text_glyph *glyph)
{
    if (glyph->loss == VFD_PROBLEM_CHARACTER || glyph->character == REPLACEMENT_CHARACTER)
        return true;
    return pen->kind != PEN_CELLS && glyph->id.face == FACE_BUILTIN && glyph->advance > 0 &&
           glyph->character > '~' && !builtin_has(glyph->character);
}

void text_tell_loss(const vfd_canvas *canvas, vfd_problem_kind kind, const char *text)
{
    if (canvas->listener && text[strspn(text, " \t\n")])
        canvas->listener->hear(canvas->listener, kind, text, text + strnlen(text, LONGEST_TOLD));
}

bool run_tell_losses(const struct run *run, const struct pen *pen, const char *text)
{
    struct loss_listener *listener = pen->canvas->listener;
    bool has_marks = false;
    for (int i = 0; listener && i < run->count; i++) {
        const struct text_glyph *glyph = &run->glyphs[i];
        if (is_placeholder(pen, glyph)) {
            const char *start = run->text + glyph->offset;
            const char *end = start;
            text_next_grapheme(&end, start + strnlen(start, LONGEST_TOLD));
            listener->hear(listener, VFD_PROBLEM_CHARACTER, start, end);
        } else if (glyph->loss) {
            text_tell_loss(pen->canvas, glyph->loss, text);
            has_marks = true;
        }
    }
    return has_marks;
}
