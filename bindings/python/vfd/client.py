"""Clients of the socket of `vfd run`. They need no libvfd."""
import asyncio
import collections
import os
import re
import socket
from typing import AsyncIterator, Iterator, Mapping, Optional

from .common import Error, Event, Path, Value, text_of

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


def _group(values: Mapping[str, Value]) -> list[str]:
    lines = [f"{_name(name)}={_quote(value)}" for name, value in values.items()]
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
    return Error(f"{path}: {problem.strerror or 'the service does not answer'}", problem.errno or 0)


class Client:
    """With `watch`, it hears of events from the start. Otherwise it does from events() on."""

    def __init__(
        self, path: Optional[Path] = None, *, watch: bool = False, timeout: float = 10
    ) -> None:
        self._path, self._timeout, self._is_watching = _path(path), timeout, False
        self._events: collections.deque[Event] = collections.deque()
        self._socket = socket.socket(socket.AF_UNIX)
        self._socket.settimeout(timeout)
        self._lines = self._socket.makefile("rb")
        try:
            self._socket.connect(self._path)
        except OSError as problem:
            self.close()
            raise _failure(self._path, problem) from None
        if watch:
            self._watch()

    def close(self) -> None:
        self._lines.close()
        self._socket.close()

    def __enter__(self) -> "Client":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _exchange(self, lines: list[str], timeout: Optional[float]) -> list[str]:
        """Returns their replies. Without lines, it waits for an event."""
        if self._lines.closed:
            raise Error("the client is closed")
        replies: list[str] = []
        data = _encode(lines)
        try:
            self._socket.settimeout(timeout)
            if data:
                self._socket.sendall(data)
            while len(replies) < len(lines) or not (lines or self._events):
                line = self._lines.readline().decode()
                if not line.endswith("\n"):
                    raise _failure(self._path, None)
                if line.startswith("event "):
                    self._events.append(_event(line[:-1]))
                else:
                    replies.append(line[:-1])
        except BaseException as problem:
            self.close()  # or a late reply would be taken for the next line's
            if isinstance(problem, OSError):
                raise _failure(self._path, problem) from None
            raise
        return replies

    def _ask(self, lines: list[str]) -> str:
        return _result(self._exchange(lines, self._timeout))

    def _watch(self) -> None:
        if not self._is_watching:
            self._ask(["watch"])
        self._is_watching = True

    def __getitem__(self, name: str) -> str:
        return self._ask([_name(name) + "?"])

    def __setitem__(self, name: str, value: Value) -> None:
        self.update({name: value})

    def update(self, values: Mapping[str, Value]) -> None:
        """Sets them all in one update, or none if one is refused."""
        self._ask(_group(values))

    def key(self, name: str) -> None:
        self._ask([f"key {_quote(name)}"])

    def events(self) -> Iterator[Event]:
        """Waits for each event. Values can be set between them."""
        self._watch()
        while True:
            if not self._events:
                self._exchange([], None)
            yield self._events.popleft()


class AsyncClient:
    """The same for asyncio, as in `async with AsyncClient(path) as till`. Tasks can share it."""

    def __init__(self, path: Optional[Path] = None, *, watch: bool = False) -> None:
        self._path, self._is_watching = _path(path), watch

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
        await self._ask(_group(values))

    async def key(self, name: str) -> None:
        await self._ask([f"key {_quote(name)}"])

    async def events(self) -> AsyncIterator[Event]:
        if not self._is_watching:
            self._is_watching = True
            await self._ask(["watch"])
        while event := await self._events.get():
            yield event
        self._events.put_nowait(None)
        raise _failure(self._path, None)
