"""The record that ships with the portal."""

from pathlib import Path

from advisories.publishing.models import Amendment, Publication
from advisories.publishing.seeding import bundled

DATA = Path(__file__).parent.parent / "data"


def documents() -> list[Path]:
    """In the order of loading: the first release's, each later release's folder, and then the drafts."""
    releases = sorted(DATA.glob("[0-9]*.[0-9]*/"), key=lambda folder: [*map(int, folder.name.split("."))])
    return [path for folder in (DATA, *releases, DATA / "drafts") for path in sorted(folder.glob("*.yaml"))]


def load_record() -> list[Publication | Amendment]:
    return bundled.load(documents())
