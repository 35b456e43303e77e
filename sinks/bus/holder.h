/* Which process has a device. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Writes such as "minicom (PID 812)". False if /proc does not tell this user. */
bool describe_holder(const char *path, char *text, size_t size);
