#!/bin/sh
# Fails if the library has changed in a way that breaks a compiled program: abi.sh BUILD [record]
# After adding to the API, run it with "record", so that the additions are protected too.
set -eu
cd "$(dirname "$0")/.."
record=abi/libvfd-$(uname -m).xml

describe() {
    abidw --headers-dir include --drop-private-types --drop-undefined-syms \
        --exported-interfaces-only --no-corpus-path --no-comp-dir-path --no-show-locs \
        --no-elf-needed --type-id-style hash "$1/libvfd.so"
}

cc -fsyntax-only -Iinclude abi/constants.c
if [ "${2:-}" = record ]; then
    describe "$1" >"$record"
elif [ -f "$record" ]; then
    describe "$1" >"$1/abi.xml"
    abidiff --no-added-syms --suppressions abi/growth.ini "$record" "$1/abi.xml"
    echo "The ABI is compatible with $record."
else
    echo "Skipped: there is no ABI record for $(uname -m)."
fi
