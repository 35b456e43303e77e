"""The second table: time and memory. Each comparison is made within this one run."""
import contextlib
import re
import socket
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Callable, Iterator

import likeness
from peers import Lcdd, OurLcdd, luma_dashboard_seconds
from wire import Driver, Frame

Row = list[str]

PHOTOGRAPH = "/usr/share/backgrounds/mate/nature/LadyBird.jpg"

PILLOW_JOB = """
import sys
from PIL import Image
light = [round(255 * (v / 255) ** 2.2) for v in range(256)]
picture = Image.open(sys.argv[1]).convert("L").point(light).resize((85, 64), Image.BOX)
palette = Image.new("P", (1, 1))
palette.putpalette([gray for gray in (0, 85, 170, 255) for _ in range(3)])
picture.convert("RGB").quantize(palette=palette).tobytes()
"""

FLOOD_JOB = """
import os, sys, time
start, count = time.monotonic(), 0
while time.monotonic() < start + 4:
    count += os.write(1, b"".join(os.urandom(19).hex().encode() + b"\\n" for _ in range(50)))
os.write(1, b"the last line")
end = time.monotonic()
print(count / (end - start), end, file=open(sys.argv[1], "w"))
"""


class Ours(Driver):
    def __init__(self, build: Path, *arguments: str) -> None:
        super().__init__()
        command = [
            str(build / "vfd"),
            "-m",
            "m402sd64ab",
            "-d",
            self.port,
            "--repair",
            "0",
            *arguments,
        ]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, bufsize=0)

    def show(self, frame: Frame) -> None:
        assert self.process and self.process.stdin
        self.process.stdin.write(f"{frame[0]}\n{frame[1]}\f".encode())


class Served(Ours):
    """A screen with many clients, of which one at a time speaks."""

    def __init__(self, build: Path, folder: Path, count: int) -> None:
        (folder / "served.ini").write_text("[label top]")
        path = str(folder / "socket")
        super().__init__(build, "run", str(folder / "served.ini"), "--socket", path)
        self.listen(1)
        self.clients = [socket.socket(socket.AF_UNIX) for _ in range(count)]
        for client in self.clients:
            client.connect(path)

    def show(self, frame: Frame) -> None:
        self.clients.append(self.clients.pop(0))
        self.clients[0].sendall(f"top={frame[0]}\n".encode())


class Pressed(Ours):
    """A menu, whose focus each key moves."""

    def __init__(self, build: Path, folder: Path) -> None:
        items = "".join(f"[toggle t{i}]\nin = m\nlabel = Item {i}\n" for i in range(12))
        (folder / "menu.ini").write_text("[menu m]\n" + items)
        super().__init__(build, "run", str(folder / "menu.ini"))

    def show(self, frame: Frame) -> None:
        assert self.process and self.process.stdin
        self.process.stdin.write(b"key next\n")


def row(what: str, ours: str, peer: str, target: str, is_met: bool) -> Row:
    return [what, ours, peer, target + ("" if is_met else " MISSED")]


def output_of(*command: object, stdin: bytes = b"") -> str:
    words = [str(word) for word in command]
    done = subprocess.run(
        words, input=stdin, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=True
    )
    return done.stdout.decode()


def number_in(text: str, pattern: str) -> int:
    match = re.search(pattern, text)
    assert match, text
    return int(match[1].replace(",", ""))


def best_seconds(*jobs: Callable[[], object]) -> list[float]:
    """The jobs take turns, so that a busy moment does not fall on one alone."""
    times: list[list[float]] = [[] for _ in jobs]
    for _ in range(5):
        for job, its_times in zip(jobs, times):
            start = time.perf_counter()
            job()
            its_times.append(time.perf_counter() - start)
    return [min(its_times) for its_times in times]


