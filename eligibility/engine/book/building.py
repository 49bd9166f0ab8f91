"""Building a Rulebook from plain JSON values. The portal and the rulebook file both come in this way.

The values hold a list of rows for each kind. A row names another by its key.
"""

from collections.abc import Callable, Mapping
from typing import Any

from ..market.calendars import Calendar, Holidays
from .makers import conditions, instruments
from .makers.rows import Finder, Row
from .rulebook import Rulebook

Values = Mapping[str, list[Any]]

MAKERS: dict[str, Callable[[Row, Finder], Any]] = {
    "calendars": instruments.calendar,
    "schedules": instruments.schedule,
    "products": instruments.product,
    "codes": instruments.code,
    "unlisted_codes": instruments.unlisted_code,
    "rules": instruments.rule,
    "coverage": conditions.coverage,
    "adoptions": conditions.adoption,
    "caveats": conditions.caveat,
    "hours": conditions.hours,
    "leg_pricing": conditions.leg_pricing,
    "minimums": conditions.minimum,
    "leg_counting": conditions.leg_counting,
    "early_closes": conditions.early_close,
    "special_hours": conditions.special_hours,
    "settlement_periods": conditions.settlement_period,
}


class Parts:
    """The parts of a rulebook. Each is made once, because the engine compares them by identity."""

    def __init__(self, values: Values) -> None:
        self._values = values
        self._made: dict[tuple[str, str], Any] = {}
        self._rows_by_key: dict[str, dict[str, Row]] = {}

    def rulebook(self) -> Rulebook:
        return Rulebook(
            calendar=self.trading_calendar(),
            exchanges=tuple(self._values["exchanges"]),
            **{kind: self.all(kind) for kind in MAKERS if kind not in ("calendars", "schedules")},
            is_strict=any(row["is_strict"] for row in self._values["standards"]),
            leans_in_gaps=any(row["leans_in_gaps"] for row in self._values["standards"]),
        )

    def trading_calendar(self) -> Calendar:
        calendars = (self.make("calendars", row) for row in self._values["calendars"] if row["sets_trade_dates"])
        return next(calendars, Calendar("", Holidays.NONE))

    def all(self, kind: str) -> tuple[Any, ...]:
        return tuple(self.make(kind, row) for row in self._values[kind])

    def find(self, kind: str, key: str | None) -> Any:
        """The part that a row refers to, or None where it refers to none."""
        if key is None:
            return None
        if kind not in self._rows_by_key:
            self._rows_by_key[kind] = {row["key"]: row for row in self._values[kind]}
        return self.make(kind, self._rows_by_key[kind][key])

    def make(self, kind: str, row: Row) -> Any:
        if (kind, row["key"]) not in self._made:
            self._made[kind, row["key"]] = MAKERS[kind](row, self)
        return self._made[kind, row["key"]]
