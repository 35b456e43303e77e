/* What the tests of traces share. */
#pragma once

#include "sinks/bus/trace/trace.h"

#define HEADER "# vfd-trace 1 gp9002a03a\n"

/* For the model in HEADER. */
struct bus *open_trace(const char *path, vfd_error *error);

bool are_updates_equal(const struct transfers *a, const struct transfers *b);
