"""How much of a photograph's detail reaches the glass: the contrast and structure terms of SSIM."""
import importlib
import subprocess
from pathlib import Path
from typing import Any

# By name, since the linters run where these are not installed.
np = importlib.import_module("numpy")
Image = importlib.import_module("PIL.Image")

Grid = Any  # a two-dimensional array

WIDTH, HEIGHT = 127, 64
WINDOW, EYE = 1.5, 0.6  # as standard deviations, in dots


def blur(grid: Grid, sigma: float) -> Grid:
    reach = int(3 * sigma + 0.5)
    kernel = np.exp(-np.arange(-reach, reach + 1) ** 2 / (2 * sigma**2))
    for axis in (0, 1):
        grid = np.apply_along_axis(
            lambda line: np.convolve(np.pad(line, reach, "edge"), kernel / kernel.sum(), "valid"),
            axis,
            grid,
        )
    return grid


def source_of(path: Path) -> Grid:
    """Stretched over the glass by area in linear light, as sRGB from 0 to 1."""
    rgb = np.asarray(Image.open(path).convert("RGB"), np.float32) / 255
    light = np.where(rgb < 0.04045, rgb / 12.92, ((rgb + 0.055) / 1.055) ** 2.4)
    gray = (light @ [0.2126, 0.7152, 0.0722]).astype(np.float32)
    small = np.asarray(Image.fromarray(gray).resize((WIDTH, HEIGHT), Image.BOX), float)
    return np.where(small < 0.0031308, 12.92 * small, 1.055 * small ** (1 / 2.4) - 0.055)


def glass_of(build: Path, path: Path, *options: str) -> Grid:
    """The light of each dot, from the runs that a trace writes to the cleared gray RAM."""
    command = [str(build / "vfd"), "-d", "trace:-", "image", "--fit=stretch", *options, str(path)]
    ram, last, address = bytearray(2048), "", 0
    for line in subprocess.check_output(command, text=True).split("\n"):
        data = bytes.fromhex(line[2:]) if line.startswith("D") else b""
        if data and last in ("C 0e", "C 0f"):
            address = data[0] if last == "C 0e" else address | data[0] << 8
        elif data and last == "C 08":
            ram[address : address + len(data)] = data
        last = line
    bits = np.unpackbits(np.frombuffer(ram, np.uint8)).reshape(128, HEIGHT, 2)
    return (2 * bits[:WIDTH, :, 0] + bits[:WIDTH, :, 1]).T / 3


def floyd_steinberg(source: Grid) -> Grid:
    grid = np.pad(source, 1)
    for y in range(1, HEIGHT + 1):
        for x in range(1, WIDTH + 1):
            level = min(max(round(3 * grid[y, x]), 0), 3) / 3
            error, grid[y, x] = grid[y, x] - level, level
            grid[y, x + 1] += error * 7 / 16
            grid[y + 1, x - 1 : x + 2] += error * np.array([3, 5, 1]) / 16
    return grid[1:-1, 1:-1]


def likeness(source: Grid, glass: Grid) -> float:
    a, b = blur(source, EYE), blur(glass, EYE) ** (1 / 2.2)

    def covariance(p: Grid, q: Grid) -> Grid:
        return blur(p * q, WINDOW) - blur(p, WINDOW) * blur(q, WINDOW)

    floor = 0.03**2
    return float(
        np.mean((2 * covariance(a, b) + floor) / (covariance(a, a) + covariance(b, b) + floor))
    )


def scores(build: Path, paths: list[Path]) -> list[float]:
    """The means for tone auto, for plain Floyd-Steinberg on sRGB values, and for tone exact."""
    rows = []
    for path in paths:
        source = source_of(path)
        exact = glass_of(build, path, "--tone", "exact")
        glasses = (glass_of(build, path), floyd_steinberg(source), exact)
        rows.append([likeness(source, glass) for glass in glasses])
    return [float(mean) for mean in np.mean(rows, axis=0)]
