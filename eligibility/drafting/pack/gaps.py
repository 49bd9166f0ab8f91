"""What staff have yet to enter. The list of gaps is read from the papers, so the two cannot disagree."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from eligibility.engine.market.prose import unique
from eligibility.exports.document import Block, Paragraph, Run, Table, Text, runs_of

GAP = re.compile(r"(\[not yet entered: [^\]]*\])")
OPENING = "[not yet entered: "


def gap(what: str) -> str:
    return f"{OPENING}{what}]"


def marked(block: Block) -> Block:
    """The block, with its gaps highlighted."""
    match block:
        case Paragraph():
            return replace(block, text=list(_runs(block.text)))
        case Table():
            return replace(block, rows=[[list(_runs(cell)) for cell in row] for row in block.rows])
    return block


def gaps_in(blocks: Iterable[Block]) -> tuple[str, ...]:
    runs = (run for block in blocks for text in _texts(block) for run in _runs(text))
    return unique(run.text.removeprefix(OPENING).removesuffix("]") for run in runs if run.style == "gap")


def _texts(block: Block) -> list[Text]:
    return [cell for row in block.rows for cell in row] if isinstance(block, Table) else [block.text]


def _runs(text: Text) -> Iterator[Run]:
    for run in runs_of(text):
        for part in filter(None, GAP.split(run.text)):
            yield Run(part, "gap" if GAP.fullmatch(part) else run.style)
