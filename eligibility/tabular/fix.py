"""The messages in a FIX log, whatever separates their fields and whatever a logger has put before them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from .delimited import LONGEST_LINE
from .sheets import is_workbook
from .source import Source

SOH = "\x01"
# The ways in which loggers and terminals show SOH.
SEPARATOR = re.compile(r"\x01|\^A|␁|☺|[<\[{(]SOH[>\]})]|\\x01|\\u0001|\\001")
# Any other separator is known by following the message's type.
TYPE_AND_SEPARATOR = re.compile(r"(?<![0-9])35=\w{1,3}([^\w=]{1,5})[0-9]{1,5}=")
IS_FIX = re.compile(rf"8=FIXT?\.[0-9]|{TYPE_AND_SEPARATOR.pattern}")
FIRST_TAG = re.compile(r"(?<![0-9])[0-9]{1,5}=")
# A drop copy holds the original message in tag 213.
MESSAGE_START = re.compile(r"(?<![0-9])(?=8=FIX)|(?<=10=[0-9]{3})(?=8=FIX)|<RTRF>")
SPACE_BEFORE_TAG = re.compile(r"\s+(?=[0-9]+=)")

Pairs = list[tuple[str, str]]


class Message(NamedTuple):
    line: int
    # What the logger wrote at the start of the line.
    prefix: str
    # Each tag's first value. There is no tag 35 if the fields cannot be told apart.
    tags: dict[str, str]
    # Every tag and value in order, for repeating groups.
    pairs: Pairs
    is_cut_short: bool
    # The share of the file that has been read.
    progress: float


def is_fix(source: Source) -> bool:
    if is_workbook(source):
        return False
    with source.text() as text:
        return bool(IS_FIX.search(SEPARATOR.sub(SOH, text.read(LONGEST_LINE))))


def messages(source: Source, holding: str | re.Pattern[str] = "=") -> Iterator[Message]:
    """The messages of the lines that hold some text, such as “35=f”. A drop copy gives the message inside it."""
    wanted = re.compile(re.escape(holding)) if isinstance(holding, str) else holding
    for number, line, progress in _lines(source):
        if not wanted.search(line):
            continue
        prefix, parts = _split_line(SEPARATOR.sub(SOH, line))
        for part in parts:
            for pairs in _split_part(part):
                tags = dict(reversed(pairs))
                is_envelope = tags.get("35") == "n" and tags.get("213") == ""
                if not is_envelope:
                    # Such a message states its length, and then stops inside a value.
                    is_cut_short = "9" in tags and "10" not in tags and part.rstrip()[-1].isalnum()
                    yield Message(number, prefix, tags, pairs, is_cut_short, progress)


def other_lines(source: Source) -> Iterator[tuple[int, str]]:
    """The lines that hold text and no message, with their numbers."""
    for number, line, _ in _lines(source):
        if not line.startswith("8=FIX") and line.strip() and not _split_line(SEPARATOR.sub(SOH, line))[1]:
            yield number, SEPARATOR.sub("|", line)


def _lines(source: Source) -> Iterator[tuple[int, str, float]]:
    """A capture without line ends comes in pieces, each cut where a message starts."""
    number, held = 1, ""
    with source.text() as text:
        while piece := text.readline(LONGEST_LINE):
            line, held = held + piece, ""
            if len(piece) == LONGEST_LINE and not piece.endswith("\n"):
                cut = line.rfind("8=FIX")
                if cut <= 0:
                    raise source.refuse(f"Line {number} is longer than 1 MB.")
                line, held = line[:cut], line[cut:]
            yield number, line, text.buffer.tell() / source.size
            number += not held
    if held:
        yield number, held, 1.0


def _split_line(line: str) -> tuple[str, list[str]]:
    """The logger's prefix, and the text of each message."""
    first, *others = MESSAGE_START.split(line)
    first_tag = FIRST_TAG.search(first) if TYPE_AND_SEPARATOR.search(first) else None
    start = first_tag.start() if first_tag else len(first)
    return first[:start], [part for part in (first[start:], *others) if part.strip()]


def _split_part(part: str) -> Iterator[Pairs]:
    """One message, or several where the logger has left out tag 8."""
    found = TYPE_AND_SEPARATOR.search(part)
    separator = found[1].strip() if found else SOH
    pairs: Pairs = []
    has_type = False
    for field in part.split(separator) if separator else SPACE_BEFORE_TAG.split(part):
        tag, equals, value = field.strip(' "\t\n').partition("=")
        if tag == "35" and has_type:
            yield pairs
            pairs = []
        has_type = has_type or tag == "35"
        if equals:
            pairs.append((tag, value))
    yield pairs
