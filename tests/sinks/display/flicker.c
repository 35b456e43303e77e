/* The flicker rule, judged from the glass alone. */
#include "tests/sinks/display/rig.h"

enum {
    MOST_CELLS = GLASS_MAX_ROWS * GLASS_MAX_COLUMNS,
    LONGEST_FLASH = 2,
};

struct look {
    cell_shape shapes[MOST_CELLS];
    bool is_user_glyph[MOST_CELLS];
};

static struct look looks[MAX_UPDATE_BYTES];
static size_t look_count;

static void note_look(const struct glass *glass)
{
    int columns = glass->layout->columns;
    struct look *look = &looks[look_count++];
    for (int cell = 0; cell < columns * glass->layout->rows; cell++) {
        look->shapes[cell] = glass_shape(glass, cell % columns, cell / columns);
        look->is_user_glyph[cell] = glass->cells[cell / columns][cell % columns].code < 8;
    }
}

static bool is_true_scroll(const struct look *old, const struct look *new, int columns)
{
    cell_shape lit = 0;
    for (int column = 0; column < columns; column++)
        lit |= new->shapes[column];
    return lit && (rig.model->features & VFD_HAS_SCROLL_UP) &&
           memcmp(new->shapes, old->shapes + columns, columns * sizeof lit) == 0;
}

/* With more in the two frames than the module has slots, some have to change on the glass. */
static int count_user_glyphs(const struct look *old, const struct look *new, int cells)
{
    cell_shape seen[2 * MOST_CELLS];
    int count = 0;
    for (int i = 0; i < 2 * cells; i++) {
        const struct look *look = i < cells ? old : new;
        seen[count] = look->shapes[i % cells];
        int first = 0;
        while (seen[first] != seen[count])
            first++;
        count += first == count && look->is_user_glyph[i % cells];
    }
    return count;
}

size_t update_without_flicker(void)
{
    int columns = rig.canvas->info.columns;
    int cells = columns * rig.canvas->info.rows;
    look_count = 0;
    note_look(&rig.glass);
    rig.after_each_byte = note_look;
    size_t bytes = update();
    rig.after_each_byte = NULL;

    const struct look *old = &looks[0];
    const struct look *new = &looks[look_count - 1];
    bool scrolls = is_true_scroll(old, new, columns);
    bool lacks_slots = count_user_glyphs(old, new, cells) > rig.canvas->info.user_glyphs;
    for (int cell = 0; cell < cells; cell++) {
        if (lacks_slots && old->is_user_glyph[cell] && new->is_user_glyph[cell])
            continue;
        int wrong_for = 0;
        for (size_t i = 1; i < look_count; i++) {
            cell_shape shape = looks[i].shapes[cell];
            bool is_right = shape == old->shapes[cell] || shape == new->shapes[cell] ||
                            (scrolls && cell >= columns && shape == 0);
            wrong_for = is_right ? 0 : wrong_for + 1;
            if (wrong_for > LONGEST_FLASH)
                cr_assert_fail("%s: cell %d flickers at byte %zu of %s", rig.model->name, cell, i,
                               sent_text());
        }
    }
    return bytes;
}
