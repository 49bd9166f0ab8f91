from django.core.exceptions import ValidationError
from django.db import models
from django.urls import reverse

from advisories.publishing.models import Recorded
from advisories.publishing.state import State


def validate_one_line(text: str) -> None:
    if not text.isprintable():
        raise ValidationError("Keep this to one line, with no tab or hidden character.")


class SiteIdentity(Recorded):
    """How the portal names itself. The record has one row at most, and until it has, the defaults apply."""

    KEY = "site"

    name = models.CharField(
        max_length=60,
        default="TAS Portal",
        validators=[validate_one_line],
        help_text="It heads every page, and names the portal in files, feeds and mail.",
    )
    contact = models.CharField(
        max_length=150,
        blank=True,
        validators=[validate_one_line],
        help_text="The desk that answers questions about the table, with its telephone number if you wish.",
    )
    contact_email = models.EmailField("contact's email address", blank=True)
    footer = models.TextField(
        max_length=1000, blank=True, help_text="Plain text, for the foot of every page, mail and printed table."
    )
    logo_filename = models.CharField("logo", max_length=150, blank=True, editable=False)
    logo_type = models.CharField("logo's type", max_length=20, blank=True, editable=False)
    logo_digest = models.CharField("logo's SHA-256", max_length=64, blank=True, editable=False)

    routine_fields = frozenset(
        {"name", "contact", "contact_email", "footer", "logo_filename", "logo_type", "logo_digest"}
    )

    class Meta:
        verbose_name = verbose_name_plural = "site identity"

    def __str__(self) -> str:
        return self.name

    @classmethod
    def of(cls, state: State) -> "SiteIdentity":
        return state.get(cls, cls.KEY) or cls(key=cls.KEY)

    @property
    def logo_url(self) -> str:
        return reverse("logo", args=[self.logo_digest]) if self.logo_digest else ""

    @property
    def closing_lines(self) -> list[str]:
        """The footer and the contact, for the end of a mail or a file."""
        contact = ", ".join(filter(None, (self.contact, self.contact_email)))
        return [line for line in (*self.footer.splitlines(), contact and f"Contact: {contact}") if line.strip()]
