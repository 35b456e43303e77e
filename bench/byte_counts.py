"""The first table: bytes after the first update."""
import contextlib
import random
import struct
import subprocess
import tempfile
import zlib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from peers import Lcd4linux, Lcdd, OurLcdd, luma_bytes
from wire import Driver, workload

Picture = list[list[int]]

CHARACTER_TARGETS = [
    ("m402sd64ab", "clock", 274),
    ("m402sd64ab", "log", 1225),
    ("m402sd64ab", "ticker", 6548),
    ("m202sd16la", "ticker-alone", 234),
    ("m202sd16la", "clock", 260),
    ("m202sd16la", "ticker", 3272),
    ("m202sd16la", "log", 2032),
    ("m202sd16la", "bar", 254),
]


def our_bytes(build: Path, arguments: list[str], stdin: bytes = b"") -> int:
    command = [str(build / "vfd"), "-d", "trace:-", *arguments]
    trace = subprocess.run(command, input=stdin, stdout=subprocess.PIPE, check=True).stdout.decode()
    later = trace.split("\nF\n", 1)[1]
    return sum(len(line.split()) - 1 for line in later.splitlines() if line[0] in "CD")


def our_workload_bytes(build: Path, model: str, name: str) -> int:
    if name == "bar":
        values = "".join(f"{percent}\n" for percent in range(101))
        return our_bytes(build, ["-m", model, "gauge", "--bare"], values.encode())
    pages = Path(__file__).parent / "workloads" / f"{name}.pages"
    return our_bytes(build, ["-m", model, "text"], pages.read_bytes())


def daemon_bytes(build: Path, peer: str, model: str, name: str) -> str:
    columns = 40 if model == "m402sd64ab" else 20
    if peer == "lcd4linux" and columns == 40:
        return ""
    driver: Driver
    if peer == "lcd4linux":
        driver = Lcd4linux(build / "peers", name == "bar")
    elif peer == "LCDd":
        driver = Lcdd(build / "peers", columns, name == "bar")
    else:
        driver = OurLcdd(build, columns, name == "bar")
    with contextlib.closing(driver):
        return f"{driver.count_bytes(workload(name, columns)):,}"


def png_of(picture: Picture) -> bytes:
    def chunk(kind: bytes, data: bytes) -> bytes:
        return (
            struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
        )

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", 127, 64, 8, 0, 0, 0, 0))
    rows = b"".join(bytes([0, *row[:127]]) for row in picture)
    return b"\x89PNG\r\n\x1a\n" + header + chunk(b"IDAT", zlib.compress(rows)) + chunk(b"IEND", b"")


def change_bytes(build: Path, levels: int, before: Picture, after: Picture) -> int:
    with tempfile.NamedTemporaryFile() as first:
        first.write(png_of(before))
        first.flush()
        return our_bytes(build, ["image", "--levels", str(levels), first.name, "-"], png_of(after))


def graphic_rows(build: Path) -> list[list[str]]:
    dice = random.Random(1)
    gray = [[85 * dice.randrange(4) for _ in range(128)] for _ in range(64)]
    mono = [[255 * (dot > 85) for dot in row] for row in gray]
    dotted = [[255 - gray[0][0], *gray[0][1:]], *gray[1:]]
    cases = [
        ("one dot", 4, gray, dotted, 6, "10"),
        ("full mono frame", 2, mono, [[255 - dot for dot in row] for row in mono], 1022, "1,030"),
        ("pan by a column, mono", 2, mono, [row[1:] for row in mono], 17, "1,030"),
        ("pan by a column, gray", 4, gray, [row[1:] for row in gray], 25, ""),
        ("unchanged frame", 4, gray, gray, 0, "0"),
    ]
    rows = []
    for name, levels, before, after, target, stated in cases:
        ours = change_bytes(build, levels, before, after)
        rows.append([f"gp9002a03a, {name}", f"{ours:,}", verdict(ours, target), *4 * [""], stated])
    return rows


def verdict(ours: int, target: int) -> str:
    return f"{target:,}" + ("" if ours <= target else " MISSED")


def table(build: Path) -> list[list[str]]:
    peers = ["LCDd", "lcd4linux", "luma", "Stated"]
    rows = [["Module, workload", "libvfd", "Target", "--lcdproc", *peers]]
    with ThreadPoolExecutor(3 * len(CHARACTER_TARGETS)) as pool:
        jobs = [
            [
                pool.submit(daemon_bytes, build, peer, model, name)
                for peer in ("libvfd", "LCDd", "lcd4linux")
            ]
            for model, name, _ in CHARACTER_TARGETS
        ]
        counts = [[job.result() for job in pair] for pair in jobs]
    for (model, name, target), daemons in zip(CHARACTER_TARGETS, counts):
        ours = our_workload_bytes(build, model, name)
        luma = f"{luma_bytes(workload(name, 20)):,}" if model == "m202sd16la" else ""
        rows.append([f"{model}, {name}", f"{ours:,}", verdict(ours, target), *daemons, luma, ""])
    return rows + graphic_rows(build)
