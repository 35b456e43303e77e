"""Drives Futaba vacuum fluorescent displays. The library is loaded when it is first needed."""
from .canvas import Canvas, Font, Rect, Style
from .client import AsyncClient, Client
from .common import Error, Event
from .display import Display, models, version
from .image import Image, Pixels
from .screen import Screen
from .terminal import Terminal

__all__ = [
    "AsyncClient", "Canvas", "Client", "Display", "Error", "Event", "Font", "Image", "Pixels",
    "Rect", "Screen", "Style", "Terminal", "models", "version",
]
