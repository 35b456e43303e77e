/* Runs a target over the inputs that are kept in a folder, without libFuzzer. */
#include <glob.h>

#include "tests/program/fuzz/target.h"

int main(int argc, char **argv)
{
    static uint8_t bytes[1 << 20];
    glob_t files;
    require(argc == 2 && glob(argv[1], 0, NULL, &files) == 0);
    for (size_t i = 0; i < files.gl_pathc; i++) {
        puts(files.gl_pathv[i]);
        FILE *file = fopen(files.gl_pathv[i], "rb");
        require(file);
        LLVMFuzzerTestOneInput(bytes, fread(bytes, 1, sizeof bytes, file));
        fclose(file);
    }
    globfree(&files);
    return 0;
}
