/* Closing a port whose output is stuck. */
#pragma once

/* Like close, but it gives the output up after a moment, where the kernel would wait for 30 s. */
void close_hastily(int fd);
