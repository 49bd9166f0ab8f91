"""Where a publication's changes stand after its postponements, and what moves them again or takes them back."""

from datetime import date

from .. import hooks, revisions
from ..changes import Change, merged
from ..models import Amendment, Kind, Publication
from ..periods.dating import first_day, trade_date
from ..periods.rebasing import as_moved, postponing, reapplied, undoing
from ..periods.subject_changes import Moves, by_subject, is_about
from ..state import State


def effective_date(publication: Publication) -> date | None:
    """As it now stands, after any postponement."""
    return _own_date(with_postponements(publication)[-1])


def with_postponements(publication: Publication) -> list[Publication]:
    published = publication.sequels.filter(kind=Kind.POSTPONEMENT, status=Amendment.Status.PUBLISHED)
    undone = Amendment.objects.filter(kind=Kind.UNDO, status=Amendment.Status.PUBLISHED).values("follows")
    standing = published.exclude(publication__in=undone).order_by("publication").last()
    return [publication, *(with_postponements(standing.publication) if standing and standing.publication else ())]


def undoing_all(publication: Publication, live: State) -> list[Change]:
    """The reverse of a publication, from the days to which it has been postponed. Earlier days are left alone."""
    own, *postponements = map(_changes_of, with_postponements(publication))
    if not postponements:
        return undoing(own)
    besides = [[change for change in each if not is_about(change, own)] for each in reversed(postponements)]
    changes: list[Change] = []
    for step in (*besides, as_moved(own, live, Timetable(publication).standing)):
        changes += reapplied(undoing(step), live.apply(changes))
    return merged(changes)


def first_published(publication: Publication) -> Publication:
    """For a postponement, the publication that it moves."""
    while (amendment := _amendment_of(publication)) and amendment.kind == Kind.POSTPONEMENT and amendment.follows:
        publication = amendment.follows
    return publication


class Timetable:
    """The days on which a publication's changes take effect, each known by the day first published for it."""

    def __init__(self, publication: Publication) -> None:
        publication = first_published(publication)
        self.changes = _changes_of(publication)
        self.effective = _own_date(publication)
        self.latest = with_postponements(publication)[-1]

    def other_days(self, live: State) -> dict[date, date]:
        """Those apart from the effective date, and where each now stands. What it did to the past is not among them."""
        if not self.effective:
            return {}
        days = {day for subject in by_subject(self.changes, live) for day in subject.days}
        days.discard(trade_date(live, self.effective))
        earliest, standing = min(self.effective, hooks.domain.today()), self.standing
        return {day: standing.get(day, day) for day in sorted(days) if day >= earliest}

    @property
    def standing(self) -> Moves:
        latest = _amendment_of(self.latest)
        return self.moves_of(latest) if latest and latest.kind == Kind.POSTPONEMENT else {}

    def moves_of(self, postponement: Amendment) -> dict[date, date]:
        moves = {date.fromisoformat(old): date.fromisoformat(new) for old, new in postponement.moved_days.items()}
        if self.effective and postponement.effective:
            moves[self.effective] = postponement.effective
        return moves

    def changes_to(self, postponement: Amendment, state: State, *, stood: Moves) -> list[Change]:
        return postponing(self.changes, state, stood, self.moves_of(postponement))


def _amendment_of(publication: Publication) -> Amendment | None:
    return Amendment.objects.filter(publication=publication).first()


def _changes_of(publication: Publication) -> list[Change]:
    return [Change(**each) for each in publication.changes]


def _own_date(publication: Publication) -> date | None:
    if amendment := _amendment_of(publication):
        return amendment.effective
    return None if publication.kind == Kind.BUNDLED else first_day(revisions.newest().state, _changes_of(publication))
