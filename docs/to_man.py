#!/usr/bin/env python3
"""Makes a man page: to_man.py PAGE.md NAME SECTION SUMMARY MANUAL PAGE(N)...

It knows the Markdown that the manual uses: headings, paragraphs, lists, code and tables.
"""
import re
import sys
from pathlib import Path
from typing import Iterator


def escaped(text: str) -> str:
    text = text.replace("\\", r"\e").replace("-", r"\-").replace("'", r"\(aq")
    return "".join(c if c.isascii() else rf"\[u{ord(c):04X}]" for c in text)


def link(match: re.Match[str]) -> str:
    """Names the file, which SEE ALSO says where to find."""
    page = match[2].partition("#")[0]
    return f"{match[1]} (`{page}`)" if page else match[1]


def inline(text: str) -> str:
    text = escaped(re.sub(r"\[([^]]+)\]\(([^)]+)\)", link, text.strip()))
    return r"\&" + re.sub(r"(`|\*\*)(.+?)\1", r"\\fB\2\\fR", text)


def table(lines: list[str]) -> Iterator[str]:
    """Each row becomes a tagged paragraph, which suits any width of terminal."""
    headings, _, *rows = [
        [cell.replace(r"\|", "|") for cell in re.split(r"(?<!\\)\|", line)[1:-1]] for line in lines
    ]
    for tag, *cells in rows:
        yield from (".TP", inline(tag))
        for heading, cell in zip(headings[1:], cells):
            if cell.strip():
                yield inline(cell if len(cells) == 1 else f"{heading.strip()}: {cell.strip()}")
                yield ".br"


def block(text: str) -> Iterator[str]:
    lines = text.splitlines()
    if text.startswith("```"):
        yield from (
            ".PP",
            ".RS 4",
            ".nf",
            *(r"\&" + escaped(line) for line in lines[1:-1]),
            ".fi",
            ".RE",
        )
    elif text.startswith("#"):
        level, title = text.split(" ", 1)
        yield {"#": ".SH DESCRIPTION", "##": f".SH {inline(title.upper())}"}.get(
            level, f".SS {inline(title)}"
        )
    elif text.startswith("|"):
        yield from table(lines)
    elif text.startswith("- "):
        for item in re.split(r"(?m)^- ", text)[1:]:
            yield from (r".IP \(bu 2", inline(" ".join(item.split())))
    elif not text.startswith("!["):
        yield from (".PP", inline(" ".join(lines)))


def main() -> None:
    page, name, section, summary, manual, *references = sys.argv[1:]
    print(f'.TH {name.upper()} {section} "" libvfd\n.SH NAME\n{name} \\- {summary}')
    for text in re.findall(r"(?ms)^```.*?^```|^\S.*?(?=\n\n|\n?\Z)", Path(page).read_text("utf-8")):
        print(*block(text), sep="\n")
    others = ", ".join(other for other in references if other != f"{name}({section})")
    rest = (
        f"The whole manual is in `{manual}/docs`, beside `examples`. "
        "**Before you connect a module**, read `wiring.md` there and the module's page in "
        "`modules`, which warn of its voltages."
    )
    print(".SH SEE ALSO", inline(others), ".PP", inline(rest), sep="\n")


if __name__ == "__main__":
    main()