def responsiveness(build: Path) -> Iterator[Row]:
    results = []
    for driver in (Lcdd(build / "peers", 40), Ours(build, "text"), OurLcdd(build, 40)):
        with contextlib.closing(driver):
            lag = 1000 * statistics.median(driver.latencies(100))
            results.append((lag, driver.wakeups_a_second(5)))
    peer_lag, peer_wakeups = (f"LCDd {figure:.0f}" for figure in results[0])
    for name, (lag, wakeups) in zip(("vfd text", "--lcdproc"), results[1:]):
        what = f"{name}: change to first byte"
        yield row(what, f"{lag:.2f} ms", f"{peer_lag} ms", "under 2 ms", lag < 2)
        yield row(f"{name}: wake-ups a second", f"{wakeups:.0f}", peer_wakeups, "0", wakeups == 0)


def service(build: Path, folder: Path) -> Iterator[Row]:
    with contextlib.closing(Served(build, folder, 100)) as ours:
        lag = 1000 * statistics.median(ours.latencies(100))
        wakeups = ours.wakeups_a_second(5)
    yield row("100 clients: change to first byte", f"{lag:.2f} ms", "", "under 2 ms", lag < 2)
    yield row("100 clients: wake-ups a second, idle", f"{wakeups:.0f}", "", "0", wakeups == 0)


def menu(build: Path, folder: Path) -> Iterator[Row]:
    with contextlib.closing(Pressed(build, folder)) as ours:
        lag = 1000 * statistics.median(ours.latencies(100))
        wakeups = ours.wakeups_a_second(5)
    yield row("Menu: key to first byte", f"{lag:.2f} ms", "", "under 2 ms", lag < 2)
    yield row("Menu: wake-ups a second, idle", f"{wakeups:.0f}", "", "0", wakeups == 0)


def flood(build: Path, folder: Path) -> Iterator[Row]:
    report = folder / "flood"
    with contextlib.closing(
        Ours(build, "term", "--", sys.executable, "-c", FLOOD_JOB, str(report))
    ) as ours:
        arrivals = ours.listen(6)
    rate, end = map(float, report.read_text().split())
    busiest = max(
        sum(len(data) for at, data in arrivals if start <= at < start + 1) for start, _ in arrivals
    )
    # A pty takes no time, so add what the last burst would take on the wire.
    lag = 1000 * (arrivals[-1][0] + len(arrivals[-1][1]) / 960 - end)
    yield row(
        "Flood: the writer's rate",
        f"{rate / 1e6:.1f} MB/s",
        "the wire 0.00096 MB/s",
        "not slowed",
        rate > 96000,
    )
    yield row("Flood: bytes in the busiest second", str(busiest), "", "at most 960", busiest <= 960)
    yield row("Flood: until the last screen", f"{lag:.0f} ms", "", "within 250 ms", lag <= 250)
    rate, bare = map(float, output_of(build / "bench/terminal").split())
    yield row(
        "Terminal throughput",
        f"{rate / bare:.2f} of the peer",
        f"libvterm {bare / 1e6:.0f} MB/s",
        "at least 0.7",
        rate >= 0.7 * bare,
    )


def pictures(build: Path, folder: Path) -> Iterator[Row]:
    photo, show = folder / "photo.png", [build / "vfd", "-d", "trace:/dev/null", "image"]
    output_of("convert", PHOTOGRAPH, "-resize", "4000x3000!", f"PNG24:{photo}")
    ours, rows, magick, pillow = best_seconds(
        lambda: output_of(*show, photo),
        lambda: output_of(build / "bench/png_rows", photo),
        lambda: output_of(
            "convert",
            photo,
            "-colorspace",
            "LinearGray",
            "-scale",
            "127x64",
            "-dither",
            "FloydSteinberg",
            "-posterize",
            "4",
            "gray:/dev/null",
        ),
        lambda: output_of(sys.executable, "-c", PILLOW_JOB, photo),
    )
    for name, peer, limit in (
        ("libpng rows", rows, 1.25),
        ("ImageMagick", magick, 1),
        ("Pillow", pillow, 1),
    ):
        yield row(
            "12-megapixel photograph",
            f"{ours / peer:.2f} of the peer",
            f"{name} {1000 * peer:.0f} ms",
            f"at most {limit}",
            ours <= limit * peer,
        )
    for interlace, name in enumerate(("plain", "interlaced")):
        output_of(build / "bench/png_rows", photo, 12000, 9000, interlace)
        mib = int(output_of("/usr/bin/time", "-f", "%M", *show, photo)) / 1024
        yield row(f"108 megapixels, {name}: memory", f"{mib:.1f} MiB", "", "under 16 MiB", mib < 16)


