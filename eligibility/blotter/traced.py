"""An audit that can say what it was made from."""

import hashlib
import shlex
from collections.abc import Mapping
from typing import Any

from eligibility.tabular.options import Options
from eligibility.tabular.source import Source

from .audit import Audit, AuditContext

SETTINGS = ("date_order", "decimal_mark", "timezone", "price_units")


class TracedAudit(Audit):
    """`inputs` has the blotter as `file`, and may have `settlements` and `status_log`."""

    def __init__(self, viewpoint: AuditContext, inputs: Mapping[str, Source], options: Options) -> None:
        super().__init__(viewpoint, inputs["file"], options, inputs.get("settlements"), inputs.get("status_log"))
        self.inputs, self.chosen = inputs, options

    def command(self, **more: Any) -> str:
        """The command that repeats this audit, quoted for a POSIX shell. `more` are further options."""
        given: dict[str, Any] = {name: _path(source) for name, source in self.inputs.items()}
        words = ["tasportal", "audit", given.pop("file")]
        given |= {name: getattr(self.chosen, name) for name in SETTINGS} | more
        for name, value in given.items():
            if value:
                words += [f"--{name.replace('_', '-')}", str(value)]
        for field, header in self.chosen.columns.items():
            words += ["--column", f"{field}={header}"]
        return shlex.join(words)


def sha256(source: Source) -> str:
    digest = hashlib.sha256()
    with source.open() as file:
        while block := file.read(2**20):
            digest.update(block)
    return digest.hexdigest()


def _path(source: Source) -> str:
    return f"./{source.name}" if source.name.startswith("-") else source.name
