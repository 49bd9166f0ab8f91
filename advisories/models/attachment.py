import hashlib
from collections.abc import Iterator

from django.db import models
from django.urls import reverse

from advisories.publishing.fields import Reference
from advisories.publishing.models import Recorded
from advisories.publishing.state import State

from .notice import Notice
from .submission import Submission

MAX_ATTACHMENT = 10 * 1024 * 1024


def printable_name(filename: str) -> str:
    return "".join(char for char in filename if char.isprintable())[-150:] or "file"


class Blob(models.Model):
    """A file's bytes, named by their hash. History and drafts hold only the hash."""

    digest = models.CharField(max_length=64, primary_key=True)
    content = models.BinaryField()

    class Meta:
        default_permissions = ()

    @staticmethod
    def digest_of(content: bytes) -> str:
        return hashlib.sha256(content).hexdigest()

    @classmethod
    def store(cls, content: bytes) -> None:
        cls.objects.get_or_create(digest=cls.digest_of(content), defaults={"content": content})


class Attachment(Recorded):
    notice = Reference(Notice, models.DO_NOTHING, null=True, blank=True, related_name="+")
    submission = Reference(Submission, models.DO_NOTHING, null=True, blank=True, related_name="+")
    exhibit = models.CharField(
        "title as an exhibit",
        max_length=150,
        blank=True,
        help_text="Leave blank unless it is filed with the submission.",
    )
    filename = models.CharField(max_length=150, editable=False)
    size = models.PositiveIntegerField("bytes", editable=False)
    digest = models.CharField("SHA-256", max_length=64, editable=False)

    named_by = ("notice", "submission", "filename")

    class Meta:
        ordering = ("filename",)

    def __str__(self) -> str:
        return self.filename

    def get_absolute_url(self) -> str:
        return reverse("attachment", args=[self.key])

    def describe(self, filename: str, content: bytes) -> None:
        self.filename, self.size, self.digest = printable_name(filename), len(content), Blob.digest_of(content)

    @property
    def content(self) -> bytes:
        return bytes(Blob.objects.get(pk=self.digest).content)

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        if not (self.notice or self.submission):
            yield "notice", "Choose the notice or the submission that this belongs to."
