/* The order in which user glyphs are loaded, so that no cell shows one that is being replaced. */
#include "sinks/plan/plan.h"

static unsigned slot_bit(uint8_t code)
{
    return code < MAX_USER_GLYPHS ? 1U << code : 0;
}

bool plan_glyph_stage(struct user_glyphs *glyphs, uint8_t *codes, int count,
                      const struct cell_codes *wanted)
{
    unsigned stale = 0;
    for (int slot = 0; slot < MAX_USER_GLYPHS; slot++) {
        if (wanted->glyphs.is_loaded[slot] &&
            (!glyphs->is_loaded[slot] || glyphs->shapes[slot] != wanted->glyphs.shapes[slot]))
            stale |= slot_bit(slot);
    }
    unsigned shown = 0;
    unsigned leaving = 0; /* some cell shows it now, and another code in the end */
    bool can_move_cell = false;
    for (int cell = 0; cell < count; cell++) {
        bool changes = codes[cell] != wanted->codes[cell];
        shown |= slot_bit(codes[cell]);
        leaving |= changes ? slot_bit(codes[cell]) : 0;
        can_move_cell |= changes && !(stale & slot_bit(wanted->codes[cell]));
    }
    unsigned loads = stale & ~shown;
    if (!loads && !can_move_cell) {
        loads = stale & ~leaving ? stale & ~leaving : stale;
        loads &= -loads; /* one, which may free others */
    }

    for (int slot = 0; slot < MAX_USER_GLYPHS; slot++) {
        if (loads & slot_bit(slot)) {
            glyphs->shapes[slot] = wanted->glyphs.shapes[slot];
            glyphs->is_loaded[slot] = true;
        }
    }
    stale &= ~loads;
    for (int cell = 0; cell < count; cell++) {
        if (!(stale & slot_bit(wanted->codes[cell])))
            codes[cell] = wanted->codes[cell];
    }
    return stale == 0;
}
