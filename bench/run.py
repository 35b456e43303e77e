"""Prints the tables of docs/performance.md: run.py BUILD_FOLDER [bytes|time]"""
import sys
from pathlib import Path

import byte_counts
import timings

TABLES = {"bytes": byte_counts.table, "time": timings.table}


def print_table(rows: list[list[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows)]
    for cells in [rows[0], ["-" * width for width in widths], *rows[1:]]:
        print("| " + " | ".join(cell.ljust(width) for cell, width in zip(cells, widths)) + " |")


def main() -> None:
    for name in sys.argv[2:] or TABLES:
        print(f"\nMeasuring {name}, which takes a minute or two.\n", flush=True)
        print_table(TABLES[name](Path(sys.argv[1]).resolve()))


if __name__ == "__main__":
    main()
