#!/bin/sh
# Feeds the trains of departures.ini. If it dies, they leave the board after 90 seconds.
set -eu

timetable() {
    printf '%s\t%s\t%s\n' \
        18:42 'Edinburgh Waverley' 4 \
        18:47 'Kraków Główny' 2 \
        18:55 'Zürich HB' 11 \
        19:03 'København H' 7
}

while vfd set "trains=$(timetable)"; do
    sleep 30
done
