"""Which paragraph of Rule 524 governs a term of a trade. The letters and numbers have moved between its texts.

A rulebook file has no rule texts, so their numbering is kept here. A test holds it against the bundled record.
"""

from collections.abc import Mapping
from datetime import date
from typing import NamedTuple

from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import Period, Reason, Venue


class Citation(NamedTuple):
    # Such as “Rule 524.A.3”.
    paragraph: str = ""
    # Which text is meant.
    note: str = ""


class _Clauses(NamedTuple):
    """One type of trade's paragraph, and its clause on each term where the record has the exchange's own number."""

    whole: str
    entry: str = ""
    block: str = ""
    price: str = ""
    pit: str = ""


class _Text(NamedTuple):
    source: str
    exchanges: tuple[str, ...]
    # The days on which it is known to have stood.
    period: Period
    clauses: Mapping[TradeType, _Clauses]


_NEW_YORK, _CHICAGO = ("NYMEX", "COMEX"), ("CME", "CBOT")
_PIT_TAS = _Clauses("524.A", "524.A.2", "524.A.3", "524.A.4", pit="524.A.1")
_TAM = _Clauses("524.B", "524.B.1", "524.B.2", "524.B.3")
_JULY_2015, _SINCE_2023 = Period(date(2015, 7, 24), date(2016, 1, 26)), Period(date(2023, 7, 31))
TEXTS = (
    _Text(
        "RA1005-4",
        _NEW_YORK,
        Period(date(2010, 10, 25), date(2011, 1, 23)),
        {TradeType.TAS: _PIT_TAS, TradeType.MO: _Clauses("524.B", pit="524.B.1")},
    ),
    _Text(
        "RA1509-4",
        _NEW_YORK,
        Period(date(2015, 6, 22), date(2015, 7, 2)),
        {TradeType.TAS: _PIT_TAS, TradeType.TAM: _TAM, TradeType.MO: _Clauses("524.C", pit="524.C.1")},
    ),
    _Text(
        "RA1512-5",
        _NEW_YORK,
        _JULY_2015,
        {TradeType.TAS: _Clauses("524.A", "524.A.1", "524.A.2", "524.A.3"), TradeType.TAM: _TAM},
    ),
    _Text("RA1512-5", _CHICAGO, _JULY_2015, {TradeType.TAS: _Clauses("524", entry="524.1", price="524.2")}),
    _Text("RA2302-5", _NEW_YORK, _SINCE_2023, {TradeType.TAS: _Clauses("524.A"), TradeType.TAM: _Clauses("524.B")}),
    _Text(
        "RA2302-5",
        _CHICAGO,
        _SINCE_2023,
        {
            TradeType.TAS: _Clauses("524.A"),
            TradeType.BTIC: _Clauses("524.B"),
            TradeType.TACO: _Clauses("524.C"),
            TradeType.TMAC: _Clauses("524.D"),
        },
    ),
)
_OPENING = "524, opening paragraph"
_OF_BLOCKS = (Reason.BELOW_BLOCK_MINIMUM, Reason.LAST_TRADING_DAY, Reason.VENUE_NOT_ALLOWED)


def citation(exchange: str, kind: TradeType, day: date, venue: Venue, reason: Reason) -> Citation:
    """On a day whose text is not on record, only the rule is cited, and the note gives the nearest text's number."""
    texts = [text for text in TEXTS if exchange in text.exchanges and kind in text.clauses]
    if not texts:
        return Citation("Rule 524")
    text = min(texts, key=lambda text: max(text.period.first - day, day - text.period.last))
    number = _number(text.clauses[kind], venue, reason)
    if day in text.period:
        minimum = " The minimum is set under Rule 526." if reason is Reason.BELOW_BLOCK_MINIMUM else ""
        return Citation(f"Rule {number}", f"Numbered as in advisory notice {text.source}.{minimum}")
    return Citation("Rule 524", f"That day's text is not on record. In notice {text.source} it is {number}.")


def _number(clauses: _Clauses, venue: Venue, reason: Reason) -> str:
    """The opening paragraph leaves the products, months and hours to the exchange."""
    if reason in (Reason.TICKS_OUT_OF_RANGE, Reason.OFF_TICK):
        return clauses.price or clauses.whole
    if reason in (Reason.BEFORE_PRE_OPEN, Reason.OUTSIDE_ENTRY_HOURS):
        return (clauses.pit if venue is Venue.PIT else clauses.entry) or clauses.whole
    if reason in _OF_BLOCKS and venue is Venue.BLOCK:
        return clauses.block or clauses.whole
    return clauses.whole if reason is Reason.NO_RECORD else _OPENING
