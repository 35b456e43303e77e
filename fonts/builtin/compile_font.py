"""Prints the C table for the font sheets named on the command line.

A sheet holds these, in any order:

    // a comment
    A       U+0042      a line of names, and under it seven rows of five dots for each
    .###.   ####.
    ...
    same A А Α          the others look exactly like the first
    compose Á é         each is its mark laid over its letter

A name is a character, or U+ and its number. Combining marks, and low:A for the form that A takes
under a mark, are parts for composing and stay out of the table. Characters that come out equal
must be declared the same, since the library shows one in place of the other.

A line of names such as tall:g has eight rows under it. Those forms are for graphic modules, which
have a row below the baseline. Aliases and composed letters follow them.
"""

import re
import sys
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

WIDTH, HEIGHT = 5, 7
LOW, TALL = "low:", "tall:"


class SheetError(Exception):
    def __init__(self, place: str, cause: str) -> None:
        super().__init__(f"{place}: {cause}")


@dataclass(frozen=True)
class Line:
    place: str
    words: list[str]


@dataclass(frozen=True)
class Glyph:
    """Drawn if it has dots, an alias if it has an original, and otherwise composed."""

    place: str
    dots: int | None = None
    original: str | None = None


Font = dict[str, Glyph]


def describe(name: str) -> str:
    return f"{name} (U+{ord(name[-1]):04X})"


def parse_name(word: str, place: str) -> str:
    if len(word.removeprefix(LOW).removeprefix(TALL)) == 1:
        return word
    if re.fullmatch(r"U\+(10|[0-9A-F])?[0-9A-F]{4}", word):
        return chr(int(word[2:], 16))
    raise SheetError(place, f"'{word}' is neither a character nor U+ and a number")


def parse_row(word: str, place: str) -> int:
    if len(word) != WIDTH or not set(word) <= {"#", "."}:
        raise SheetError(place, f"'{word}' is not {WIDTH} dots of '#' and '.'")
    return int(word.replace("#", "1").replace(".", "0"), 2)


def parse_drawings(names: Line, lines: Iterator[Line]) -> Iterator[tuple[str, Glyph]]:
    """Dots are a cell_shape: a byte to a row, with bit 4 leftmost."""
    height = HEIGHT + names.words[0].startswith(TALL)
    rows = list(islice(lines, height))
    parsed = [parse_name(word, names.place) for word in names.words]
    for row in rows:
        if len(row.words) != len(parsed):
            raise SheetError(row.place, f"{len(row.words)} drawings under {len(parsed)} names")
    if len(rows) < height:
        raise SheetError(names.place, f"{len(rows)} rows in place of {height}")
    for column, name in enumerate(parsed):
        dots = bytes(parse_row(row.words[column], row.place) for row in rows)
        yield name, Glyph(names.place, dots=int.from_bytes(dots, "little"))


def read_lines(path: Path) -> Iterator[Line]:
    for number, text in enumerate(path.read_bytes().splitlines(), 1):
        try:
            yield Line(f"{path}:{number}", text.decode("utf-8").split())
        except UnicodeDecodeError:
            raise SheetError(f"{path}:{number}", "not UTF-8") from None


def parse_sheet(path: Path) -> Iterator[tuple[str, Glyph]]:
    lines = read_lines(path)
    for line in lines:
        match line.words:
            case [] | ["//", *_]:
                pass
            case ["same", first, *others] if others:
                alias = Glyph(line.place, original=parse_name(first, line.place))
                yield from ((parse_name(word, line.place), alias) for word in others)
            case ["compose", *letters] if letters:
                yield from ((parse_name(word, line.place), Glyph(line.place)) for word in letters)
            case _:
                yield from parse_drawings(line, lines)


def read_font(paths: list[Path]) -> Font:
    font: Font = {}
    for path in paths:
        for name, glyph in parse_sheet(path):
            if name in font:
                raise SheetError(glyph.place, f"{describe(name)} is already at {font[name].place}")
            font[name] = glyph
    return font


def find(font: Font, name: str, place: str) -> Glyph:
    if name not in font:
        raise SheetError(place, f"{describe(name)} is not in the font")
    return font[name]


def compose(font: Font, name: str, place: str) -> int:
    parts = list(unicodedata.normalize("NFD", name))
    if len(parts) != 2:
        raise SheetError(place, f"{describe(name)} is not a letter and one mark")
    letter, mark = parts
    below = dots_of(font, LOW + letter if LOW + letter in font else letter, place)
    above = dots_of(font, mark, place)
    if below & above:
        raise SheetError(place, f"the mark of {describe(name)} runs into its letter")
    return below | above


def dots_of(font: Font, name: str, place: str) -> int:
    glyph = find(font, name, place)
    if glyph.original is None:
        return compose(font, name, glyph.place) if glyph.dots is None else glyph.dots
    if find(font, glyph.original, glyph.place).original is not None:
        raise SheetError(glyph.place, f"{describe(glyph.original)} is itself an alias")
    return dots_of(font, glyph.original, glyph.place)


def tall_dots_of(font: Font, name: str) -> int:
    glyph = font[name]
    if TALL + name in font:
        return dots_of(font, TALL + name, glyph.place)
    if glyph.original is not None:
        return tall_dots_of(font, glyph.original)
    if glyph.dots is None:
        letter, mark = list(unicodedata.normalize("NFD", name))
        if TALL + letter in font:
            above, below = dots_of(font, mark, glyph.place), tall_dots_of(font, letter)
            if not above & below:
                return above | below
    return dots_of(font, name, glyph.place)


def build_table(font: Font) -> dict[str, int]:
    table: dict[str, int] = {}
    owners: dict[int, str] = {}
    for name, glyph in font.items():
        if name.startswith((LOW, TALL)) or unicodedata.combining(name):
            continue
        table[name] = dots_of(font, name, glyph.place)
        if glyph.original is None and (owner := owners.setdefault(table[name], name)) != name:
            raise SheetError(
                glyph.place,
                f"{describe(name)} equals {describe(owner)} at {font[owner].place}; "
                "redraw it or declare them the same",
            )
    return dict(sorted(table.items()))


def print_table(font: Font) -> None:
    table = build_table(font)
    print('#include "fonts/builtin/builtin.h"\n')
    print(f"const size_t builtin_count = {len(table)};\n")
    print("const uint32_t builtin_characters[] = {")
    print("".join(f"    0x{ord(name):04x},\n" for name in table) + "};\n")
    print("const cell_shape builtin_shapes[] = {")
    print("".join(f"    0x{dots:014x},\n" for dots in table.values()) + "};\n")
    print("const cell_shape builtin_tall_shapes[] = {")
    print("".join(f"    0x{tall_dots_of(font, name):016x},\n" for name in table) + "};")


def main() -> None:
    try:
        print_table(read_font([Path(argument) for argument in sys.argv[1:]]))
    except (SheetError, OSError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
