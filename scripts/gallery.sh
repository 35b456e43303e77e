#!/bin/sh
# Redraws the pictures in docs/pictures, from the bytes that each module would get: gallery.sh BUILD
set -eu
cd "$(dirname "$0")/.."
vfd=$1/vfd
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p docs/pictures
export TZ=UTC LC_ALL=C PYTHONPATH=bindings/python PYTHONDONTWRITEBYTECODE=1

# Usage: shoot NAME MODEL COMMAND...
shoot() {
    name=$1 model=$2
    shift 2
    "$vfd" -m "$model" -d "png:$work/$name.png" --at 2026-12-21T20:48:34 "$@" </dev/null
}

# Usage: sheet NAME COLUMNS WIDTH PICTURE...
sheet() {
    name=$1 columns=$2 width=$3
    shift 3
    montage -background black "$@" -tile "${columns}x" -geometry "${width}x+3+3" "$work/$name.png"
}

publish() {
    convert "$work/$1.png" +dither -colors 32 -strip "PNG8:docs/pictures/$1.png"
}

for model in $("$vfd" list --names | grep -vxE 'gp9002a01a|gp1287bi'); do
    set --
    for scene in kiosk label ticker clock analog bars dials sparkline icons wait terminal alert; do
        shoot "$model-$scene" "$model" demo "$scene"
        set -- "$@" "$work/$model-$scene.png"
    done
    if [ "$model" = m402sd64ab ]; then sheet "$model" 2 750 "$@"; else sheet "$model" 3 500 "$@"; fi
    publish "$model"
done

shoot image gp9002a03a demo image
shoot image-mono gp9002a03a --levels 2 demo image
shoot dials-mono gp9002a03a --levels 2 demo dials
shoot custom gp9002a03a demo custom
shoot columns gp9002a03a demo columns
shoot font-small gp9002a03a text --font 'DejaVu Sans' --font-size 10 --wrap 'Small text is hinted and never dithered, so that it stays crisp on the glass.'
sheet graphics 3 500 "$work/image.png" "$work/image-mono.png" "$work/dials-mono.png" "$work/custom.png" "$work/columns.png" "$work/font-small.png"
publish graphics

# Usage: specimen SIZE TEXT...
specimen() {
    printf '[screen]\nfont = builtin-sans\n'
    printf '[label]\nfont-size = %s\ntext = %s\n' "$@"
}

# Usage: icons SIZE NAME...
icons() {
    size=$1 count=0
    shift
    printf '[page]\nfont-size = %s\n' "$size"
    for icon; do
        row=row$((count / 5))
        [ $((count % 5)) != 0 ] || printf '[row %s]\n' "$row"
        printf '[icon]\nin = %s\nsize = 22 dots\nicon = %s\n' "$row" "$icon"
        count=$((count + 1))
    done
}

# Usage: panel NAME LEVELS COMMAND...
# Adds a picture of the screen file that the command prints to the series of that name.
panel() {
    series=$1 levels=$2 panels=$((${panels:-10} + 1))
    shift 2
    "$@" >"$work/panel.ini"
    shoot "$series-$panels" gp9002a03a --levels "$levels" --frames 1 run "$work/panel.ini"
}

for depth in 4 2; do
    panel type "$depth" specimen 10 '10 Hamburg €4.20' 12 '12 Hamburg €4.20' 14 '14 Hamburg €4.20' 16 '16 Hamburg €4.20'
    panel type "$depth" specimen 16 'Grüße, Żurek, Åre' 16 'Καλημέρα κόσμε' 16 'Привет, Київ'
    panel type "$depth" specimen 20 '20 Hamburg' 32 '32 Ticket'
    panel type "$depth" specimen fit '€14.80'
done
sheet type 4 400 "$work"/type-*.png
publish type

for form in 4:20 2:16; do
    set -- panel icons "${form%:*}" icons "${form#*:}"
    "$@" check cross warning info bell lock unlock door person settings power clock hourglass mail phone
    "$@" card contactless coin cash ticket receipt cart car bus train home heart star
    "$@" battery signal wifi bluetooth usb disk fan note speaker mute play pause stop next previous
    "$@" sun moon cloud partly-cloudy rain snow drop thermometer bolt up down left right
done
sheet icons 4 400 "$work"/icons-*.png
publish icons

# Usage: tariffs HIGHLIGHT
tariffs() {
    printf '[list]\nfont = builtin-sans\nfont-size = 16\nhighlight = %s\nscrollbar = on\nselected = 3\n' "$1"
    printf 'add = %s\t€%s\n' '1 hour' 2.00 '2 hours' 3.80 '4 hours' 7.00 'All day' 12.00 Week 45.00
}

# Usage: plate LANGUAGE
plate() {
    cat <<END
[screen]
font = builtin-sans
language = $1
[class button]
border = round
padding = 1
align = center
[page]
gap = 3
[label]
text = AB 123 CD
font-size = fit
border = line
padding = 4
align = center
[row buttons]
gap = 3
[label]
in = buttons
class = button
text = Back
text[de] = Zurück
text[he] = חזור
[label]
in = buttons
class = button
text = Pay
text[de] = Zahlen
text[he] = שלם
reverse = on
END
}

for highlight in bar outline marker; do panel boxes 4 tariffs "$highlight"; done
for language in en de he; do panel boxes 4 plate "$language"; done
sheet boxes 3 500 "$work"/boxes-*.png
publish boxes

