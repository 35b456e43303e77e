/*
 * A font and its looks on a canvas, and what they make of single glyphs. A position is the top left
 * of the line at that glyph. On a character canvas it means the cell that holds that dot.
 */
#include "render/text/run.h"

enum {
    FIRST_SYMBOL = 0x2000
};

static void measure_cells(struct pen *pen)
{
    pen->kind = PEN_CELLS;
    pen->line_height = pen->step_y = pen->canvas->info.cell_height;
    pen->baseline = pen->cap_height = BUILTIN_HEIGHT;
    pen->step_x = SHAPE_WIDTH;
}

static void measure_builtin(struct pen *pen, const vfd_font *font)
{
    pen->kind = PEN_BUILTIN;
    pen->scale = pen->gap = pen->stroke = font ? font->scale : 1;
    pen->line_height = pen->face_size = TILE_HEIGHT * pen->scale;
    pen->baseline = pen->cap_height = BUILTIN_HEIGHT * pen->scale;
    if (font && font->is_narrow)
        pen->cut |= TILE_NARROW;
}

static void measure_face(struct pen *pen, const vfd_font *font)
{
    pen->kind = PEN_FACE;
    pen->line_height = font->metrics.ascent + font->metrics.descent;
    pen->baseline = font->metrics.ascent;
    pen->cap_height = font->metrics.cap_height;
    pen->overhang = pen->line_height / 2;
    pen->stroke = stroke_at(font->metrics.size);
    pen->face_size = font->metrics.size;
    pen->is_sans = font->is_sans;
    /* About as tall as the capitals. */
    pen->scale = MAX(MIN(pen->cap_height + 2, pen->face_size) / BUILTIN_HEIGHT, 1);
}

struct pen pen_for(const vfd_canvas *canvas, const vfd_font *font, unsigned style)
{
    struct pen pen = {.step_x = 1, .step_y = 1, .canvas = canvas, .looks = style & TEXT_LOOKS};
    /* The bold strokes of builtin-sans would only be blots in a cell. */
    pen.faces = font && !(font->is_sans && canvas->info.has_cells) ? font->faces : NULL;

    uint8_t light = style & VFD_TEXT_DIM && canvas->info.levels > 2 ? 1 : DOT_FULL;
    if (style & VFD_TEXT_BLINK)
        light |= DOT_BLINKS;
    pen.ink = style & VFD_TEXT_REVERSE ? DOT_DARK : light;
    pen.ground = style & VFD_TEXT_REVERSE ? light : DOT_DARK;
    /* Dim text has no level between its own and dark to smooth an edge with. */
    if (canvas->info.levels > 2 && !(style & VFD_TEXT_DIM))
        pen.glyph_flags = GLYPH_GRAY;
    if (style & VFD_TEXT_BOLD) {
        pen.glyph_flags |= GLYPH_BOLD;
        pen.cut = TILE_BOLD;
    }
    if (style & VFD_TEXT_UNDERLINE) /* it takes the eighth row */
        pen.cut |= TILE_SHORT;

    if (canvas->info.has_cells)
        measure_cells(&pen);
    else if (pen.faces)
        measure_face(&pen, font);
    else
        measure_builtin(&pen, font);
    return pen;
}

struct faces *pen_faces(const struct pen *pen)
{
    if (pen->faces)
        return pen->faces;
    /* They are only a cache, so even measuring may load them. */
    vfd_canvas *canvas = (vfd_canvas *)pen->canvas;
    if (!canvas->faces) {
        canvas->faces = faces_new();
        canvas->free_faces = faces_free;
    }
    return canvas->faces;
}

/* builtin-sans takes these from the built-in font, so that they are the same on every machine. */
static bool is_builtin_symbol(uint32_t character)
{
    return character >= FIRST_SYMBOL && !is_ideographic(character) && builtin_has(character);
}

