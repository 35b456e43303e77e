#include "sinks/sim/view/preview/preview.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include "util/number.h"

static const char *variable(const char *name)
{
    const char *value = getenv(name);
    return value ? value : "";
}

static int size_variable(const char *name, int usual)
{
    long size;
    return parse_integer(variable(name), 1, INT_MAX, &size) ? (int)size : usual;
}

/* A library may not call setlocale, and the locale that is named need not be installed here. */
static bool locale_is_utf8(void)
{
    static const char *const names[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const char *locale = variable(names[i]);
        if (*locale)
            return strcasestr(locale, "UTF-8") || strcasestr(locale, "UTF8");
    }
    return false;
}

static enum console_colours colours_of(const char *term)
{
    const char *depth = variable("COLORTERM");
    if (*variable("NO_COLOR"))
        return CONSOLE_NO_COLOURS;
    if (strcasecmp(depth, "truecolor") == 0 || strcasecmp(depth, "24bit") == 0)
        return CONSOLE_TRUE_COLOURS;
    if (*depth || strstr(term, "256color"))
        return CONSOLE_256_COLOURS;
    return strncmp(term, "vt", 2) == 0 ? CONSOLE_NO_COLOURS : CONSOLE_16_COLOURS;
}

static void set_height(struct console *console, int rows)
{
    console->has_one_row = console->has_escapes && rows == 1;
    console->rows = console->has_escapes ? MAX(rows - 1, 1) : INT_MAX;
}

struct console console_detect(void)
{
    const char *term = variable("TERM");
    struct console console = {.is_tty = isatty(STDOUT_FILENO), .has_unicode = locale_is_utf8()};
    console.has_escapes = console.is_tty && *term && strcmp(term, "dumb") != 0;
    console.colours = console.has_escapes ? colours_of(term) : CONSOLE_NO_COLOURS;

    /* A file has no edge, and ASCII needs a column for each dot if text is to be read. */
    console.columns =
        size_variable("COLUMNS", console.is_tty || console.has_unicode ? 80 : INT_MAX);
    set_height(&console, size_variable("LINES", 24));
    return console;
}

void console_measure(struct console *console)
{
    struct winsize window;
    if (!console->is_tty || ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) != 0)
        return;
    if (window.ws_col > 0)
        console->columns = window.ws_col;
    if (window.ws_row > 0)
        set_height(console, window.ws_row);
}
