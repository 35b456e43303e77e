#!/bin/sh
# Feeds the notices of departures.ini. While a file named "closed" exists, its text is an alert.
set -eu

while vfd set 'notice=The lift to platform 7 is out of order' "closure=$(cat closed 2>/dev/null)"; do
    sleep 30
done
