"""Rows gathered by what they concern, so that no question scans them all."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Protocol, TypeVar

from .products import Code

Item = TypeVar("Item")
Key = TypeVar("Key", bound=Hashable)


class _NamesCodes(Protocol):
    @property
    def codes(self) -> frozenset[str]: ...


ForCodes = TypeVar("ForCodes", bound=_NamesCodes)


def grouped(items: Iterable[Item], key: Callable[[Item], Key]) -> dict[Key, list[Item]]:
    groups = defaultdict(list)
    for item in items:
        groups[key(item)].append(item)
    return dict(groups)


def by_code(
    codes: Sequence[Code], items: Iterable[ForCodes], concerns: Callable[[ForCodes, Code], bool] | None = None
) -> dict[Code, list[ForCodes]]:
    """Each code's items, in their order. With `concerns`, an item that names no code is offered to them all."""
    by_key = {code.key: code for code in codes}
    found: dict[Code, list[ForCodes]] = {code: [] for code in codes}
    for item in items:
        named = [by_key[key] for key in item.codes if key in by_key]
        if concerns:
            named = [code for code in (named if item.codes else codes) if concerns(item, code)]
        for code in named:
            found[code].append(item)
    return found
