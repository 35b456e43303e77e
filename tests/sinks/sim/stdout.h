/* A standard output for the preview, in a UTF-8 locale and with no other variables set. */
#pragma once

#include "tests/sinks/sim/rig.h"

void stdout_to_pipe(void);

/* An xterm with 256 colours. */
void stdout_to_tty(int columns, int rows);
void resize_tty(int columns, int rows);

/* What has been written since the last call. The text lasts until the next write. */
const char *take_output(void);

/* The write hook behind take_output, and the number of its calls. */
ssize_t capture_output(int fd, const void *bytes, size_t size);
extern int output_writes;

/* Compares the output with lines that end in LF. */
void expect_output(const char *const *lines);
