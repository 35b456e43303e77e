"""Drawing. Positions are in dots from the top left, and grays run from 0 to 255."""
import enum
from typing import Any, NamedTuple, Optional, Union

from . import _c
from ._handle import Owner, call, expect, logger, time_or_now, to_bool, to_int, to_seconds
from .common import Error, Path, Value, check_name, encode
from .image import Image, Picture, Pixels, pixels_of
from .terminal import Terminal

LIT = 255
_BAR_UPRIGHT, _BAR_TRACK = 1 << 24, 1 << 25

Area = tuple[int, int, int, int]


class Rect(NamedTuple):
    x: int
    y: int
    width: int
    height: int


def rect_of(box: _c.Box) -> Rect:
    return Rect(box.x, box.y, box.width, box.height)


class Style(enum.IntFlag):
    PLAIN = 0
    BOLD = 1 << 0
    DIM = 1 << 1
    UNDERLINE = 1 << 2
    REVERSE = 1 << 3
    BLINK = 1 << 4
    CENTER = 1 << 8
    RIGHT = 1 << 9
    MIDDLE = 1 << 10
    BOTTOM = 1 << 11
    WRAP = 1 << 12
    ELLIPSIS = 1 << 13
    LEFT = 1 << 14
    FIT = 1 << 15


class Font(Owner):
    """A file, a fontconfig name, or builtin, builtin-narrow or builtin-sans."""

    def __init__(self, name: Path, size: int = 0) -> None:
        self._own(call("font_open", encode(name), size), "font_close")


def _font(font: Optional[Font]) -> Optional[Font]:
    return None if font is None else expect(font, Font)


