"""LCDd, lcd4linux and luma, from Debian's packages and unchanged."""
import importlib
import os
import socket
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

from wire import Driver, Frame


class Lcdd(Driver):
    period = 0.125

    def start(self, root: Path, columns: int, port: int) -> None:
        if columns == 40:
            driver, settings = "serialVFD", "Type=3\nuse_parallel=no\nSpeed=9600"
        else:
            driver, settings = "hd44780", "ConnectionType=lcdserializer\nSpeed=0\nBacklight=no"
            self.escapes = b"\xfe"
        self.settings = tempfile.NamedTemporaryFile("w")
        self.settings.write(
            f"[server]\nDriverPath={next(root.glob('usr/lib/*/lcdproc'))}/\nDriver={driver}\n"
            f"Bind=127.0.0.1\nPort={port}\nServerScreen=no\nHeartbeat=off\n[menu]\n"
            f"[{driver}]\nDevice={self.port}\nSize={columns}x2\n{settings}\n"
        )
        self.settings.flush()
        command = [str(root / "usr/sbin/LCDd"), "-f", "-r", "0", "-c", self.settings.name]
        self.process = subprocess.Popen(
            command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )

    def __init__(self, root: Path, columns: int, has_bar: bool = False) -> None:
        super().__init__()
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        self.start(root, columns, port)
        self.listen(2)
        if not self.process or self.process.poll() is not None:
            raise RuntimeError("the server did not start")
        self.client = socket.create_connection(("127.0.0.1", port), 5)
        self.client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.client.sendall(
            b"hello\nscreen_add s\nscreen_set s -priority foreground -heartbeat off\n"
            b"widget_add s top string\nwidget_add s low " + (b"hbar\n" if has_bar else b"string\n")
        )

    def show(self, frame: Frame) -> None:
        top, low = frame
        value = low if isinstance(low, int) else f'"{low}"'
        self.client.sendall(
            f'widget_set s top 1 1 "{top}"\nwidget_set s low 1 2 {value}\n'.encode()
        )


class OurLcdd(Lcdd):
    """The same client on `vfd run --lcdproc`. A 20x2 has no serial port, so it is traced."""

    def start(self, root: Path, columns: int, port: int) -> None:
        self.is_traced = columns == 20
        model, scheme = ("m202sd16la", "trace:") if self.is_traced else ("m402sd64ab", "")
        options = ["-m", model, "-d", scheme + self.port, "--repair", "0", "--lcdproc", str(port)]
        self.process = subprocess.Popen([root / "vfd", "run", *options], stdin=subprocess.DEVNULL)

    def count(self, sent: bytes) -> int:
        if not self.is_traced:
            return len(sent)
        return sum(len(line.split()) - 1 for line in sent.splitlines() if line[:1] in b"CD")


class Lcd4linux(Driver):
    period = 0.1
    escapes = b"\x12\x14"

    def __init__(self, root: Path, has_bar: bool) -> None:
        super().__init__()
        self.folder = tempfile.TemporaryDirectory()
        self.feed = Path(self.folder.name) / "feed"
        self.show(("", 0 if has_bar else ""))
        low = (
            "class 'Bar'\nlength 20\nmin 0\nmax 100\ndirection 'E'"
            if has_bar
            else "class 'Text'\nwidth 20"
        )
        settings = self.feed.with_name("settings")
        settings.touch(0o600)
        settings.write_text(
            f"Display Module {{\nDriver 'LCDTerm'\nPort '{self.port}'\nSpeed 19200\n"
            "Size '20x2'\nIcons 0\n}\n"
            "Widget Top {\nclass 'Text'\nwidth 20\nupdate 100\n"
            f"expression file::readline('{self.feed}', 1)\n}}\n"
            f"Widget Low {{\n{low}\nupdate 100\nexpression file::readline('{self.feed}', 2)\n}}\n"
            "Layout Rows {\nRow1 {\nCol1 'Top'\n}\nRow2 {\nCol1 'Low'\n}\n}\n"
            "Display 'Module'\nLayout 'Rows'\n"
        )
        # Or it would call on the machine's own message buses as it starts.
        nowhere = f"unix:path={self.feed}.none"
        self.process = subprocess.Popen(
            [str(root / "usr/sbin/lcd4linux"), "-F", "-q", "-f", str(settings)],
            env={"DBUS_SESSION_BUS_ADDRESS": nowhere, "DBUS_SYSTEM_BUS_ADDRESS": nowhere},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )

    def show(self, frame: Frame) -> None:
        draft = self.feed.with_suffix(".new")
        draft.write_text(f"{frame[0]}\n{frame[1]}\n")
        os.replace(draft, self.feed)


def luma(name: str) -> Any:
    return importlib.import_module(f"luma.{name}")


class CountingBus:
    _bitmode = 8

    def __init__(self) -> None:
        self.count = 0

    def command(self, *codes: int) -> None:
        self.count += len(codes)

    def data(self, codes: list[int]) -> None:
        self.count += len(codes)

    def cleanup(self) -> None:
        pass


def luma_bytes(frames: list[Frame]) -> int:
    bus = CountingBus()
    device = luma("lcd.device").hd44780(
        bus, width=20, height=2, gpio=luma("core.interface.serial").noop()
    )
    first = None
    for top, low in frames:
        if isinstance(low, str):
            device.text = f"{top}\n{low}"
        else:
            with luma("core.render").canvas(device) as draw:
                draw.text((0, 0), top, fill="white", font=device.font)
                if low > 0:
                    draw.rectangle((0, 8, low - 1, 15), fill="white")
        first = first or bus.count
    return bus.count - (first or 0)


def luma_dashboard_seconds(frames: int) -> float:
    """The scene of dashboard.c, on an SSD1322 of 128x64 gray dots."""
    device = luma("oled.device").ssd1322(CountingBus(), width=128, height=64)
    start = time.perf_counter()
    for frame in range(frames):
        ground, faint, ink = [(g, g, g) for g in ((255, 170, 0) if frame % 2 else (0, 85, 255))]
        with luma("core.render").canvas(device) as draw:
            draw.rectangle((0, 0, 127, 63), fill=ground)
            draw.text((0, 0), f"Boiler 2     00:00:{frame % 60:02}", fill=ink)
            draw.line((0, 12, 127, 12), fill=faint)
            for y, label, value in ((16, "Heat", 64), (27, "Flow", 31), (38, "Fuel", 88)):
                draw.text((0, y), f"{label}              {value}%", fill=ink)
                draw.rectangle((26, y, 100, y + 6), fill=faint)
                draw.rectangle((26, y, 26 + value * 74 // 100, y + 6), fill=ink)
            draw.text((0, 50), "Service due in 12 d", fill=ink)
    return (time.perf_counter() - start) / frames
