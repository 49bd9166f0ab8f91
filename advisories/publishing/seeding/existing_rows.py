"""Rows that a bundled document adds and that staff have added already, such as a product with the same symbol.

Staff's row stands in for the bundled one unless it contradicts a field on which the document's other rows rely.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from ..changes import Change
from ..models import Values
from ..state import State
from .clashes import RowId, mentions

# For a model's label, the fields that must agree. For a model that is left out, they all must.
MustAgree = Mapping[str, Sequence[str]]
EMPTY: tuple[object, ...] = ("", None, [])


def staffs_keys(changes: Iterable[Change], live: State, must_agree: MustAgree) -> Iterator[tuple[RowId, str]]:
    """Each added row that is on record under another key, with that key."""
    for change in changes:
        if change.action == "added" and change.model_class.unique_on and live.values(*change.row_id) is None:
            for key, values in live.tables[change.model].items():
                if _stands_in(values, change, must_agree):
                    yield change.row_id, key


def under_keys(change: Change, keys: Mapping[RowId, str]) -> Change:
    """The same change, with other keys for its row and for those that it names."""
    before, after = (values and _renamed(change.model, values, keys) for values in (change.before, change.after))
    return Change(change.model, keys.get(change.row_id, change.key), before, after)


def onto_existing_row(change: Change, live: State, must_agree: MustAgree) -> Change:
    """If staff's row stands in for an added one, an edit that only fills in the fields that must agree."""
    current = live.values(*change.row_id)
    if change.action != "added" or not current or not _stands_in(current, change, must_agree):
        return change
    return Change(change.model, change.key, current, current | _relied_on(change, must_agree))


def _stands_in(values: Values, addition: Change, must_agree: MustAgree) -> bool:
    naming = addition.model_class.unique_on
    if not (naming and addition.after) or any(values[name] != addition.after[name] for name in naming):
        return False
    return all(values[name] in (value, *EMPTY) for name, value in _relied_on(addition, must_agree).items())


def _relied_on(addition: Change, must_agree: MustAgree) -> Values:
    values = addition.edited
    return {name: values[name] for name in must_agree.get(addition.model, values)}


def _renamed(label: str, values: Values, keys: Mapping[RowId, str]) -> Values:
    values = dict(values)
    for name, (target, old) in list(mentions(label, values)):
        if new := keys.get((target, old)):
            values[name] = sorted({*values[name]} - {old} | {new}) if isinstance(values[name], list) else new
    return values
