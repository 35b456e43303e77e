/* Making a run: reading, spelling, finding directions, and shaping. */
#include "render/text/run.h"

enum {
    SPACES_PER_TAB = 8
};

static int tab_advance(const struct pen *pen, int64_t x)
{
    int interval = SPACES_PER_TAB * MAX(pen_advance(pen, ' '), 1);
    return interval - (int)(x % interval);
}

/* Between the glyph at `at` and the one before, which are both of the font's own face. */
static inline void kern(struct run *run, const struct pen *pen, int at)
{
    struct text_glyph *left = &run->glyphs[at - 1];
    int kerning =
        faces_kerning(pen->faces, left->character, run->glyphs[at].character, pen->face_size);
    kerning = MAX(kerning, -left->advance);
    left->advance = (int16_t)(left->advance + kerning);
    run->width += kerning;
}

/*
 * Most text needs only a glyph for each character, from the pen's own font. set_in_builtin and
 * set_in_face do that, and return false if the text needs more.
 */
static bool set_in_builtin(struct run *run, const struct pen *pen, int64_t x)
{
    bool has_cells = pen->kind == PEN_CELLS;
    int pitch = has_cells ? SHAPE_WIDTH : pen->cut & TILE_NARROW ? 0 : pen->scale * TILE_WIDTH;
    for (struct text_glyph *glyph = run->glyphs; glyph < run->glyphs + run->count; glyph++) {
        uint32_t character = glyph->character;
        if (character > '~' &&
            !(has_cells ? canvas_rom_has(pen->canvas, character) : builtin_has(character)))
            return false;
        if (character == '\t')
            glyph->advance = (int16_t)tab_advance(pen, x + run->width);
        else if (pitch > 0)
            glyph->advance = (int16_t)pitch;
        else
            pen_measure(pen, glyph);
        run->width += glyph->advance;
    }
    return true;
}

/* The characters of the built-in font need no shaper, unless a language has its own forms. */
static bool may_change_form(const struct pen *pen, uint32_t character)
{
    return character > '~' && (pen->language || !builtin_has(character));
}

static bool set_in_face(struct run *run, const struct pen *pen)
{
    for (int i = 0; i < run->count; i++) {
        struct text_glyph *glyph = &run->glyphs[i];
        uint32_t character = glyph->character;
        int advance = faces_own_advance(pen->faces, character, pen->face_size, pen->glyph_flags);
        if (advance < 0 || character == '\t' || may_change_form(pen, character))
            return false;
        glyph->id = (struct glyph_id){character, FACE_OWN, (uint16_t)pen->face_size};
        glyph->advance = (int16_t)advance;
        run->width += advance;
        if (i > 0)
            kern(run, pen, i);
    }
    return true;
}

/* The end of the glyphs from `start` that one call of a shaper can take. */
static int stretch_end(const struct run *run, const struct pen *pen, int start, bool *needs_shaping)
{
    const struct text_glyph *first = &run->glyphs[start];
    *needs_shaping = false;
    if (first->id.face == FACE_BUILTIN || first->is_spelled)
        return start + 1;
    uint32_t script = 0;
    int end = start;
    for (; end < run->count; end++) {
        const struct text_glyph *glyph = &run->glyphs[end];
        uint32_t own = script_of(glyph->character);
        if (glyph->id.face != first->id.face || glyph->level != first->level || glyph->is_spelled ||
            (own && script && own != script))
            break;
        script = own ? own : script;
        *needs_shaping |= glyph->has_more || glyph->level % 2 || glyph->id.face != FACE_OWN ||
                          may_change_form(pen, glyph->character);
    }
    return end;
}

