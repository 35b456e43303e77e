/* Pressing keys on the rig's screen, and reading its events. */
#pragma once

#include "tests/render/screen/rig.h"

/* Keys parted by spaces. It draws after each. */
void press(const char *keys);

/* Takes all events, and compares them as a client of the socket sees them, parted by "; ". */
void expect_events(const char *events);

void expect_focus(const char *name);
