#!/bin/sh
# Fuzzes under the sanitizers: fuzz.sh [SECONDS [TARGET...]]
# With 0 seconds it makes a short pass that is the same each time. A fault's input is left in
# build-fuzz/faults; once it is fixed, keep it in tests/program/fuzz/inputs/TARGET.
set -eu
cd "$(dirname "$0")/.."
seconds=${1:-300}
[ $# -eq 0 ] || shift
[ $# -gt 0 ] || set -- terminal screen device trace text decoder picture bitmap lcdproc state

# Without fontconfig, whose searches would take most of the time.
[ -f build-fuzz/build.ninja ] || CC=clang meson setup build-fuzz -Dfuzz=true -Dtests=enabled \
    -Db_sanitize=address,undefined -Db_lundef=false -Dfontconfig=disabled >/dev/null
inputs=$PWD/tests/program/fuzz/inputs
cd build-fuzz
mkdir -p faults
export UBSAN_OPTIONS=halt_on_error=1:print_stacktrace=1
for target; do
    ninja "tests/program/fuzz/fuzz-$target" >/dev/null
    corpus=corpus/$target
    limit=-max_total_time=$seconds
    if [ "$seconds" -eq 0 ]; then
        corpus=corpus/short
        limit="-seed=1 -runs=4000"
        rm -rf "$corpus"
    fi
    mkdir -p "$corpus"
    # shellcheck disable=SC2086 # the limit may be two options
    "tests/program/fuzz/fuzz-$target" $limit -timeout=20 -max_len=2048 -artifact_prefix="faults/$target-" \
        "$corpus" "$inputs/$target" >"$target.log" 2>&1 || { tail -n 40 "$target.log"; exit 1; }
    echo "$target: $(tail -n 1 "$target.log")"
done
