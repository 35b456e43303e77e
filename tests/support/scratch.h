/* Files that last as long as one test's process. The strings do too. */
#pragma once

#include <stddef.h>

/* A path in a folder of this test's own. */
const char *scratch_path(const char *name);

/* Writes the file, and returns its path. */
const char *scratch_write(const char *name, const void *bytes, size_t size);

/* All of any file, with a NUL after it. `size` may be NULL. */
const char *read_whole_file(const char *path, size_t *size);

__attribute__((format(printf, 1, 2))) const char *formatted(const char *format, ...);