# Usage: ring_up NAME MODEL SCREEN LINES
ring_up() {
    printf '%b\n' "$4" | "$vfd" -m "$2" -d "png:$work/$1.png" --frames "$(($(printf '%b\n' "$4" | wc -l) + 1))" run "examples/screens/$3.ini"
}
german='item = Weißbrot, groß\nprice = 3,49\ntotal = 1.249,90 €'
ring_up german gp9002a03a till "$german"
ring_up hebrew gp9002a03a till-hebrew 'item = לחם מלא\nprice = 12.90\ntotal = 1,249.90 ₪'
shoot freezer gp9002a03a gauge --style dial --label 'Tủ đông' --unit °C --min -10 --max 10 -- -18
set -- text --wrap --align center --valign middle
shoot arabic gp9002a03a "$@" 'نغلق اليوم في الساعة 18:30 شكرا لزيارتكم'
shoot thai gp9002a03a "$@" 'วันนี้ร้านปิดเวลา 18:30 น. ขอบคุณที่ใช้บริการ'
shoot japanese gp9002a03a "$@" '本日は18:30に閉店いたします。ご了承ください。'
ring_up german-cells m202md12ba till "$german"
russian='item = Жареная рыба\nprice = 450 ₽\ntotal = Итого к оплате: 1 249,90 ₽'
ring_up russian-cells m202sd16la till "$russian"
ring_up russian-latin m202md12ba till "$russian"
set --
for name in german hebrew freezer arabic thai japanese german-cells russian-cells russian-latin; do
    set -- "$@" "$work/$name.png"
done
sheet scripts 3 500 "$@"
publish scripts

# Usage: serve NAME MODEL EXAMPLE COMMAND
serve() (
    export VFD_SOCKET="$work/socket" PATH="$PWD/${vfd%/*}:$PATH"
    vfd -m "$2" -d "trace:$work/served" run "examples/$3/$3.ini" </dev/null &
    until vfd get page >/dev/null 2>&1; do sleep 0.1; done
    sh -c "$4"
    # The picture is taken before the stop, at which timers and live values give way.
    cp "$work/served" "$work/trace"
    vfd -d "png:$work/$1.png" replay "$work/trace"
    kill $!
    wait $! || true
)
feeders='timeout 0.3 examples/departures/trains.sh; timeout 0.2 examples/departures/notices.sh; true'
set --
for model in gp9002a03a m202sd16la; do
    serve "$model-choose" "$model" vending 'printf "2\n3\n" | examples/vending/vending.py'
    serve "$model-pay" "$model" vending 'printf "2\n3\npay\n" | examples/vending/vending.py'
    serve "$model-board" "$model" departures "$feeders"
    set -- "$@" "$work/$model-choose.png" "$work/$model-pay.png" "$work/$model-board.png"
done
sheet kiosks 3 500 "$@"
publish kiosks

# The system panel gets its values here, so that the picture tells nothing of the machine that drew it.
sensors='{"inside": {"temperature": 21.44, "humidity": 48}, "outside": {"temperature": -3.5}, "door": {"contact": true}, "power": 1840}'
spectrum='900;700;820;500;610;400;450;300;520;380;200;260;150;180;90;60;'
set --
for step in $(seq 130); do set -- "$@" "history=$((20 + step * step % 23 + step / 30 % 2 * 45))"; done
for model in gp9002a03a m202sd16la; do
    shoot "panels-$model-1" "$model" render examples/screens/system.ini \
        host=nas cpu=23 memory=41 disk=63 address=192.168.1.20 uptime=273600 history.span=0 "$@"
    echo "$sensors" | "$vfd" -m "$model" -d "png:$work/panels-$model-2.png" --frames 2 run --json examples/screens/home.ini
    count=2
    for page in playing loudness; do
        count=$((count + 1))
        shoot "panels-$model-$count" "$model" render examples/screens/player.ini \
            'title=Morning tide' track.length=4:05 track=83 "spectrum=$spectrum" "page=$page"
    done
done
sheet panels 4 400 "$work"/panels-*.png
publish panels

# Usage: monitor MODEL SCREEN_LETTER
monitor() (
    port=$(python3 -c 'import socket; print(socket.create_server(("127.0.0.1", 0)).getsockname()[1])')
    "$vfd" -m "$1" -d "png:$work/$1-monitor-$2.png" run --lcdproc "$port" </dev/null &
    sleep 0.3
    (sleep 2.5 && kill $!) &
    timeout 3 build/lcdproc/usr/bin/lcdproc -f -c /dev/null -s 127.0.0.1 -p "$port" \
        '!C' '!M' '!L' '!T' '!A' "$2" 2>/dev/null || true
    wait
)
set --
for model in gp9002a03a m202sd16la; do
    for screen in C M K; do
        monitor "$model" "$screen"
        set -- "$@" "$work/$model-monitor-$screen.png"
    done
done
sheet monitor 3 500 "$@"
publish monitor

# The first example of the page on keys, while its number is being edited.
awk '/^```$/ { exit } on { print } /^```ini/ { on = 1 }' docs/keys.md >"$work/menu.ini"
printf 'key up\nkey enter\nkey up\n' | "$vfd" -d "png:$work/editing.png" run "$work/menu.ini"
sheet menu 1 500 "$work/editing.png"
publish menu

# A customer at the pay station. The recording has the timing of these keys.
for key in down up enter b a 1 7 enter down up enter enter; do
    sleep 0.8
    echo "key $key"
done | timeout 12 "$vfd" -d apng:docs/pictures/pay-station.png run examples/pay_station/pay_station.ini || true
[ "$(stat -c %s docs/pictures/pay-station.png)" -lt 500000 ]

shoot shell m402sd64ab term -- sh -c 'printf "A VT100 on the glass, at 9600 baud\n$ less /var/log/kiosk.log"'
sheet top 2 500 "$work/image.png" "$work/gp9002a03a-kiosk.png"
sheet low 1 1006 "$work/shell.png"
convert "$work/top.png" "$work/low.png" -append "$work/hero.png"
publish hero
