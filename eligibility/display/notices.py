"""The notices that stood at each exchange on a day, and which of their changes were still to come."""

from datetime import date
from typing import NamedTuple

from advisories.models import Exchange, Notice, Submission
from advisories.status import Status, may_have_stood, status_of, surely_stood
from eligibility.engine.diff.changes import RuleChange
from eligibility.record.viewpoint import Viewpoint


class Pending(NamedTuple):
    """An effective date that had not come. It has no changes if the table shows none from that notice."""

    effective: date
    changes: list[RuleChange]


class StandingNotice(NamedTuple):
    """A notice that stood at an exchange or, unless it is certain, may have."""

    exchange: Exchange
    notice: Notice
    status: Status
    is_certain: bool
    pending: list[Pending]


def standing_at(viewpoint: Viewpoint, exchange: Exchange) -> list[StandingNotice]:
    """The one in force comes first."""
    asked = viewpoint.state, viewpoint.day, exchange.key
    standing = [
        StandingNotice(
            exchange,
            notice,
            status_of(notice, *asked),
            surely_stood(notice, *asked),
            pending_of(viewpoint, notice, exchange),
        )
        for notice in reversed(viewpoint.state.all(Notice))
        if notice.concerns(exchange.key) and may_have_stood(notice, *asked)
    ]
    return sorted(standing, key=lambda each: (each.status.code != "in_force", not each.notice.first_known))


def changes_citing(viewpoint: Viewpoint, document: Notice | Submission) -> list[RuleChange]:
    return [step for step in viewpoint.snapshot.steps if document.number in step.sources]


def pending_of(viewpoint: Viewpoint, notice: Notice, exchange: Exchange | None = None) -> list[Pending]:
    """Only the changes that cite it. Those of a notice that it superseded remain that notice's."""
    if not (days := notice.pending_on(viewpoint.day)):
        return []
    steps = changes_citing(viewpoint, notice)
    if exchange:
        steps = [step for step in steps if step.code.product.exchange == exchange.code]
    return [Pending(day, [step for step in steps if step.effective == day]) for day in days]
