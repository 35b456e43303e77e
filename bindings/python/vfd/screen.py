"""Named widgets, laid out on a whole canvas."""
import ctypes
import itertools
import math
import os
from typing import (
    Any, AsyncIterator, Callable, Iterable, Mapping, NamedTuple, Optional, Union, cast,
)

from . import _c
from ._handle import Owner, call, expect, log, time_or_now, to_seconds, to_time
from .canvas import Canvas, Rect, rect_of
from .common import Error, Event, Path, Value, decode, encode, needs_decimal_mark, text_of
from .display import Display, wake_event
from .image import PillowImage, Pixels, is_picture, pixels_of
from .terminal import Terminal

_KINDS = "timer expired page alert-ended chosen entered changed key warning normal".split()
_PROBLEMS = {1: "left-out", 2: "shortened", 3: "cut", 4: "overflow", 5: "character"}

# It gets the canvas, its box and the time, and returns when to draw again, or None for never.
DrawFunction = Callable[[Canvas, Rect, float], Optional[float]]


class Widget(NamedTuple):
    name: str
    kind: str
    keys: tuple[str, ...]
    line: int
    box: Rect


class Problem(NamedTuple):
    kind: str
    widget: Widget
    language: str
    message: str


def _widget_of(info: _c.WidgetInfo) -> Widget:
    keys = itertools.takewhile(bool, (info.keys[index] for index in itertools.count()))
    name, kind = decode(info.name), decode(info.kind)
    return Widget(name, kind, tuple(map(decode, keys)), info.line, rect_of(info.box))


def _settings(pairs: Iterable[tuple[str, Value]]) -> tuple[Any, int]:
    settings = [_c.Setting(encode(name), encode(value)) for name, value in pairs]
    return (_c.Setting * len(settings))(*settings), len(settings)


