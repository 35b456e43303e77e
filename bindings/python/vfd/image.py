"""Pictures from files and from memory."""
import dataclasses
import os
from typing import Any, Optional, Protocol, Union

from . import _c
from ._handle import Owner, call, expect, to_int, to_seconds, to_time
from .common import Path, check_name, encode

_FORMATS = {"gray": 1, "rgb": 3, "rgba": 4, "argb32": 4}


class PillowImage(Protocol):
    """As much of Pillow's Image as is used, so that Pillow need not be installed."""

    @property
    def mode(self) -> str: ...

    @property
    def size(self) -> tuple[int, int]: ...

    def convert(self, mode: str) -> Any: ...


@dataclasses.dataclass(frozen=True)
class Pixels:
    """`data` is any buffer. The format is gray, rgb, rgba, or argb32 as Cairo has it."""

    data: Any
    width: int
    height: int
    format: str = "gray"
    stride: Optional[int] = None


def is_picture(value: object) -> bool:
    return isinstance(value, Pixels) or hasattr(value, "convert")


def _pixels_of_pillow(picture: PillowImage) -> Pixels:
    if picture.mode.startswith("I"):
        # Pillow clips 16 bits to 8, and does not scale them. Its mode I may hold either.
        wide = picture.convert("I")
        if picture.mode != "I" or wide.getextrema()[1] > 255:
            picture = wide.point(lambda gray: gray * (1 / 256))
    is_gray = picture.mode in ("1", "L", "I")
    data = picture.convert("L" if is_gray else "RGBA").tobytes()
    return Pixels(data, *picture.size, "gray" if is_gray else "rgba")


def pixels_of(picture: Union[Pixels, PillowImage]) -> _c.Pixels:
    if not is_picture(picture):
        raise TypeError(f"expected a picture, not {type(picture).__name__}")
    if not isinstance(picture, Pixels):
        picture = _pixels_of_pillow(picture)
    number = check_name("the format", picture.format, tuple(_FORMATS))
    width, height = to_int(picture.width), to_int(picture.height)
    row = width * _FORMATS[picture.format]
    stride = to_int(row if picture.stride is None else picture.stride)
    data = memoryview(picture.data).tobytes()
    if stride < 0 or len(data) < stride * (height - 1) + row:
        raise ValueError(f"{len(data)} bytes are too few for {width}x{height} pixels")
    return _c.Pixels(data, number, width, height, stride)


Picture = Union[Path, bytes, Pixels, PillowImage]


class Image(Owner):
    """A picture at the size that it is drawn at: from a path, a file's bytes, or pixels."""

    def __init__(
        self, picture: Picture, width: int, height: int, *, fit: str = "auto",
        dither: str = "diffusion", tone: str = "auto", ground: str = "auto",
        gamma: Optional[float] = None, invert: bool = False,
    ) -> None:
        fits = "auto", "contain", "cover", "stretch", "none"
        size = width, height, check_name("fit", fit, fits)
        if isinstance(picture, (str, os.PathLike)):
            pointer = call("image_load", encode(picture), *size)
        elif isinstance(picture, (bytes, bytearray)):
            pointer = call("image_decode", bytes(picture), len(picture), *size)
        else:
            pointer = call("image_new", pixels_of(picture), *size)
        self._own(pointer, "image_free")
        dithers, grounds = ("diffusion", "ordered", "none"), ("auto", "black", "white", "clear")
        call("image_set_dither", self, check_name("dither", dither, dithers))
        call("image_set_tone", self, check_name("tone", tone, ("auto", "exact")))
        call("image_set_ground", self, check_name("ground", ground, grounds))
        call("image_set_invert", self, invert)
        if gamma is not None:
            call("image_set_gamma", self, gamma)

    @property
    def duration(self) -> float:
        """Of an animation, in seconds. It is 0 for a still."""
        return to_seconds(call("image_get_duration", self))

    def seek(self, seconds: float) -> float:
        """Turns to the frame that shows then, and returns when the next does."""
        return to_seconds(call("image_seek", self, to_time(seconds)))

    def follow(self, previous: "Image") -> None:
        """For video: keeps the dots of the previous frame where the picture is the same."""
        call("image_follow", self, expect(previous, Image))
