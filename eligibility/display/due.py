"""What staff must see to soon: a verification, or a holiday's schedule."""

from collections.abc import Collection, Iterator
from datetime import date, timedelta
from typing import NamedTuple

from django.urls import reverse

from eligibility.engine.book.caveats import Coverage
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.prose import counted, series
from eligibility.models import Verification
from eligibility.record.viewpoint import Viewpoint

from .holidays import holidays_without_schedule
from .verification import OLD_AFTER

_DUE_AFTER = OLD_AFTER - timedelta(days=7)
_MOST_NAMED = 12


class Due(NamedTuple):
    """One line for staff. Each of its `keys` names a thing that fell due, and stays the same until that is done."""

    keys: tuple[str, ...]
    task: str
    why: str
    path: str


def falling_due(present: Viewpoint, but_for: Collection[str] = ()) -> list[Due]:
    """`but_for` are the keys to leave out."""
    return [*_verifications(present, but_for), *_schedules(present, but_for)]


def _verifications(present: Viewpoint, but_for: Collection[str]) -> Iterator[Due]:
    """Exchanges that are due for the same reason share a line."""
    book, path = present.book, reverse("admin:eligibility_coverage_verify")
    periods = [each for name in book.exchanges if (each := book.coverage_on(name, present.today))]
    for kind, reason in ("difference", _difference), ("verification", _age):
        keys = {each: f"{kind} {each.exchange} {_known_on(each)}" for each in periods}
        reasons = {each: reason(each, present) for each in periods if keys[each] not in but_for}
        for why, alike in grouped(reasons, reasons.__getitem__).items():
            if why:
                task = f"Verify the table of {series(each.exchange for each in alike)}"
                yield Due(tuple(keys[each] for each in alike), task, why, path)


def _known_on(coverage: Coverage) -> date:
    return coverage.last_verified or coverage.period.first


def _age(coverage: Coverage, present: Viewpoint) -> str:
    """A period that ends in time never grows old."""
    known_on = _known_on(coverage)
    last_day = known_on + OLD_AFTER
    if present.today - known_on <= _DUE_AFTER or coverage.period.last <= last_day:
        return ""
    tense = "was" if last_day < present.today else "is"
    return f"It has not been verified since {known_on}. The next verification {tense} due by {last_day}."


def _difference(coverage: Coverage, present: Viewpoint) -> str:
    """The newest comparison that came to a verdict on the exchange decides, unless staff have verified it since."""
    for each in present.state.all(Verification):
        if each.trade_date in coverage.period and each.trade_date >= _known_on(coverage):
            if coverage.exchange in each.verified:
                break
            if coverage.exchange in each.differing:
                return f"It differed from Globex's security definitions for {each.trade_date}."
    return ""


def _schedules(present: Viewpoint, but_for: Collection[str]) -> Iterator[Due]:
    path = reverse("admin:eligibility_rule_holidays")
    for day, name, codes in holidays_without_schedule(present.book, present.today):
        if (key := f"holiday {day}") not in but_for:
            task = f"Enter the schedule for {f'{name}, ' if name else ''}{day}"
            named = f": {series(code.root for code in codes)}" if len(codes) <= _MOST_NAMED else ""
            yield Due((key,), task, f"It is missing for {counted(len(codes), 'Globex code')}{named}.", path)
