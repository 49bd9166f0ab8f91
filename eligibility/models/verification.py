from django.db import models

from advisories.publishing.fields import ListField, ReferenceList
from advisories.publishing.models import Recorded
from eligibility.engine.market.prose import counted, series


class Verification(Recorded):
    """What came of holding the table against a file of security definitions. Its texts have one finding a line."""

    trade_date = models.DateField()
    revision = models.PositiveIntegerField("revision compared")
    file_name = models.CharField(max_length=255)
    sha256 = models.CharField("SHA-256", max_length=64)
    compared = models.PositiveIntegerField("instruments compared")
    differences = models.TextField(blank=True)
    unknown = models.TextField("unknown to the record", blank=True)
    unchecked = models.TextField("not checked", blank=True)
    uncovered = ListField("codes not in the file", blank=True)
    verified = ReferenceList("exchanges verified", of="advisories.Exchange", blank=True)
    differing = ReferenceList("exchanges with differences", of="advisories.Exchange", blank=True)

    named_by = ("trade_date",)
    unique_on = ("sha256", "revision")

    class Meta:
        ordering = ("-trade_date", "-revision")

    def __str__(self) -> str:
        return f"{self.trade_date}: {self.outcome}"

    @property
    def is_clean(self) -> bool:
        return not (self.differences or self.unknown or self.unchecked or self.uncovered)

    @property
    def outcome(self) -> str:
        if self.is_clean:
            return "agrees with Globex"
        findings = [counted(len(self.differences.splitlines()), "difference")]
        if open_points := len(self.unknown.splitlines()) + len(self.unchecked.splitlines()):
            findings.append(counted(open_points, "open point"))
        if self.uncovered:
            findings.append(f"{counted(len(self.uncovered), 'code')} not covered")
        return series(findings)
