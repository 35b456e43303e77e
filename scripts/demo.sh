#!/bin/sh
# Shows the three main jobs on the emulators, and leaves a picture of each: demo.sh BUILD_FOLDER
set -eu
build=$1
pictures=$build/demo
mkdir -p "$pictures"
unset VFD_MODEL VFD_DEVICE

heading() {
    printf '\n%s\n' "$*"
}

# Runs vfd once for the terminal and once for the picture.
show() {
    picture=$pictures/$1.png
    shift
    "$build/vfd" "$@" </dev/null
    "$build/vfd" -d "png:$picture" "$@" </dev/null
}

heading "1. A PNG file on the GP9002A03A: vfd image sample.png"
show image image "$build/tools/sample.png"

heading "2. A VT100 on the M402SD64AB: vfd term -- sh"
# shellcheck disable=SC2016 # the inner shell expands these
show terminal term -- sh -c '
    for job in Fetching Unpacking Linking; do
        printf "\n%s" "$job"
        for step in 1 2 3 4 5; do printf .; sleep 0.06; done
    done
    printf "\n$ stty size; echo \$TERM\n%s %s" "$(stty size)" "$TERM"'

heading "3. The library in an application: examples/point_of_sale.c on the M202SD16LA"
VFD_MODEL=m202sd16la "$build/examples/point_of_sale"
VFD_MODEL=m202sd16la VFD_DEVICE="png:$pictures/application.png" "$build/examples/point_of_sale"

heading "And widgets, on the GP9002A03A: vfd demo"
show widgets demo --interval 1.5 kiosk analog dials

heading "The pictures are in $pictures. For more, run $build/vfd demo, or $build/vfd --help."
