#include "tests/sinks/sim/stdout.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

int output_writes;

static char output[1 << 20];
static size_t output_size;

ssize_t capture_output(int fd, const void *bytes, size_t size)
{
    cr_assert(fd == STDOUT_FILENO && output_size + size < sizeof output);
    memcpy(output + output_size, bytes, size);
    output_size += size;
    output_writes++;
    return (ssize_t)size;
}

static void redirect(int fd)
{
    cr_assert_eq(dup2(fd, STDOUT_FILENO), STDOUT_FILENO);
    close(fd);
    for (const char *const *name =
             ROWS("LC_ALL", "LC_CTYPE", "NO_COLOR", "COLORTERM", "COLUMNS", "LINES");
         *name; name++)
        unsetenv(*name);
    setenv("LANG", "en_GB.UTF-8", true);
    setenv("TERM", "xterm-256color", true);
    write_hook = capture_output;
}

void stdout_to_pipe(void)
{
    int ends[2];
    cr_assert_eq(pipe(ends), 0);
    close(ends[0]);
    redirect(ends[1]);
}

void stdout_to_tty(int columns, int rows)
{
    redirect(posix_openpt(O_RDWR | O_NOCTTY));
    resize_tty(columns, rows);
}

void resize_tty(int columns, int rows)
{
    struct winsize window = {.ws_col = columns, .ws_row = rows};
    cr_assert_eq(ioctl(STDOUT_FILENO, TIOCSWINSZ, &window), 0);
}

const char *take_output(void)
{
    output[output_size] = '\0';
    output_size = 0;
    return output;
}

void expect_output(const char *const *lines)
{
    const char *wanted = "";
    for (; *lines; lines++)
        wanted = formatted("%s%s\n", wanted, *lines);
    const char *seen = take_output();
    cr_expect_str_eq(seen, wanted, "expected\n%sbut got\n%s", wanted, seen);
}