class Screen(Owner):
    """From the text of a screen file, or from a pathlib.Path to one, or else empty."""

    def __init__(self, on: Union[Display, Canvas], source: Optional[Path] = None) -> None:
        self.canvas = on.canvas if isinstance(on, Display) else expect(on, Canvas)
        self.display = self.canvas._parent if isinstance(self.canvas._parent, Display) else None
        with self.canvas._handle.in_call():
            self._own(self._read(source), "screen_free", self.canvas)
        call("screen_set_log", self, log, None)
        # A reload may bring a widget back with its callback, so no callback is ever dropped.
        self._draw_functions: dict[Optional[str], DrawFunction] = {}
        self._callbacks: dict[Optional[str], Any] = {}
        self._failure: Optional[BaseException] = None
        self._has_news = False

    def _read(self, source: Optional[Path]) -> int:
        """The caller keeps the canvas from being freed."""
        canvas = self.canvas._handle.pointer
        if source is None:
            return int(call("screen_new", canvas))
        if isinstance(source, os.PathLike):
            return int(call("screen_load", canvas, encode(source), None, log, None))
        return int(call("screen_parse", canvas, encode(source)))

    def _change(self, name: str, *arguments: Any) -> Any:
        result = call(name, self, *arguments)
        self._note_news()
        return result

    def _note_news(self) -> None:
        self._has_news = True
        self._handle.wake()

    # ---- Values ----

    def __getitem__(self, name: str) -> str:
        return decode(call("screen_get", self, encode(name)))

    def __contains__(self, name: str) -> bool:
        with self._handle.in_call() as pointer:
            try:
                call("screen_get", pointer, encode(name))
            except Error:
                return False
        return True

    __iter__ = None  # or Python would ask for the values 0, 1 and so on

    def __setitem__(self, name: str, value: Union[Value, Pixels, PillowImage]) -> None:
        if isinstance(value, float):
            self._change("screen_set_number", encode(name), value)
        elif is_picture(value):
            self._change("screen_set_pixels", encode(name), pixels_of(cast(Pixels, value)))
        else:
            self.update({name: cast(Value, value)})

    def update(self, values: Mapping[str, Value]) -> None:
        """Sets them all, or none if one is refused."""
        mark = self["screen.decimal-mark"] if needs_decimal_mark(values) else "point"
        pairs = ((name, text_of(value, mark)) for name, value in values.items())
        self._change("screen_set_all", *_settings(pairs))

    def add(self, kind: str, name: Optional[str] = None, parent: Optional[str] = None) -> None:
        names = (None if text is None else encode(text) for text in (name, parent))
        self._change("screen_add", encode(kind), *names)

    def reload(self, source: Path) -> None:
        """Takes a new layout, and keeps what has been set. Ask for its terminals again."""
        with self._handle.in_call() as pointer:
            fresh = self._read(source)
            for terminal in list(self._handle.children):
                terminal.close()
            call("screen_reload", pointer, fresh)
        self._note_news()

    def save(self) -> list[tuple[str, str]]:
        """What has been set, for restore."""
        pairs: list[tuple[str, str]] = []
        take = _c.TAKE(lambda _, name, value: pairs.append((decode(name), decode(value))))
        call("screen_save", self, take, None)
        return pairs

    def restore(self, pairs: Iterable[tuple[str, str]]) -> None:
        self._change("screen_restore", *_settings(pairs))

    def stop(self, page: Optional[str] = None) -> None:
        """Before a last frame, replaces all that would go stale with placeholders."""
        self._change("screen_stop", None if page is None else encode(page))

    def terminal(self, name: str) -> Terminal:
        """A terminal widget's own. Under run, call invalidate after writing to it."""
        terminal = Terminal.__new__(Terminal)
        with self._handle.in_call() as pointer:
            terminal._own(call("screen_get_terminal", pointer, encode(name)), None, self)
        self._note_news()
        return terminal

    # ---- Looking into it ----

    def widgets(self) -> list[Widget]:
        """With the boxes that the last draw gave them."""
        widgets: list[Widget] = []
        with self._handle.in_call() as pointer:
            while found := call("screen_widget_at", pointer, len(widgets)):
                widgets.append(_widget_of(found.contents))
        return widgets

    def lint(self) -> list[Problem]:
        """What it loses on its canvas, as `vfd lint` reports it."""
        problems: list[Problem] = []

        def take(context: None, found: Any) -> None:
            problem = found.contents
            kind, widget = _PROBLEMS.get(problem.kind, "other"), _widget_of(problem.widget.contents)
            problems.append(
                Problem(kind, widget, decode(problem.language), decode(problem.message))
            )

        call("screen_lint", self, _c.TAKE_PROBLEM(take), None)
        return problems

    # ---- Keys and events ----

    def key(self, name: str) -> None:
        """The first key on a dark or dimmed glass only wakes it."""
        call("key_check", encode(name))
        if self.display and self.display.wake():
            self._note_news()
        else:
            self._change("screen_key", encode(name))

    def events(self) -> list[Event]:
        """Takes all that have happened."""
        events = []
        with self._handle.in_call() as pointer:
            while found := call("screen_take_event", pointer):
                event = found.contents
                name, value = decode(event.name), decode(event.value)
                if event.kind < len(_KINDS):
                    events.append(Event(_KINDS[event.kind], name, value))
        return events

    # ---- Drawing ----

    def _callback(self, name: Optional[str], function: Optional[DrawFunction]) -> Any:
        def draw(context: None, canvas: int, box: _c.Box, now: int) -> int:
            try:
                due = self._draw_functions[name](self.canvas, rect_of(box), to_seconds(now))
                # A lambda returns what its last call did, and draw_figures gives a bool.
                return _c.NEVER if due is None or isinstance(due, bool) else to_time(due)
            except BaseException as failure:  # it cannot pass through C, so draw raises it
                self._failure = self._failure or failure
                return _c.NEVER

        if function is None:
            return ctypes.cast(ctypes.c_void_p(), _c.DRAW)
        self._draw_functions[name] = function
        return self._callbacks.setdefault(name, _c.DRAW(draw))

    def set_draw(self, name: str, function: Optional[DrawFunction]) -> None:
        """Gives a custom widget its function, which may use the canvas but not the screen."""
        self._change("screen_set_draw", encode(name), self._callback(name, function), None)

    def set_cover(self, function: Optional[DrawFunction]) -> None:
        """Has the function fill the canvas in place of the pages. None brings them back."""
        self._change("screen_set_cover", self._callback(None, function), None)

    def invalidate(self, name: Optional[str] = None) -> None:
        self._change("screen_invalidate", None if name is None else encode(name))

    def draw(self, now: Optional[float] = None, wall: Optional[float] = None) -> float:
        """Returns when to draw again, on the clock of time.monotonic, or math.inf."""
        self._has_news = False
        clock = call("wall_now") if wall is None else time_or_now(wall)
        due = to_seconds(call("screen_draw", self, time_or_now(now), clock))
        failure, self._failure = self._failure, None
        if failure:
            raise failure
        return due

    def _display(self) -> Display:
        if not self.display:
            raise Error("the screen is on a canvas, and has no display to show it")
        return self.display

    def show(self) -> float:
        """Draws, and waits until the picture is on the glass. Returns when to show it again."""
        due = self.draw()
        self._display().show()
        return due

    async def run(self) -> AsyncIterator[Event]:
        """Keeps the glass up to date, and yields the events, until the screen is closed."""
        display = self._display()
        due = -math.inf
        with wake_event(self._handle) as wake:
            while not self._handle.is_closed:
                if self._has_news or to_seconds(call("now")) >= due:
                    due = self.draw()
                    display.update()
                for event in self.events():
                    yield event
                if not self._handle.is_closed:
                    await display._turn(due, wake)
