"""Clients of the socket of `vfd run`. They need no libvfd."""
import asyncio
import collections
import contextlib
import os
import re
import socket
import threading
import time
from typing import AsyncIterator, Iterator, Mapping, Optional

from .common import Error, Event, Path, Value, needs_decimal_mark, text_of

_ESCAPES = {"\n": "n", "\t": "t", '"': '"', "\\": "\\"}
_LONGEST_REPLY = 8 << 20


def _quote(value: Value) -> str:
    def escape(match: "re.Match[str]") -> str:
        return "\\" + _ESCAPES.get(match[0], f"u{ord(match[0]):04x}")

    special = '[\0-\x1f"\\\\\x7f-\x9f\u2028\u2029\ufeff\udc80-\udcff]'
    return f'"{re.sub(special, escape, text_of(value))}"'


def _unquote(text: str) -> str:
    def unescape(match: "re.Match[str]") -> str:
        code = match[1]
        return chr(int(code[1:], 16)) if len(code) > 1 else {"n": "\n", "t": "\t"}.get(code, code)

    return re.sub(r"\\(u[0-9a-f]{4}|.)", unescape, text[1:-1]) if text.startswith('"') else text


def _name(name: str) -> str:
    """Any other would be taken for another line, or for none."""
    if not re.fullmatch(r"[^\s=#][^\n\r=#]*", text_of(name)):
        raise Error(f"{name!r} is not a name")
    return name


def _group(values: Mapping[str, Value], mark: str) -> list[str]:
    lines = [f"{_name(name)}={_quote(text_of(value, mark))}" for name, value in values.items()]
    return ["begin", *lines, "commit"]


def _encode(lines: list[str]) -> bytes:
    return "".join(line + "\n" for line in lines).encode()


def _event(line: str) -> Event:
    kind, name, value = (*line.split(" ", 3)[1:], "", "")[:3]
    return Event(kind, name, _unquote(value))


def _result(replies: list[str]) -> str:
    for reply in replies:
        if reply.startswith("error "):
            raise Error(reply.removeprefix("error "))
    return _unquote(replies[-1][len("ok ") :])


def _path(path: Optional[Path]) -> str:
    if path is None and not os.environ.get("VFD_SOCKET"):
        raise Error("a client needs the path of a socket, or VFD_SOCKET")
    return os.environ["VFD_SOCKET"] if path is None else text_of(path)


def _failure(path: str, problem: Optional[OSError]) -> Error:
    if problem is None or isinstance(problem, (BrokenPipeError, ConnectionResetError)):
        return Error(f"{path}: the service has closed the connection")
    if isinstance(problem, socket.timeout):
        return Error(f"{path}: the service does not answer")
    return Error(f"{path}: {problem.strerror or problem}", problem.errno or 0)


