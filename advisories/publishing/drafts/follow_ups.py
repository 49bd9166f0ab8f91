"""What has become of a publication since: postponed, corrected or undone, and what may still be done to it."""

from collections.abc import Iterator
from functools import cached_property

from ..models import Amendment, Kind, Publication
from .amendments import effective_date

DONE = {Kind.POSTPONEMENT.value: "Postponed", Kind.CORRECTION.value: "Corrected", Kind.UNDO.value: "Undone"}


class FollowUps:
    def __init__(self, publication: Publication, through: int | None = None) -> None:
        self.publication = publication
        later = Amendment.objects.filter(follows__isnull=False, publication__isnull=False).defer("proposed")
        self._published = list(later.filter(publication__lte=through) if through else later)
        self._published.sort(key=lambda follow_up: follow_up.publication_id or 0)
        # The amendment that it came from, if it is itself a follow-up.
        self.origin = self._origin(publication.number)

    @cached_property
    def undone_by(self) -> Amendment | None:
        """A postponement or a correction falls with the publication that it follows."""
        number: int | None = self.publication.number
        while not (undo := self._undo_of(number)):
            origin = self._origin(number)
            if not origin or origin.kind == Kind.UNDO:
                return None
            number = origin.follows_id
        return undo

    @cached_property
    def events(self) -> list[tuple[str, Amendment]]:
        """Each follow-up that stands, oldest first, with the word for what it did."""
        undone = [self.undone_by] if self.undone_by else []
        return [(DONE[follow_up.kind], follow_up) for follow_up in (*self._in_force(self.publication.number), *undone)]

    @property
    def drafts(self) -> list[Amendment]:
        return list(Amendment.objects.open().filter(follows=self.publication))

    @cached_property
    def verbs(self) -> list[str]:
        kind = self.origin.kind if self.origin else None
        is_postponed = any(follow_up.kind == Kind.POSTPONEMENT for _, follow_up in self.events)
        if self.undone_by or (kind == Kind.POSTPONEMENT and is_postponed):
            return []
        if kind == Kind.UNDO:
            return ["undo"]
        if kind == Kind.CORRECTION or not effective_date(self.publication):
            return ["correct", "undo"]
        return ["postpone", "correct", "undo"]

    def _origin(self, number: int | None) -> Amendment | None:
        return next((follow_up for follow_up in self._published if follow_up.publication_id == number), None)

    def _following(self, number: int | None) -> Iterator[Amendment]:
        following = (follow_up for follow_up in self._published if follow_up.follows_id == number)
        return (follow_up for follow_up in following if not self._undo_of(follow_up.publication_id))

    def _undo_of(self, number: int | None) -> Amendment | None:
        return next((follow_up for follow_up in self._following(number) if follow_up.kind == Kind.UNDO), None)

    def _in_force(self, number: int | None) -> Iterator[Amendment]:
        for follow_up in self._following(number):
            if follow_up.kind != Kind.UNDO:
                yield follow_up
                yield from self._in_force(follow_up.publication_id)
