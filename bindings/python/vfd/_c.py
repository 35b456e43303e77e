"""vfd.h, as ctypes sees it."""
import ctypes
import functools
import os
from ctypes import CFUNCTYPE, POINTER, Structure
from ctypes import c_bool as BOOL
from ctypes import c_char_p as TEXT
from ctypes import c_double as DOUBLE
from ctypes import c_int as INT
from ctypes import c_int64 as TIME
from ctypes import c_size_t as SIZE
from ctypes import c_uint as FLAGS
from ctypes import c_void_p as PTR
from typing import Any

from .common import Error

NEVER = 2**63 - 1
SECOND = 1_000_000


class ErrorReport(Structure):
    _fields_ = [("code", INT), ("os_error", INT), ("message", ctypes.c_char * 504)]


class Box(Structure):
    _fields_ = [(name, INT) for name in ("x", "y", "width", "height")]


class CanvasInfo(Structure):
    _fields_ = [
        ("width", INT), ("height", INT), ("columns", INT), ("rows", INT), ("cell_width", INT),
        ("cell_height", INT), ("levels", INT), ("user_glyphs", INT), ("has_cells", BOOL),
    ]


class Model(Structure):
    _fields_ = [("name", TEXT)]


class DisplayInfo(Structure):
    _fields_ = [
        ("model", POINTER(Model)), ("device", TEXT), ("kind", INT), ("is_connected", BOOL),
        ("frames", ctypes.c_uint64), ("dropped", ctypes.c_uint64), ("bytes", ctypes.c_uint64),
    ]


class Pixels(Structure):
    _fields_ = [("data", TEXT), ("format", INT), ("width", INT), ("height", INT), ("stride", SIZE)]


class Setting(Structure):
    _fields_ = [("name", TEXT), ("value", TEXT)]


class Event(Structure):
    _fields_ = [("kind", INT), ("name", TEXT), ("value", TEXT)]


class WidgetInfo(Structure):
    _fields_ = [
        ("name", TEXT), ("kind", TEXT), ("keys", POINTER(TEXT)), ("line", INT), ("box", Box)
    ]


class Problem(Structure):
    _fields_ = [
        ("kind", INT), ("widget", POINTER(WidgetInfo)), ("language", TEXT), ("message", TEXT)
    ]


ERROR = POINTER(ErrorReport)
LOG = CFUNCTYPE(None, PTR, INT, TEXT)
DRAW = CFUNCTYPE(TIME, PTR, PTR, Box, TIME)
TAKE = CFUNCTYPE(None, PTR, TEXT, TEXT)
TAKE_PROBLEM = CFUNCTYPE(None, PTR, POINTER(Problem))

