#pragma once

#include "util/base.h"

/* Grows with each write, so that a widget can tell when to draw the terminal again. */
uint64_t terminal_write_count(const vfd_terminal *terminal);
