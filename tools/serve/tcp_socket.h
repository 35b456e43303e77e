#pragma once

#include <vfd.h>

/* Listens at [ADDRESS:]PORT, by default on 127.0.0.1. Returns the descriptor, or -1. */
int tcp_listen(const char *where, vfd_error *error);
