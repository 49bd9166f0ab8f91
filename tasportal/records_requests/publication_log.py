"""The publication log, oldest first, with a row for each change."""

from collections.abc import Iterable, Iterator

from django.utils.text import capfirst

from advisories.publishing.changes import Change
from advisories.publishing.models import Amendment, Publication
from advisories.publishing.periods.lineage import Succession, with_predecessors
from advisories.publishing.row_names import NamedChange, named_changes
from advisories.publishing.state import State

from .files import Row, Sheet, moment

_COLUMNS = {
    **{"Revision": 11, "Published": 24, "Kind": 18, "Title": 30, "Author": 20, "Approver": 20, "Reason": 45},
    **{"Subject": 40, "Change": 18, "Before": 55, "After": 55, "Hash": 68},
}


def publication_log() -> Sheet:
    return Sheet("Publication log", _COLUMNS, _rows())


def _rows() -> Iterator[Row]:
    """The record is replayed alongside, so that each thing has the name that it had then."""
    state = State()
    for publication in Publication.objects.select_related("amendment").order_by("number").iterator(20):
        changes = [Change(**each) for each in publication.changes]
        state = state.apply(changes)
        facts = [
            *(publication.number, moment(publication.published_at), publication.get_kind_display(), publication.title),
            *(*_author_and_approver(publication), publication.reason),
        ]
        for named in named_changes(with_predecessors(changes, state.tables), state):
            yield [*facts, *_in_words(named), publication.digest]


def _author_and_approver(publication: Publication) -> tuple[str, str]:
    """What is published straight from a form has no approver."""
    amendment: Amendment | None = getattr(publication, "amendment", None)
    if not amendment:
        return publication.author or "Bundled record", ""
    authors = sorted(user.get_username() for user in amendment.authors.all())
    return ", ".join(authors) or "Bundled record", publication.author


def _in_words(named: NamedChange) -> list[str]:
    change, name, fields = named
    action = capfirst(change.action)
    if isinstance(change, Succession):
        action += ", in place of earlier terms" if change.after else ", so the earlier terms go on"
    blank = "(blank)" if change.action == "changed" else ""
    before = _lines((each.label, each.before or blank) for each in fields)
    after = _lines((each.label, each.after or blank) for each in fields)
    return [capfirst(name), action, before, after]


def _lines(values: Iterable[tuple[str, str]]) -> str:
    return "\n".join(f"{label}: {value}" for label, value in values if value)
