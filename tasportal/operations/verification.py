"""Everything that `tasportal verify` compares."""

from collections.abc import Iterator

from advisories.models import Attachment, Blob, SiteIdentity
from advisories.publishing.integrity import alterations
from advisories.publishing.publish import publishing_lock

from .prepare import say


def findings() -> list[str]:
    with publishing_lock():
        return [*alterations(), *_altered_files()]


def warn_if_altered() -> None:
    if findings():
        say("Warning: the record does not match its publications. Run `tasportal verify`, and keep earlier backups.")


def _altered_files() -> Iterator[str]:
    names = dict(Attachment.history.values_list("digest", "filename"))
    names |= SiteIdentity.history.exclude(logo_digest="").values_list("logo_digest", "logo_filename")
    for digest, content in Blob.objects.values_list("digest", "content").iterator(1):
        name = names.pop(digest, digest)
        if isinstance(content, str) or Blob.digest_of(bytes(content)) != digest:
            yield f"The attached file {name} does not match its hash."
    yield from (f"The attached file {name} is missing." for name in names.values())
