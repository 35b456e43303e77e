#include <criterion/criterion.h>
#include <vfd.h>

#include "tests/support/scratch.h"

Test(open, a_wrong_name_gets_the_right_one)
{
    static const char *const cases[][3] = {
        {"gp9002a3a", "preview", "did you mean 'gp9002a03a'?"},
        {"gp9002a03a", "preveiw", "did you mean 'preview'?"},
        {"gp9002a03a", "pgn:a.png", "did you mean 'png'?"},
        {"gp9002a03a", "out.png", "did you mean png:out.png?"},
        {"gp9002a03a", "/dev/spidev0.0,dc=25", "did you mean spi:/dev/spidev0.0?"},
        {"gp9002a03a", "trace", "needs a path"},
        {"gp9002a03a", "preview,flp=x", "did you mean 'flip'?"},
        {"gp9002a03a", "preview,mode=0x12", "0xd0 or 0x50"},
        {"m402sd64ab", "preview,flip=x", "takes no options"},
        {"m402sd64ab", "/dev/null,buad=1200", "did you mean 'baud'?"},
        {NULL, "/dev/null", "name the model"},
    };
    unsetenv("VFD_MODEL");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        vfd_error error;
        cr_assert_null(vfd_display_open(cases[i][0], cases[i][1], &error), "%s", cases[i][1]);
        cr_expect(error.code == VFD_ERROR_ARGUMENT && strstr(error.message, cases[i][2]), "%s",
                  error.message);
    }
}

Test(open, the_environment_sets_the_defaults)
{
    setenv("VFD_MODEL", "M162SD12AA", 1);
    setenv("VFD_DEVICE", formatted("trace:%s", scratch_path("t")), 1);
    vfd_display_close(vfd_display_open(NULL, NULL, NULL));
    cr_assert_str_eq(read_whole_file(scratch_path("t"), NULL), "# vfd-trace 1 m162sd12aa\n");
}

Test(open, a_wrong_option_leaves_the_file_alone)
{
    const char *path = scratch_write("t", "precious", 8);
    cr_assert_null(vfd_display_open(NULL, formatted("trace:%s,levels=3", path), NULL));
    cr_assert_str_eq(read_whole_file(path, NULL), "precious");
}
