/* Which way text runs, by Unicode's bidirectional algorithm, through FriBidi. */
#pragma once

#include "render/text/run.h"

/* By its first letter. A paragraph without one keeps the direction of the one before. */
bool paragraph_is_rtl(const char *text, const char *end, bool was_rtl);

/* Gives each glyph its level, and mirrors the brackets of those that no shaper will see. */
void run_find_levels(struct run *run);
