#pragma once

#include <stdio.h>

#include "tools/commands/commands.h"

/* `command` is NULL for the overview. */
void print_help(FILE *stream, const struct command *command);
