#!/bin/sh
# Builds the library and the command against musl, and runs the tests that can run there.
# Debian has the dependencies only for glibc. They serve to compile and to link, which shows that
# musl has all that we use, but of them only utf8proc can be loaded.
set -eu
cd "$(dirname "$0")/.."
build=$PWD/build-musl
triplet=$(gcc -print-multiarch)

# All of the machine's headers but glibc's, so that none can stand in for one that musl lacks.
gather_headers() {
    rm -rf "${build:?}/usr"
    mkdir -p "$build/usr"
    cp -rs /usr/include "$build/usr"
    dpkg -L libc6-dev | grep '^/usr/include/.*\.h$' | sed "s|^|$build|" | xargs -d '\n' rm -f
}

gather_headers
if [ ! -f "$build/build.ninja" ]; then
    cat >"$build/cross.ini" <<END
[binaries]
c = 'musl-gcc'
ar = 'ar'
objcopy = 'objcopy'
strip = 'strip'
pkgconfig = 'pkg-config'

[built-in options]
c_args = ['-idirafter$build/usr/include', '-idirafter$build/usr/include/$triplet', '-ffunction-sections', '-fdata-sections']
c_link_args = ['-Wl,--gc-sections,--allow-shlib-undefined,-rpath,/usr/lib/$triplet']

[properties]
needs_exe_wrapper = false

[host_machine]
system = 'linux'
cpu_family = '$(uname -m)'
cpu = '$(uname -m)'
endian = 'little'
END
    meson setup "$build" --cross-file "$build/cross.ini" -Dwerror=true -Dauto_features=enabled \
        --buildtype=plain
fi
meson compile -C "$build" vfd:executable
meson test -C "$build" --print-errorlogs --timeout-multiplier 3 core draw models plan serial trace util
scripts/count-tests.sh "$build"
