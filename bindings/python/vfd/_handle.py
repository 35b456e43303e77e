"""Calls the library, and frees its objects only when nothing can reach them any more."""
import contextlib
import ctypes
import logging
import math
import operator
import threading
import weakref
from typing import Any, Iterator, Optional, TypeVar

from . import _c
from .common import Error

logger = logging.getLogger("vfd")

# It guards only the counts below. The collector may run a finalizer while it is held.
_lock = threading.RLock()


@_c.LOG  # type: ignore[misc]
def log(context: None, level: int, message: bytes) -> None:
    logger.log(logging.INFO if level else logging.WARNING, "%s", message.decode(errors="replace"))


class Handle:
    """A pointer, which is freed once it is closed, no call uses it, and its children are freed."""

    def __init__(self, pointer: int, free: Optional[str], parent: Optional["Handle"]) -> None:
        self.pointer: Optional[int] = pointer
        self.free, self.parent = free, parent
        self.children: set[Handle] = set()
        self.is_closed = self.is_in_call = False
        if parent:
            parent.children.add(self)

    def close(self) -> None:
        self.is_closed = True
        for child in list(self.children):
            child.close()
        self.settle()

    def settle(self) -> None:
        with _lock:
            if not self.is_closed or self.is_in_call or self.children or not self.pointer:
                return
            pointer, self.pointer = self.pointer, None
        if self.free:
            _c.function(self.free)(pointer)
        if self.parent:
            self.parent.children.discard(self)
            self.parent.settle()

    @contextlib.contextmanager
    def in_call(self) -> Iterator[Optional[int]]:
        with _lock:
            if self.is_closed:
                raise Error("the object is closed")
            if self.is_in_call:
                raise Error("the object is in use, by another thread or by its own drawing")
            self.is_in_call = True
        try:
            yield self.pointer
        finally:
            self.is_in_call = False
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


def _convert(kind: Any, argument: Any, calls: contextlib.ExitStack) -> Any:
    if isinstance(argument, Owner):
        return calls.enter_context(argument._handle.in_call())
    if kind is _c.Box:
        x, y, width, height = map(to_int, argument)
        return _c.Box(x, y, width, height)
    if kind is ctypes.c_double:
        return ctypes.c_double(argument)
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
