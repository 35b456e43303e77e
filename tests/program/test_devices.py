"""The text:, apng: and plain png: devices."""
import struct
import subprocess
import zlib
from fractions import Fraction

from harness import AT, MODELS, SAMPLE, VFD, Case, vfd

TICKER = ["ticker", *AT, "--speed", "4", "A text that is too long to stand still"]


def chunks_of(png):
    at = 8
    while at < len(png):
        size, kind = struct.unpack_from(">I4s", png, at)
        body = png[at + 8 : at + 8 + size]
        assert png[at + 8 + size : at + 12 + size] == struct.pack(">I", zlib.crc32(kind + body))
        yield kind, body
        at += 12 + size


def unfiltered(data, width):
    """The rows of a picture with a byte for each pixel."""
    rows, above = [], bytes(width)
    for start in range(0, len(data), width + 1):
        kind, row = data[start], bytearray(data[start + 1 : start + 1 + width])
        for x in range(width if kind else 0):
            left, up, corner = row[x - 1] if x else 0, above[x], above[x - 1] if x else 0
            paeth = min((left, up, corner), key=lambda near: abs(left + up - corner - near))
            row[x] = (row[x] + (0, left, up, (left + up) // 2, paeth)[kind]) % 256
        rows.append(above := row)
    return rows


def played(png):
    """Each frame's rows, and how many seconds it stays. A still has one frame."""
    chunks = list(chunks_of(png))
    width, height = struct.unpack_from(">II", chunks[0][1])
    controls = [struct.unpack(">5I2H2B", body) for kind, body in chunks if kind == b"fcTL"]
    numbers = [body[:4] for kind, body in chunks if kind in (b"fcTL", b"fdAT")]
    assert numbers == [struct.pack(">I", i) for i in range(len(numbers))]
    assert dict(chunks).get(b"acTL", bytes(8)) == struct.pack(">II", len(controls), 0)
    assert [kind for kind, _ in chunks].index(b"IEND") == len(chunks) - 1
    streams = [] if controls else [b""]
    for kind, body in chunks:
        if kind == b"fcTL":
            streams.append(b"")
        elif kind in (b"IDAT", b"fdAT"):
            streams[-1] += body[4 * (kind == b"fdAT") :]
    glass, frames = [bytearray(width) for _ in range(height)], []
    for control, stream in zip(controls or [(0, width, height, 0, 0, 0, 1, 0, 0)], streams):
        _, across, _, left, top, count, rate, disposal, blend = control
        assert disposal == blend == 0
        for y, row in enumerate(unfiltered(zlib.decompress(stream), across), top):
            glass[y][left : left + across] = row
        frames.append(([bytes(row) for row in glass], Fraction(count, rate)))
    return frames


class Devices(Case):
    def output(self, model, device, *arguments, **options):
        done = vfd("-m", model, "-d", device, *arguments, **options)
        self.assertEqual((done.returncode, done.err), (0, ""))
        return done.stdout

    def saved(self, model, scheme, *arguments, options="", **how):
        self.output(model, f"{scheme}:{self.folder}/out{options}", *arguments, **how)
        return (self.folder / "out").read_bytes()

    def test_text_has_a_character_for_each_cell_whatever_the_locale(self):
        text = self.saved("m202sd16la", "text", "text", "Tea", "€2.80 Ж", env={"LC_ALL": "C"})
        self.assertEqual(text.decode(), f"{'Tea':20}\n{'€2.80 Ж':20}\n")

    def test_text_is_what_the_module_shows_and_not_what_was_asked_for(self):
        self.assertEqual(self.saved("cd5220", "text", "text", "é").split(), [b"e"])
        dark = self.saved("m202sd16la", "text", "--brightness", "0", "text", "Tea")
        self.assertEqual(dark.decode(), 2 * f"{'':20}\n")

    def test_text_on_standard_output_is_the_last_frame_and_erases_nothing(self):
        pages = {"stdin": "one\ftwo\fthree"}
        for device in ("text:-", "text:/dev/stdout"):
            self.assertEqual(self.output("8md06inkm", device, "text", **pages), b"three   \n")
        with open(self.write("log", "before\n"), "r+") as log:
            log.read()
            subprocess.run([VFD, "-m", "8md06inkm", "-d", "text:-", "text", "a"], stdout=log)
        self.assertEqual((self.folder / "log").read_text(), "before\na       \n")

    def test_a_plain_picture_and_the_text_have_the_same_four_grays(self):
        png = self.saved("gp9002a03a", "png", "image", SAMPLE, options=",plain=on")
        self.assertEqual(struct.unpack_from(">IIBB", png, 16), (127, 64, 8, 0))
        [(rows, _)] = played(png)
        self.assertEqual(set(b"".join(rows)), {0, 85, 170, 255})
        self.assertEqual(
            self.saved("gp9002a03a", "text", "image", SAMPLE).decode().splitlines(),
            ["".join(" ░▒█"[gray // 85] for gray in row) for row in rows],
        )

    def test_a_plain_picture_has_the_dots_of_every_model(self):
        for model in MODELS:
            [(rows, _)] = played(self.output(model, "png:-,plain=on", "text", "L"))
            letter = [row.rstrip(b"\0") for row in rows if any(row)]
            self.assertEqual(letter, 6 * [b"\xff"] + [5 * b"\xff"], model)

    def test_a_recording_has_the_frames_of_the_stills_and_their_timing(self):
        for model, options in [("8md06inkm", ""), ("gp9002a03a", ",plain=on")]:
            film = played(self.saved(model, "apng", *TICKER, "--frames", "4", options=options))
            self.assertEqual(len(film), 4)
            for count in (1, 4):
                still = self.saved(model, "png", *TICKER, "--frames", str(count), options=options)
                self.assertTrue(film[count - 1][0] == played(still)[0][0])
            if model == "8md06inkm":
                self.assertEqual([stay for _, stay in film[1:]], [0.25, 0.25, 1])

    def test_a_recording_keeps_the_interval_of_pages_and_joins_like_ones(self):
        for interval in (2, 100):
            pages = ["text", "--interval", str(interval)]
            film = self.output("8md06inkm", "apng:-,plain=on", *pages, stdin="a\fb\fb\fc")
            self.assertEqual([stay for _, stay in played(film)], [interval, 2 * interval, 1])

    def test_the_check_counts_the_rows_that_a_gp1294ai_loses(self):
        """The emulator loses none, so an offset pushes that many off its glass."""
        for options, lost in [("", 0), (",row-offset=4", 4), (",row-offset=7,flip=y", 7)]:
            done = vfd("-m", "gp1294ai", "-d", f"text:-{options}", "check", "--frames", "4")
            self.assertIn("add row-offset=N", done.err)
            rows = done.out.splitlines()[-48:]
            dashes = [sum(14 * "█" in row[28 * n:28 * n + 28] for row in rows) for n in range(9)]
            self.assertEqual(dashes, lost * [1] + (9 - lost) * [2])
        self.assertNotIn("row-offset", vfd("-m", "gp1287ai", "-d", "text:-", "check").err)

    def test_wrong_device_strings(self):
        for device, status, message in [
            ("text:", 2, "as in text:out.txt"),
            ("apng", 2, "apng:PATH"),
            ("out.txt", 2, "did you mean text:out.txt?"),
            ("png:-,plain=yes please", 2, "on or off"),
            ("text:-,plain=on", 2, "unknown option"),
            (f"apng:{self.folder}/none/a.png", 1, "No such file"),
            ("text:/dev/full", 1, "No space"),
        ]:
            self.assert_fails(vfd("-d", device, "text", "a"), status, message)