class Client:
    """With `watch`, it hears of events from the start. Otherwise it does from events() on.

    Threads can share it, so one may wait for events while others set values.
    """

    def __init__(
        self, path: Optional[Path] = None, *, watch: bool = False, timeout: Optional[float] = 10
    ) -> None:
        self._path, self._timeout, self._is_watching = _path(path), timeout, False
        self._events: collections.deque[Event] = collections.deque()
        self._replies: list[str] = []
        self._unread = b""
        self._asking = threading.Lock()
        self._news = threading.Condition()
        self._is_reading = self._is_closed = False
        self._socket = socket.socket(socket.AF_UNIX)
        self._socket.settimeout(timeout)
        try:
            self._socket.connect(self._path)
        except OSError as problem:
            self.close()
            raise _failure(self._path, problem) from None
        if watch:
            self._watch()

    def close(self) -> None:
        self._is_closed = True
        with contextlib.suppress(OSError):
            self._socket.shutdown(socket.SHUT_RDWR)  # which wakes a thread that reads
        self._socket.close()

    def __enter__(self) -> "Client":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _receive(self, deadline: Optional[float] = None) -> None:
        """Waits for more lines, with _news held. One thread reads, and the others hear from it."""
        left = None if deadline is None else deadline - time.monotonic()
        if left is not None and left <= 0:
            raise socket.timeout()
        if self._is_reading:
            self._news.wait(left)
            return
        self._is_reading = True
        self._news.release()
        try:
            data = self._socket.recv(1 << 16)
        finally:
            self._news.acquire()
            self._is_reading = False
            self._news.notify_all()
        if not data:
            raise ConnectionResetError()
        *lines, self._unread = (self._unread + data).split(b"\n")
        for line in map(bytes.decode, lines):
            if line.startswith("event "):
                self._events.append(_event(line))
            else:
                self._replies.append(line)

    def _ask(self, lines: list[str]) -> str:
        data = _encode(lines)
        with self._asking:
            if self._is_closed:
                raise Error("the client is closed")
            try:
                self._socket.sendall(data)
                deadline = None if self._timeout is None else time.monotonic() + self._timeout
                with self._news:
                    while len(self._replies) < len(lines):
                        self._receive(deadline)
                    replies, self._replies = self._replies, []
            except BaseException as problem:
                self.close()  # or a late reply would be taken for the next line's
                if isinstance(problem, OSError):
                    raise _failure(self._path, problem) from None
                raise
        return _result(replies)

    def _next_event(self) -> Optional[Event]:
        with self._news:
            while not self._events and not self._is_closed:
                try:
                    self._receive()
                except socket.timeout:
                    pass
                except OSError as problem:
                    if not self._is_closed:
                        self.close()
                        raise _failure(self._path, problem) from None
            return self._events.popleft() if self._events else None

    def _watch(self) -> None:
        if not self._is_watching:
            self._ask(["watch"])
        self._is_watching = True

    def __getitem__(self, name: str) -> str:
        return self._ask([_name(name) + "?"])

    __iter__ = None  # or Python would ask for the values 0, 1 and so on

    def __setitem__(self, name: str, value: Value) -> None:
        self.update({name: value})

    def update(self, values: Mapping[str, Value]) -> None:
        """Sets them all in one update, or none if one is refused."""
        mark = self["screen.decimal-mark"] if needs_decimal_mark(values) else "point"
        self._ask(_group(values, mark))

    def key(self, name: str) -> None:
        self._ask([f"key {_quote(name)}"])

    def events(self) -> Iterator[Event]:
        """Waits for each event, until the client is closed. Values can be set between them."""
        self._watch()
        while event := self._next_event():
            yield event


class AsyncClient:
    """The same for asyncio, as in `async with AsyncClient(path) as till`. Tasks can share it."""

    def __init__(self, path: Optional[Path] = None, *, watch: bool = False) -> None:
        self._path, self._is_watching = _path(path), watch
        self._listener: Optional[asyncio.Task[None]] = None

    async def __aenter__(self) -> "AsyncClient":
        try:
            reader, self._writer = await asyncio.open_unix_connection(
                self._path, limit=_LONGEST_REPLY
            )
        except OSError as problem:
            raise _failure(self._path, problem) from None
        self._replies: collections.deque[asyncio.Future[Optional[str]]] = collections.deque()
        self._events: asyncio.Queue[Optional[Event]] = asyncio.Queue()
        self._listener = asyncio.create_task(self._listen(reader))
        if self._is_watching:
            await self._ask(["watch"])
        return self

    async def __aexit__(self, *exception: object) -> None:
        self._writer.close()
        if self._listener:
            self._listener.cancel()
            await asyncio.wait([self._listener])

    async def _listen(self, reader: asyncio.StreamReader) -> None:
        """None tells each task that waits that the connection has ended."""
        try:
            while (line := (await reader.readline()).decode()).endswith("\n"):
                if line.startswith("event "):
                    self._events.put_nowait(_event(line[:-1]))
                elif self._replies and not (reply := self._replies.popleft()).done():
                    reply.set_result(line[:-1])
        except OSError:
            pass
        finally:
            self._events.put_nowait(None)
            for reply in self._replies:
                if not reply.done():
                    reply.set_result(None)

    async def _ask(self, lines: list[str]) -> str:
        if not self._listener:
            raise Error("the client is not connected; use it in `async with`")
        if self._listener.done():
            raise _failure(self._path, None)
        self._writer.write(_encode(lines))
        awaited = [asyncio.get_running_loop().create_future() for _ in lines]
        self._replies.extend(awaited)
        replies = await asyncio.gather(*awaited)
        if None in replies:
            raise _failure(self._path, None)
        return _result(replies)

    async def get(self, name: str) -> str:
        return await self._ask([_name(name) + "?"])

    async def update(self, values: Mapping[str, Value]) -> None:
        mark = await self.get("screen.decimal-mark") if needs_decimal_mark(values) else "point"
        await self._ask(_group(values, mark))

    async def key(self, name: str) -> None:
        await self._ask([f"key {_quote(name)}"])

    async def events(self) -> AsyncIterator[Event]:
        if not self._is_watching or not self._listener:
            self._is_watching = True
            await self._ask(["watch"])
        while event := await self._events.get():
            yield event
        self._events.put_nowait(None)
        raise _failure(self._path, None)
