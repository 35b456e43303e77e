#!/bin/sh
# Builds the Debian packages from the working tree: package.sh FOLDER
set -eu
cd "$(dirname "$0")/.."
out=$1
version=$(sed -n "s/^  version: '\(.*\)',\$/\1/p" meson.build)
rm -rf "$out/source" "$out"/*.deb
mkdir -p "$out/source"
tar -c --exclude=./build --exclude='./build-*' --exclude=./.git . | tar -x -C "$out/source"

cd "$out/source"
cp -r packaging/debian .
# Every package gets the fonts' notice, since the shared and the static library both hold the fonts.
{ cat LICENSE; echo; cat fonts/embedded/NOTICE; } >debian/copyright
cat >debian/changelog <<END
libvfd ($version) unstable; urgency=medium

  * Built from the source tree.

 -- $(sed -n 's/^Maintainer: //p' debian/control)  $(date -R)
END
DEB_BUILD_OPTIONS=noautodbgsym dpkg-buildpackage --build=binary --no-sign >../log 2>&1 ||
    { cat ../log >&2; exit 1; }
echo "Install them with: sudo apt install $(realpath ..)/*.deb"
