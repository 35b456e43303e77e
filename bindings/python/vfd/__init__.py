"""Drives Futaba vacuum fluorescent displays. The library is loaded when it is first needed."""
from .canvas import Canvas, Font, Rect, Style
from .client import AsyncClient, Client
from .common import Error, Event
from .display import Display, models, version
from .image import Image, Pixels
from .screen import Problem, Screen, Widget
from .terminal import Terminal

__all__ = [
    "AsyncClient", "Canvas", "Client", "Display", "Error", "Event", "Font", "Image", "Pixels",
    "Problem", "Rect", "Screen", "Style", "Terminal", "Widget", "models", "version",
]