def photographs(build: Path, folder: Path) -> Iterator[Row]:
    photo, show = folder / "photo.jpg", [build / "vfd", "-d", "trace:/dev/null", "image"]
    output_of("convert", PHOTOGRAPH, "-resize", "4000x3000!", "-interlace", "none", photo)
    ours, peer = best_seconds(
        lambda: output_of(*show, photo),
        lambda: output_of("djpeg", "-scale", "1/8", "-outfile", "/dev/null", photo),
    )
    yield row(
        "12-megapixel JPEG",
        f"{ours / peer:.2f} of the peer",
        f"djpeg {1000 * peer:.0f} ms",
        "at most 1.25",
        ours <= 1.25 * peer,
    )
    mib = int(output_of("/usr/bin/time", "-f", "%M", *show, photo)) / 1024
    yield row("12-megapixel JPEG: memory", f"{mib:.1f} MiB", "", "under 16 MiB", mib < 16)
    auto, plain, exact = likeness.scores(build, sorted(Path(PHOTOGRAPH).parent.glob("*.jpg")))
    yield row(
        "Likeness of photographs",
        f"{auto:.3f}; exact {exact:.3f}",
        f"Floyd-Steinberg {plain:.3f}",
        "0.01 more",
        auto >= plain + 0.01,
    )


def instructions(folder: Path, *command: object, stdin: bytes = b"") -> int:
    counted = output_of(
        "valgrind",
        "--tool=callgrind",
        f"--callgrind-out-file={folder}/counts",
        *command,
        stdin=stdin,
    )
    return number_in(counted, r"Collected : (\d+)")


def count_row(what: str, count: int, limit: int) -> Row:
    return row(f"{what}: instructions", f"{count:,}", "", f"at most {limit:,}", 0 < count <= limit)


