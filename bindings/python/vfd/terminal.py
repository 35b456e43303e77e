"""A VT100 screen."""
import ctypes
from typing import Sequence, Union

from ._handle import Owner, call, to_time
from .common import Path, check_name, encode


class Terminal(Owner):
    """With `pipe`, LF implies CR. With `log`, a last newline waits for more text."""

    def __init__(
        self, columns: int, rows: int, *, pipe: bool = False, log: bool = False,
        long_lines: str = "wrap",
    ) -> None:
        flags = check_name("long_lines", long_lines, ("wrap", "cut", "scroll")) << 2
        self._own(call("terminal_new", columns, rows, flags | pipe | log << 1), "terminal_free")

    def write(self, output: Union[str, bytes]) -> None:
        data = output.encode() if isinstance(output, str) else memoryview(output).tobytes()
        call("terminal_write", self, data, len(data))

    def take_reply(self) -> bytes:
        """The answers to the program's queries, which belong on its pty."""
        buffer = ctypes.create_string_buffer(4096)
        size = call("terminal_take_reply", self, buffer, len(buffer))
        return buffer.raw[:size]

    def spawn(self, command: Sequence[Path]) -> tuple[int, int]:
        """Returns a non-blocking pty and a process id. The caller closes and awaits them."""
        if isinstance(command, str) or not command:
            raise ValueError("a command is a list of a program and its arguments")
        words = (ctypes.c_char_p * (len(command) + 1))(*map(encode, command))
        pty, child = ctypes.c_int(), ctypes.c_int()
        call("terminal_spawn", self, words, pty, child)
        return pty.value, child.value

    def set_view(self, view: str) -> None:
        call("terminal_set_view", self, check_name("the view", view, ("auto", "top", "cursor")))

    def pan(self, columns: int, rows: int) -> None:
        call("terminal_pan", self, columns, rows)

    def set_scrollback(self, lines: int) -> None:
        call("terminal_set_scrollback", self, lines)

    def scroll(self, lines: int) -> bool:
        """A negative number goes back. False if the program should get the key instead."""
        return bool(call("terminal_scroll", self, lines))

    def note_key(self) -> bool:
        """Call it for any other key. False if the key was only for the pacing."""
        return bool(call("terminal_note_key", self))

    def set_pace(self, seconds: float) -> None:
        """Each line shows for at least this long. math.inf waits for a key, and 0 does not wait."""
        call("terminal_set_pace", self, to_time(seconds))

    @property
    def has_backlog(self) -> bool:
        return bool(call("terminal_has_backlog", self))

    @property
    def wants_application_keys(self) -> bool:
        return bool(call("terminal_wants_application_keys", self))
