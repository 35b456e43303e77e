"""A program that drives a display on a pty, and what arrives at the far end."""
import os
import select
import subprocess
import time
import tty
from pathlib import Path
from typing import Optional, Union

# Two rows. A number is a bar, in percent.
Frame = tuple[str, Union[str, int]]

STATIC_TOP = "Static top line"


def workload(name: str, columns: int) -> list[Frame]:
    if name == "bar":
        return [(STATIC_TOP, percent) for percent in range(101)]
    pages = (Path(__file__).parent / "workloads" / f"{name}.pages").read_text().split("\f")[:-1]
    return [(page.split("\n")[0][:columns], page.split("\n")[1][:columns]) for page in pages]


class Driver:
    """`period` is how often the program looks for changes. `escapes` are bytes of mere framing."""

    period = 0.0
    escapes = b""

    def __init__(self) -> None:
        self.far_end, self.near_end = os.openpty()
        tty.setraw(self.near_end)
        self.port = os.ttyname(self.near_end)
        self.process: Optional[subprocess.Popen[bytes]] = None

    def show(self, frame: Frame) -> None:
        raise NotImplementedError

    def listen(self, seconds: float, first_only: bool = False) -> list[tuple[float, bytes]]:
        arrivals: list[tuple[float, bytes]] = []
        end = time.monotonic() + seconds
        while (left := end - time.monotonic()) > 0 and not (first_only and arrivals):
            if select.select([self.far_end], [], [], left)[0]:
                arrivals.append((time.monotonic(), os.read(self.far_end, 4096)))
        return arrivals

    def count_bytes(self, frames: list[Frame]) -> int:
        """After the first frame, as the module would get them."""
        self.show(frames[0])
        self.listen(3.5)  # LCDd repaints everything once, 2.6 s after it starts
        total = 0
        for before, frame in zip(frames, frames[1:]):
            self.show(frame)
            sent = b"".join(data for _, data in self.listen(2.5 * self.period))
            # lcd4linux rounds a bar, so only text is sure to bring bytes.
            if not sent and frame != before and isinstance(frame[1], str):
                raise RuntimeError(f"{type(self).__name__} sent nothing for {frame}")
            total += self.count(sent)
        return total

    def count(self, sent: bytes) -> int:
        total, rest = 0, iter(sent)
        for byte in rest:
            total += 1
            if byte in self.escapes:
                next(rest, None)
        return total

    def latencies(self, count: int) -> list[float]:
        self.show(("", ""))
        self.listen(3.5)
        results = []
        for i in range(count):
            # Steps of the golden ratio fall evenly on the program's own timer.
            self.listen(0.05 + i * 0.618 % 1 * self.period)
            start = time.monotonic()
            self.show(("AB"[i % 2], ""))
            results.append(self.listen(5, first_only=True)[0][0] - start)
        return results

    def wakeups_a_second(self, seconds: float) -> float:
        def count() -> int:
            assert self.process
            status = Path(f"/proc/{self.process.pid}/status").read_text()
            return int(status.split("\nvoluntary_ctxt_switches:")[1].split()[0])

        self.show((STATIC_TOP, ""))
        self.listen(1)
        before = count()
        self.listen(seconds)
        return (count() - before) / seconds

    def close(self) -> None:
        if self.process:
            self.process.kill()
            self.process.communicate()
        os.close(self.far_end)
        os.close(self.near_end)
