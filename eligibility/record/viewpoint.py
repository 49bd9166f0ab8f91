"""Where a question is asked from: a trade date, and a revision of the record."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta
from typing import Any

from advisories.models import SiteIdentity
from advisories.publishing import revisions
from advisories.publishing.revisions import Revision
from advisories.publishing.state import State
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.checking.fields import Field, FieldKind, by_name, integer_field, read_time, values_of
from eligibility.engine.checking.orders import ORDER_FIELDS
from eligibility.engine.market.vocabulary import BadInput
from eligibility.engine.table.listing import Listing

from .lanes import Lane, needs
from .snapshot import Snapshot

LAST_REVISION = 2**31 - 1
# No clock is this far from UTC, and PostgreSQL refuses such an offset.
NO_SUCH_OFFSET = timedelta(hours=16)


def _read_moment(text: str) -> datetime:
    moment = read_time(text)
    if abs(moment.utcoffset() or timedelta()) >= NO_SUCH_OFFSET:
        raise ValueError("No time zone is 16 hours or more from UTC.")
    return moment


AS_OF_FIELDS = by_name(
    integer_field(
        "revision", "As of revision", "Answer as the portal did then. The default is the newest.", 1, LAST_REVISION
    ),
    Field(
        "known_at",
        "Or as known at",
        "Answer as the portal did at a moment, such as 2026-12-24T15:00Z.",
        _read_moment,
        FieldKind.TIME,
    ),
)
VIEWPOINT_FIELDS = by_name(
    replace(ORDER_FIELDS["date"], help="From 1990 to 2099. The default is the current trade date."),
    *AS_OF_FIELDS.values(),
)


@dataclass(frozen=True, slots=True)
class Viewpoint:
    """A trade date and a revision. It is pinned if the revision was asked for, and outdated if there is a newer one."""

    revision: Revision
    snapshot: Snapshot
    day: date
    today: date
    is_pinned: bool = False
    is_outdated: bool = False

    @classmethod
    def present(cls) -> "Viewpoint":
        revision = revisions.newest()
        snapshot = Snapshot.of_newest(revision)
        today = snapshot.today()
        return cls(revision, snapshot, today, today)

    def moved(self, query: Mapping[str, Any]) -> "Viewpoint":
        """The viewpoint that `date`, `revision` and `known_at` ask for. Raises BadInput."""
        return self.at(**values_of(query, VIEWPOINT_FIELDS))

    def at(
        self, date: date | None = None, revision: int | None = None, known_at: datetime | None = None
    ) -> "Viewpoint":
        """`moved`, for values that have been read."""
        if revision and known_at:
            raise BadInput(known_at="Give either revision or known_at, not both.")
        if known_at:
            revision = revisions.number_known_at(known_at)
            if revision is None:
                raise BadInput(known_at="The portal had published nothing by then.")
        viewpoint = self if revision is None else self._at_revision(revision)
        return viewpoint.on(date) if date else viewpoint

    def on(self, day: date) -> "Viewpoint":
        return Viewpoint(self.revision, self.snapshot, day, self.today, self.is_pinned, self.is_outdated)

    def on_trade_date(self) -> "Viewpoint":
        """A weekend or a holiday belongs to the next trade date."""
        return self.on(self.book.calendar.on_or_after(self.day))

    def _at_revision(self, number: int) -> "Viewpoint":
        if number == self.revision.number:
            return replace(self, is_pinned=True)
        if not (revision := revisions.numbered(number)):
            raise BadInput(revision=f"There is no revision {number}. The newest is {self.revision.number}.")
        needs(Lane.EXPORTS)
        return Viewpoint(revision, Snapshot.of(revision.state), self.day, self.today, is_pinned=True, is_outdated=True)

    @property
    def state(self) -> State:
        return self.snapshot.state

    @property
    def book(self) -> Rulebook:
        return self.snapshot.book

    @property
    def identity(self) -> SiteIdentity:
        return SiteIdentity.of(self.state)

    @property
    def listing(self) -> Listing:
        return self.snapshot.listing(self.day)

    @property
    def query(self) -> dict[str, str]:
        """What a link must carry to keep this viewpoint."""
        query = {}
        if self.day != self.today:
            query["date"] = str(self.day)
        if self.is_pinned:
            query["revision"] = str(self.revision.number)
        return query


def viewpoint_in(context: Any) -> Viewpoint:
    """The viewpoint of a template or a serializer. Programs written for release 1.0 give it as `view`."""
    return context.get("viewpoint") or context.get("view")
