"""A paper's content, apart from its file format. Text here is only ever text."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from eligibility.review.drawing import Drawing

Style = Literal["", "bold", "italic", "small", "added", "removed", "gap"]


class Run(NamedTuple):
    text: str
    style: Style = ""


Text = str | Sequence[Run]


def runs_of(text: Text) -> Sequence[Run]:
    return [Run(text)] if isinstance(text, str) else text


@dataclass
class Heading:
    text: str
    level: int = 2
    on_new_page: bool = False


@dataclass
class Paragraph:
    text: Text
    bullet: str = ""
    keeps_with_next: bool = False


@dataclass
class Table:
    """A printed table. `widths` are shares of the page. A row of one cell spans the table, as a subheading."""

    widths: Sequence[float]
    rows: Sequence[Sequence[Text]]
    head: Sequence[str] = ()
    # For many narrow columns: less room around the text.
    is_dense: bool = False


@dataclass
class Figure:
    """Charts side by side. Only a PDF draws them."""

    drawings: Sequence[Drawing]

    @property
    def text(self) -> str:
        return " ".join(drawing.description for drawing in self.drawings)


Block = Heading | Paragraph | Table | Figure


@dataclass
class Document:
    title: str
    footer: str
    blocks: list[Block] = field(default_factory=list)
    is_landscape: bool = False
    author: str = ""


def facts_table(facts: dict[str, str]) -> Table:
    return Table((1, 2.6), [[[Run(label, "bold")], value] for label, value in facts.items()])


def kept_together(blocks: Sequence[Block]) -> list[Block]:
    """Paragraphs that no page break may part from each other, or from what follows."""
    return [replace(each, keeps_with_next=True) if isinstance(each, Paragraph) else each for each in blocks]