class Canvas(Owner):
    """Made by itself, it is like a display's of that model. A `box` of None is all of it."""

    def __init__(self, model: Optional[str] = None) -> None:
        self._own(call("canvas_new", None if model is None else encode(model)), "canvas_free")

    def _info(self, field: str) -> int:
        with self._handle.in_call() as pointer:
            return int(getattr(call("canvas_get_info", pointer).contents, field))

    @property
    def width(self) -> int:
        return self._info("width")

    @property
    def height(self) -> int:
        return self._info("height")

    @property
    def columns(self) -> int:
        return self._info("columns")

    @property
    def rows(self) -> int:
        return self._info("rows")

    @property
    def levels(self) -> int:
        return self._info("levels")

    @property
    def has_cells(self) -> bool:
        return bool(self._info("has_cells"))

    @property
    def bounds(self) -> Rect:
        return rect_of(call("canvas_get_bounds", self))

    def _box(self, box: Optional[Area]) -> Area:
        return self.bounds if box is None else box

    def cells(self, column: int, row: int, columns: int = 1, rows: int = 1) -> Rect:
        """The dots of a block of cells."""
        return rect_of(call("canvas_get_cells", self, column, row, columns, rows))

    def get_dot(self, x: int, y: int) -> int:
        return int(call("canvas_get_dot", self, x, y))

    def get_text(self) -> list[str]:
        """The rows of a character module, with a space for each cell that has no character."""
        def at(column: int, row: int) -> str:
            return chr(call("canvas_get_character", self, column, row) or ord(" "))

        return ["".join(at(x, y) for x in range(self.columns)) for y in range(self.rows)]

    def set_clip(self, box: Optional[Area]) -> Rect:
        """Returns the clip that was in force."""
        return rect_of(call("canvas_set_clip", self, self._box(box)))

    def set_cursor(self, x: int, y: int, cursor: str = "steady") -> None:
        names = "none", "steady", "blinking"
        call("canvas_set_cursor", self, x, y, check_name("the cursor", cursor, names))

    def clear(self) -> None:
        call("canvas_clear", self)

    def draw_dot(self, x: int, y: int, gray: int = LIT) -> None:
        call("canvas_draw_dot", self, x, y, gray)

    def draw_rect(self, box: Area, gray: int = LIT) -> None:
        call("canvas_draw_rect", self, box, gray)

    def fill_rect(self, box: Area, gray: int = LIT) -> None:
        call("canvas_fill_rect", self, box, gray)

    def draw_line(
        self, x0: float, y0: float, x1: float, y1: float, thickness: float = 1, gray: int = LIT
    ) -> None:
        call("canvas_draw_line", self, x0, y0, x1, y1, thickness, gray)

    def draw_circle(
        self, x: float, y: float, radius: float, thickness: float = 1, gray: int = LIT
    ) -> None:
        call("canvas_draw_circle", self, x, y, radius, thickness, gray)

    def fill_circle(self, x: float, y: float, radius: float, gray: int = LIT) -> None:
        call("canvas_fill_circle", self, x, y, radius, gray)

    def draw_arc(
        self, x: float, y: float, radius: float, start: float, end: float, thickness: float = 1,
        gray: int = LIT,
    ) -> None:
        """The angles are in degrees, clockwise from twelve o'clock."""
        call("canvas_draw_arc", self, x, y, radius, start, end, thickness, gray)

    def draw_bitmap(self, box: Area, grays: Any, stride: Optional[int] = None) -> None:
        """Copies a buffer of linear grays, dot for dot."""
        pixels = pixels_of(Pixels(grays, box[2], box[3], "gray", stride))
        call("canvas_draw_bitmap", self, box, memoryview(grays).tobytes(), pixels.stride)

    def _set(self, name: str, text: Value, box: Optional[Area], font: Any, style: Style) -> Any:
        return call(name, self, self._box(box), encode(text), _font(font), to_int(style))

    def draw_text(
        self, text: Value, box: Optional[Area] = None, font: Optional[Font] = None,
        style: Style = Style.PLAIN,
    ) -> None:
        self._set("canvas_draw_text", text, box, font, style)

    def measure_text(
        self, text: Value, box: Optional[Area] = None, font: Optional[Font] = None,
        style: Style = Style.PLAIN,
    ) -> Rect:
        return rect_of(self._set("canvas_measure_text", text, box, font, style))

    def cuts_number(
        self, text: Value, box: Optional[Area] = None, font: Optional[Font] = None,
        style: Style = Style.PLAIN,
    ) -> bool:
        return bool(self._set("canvas_cuts_number", text, box, font, style))

    def draw_figures(
        self, text: Value, box: Optional[Area] = None, font: Optional[Font] = None,
        style: Style = Style.PLAIN,
    ) -> bool:
        """The number in the text, as large as fits. False if it could only be plain."""
        return bool(self._set("canvas_draw_figures", text, box, font, style))

    def draw_bar(
        self, share: float, box: Optional[Area] = None, *, upright: bool = False,
        track: bool = False,
    ) -> None:
        flags = (_BAR_UPRIGHT if to_bool(upright) else 0) | (_BAR_TRACK if to_bool(track) else 0)
        call("canvas_draw_bar", self, self._box(box), share, flags)

    def draw_image(
        self, picture: Union[Image, Picture], box: Optional[Area] = None, **options: Any
    ) -> None:
        """Fits a picture into the box, with the options of Image. An Image keeps its own size."""
        x, y, width, height = self._box(box)
        image = picture if isinstance(picture, Image) else Image(picture, width, height, **options)
        try:
            call("canvas_check_image", self, image)
        except Error as problem:
            logger.warning("%s", problem)
        call("canvas_draw_image", self, x, y, image)

    def terminal_size(
        self, box: Optional[Area] = None, font: Optional[Font] = None
    ) -> tuple[int, int]:
        """The columns and rows of a terminal that fills the box."""
        size = call("canvas_get_terminal_size", self, self._box(box), _font(font))
        return size.width, size.height

    def draw_terminal(
        self, terminal: Terminal, box: Optional[Area] = None, font: Optional[Font] = None,
        now: Optional[float] = None,
    ) -> float:
        """Returns when to draw it again, on the clock of time.monotonic."""
        arguments = self._box(box), expect(terminal, Terminal), _font(font), time_or_now(now)
        return to_seconds(call("canvas_draw_terminal_at", self, *arguments))