# The result, and then the arguments. Each name lacks its "vfd_".
PROTOTYPES: dict[str, tuple[Any, ...]] = {
    "version": (TEXT,),
    "now": (TIME,),
    "wall_now": (TIME,),
    "model_at": (POINTER(Model), SIZE),
    "canvas_new": (PTR, TEXT, ERROR),
    "canvas_free": (None, PTR),
    "canvas_get_info": (POINTER(CanvasInfo), PTR),
    "canvas_get_bounds": (Box, PTR),
    "canvas_get_cells": (Box, PTR, INT, INT, INT, INT),
    "canvas_get_dot": (INT, PTR, INT, INT),
    "canvas_get_character": (ctypes.c_uint32, PTR, INT, INT),
    "canvas_set_clip": (Box, PTR, Box),
    "canvas_set_cursor": (None, PTR, INT, INT, INT),
    "canvas_clear": (None, PTR),
    "canvas_fill_rect": (None, PTR, Box, INT),
    "canvas_draw_dot": (None, PTR, INT, INT, INT),
    "canvas_draw_rect": (None, PTR, Box, INT),
    "canvas_draw_line": (None, PTR, *[DOUBLE] * 5, INT),
    "canvas_draw_circle": (None, PTR, *[DOUBLE] * 4, INT),
    "canvas_fill_circle": (None, PTR, *[DOUBLE] * 3, INT),
    "canvas_draw_arc": (None, PTR, *[DOUBLE] * 6, INT),
    "canvas_draw_bitmap": (None, PTR, Box, TEXT, SIZE),
    "canvas_draw_text": (None, PTR, Box, TEXT, PTR, FLAGS),
    "canvas_measure_text": (Box, PTR, Box, TEXT, PTR, FLAGS),
    "canvas_cuts_number": (BOOL, PTR, Box, TEXT, PTR, FLAGS),
    "canvas_draw_bar": (None, PTR, Box, DOUBLE, FLAGS),
    "canvas_draw_figures": (BOOL, PTR, Box, TEXT, PTR, FLAGS),
    "canvas_check_image": (BOOL, PTR, PTR, ERROR),
    "canvas_draw_image": (None, PTR, INT, INT, PTR),
    "canvas_get_terminal_size": (Box, PTR, Box, PTR),
    "canvas_draw_terminal_at": (TIME, PTR, Box, PTR, PTR, TIME),
    "font_open": (PTR, TEXT, INT, ERROR),
    "font_close": (None, PTR),
    "image_load": (PTR, TEXT, INT, INT, INT, ERROR),
    "image_decode": (PTR, TEXT, SIZE, INT, INT, INT, ERROR),
    "image_new": (PTR, POINTER(Pixels), INT, INT, INT, ERROR),
    "image_free": (None, PTR),
    "image_set_dither": (None, PTR, INT),
    "image_set_tone": (None, PTR, INT),
    "image_set_ground": (None, PTR, INT),
    "image_set_gamma": (BOOL, PTR, DOUBLE, ERROR),
    "image_set_invert": (None, PTR, BOOL),
    "image_get_duration": (TIME, PTR),
    "image_seek": (TIME, PTR, TIME),
    "image_follow": (None, PTR, PTR),
    "terminal_new": (PTR, INT, INT, FLAGS, ERROR),
    "terminal_free": (None, PTR),
    "terminal_write": (None, PTR, TEXT, SIZE),
    "terminal_take_reply": (SIZE, PTR, PTR, SIZE),
    "terminal_wants_application_keys": (BOOL, PTR),
    "terminal_spawn": (BOOL, PTR, POINTER(TEXT), POINTER(INT), POINTER(INT), ERROR),
    "terminal_set_view": (None, PTR, INT),
    "terminal_pan": (None, PTR, INT, INT),
    "terminal_set_scrollback": (BOOL, PTR, INT, ERROR),
    "terminal_scroll": (BOOL, PTR, INT),
    "terminal_note_key": (BOOL, PTR),
    "terminal_set_pace": (None, PTR, TIME),
    "terminal_has_backlog": (BOOL, PTR),
    "screen_new": (PTR, PTR, ERROR),
    "screen_parse": (PTR, PTR, TEXT, ERROR),
    "screen_load": (PTR, PTR, TEXT, TEXT, LOG, PTR, ERROR),
    "screen_free": (None, PTR),
    "screen_set_log": (None, PTR, LOG, PTR),
    "screen_add": (BOOL, PTR, TEXT, TEXT, TEXT, ERROR),
    "screen_set_all": (BOOL, PTR, POINTER(Setting), SIZE, ERROR),
    "screen_set_number": (BOOL, PTR, TEXT, DOUBLE, ERROR),
    "screen_set_pixels": (BOOL, PTR, TEXT, POINTER(Pixels), ERROR),
    "screen_get": (TEXT, PTR, TEXT, ERROR),
    "screen_reload": (None, PTR, PTR),
    "screen_save": (None, PTR, TAKE, PTR),
    "screen_restore": (None, PTR, POINTER(Setting), SIZE),
    "screen_stop": (BOOL, PTR, TEXT, ERROR),
    "screen_key": (BOOL, PTR, TEXT, ERROR),
    "key_check": (BOOL, TEXT, ERROR),
    "screen_take_event": (POINTER(Event), PTR),
    "screen_widget_at": (POINTER(WidgetInfo), PTR, ctypes.c_size_t),
    "screen_lint": (BOOL, PTR, TAKE_PROBLEM, PTR, ERROR),
    "screen_set_draw": (BOOL, PTR, TEXT, DRAW, PTR, ERROR),
    "screen_set_cover": (None, PTR, DRAW, PTR),
    "screen_get_terminal": (PTR, PTR, TEXT, ERROR),
    "screen_invalidate": (BOOL, PTR, TEXT, ERROR),
    "screen_draw": (TIME, PTR, TIME, TIME),
    "display_open": (PTR, TEXT, TEXT, ERROR),
    "display_open_or_retry": (PTR, TEXT, TEXT, ERROR),
    "display_close": (None, PTR),
    "display_get_info": (POINTER(DisplayInfo), PTR),
    "display_get_canvas": (PTR, PTR),
    "display_set_log": (None, PTR, LOG, PTR),
    "display_show": (BOOL, PTR, ERROR),
    "display_update": (BOOL, PTR, TIME, ERROR),
    "display_tick": (BOOL, PTR, TIME, ERROR),
    "display_get_deadline": (TIME, PTR),
    "display_get_fd": (INT, PTR),
    "display_is_busy": (BOOL, PTR),
    "display_flush": (BOOL, PTR, ERROR),
    "display_set_brightness": (BOOL, PTR, DOUBLE, ERROR),
    "display_get_brightness": (DOUBLE, PTR),
    "display_set_power": (None, PTR, BOOL),
    "display_get_power": (BOOL, PTR),
    "display_set_levels": (BOOL, PTR, INT, ERROR),
    "display_set_dim_level": (BOOL, PTR, DOUBLE, ERROR),
    "display_set_mark": (BOOL, PTR, INT, INT, ERROR),
    "display_set_repair": (None, PTR, TIME),
    "display_set_saver": (None, PTR, TIME, TIME),
    "display_wake": (BOOL, PTR),
    "display_set_drift": (BOOL, PTR, TIME, ERROR),
    "display_resync": (None, PTR),
    "display_reset": (None, PTR),
}

# The rest of the header, by the reason why the binding does without it.
LEFT_OUT = {
    "another call does the same": (
        "poll_timeout screen_set canvas_draw_terminal model_find screen_has_alert"
        " screen_find_widget display_wait"
    ),
    "it serves the command": (
        "device_get_kind screen_takes_keys model_get_rom_character model_get_remedy"
        " replay_open replay_close replay_get_info replay_step replay_flush"
    ),
    "it is a function of single modules": (
        "display_use_overlay display_light_all display_scroll_up display_shift"
        " display_write_rom_text display_show_calendar display_scroll_message display_read_id"
        " display_verify"
    ),
}


@functools.lru_cache(maxsize=None)
def _library() -> ctypes.CDLL:
    try:
        return ctypes.CDLL(os.environ.get("VFD_LIBRARY") or "libvfd.so.1")
    except OSError as problem:
        raise Error(f"cannot load libvfd: {problem}") from None


@functools.lru_cache(maxsize=None)
def function(name: str) -> Any:
    try:
        found = _library()["vfd_" + name]
    except AttributeError:
        raise Error(f"this libvfd is too old to have vfd_{name}") from None
    found.restype, *arguments = PROTOTYPES[name]
    found.argtypes = arguments
    return found
