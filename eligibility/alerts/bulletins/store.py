"""Each bulletin is worked out once, and kept."""

import logging
from collections.abc import Collection

from django.db import OperationalError
from django.db.models import QuerySet

from advisories.publishing import revisions
from advisories.publishing.models import Publication
from advisories.publishing.state import State
from eligibility.record.lanes import Lane, needs
from eligibility.record.snapshot import Snapshot

from ..models import Bulletin
from .comparing import compare
from .entries import Entry, Subject

logger = logging.getLogger(__name__)

NOT_WORKED_OUT = "Its effect could not be worked out. Read its changes to the record."


def entries_of(publication: Publication) -> list[Entry]:
    if not (bulletin := Bulletin.objects.filter(digest=publication.digest).first()):
        needs(Lane.EXPORTS)
        bulletin = _compile(publication)
    return [Entry.from_json(each) for each in bulletin.entries]


def without_a_bulletin(log: QuerySet[Publication]) -> QuerySet[Publication]:
    """Oldest first, so that each revision is read from the one before."""
    return log.exclude(digest__in=Bulletin.objects.values("digest")).order_by("number").defer("changes")


def compile_missing(among: QuerySet[Publication] | None = None) -> None:
    missing = without_a_bulletin(Publication.objects.all() if among is None else among)
    if missing:
        needs(Lane.EXPORTS)
    for publication in missing:
        _compile(publication)


def concerning(log: QuerySet[Publication], symbols: Collection[str]) -> QuerySet[Publication]:
    """The publications that changed an answer for any of these products, among those that have their bulletin."""
    named = Bulletin.objects.values_list("digest", "products")
    return log.filter(digest__in=[digest for digest, products in named if not set(products).isdisjoint(symbols)])


def _compile(publication: Publication) -> Bulletin:
    # The first publication sets up the calendars, without which there is no answer to compare.
    before, after = _state(max(publication.number - 1, 1)), _state(publication.number)
    try:
        entries = compare(publication, before, after)
    except Exception:
        # Every later alert would wait behind it.
        logger.exception("The effect of revision %s could not be worked out.", publication.number)
        entries = [Entry(tuple(map(Subject.of, Snapshot.of(after).book.codes)), "unknown", NOT_WORKED_OUT)]
    products = sorted({subject.product for entry in entries for subject in entry.subjects})
    bulletin = Bulletin(publication.digest, [entry.as_json() for entry in entries], products)
    Bulletin.objects.bulk_create([bulletin], ignore_conflicts=True)
    return bulletin


def _state(number: int) -> State:
    newest = revisions.newest()
    if not (revision := newest if number == newest.number else revisions.numbered(number)):
        raise OperationalError(f"A backup was restored while revision {number} was being read.")
    return revision.state
