#!/bin/bash
# Uses libvfd from outside the checkout, as a user would: from the Debian packages, which it
# installs and then removes, and from a git URL, both installed and as a Meson subproject.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/packages.sh
. scripts/packages.sh
project=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
unset VFD_MODEL VFD_DEVICE

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# Usage: compile COMPILER ARGUMENT...
compile() {
    local flags
    read -ra flags <<<"$(pkg-config --cflags --libs vfd)"
    "$@" -Wall -Wextra -Werror -pedantic "${flags[@]}"
}

check_symbols() {
    local libdir=$1
    readelf -d "$libdir/libvfd.so" | grep -F '[libvfd.so.1]' >/dev/null || fail "no soname"
    grep -o 'vfd_[a-z_]*(' "$2/include/vfd.h" | tr -d '(' | grep -v '_function$' | sort -u >declared
    nm -D --defined-only "$libdir/libvfd.so" | awk '$2 != "A" { print $3 }' | sed 's/@@VFD_.*//' | sort |
        diff declared - || fail "the shared library does not export just what vfd.h declares"
    nm -g --defined-only "$libdir/libvfd.a" | awk 'NF == 3 { print $3 }' | sort |
        diff declared - || fail "the static library does not export just what vfd.h declares"
}

check_header() {
    printf '#include <vfd.h>\nint main(void) { return !vfd_version(); }\n' >alone.c
    compile gcc -std=c11 alone.c -o alone
    ./alone
    compile g++ -std=c++11 -x c++ alone.c -o alone
    ./alone
}

