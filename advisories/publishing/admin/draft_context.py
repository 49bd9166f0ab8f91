"""The record as one staff member sees it, and where their saves go."""

import re
from collections.abc import Sequence
from datetime import date
from functools import cached_property
from typing import Any, cast

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.models import User
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html

from .. import revisions
from ..changes import Change
from ..drafts import amendments
from ..drafts.citing import as_published
from ..models import Amendment, Kind, Recorded
from ..models.amendment import DOCUMENTS
from ..publish import publish
from ..state import State

NOW, NEW_DRAFT = "now", "new"
SESSION_KEY = "amendment"


class DraftContext:
    """A staff member's working context in one admin request: the open drafts, and the one that they are working on.

    Forms show the record with that draft applied, and save into it unless another destination is chosen.
    """

    def __init__(self, request: HttpRequest) -> None:
        self.request = request
        self.user = cast(User, request.user)

    @classmethod
    def of(cls, request: HttpRequest) -> "DraftContext":
        draft_context: DraftContext = vars(request).setdefault("draft_context", cls(request))
        return draft_context

    @cached_property
    def live(self) -> State:
        return revisions.newest().state

    @cached_property
    def drafts(self) -> dict[str, Amendment]:
        may_edit = self.user.has_perm("publishing.change_amendment")
        return {str(draft.pk): draft for draft in Amendment.objects.open()} if may_edit else {}

    @cached_property
    def _asked_for(self) -> str:
        return self.request.GET.get("amendment") or self.request.session.get(SESSION_KEY, "")

    @cached_property
    def amendment(self) -> Amendment | None:
        return self.drafts.get(self._asked_for)

    @cached_property
    def shown(self) -> Amendment | None:
        """The draft whose rows the pages show. Someone who may not edit a draft can still follow a link into it."""
        if self.drafts or not self.user.has_perm("publishing.view_amendment"):
            return self.amendment
        draft = _numbered(self._asked_for)
        return draft if draft and draft.is_open else None

    @cached_property
    def state(self) -> State:
        return self.live.proposed(self.shown.changes) if self.shown else self.live

    def work_on(self, amendment: Amendment | None) -> None:
        self.request.session[SESSION_KEY] = str(amendment.pk) if amendment else ""

    @property
    def destinations(self) -> list[tuple[str, str]]:
        """A draft that came with the portal is among them only while one is working on it."""
        direct = [] if settings.REQUIRE_APPROVAL else [(NOW, "Publish now")]
        offered = {pk: draft for pk, draft in self.drafts.items() if not draft.document or draft == self.amendment}
        drafts = [(pk, f"Add to “{draft}”") for pk, draft in offered.items()]
        return [*direct, (NEW_DRAFT, "Start a new draft amendment"), *drafts]

    @property
    def usual_destination(self) -> str:
        """Work that was meant for a draft is not offered for publishing because the draft has been withdrawn."""
        if self.amendment:
            return str(self.amendment.pk)
        closed = self.closed_draft(self._asked_for)
        return NEW_DRAFT if closed and closed.status == Amendment.Status.WITHDRAWN else self.destinations[0][0]

    def closed_draft(self, destination: str) -> Amendment | None:
        may_edit = self.user.has_perm("publishing.change_amendment")
        return _numbered(destination) if may_edit and destination not in self.drafts else None

    def state_at(self, destination: str) -> State:
        return self.live.proposed(self.drafts[destination].changes) if destination in self.drafts else self.live

    def citable(self, model: type[Recorded]) -> dict[str, tuple[Recorded, str]]:
        """The rows that a form may refer to, with labels: those published, and those that a draft adds."""
        rows = {row.key: (row, str(row)) for row in self.live.all(model)}
        for destination, draft in self.drafts.items():
            added = [c.key for c in draft.changes if c.model == model._meta.label_lower and c.key not in rows]
            state = self.state_at(destination) if added else self.live
            rows |= {key: (row, f"{row.short_name} (in “{draft}”)") for key in added if (row := state.get(model, key))}
        return rows

    def deliver(
        self, changes: Sequence[Change], *, to: str, reason: str, title: str, effective: date | None = None, **how: Any
    ) -> Amendment | None:
        """Publish the changes or put them in a draft, and say which."""
        if to == NOW:
            kind = how.get("kind", Kind.CORRECTION if any(change.is_correction for change in changes) else Kind.CHANGE)
            title = title[: amendments.TITLE_LENGTH]
            publication = publish(as_published(changes), by=self.user, reason=reason, kind=kind, title=title)
            url = reverse("admin:publishing_publication_change", args=[publication.pk])
            messages.success(
                self.request, format_html('Published as <a href="{}">{}</a>.', url, str(publication).lower())
            )
            return None
        if to == NEW_DRAFT:
            draft = amendments.start(
                by=self.user, title=title, reason=reason, changes=changes, effective=effective, **how
            )
        else:
            draft = self.drafts[to]
            offered = {"effective": effective, **{name: how.get(name) for name in DOCUMENTS}}
            details = {name: value for name, value in offered.items() if value and not getattr(draft, name)}
            details |= {} if reason in draft.reason else {"reason": f"{draft.reason}\n{reason}"}
            if details:
                amendments.describe(draft, by=self.user, **details)
            amendments.add(draft, changes, by=self.user)
        self.work_on(draft)
        messages.success(self.request, f"Saved in the draft “{draft}”. Nothing is public until it is published.")
        return draft


def _numbered(text: str) -> Amendment | None:
    return Amendment.objects.filter(pk=text).first() if re.fullmatch("[0-9]{1,9}", text) else None
