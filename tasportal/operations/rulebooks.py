"""Opening the rulebook file that a command names, from a disk or from a portal."""

from dataclasses import dataclass
from datetime import date
from http.client import HTTPException
from urllib.error import HTTPError, URLError
from urllib.request import urlopen

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.book.rulebook_file import BadRulebook, Revision
from eligibility.offline import load

TIMEOUT_SECONDS = 30
MAX_MEGABYTES = 64


@dataclass(frozen=True)
class FileViewpoint:
    """A file's rules, and the trade date for rows that give none."""

    book: Rulebook
    revision: Revision
    day: date


def open_rulebook(place: str, day: date | None) -> FileViewpoint:
    """`place` is a path or a URL. Raises BadRulebook, or OSError for a path."""
    if not place:
        raise BadRulebook("Name a file or a URL after --rulebook.")
    is_url = place.lower().startswith(("http://", "https://"))
    rules = load(_download(place), name=place) if is_url else load(place)
    return FileViewpoint(rules.book, Revision(rules.revision, rules.digest), day or rules.today())


def _download(url: str) -> bytes:
    limit = MAX_MEGABYTES * 2**20
    try:
        with urlopen(url, timeout=TIMEOUT_SECONDS) as reply:  # noqa: S310  It is HTTP or HTTPS.
            content: bytes = reply.read(limit + 1)
    except HTTPError as error:
        raise BadRulebook(f"{url} answered {error.code} {error.reason}, and gave no rulebook.") from None
    except URLError as error:
        raise BadRulebook(f"Cannot download {url}: {error.reason}.") from None
    except (HTTPException, OSError, ValueError) as error:
        raise BadRulebook(f"Cannot download {url}: {error}.") from None
    if len(content) > limit:
        raise BadRulebook(f"{url} is not a rulebook file: it is over {MAX_MEGABYTES} MB.")
    return content
