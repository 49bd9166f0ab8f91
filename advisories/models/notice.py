import re
from collections.abc import Iterator
from datetime import date

from django.db import models
from django.urls import reverse

from advisories.publishing.fields import Reference, ReferenceList
from advisories.publishing.models import Recorded
from advisories.publishing.state import State

from .submission import Submission
from .validators import validate_document_number


class Notice(Recorded):
    """An advisory notice, or another exchange document that the record cites."""

    class Kind(models.TextChoices):
        ADVISORY = "advisory", "Market Regulation Advisory Notice"
        REPORT = "report", "Special Executive Report"
        OTHER = "other", "Other exchange document"

    class Supersession(models.TextChoices):
        EFFECTIVE = "effective", "On its effective date"
        ISSUED = "issued", "On the day it is issued"
        UNKNOWN = "unknown", "On a date that is not on record"

    number = models.CharField(
        max_length=40,
        validators=[validate_document_number],
        help_text="Such as RA1512-5. A revision (RA1510-4R) is a notice of its own.",
    )
    kind = models.CharField(max_length=20, choices=Kind, default=Kind.ADVISORY)
    subject = models.CharField(max_length=300)
    exchanges = ReferenceList(of="advisories.Exchange", blank=True)
    rules = models.CharField("rule references", max_length=100, blank=True)
    issued = models.DateField(null=True, blank=True, help_text="Leave blank only when it is not on record.")
    effective = models.DateField(null=True, blank=True, help_text="The earliest, when there are several.")
    last_effective = models.DateField(
        "last effective date", null=True, blank=True, help_text="Leave blank when there is only one."
    )
    withdrawn = models.DateField(
        "withdrawn on", null=True, blank=True, help_text="An undo fills this in. The document stays on record."
    )
    supersedes = ReferenceList(of="advisories.Notice", blank=True)
    supersession = models.CharField(
        "it supersedes them", max_length=20, choices=Supersession, default=Supersession.EFFECTIVE
    )
    superseded_off_record = models.BooleanField("superseded by a notice that is not on record", default=False)
    submission = Reference(Submission, models.DO_NOTHING, null=True, blank=True, related_name="+")
    body = models.TextField(blank=True, help_text="Markdown. HTML shows as text.")
    is_summary = models.BooleanField("the body is a summary", default=False, help_text="Untick for official text.")
    cited_only = models.BooleanField(default=False, help_text="Tick when it is known only because others cite it.")

    named_by = unique_on = ("number",)

    class Meta:
        ordering = ("-issued", "-number")

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("advisory", args=[self.number])

    @property
    def has_own_number(self) -> bool:
        """A web page or a workbook has none, so staff file it under a name such as “Product-Pages”."""
        return self.kind != self.Kind.OTHER or not self.number[:1].isalpha()

    @property
    def short_name(self) -> str:
        return self.cited_as

    @property
    def cited_as(self) -> str:
        """What a reader knows it by: the exchange's number, or else its subject and date."""
        if self.has_own_number:
            return self.number
        return (
            f"{self.subject} dated {self.issued}"
            if self.issued and str(self.issued) not in self.subject
            else self.subject
        )

    @property
    def citations(self) -> tuple[str, ...]:
        return (self.number, self.submission.number) if self.submission else (self.number,)

    @property
    def supersedes_on(self) -> date | None:
        dates = {"effective": self.effective or self.issued, "issued": self.issued}
        return dates.get(self.supersession)

    @property
    def first_known(self) -> date | None:
        return self.issued or self.effective

    @property
    def last_known(self) -> date | None:
        return self.last_effective or self.effective or self.issued

    @property
    def rule_numbers(self) -> set[str]:
        return set(re.findall(r"[0-9]{3,}", self.rules))

    def concerns(self, exchange: str | None) -> bool:
        """A notice that names no exchange may concern any."""
        return exchange is None or not self.exchanges or exchange in self.exchanges

    def pending_on(self, day: date) -> list[date]:
        """Its effective dates that were still to come on a day."""
        return [each for each in (self.effective, self.last_effective) if each and each > day and not self.withdrawn]

    def forebears(self, state: State) -> list["Notice"]:
        """Its predecessors, theirs, and so on."""
        found = self.predecessors(state)
        for notice in found:
            found += [each for each in notice.predecessors(state) if each not in found]
        return found

    def predecessors(self, state: State) -> list["Notice"]:
        return [notice for key in self.supersedes if (notice := state.get(Notice, key))]

    def successors(self, state: State) -> list["Notice"]:
        return [notice for notice in state.all(Notice) if self.key in notice.supersedes and not notice.withdrawn]

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        if self.last_effective and not (self.effective and self.effective < self.last_effective):
            yield "last_effective", "This must be later than the first effective date."
        if loop := self._loop(state):
            yield "supersedes", f"This makes a loop: {' supersedes '.join(notice.number for notice in loop)}."
            return
        for earlier in self.predecessors(state):
            if self.issued and earlier.issued and earlier.issued > self.issued:
                yield "supersedes", f"{earlier} was issued later than this notice, on {earlier.issued}."

    def _loop(self, state: State) -> list["Notice"]:
        paths, seen = [[self]], set()
        while paths:
            path = paths.pop()
            for earlier in path[-1].predecessors(state):
                if earlier is self:
                    return [*path, self]
                if earlier.key not in seen:
                    seen.add(earlier.key)
                    paths.append([*path, earlier])
        return []
