#include <criterion/criterion.h>
#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>

#include "config.h"
#include "fonts/face/face.h"
#include "tests/fonts/fonts.h"
#include "tests/support/scratch.h"

static vfd_error expect_refused(const char *name, int size, vfd_error_code code, const char *cause)
{
    vfd_error error = {0};
    cr_expect_null(vfd_font_open(name, size, &error));
    cr_expect_eq(error.code, code, "%s", error.message);
    cr_expect_str_eq(error.message, formatted("%s: %s", name, cause));
    cr_expect_null(vfd_font_open(name, size, NULL));
    return error;
}

Test(open, a_missing_file_is_not_taken_for_a_name)
{
    const char *cause = "No such file or directory";
    cr_expect_eq(expect_refused("sans.TTF", 0, VFD_ERROR_SYSTEM, cause).os_error, ENOENT);
    expect_refused(scratch_path("sans"), 0, VFD_ERROR_SYSTEM, cause);
}

Test(open, a_file_must_be_a_font)
{
    const char *cause = "not a font file, or a damaged one";
    expect_refused(scratch_write("words", "no font here", 12), 0, VFD_ERROR_FORMAT, cause);
    expect_refused(scratch_write("empty", "", 0), 0, VFD_ERROR_FORMAT, cause);
    expect_refused(scratch_write("cut", read_whole_file(DEJAVU_SANS, NULL), 5000), 0,
                   VFD_ERROR_FORMAT, cause);
    cr_assert_eq(mkfifo(scratch_path("pipe"), 0600), 0);
    expect_refused(scratch_path("pipe"), 0, VFD_ERROR_FORMAT, "not a regular file");
}

Test(open, a_size_has_limits)
{
    expect_refused("builtin", -1, VFD_ERROR_ARGUMENT, "the font size -1 is not from 1 to 256");
    expect_refused(DEJAVU_SANS, 257, VFD_ERROR_ARGUMENT, "the font size 257 is not from 1 to 256");
    vfd_font_close(open_font(DEJAVU_SANS, 1));
    vfd_font_close(open_font(DEJAVU_SANS, 256));
}

Test(open, a_name_must_be_given)
{
    vfd_error error = {0};
    cr_expect_null(vfd_font_open("", 0, &error));
    cr_expect_str_eq(error.message, "a font needs a name or a file");
    cr_expect_null(vfd_font_open(NULL, 0, NULL));
}

Test(open, an_unknown_name_gets_no_substitute)
{
#if HAVE_FONTCONFIG
    expect_refused("Nonesuch:bold", 0, VFD_ERROR_ARGUMENT,
                   "no such font is installed (fc-list shows those that are)");
    expect_refused("builtin-san", 0, VFD_ERROR_ARGUMENT,
                   "no such font is installed; did you mean 'builtin-sans'?");
    expect_refused("sans:weight=x", 0, VFD_ERROR_ARGUMENT, "not a valid font name");
    expect_refused("sans-999", 0, VFD_ERROR_ARGUMENT, "the font size 999 is not from 1 to 256");
#else
    expect_refused("sans", 0, VFD_ERROR_UNSUPPORTED,
                   "this build has no fontconfig to find a font by name; give a file's path");
#endif
}

Test(open, a_font_outlives_its_file_being_overwritten)
{
    static char bytes[5 << 20];
    FILE *original = fopen(DEJAVU_SANS, "rb");
    cr_assert(original);
    size_t size = fread(bytes, 1, sizeof bytes, original);
    fclose(original);
    /* With padding, it is too large to be held. */
    for (int is_large = 0; is_large < 2; is_large++) {
        vfd_font *font =
            open_font(scratch_write("f.ttf", bytes, is_large ? sizeof bytes : size), 20);
        cr_expect(faces_glyph(font->faces, (struct glyph_id){'W', FACE_OWN, 20}, 0));
        scratch_write("f.ttf", "", 0);
        const struct glyph *glyph =
            faces_glyph(font->faces, (struct glyph_id){U'Ж', FACE_OWN, 20}, 0);
        cr_expect(is_large ? !glyph : glyph && glyph->width > 15);
        cr_expect_neq(faces_own_advance(font->faces, ' ', 20, 0), 0);
        cr_expect_null(font_library_open(font->library, font->name, 20, NULL));
        vfd_font_close(font);
    }
}

Test(open, a_library_opens_each_font_and_reads_each_file_once)
{
    /* For a path that its sysroot has too, qemu-arm gives open and stat different files. */
    const char *path = scratch_path("link.ttf");
    cr_assert_eq(symlink(DEJAVU_SANS, path), 0);
    struct font_library *library = font_library_new();
    vfd_font *fonts[] = {font_library_open(library, path, 20, NULL),
                         font_library_open(library, path, 20, NULL),
                         font_library_open(library, path, 30, NULL)};
    font_library_release(library);
    cr_expect(fonts[0] == fonts[1] && fonts[0] != fonts[2]);
    cr_expect_eq(faces_get(fonts[0]->faces, FACE_OWN, 20)->handle->stream->base,
                 faces_get(fonts[2]->faces, FACE_OWN, 30)->handle->stream->base);
    for (size_t i = 0; i < 3; i++)
        vfd_font_close(fonts[i]);
}

#if !HAVE_SANS
Test(open, a_build_without_builtin_sans_says_so)
{
    expect_refused("builtin-sans", 16, VFD_ERROR_UNSUPPORTED,
                   "this build was made without that font (the Meson option sans)");
}
#endif
