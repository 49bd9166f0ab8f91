"""When a reader should doubt the table: it was last verified long ago, or Globex differed from it."""

from datetime import date

from eligibility.engine.book.caveats import OLD_AFTER, Coverage
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.prose import series
from eligibility.models import Verification
from eligibility.record.viewpoint import Viewpoint


def verification_warnings(viewpoint: Viewpoint) -> list[str]:
    """For the public. An exchange that has adopted the table has no other against which to confirm it."""
    book, day = viewpoint.book, viewpoint.day
    periods = [each for name in book.unofficial_on(day) if (each := book.coverage_on(name, day))]
    ages = grouped(periods, lambda coverage: _age(coverage, viewpoint))
    disputes = grouped(periods, lambda coverage: _dispute(coverage, viewpoint))
    return [f"{series(each.exchange for each in alike)}: {text}" for text, alike in (ages | disputes).items() if text]


def _age(coverage: Coverage, viewpoint: Viewpoint) -> str:
    """A period that has ended is history, and does not grow old."""
    known_on = coverage.last_verified or coverage.period.first
    if coverage.period.last < viewpoint.today or min(viewpoint.day, viewpoint.today) - known_on <= OLD_AFTER:
        return ""
    age = viewpoint.snapshot.calendar_day() - known_on
    return f"not verified since {known_on}, {age.days} days ago. Later changes may be missing."


def _dispute(coverage: Coverage, viewpoint: Viewpoint) -> str:
    """Differences stand until the exchange's table is verified again."""
    last_verified = coverage.last_verified or date.min
    for each in viewpoint.state.all(Verification):
        if each.trade_date not in coverage.period:
            continue
        if each.trade_date < last_verified or coverage.exchange in each.verified:
            break
        if coverage.exchange in each.differing:
            return f"the table differed from Globex's security definitions for {each.trade_date}."
    return ""
