"""What the library's objects and the socket's clients share."""
import numbers
import os
from decimal import Decimal
from typing import Mapping, NamedTuple, Union

Path = Union[str, "os.PathLike[str]"]
Value = Union[Path, bool, int, float, Decimal]


class Error(Exception):
    """A failure, with the library's own message. `errno` is 0 unless the system refused."""

    def __init__(self, message: str, errno: int = 0) -> None:
        super().__init__(message)
        self.errno = errno


class Event(NamedTuple):
    """Such as Event("changed", "beep", "on"). The kinds are those of the socket."""

    kind: str
    name: str = ""
    value: str = ""


def text_of(value: Value, decimal_mark: str = "point") -> str:
    if isinstance(value, bool):
        return "on" if value else "off"
    if isinstance(value, numbers.Integral):
        return str(value)
    if isinstance(value, (Decimal, numbers.Real)):
        # A float's figures past the fifteenth are the noise of its arithmetic.
        number = f"{value:f}" if isinstance(value, Decimal) else f"{float(value):.15g}"
        return number.replace(".", ",") if decimal_mark == "comma" else number
    text = os.fspath(value) if isinstance(value, os.PathLike) else value
    if not isinstance(text, str):
        raise TypeError(f"expected text, a number, a bool or a path, not {type(value).__name__}")
    if "\0" in text:
        raise ValueError("a text cannot hold a NUL")
    return text


def needs_decimal_mark(values: Mapping[str, Value]) -> bool:
    if not isinstance(values, Mapping):
        raise TypeError(f"expected a mapping, not {type(values).__name__}")
    return any(text_of(value) != text_of(value, "comma") for value in values.values())


def encode(value: Value) -> bytes:
    return text_of(value).encode(errors="surrogateescape")


def decode(text: bytes) -> str:
    return text.decode(errors="surrogateescape")


def check_name(what: str, name: str, names: tuple[str, ...]) -> int:
    """The number of a name, in the order of its enum."""
    if text_of(name) not in names:
        raise ValueError(f"{what} is one of {', '.join(names)}, and not {name!r}")
    return names.index(name)
