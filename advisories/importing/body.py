"""A notice's body, as Markdown."""

import re
from itertools import groupby

NUMBERED = re.compile(r"(?:[0-9]{1,2}|[0-9]{3}\.[A-Z])\. [A-Z]")
BULLET = re.compile(r"^(?:- )?[•·▪◦] ?")
LONGEST_HEADING = 80
SMALL_WORD = 4


def as_markdown(text: str) -> str:
    # Conversion runs some paragraphs together, leaving only their bold marks to show the seams.
    text = re.sub(r"(?<=[\w)])(\*\*[A-Z][^*\n]{1,100}\*\*)", r"\n\n\1\n\n", text)
    text = re.sub(r"(?<=[A-Z]\))(?=[a-z]{3})", " ", text)
    lines = [BULLET.sub("- ", line.rstrip()) for line in text.strip().split("\n")]
    is_wrapped = lines.count("") < len(lines) / 10
    parts: list[str] = []
    for is_table, group in groupby(_without_table_breaks(lines), lambda line: "\t" in line):
        alike = list(group)
        parts += [_table(alike)] if is_table else (_line(line, is_wrapped) for line in alike)
    return re.sub(r"\n{3,}", "\n\n", "\n".join(parts)).strip()


def _without_table_breaks(lines: list[str]) -> list[str]:
    """A page break leaves an empty line inside a table."""
    neighbours = zip(["", *lines], lines, [*lines[1:], ""], strict=False)
    return [line for above, line, below in neighbours if line or not ("\t" in above and "\t" in below)]


def _table(lines: list[str]) -> str:
    rows = [[cell.strip().replace("|", "\\|") for cell in line.split("\t")] for line in lines]
    width = max(map(len, rows))
    head = rows.pop(0) if len(rows[0][0].split()) > 1 else []
    return (
        "\n"
        + "\n".join(f"| {' | '.join(row + [''] * (width - len(row)))} |" for row in (head, ["---"] * width, *rows))
        + "\n"
    )


def _line(line: str, is_wrapped: bool) -> str:
    words = [word for word in re.findall(r"[A-Za-z][\w'’-]*", line) if len(word) > SMALL_WORD]
    is_titled = bool(words) and all(word[0].isupper() for word in words)
    if NUMBERED.match(line) and is_titled and len(line) <= LONGEST_HEADING and not line.endswith((".", ":")):
        return f"\n## {line}\n"
    # Text from a PDF has no empty lines, so a short line that ends a sentence is all that shows a paragraph.
    return f"{line}\n" if is_wrapped and line.endswith((".", ":")) and len(line) < LONGEST_HEADING else line