int pen_choose_face(const struct pen *pen, const uint32_t *codes, size_t count, int usual,
                    bool wants_colour)
{
    int size = pen->kind == PEN_CELLS ? faces_measure(pen->faces, 0).size : pen->face_size;
    struct need need = {codes, count, size, wants_colour};
    if (pen->canvas->forbids_fallback || (pen->is_sans && count == 1 && is_builtin_symbol(*codes)))
        return pen->faces && faces_own_has(pen->faces, need) ? FACE_OWN : FACE_BUILTIN;
    struct faces *faces = pen_faces(pen);
    return faces ? faces_choose(faces, need, usual) : FACE_BUILTIN;
}

cell_shape pen_cell_shape(const struct pen *pen, uint32_t character)
{
    if (!pen->faces)
        return 0;
    int face = pen_choose_face(pen, &character, 1, FACE_BUILTIN, false);
    struct glyph_id id = {character, (uint16_t)face, (uint16_t)faces_measure(pen->faces, 0).size};
    return faces_cell_shape(pen->faces, id, pen->line_height);
}

static inline const struct glyph *rendered(const struct pen *pen, const struct text_glyph *glyph)
{
    if (glyph->id.face == FACE_BUILTIN)
        return NULL;
    return faces_glyph(pen->faces ? pen->faces : pen->canvas->faces, glyph->id, pen->glyph_flags);
}

void pen_measure(const struct pen *pen, struct text_glyph *glyph)
{
    const struct glyph *dots = rendered(pen, glyph);
    if (dots) {
        glyph->advance = dots->advance;
        return;
    }
    glyph->id = (struct glyph_id){glyph->character, FACE_BUILTIN};
    if (pen->kind == PEN_CELLS)
        glyph->advance = SHAPE_WIDTH;
    else if (pen->cut & TILE_NARROW)
        glyph->advance = (int16_t)(pen->scale * tile_narrow_width(glyph->character, pen->cut));
    else
        glyph->advance = (int16_t)(pen->scale * TILE_WIDTH);
}

static uint32_t nearest_builtin(uint32_t character)
{
    uint32_t stand_ins[MAX_STAND_INS];
    size_t count = builtin_has(character) ? 0 : stand_ins_for(character, stand_ins);
    for (size_t i = 0; i < count; i++) {
        if (builtin_has(stand_ins[i]))
            return stand_ins[i];
    }
    return character;
}

struct text_glyph pen_glyph(const struct pen *pen, uint32_t character)
{
    struct text_glyph glyph = {character};
    if (pen->kind == PEN_FACE) {
        glyph.id = (struct glyph_id){character, FACE_OWN, (uint16_t)pen->face_size};
        if (!rendered(pen, &glyph))
            glyph.id.face = (uint16_t)pen_choose_face(pen, &character, 1, FACE_BUILTIN, false);
    }
    if (character > '~' && pen->kind != PEN_CELLS && glyph.id.face == FACE_BUILTIN)
        glyph.character = nearest_builtin(character);
    pen_measure(pen, &glyph);
    return glyph;
}

vfd_rect pen_ink_rows(const struct pen *pen, const struct text_glyph *glyph)
{
    const struct glyph *dots = rendered(pen, glyph);
    if (dots)
        return (vfd_rect){.y = pen->baseline + glyph->dy - dots->top, .height = dots->height};
    int height = pen->kind == PEN_CELLS ? BUILTIN_HEIGHT : BUILTIN_HEIGHT * pen->scale;
    return (vfd_rect){.y = pen->baseline - height, .height = height};
}

/* Wholly dark rows would only make a reverse ground look shorter, so there it is dotted. */
static void underline(vfd_canvas *canvas, const struct pen *pen, vfd_rect line)
{
    line = rect_intersect(line, canvas->clip);
    if (pen->ground == DOT_DARK) {
        canvas_fill(canvas, line, pen->ink);
        return;
    }
    for (int y = line.y; y < line.y + line.height; y++) {
        for (int x = line.x; x < line.x + line.width; x++)
            canvas_edit_row(canvas, y)[x] = x / pen->stroke % 2 ? pen->ground : pen->ink;
    }
}

