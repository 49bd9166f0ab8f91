"""An audit that can say what it was made from."""

import hashlib
import shlex
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from eligibility.tabular.given import Given
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source

from .audit import Audit, AuditContext
from .parsing.status_groups import read_groups

SETTINGS = ("date_order", "decimal_mark", "timezone", "price_units")


@dataclass(frozen=True)
class Trace:
    """What an audit or a review was made from. `rulebook` is where its rules came from, if not from the database."""

    name: str
    inputs: Mapping[str, Given]
    chosen: Options
    firm: str = ""
    preparer: str = ""
    rulebook: str | None = None

    def hashed_inputs(self) -> list[tuple[str, Source]]:
        """Each file as it was given, with its field. An archive is one file, and a folder is each file in it."""
        return [(name, file) for name, given in self.inputs.items() for file in given.files]

    def command(self, **more: Any) -> str:
        """The command that repeats the run, quoted for a POSIX shell. `more` are further options."""
        paths = {name: [*map(_path, given.arguments)] for name, given in self.inputs.items()}
        words = ["tasportal", self.name, *paths.pop("file")]
        given = {name: getattr(self.chosen, name) for name in SETTINGS} | {"firm": self.firm, "preparer": self.preparer}
        given |= more
        if self.rulebook and "://" not in self.rulebook:
            # A file holds one revision for good, where an address gives whichever is newest.
            given |= {"revision": None, "rulebook": self.rulebook}
        for name, each in paths.items():
            words += [word for path in each for word in _option(name, path)]
        for name, value in given.items():
            if value:
                words += _option(name, str(value))
        for field, header in self.chosen.columns.items():
            words += ["--column", f"{field}={header}"]
        return shlex.join(words)


class TracedAudit(Audit):
    """`inputs` has the blotter as `file`, and may have `settlements`, `status_log` and `definitions`.

    `rulebook` is the file or address that the rules came from, if not from the database.
    """

    def __init__(
        self,
        viewpoint: AuditContext,
        inputs: Mapping[str, Source | Given],
        options: Options,
        *,
        firm: str = "",
        preparer: str = "",
        rulebook: str | None = None,
    ) -> None:
        self._given = {name: Given.plain(each) if isinstance(each, Source) else each for name, each in inputs.items()}
        content = {name: given.content for name, given in self._given.items()}
        groups = read_groups(self._given["definitions"], viewpoint.book) if "definitions" in inputs else {}
        super().__init__(
            viewpoint, content["file"], options, content.get("settlements"), content.get("status_log"), groups
        )
        # The first file of each input. `hashed_inputs` has them all.
        self.inputs = {name: given.files[0] for name, given in self._given.items()}
        self.chosen, self.firm, self.preparer = options, firm, preparer
        self.trace = Trace("audit", self._given, options, firm, preparer, rulebook)

    def hashed_inputs(self) -> list[tuple[str, Source]]:
        return self.trace.hashed_inputs()

    def command(self, **more: Any) -> str:
        return self.trace.command(**more)


def sha256(source: Source) -> str:
    digest = hashlib.sha256()
    with source.open() as file:
        while block := file.read(2**20):
            digest.update(block)
    return digest.hexdigest()


def _option(name: str, value: str) -> list[str]:
    flag = f"--{name.replace('_', '-')}"
    return [f"{flag}={value}"] if value.startswith("-") else [flag, value]


def _path(name: str) -> str:
    return f"./{name}" if name.startswith("-") and name != "-" else name
