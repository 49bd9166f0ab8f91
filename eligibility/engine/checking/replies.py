"""An answer's published fields. The API and the rulebook file both give these."""

from collections.abc import Sequence
from datetime import date
from typing import TypedDict

from ..market.vocabulary import BadInput, Certainty, Reason, Verdict
from .answers import Answer, Unchecked
from .pricing import Leg


class Checked(TypedDict):
    verdict: Verdict
    reason: Reason
    message: str
    certainty: Certainty | None
    caveats: list[str]
    sources: list[str]
    trade_date: date | None
    revision: int
    last_known: Verdict | None
    last_known_reason: Reason | None
    likely: Verdict | None
    unchecked: list[Unchecked]
    last_verified: date | None


class PricedLeg(TypedDict):
    symbol: str
    price: str
    settlement: str
    arithmetic: str
    unit: str | None


class Priced(Checked):
    legs: list[PricedLeg]
    notes: list[str]


def checked(answer: Answer, revision: int) -> Checked:
    return {
        "verdict": answer.verdict,
        "reason": answer.reason,
        "message": answer.message,
        "certainty": answer.certainty,
        "caveats": list(answer.caveats),
        "sources": list(answer.sources),
        "trade_date": answer.trade_date,
        "revision": revision,
        "last_known": answer.last_known.verdict if answer.last_known else None,
        "last_known_reason": answer.last_known,
        "likely": answer.likely,
        "unchecked": list(answer.unchecked),
        "last_verified": answer.last_verified,
    }


def invalid(error: BadInput, revision: int) -> Checked:
    return {
        "verdict": Verdict.INVALID,
        "reason": Reason.INVALID,
        "message": str(error),
        "certainty": None,
        "caveats": [],
        "sources": [],
        "trade_date": None,
        "revision": revision,
        "last_known": None,
        "last_known_reason": None,
        "likely": None,
        "unchecked": [],
        "last_verified": None,
    }


def priced(answer: Answer, revision: int, legs: Sequence[Leg], notes: Sequence[str]) -> Priced:
    return {**checked(answer, revision), "legs": [_leg(leg) for leg in legs], "notes": list(notes)}


def _leg(leg: Leg) -> PricedLeg:
    return {
        "symbol": leg.symbol,
        "price": f"{leg.price:f}",
        "settlement": f"{leg.settlement:f}",
        "arithmetic": leg.arithmetic,
        "unit": leg.unit or None,
    }