# Each block of C in the docs is a whole program or function.
check_code_in_docs() {
    awk '/^```c$/ { file = "doc" ++count ".c"; print "#include <vfd.h>" >file; next }
         /^```/ { file = "" } file { print >file }' "$project/README.md" "$project"/docs/*.md
    for file in doc*.c; do
        compile gcc -std=gnu11 -c "$file"
    done
}

check_three_jobs() {
    for example in "$project"/examples/*.c; do
        compile gcc -std=gnu11 "$example" -o "$(basename "$example" .c)"
    done
    VFD_MODEL=m202sd16la ./hello | grep 'Hello, world' >/dev/null || fail "the library"
    vfd -d png:glass.png image "$project/docs/pictures/hero.png"
    head -c 4 glass.png | grep -a PNG >/dev/null || fail "vfd image"
    vfd term -- echo -n 'on a pty' </dev/null | grep 'on a pty' >/dev/null || fail "vfd term"

    local flags
    read -ra flags <<<"$(pkg-config --static --cflags --libs vfd | sed 's/-lvfd\b/-l:libvfd.a/')"
    gcc "$project/examples/hello.c" "${flags[@]}" -o static
    ! ldd static | grep libvfd || fail "static linking"
    VFD_MODEL=m402sd64ab ./static | grep 'Hello, world' >/dev/null || fail "the static library"
}

# Usage: check_cmake PREFIX
check_cmake() {
    cp -r "$project/examples/cmake" till
    cp "$project/examples/hello.c" till
    printf 'add_executable(hello hello.c)\ntarget_link_libraries(hello vfd::vfd)\n' >>till/CMakeLists.txt
    cmake -S till -B till/build -G Ninja -DCMAKE_PREFIX_PATH="$1" >/dev/null
    grep "^vfd_DIR:PATH=$1/" till/build/CMakeCache.txt >/dev/null || fail "CMake found another libvfd"
    cmake --build till/build >/dev/null
    till/build/test_till || fail "the CMake example"
    VFD_MODEL=m202sd16la VFD_DEVICE=text:- till/build/hello | grep 'Hello, world' >/dev/null ||
        fail "the CMake project"
    for version in 0.9 1.999 2; do
        sed -i "s/(vfd [0-9.]*/(vfd $version/" till/CMakeLists.txt
        ! cmake till/build >/dev/null 2>&1 || fail "CMake takes this release for $version"
    done
}

check_glib() {
    local glib
    read -ra glib <<<"$(pkg-config --cflags --libs glib-2.0)"
    compile gcc -std=gnu11 "$project/examples/glib/glib_loop.c" "${glib[@]}" -o glib_loop
    VFD_MODEL=m202sd16la VFD_DEVICE=text:glass.txt ./glib_loop
    printf '%-20s\n' Serving 3 | diff - glass.txt || fail "the GLib example"
}

# Usage: check_python INTERPRETER
check_python() {
    "$1" -B - <<END
import vfd
assert not vfd.__file__.startswith("$project")
with vfd.Display("m202sd16la", "text:python.txt") as display:
    screen = vfd.Screen(display, "[label total]")
    screen["total"] = "Total 4.20"
    screen.show()
END
    grep 'Total 4.20' python.txt >/dev/null || fail "the Python package"
    rm python.txt
}

check_extras() {
    for page in man1/vfd.1 man3/libvfd.3 man5/vfd-screen.5 man7/vfd-socket.7; do
        man --warnings -l "$1/share/man/$page" 2>warnings | grep 'SEE ALSO' >/dev/null || fail "$page"
        [ ! -s warnings ] || fail "$page: $(cat warnings)"
    done
    for file in NOTICE docs/wiring.md docs/modules/pole.md docs/pictures/hero.png examples/screens/till.ini; do
        [ -s "$1/share/doc/vfd/$file" ] || fail "$file is not installed"
    done
    ! grep -E '^Exec[A-Za-z]*=-?vfd ' "$1"/share/doc/vfd/examples/*.service || fail "a unit lacks the command's path"
    # shellcheck disable=SC2016 # the inner shell expands these
    bash -c '. "$0"; COMP_WORDS=(vfd -m m16); COMP_CWORD=2; _vfd; echo "${COMPREPLY[@]}"
             COMP_WORDS=(vfd image --di); _vfd; echo "${COMPREPLY[@]}"' "$1/share/bash-completion/completions/vfd" |
        diff - <(printf 'm162sd12aa\n--dither --dim-after\n') || fail "completion"
}

check_prefix() {
    cd "$(mktemp -d -p "$work")"
    check_symbols "$(pkg-config --variable=libdir vfd)" "$1"
    check_header
    check_code_in_docs
    check_three_jobs
    check_cmake "$1"
    check_glib
}

echo "From the packages"
scripts/package.sh "$work/package"
chmod -R a+rX "$work"
(
    trap 'as_root apt-get purge -qq vfd python3-vfd libvfd-dev libvfd1 >/dev/null' EXIT
    as_root apt-get install -qq --reinstall --no-install-recommends "$work"/package/*.deb >/dev/null
    check_prefix /usr
    check_python /usr/bin/python3
    for package in libvfd1 libvfd-dev; do
        grep -q 'Roboto.*builtin-sans' "/usr/share/doc/$package/copyright" || fail "no font notice in $package"
    done
    [ "$(stat -Lc %s "$(pkg-config --variable=libdir vfd)/libvfd.so")" -lt 1500000 ] ||
        fail "the stripped library is over 1.5 MB"
)

echo "From a git URL, with meson install"
git clone -q "file://$project" "$work/clone"
meson setup "$work/clone/build" "$work/clone" --prefix "$work/prefix" --libdir lib -Dtests=disabled >/dev/null
meson install -C "$work/clone/build" >/dev/null
(
    export PKG_CONFIG_PATH=$work/prefix/lib/pkgconfig LD_LIBRARY_PATH=$work/prefix/lib PATH=$work/prefix/bin:$PATH
    check_prefix "$work/prefix"
    check_extras "$work/prefix"
    PYTHONPATH=$(dirname "$(find "$work/prefix" -name py.typed)")/.. check_python python3
    /usr/bin/python3 -m pip install -q --no-index --no-build-isolation --target pip "$work/clone/bindings/python"
    [ -e pip/vfd/py.typed ] || fail "pyproject.toml"
    PYTHONPATH=pip check_python /usr/bin/python3
)

echo "From a git URL, as a subproject"
mkdir -p "$work/kiosk/subprojects"
cd "$work/kiosk"
cp "$project/examples/hello.c" .
printf '[wrap-git]\nurl = file://%s\nrevision = HEAD\n[provide]\ndependency_names = vfd\n' "$project" >subprojects/vfd.wrap
printf "project('kiosk', 'c')\nexecutable('hello', 'hello.c', dependencies: dependency('vfd'))\n" >meson.build
meson setup build --force-fallback-for=vfd >/dev/null
ninja -C build hello >/dev/null
VFD_MODEL=m162sd12aa build/hello | grep 'Hello, world' >/dev/null || fail "the subproject"
echo "All three ways work."
