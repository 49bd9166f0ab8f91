from typing import Any

from django.db import models

from advisories.models import Notice
from advisories.publishing.fields import Reference
from advisories.publishing.models import Dated
from eligibility.engine.terms import Certainty, Period

from .validators import validate_tick

STAFF_ENTRY = "Staff entry"


class Sourced(Dated):
    """A dated fact, with the document that gives it and how far it can be relied on."""

    source = Reference(
        Notice,
        models.DO_NOTHING,
        null=True,
        blank=True,
        related_name="+",
        help_text="The document that says so. Left blank, it is the amendment's notice, or else “Staff entry”.",
    )
    certainty = models.CharField(max_length=10, choices=Certainty.choices(), default=Certainty.STATED.value)

    class Meta(Dated.Meta):
        abstract = True

    @property
    def period(self) -> Period:
        return Period(*self.span)

    @property
    def sources(self) -> tuple[str, ...]:
        return self.source.citations if self.source else (STAFF_ENTRY,)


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