void pen_prepare(vfd_canvas *canvas, const struct pen *pen, int x, int y, int width)
{
    if (pen->kind == PEN_CELLS || y >= canvas->info.height)
        return;
    if (pen->looks & VFD_TEXT_REVERSE)
        canvas_fill(canvas, (vfd_rect){x, y, width, pen->line_height}, pen->ground);
    if (pen->looks & VFD_TEXT_UNDERLINE) {
        int top = MIN(pen->baseline + pen->stroke, pen->line_height - pen->stroke);
        underline(canvas, pen, (vfd_rect){x, y + top, width, pen->stroke});
    }
}

static int cell_holding(int dot, int cell_size)
{
    return dot / cell_size - (dot % cell_size < 0);
}

static void draw_cell(vfd_canvas *canvas, const struct pen *pen, int x, int y, uint32_t character)
{
    cell_shape own_shape = 0;
    unsigned looks = pen->looks;
    if (character > '~') {
        if (pen->faces && !builtin_has(character))
            own_shape = pen_cell_shape(pen, character);
        if (pen->spelling) /* which has counted on a user glyph for it */
            looks |= CELL_IS_VITAL;
    }
    canvas_put_character(canvas, cell_holding(x, SHAPE_WIDTH), cell_holding(y, pen->line_height),
                         character, looks, own_shape);
}

/* Narrowing a letter takes as long as drawing it, and a ticker draws the same ones in each frame.
 */
static tile tile_of(vfd_canvas *canvas, uint32_t character, unsigned cut)
{
    if (cut != TILE_NARROW || character >= COUNT_OF(canvas->narrow_tiles))
        return tile_for(character, cut);
    if (!canvas->narrow_tiles[character])
        canvas->narrow_tiles[character] = tile_for(character, cut);
    return canvas->narrow_tiles[character];
}

void pen_draw_glyphs(vfd_canvas *canvas, const struct pen *pen, int x, int y,
                     const struct text_glyph *glyphs, int count)
{
    int right = canvas->clip.x + canvas->clip.width + pen->overhang;
    int tile_top = y + pen->baseline - BUILTIN_HEIGHT * pen->scale;
    for (const struct text_glyph *glyph = glyphs; glyph < glyphs + count && x + glyph->dx < right;
         x += glyph++->advance) {
        if (pen->kind == PEN_CELLS) {
            for (int at = 0; at < glyph->advance; at += SHAPE_WIDTH)
                draw_cell(canvas, pen, x + at, y, MAX(glyph->character, ' '));
        } else if (glyph->id.face != FACE_BUILTIN) {
            const struct glyph *dots =
                glyph->character == ' ' && !glyph->has_more ? NULL : rendered(pen, glyph);
            if (dots)
                stamp_glyph(canvas, x + glyph->dx, y + pen->baseline + glyph->dy, dots, pen->ink);
        } else if (glyph->character > ' ' && glyph->advance > 0) {
            stamp_tile(canvas, x, tile_top, tile_of(canvas, glyph->character, pen->cut), pen->scale,
                       pen->ink);
        }
    }
}

int pen_draw(vfd_canvas *canvas, const struct pen *pen, int x, int y, uint32_t character)
{
    struct text_glyph glyph = pen_glyph(pen, character);
    if (x >= -STAMP_RANGE && x <= STAMP_RANGE && y >= -STAMP_RANGE && y <= STAMP_RANGE)
        pen_draw_glyphs(canvas, pen, x, y, &glyph, 1);
    return glyph.advance;
}

void pen_mind_bottom(struct pen *pen, int64_t y, int64_t bottom)
{
    if (y + pen->baseline + pen->scale > bottom)
        pen->cut |= TILE_SHORT;
}
