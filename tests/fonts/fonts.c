#include "tests/fonts/fonts.h"

#include <criterion/criterion.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/support/canvases.h"
#include "tests/support/scratch.h"

vfd_font *open_font(const char *name, int size)
{
    vfd_error error = {0};
    vfd_font *font = vfd_font_open(name, size, &error);
    cr_assert_not_null(font, "%s", error.message);
    return font;
}

static int count_rows(const char *const *rows)
{
    int count = 0;
    while (rows[count])
        count++;
    return count;
}

const char *write_bdf(const char *file, const char *family, uint32_t character,
                      const char *const *rows)
{
    int width = (int)strlen(rows[0]);
    int height = count_rows(rows);
    const char *path = scratch_path(file);
    FILE *out = fopen(path, "w");
    cr_assert_not_null(out);
    fprintf(out, "STARTFONT 2.1\nFONT test\nSIZE %d 72 72\n", height + 1);
    fprintf(out, "FONTBOUNDINGBOX %d %d 0 -1\n", width, height + 1);
    fprintf(out, "STARTPROPERTIES 6\nFAMILY_NAME \"%s\"\nPIXEL_SIZE %d\n", family, height + 1);
    fprintf(out, "FONT_ASCENT %d\nFONT_DESCENT 1\n", height);
    fprintf(out, "CHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\nENDPROPERTIES\n");
    fprintf(out, "CHARS 1\nSTARTCHAR only\nENCODING %u\nSWIDTH 500 0\n", character);
    fprintf(out, "DWIDTH %d 0\nBBX %d %d 0 0\nBITMAP\n", width + 1, width, height);
    for (int y = 0; y < height; y++) {
        unsigned bits = 0;
        for (int x = 0; x < width; x++)
            bits |= rows[y][x] == '#' ? 0x8000U >> x : 0;
        fprintf(out, "%0*X\n", width > 8 ? 4 : 2, width > 8 ? bits : bits >> 8);
    }
    fprintf(out, "ENDCHAR\nENDFONT\n");
    cr_assert_eq(fclose(out), 0);
    return path;
}

void install_only_scratch_fonts(void)
{
    const char *rules = formatted("<fontconfig><dir>%s</dir><cachedir>%s</cachedir>"
                                  "<alias binding='same'><family>Twin</family>"
                                  "<accept><family>Tiny</family></accept></alias></fontconfig>",
                                  scratch_path(""), scratch_path("cache"));
    cr_assert_eq(setenv("FONTCONFIG_FILE", scratch_write("fonts.conf", rules, strlen(rules)), 1),
                 0);
}

void expect_drawn(vfd_font *font, const char *text, unsigned style, const char *const *rows)
{
    vfd_canvas *canvas = graphic_canvas((int)strlen(rows[0]), count_rows(rows), 4);
    vfd_canvas_draw_text(canvas, vfd_canvas_get_bounds(canvas), text, font, style);
    expect_dots(canvas, 0, 0, rows);
    canvas_free(canvas);
}

vfd_canvas *text_picture(vfd_font *font, const char *text, int levels, unsigned style)
{
    vfd_canvas *canvas = graphic_canvas(128, 64, levels);
    vfd_canvas_draw_text(canvas, vfd_canvas_get_bounds(canvas), text, font, style);
    return canvas;
}

bool look_the_same(vfd_canvas *a, vfd_canvas *b)
{
    bool are_equal = canvas_equals(a, b);
    canvas_free(a);
    canvas_free(b);
    return are_equal;
}
