"""What an amendment would do to the table, and what about it deserves a second look."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date, timedelta
from typing import Any

from advisories.models import Notice, Submission
from advisories.publishing.models import Amendment
from advisories.publishing.revisions import Revision
from advisories.publishing.state import State

from .engine.effects import SEARCHED, Comparison
from .engine.orders import read_date
from .engine.prose import counted
from .engine.rulebook import grouped
from .lines import entries_of, footnotes
from .models import Calendar, CalendarDay, ExpiryOverride, Product, Schedule
from .snapshot import Snapshot
from .viewpoint import Viewpoint

# CFTC Regulation 40.6(a): a certified rule takes effect no sooner than ten business days after it is filed.
NOTICE_PERIOD = 10
MOVE_CONTRACTS = (Calendar, CalendarDay, ExpiryOverride, Product, Schedule)
AROUND = timedelta(days=45)


def preview(amendment: Amendment, before: State, after: State, asked: str = "") -> dict[str, Any]:
    old, new = Snapshot.of(before), Snapshot.of(after)
    day = amendment.effective or new.today()
    with suppress(ValueError):
        day = read_date(asked)
    view = Viewpoint(Revision(0, ""), new, day, new.today()).on_trade_date()
    comparison, rows = Comparison(old.book, new.book), view.listing.rows
    return {
        "amendment": amendment,
        "view": view,
        "steps": comparison.rule_changes(),
        "effects": comparison.effects(_windows(amendment, view.today)),
        "groups": list(grouped(entries_of(rows), lambda entry: entry.row.code.product.asset_class).items()),
        "caveats": footnotes(rows),
    }


def _windows(amendment: Amendment, today: date) -> list[tuple[date, date]]:
    changes = [change for change in amendment.changes if change.model_class in MOVE_CONTRACTS]
    rows = [values for change in changes for values in (change.before, change.after) if values]
    named = (values.get(name) for values in rows for name in ("day", "last_trading_day"))
    days = {date.fromisoformat(day) for day in named if isinstance(day, str)}
    return [(day - AROUND, day + AROUND) for day in sorted(days)] + ([(today, today + SEARCHED)] if changes else [])


def warnings(amendment: Amendment, before: State, after: State) -> Iterator[str]:
    old, new = Snapshot.of(before), Snapshot.of(after)
    calendar, today, effective = new.book.calendar, new.today(), amendment.effective
    seen = {change.seen for change in Comparison(old.book, new.book).rule_changes()}
    starts = {date.fromisoformat(day) for change in amendment.changes if (day := change.edited.get("effective_from"))}
    days = sorted({*seen, *starts, *([effective] if effective else [])})

    if days and days[0] < today:
        yield f"It is backdated: it alters answers from {days[0]}, and the current trade date is {today}."
    for day in days:
        if not calendar.is_business_day(day):
            yield f"{day} is not a trade date. The next one is {calendar.shift(day, 1)}."
    if effective and (others := sorted(seen - {calendar.on_or_after(effective)})):
        yield f"The table also changes on {', '.join(map(str, others))}, which is not the amendment's effective date."
    filing, notice = after.get(Submission, amendment.submission), after.get(Notice, amendment.notice)
    for document, stated in (
        (filing, filing and [filing.effective]),
        (notice, notice and [notice.effective, notice.last_effective]),
    ):
        if effective and stated and stated[0] and effective not in stated:
            yield f"{document} is recorded as effective on {stated[0]}, and the amendment on {effective}."
    if not (filing and filing.regulation == Submission.Regulation.CERTIFICATION and filing.filed and effective):
        return
    if effective < (earliest := calendar.shift(filing.filed, NOTICE_PERIOD)):
        between = len(list(calendar.business_days(filing.filed + timedelta(days=1), effective)))
        yield (
            f"It takes effect {counted(between, 'business day')} after {filing} is filed. "
            f"A 40.6(a) certification needs ten business days, which would be {earliest}."
        )
