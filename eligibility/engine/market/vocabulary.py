"""The market's vocabulary."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from enum import StrEnum
from typing import Self

FIRST_DATE = date(1990, 1, 1)
LAST_DATE = date(2099, 12, 31)


class Term(StrEnum):
    """A value that programs read, with a label that people read."""

    label: str

    def __new__(cls, value: str, label: str = "") -> Self:
        member = str.__new__(cls, value)
        member._value_ = value
        member.label = label
        return member

    @classmethod
    def choices(cls) -> list[tuple[str, str]]:
        return [(member.value, member.label) for member in cls]


class Venue(Term):
    GLOBEX = "globex", "Globex"
    PIT = "pit", "Pit"
    BLOCK = "block", "Block"
    EFP = "efp", "EFP"
    EFR = "efr", "EFR"

    @property
    def is_negotiated(self) -> bool:
        """Whether trades there are agreed in private, so that no order is entered."""
        return self not in (Venue.GLOBEX, Venue.PIT)

    @property
    def phrase(self) -> str:
        """The venue as it reads after "may trade"."""
        phrases = {"globex": "on Globex", "pit": "in the pit", "block": "as a block"}
        return phrases.get(self, f"as an {self.label}")


class Verdict(Term):
    ELIGIBLE = "eligible", "Eligible"
    INELIGIBLE = "ineligible", "Not eligible"
    UNKNOWN = "unknown", "Unknown"
    INVALID = "invalid", "Invalid"
    NOT_APPLICABLE = "not_applicable", "Not applicable"


class Reason(Term):
    OK = "ok", "Eligible"
    NOT_A_TRADE_DATE = "not_a_trade_date", "Not a trade date"
    CODE_NOT_LISTED = "code_not_listed", "Code not listed"
    VENUE_NOT_ALLOWED = "venue_not_allowed", "Venue not allowed"
    CONTRACT_EXPIRED = "contract_expired", "Contract expired"
    LAST_TRADING_DAY = "last_trading_day", "Last trading day"
    MONTH_NOT_ELIGIBLE = "month_not_eligible", "Month not eligible"
    SPREAD_NOT_LISTED = "spread_not_listed", "Spread not listed"
    TICKS_OUT_OF_RANGE = "ticks_out_of_range", "Ticks out of range"
    BELOW_BLOCK_MINIMUM = "below_block_minimum", "Below the block minimum"
    OUTSIDE_ENTRY_HOURS = "outside_entry_hours", "Outside entry hours"
    BEFORE_PRE_OPEN = "before_pre_open", "Before the pre-open"
    OFF_TICK = "off_tick", "Not a whole number of ticks"
    NO_RECORD = "no_record", "Not on record"
    INVALID = "invalid", "Could not be read"
    NOT_APPLICABLE = "not_applicable", "Not a Rule 524 order or fill"

    @property
    def verdict(self) -> Verdict:
        return _VERDICTS.get(self, Verdict.INELIGIBLE)


_VERDICTS = {
    Reason.OK: Verdict.ELIGIBLE,
    Reason.NO_RECORD: Verdict.UNKNOWN,
    Reason.INVALID: Verdict.INVALID,
    Reason.NOT_APPLICABLE: Verdict.NOT_APPLICABLE,
}


class Certainty(Term):
    """From firmest to weakest."""

    STATED = "stated", "Stated: a filing says so"
    REPORTED = "reported", "Reported: from a copy of another exchange document"
    INFERRED = "inferred", "Inferred: our reading of the documents"
    DISPUTED = "disputed", "Disputed: the documents disagree"

    @property
    def meaning(self) -> str:
        """For the public, to whom it must also hold once an exchange has adopted the table. Staff choose by `label`."""
        return _MEANINGS.get(self, self.label)


_MEANINGS = {
    Certainty.STATED: "Stated: a filing says so, or the exchange has adopted it",
    Certainty.INFERRED: "Inferred: the portal's reading of the documents",
}
_WEAKNESS = {certainty: rank for rank, certainty in enumerate(Certainty)}


def weakest(certainties: Iterable[Certainty]) -> Certainty:
    return max(certainties, key=_WEAKNESS.__getitem__, default=Certainty.STATED)


@dataclass(frozen=True, slots=True)
class Period:
    """Trade dates from `first` to `last`, both included."""

    first: date = date.min
    last: date = date.max

    def __contains__(self, day: date) -> bool:
        return self.first <= day <= self.last

    @property
    def is_open(self) -> bool:
        return self.last == date.max


class BadInput(ValueError):
    """Input that cannot be read, with a message for each field at fault."""

    def __init__(self, **errors: str) -> None:
        super().__init__(" ".join(f"{field}: {message}" for field, message in errors.items()))
        self.errors = errors
