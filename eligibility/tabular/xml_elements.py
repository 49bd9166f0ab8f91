"""The elements of an XML file, one at a time, so that memory does not grow with the file."""

import re
from collections.abc import Container, Generator, Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from .sheets import is_workbook
from .source import MEGABYTE, Source

_PIECE = 64 * 1024
_LONGEST_ELEMENT = MEGABYTE
_DEEPEST = 100
# A tag that is followed by another, which a table's heading such as <TICKER>,<DATE> is not.
_START = re.compile(r"\s*<(?:\?xml|!--|!DOCTYPE|[A-Za-z_][\w.:-]*(?:\s+[\w.:-]+\s*=|\s*/?>\s*<))")


@dataclass(slots=True)
class Element:
    """Names have no namespace prefix."""

    name: str
    attributes: dict[str, str]
    line: int
    parent: "Element | None"
    text: str = ""
    children: list["Element"] = field(default_factory=list)
    # The share of the file that has been read.
    progress: float = 0.0

    def walk(self) -> Iterator["Element"]:
        """Itself and all within it, in the file's order."""
        yield self
        for child in self.children:
            yield from child.walk()

    @property
    def values(self) -> str:
        """Every value in it, for searching."""
        return "|".join(value for each in self.walk() for value in (*each.attributes.values(), each.text) if value)


def is_xml(source: Source) -> bool:
    if is_workbook(source):
        return False
    with source.text() as text:
        return bool(_START.match(text.read(_PIECE)))


def elements(source: Source, whole: Container[str] = ()) -> Generator[Element]:
    """Each element as it ends. One named in `whole` comes with its children, and any other comes after them.

    A log may hold one document after another, each starting on a new line. Raises Unreadable.
    """
    document, line, held = _Document(source, whole, 1), 1, 0
    with source.text() as text:
        while piece := text.readline(_PIECE):
            if document.is_complete:
                document = _Document(source, whole, line)
            ended = document.feed(piece)
            held = 0 if ended else held + len(piece)
            if held > _LONGEST_ELEMENT:
                raise source.refuse(f"Line {line}: an XML element is longer than 1 MB.")
            for element in ended:
                element.progress = text.buffer.tell() / source.size
                yield element
            line += piece.endswith("\n")
    document.finish()


class _Document:
    def __init__(self, source: Source, whole: Container[str], first_line: int) -> None:
        self._source, self._whole, self._lines_before = source, whole, first_line - 1
        self._open: list[Element] = []
        self._ended: list[Element] = []
        # How many of the open elements keep their children.
        self._kept = 0
        self._has_begun = self.is_complete = False
        self._parser = parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = self._refuse_definitions
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._add_text

    def feed(self, piece: str, is_last: bool = False) -> list[Element]:
        if not self._has_begun:
            # Nothing may come before a declaration, not even a blank line.
            self._lines_before += piece.isspace() and piece.endswith("\n")
            piece = piece.lstrip("\ufeff \t\n\0\x1a")
            self._has_begun = bool(piece)
        try:
            self._parser.Parse(piece, is_last)
        except expat.ExpatError as error:
            cause = "the file is cut short" if is_last else expat.ErrorString(error.code)
            raise self._refuse(f"this is not well-formed XML ({cause}).") from None
        ended, self._ended = self._ended, []
        return ended

    def finish(self) -> None:
        """Only comments may follow the last document."""
        self.feed("" if self.is_complete or self._open else "<end/>", is_last=True)

    @property
    def _line(self) -> int:
        return self._lines_before + self._parser.CurrentLineNumber

    def _refuse(self, message: str) -> Exception:
        return self._source.refuse(f"Line {self._line}: {message}")

    def _refuse_definitions(self, *_: object) -> None:
        raise self._refuse("XML with a document type (DTD) or entities is not read. Remove the <!DOCTYPE> declaration.")

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        if len(self._open) == _DEEPEST:
            raise self._refuse(f"the XML is nested more than {_DEEPEST} deep.")
        named = {key.rpartition(":")[2]: value for key, value in attributes.items() if not key.startswith("xmlns")}
        element = Element(name.rpartition(":")[2], named, self._line, self._open[-1] if self._open else None)
        if self._kept:
            self._open[-1].children.append(element)
        self._kept += bool(self._kept or element.name in self._whole)
        self._open.append(element)

    def _add_text(self, text: str) -> None:
        element = self._open[-1]
        if element.text or not text.isspace():
            element.text += text
        if len(element.text) > _LONGEST_ELEMENT:
            raise self._refuse("an XML element is longer than 1 MB.")

    def _end(self, _: str) -> None:
        element = self._open.pop()
        element.text = element.text.strip()
        self._kept -= bool(self._kept)
        if not self._kept:
            self._ended.append(element)
        self.is_complete = not self._open
