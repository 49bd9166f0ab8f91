"""Several documents, imported as one draft."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from typing import Any, NamedTuple

from advisories.publishing.changes import merged
from advisories.publishing.state import State

from .drafting import Import
from .filing import Filing


class Original(NamedTuple):
    """A file, and what has been read from it."""

    filename: str
    content: bytes
    filing: Filing

    @property
    def day(self) -> date:
        day: date = self.filing.notice.get("issued") or self.filing.submission.get("filed") or date.min
        return day


class Batch:
    """Each document builds on those issued before it, so the order in which files are chosen makes no difference."""

    def __init__(self, originals: Iterable[Original], state: State) -> None:
        self._imports: list[tuple[str, Import]] = []
        for original in sorted(originals, key=lambda each: (each.day, each.filename)):
            imported = Import(original.filing, original.filename, original.content, state)
            self._imports.append((original.filename, imported))
            state = state.apply(imported.changes)
        self.changes = merged(change for _, imported in self._imports for change in imported.changes)

    @property
    def title(self) -> str:
        count = len(self._imports)
        return f"Import of {count} documents" if count > 1 else self._imports[0][1].title

    @property
    def details(self) -> dict[str, Any]:
        """An amendment has one date, one notice and one submission, so it takes those of the latest document."""
        return self._imports[-1][1].details

    def files_behind(self, row_id: tuple[str, str]) -> list[str]:
        return [name for name, each in self._imports if any(change.row_id == row_id for change in each.changes)]

    def remarks(self) -> Iterator[str]:
        """Of several files, each remark is made once, and names those that it is about."""
        files, holders = defaultdict(list), defaultdict(list)
        for name, imported in self._imports:
            holders[imported.filing.notice.get("number")].append(name)
            for remark in imported.remarks():
                files[remark].append(name)
        for number, names in holders.items():
            if number and len(names) > 1:
                yield f"{', '.join(names)}: Each holds {number}. All are attached, and its text is from {names[-1]}."
        for remark, names in files.items():
            yield f"{', '.join(names)}: {remark}" if len(self._imports) > 1 else remark
