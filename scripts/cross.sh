#!/bin/sh
# Builds for ARM, and runs tests under qemu-user: cross.sh arm64|armhf
# The target's libraries are unpacked into the build folder, so the machine gains no architecture.
# The fonts that are compiled in come from this machine's own packages.
set -eu
cd "$(dirname "$0")/.."
case $1 in
arm64) triplet=aarch64-linux-gnu family=aarch64 ;;
armhf) triplet=arm-linux-gnueabihf family=arm ;;
*) echo "usage: cross.sh arm64|armhf" >&2; exit 2 ;;
esac
build=$PWD/build-$1
root=$build/root

unpack_libraries() {
    mkdir -p "$build/apt/lists/partial" "$build/apt/archives/partial" "$root"
    : >"$build/apt/status"
    set -- apt-get -qq -o "APT::Architecture=$1" -o "APT::Architectures=$1" -o "Dir::State=$build/apt" \
        -o "Dir::State::status=$build/apt/status" -o "Dir::Cache=$build/apt" -o Debug::NoLocking=1 \
        -o "APT::Sandbox::User=$(id -un)"
    "$@" update
    "$@" install --download-only --no-install-recommends libc6-dev libevdev-dev libfontconfig-dev \
        libfreetype-dev libfribidi-dev libgif-dev libgpiod-dev libharfbuzz-dev \
        libjansson-dev libjpeg-dev libpng-dev libqrencode-dev libutf8proc-dev libvterm-dev
    for archive in "$build"/apt/archives/*.deb; do
        dpkg-deb -x "$archive" "$root"
    done
    # Or they would lead out of the folder, to this machine's own files.
    find "$root" -type l -lname '/*' -exec sh -c 'ln -sfn "$0$(readlink "$1")" "$1"' "$root" {} \;
    [ -e "$root/lib" ] || ln -s usr/lib "$root/lib"
}

if [ ! -f "$build/build.ninja" ]; then
    unpack_libraries "$1"
    cat >"$build/cross.ini" <<END
[binaries]
c = '$triplet-gcc'
ar = '$triplet-ar'
objcopy = '$triplet-objcopy'
strip = '$triplet-strip'
pkgconfig = 'pkg-config'
exe_wrapper = ['qemu-$family', '-L', '$root']

[built-in options]
c_args = ['--sysroot=$root']
c_link_args = ['--sysroot=$root']

[properties]
sys_root = '$root'
pkg_config_libdir = ['$root/usr/lib/$triplet/pkgconfig', '$root/usr/share/pkgconfig']

[host_machine]
system = 'linux'
cpu_family = '$family'
cpu = '$family'
endian = 'little'
END
    meson setup "$build" --cross-file "$build/cross.ini" -Dwerror=true -Dauto_features=enabled
fi
meson compile -C "$build"
# The two long seeded suites take minutes under QEMU, so they run only where pointers have 32 bits.
if [ "$1" = armhf ]; then set -- display text; else set --; fi
meson test -C "$build" --print-errorlogs --timeout-multiplier 3 "$@" core fonts draw image terminal \
    models plan screen widgets
scripts/count-tests.sh "$build"
