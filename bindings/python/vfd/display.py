"""A module on a device. Times are seconds on the clock of time.monotonic, and math.inf is never."""
import asyncio
import contextlib
import itertools
import math
import select
import socket
import time
from typing import Any, Iterator, Optional

from ._handle import Handle, Owner, call, log, time_or_now, to_bool, to_seconds, to_time
from .canvas import Canvas
from .common import Path, check_name, decode, encode

# In seconds. The timeout of poll has a limit.
_LONGEST_SLEEP = 86400


def version() -> str:
    return decode(call("version"))


def models() -> list[str]:
    found = itertools.takewhile(bool, (call("model_at", index) for index in itertools.count()))
    return [decode(model.contents.name) for model in found]


@contextlib.contextmanager
def wake_event(handle: Handle) -> Iterator[asyncio.Event]:
    """Any thread sets it by waking or closing the handle."""
    loop, event = asyncio.get_running_loop(), asyncio.Event()

    def wake() -> None:
        with contextlib.suppress(RuntimeError):  # the loop has ended
            loop.call_soon_threadsafe(event.set)

    with handle.waking(wake):
        yield event


class Display(Owner):
    """None takes VFD_MODEL or VFD_DEVICE. With `wait`, the device need not be there yet."""

    def __init__(
        self, model: Optional[str] = None, device: Optional[Path] = None, *, wait: bool = False
    ) -> None:
        names = (None if name is None else encode(name) for name in (model, device))
        pointer = call("display_open_or_retry" if to_bool(wait) else "display_open", *names)
        self._own(pointer, "display_close")
        call("display_set_log", self, log, None)

    @property
    def canvas(self) -> Canvas:
        """It keeps its picture between updates, and keeps the display from being collected."""
        canvas = Canvas.__new__(Canvas)
        with self._handle.in_call() as pointer:
            canvas._own(call("display_get_canvas", pointer), None, self)
        return canvas

    def _info(self, field: str) -> Any:
        with self._handle.in_call() as pointer:
            return getattr(call("display_get_info", pointer).contents, field)

    @property
    def model(self) -> str:
        return decode(self._info("model").contents.name)

    @property
    def is_connected(self) -> bool:
        return bool(self._info("is_connected"))

    @property
    def frames_sent(self) -> int:
        return int(self._info("frames"))

    @property
    def bytes_sent(self) -> int:
        return int(self._info("bytes"))

    # ---- Sending ----

    def show(self) -> None:
        """Updates, and waits until the picture is on the glass."""
        call("display_show", self)

    def update(self, now: Optional[float] = None) -> None:
        """Takes the canvas as the latest frame, and starts to send it."""
        call("display_update", self, time_or_now(now))

    def flush(self) -> None:
        call("display_flush", self)

    def wait(self, until: float) -> None:
        """Goes on sending, blinking and repairing until then. Other threads may draw meanwhile."""
        until = to_seconds(to_time(until))
        woken, waker = socket.socketpair()
        with woken, waker, self._handle.waking(waker.close):
            self.tick()
            while (now := time.monotonic()) < until:
                ready = select.poll()
                for fd in (woken.fileno(), self.fileno()):
                    if fd >= 0:
                        ready.register(fd, select.POLLIN)
                ready.poll(1000 * max(min(until, self.deadline, now + _LONGEST_SLEEP) - now, 0))
                self.tick()

    def tick(self, now: Optional[float] = None) -> None:
        """For a loop of your own, at the deadline or when fileno() can be read."""
        call("display_tick", self, time_or_now(now))

    @property
    def deadline(self) -> float:
        return to_seconds(call("display_get_deadline", self))

    def fileno(self) -> int:
        """It is -1 for none, and can change with each update and tick."""
        return int(call("display_get_fd", self))

    @property
    def is_busy(self) -> bool:
        return bool(call("display_is_busy", self))

    # ---- Under asyncio ----

    async def _turn(self, until: float, wake: asyncio.Event) -> None:
        """Ticks when that is due, at `until`, or when `wake` is set."""
        loop = asyncio.get_running_loop()
        delay = min(until, self.deadline) - time.monotonic()
        timer = None if delay == math.inf else loop.call_later(max(delay, 0), wake.set)
        fd = self.fileno()
        if fd >= 0:
            loop.add_reader(fd, wake.set)
        try:
            await wake.wait()
        finally:
            wake.clear()
            if timer:
                timer.cancel()
            if fd >= 0:
                loop.remove_reader(fd)
        if not self._handle.is_closed:
            self.tick()

    async def show_async(self) -> None:
        """As show, but other tasks run while a slow link sends."""
        self.update()
        with wake_event(self._handle) as wake:
            while self.is_busy:
                await self._turn(math.inf, wake)
        self.flush()

    async def wait_async(self, until: float) -> None:
        with wake_event(self._handle) as wake:
            while time.monotonic() < until:
                await self._turn(until, wake)

    # ---- Settings, which take effect at the next update ----

    @property
    def brightness(self) -> float:
        """From 0 to 100."""
        return float(call("display_get_brightness", self))

    @brightness.setter
    def brightness(self, percent: float) -> None:
        call("display_set_brightness", self, percent)

    @property
    def power(self) -> bool:
        return bool(call("display_get_power", self))

    @power.setter
    def power(self, is_on: bool) -> None:
        call("display_set_power", self, is_on)

    def set_levels(self, levels: int) -> None:
        call("display_set_levels", self, levels)

    def set_dim_level(self, percent: float) -> None:
        call("display_set_dim_level", self, percent)

    def set_mark(self, column: int, mark: str) -> None:
        names = "off", "on", "blinking"
        call("display_set_mark", self, column, check_name("a mark", mark, names))

    def set_repair(self, seconds: float) -> None:
        call("display_set_repair", self, to_time(seconds))

    def set_saver(self, dim_after: float = 0, off_after: float = 0) -> None:
        call("display_set_saver", self, to_time(dim_after), to_time(off_after))

    def set_drift(self, seconds: float) -> None:
        call("display_set_drift", self, to_time(seconds))

    def wake(self) -> bool:
        """Returns whether the glass was dimmed or dark."""
        return bool(call("display_wake", self))

    def resync(self) -> None:
        call("display_resync", self)

    def reset(self) -> None:
        call("display_reset", self)
