from collections.abc import Iterable, Iterator
from typing import Any

from django.db import models

from advisories.models import Notice, Submission
from advisories.publishing.fields import Reference, ReferenceList
from advisories.publishing.models import Dated, Recorded
from advisories.publishing.state import State
from eligibility.engine.market.prose import unique
from eligibility.engine.market.vocabulary import Certainty, Period, weakest

from .standard import Standard
from .validators import validate_tick, validate_time_zone

STAFF_ENTRY = "Staff entry"


class Cited(Recorded):
    """A fact, with the document that gives it and how far it can be relied on."""

    source = Reference(
        Notice,
        models.DO_NOTHING,
        null=True,
        blank=True,
        related_name="+",
        help_text="The document that says so. Left blank, it is the amendment's notice, or else “Staff entry”.",
    )
    submission = Reference(
        Submission,
        models.DO_NOTHING,
        null=True,
        blank=True,
        related_name="+",
        help_text="The filing that says so. Left blank, it is the amendment's submission, if it has one.",
    )
    certainty = models.CharField(max_length=10, choices=Certainty.choices(), default=Certainty.STATED.value)

    class Meta:
        abstract = True

    @property
    def sources(self) -> tuple[str, ...]:
        return citations(self.source, self.submission) or (STAFF_ENTRY,)

    def certainty_in(self, state: State) -> Certainty:
        """Under the strict standard, a fact that cites no document is no firmer than our own reading."""
        if self.source_id or self.submission_id or not Standard.is_strict_in(state):
            return Certainty(self.certainty)
        return weakest((Certainty(self.certainty), Certainty.INFERRED))


class Sourced(Dated, Cited):
    """A cited fact that applies between two trade dates."""

    class Meta(Dated.Meta):
        abstract = True

    @property
    def period(self) -> Period:
        return Period(*self.span)


class ForCodes(Sourced):
    """A dated fact about some codes. A code has one such fact at a time."""

    codes = ReferenceList(of="eligibility.Code")

    class Meta(Sourced.Meta):
        abstract = True

    def __str__(self) -> str:
        return f"{self.listing(self.codes)}, {self.dates}"

    def overlaps_among(self, others: Iterable["ForCodes"]) -> Iterator[tuple[str, str]]:
        codes = set(self.codes)
        for other in others:
            if not codes.isdisjoint(other.codes) and self.overlaps(other):
                yield self.overlap_with(other)


def citations(notice: Notice | None, submission: Submission | None) -> tuple[str, ...]:
    return unique((*(notice.citations if notice else ()), *([submission.number] if submission else ())))


def tick_field(verbose_name: str, help_text: str) -> "models.DecimalField[Any, Any]":
    return models.DecimalField(
        verbose_name,
        max_digits=14,
        decimal_places=8,
        null=True,
        blank=True,
        validators=[validate_tick],
        help_text=help_text,
    )


def open_start_field() -> "models.DateField[Any, Any]":
    return models.DateField(
        "first trade date", null=True, blank=True, help_text="Leave blank when it is not on record."
    )


def time_zone_field() -> "models.CharField[str, str]":
    return models.CharField(max_length=40, default="America/Chicago", validators=[validate_time_zone])


def known_until_field() -> "models.DateField[Any, Any]":
    return models.DateField(
        null=True, blank=True, help_text="After this day it is only last known. Leave blank while it is kept current."
    )
