/* Prints the bytes a second of plain text that libvfd's terminal takes, and then bare libvterm. */
#include <stdio.h>
#include <vfd.h>
#include <vterm.h>

enum {
    COLUMNS = 40,
    ROWS = 2,
    ROUNDS = 7,
    WRITES = 100,
};

static char text[64 << 10];

static void write_ours(void *terminal)
{
    vfd_terminal_write(terminal, text, sizeof text);
}

static void write_bare(void *terminal)
{
    vterm_input_write(terminal, text, sizeof text);
}

static double rate_of(void (*write)(void *), void *terminal)
{
    vfd_time start = vfd_now();
    for (int i = 0; i < WRITES; i++)
        write(terminal);
    return (double)sizeof text * WRITES * VFD_SECOND / (double)(vfd_now() - start);
}

int main(void)
{
    static const char line[] = "Receipt 254 sent, 528 coins left\r\n";
    for (size_t i = 0; i < sizeof text; i++)
        text[i] = line[i % (sizeof line - 1)];
    vfd_terminal *ours = vfd_terminal_new(COLUMNS, ROWS, 0, NULL);
    VTerm *bare = vterm_new(ROWS, COLUMNS);
    if (!ours || !bare)
        return 1;
    vterm_set_utf8(bare, 1);
    vterm_screen_reset(vterm_obtain_screen(bare), 1);

    double best[2] = {0, 0};
    for (int round = 0; round < 2 * ROUNDS; round++) {
        double rate = round % 2 ? rate_of(write_bare, bare) : rate_of(write_ours, ours);
        best[round % 2] = rate > best[round % 2] ? rate : best[round % 2];
    }
    printf("%.0f %.0f\n", best[0], best[1]);
    vfd_terminal_free(ours);
    vterm_free(bare);
    return 0;
}
