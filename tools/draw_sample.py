#!/usr/bin/env python3
"""Draws the demo's picture, three spheres on a tiled floor: draw_sample.py OUT.png OUT.c"""
import math
import struct
import sys
import zlib
from pathlib import Path
from typing import NamedTuple, Optional

Vector = tuple[float, float, float]


class Sphere(NamedTuple):
    centre: Vector
    radius: float
    shade: float


WIDTH, HEIGHT = 254, 128
EYE = (0.0, 1.5, -5.0)
LIGHT = (-0.57, 0.68, -0.46)
SPHERES = [
    Sphere((0.0, 1.15, 0.0), 1.15, 0.95),
    Sphere((-2.05, 0.65, -0.3), 0.65, 0.75),
    Sphere((1.95, 0.5, -0.9), 0.5, 0.85),
]


def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def along(start: Vector, direction: Vector, distance: float) -> Vector:
    x, y, z = (s + d * distance for s, d in zip(start, direction))
    return x, y, z


def unit(vector: Vector) -> Vector:
    return along((0, 0, 0), vector, 1 / math.sqrt(dot(vector, vector)))


def nearest_hit(start: Vector, direction: Vector) -> Optional[tuple[float, Sphere]]:
    hits = []
    for sphere in SPHERES:
        to_centre = along(sphere.centre, start, -1)
        middle = dot(to_centre, direction)
        squared = sphere.radius**2 - dot(to_centre, to_centre) + middle**2
        if squared > 0 and middle - math.sqrt(squared) > 1e-3:
            hits.append((middle - math.sqrt(squared), sphere))
    return min(hits, default=None)


def light_from(direction: Vector) -> float:
    hit = nearest_hit(EYE, direction)
    if hit:
        distance, sphere = hit
        normal = unit(along(along(EYE, direction, distance), sphere.centre, -1))
        mirrored = along(direction, normal, -2 * dot(direction, normal))
        glint = math.pow(max(dot(mirrored, LIGHT), 0), 30)
        return sphere.shade * (0.03 + 0.8 * max(dot(normal, LIGHT), 0)) + 0.6 * glint
    if direction[1] >= 0:
        return 0
    distance = -EYE[1] / direction[1]
    floor = along(EYE, direction, distance)
    is_pale = (math.floor(floor[0] + 0.5) + math.floor(floor[2])) % 2
    shadow = 0.1 if nearest_hit(floor, LIGHT) else 1
    return 0.36 * is_pale * shadow * min(1, max(0, 1.7 - distance / 7))


def srgb(light: float) -> int:
    light = min(light, 1)
    coded = 12.92 * light if light < 0.0031308 else 1.055 * math.pow(light, 1 / 2.4) - 0.055
    return round(255 * coded)


def chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def draw() -> bytes:
    rows = bytearray()
    for y in range(HEIGHT):
        rows.append(0)
        for x in range(WIDTH):
            direction = ((x - WIDTH / 2) / HEIGHT, (HEIGHT / 2 - y) / HEIGHT - 0.21, 1.65)
            rows.append(srgb(light_from(unit(direction))))
    header = struct.pack(">IIBBBBB", WIDTH, HEIGHT, 8, 0, 0, 0, 0)
    chunks = chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(rows, 9)) + chunk(b"IEND", b"")
    return b"\x89PNG\r\n\x1a\n" + chunks


def main() -> None:
    png = draw()
    Path(sys.argv[1]).write_bytes(png)
    Path(sys.argv[2]).write_text(
        '#include "tools/commands/commands.h"\n'
        f"const unsigned char sample_picture[] = {{{','.join(map(str, png))}}};\n"
        "const size_t sample_picture_size = sizeof sample_picture;\n"
    )


if __name__ == "__main__":
    main()
