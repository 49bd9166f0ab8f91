"""What a table's file holds besides the table: other sheets, other sections, and the lines above the header."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import islice, takewhile

from eligibility.blotter.trades import UnreadPart
from eligibility.engine.market.months import LETTERS
from eligibility.engine.market.prose import quoted
from eligibility.tabular.sheets import Sheet
from eligibility.tabular.tables import TITLE_LINES, FileTable

from .headers import holds_no_trades
from .sections import is_header, numbered_rows

_MONTH = r"(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[ '-]?(?:20)?[0-9]{2}|20[0-9]{4}(?:00)?"
# Such as CLTG7 or CLT Feb27.
CONTRACT_IN_TEXT = re.compile(
    rf"(?i:(?<![A-Z0-9])[A-Z0-9]{{2,5}} ?[{LETTERS}](?:20)?[0-9]{{1,2}}(?![A-Z0-9]))"
    rf"|\b(?!TAS|TAM|BTIC|TACO|TMAC)[A-Z0-9]{{3,4}}[ ,;|_-]{{1,2}}(?:{_MONTH})\b"
)
# A side, a size or a price.
TERMS_OF_A_TRADE = re.compile(
    r"(?i)\b(buy|sell|bought|sold|bot|sld)\b|[0-9] ?(lots?|ticks?)\b|@ ?[-+.0-9]|\bflat\b"
    r"|(?<![0-9:])(?<!UTC)(?<!GMT)[+-][0-9]{1,2}(?![0-9:/-])|(?<![0-9:.])[0-9]*\.[0-9]+(?![0-9.])"
)
_READ_THE_SHEET = "To read it, name its column of symbols (--column symbol=HEADER), or save it as a file of its own."

_Numbered = Iterable[tuple[int, Sequence[str]]]


def unread_parts(table: FileTable) -> list[UnreadPart]:
    outside = partial(_lines, table.left_out or partial(_above_header, table), _is_title)
    parts = [UnreadPart("The text outside the table of trades", outside, "Put each trade under a header.")]
    parts = parts if any(outside()) else []
    for sheet in table.other_sheets:
        if any(_unknown_rows(sheet)):
            name = f"The {'hidden ' * sheet.is_hidden}sheet {quoted(sheet.name)}"
            parts.append(UnreadPart(name, partial(_lines, partial(_unknown_rows, sheet)), _READ_THE_SHEET))
    return parts


def notes_on_sheets(table: FileTable) -> list[str]:
    known = (sheet.name for sheet in table.other_sheets if _known_lines(sheet))
    return [f"The sheet {quoted(name)} holds positions, balances or definitions, and was left out." for name in known]


def _above_header(table: FileTable) -> _Numbered:
    rows = numbered_rows(table.whole) if table.whole else ()
    return takewhile(lambda each: each[0] < table.header_line, rows)


def _is_title(row: Sequence[str]) -> bool:
    """A title may say “TAS”, and give a date or an account. A trade has a contract, its terms or several figures."""
    text = "|".join(row)
    figures = sum(bool(re.match(r"\W*[0-9]", cell)) for cell in row)
    has_size = any(re.fullmatch("[0-9]{1,3}", cell.strip()) for cell in row)
    return not (figures > 1 or has_size or CONTRACT_IN_TEXT.search(text) or TERMS_OF_A_TRADE.search(text))


def _known_lines(sheet: Sheet) -> range:
    """Those of the sheet's first table, if it is known to hold no trades."""
    rows = enumerate(sheet.rows(), start=1)
    first, header = next((each for each in islice(rows, TITLE_LINES) if is_header(each[1])), (0, []))
    if not first or not holds_no_trades(sheet.name, header):
        return range(0)
    below = takewhile(lambda each: any(each[1]) and not is_header(each[1]), rows)
    return range(first, first + 1 + sum(1 for _ in below))


def _unknown_rows(sheet: Sheet) -> _Numbered:
    known = _known_lines(sheet)
    for number, row in enumerate(sheet.rows(), start=1):
        if any(row) and number not in known and not (number < known.start and _is_title(row)):
            yield number, row


def _lines(
    rows: Callable[[], _Numbered], is_harmless: Callable[[Sequence[str]], bool] = lambda _: False
) -> Iterator[tuple[int, str]]:
    return ((number, "|".join(row)) for number, row in rows() if not is_harmless(row))
