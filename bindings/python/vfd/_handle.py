"""Calls the library, and frees its objects only when nothing can reach them any more."""
import contextlib
import ctypes
import logging
import math
import operator
import threading
import weakref
from typing import Any, Callable, Iterator, Optional, TypeVar

from . import _c
from .common import Error

logger = logging.getLogger("vfd")


@_c.LOG  # type: ignore[misc]
def log(context: None, level: int, message: bytes) -> None:
    logger.log(logging.INFO if level else logging.WARNING, "%s", message.decode(errors="replace"))


class Handle:
    """A pointer, which is freed once it is closed, no call uses it, and its children are freed.

    A display and all that is on it share their memory, so they share the lock of their root.
    """

    def __init__(self, pointer: int, free: Optional[str], parent: Optional["Handle"]) -> None:
        self.pointer: Optional[int] = pointer
        self.free, self.parent = free, parent
        self.root: Handle = parent.root if parent else self
        self.lock: threading.RLock = parent.lock if parent else threading.RLock()
        self.children: set[Handle] = set()
        self.wakers: set[Callable[[], object]] = set()
        self.was_closed = self.is_in_call = self.needs_sweep = False
        if parent:
            parent.children.add(self)

    @property
    def is_closed(self) -> bool:
        return self.was_closed or (self.parent is not None and self.parent.is_closed)

    def close(self) -> None:
        self.was_closed = self.root.needs_sweep = True
        self.wake()
        self.settle()

    def wake(self) -> None:
        for waker in list(self.wakers):
            waker()
        for child in list(self.children):
            child.wake()

    @contextlib.contextmanager
    def waking(self, waker: Callable[[], object]) -> Iterator[None]:
        self.wakers.add(waker)
        try:
            yield
        finally:
            self.wakers.discard(waker)

    def settle(self) -> None:
        """A finalizer must not block, so it leaves this to the thread that has the lock."""
        while self.root.needs_sweep and self.lock.acquire(blocking=False):
            try:
                self.root.needs_sweep = False
                self.root._sweep()
            finally:
                self.lock.release()

    def _sweep(self) -> None:
        for child in list(self.children):
            child._sweep()
        if self.is_closed and not self.is_in_call and not self.children:
            pointer, self.pointer = self.pointer, None
            if pointer and self.free:
                _c.function(self.free)(pointer)
            if pointer and self.parent:
                self.parent.children.discard(self)
                if self.parent.is_closed:
                    self.root.needs_sweep = True

    @contextlib.contextmanager
    def in_call(self) -> Iterator[Optional[int]]:
        try:
            with self.lock:
                if self.is_in_call:
                    raise Error("the object is in use by its own drawing")
                try:
                    self.is_in_call = True
                    if self.is_closed:
                        raise Error("the object is closed")
                    yield self.pointer
                finally:
                    self.is_in_call = False
        finally:
            if self.is_closed:
                self.root.needs_sweep = True
            self.settle()


Self = TypeVar("Self", bound="Owner")


class Owner:
    """An object of the library. Closing it closes what was made on it."""

    _handle: Handle

    def _own(self, pointer: int, free: Optional[str], parent: Optional["Owner"] = None) -> None:
        self._parent = parent  # so that it is not collected first
        self._handle = Handle(pointer, free, parent._handle if parent else None)
        weakref.finalize(self, self._handle.close)

    def close(self) -> None:
        self._handle.close()

    def __enter__(self: Self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __reduce__(self) -> Any:
        raise TypeError(f"a {type(self).__name__} cannot be copied")


def to_int(value: Any) -> int:
    """ctypes would drop the high bits in silence."""
    if not -(2**31) <= operator.index(value) < 2**31:
        raise OverflowError(f"{value} is too large")
    return operator.index(value)


def to_bool(value: Any) -> bool:
    if not isinstance(value, int):
        raise TypeError(f"expected a bool, not {type(value).__name__}")
    return bool(value)


def _convert(kind: Any, argument: Any, calls: contextlib.ExitStack) -> Any:
    if isinstance(argument, Owner):
        return calls.enter_context(argument._handle.in_call())
    if kind is _c.Box:
        x, y, width, height = map(to_int, argument)
        return _c.Box(x, y, width, height)
    if kind is ctypes.c_double:
        return ctypes.c_double(argument)
    if kind is ctypes.c_bool:
        return to_bool(argument)
    return to_int(argument) if kind is ctypes.c_int else argument


def call(name: str, *arguments: Any) -> Any:
    """Raises the library's error, if the function has one."""
    function = _c.function(name)
    report = _c.ErrorReport()
    can_fail = _c.ERROR in function.argtypes
    with contextlib.ExitStack() as calls:
        given = [_convert(*pair, calls) for pair in zip(function.argtypes, arguments)]
        result = function(*given, *([report] if can_fail else []))
    if can_fail and (result is None or result is False):
        raise Error(report.message.decode(errors="replace"), report.os_error)
    return result


Kind = TypeVar("Kind", bound=Owner)


def expect(value: Any, kind: type[Kind]) -> Kind:
    """The library cannot tell one pointer from another."""
    if not isinstance(value, kind):
        raise TypeError(f"expected a {kind.__name__}, not {type(value).__name__}")
    return value


def to_time(seconds: float) -> int:
    return _c.NEVER if seconds * _c.SECOND >= _c.NEVER else round(max(seconds, 0) * _c.SECOND)


def to_seconds(time: int) -> float:
    return math.inf if time == _c.NEVER else time / _c.SECOND


def time_or_now(seconds: Optional[float]) -> int:
    return int(call("now")) if seconds is None else min(to_time(seconds), _c.NEVER // 2)
