#!/bin/sh
# Adds up the cases of the last `meson test` in a build folder, and names those it skipped.
set -eu
awk '
    /^\[SKIP\]|\.\.\. skipped/ { skipped++; print }
    /Synthesis: Tested:/ { passed += $7; failed += $10 }
    /^Ran [0-9]+ tests? in/ { ran = $2 }
    /^OK( |$)/ { passed += ran - ($2 ~ /skipped/ ? substr($2, 10) : 0); ran = 0 }
    END {
        printf "%d passed, %d failed, %d skipped\n", passed, failed, skipped
        exit failed > 0 || passed == 0
    }
' "$1/meson-logs/testlog.txt"
