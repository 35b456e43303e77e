#include <uchar.h>

#include "tests/render/screen/rig.h"
#include "tests/support/scratch.h"

TestSuite(file, .fini = finish);

static int warnings;

static void count_warning(void *context, vfd_log_level level, const char *message)
{
    (void)context;
    warnings += level == VFD_LOG_WARNING && strstr(message, "s.ini") && strstr(message, "1252");
}

static bool load(const char *bytes, size_t size, const char *encoding)
{
    finish();
    rig.canvas = cells(12, 8);
    rig.screen = vfd_screen_load(rig.canvas, scratch_write("s.ini", bytes, size), encoding,
                                 count_warning, NULL, &rig.error);
    if (rig.screen)
        draw_at(0);
    return rig.screen != NULL;
}

#define BYTES(literal) literal, sizeof(literal) - 1

static void expect_cafe(const char *bytes, size_t size, const char *encoding)
{
    cr_assert(load(bytes, size, encoding), "%s", rig.error.message);
    expect_rows("        Café", "");
}

Test(file, reads_the_same_however_it_was_saved)
{
    expect_cafe(BYTES("[label]\ntext=Café\nalign=right"), NULL);
    expect_cafe(BYTES("\xef\xbb\xbf[label]\r\ntext = Café\r\nalign = right\r\n"), NULL);
    expect_cafe(BYTES("; note\n\n  [ LABEL\ta ] ; note\n\tTEXT\t:\tCafé ; note\n   Align = Right  "
                      "\n  FONT_SIZE=0\n# end"),
                NULL);
    static const char16_t wide[] = u"\ufeff[label]\r\ntext=Café\r\nalign=right";
    expect_cafe((const char *)wide, sizeof wide - 2, NULL);
    expect_cafe(BYTES("[label]\ntext=Caf\x82\nalign=right"), "CP437");
    cr_assert_eq(warnings, 0);
    expect_cafe(BYTES("[label]\ntext=Caf\xe9\nalign=right"), NULL);
    cr_assert_eq(warnings, 1);
}

Test(file, values_may_be_quoted_and_long)
{
    start(cells(12, 0), "[label]\ntext = Till #2\nalign = right # note");
    expect_rows("     Till #2", "");
    start(cells(12, 0), "[label]\ntext = \" a ; \\\"b\\\"\\n%s=c\" ; note");
    expect_rows(" a ; \"b\"", "%s=c");
    start(cells(12, 0),
          formatted("[label]\nalign=right\noverflow=cut\ntext = %05000d is the end ; note", 7));
    expect_rows("7 is the end", "");
}

static void keep_warning(void *context, vfd_log_level level, const char *message)
{
    if (level == VFD_LOG_WARNING)
        error_set(context, VFD_ERROR_FORMAT, "%s", message);
}

/* With NULL, expects no warning. */
static void expect_warning(const char *line, const char *words)
{
    const char *text = formatted("[label]\n%s", line);
    vfd_error warning = {0};
    vfd_screen *screen = vfd_screen_load(rig.canvas, scratch_write("s.ini", text, strlen(text)),
                                         NULL, keep_warning, &warning, NULL);
    bool is_right = words ? strstr(warning.message, words) != NULL : !*warning.message;
    cr_expect(screen && is_right, "%s: '%s'", line, warning.message);
    vfd_screen_free(screen);
}

Test(file, a_quote_that_shows_by_mistake_gets_a_warning)
{
    static const char *const values[] = {"\"Oil",          "\"Oil\" # note",  "\"a ; b",
                                         "\"Oil\" ; note", "\"Emma\" is out", "12\" pizza"};
    rig.canvas = cells(12, 0);
    for (int i = 0; i < 6; i++)
        expect_warning(formatted("text = %s", values[i]), i < 3 ? "s.ini:2: this quote" : NULL);
}

Test(file, a_comment_that_looks_like_the_rest_of_a_text_gets_a_warning)
{
    static const char *const doubtful[] = {"WIFI:T:WPA;S:Cafe ;P:tea;;", "WIFI:S:Cafe ; P:tea;;",
                                           "a;b ; c", "Welcome ;-)", ";-)"};
    static const char *const plain[] = {
        "text = Tea ; a note; and more", "text = Tea\t;; a note", "text = WIFI:S:Cafe;P:tea;;",
        "text = \"a ;b\" ;note",         "text = ; empty",        "wrap = on ;note"};
    rig.canvas = cells(12, 0);
    for (size_t i = 0; i < COUNT_OF(doubtful); i++)
        expect_warning(formatted("text = %s", doubtful[i]), "s.ini:2: the rest of this line");
    for (size_t i = 0; i < COUNT_OF(plain); i++)
        expect_warning(plain[i], NULL);
}

Test(file, an_error_names_the_file_the_line_and_the_key)
{
    static const char *const cases[][2] = {
        {"[label]\n\ntxet = a", "s.ini:3: unknown key 'txet'; did you mean 'text'?"},
        {"[gauge]\nstyle = dail", "s.ini:2: style: unknown value 'dail'; did you mean 'dial'?"},
        {"[guage cpu]", "s.ini:1: unknown kind of widget 'guage'; did you mean 'gauge'?"},
        {"[ticker]\nspeed = 0", "s.ini:2: speed: 0 is not from 0.01 to 1000"},
        {"[row top]\n[label]\nin = tpo", "s.ini:3: in: unknown widget 'tpo'; did you mean 'top'?"},
        {"[label]\nin = low\n[row low]",
         "in: no page, row, column or menu named 'low' has been added"},
        {"[screen]\nversoin = 1", "did you mean 'version'?"},
        {"[label a]\n[clock A]", "s.ini:2: the name 'A' is taken"},
        {"text = a", "s.ini:1: 'text' comes before any [KIND NAME]"},
        {"[label]\nblink\n[clock]", "s.ini:2: expected [KIND NAME] or KEY = VALUE, not 'blink'"},
        {"[label]\n[clock",
         "s.ini:2: expected [KIND NAME] or KEY = VALUE, not '[clock', which lacks its ]"},
        {"[image]\nfile = lost.png", "/lost.png: No such file"},
        {"[screen]\nversion = 2", "s.ini:2: version: this libvfd reads screen files of version 1"},
        {"; nothing", "s.ini has no widgets"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        cr_assert_not(load(cases[i][0], strlen(cases[i][0]), NULL), "%s", cases[i][0]);
        cr_expect(strstr(rig.error.message, cases[i][1]), "%s", rig.error.message);
    }
}

Test(file, a_picture_is_found_beside_the_screen_file)
{
    size_t size;
    const char *png =
        read_whole_file(formatted("%s/tools/sample.png", getenv("VFD_BUILD_DIR")), &size);
    scratch_write("logo.png", png, size);
    cr_assert(load(BYTES("[image]\nfile = logo.png"), NULL), "%s", rig.error.message);
    cr_assert_gt(count_lit(vfd_canvas_get_bounds(rig.canvas)), 0);
}

Test(file, an_endless_file_is_refused)
{
    rig.canvas = cells(4, 0);
    cr_assert_null(vfd_screen_load(rig.canvas, "/dev/zero", NULL, NULL, NULL, &rig.error));
    cr_assert_str_eq(rig.error.message, "/dev/zero is past the limit of 4194304 bytes");
}