def video(build: Path, folder: Path) -> Iterator[Row]:
    """A pan across the photograph, in which every dot changes. Starting the process is left out."""
    frames = 40
    output_of("convert", PHOTOGRAPH, "-resize", "200x125!", folder / "scene.ppm")
    for name, coder, limit in (("PNG", "PNG24", 4500000), ("PGM", "PGM", 2500000)):
        paths = [folder / f"frame{i}" for i in range(1 + frames)]
        for i, path in enumerate(paths):
            crop = ["-crop", f"127x64+{i}+{i}", "+repage", "-depth", "8"]
            output_of("convert", folder / "scene.ppm", *crop, f"{coder}:{path}")
        show = [build / "vfd", "-d", "trace:/dev/null", "image", "-"]
        one, many = (
            instructions(folder, *show, stdin=b"".join(path.read_bytes() for path in part))
            for part in (paths[:1], paths)
        )
        yield count_row(f"Video frame as {name}", (many - one) // frames, limit)


def commands(build: Path, folder: Path) -> Iterator[Row]:
    """Whole processes, on a simulated clock."""

    def per_frame(*arguments: str, options: str = "") -> int:
        device = ["-d", f"trace:/dev/null{options}", "--at", "2026-12-21T10:00:00"]
        return instructions(folder, build / "vfd", *device, "--frames", 2000, *arguments) // 2000

    clock = ["clock", "--style", "plain"]
    upright = per_frame(*clock)
    yield count_row("Plain clock", upright, 18000)
    for name, count in (
        ("flip=xy", per_frame(*clock, options=",flip=xy")),
        ("drift", per_frame(*clock, "--drift", "60")),
        ("blinking", per_frame(*clock, "--blink")),
    ):
        yield count_row(f"The same with {name}", count, upright * 13 // 10)
    news = "The 18:42 to Edinburgh Waverley is on time, and leaves from platform 4"
    yield count_row("Ticker on the 40x2", per_frame("-m", "m402sd64ab", "ticker", news), 100000)


def dashboard(build: Path, folder: Path) -> Iterator[Row]:
    program, frames = build / "bench/dashboard", 120

    def per_frame(mode: str) -> int:
        only = "--toggle-collect=measured_frame*"
        return instructions(folder, only, program, mode, frames) // frames

    tick = per_frame("tick")
    yield count_row("Dashboard, clock tick", tick, 12000)
    yield count_row("The same with a cursor", per_frame("cursor"), tick * 13 // 10)
    yield count_row("Dashboard, every dot", per_frame("all"), 114000)
    few, many = (
        number_in(output_of("valgrind", program, "tick", n), r"([\d,]+) allocs")
        for n in (1, 1 + frames)
    )
    yield row("Dashboard, clock tick: allocations", str(many - few), "", "0", many == few)
    ours = min(float(output_of(program, "all", 5000)) for _ in range(3))
    peer = min(luma_dashboard_seconds(100) for _ in range(3))
    yield row(
        "Dashboard, every dot: speed",
        f"{peer / ours:.0f} times the peer",
        f"luma {1000 * peer:.1f} ms",
        "at least 20",
        peer >= 20 * ours,
    )
    test = output_of(build / "tests/test-pins", "--verbose", "--filter", "functions/a_full_gray*")
    calls = number_in(test, r"(\d+) system calls")
    yield row("Full gray frame on SPI: system calls", str(calls), "", "under 20", calls < 20)


def bars(build: Path, folder: Path) -> Iterator[Row]:
    only, frames = "--toggle-collect=measured_frame*", 120
    count = instructions(folder, only, build / "bench/bars", frames) // frames
    yield count_row("32 bars with peaks", count, 150000)


def growth(build: Path, folder: Path) -> Iterator[Row]:
    """Each job at a large size and at ten times that."""

    def picture(times: int) -> list[object]:
        output_of(build / "bench/png_rows", folder / f"{times}.png", 4000, 3000 * times, 0)
        return ["image", folder / f"{times}.png"]

    def screen(times: int, labels: int, words: int) -> list[object]:
        text = "".join(f"[label n{i}]\nwrap=on\ntext={'word ' * words}\n" for i in range(labels))
        (folder / f"{times}.ini").write_text(text)
        return ["run", folder / f"{times}.ini", "--frames", "1"]

    jobs: dict[str, Callable[[int], list[object]]] = {
        "a picture of 12 megapixels": picture,
        "a label of 100 kB": lambda times: screen(times, 1, 20000 * times),
        "a screen of 99 widgets": lambda times: screen(times, 99 * times, 20),
        "a terminal of 1000x100": lambda times: [
            "term",
            "--size",
            f"1000x{100 * times}",
            "seq",
            "2000",
        ],
    }
    for name, job in jobs.items():
        small, large = ([build / "vfd", "-d", "trace:/dev/null", *job(times)] for times in (1, 10))
        # Ten small runs take as long as a large one, and so meet as much of the machine's noise.
        tenfold, after = best_seconds(
            lambda: [output_of(*small) for _ in range(10)], lambda: output_of(*large)
        )
        before = tenfold / 10
        least, most = (
            int(output_of("/usr/bin/time", "-f", "%M", *command)) for command in (small, large)
        )
        ratios = f"{after / before:.1f}x time, {most / least:.1f}x memory"
        yield row(
            f"Ten times {name}",
            ratios,
            "",
            "about 10x at most",
            after < 11 * before and most < 11 * least,
        )


def table(build: Path) -> list[Row]:
    with tempfile.TemporaryDirectory() as name:
        jobs = (
            service, menu, flood, pictures, photographs, video, dashboard, bars, commands, growth
        )
        parts = [part(build, Path(name)) for part in jobs]
        rows = [found for part in (responsiveness(build), *parts) for found in part]
    return [["Measure", "libvfd", "Peer", "Target"], *rows]
