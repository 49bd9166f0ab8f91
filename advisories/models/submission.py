from collections.abc import Iterator

from django.db import models
from django.urls import reverse

from advisories.publishing.fields import ChoiceList, ListField, Reference, ReferenceList
from advisories.publishing.models import Recorded
from advisories.publishing.state import State

from .exchange import Exchange
from .validators import validate_document_number

# The Commodity Exchange Act's core principles for contract markets that bear on trading rules.
CORE_PRINCIPLES = [
    ("2", "Compliance with Rules"),
    ("3", "Contracts Not Readily Subject to Manipulation"),
    ("4", "Prevention of Market Disruption"),
    ("5", "Position Limitations or Accountability"),
    ("7", "Availability of General Information"),
    ("8", "Daily Publication of Trading Information"),
    ("9", "Execution of Transactions"),
    ("10", "Trade Information"),
    ("11", "Financial Integrity of Transactions"),
    ("12", "Protection of Markets and Market Participants"),
    ("13", "Disciplinary Procedures"),
    ("18", "Recordkeeping"),
]


class Submission(Recorded):
    """A filing with the CFTC."""

    class Regulation(models.TextChoices):
        CERTIFICATION = "40.6(a)", "Certification, § 40.6(a)"
        APPROVAL = "40.5(a)", "Approval, § 40.5(a)"
        NOTIFICATION = "40.6(d)", "Notification, § 40.6(d)"
        NEW_PRODUCT = "40.2(a)", "Certification of a new product, § 40.2(a)"

    number = models.CharField(
        max_length=20,
        validators=[validate_document_number],
        help_text="Such as 15-308. A revision (15-140R) is a submission of its own.",
    )
    description = models.CharField(max_length=500)
    exchanges = ReferenceList(of="advisories.Exchange", blank=True)
    filer = Reference(
        Exchange,
        models.DO_NOTHING,
        null=True,
        blank=True,
        related_name="+",
        help_text="The exchange that makes the filing.",
    )
    part = models.CharField(max_length=20, blank=True, help_text="Such as “1 of 2”, when each exchange files a copy.")
    filing_as = models.CharField(max_length=10, blank=True, help_text="DCM for a designated contract market.")
    regulation = models.CharField("filing type", max_length=10, choices=Regulation, blank=True)
    confidential = models.BooleanField("confidential treatment requested", default=False)
    rules = models.CharField("rule numbers", max_length=100, blank=True)
    filed = models.DateField(null=True, blank=True)
    announced = models.DateField(null=True, blank=True, help_text="The day on which the market is told.")
    certified = models.DateField(null=True, blank=True, help_text="Leave blank unless the filing gives this date.")
    effective = models.DateField("effective trade date", null=True, blank=True)
    withdrawn = models.DateField(
        "withdrawn on", null=True, blank=True, help_text="An undo fills this in. The document stays on record."
    )
    core_principles = ChoiceList(
        options=[(number, f"{number}. {name}") for number, name in CORE_PRINCIPLES], blank=True
    )
    principle_notes = models.TextField(
        "notes on the principles",
        blank=True,
        help_text="What the letter adds for this filing: a line each, starting with the number, as in “9: …”.",
    )
    opposing_views = models.TextField(blank=True, help_text="Leave blank when there were no substantive ones.")
    unconfirmed = ChoiceList(
        "still to be confirmed",
        options=[("confidential", "Confidential treatment"), ("opposing_views", "Opposing views")],
        blank=True,
        help_text="The filing pack leaves a gap for each one that is ticked.",
    )
    addressee = models.CharField(
        max_length=120,
        blank=True,
        help_text="The person at the CFTC. Without Mr., Ms. or another title, it is “Dear Sir or Madam”.",
    )
    signer = models.CharField(max_length=120, blank=True, help_text="The name under the signature.")
    signer_title = models.CharField("signer's title", max_length=120, blank=True)
    summary = models.TextField(
        blank=True,
        help_text="The letter prints this as its explanation, and it is public. Markdown. HTML shows as text.",
    )
    expected_impact = models.TextField(
        blank=True, help_text="On the exchange, on market participants and on the market. A filing must discuss it."
    )
    # Terms that were in force before the filing, and that the record had only inferred until staff confirmed them.
    confirmed_terms = ListField(blank=True, editable=False)
    cited_only = models.BooleanField(default=False, help_text="Tick when it is known only because others cite it.")

    named_by = unique_on = ("number",)

    class Meta:
        ordering = ("-filed", "-number")

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("submission", args=[self.number])

    @property
    def principles(self) -> list[tuple[str, str]]:
        return [(number, name) for number, name in CORE_PRINCIPLES if number in self.core_principles]

    def notes_on(self, principle: str) -> list[str]:
        return [note for number, note in self._notes if number == principle]

    @property
    def _notes(self) -> list[tuple[str, str]]:
        parts = (line.partition(":") for line in self.principle_notes.splitlines() if line.strip())
        return [(number.strip(), note.strip()) for number, _, note in parts]

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        if any(number not in self.core_principles for number, _ in self._notes):
            yield "principle_notes", "Start each line with the number of a ticked principle and a colon."
        if self.filed and self.certified and self.certified < self.filed:
            yield "certified", f"This is before the filing date, {self.filed}."
