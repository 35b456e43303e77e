"""Prints the C table for the font sheets named on the command line."""

import sys
from pathlib import Path


def main() -> None:
    shapes: dict[int, int] = {}
    for path in map(Path, sys.argv[1:]):
        for block in path.read_text(encoding="utf-8").split("\n\n")[1:]:
            for name, *rows in zip(*(line.split() for line in block.splitlines())):
                dots = bytes(int(row.replace("#", "1").replace(".", "0"), 2) for row in rows)
                code = ord(name) if len(name) == 1 else int(name[2:], 16)
                shapes[code] = int.from_bytes(dots, "little")
    print('#include "fonts/builtin/table.h"\n')
    print(f"const size_t builtin_count = {len(shapes)};\n")
    print("const uint32_t builtin_characters[] = {")
    print("".join(f"    0x{code:04x},\n" for code in sorted(shapes)) + "};\n")
    print("const cell_shape builtin_shapes[] = {")
    print("".join(f"    0x{shapes[code]:014x},\n" for code in sorted(shapes)) + "};")


if __name__ == "__main__":
    main()
