"""Globex's security definitions (FIX 35=d), gzipped or not, in the 2015 tags or MDP 3.0's."""

import gzip
import re
import zlib
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from decimal import Decimal
from math import inf
from typing import IO, NamedTuple

from eligibility.engine.market.months import LETTERS, Month
from eligibility.engine.market.prose import plain, quoted
from eligibility.engine.market.vocabulary import FIRST_DATE, LAST_DATE

from .archives import GZIP
from .delimited import LONGEST_LINE
from .fix import Message, Pairs, messages
from .source import MEGABYTE, Source

MONTH = f"[{LETTERS}][0-9]{{1,2}}"
OUTRIGHT_OR_SPREAD = re.compile(rf"([A-Z0-9]{{1,6}}){MONTH}(?:-[A-Z0-9]{{1,6}}{MONTH})?")
NUMBER = re.compile(r"[+-]?[0-9]{0,20}\.?[0-9]{1,20}(?:[Ee][+-]?[0-9]{1,2})?")
# Limits that are the same either side of zero, in each format's order.
AROUND_ZERO = (r"1148=-([0-9.]{1,30})[^=]{1,8}1149=\1", r"1149=([0-9.]{1,30})[^=]{1,8}1148=-\1")
HAS_LEGS = re.compile(r"555=[1-9]")
# When a message was sent or last updated, its trade date, and the date of its settlement.
DATING_TAGS = ("52", "779", "75", "5796")
ACTIVATION, EXPIRY = "5", "7"


class Limits(NamedTuple):
    """The most bytes that a file may unpack to, and the most of them that may have to be parsed."""

    unpacked: float = inf
    parsed: float = inf


class Definition(NamedTuple):
    """One outright or spread. Prices are in Globex units, and None is what the message does not give."""

    symbol: str
    root: str
    contract_year: int | None
    is_deleted: bool
    written: datetime | None
    activation: datetime | None
    expiry: datetime | None
    tick: Decimal | None
    display_factor: Decimal | None
    low_limit: Decimal | None
    high_limit: Decimal | None
    group: str = ""

    @property
    def is_spread(self) -> bool:
        return "-" in self.symbol

    @property
    def is_of_one_root(self) -> bool:
        return all(re.fullmatch(self.root + MONTH, leg) for leg in self.symbol.split("-"))

    @property
    def contract_month(self) -> Month | None:
        """An outright's month, or a spread's first. Without tag 200, the year is the one nearest to the expiry."""
        letter, digit = self.symbol[len(self.root)], int(self.symbol.partition("-")[0][-1])
        near = self.expiry and self.expiry.year + (digit - self.expiry.year + 5) % 10 - 5
        year = self.contract_year or near
        return Month(year, LETTERS.index(letter) + 1) if year else None

    @property
    def quoted_tick(self) -> str:
        """Empty if the file does not give it."""
        return plain(self.tick * self.display_factor) if self.tick and self.display_factor else ""

    @property
    def is_priced_as_differential(self) -> bool:
        """A future's own limits lie around its settlement. Those of its TAS lie around zero."""
        return not self.is_spread and self.high_limit is not None and self.low_limit == -self.high_limit != 0


def definitions(source: Source, roots: Collection[str], limits: Limits) -> Iterator[Definition]:
    """Those of the roots, and any other outright whose limits lie around zero. Raises Unreadable.

    They are a sliver of a real file, so their lines are found by searching, and only those are parsed.
    """
    symbol = f"(?:{'|'.join(map(re.escape, roots))}){MONTH}"
    parsed, has_definitions = 0, False
    for block in _blocks(source, limits):
        has_definitions = has_definitions or "35=d" in block
        ours = _lines_with((f"55={symbol}", f"107={symbol}"), block)
        others = {at: line for at, line in _lines_with(AROUND_ZERO, block).items() if not HAS_LEGS.search(line)}
        lines = "".join(line for _, line in sorted((ours | others).items())).encode()
        parsed += len(lines)
        if parsed > limits.parsed:
            raise source.refuse("This has far more TAS and TAM definitions than Globex lists.")
        for message in messages(Source.from_bytes(lines, source.name), holding="35=d"):
            if definition := _definition(source, message):
                yield definition
    if not has_definitions:
        raise source.refuse("This holds no security definitions (FIX 35=d). Use CME's secdef.dat or secdef.dat.gz.")


