"""What there is to tell one recipient: of a publication, or of the next trade date."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from typing import Any

import orjson
from django.conf import settings
from django.template.loader import render_to_string
from django.urls import reverse

from advisories.models import Notice, Submission
from advisories.publishing.models import Amendment, Kind, Publication
from eligibility.display.outlook import move_lines, outlook_values
from eligibility.engine.market.products import Code
from eligibility.engine.table.outlook import Cause, Outlook, outlook_on
from eligibility.record.viewpoint import Viewpoint

from .bulletins.entries import MOST_IN_A_SUBJECT, Entry, Subject, headline, named, narrowed
from .bulletins.store import entries_of
from .choices import Choice, Topic

MOST_IN_A_MAIL = 100


@dataclass(frozen=True)
class News:
    """`name` is the same wherever and whenever the same news is drawn up."""

    event: str
    name: str
    title: str
    text: str
    data: dict[str, Any]


def absolute(path: str) -> str:
    """Never from a request's Host, which its sender chooses."""
    return f"{settings.PUBLIC_URL}{path}"


class PublicationNews:
    def __init__(self, publication: Publication, present: Viewpoint) -> None:
        self._publication, self._state, self._entries = publication, present.state, entries_of(publication)

    def to(self, choice: Choice, *, is_program: bool) -> News | None:
        """One that alters no answer goes only to those who follow everything, and a routine one only to programs."""
        entries = list(narrowed(self._entries, choice.admits(self._state)))
        is_routine = self._publication.kind == Kind.VERIFICATION and not is_program
        is_wanted = entries or (choice.is_everything and not is_routine)
        return self._news(entries) if is_wanted and Topic.PUBLICATIONS in choice.topics else None

    def _news(self, entries: list[Entry]) -> News:
        publication = self._publication
        data = {
            "revision": publication.number,
            "digest": publication.digest,
            "published_at": publication.published_at,
            "kind": publication.kind,
            "title": publication.headline,
            "reason": publication.reason,
            "sources": self._sources,
            "url": absolute(reverse("publication", args=[publication.number])),
            "changes": [
                subject._asdict()
                | {"kind": entry.kind, "effective": entry.effective, "through": entry.through, "message": entry.words}
                for entry in entries
                for subject in entry.subjects
            ],
        }
        shown = {"publication": publication, "entries": entries[:MOST_IN_A_MAIL], "more": entries[MOST_IN_A_MAIL:]}
        text = render_to_string("mail/publication.txt", data | shown)
        return News("table.published", publication.digest, headline(publication, entries), text, data)

    @cached_property
    def _sources(self) -> list[str]:
        if not (amendment := Amendment.objects.filter(publication=self._publication).first()):
            return []
        cited = self._state.get(Notice, amendment.notice), self._state.get(Submission, amendment.submission)
        return [document.number for document in cited if document]


class OutlookNews:
    def __init__(self, day: date, present: Viewpoint) -> None:
        self.day, self.revision, self._present = day, present.revision.number, present
        self._whole = outlook_on(present.snapshot.lister, day, present.book.codes)
        self._steps = [step for step in present.snapshot.steps if step.effective == day]

    def to(self, choice: Choice, *, corrects: bool) -> News | None:
        """An outlook with nothing in it is news only if it `corrects` one that had something."""
        admits = choice.admits(self._present.state)

        def is_chosen(code: Code) -> bool:
            return admits(Subject.of(code))

        def is_reminded(code: Code) -> bool:
            return Topic.REMINDERS in choice.topics and is_chosen(code)

        outlook = self._narrowed(is_reminded, lambda code: Topic.ROLLS in choice.topics and is_chosen(code))
        steps = [step for step in self._steps if is_reminded(step.code)]
        codes = [
            *(step.code for step in steps),
            *(move.code for move in outlook.moves),
            *(code for hours in outlook.hours for code in hours.codes),
            *outlook.unknown,
        ]
        if not (codes or corrects):
            return None
        changes = [{"code": step.code.root, "message": step.words, "sources": step.sources} for step in steps]
        data = {**outlook_values(outlook), "changes": changes}
        name = hashlib.sha256(orjson.dumps(data)).hexdigest()
        data |= {"revision": self.revision, "url": absolute(f"{reverse('outlook')}?date={self.day}")}
        shown = {"lines": move_lines(outlook.moves), "is_empty": not codes, "corrects": corrects}
        subject = named((code.root for code in codes), MOST_IN_A_SUBJECT) or "no change after all"
        text = render_to_string("mail/outlook.txt", data | shown)
        return News("table.outlook", name, f"Trade date {self.day}: {subject}", text, data)

    def _narrowed(self, is_reminded: Callable[[Code], bool], follows_rolls: Callable[[Code], bool]) -> Outlook:
        whole, coverage_index = self._whole, self._present.book.coverage_index
        wants = {Cause.RULE: is_reminded, Cause.ROLL: follows_rolls}
        hours = (each._replace(codes=[*filter(is_reminded, each.codes)]) for each in whole.hours if each.is_published)
        leaving_the_record = (code for code in whole.unknown if coverage_index.covering(code, whole.eve))
        return replace(
            whole,
            moves=[move for move in whole.moves if wants[move.cause](move.code)],
            hours=[each for each in hours if each.codes],
            unknown=[*filter(is_reminded, leaving_the_record)],
        )
