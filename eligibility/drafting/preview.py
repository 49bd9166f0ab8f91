"""What an amendment would do to the table, and what about it deserves a second look."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from typing import Any

from advisories.models import Notice, Submission
from advisories.publishing import models as publishing
from advisories.publishing.changes import Change
from advisories.publishing.drafts.citing import lacks_its_source
from advisories.publishing.models import Amendment
from advisories.publishing.revisions import Revision
from advisories.publishing.row_names import name_in
from advisories.publishing.state import State
from eligibility.alerts.bulletins.entries import named
from eligibility.display.lines import entries_of, footnotes
from eligibility.engine.checking.fields import read_date
from eligibility.engine.diff.changes import Kind
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.prose import counted
from eligibility.engine.table.listing import Row
from eligibility.models import Code, Rule
from eligibility.record.snapshot import Snapshot
from eligibility.record.viewpoint import Viewpoint

from .filing_dates import NOTICE_PERIOD, earliest_trade_date, notice_given
from .impact import Impact

# The terms whose change is a change of eligibility, and so is filed.
_FILED_TERMS = frozenset({"venues", "months", "seasons", "spreads", "range", "block_minimum"})
_FILED_KINDS = (publishing.Kind.CHANGE, publishing.Kind.POSTPONEMENT, publishing.Kind.UNDO)


def preview(
    amendment: Amendment, before: State, after: State, asked: str = "", *, is_whole: bool = False
) -> dict[str, Any]:
    new = Snapshot.of(after)
    day = amendment.effective or new.today()
    with suppress(ValueError):
        day = read_date(asked)
    viewpoint = Viewpoint(Revision(0, ""), new, day, new.today()).on_trade_date()
    impact = Impact.of(amendment, before, after)
    rows = viewpoint.listing.rows if is_whole else _rows_around(impact, viewpoint.day)
    return {
        "amendment": amendment,
        "viewpoint": viewpoint,
        "impact": impact,
        "is_whole": is_whole,
        "is_asked_for": bool(asked),
        "groups": list(grouped(entries_of(rows), lambda entry: entry.row.code.product.asset_class).items()),
        "caveats": footnotes(rows),
    }


def _rows_around(impact: Impact, day: date) -> list[Row]:
    """The codes that change, among the others of their type and asset class."""
    snapshot = impact.snapshot
    parts = {(code.type, code.product.asset_class) for code in impact.codes}
    codes = (code for code in snapshot.book.codes if (code.type, code.product.asset_class) in parts)
    return [row for code in codes if (row := snapshot.lister.row(code, day)).rules]


def warnings(amendment: Amendment, before: State, after: State) -> Iterator[str]:
    impact = Impact.of(amendment, before, after)
    yield from _about_dates(impact)
    yield from _about_removals(impact)
    yield from _about_later_rules(impact)
    yield from _about_deletions(impact)
    yield from _about_what_remains(impact)
    yield from _about_documents(impact, before)
    yield from _about_filing(impact)
    uncited = [change.after or {} for change in amendment.changes if lacks_its_source(change)]
    if uncited:
        keys = (key for values in uncited for key in values.get("codes") or filter(None, [values.get("code")]))
        codes = named(code.root for key in keys if (code := after.get(Code, key)))
        subject = f"The change to {codes}" if codes else "The change"
        yield f"{subject} cites no document, so its source will read “Staff entry”, and it is published as Inferred."


def _about_dates(impact: Impact) -> Iterator[str]:
    amendment, calendar, today = impact.amendment, impact.snapshot.book.calendar, impact.snapshot.today()
    effective, seen = amendment.effective, {step.seen for step in impact.steps}
    starts = {date.fromisoformat(day) for change in amendment.changes if (day := change.edited.get("effective_from"))}
    if (first := min({*starts, *(each.seen for each in impact.differences)}, default=today)) < today:
        yield f"It is backdated: it alters answers from {first}, and the current trade date is {today}."
    for day in sorted({*seen, *starts, *([effective] if effective else [])}):
        if not calendar.is_business_day(day):
            yield f"{day} is not a trade date. The next one is {calendar.shift(day, 1)}."
    if effective and (others := sorted(seen - {calendar.on_or_after(effective)})):
        yield f"The table also changes on {', '.join(map(str, others))}, which is not the amendment's effective date."


def _about_removals(impact: Impact) -> Iterator[str]:
    """Deleting a successor does not reopen the rule that it ended."""
    gone = (change for change in impact.amendment.changes if change.model_class is Rule and not change.after)
    codes = {change.before["code"] for change in gone if change.before}
    for step in impact.steps:
        if step.kind is Kind.REMOVED and step.code.key in codes:
            yield f"Removing its rule leaves {step.code.root} out of the table from {step.seen}."


def _about_deletions(impact: Impact) -> Iterator[str]:
    today = str(impact.snapshot.today())
    for change in impact.amendment.changes:
        if change.model_class is Rule and change.before and not change.after:
            first = change.before["effective_from"]
            if first <= today:
                yield f"It deletes the {name_in(impact.snapshot.state, change)}, which has applied since {first}."


def _about_what_remains(impact: Impact) -> Iterator[str]:
    """A rule that is not yet in force is easily missed by whoever ends the present one."""
    rules = [change for change in impact.amendment.changes if change.model_class is Rule]
    ends = {each.after["code"]: each.edited["effective_to"] for each in rules if each.after and _ends_sooner(each)}
    changed = {each.after["code"] for each in rules if each.after and "effective_from" in each.edited}
    for code in sorted(ends.keys() - changed):
        for rule in impact.snapshot.state.where(Rule, "code_id", code):
            if rule.span[0] > impact.snapshot.today() and str(rule.span[1]) > ends[code]:
                yield f"{rule.code.root} is not wholly taken out: the rule “{rule}” still applies after {ends[code]}."


def _ends_sooner(change: Change) -> bool:
    last_day = change.edited.get("effective_to")
    return bool(change.before and last_day and last_day < (change.before["effective_to"] or str(date.max)))


def _about_later_rules(impact: Impact) -> Iterator[str]:
    """A rule that is already published for a later day keeps its own terms."""
    book = impact.snapshot.book
    edited = {change.key for change in impact.amendment.changes if change.model_class is Rule}
    for rule in book.rules:
        if rule.key in edited and not rule.period.is_open and rule.period.first >= impact.snapshot.today():
            day = book.day_after(rule.period)
            for later in book.rules_on(rule.code, day):
                if later.key not in edited and later.period.first > rule.period.last:
                    yield f"From {day}, {rule.code.root} has a rule that is already published, and its terms stand."


def _about_documents(impact: Impact, before: State) -> Iterator[str]:
    amendment, after = impact.amendment, impact.snapshot.state
    effective = amendment.effective
    filing, notice = after.get(Submission, amendment.submission), after.get(Notice, amendment.notice)
    if notice and notice.issued and notice.issued > impact.snapshot.today() and not before.get(Notice, notice.key):
        yield f"{notice} becomes public on publishing, ahead of its date, {notice.issued}."
    for document, stated in (
        (filing, filing and [filing.effective]),
        (notice, notice and [notice.effective, notice.last_effective]),
    ):
        if effective and stated and stated[0] and effective not in stated:
            yield f"{document} is recorded as effective on {stated[0]}, and the amendment on {effective}."


def _about_filing(impact: Impact) -> Iterator[str]:
    amendment, snapshot = impact.amendment, impact.snapshot
    filing, earliest = snapshot.state.get(Submission, amendment.submission), earliest_date(impact)
    if filing and filing.filed and amendment.effective and earliest:
        days = counted(notice_given(filing.filed, amendment.effective), "business day")
        yield (
            f"It takes effect {days} after {filing} is filed. A 40.6(a) certification needs {NOTICE_PERIOD} federal "
            f"business days, so the earliest trade date is {earliest}."
        )
    if _lacks_a_submission(impact):
        first = earliest_trade_date(snapshot.book.calendar, snapshot.today())
        yield f"It changes eligibility, and has no submission. Filed under 40.6(a) today, it could start on {first}."


def earliest_date(impact: Impact) -> date | None:
    """The first trade date that the amendment's certification allows, if it starts too soon."""
    filing, effective = impact.snapshot.state.get(Submission, impact.amendment.submission), impact.amendment.effective
    if not (filing and filing.regulation == Submission.Regulation.CERTIFICATION and filing.filed and effective):
        return None
    earliest = earliest_trade_date(impact.snapshot.book.calendar, filing.filed)
    return earliest if impact.snapshot.book.calendar.on_or_after(effective) < earliest else None


def _lacks_a_submission(impact: Impact) -> bool:
    amendment, snapshot = impact.amendment, impact.snapshot
    coming = (step for step in impact.steps if step.seen >= snapshot.today())
    if amendment.kind not in _FILED_KINDS or all(_FILED_TERMS.isdisjoint(step.changed) for step in coming):
        return False
    rows = [change.edited for change in amendment.changes]
    notices = {amendment.notice, *(row.get(name) for row in rows for name in ("source", "ended_by"))}
    filed = (notice.submission_id for key in notices if (notice := snapshot.state.get(Notice, key)))
    cited = (row.get(name) for row in rows for name in ("submission", "ending_submission"))
    return not any((amendment.submission, *filed, *cited))