def _blocks(source: Source, limits: Limits) -> Iterator[str]:
    """The text, about a megabyte of whole lines at a time."""
    unpacked = 0
    with _text(source) as text:
        while block := text.read(MEGABYTE):
            rest_of_line = text.readline(LONGEST_LINE)
            if len(rest_of_line) == LONGEST_LINE:
                raise source.refuse("A line is longer than 1 MB. Each definition must have a line of its own.")
            unpacked += len(block) + len(rest_of_line)
            if unpacked > limits.unpacked:
                raise source.refuse(f"This unpacks to more than the limit of {limits.unpacked / MEGABYTE:,.0f} MB.")
            yield block + rest_of_line


@contextmanager
def _text(source: Source) -> Iterator[IO[str]]:
    if not source.start.startswith(GZIP):
        with source.text() as text:
            yield text
        return
    try:
        with source.open() as packed, gzip.open(packed, "rt", encoding="utf-8-sig", errors="replace") as unpacked:
            yield unpacked
    except (EOFError, gzip.BadGzipFile, zlib.error):
        raise source.refuse("This gzip file is damaged or cut short. Download it again.") from None


def _lines_with(clues: Collection[str], block: str) -> dict[int, str]:
    """By where they start."""
    lines = {}
    for clue in map(re.compile, clues):
        end = 0
        while found := clue.search(block, end):
            start = block.rfind("\n", 0, found.start()) + 1
            end = block.find("\n", found.start()) + 1 or len(block)
            lines[start] = block[start:end]
    return lines


def _definition(source: Source, message: Message) -> Definition | None:
    """None for an option, a strip or the like. In the 2015 tags the symbol is in 107, its group in 55 and its
    code in 1151. MDP 3.0 has the symbol in 55 and the group in 1151."""
    tags = message.tags
    symbol = OUTRIGHT_OR_SPREAD.fullmatch(tags.get("107", "")) or OUTRIGHT_OR_SPREAD.fullmatch(tags.get("55", ""))
    if tags.get("35") != "d" or not symbol:
        return None
    if message.is_cut_short:
        raise source.refuse(f"The definition of {symbol[0]} is cut short. Download the file again.")
    year = re.match(r"(19|20)[0-9]{2}", tags.get("200", ""))
    try:
        events = _events(message.pairs)
        return Definition(
            symbol=symbol[0],
            root=symbol[1],
            contract_year=int(year[0]) if year else None,
            is_deleted=tags.get("980") == "D",
            written=max((_moment(tags[tag]) for tag in DATING_TAGS if tags.get(tag)), default=None),
            activation=events.get(ACTIVATION),
            expiry=events.get(EXPIRY),
            tick=_number(tags.get("969")),
            display_factor=_number(tags.get("9787")),
            low_limit=_number(tags.get("1148")),
            high_limit=_number(tags.get("1149")),
            group=tags.get("55" if symbol[0] == tags.get("107") != tags.get("55") else "1151", ""),
        )
    except ValueError as error:
        raise source.refuse(f"In the definition of {symbol[0]}, {error}.") from None


def _events(pairs: Pairs) -> dict[str, datetime]:
    """By their type. The 2015 tags give a date in 866 and a time in 1145. MDP 3.0 gives both in 1145."""
    kind, stamps = "", dict[str, str]()
    for tag, value in pairs:
        if tag == "865":
            kind = value
        elif tag == "866":
            stamps[kind] = value
        elif tag == "1145":
            # A time alone is a number, HHMMSSsss, which may have lost its leading zeros.
            stamps[kind] = stamps.get(kind, "") + (value.zfill(9) if value.isdigit() else value)
    return {kind: _moment(stamp) for kind, stamp in stamps.items() if stamp}


def _moment(text: str) -> datetime:
    """A time in UTC. A date alone is taken at noon, which falls in that day's session."""
    digits = re.sub(r"[-:.TZ ]", "", text)
    try:
        moment = datetime.fromisoformat(f"{digits[:8]}T{digits[8:14] or '12'}").replace(tzinfo=UTC)
    except ValueError:
        raise ValueError(f"{quoted(text)} is not a date and time") from None
    if not FIRST_DATE <= moment.date() <= LAST_DATE:
        raise ValueError(f"{quoted(text)} is not in the years {FIRST_DATE.year} to {LAST_DATE.year}")
    return moment


def _number(text: str | None) -> Decimal | None:
    if text and not NUMBER.fullmatch(text):
        raise ValueError(f"{quoted(text)} is not a number")
    return Decimal(text) if text else None
