"""The rulebook file: one revision's values as JSON, with a format version and a checksum."""

import hashlib
import json
from collections.abc import Mapping
from datetime import date
from typing import Any, NamedTuple

from .building import Parts, Values
from .makers.instruments import LATER_RULE_FIELDS
from .minimums import LowerHours, parse_main_hours
from .rulebook import Rulebook

# A release that adds to the values raises this, because an older reader would answer without the addition.
FORMAT_VERSION = 2
# The fields that version 2 added. A row holds one only if it has a value.
_LATER_FIELDS = {"rules": LATER_RULE_FIELDS, "caveats": ("leans_eligible",), "leg_counting": ("codes",)}
# Release 1.1 wrote none of these. They change no verdict, so they need no later version.
_LATER_KINDS: dict[str, list[Any]] = {"adoptions": [], "settlement_periods": []}


class BadRulebook(ValueError):
    """A rulebook file that cannot be used. The message names the file and the cause."""


class Revision(NamedTuple):
    """The publication from which a file was written."""

    number: int
    digest: str


def write_rulebook(values: Values, number: int, digest: str, last_verified: date | None = None) -> bytes:
    """The same revision always gives the same bytes."""
    fields = {
        "format_version": _version_needed(values),
        "revision": number,
        "digest": digest,
        "last_verified": last_verified and last_verified.isoformat(),
    }
    checksum = _checksum({**fields, "content": values})
    return json.dumps({**fields, "checksum": checksum, "content": values}, separators=(",", ":")).encode()


def _version_needed(values: Values) -> int:
    """A file that uses no addition keeps the first version, so that older checkers go on reading it."""
    has_later_field = any(row.keys() & names for kind, names in _LATER_FIELDS.items() for row in values.get(kind, ()))
    hours = (each for row in values.get("minimums", ()) for each in parse_main_hours(row["main_hours"]))
    return FORMAT_VERSION if has_later_field or any(isinstance(each, LowerHours) for each in hours) else 1


def read_rulebook(content: bytes, name: str) -> tuple[Rulebook, Revision]:
    """Raises BadRulebook, whose message calls the file `name`."""
    fields = _parse(content, name)
    if not isinstance(fields, dict) or not isinstance(fields.get("format_version"), int):
        raise BadRulebook(f"{name} is not a rulebook file: it has no format version.")
    if fields["format_version"] > FORMAT_VERSION:
        raise BadRulebook(
            f"{name} is in a later format, version {fields['format_version']}, "
            f"and this release reads version {FORMAT_VERSION}. Upgrade tasportal."
        )
    checksum = fields.pop("checksum", None)
    if checksum != _checksum(fields):
        raise BadRulebook(f"{name} is damaged or has been edited: its checksum does not match. Get a new copy.")
    try:
        return Parts(_LATER_KINDS | fields["content"]).rulebook(), Revision(fields["revision"], fields["digest"])
    except (ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError) as error:
        raise BadRulebook(f"{name} holds a value that this release cannot read: {error!r}.") from error


def _parse(content: bytes, name: str) -> Any:
    if not content.strip():
        raise BadRulebook(f"{name} is empty. Get a new copy.")
    try:
        return json.loads(content)
    except (RecursionError, ValueError) as error:
        if content.lstrip().startswith(b"{"):
            raise BadRulebook(f"{name} is cut short or damaged: its JSON is broken ({error}).") from None
        raise BadRulebook(f"{name} is not a rulebook file: it is not JSON.") from None


def _checksum(fields: Mapping[str, Any]) -> str:
    """Of the values and not of the bytes, so that a file may be indented or saved again by another program."""
    return hashlib.sha256(json.dumps(fields, sort_keys=True, separators=(",", ":")).encode()).hexdigest()
