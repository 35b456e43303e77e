#include "tests/support/scan.h"

#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "core/canvas.h"
#include "tests/support/scratch.h"

enum {
    ENLARGEMENT = 6,
    BEZEL = 8, /* dark dots around the glass */
};

const char *scan_dots(const vfd_canvas *canvas)
{
    if (access("/usr/bin/zbarimg", X_OK) != 0)
        cr_skip_test("zbarimg is not installed");
    const char *path = scratch_path("dots.pgm");
    FILE *file = fopen(path, "wb");
    cr_assert(file);
    int width = canvas->info.width;
    int height = canvas->info.height;
    fprintf(file, "P5 %d %d 255\n", ENLARGEMENT * (width + 2 * BEZEL),
            ENLARGEMENT * (height + 2 * BEZEL));
    for (int row = 0; row < ENLARGEMENT * (height + 2 * BEZEL); row++) {
        for (int column = 0; column < ENLARGEMENT * (width + 2 * BEZEL); column++) {
            int x = column / ENLARGEMENT - BEZEL;
            int y = row / ENLARGEMENT - BEZEL;
            bool is_inside = x >= 0 && x < width && y >= 0 && y < height;
            fputc(is_inside ? 85 * (canvas_row(canvas, y)[x] & DOT_LEVEL_MASK) : 0, file);
        }
    }
    fclose(file);

    static char text[1024];
    const char *command = formatted("zbarimg -q --raw --nodbus '%s'", path);
    FILE *zbar = popen(command, "r"); /* NOLINT(cert-env33-c): the command is the test's own */
    cr_assert(zbar);
    text[fread(text, 1, sizeof text - 1, zbar)] = '\0';
    pclose(zbar);
    text[strcspn(text, "\n")] = '\0';
    return text;
}
