"""An outlook as people read it, and as programs do."""

from collections.abc import Iterable
from datetime import date
from typing import NamedTuple, TypedDict

from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.vocabulary import Certainty
from eligibility.engine.table.outlook import Cause, Move, Outlook

from .venue_terms import VenueTerms, by_venue


class MoveLine(NamedTuple):
    """Instruments of one code that move alike. `move` is the first of them."""

    move: Move
    symbols: list[str]


def move_lines(moves: Iterable[Move]) -> list[MoveLine]:
    alike = grouped(moves, lambda move: (move.code, move.cause, move.words, move.certainty))
    return [MoveLine(each[0], [move.symbol for move in each]) for each in alike.values()]


class MovedInstrument(TypedDict):
    symbol: str
    code: str
    product: str
    cause: Cause
    before: dict[str, VenueTerms]
    after: dict[str, VenueTerms]
    certainty: Certainty
    sources: list[str]


class DayHours(TypedDict):
    codes: list[str]
    message: str
    is_published: bool
    certainty: Certainty
    sources: list[str]


class OutlookValues(TypedDict):
    trade_date: date
    previous_trade_date: date
    gained: list[MovedInstrument]
    lost: list[MovedInstrument]
    changed: list[MovedInstrument]
    special_hours: list[DayHours]
    unknown: list[str]


def outlook_values(outlook: Outlook) -> OutlookValues:
    return {
        "trade_date": outlook.day,
        "previous_trade_date": outlook.eve,
        "gained": [*map(_moved, outlook.gained)],
        "lost": [*map(_moved, outlook.lost)],
        "changed": [*map(_moved, outlook.changed)],
        "special_hours": [
            {
                "codes": [code.root for code in hours.codes],
                "message": hours.words,
                "is_published": hours.is_published,
                "certainty": hours.certainty,
                "sources": list(hours.sources),
            }
            for hours in outlook.hours
        ],
        "unknown": [code.root for code in outlook.unknown],
    }


def _moved(move: Move) -> MovedInstrument:
    return {
        "symbol": move.symbol,
        "code": move.code.code,
        "product": move.code.product.symbol,
        "cause": move.cause,
        "before": by_venue(move.before),
        "after": by_venue(move.after),
        "certainty": move.certainty,
        "sources": list(move.sources),
    }
