# shellcheck shell=sh
# The Debian packages behind each job, and `need GROUP...`, which installs the missing ones.

packages_of() {
    case $1 in
    build)
        echo gcc libc6-dev meson ninja-build pkg-config python3 libevdev-dev libfreetype-dev \
            libfontconfig-dev libfribidi-dev libgif-dev libgpiod-dev libharfbuzz-dev libpng-dev \
            libjansson-dev libjpeg-dev libqrencode-dev libutf8proc-dev libvterm-dev ncurses-base \
            zlib1g-dev fonts-material-design-icons-iconfont fonts-roboto-unhinted
        ;;
    test)
        echo dialog htop nano libcriterion-dev libharfbuzz-bin less locales procps tmux tzdata vim-tiny \
            vttest whiptail zbar-tools "$(packages_of fonts)"
        ;;
    lint)
        echo clang clang-format clang-tidy flake8 git libglib2.0-dev mypy shellcheck
        ;;
    fuzz)
        echo clang libclang-rt-dev
        ;;
    bench)
        echo imagemagick libjpeg-turbo-progs mate-backgrounds python3-luma.lcd python3-luma.oled \
            python3-numpy python3-pil time valgrind
        ;;
    gallery)
        echo imagemagick "$(packages_of fonts)"
        ;;
    fonts)
        echo fonts-dejavu-core fonts-motoya-l-cedar fonts-noto-color-emoji fonts-noto-core
        ;;
    package)
        echo build-essential debhelper git
        ;;
    release)
        echo abigail-tools cmake g++ libglib2.0-dev man-db python3-pip python3-setuptools python3-wheel
        ;;
    musl)
        echo musl-tools
        ;;
    cross)
        echo gcc-aarch64-linux-gnu gcc-arm-linux-gnueabihf libc6-dev-arm64-cross \
            libc6-dev-armhf-cross qemu-user
        ;;
    *)
        echo "no such group of packages: $1" >&2
        return 1
        ;;
    esac
}

is_installed() {
    [ "$(dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null | sort -u)" = installed ]
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

need() {
    wanted=$(for group; do packages_of "$group"; done)
    if ! command -v apt-get >/dev/null; then
        printf 'Without apt, install your equivalents of these first:\n%s\n' "$wanted" >&2
        return
    fi
    set --
    for package in $wanted; do
        is_installed "$package" || set -- "$@" "$package"
    done
    [ $# -gt 0 ] || return 0
    echo "Installing: $*"
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@" \
        >/dev/null
}

# Usage: unpack FOLDER PACKAGE...
# For daemons, which an install would start. Only what they depend on is installed.
unpack() (
    [ ! -e "$1/complete" ] || exit 0
    mkdir -p "$1"
    cd "$1" || exit
    shift
    echo "Unpacking: $*"
    as_root apt-get update -qq
    apt-get download -qq "$@"
    for archive in ./*.deb; do
        libraries=$(dpkg-deb -f "$archive" Depends | tr , '\n' | grep '^ *lib' | paste -sd ,)
        as_root apt-get satisfy -qq --no-install-recommends "$libraries" >/dev/null
        dpkg-deb -x "$archive" .
    done
    touch complete
)
