"""What a table leaves out although its exchanges are covered: whole types, and codes that are named elsewhere."""

from collections.abc import Collection
from datetime import date

from eligibility.engine.book.caveats import Coverage
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.market.prose import series
from eligibility.engine.market.trade_types import TradeType
from eligibility.record.viewpoint import Viewpoint

from .filters import TableFilter


def types_not_on_record(book: Rulebook, *days: date) -> list[TradeType]:
    """The types that are not on record, on one of the days, at an exchange whose TAS is."""
    missing = {each for day in days for each in _types_missing(book, day)}
    return [each for each in TradeType if each in missing]


def _types_missing(book: Rulebook, day: date) -> set[TradeType]:
    tables = (book.coverage_on(exchange, day) for exchange in book.exchanges)
    partial = {table.exchange for table in tables if table and table.types}
    if not partial:
        return set()
    codes = (code for code in book.codes if code.product.exchange in partial)
    return {code.type for code in codes if not book.coverage_index.covering(code, day)}


def gap_words(book: Rulebook, types: Collection[TradeType], *days: date) -> str:
    """Those of some types that are not on record. Empty when there are none."""
    missing = [each.label for each in types_not_on_record(book, *days) if each in types]
    return series(missing) if missing else ""


def unlisted_codes(viewpoint: Viewpoint, wanted: TableFilter) -> list[str]:
    """The codes that the table lacks, among the types shown. A look-up finds only those that it names."""
    codes = [each.code for each in viewpoint.book.unlisted_codes if each.type in wanted.admitted_types]
    if not wanted.is_lookup:
        return codes
    return [code for code in codes if code in (*wanted.code, wanted.q.upper())]


def scope_words(book: Rulebook, coverage: Coverage) -> str:
    """What a span, a sighting or a start covers."""
    parts = (
        series([each.label for each in TradeType if each in coverage.types]),
        coverage.asset_class,
        " ".join(code.root for code in book.codes if code.key in coverage.codes),
        series(sorted(venue.phrase for venue in coverage.venues)),
    )
    return ", ".join(filter(None, parts)) or "Every type"
