#!/bin/sh
# Checks the format of all C code, and lints the C, the shell scripts and the Python.
set -eu
cd "$(dirname "$0")/.."

sources() {
    git ls-files -z --cached --others --exclude-standard -- "$@"
}

sources '*.c' '*.h' | xargs -0 clang-format --dry-run --Werror
sources '*.sh' '*.bash' dev .ci/run | xargs -0 shellcheck -x
sources '*.py' | xargs -0 flake8
sources '*.py' ':!tests' | xargs -0 mypy --strict --cache-dir=/dev/null

# Usage: forbid FOLDER FOLDERS_THAT_IT_MAY_NOT_INCLUDE
forbid() {
    ! grep -rnE "#include \"($2)/" "$1" || { echo "$1/ may not include these" >&2; exit 1; }
}
forbid util 'core|fonts|render|sinks|tools'
forbid core 'fonts|render|sinks|tools'
forbid fonts 'render|sinks|tools'
forbid render 'sinks|tools'
forbid sinks 'render|tools'
forbid sinks/sim 'sinks/(plan|cells|display)'
for shared in bus cells display plan sim; do
    forbid "sinks/$shared" 'sinks/models/[^/"]+'
done
# An emulator and its encoder share only what model.h and rom.h hold.
! grep -nE '#include "sinks/(plan/|cells/|display/|models/(.*/)?(encoder|planner|pack))' \
    -r sinks/sim sinks/models/*/emulator* || { echo "an emulator may not include these" >&2; exit 1; }
! grep -rnE '#include "sinks/(sim/|models/.*/emulator)' --exclude='emulator*' sinks/models/*/ sinks/plan ||
    { echo "an encoder may not include these" >&2; exit 1; }
forbid tools 'core|fonts|render|sinks'

# clang-tidy reads clang's own command lines, and the sources that the build generates.
[ -f build-clang/build.ninja ] || CC=clang meson setup build-clang -Dwerror=true -Dtests=enabled
meson compile -C build-clang
# The adapter for the other libgpiod has no header to compile against here.
if pkg-config --atleast-version=2 libgpiod; then other=gpio_v1.c; else other=gpio_v2.c; fi
echo "clang-tidy leaves out $other"
sources '*.c' ":!*/$other" | xargs -0 -n 4 -P "$(nproc)" clang-tidy --quiet -p build-clang 2>build-clang/tidy.log ||
    { grep -v 'warnings\? generated' build-clang/tidy.log >&2; exit 1; }
