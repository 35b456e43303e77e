/*
 * A file that is written again and again. A regular one is replaced in one step, behind any
 * symbolic links. A pipe, a device or a file that a process holds open is written through.
 *
 * These set errno on failure.
 */
#pragma once

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>

struct destination {
    int folder;
    char name[NAME_MAX + 1];
    bool is_written_through;
    int stream; /* open from the first write through, so that a pipe's reader stays; or -1 */
};

/* Checks that the path can be written, and leaves it untouched. */
bool destination_open(struct destination *file, const char *path);

bool destination_write(struct destination *file, const void *bytes, size_t size);

void destination_close(struct destination *file);
