"""Everything that `tasportal verify` compares."""

from collections.abc import Iterator

from advisories.models import Attachment, Blob
from advisories.publishing.integrity import alterations
from advisories.publishing.publish import publishing_lock


def findings() -> list[str]:
    with publishing_lock():
        return [*alterations(), *_altered_files()]


def _altered_files() -> Iterator[str]:
    names = dict(Attachment.history.values_list("digest", "filename"))
    for digest, content in Blob.objects.values_list("digest", "content").iterator(1):
        name = names.pop(digest, digest)
        if isinstance(content, str) or Blob.digest_of(bytes(content)) != digest:
            yield f"The attached file {name} does not match its hash."
    yield from (f"The attached file {name} is missing." for name in names.values())
