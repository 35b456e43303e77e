/* What standard output can show. */
#pragma once

#include <stdbool.h>

enum console_colours {
    CONSOLE_NO_COLOURS,
    CONSOLE_16_COLOURS,
    CONSOLE_256_COLOURS,
    CONSOLE_TRUE_COLOURS,
};

struct console {
    bool is_tty;
    bool has_escapes; /* it moves its cursor, and has underline, reverse, faint and blink */
    bool has_unicode;
    enum console_colours colours;
    int columns, rows; /* the room for a picture, above the row where the cursor rests */
    bool has_one_row;  /* so the cursor has to rest on the picture */
};

/* Reads the environment. */
struct console console_detect(void);

/* Follows a window that has been resized. */
void console_measure(struct console *console);
