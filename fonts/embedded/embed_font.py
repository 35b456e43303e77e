"""Prints a TrueType font as C: embed_font.py sans|icons FILE

Tables that the library does not use are left out. Text in the sans face is never kerned, and
without GPOS the shaper places accents by their outlines.

The icon font spells each icon's name as a ligature. Those names become a table of their own, which
is smaller, and which the library can search without a shaper.
"""

import struct
import sys
from collections.abc import Iterator
from pathlib import Path

Tables = dict[bytes, bytes]

ICON_TABLES = [b"glyf", b"head", b"hhea", b"hmtx", b"loca", b"maxp", b"name"]
UNUSED_SANS_TABLES = [b"GPOS"]
FIRST_PRIVATE_CODE = 0xE000


def words(table: bytes, at: int, count: int = 1) -> tuple[int, ...]:
    return struct.unpack_from(f">{count}H", table, at)


def counted_words(table: bytes, at: int) -> tuple[int, ...]:
    return words(table, at + 2, words(table, at)[0])


def read_tables(font: bytes) -> Tables:
    tables = {}
    for i in range(words(font, 4)[0]):
        tag, _, start, size = struct.unpack_from(">4sIII", font, 12 + 16 * i)
        tables[tag] = font[start:start + size]
    return tables


def join_tables(tables: Tables) -> bytes:
    """Leaves the checksums and the search hints zero, since FreeType reads neither."""
    directory = struct.pack(">IH6x", 0x10000, len(tables))
    body = b""
    for tag, table in sorted(tables.items()):
        directory += struct.pack(">4sIII", tag, 0, 12 + 16 * len(tables) + len(body), len(table))
        body += table + bytes(-len(table) % 4)
    return directory + body


def read_characters(cmap: bytes) -> Iterator[tuple[int, int]]:
    """Gives each character and its glyph, from the character map of format 12."""
    starts = (struct.unpack_from(">I", cmap, 8 + 8 * i)[0] for i in range(words(cmap, 2)[0]))
    start = next(start for start in starts if words(cmap, start) == (12,))
    for i in range(struct.unpack_from(">I", cmap, start + 12)[0]):
        first, last, glyph = struct.unpack_from(">III", cmap, start + 16 + 12 * i)
        yield from ((code, glyph + code - first) for code in range(first, last + 1))


def read_coverage(gsub: bytes, at: int) -> list[int]:
    kind, count = words(gsub, at, 2)
    if kind == 1:
        return list(words(gsub, at + 4, count))
    ranges = (words(gsub, at + 4 + 6 * i, 2) for i in range(count))
    return [glyph for first, last in ranges for glyph in range(first, last + 1)]


def read_ligatures(gsub: bytes) -> Iterator[tuple[list[int], int]]:
    """Gives the parts and the glyph of each ligature in the font's first lookup."""
    lookups = words(gsub, 8)[0]
    lookup = lookups + counted_words(gsub, lookups)[0]
    for table in (lookup + offset for offset in counted_words(gsub, lookup + 4)):
        firsts = read_coverage(gsub, table + words(gsub, table + 2)[0])
        for first, group in zip(firsts, counted_words(gsub, table + 4)):
            for offset in counted_words(gsub, table + group):
                at = table + group + offset
                glyph, length = words(gsub, at, 2)
                yield [first, *words(gsub, at + 4, length - 1)], glyph


def read_icons(tables: Tables) -> dict[str, int]:
    """Maps each icon's name to its glyph."""
    letters = {glyph: chr(code).lower() for code, glyph in read_characters(tables[b"cmap"])
               if code < FIRST_PRIVATE_CODE}
    return {"".join(letters[part] for part in parts): glyph
            for parts, glyph in read_ligatures(tables[b"GSUB"])}


def print_bytes(name: str, data: bytes) -> None:
    """As a string, which a compiler reads many times faster than a list of numbers."""
    print(f"const uint8_t {name}[] =")
    for at in range(0, len(data), 32):
        print('    "' + "".join(f"\\{byte:o}" for byte in data[at:at + 32]) + '"')
    print(f";\nconst size_t {name}_size = {len(data)};\n")


def print_font(kind: str, font: bytes) -> None:
    tables = read_tables(font)
    print('#include "fonts/embedded/embedded.h"\n')
    if kind == "sans":
        used = {tag: table for tag, table in tables.items() if tag not in UNUSED_SANS_TABLES}
        print_bytes("embedded_sans", join_tables(used))
        return
    icons = sorted(read_icons(tables).items())
    print_bytes("embedded_icons", join_tables({tag: tables[tag] for tag in ICON_TABLES}))
    print("const char embedded_icon_names[] =")
    print("".join(f'    "{name}\\0"\n' for name, _ in icons) + ";\n")
    print("const uint16_t embedded_icon_glyphs[] = {")
    print("".join(f"    {glyph},\n" for _, glyph in icons) + "};")


def main() -> None:
    kind, path = sys.argv[1:]
    try:
        print_font(kind, Path(path).read_bytes())
    except OSError as error:
        sys.exit(str(error))
    except (struct.error, LookupError, StopIteration):
        sys.exit(f"{path}: not the TrueType font that the option {kind}_file asks for")


if __name__ == "__main__":
    main()
