"""Prints the C tables for the ROM listings named on the command line.

FAMILY/rom.tsv becomes rom_FAMILY, and FAMILY/rom_PAGE.tsv becomes rom_FAMILY_PAGE.
"""

import sys
from pathlib import Path

WIDTH, HEIGHT = 5, 7


def bar_shape(side: str, size: int) -> int:
    """The bar as a cell_shape: a byte to a row, with bit 4 leftmost."""
    full_row = (1 << WIDTH) - 1
    if side == "left":
        rows = [full_row ^ (full_row >> size)] * HEIGHT
    else:
        rows = [0] * (HEIGHT - size) + [full_row] * size
    return int.from_bytes(bytes(rows), "little")


def entry(meaning: str) -> str:
    if meaning.startswith("U+"):
        return f".is_known = true, .character = 0x{meaning[2:]}"
    side, size = meaning.split(":")
    return f".is_known = true, .bar = 0x{bar_shape(side, int(size)):x}"


def main() -> None:
    print('#include "sinks/models/rom.h"')
    for path in map(Path, sys.argv[1:]):
        name = path.stem.replace("rom", f"rom_{path.parent.name}")
        print(f"\nconst struct rom {name} = {{{{")
        for line in path.read_text(encoding="utf-8").splitlines():
            if not line.startswith("#"):
                code, meaning = line.split("\t")[:2]
                print(f"    [0x{code}] = {{{entry(meaning)}}},")
        print("}};")


if __name__ == "__main__":
    main()