/* add_unshaped and add_shaped return false when `to` is full. */
static bool add_unshaped(struct run *to, const struct pen *pen, struct text_glyph glyph, int64_t x)
{
    if (glyph.character == '\t')
        glyph.advance = (int16_t)tab_advance(pen, x + to->width);
    else if (!text_is_hint(glyph.character))
        pen_measure(pen, &glyph);
    /* The built-in font has all its spacing on the right, and an ideograph has next to none. */
    struct text_glyph *last = to->count > 0 ? &to->glyphs[to->count - 1] : NULL;
    if (last && last->id.face != FACE_BUILTIN && glyph.id.face == FACE_BUILTIN &&
        is_ideographic(last->character)) {
        last->advance++;
        to->width++;
    }
    if (!run_append(to, glyph)) {
        run_stop_at(to, glyph.offset);
        return false;
    }
    if (last && last->id.face == FACE_OWN && glyph.id.face == FACE_OWN &&
        !(last->id.code & GLYPH_BY_INDEX) && (last->level | glyph.level) % 2 == 0)
        kern(to, pen, to->count - 1);
    return true;
}

static bool add_shaped(struct run *to, const struct run *from, const struct pen *pen, int start,
                       int end, struct face *face)
{
    const struct text_glyph *letter = &from->glyphs[start];
    int size = (int)(from->end - from->text);
    struct stretch stretch = {
        from->text,          size,
        (int)letter->offset, end < from->count ? (int)from->glyphs[end].offset : size,
        letter->level % 2,   pen->language};
    int boldness = pen->glyph_flags & GLYPH_BOLD ? stroke_at(pen->face_size) : 0;
    int count = shaper_shape(face->shaper, stretch);
    const struct text_glyph *previous = NULL;
    for (int i = 0; i < count; i++) {
        struct shaped_glyph shaped = shaper_glyph(face->shaper, i);
        while (letter + 1 < from->glyphs + end && letter[1].offset <= shaped.offset)
            letter++;
        struct text_glyph glyph = *letter;
        glyph.continues = letter == previous;
        previous = letter;
        glyph.id.code = shaped.index | GLYPH_BY_INDEX;
        /* The shaper knows neither a shrunk emoji's advance nor the spacing of builtin-sans. */
        if (face->is_colour || (face->kind == FACE_KIND_SANS && shaped.advance > 0)) {
            pen_measure(pen, &glyph);
        } else {
            glyph.advance = (int16_t)(shaped.advance > 0 ? shaped.advance + boldness : 0);
            glyph.dx = (int16_t)shaped.dx;
            glyph.dy = (int16_t)shaped.dy;
        }
        if (!run_append(to, glyph)) {
            run_stop_at(to, glyph.offset);
            return false;
        }
    }
    return true;
}

static void shape(struct run *to, const struct run *from, const struct pen *pen, int64_t x)
{
    run_start_from(to, from);
    bool has_room = true;
    for (int start = 0, end; start < from->count && has_room; start = end) {
        bool needs_shaping;
        end = stretch_end(from, pen, start, &needs_shaping);
        struct glyph_id id = from->glyphs[start].id;
        struct face *face = needs_shaping ? faces_get(pen_faces(pen), id.face, id.size) : NULL;
        if (face && face_shaper(face)) {
            has_room = add_shaped(to, from, pen, start, end, face);
            continue;
        }
        for (int i = start; i < end && has_room; i++)
            has_room = add_unshaped(to, pen, from->glyphs[i], x);
    }
}

static void set_fully(struct run *run, const struct pen *pen, struct source source)
{
    struct run *spelled = &workspace_of(pen)->draft;
    for (enum money_form money = MONEY_CODE_APART;; money++) {
        run_read(run, pen, source);
        run_mark_amounts(run);
        bool has_code = run_spell(spelled, run, pen, money);
        run_find_levels(spelled);
        shape(run, spelled, pen, source.x);
        if (!has_code || source.wraps || run->width <= source.room)
            return;
    }
}

void run_set(struct run *run, const struct pen *pen, struct source source)
{
    run_read(run, pen, source);
    bool is_set =
        run->is_plain && !pen->prefers_faces &&
        (pen->kind == PEN_FACE ? set_in_face(run, pen) : set_in_builtin(run, pen, source.x));
    if (!is_set)
        set_fully(run, pen, source);
}
