"""The table of Rule 589."""

import re
from collections import defaultdict
from collections.abc import Iterator

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from advisories.models import Notice, Submission
from advisories.models.validators import validate_code
from advisories.publishing.fields import Reference, readable_by
from advisories.publishing.models import Dated
from advisories.publishing.state import State
from eligibility.engine.rule589.limits import Family, read_levels

from .base import STAFF_ENTRY
from .product import Product

SECONDS = [MinValueValidator(1), MaxValueValidator(3600)]


def split_codes(text: str) -> tuple[str, ...]:
    return tuple(re.findall(r"[^\s,]+", text))


def validate_codes(text: str) -> None:
    for code in split_codes(text) or [text]:
        validate_code(code)


def validate_levels(text: str) -> None:
    readable_by(read_levels, text)


class Filed(Dated):
    """Rule 589 is amended by submissions, which need not come with a notice."""

    submission = Reference(Submission, models.DO_NOTHING, null=True, blank=True, related_name="+")
    source = Reference(Notice, models.DO_NOTHING, null=True, blank=True, related_name="+", verbose_name="notice")

    class Meta(Dated.Meta):
        abstract = True

    @property
    def sources(self) -> tuple[str, ...]:
        cited = (
            *(self.source.citations if self.source else ()),
            *([self.submission.number] if self.submission else ()),
        )
        return cited or (STAFF_ENTRY,)


class LimitGroup(Filed):
    primary = Reference(Product, models.DO_NOTHING, related_name="+", verbose_name="primary future")
    family = models.CharField("exemptions", max_length=10, choices=Family.choices())
    known_until = models.DateField(
        null=True, blank=True, help_text="After this it is shown as last known. Leave blank while it is kept current."
    )

    named_by = ("primary",)

    class Meta(Filed.Meta):
        ordering = ("primary", "effective_from")

    def __str__(self) -> str:
        return f"{self.primary.symbol} group, {self.dates}"

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        yield from map(self.overlap_with, filter(self.overlaps, state.where(LimitGroup, "primary_id", self.primary_id)))


class InGroup(Filed):
    group = Reference(LimitGroup, models.DO_NOTHING, related_name="+")

    class Meta(Filed.Meta):
        abstract = True


class LimitContract(InGroup):
    """A line of the table: a future or option that halts with its group's primary."""

    name = models.CharField(max_length=120)
    chapter = models.CharField("rulebook chapter", max_length=10, blank=True)
    codes = models.CharField(max_length=200, validators=[validate_codes], help_text="With commas between them.")

    named_by = ("codes",)

    class Meta(InGroup.Meta):
        ordering = ("group", "name")

    def __str__(self) -> str:
        return f"{self.name} ({self.codes})"

    @property
    def code_list(self) -> tuple[str, ...]:
        return split_codes(self.codes)

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        for code in self.code_list:
            for other in filter(self.overlaps, state.derived(_contracts_by_code)[code]):
                yield "codes", f"{code} is already listed on these dates, as “{other}”."


def _contracts_by_code(state: State) -> dict[str, list[LimitContract]]:
    index = defaultdict(list)
    for contract in state.all(LimitContract):
        for code in contract.code_list:
            index[code].append(contract)
    return index


class LimitTerms(InGroup):
    levels = models.CharField(
        max_length=100,
        blank=True,
        validators=[validate_levels],
        help_text="Four distances from the prior settlement, such as “10, 20, 30, 40”. Blank when not on record.",
    )
    monitoring = models.PositiveSmallIntegerField("seconds of monitoring", validators=SECONDS)
    halt = models.PositiveSmallIntegerField("seconds of a halt", validators=SECONDS)

    named_by = ("group", "effective_from")

    class Meta(InGroup.Meta):
        ordering = ("group", "effective_from")
        verbose_name = verbose_name_plural = "limit levels and periods"

    def __str__(self) -> str:
        return f"{self.group.primary.symbol}, {self.dates}"

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        yield from map(self.overlap_with, filter(self.overlaps, state.where(LimitTerms, "group_id", self.group_id)))
