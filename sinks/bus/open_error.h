#pragma once

#include <vfd.h>

/* Reports why a device node would not open: who else has it, or which group to join. */
bool fail_to_open(vfd_error *error, int os_error, const char *path);
