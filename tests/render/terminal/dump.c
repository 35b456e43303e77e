/* Prints the 80x24 screen that standard input leaves, for tests that compare it with tmux's. */
#include <stdio.h>

#include "render/terminal/terminal.h"
#include "util/decode/decode.h"

int main(void)
{
    vfd_terminal *terminal = vfd_terminal_new(80, 24, 0, NULL);
    if (!terminal)
        return 1;
    char bytes[4096];
    for (size_t size; (size = fread(bytes, 1, sizeof bytes, stdin)) > 0;)
        vfd_terminal_write(terminal, bytes, size);
    for (int i = 0; i < 80 * 24; i++) {
        uint32_t character = terminal->engine.matrix.lines[i / 80][i % 80].character;
        fwrite(bytes, 1, utf8_store(character ? character : ' ', bytes), stdout);
        if (i % 80 == 79)
            putchar('\n');
    }
    vfd_terminal_free(terminal);
    return 0;
}
