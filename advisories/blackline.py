"""Word-level differences between two texts."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import Literal, NamedTuple

ALIKE = 0.4
SAME_LABEL = 0.15
WORD = re.compile(r"\s*(?:[\w±'’/:-]+|\S)")


class Piece(NamedTuple):
    text: str
    change: Literal["", "added", "removed"] = ""


def words_blackline(before: str, after: str) -> list[Piece]:
    old, new = WORD.findall(before), WORD.findall(after)
    matcher = SequenceMatcher(None, [word.strip() for word in old], [word.strip() for word in new], autojunk=False)
    pieces = []
    for operation, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        was, now = "".join(old[old_start:old_end]), "".join(new[new_start:new_end])
        if operation == "equal":
            pieces.append(Piece(" " * (was[0].isspace() and not now[0].isspace()) + now))
            continue
        for piece in Piece(was, "removed"), Piece(now, "added"):
            if piece.text:
                spaced = piece.text[0].isspace() or (piece.change == "added" and was and not new_start)
                pieces += [Piece(" ")] * bool(spaced) + [piece._replace(text=piece.text.strip())]
    return pieces


def paragraphs_blackline(before: Sequence[str], after: Sequence[str]) -> list[list[Piece]]:
    """A paragraph that is renumbered or reworded is matched with its old self."""
    return [words_blackline(old, new) for old, new in _paired(before, after)]


def _paired(before: Sequence[str], after: Sequence[str]) -> Iterator[tuple[str, str]]:
    """The pairing, in order, whose paragraphs are most alike in total."""
    best: dict[tuple[int, int], tuple[float, int, int]] = {(len(before), len(after)): (0, 0, 0)}
    for i in reversed(range(len(before) + 1)):
        for j in reversed(range(len(after) + 1)):
            moves = [(best[i + a, j + b][0], a, b) for a, b in ((1, 0), (0, 1)) if (i + a, j + b) in best]
            if len(moves) == 2:
                old, new = before[i].split(), after[j].split()
                likeness = SequenceMatcher(None, old, new, autojunk=False).ratio() + SAME_LABEL * (old[:1] == new[:1])
                moves += [(best[i + 1, j + 1][0] + likeness, 1, 1)] if likeness >= ALIKE else []
            best[i, j] = max(moves, default=(0, 0, 0))
    i = j = 0
    while i < len(before) or j < len(after):
        _, takes_old, takes_new = best[i, j]
        yield before[i] if takes_old else "", after[j] if takes_new else ""
        i, j = i + takes_old, j + takes_new
