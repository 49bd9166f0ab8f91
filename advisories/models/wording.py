import re
from collections.abc import Iterator, Mapping

from django.db import models

from advisories.publishing.models import Recorded
from advisories.publishing.state import State

from .submission import CORE_PRINCIPLES

PLACEHOLDER = re.compile(r"\{(\w+)\}")
FACTS = (
    *("exchanges", "submission", "regulation", "rules", "effective", "certified", "earlier"),
    *("notice", "notice_kind", "issued", "addressee", "signer", "signer_title"),
    *("exchange", "certifies", "amended", "salutation"),
)
PARTS = [
    ("addressee", "Letter: address"),
    ("salutation", "Letter: salutation"),
    ("opening", "Letter: opening"),
    ("opening-postponement", "Letter: opening of a postponement"),
    ("opening-undo", "Letter: opening of a withdrawal"),
    ("certified", "Letter: date of certification"),
    ("issuing", "Letter: the notice"),
    ("principles", "Letter: lead-in to the core principles"),
    *((f"principle-{number}", f"Letter: {name}") for number, name in CORE_PRINCIPLES),
    ("compliance", "Letter: compliance statement"),
    ("no-opposition", "Letter: no opposing views"),
    ("opposition", "Letter: lead-in to opposing views"),
    ("pending", "Letter: notice of pending certification"),
    ("posting", "Letter: posting statement"),
    ("closing", "Letter: contact and signature"),
    ("notice-opening", "Notice: opening"),
    ("notice-opening-postponement", "Notice: opening of a postponement"),
    ("notice-opening-undo", "Notice: opening of a withdrawal"),
    ("notice-guidance", "Notice: standing guidance"),
    ("notice-closing", "Notice: contacts"),
]


class Wording(Recorded):
    """A standing passage of the filing papers."""

    part = models.CharField(max_length=30, choices=PARTS)
    text = models.TextField(help_text=f"Markdown. The amendment fills in {', '.join(f'{{{name}}}' for name in FACTS)}.")

    named_by = unique_on = ("part",)
    routine_fields = frozenset({"text"})

    class Meta:
        ordering = ("part",)
        verbose_name = verbose_name_plural = "filing wording"

    def __str__(self) -> str:
        return self.get_part_display()

    @staticmethod
    def fill(text: str, facts: Mapping[str, str]) -> str:
        return PLACEHOLDER.sub(lambda match: facts.get(match[1], match[0]), text)

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        for name in set(PLACEHOLDER.findall(self.text)) - set(FACTS):
            yield "text", f"{{{name}}} is not a fact that the amendment gives."
