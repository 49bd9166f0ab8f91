"""How a day in a gap of the record is shown: the days on either side, and what only one of them allows."""

from collections.abc import Collection, Sequence
from datetime import date
from typing import NamedTuple

from eligibility.engine.book.coverage import KnownDay
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.market.products import Code
from eligibility.engine.market.prose import counted, series
from eligibility.engine.table.listing import Row
from eligibility.engine.table.overlap import OneSided

from .lines import spread_labels


class Gap(NamedTuple):
    """The exchanges at which something that the reader asked for is not on record, and the rows that it concerns."""

    exchanges: list[str]
    rows: list[Row]
    shown: int

    @property
    def heading(self) -> str:
        return f"Not on record for {series(self.exchanges)}."

    @property
    def words(self) -> str:
        if not self.rows:
            return "Codes may have traded there that are not shown, and checks of them answer “unknown”."
        share = f"{len(self.rows)} of the {counted(self.shown, 'code')} shown"
        which = "every code shown" if len(self.rows) == self.shown else share
        if not any(map(known_days, self.rows)):
            return f"Checks answer “unknown” for {which}. Rows marked “Last known” follow the last rules on record."
        return (
            f"Checks answer “unknown” for {which}. A row marked “In a gap” shows what was allowed both before "
            "and after this date, which is not permission."
        )


def is_known(book: Rulebook, code: Code, day: date) -> bool:
    return bool(book.coverage_index.covering(code, day) or book.coverage_index.start_after(code, day))


def gap_of(book: Rulebook, day: date, codes: Collection[Code], rows: Sequence[Row]) -> Gap | None:
    """`codes` are those that the reader asked for, and `rows` those of them that are shown."""
    in_gap = [row for row in rows if not row.covered]
    unknown = {code.product.exchange for code in codes if not is_known(book, code, day)}
    missing = {name for name in unknown if not book.coverage_on(name, day)}
    missing |= {row.code.product.exchange for row in in_gap}
    return Gap([name for name in book.exchanges if name in missing], in_gap, len(rows)) if missing else None


def known_days(row: Row) -> list[KnownDay]:
    """The nearest knowledge before and after. Empty for a definite row, and for one of last known rules."""
    return [known for known in row.sides or () if known] if not row.covered else []


def gap_label(row: Row) -> str:
    if row.covered:
        return ""
    return "In a gap" if known_days(row) else "Last known"


def cited(known: KnownDay) -> str:
    return f"{known.day} ({', '.join(known.sources)})"


def sides_words(row: Row) -> str:
    return f"Known on {series(map(cited, known_days(row)))}" if known_days(row) else ""


def one_sided_symbols(code: Code, side: OneSided) -> list[str]:
    return [*(code.symbol(month) for month in side.months), *(code.symbol(*pair) for pair in side.spreads)]


def one_sided_words(row: Row) -> str:
    """For the CSV's column, which programs read."""
    found = ((side.known.day, one_sided_symbols(row.code, side)) for side in row.one_sided)
    return " | ".join(f"As on {day} only: {' '.join(symbols)}" for day, symbols in found if symbols)


def one_sided_months(row: Row) -> list[str]:
    return [_only_under(row, side, [each.label for each in side.months]) for side in row.one_sided if side.months]


def one_sided_spreads(row: Row) -> list[str]:
    return [_only_under(row, side, spread_labels(side.spreads)) for side in row.one_sided if side.spreads]


def _only_under(row: Row, side: OneSided, labels: Sequence[str]) -> str:
    when = "earlier" if side.known.day < row.period.first else "later"
    return f"Only the {when} rule, of {side.known.day}, would allow {' '.join(labels)}"
