/* The order in which user glyphs are loaded, so that no cell shows one that is being replaced. */
#pragma once

#include "sinks/cells/codes.h"

/*
 * Takes `glyphs` and `codes`, which are what the module shows, a stage nearer to `wanted`. Send the
 * glyphs and then the cells, and call again until it returns true. Only when every slot that has to
 * change must also stay on the glass does a glyph change in place.
 */
bool plan_glyph_stage(struct user_glyphs *glyphs, uint8_t *codes, int count,
                      const struct cell_codes *wanted);
