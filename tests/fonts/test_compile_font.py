"""The font compiler turns good sheets into a table, and names the line of a bad one."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

COMPILER = Path(__file__).resolve().parents[2] / "fonts/builtin/compile_font.py"

SHEET = """\
// Nine lines.
e       low:E   U+0301
.....   .....   ...#.
.....   .....   ..#..
.###.   #####   .....
#...#   #....   .....
#####   ####.   .....
#....   #....   .....
.###.   #####   .....
"""


def compile_sheets(*sheets: str) -> subprocess.CompletedProcess[str]:
    with tempfile.TemporaryDirectory() as folder:
        names = [f"{letter}.txt" for letter in "ab"[: len(sheets)]]
        for name, sheet in zip(names, sheets):
            Path(folder, name).write_text(sheet, encoding="utf-8", errors="surrogateescape")
        command = [sys.executable, "-Xutf8", str(COMPILER), *names]
        return subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")


class CompileFont(unittest.TestCase):
    def expect_refusal(self, message: str, *sheets: str) -> None:
        result = compile_sheets(*sheets)
        self.assertEqual((result.returncode, result.stdout, result.stderr), (1, "", message + "\n"))

    def test_drawings_aliases_and_compositions_make_a_sorted_table(self) -> None:
        words = compile_sheets("same é U+0451\ncompose é É\n", SHEET).stdout.split()
        self.assertEqual(
            [int(word.rstrip(","), 16) for word in words if word.startswith("0x")],
            [0x65, 0xC9, 0xE9, 0x451]
            + [0x0E101F110E0000, 0x1F101E101F0402, 0x0E101F110E0402, 0x0E101F110E0402] * 2,
        )

    def test_aliases_and_compositions_follow_a_tall_form(self) -> None:
        tall = "tall:e\n" + ".....\n" * 7 + "#####\n"
        words = compile_sheets("same é U+0451\ncompose é\n" + tall, SHEET).stdout.split()
        self.assertEqual(
            [int(word.rstrip(","), 16) for word in words if word.startswith("0x")][-3:],
            [0x1F00000000000000, 0x1F00000000000402, 0x1F00000000000402],
        )

    def test_malformed_drawings(self) -> None:
        for old, new, message in [
            ("#...#", "#..#", "a.txt:6: '#..#' is not 5 dots of '#' and '.'"),
            ("#...#", "#.o.#", "a.txt:6: '#.o.#' is not 5 dots of '#' and '.'"),
            ("#...#", "", "a.txt:6: 2 drawings under 3 names"),
            (".###.   #####   .....\n", "", "a.txt:2: 5 rows in place of 7"),
            ("U+0301", "U+301", "a.txt:2: 'U+301' is neither a character nor U+ and a number"),
            ("Nine", "\udcff", "a.txt:1: not UTF-8"),
        ]:
            with self.subTest(message):
                self.expect_refusal(message, SHEET.replace(old, new))

    def test_wrong_declarations(self) -> None:
        for lines, message in [
            ("same é e", "b.txt:1: e (U+0065) is already at a.txt:2"),
            ("same x y", "b.txt:1: x (U+0078) is not in the font"),
            ("same e x\nsame x y", "b.txt:2: x (U+0078) is itself an alias"),
            ("compose è", "b.txt:1: \u0300 (U+0300) is not in the font"),
            ("compose ø", "b.txt:1: ø (U+00F8) is not a letter and one mark"),
            (
                "compose á\na\n" + "..#..\n" * 7,
                "b.txt:1: the mark of á (U+00E1) runs into its letter",
            ),
        ]:
            with self.subTest(message):
                self.expect_refusal(message, SHEET, lines)

    def test_equal_glyphs_must_be_declared(self) -> None:
        self.expect_refusal(
            "b.txt:1: á (U+00E1) equals é (U+00E9) at a.txt:10; redraw it or declare them the same",
            SHEET + "compose é\n",
            "compose á\nsame e a\n",
        )


if __name__ == "__main__":
    unittest.main()
