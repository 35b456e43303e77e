/*
 * libvterm crashes or hangs on some input, so it never sees a program's own sequences. The guard
 * writes out afresh those that are on its lists, does a few itself, and drops the rest.
 */
#pragma once

#include "render/terminal/state.h"

void guard_take(vfd_terminal *terminal, const struct token *token);
