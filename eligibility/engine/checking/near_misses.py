"""Refusing a field under a wrong name. Ignoring “qty” would leave a block's minimum unchecked."""

from collections.abc import Collection, Mapping
from difflib import get_close_matches
from functools import lru_cache

from ..market.prose import name_key, quoted
from ..market.vocabulary import BadInput
from .fields import Field


class NearMisses:
    """Knows some fields by their other names, and by misspellings such as “dat”. Any other extra name is ignored.

    `likeness` is the share of its letters that a misspelling keeps. At 0.75 “data” is taken for “date”, and at 0.8 not.
    """

    def __init__(self, fields: Mapping[str, Field], likeness: float = 0.75) -> None:
        self._known = {*fields, "trade_date"}
        self._own = {name_key(name): name for name in fields}
        others = {name_key(other): name for name, field in fields.items() for other in field.other_names}
        self.meant_by = others | self._own
        self._likeness = likeness
        self._meant = lru_cache(1024)(self._find)

    def refuse(self, given: Collection[str]) -> None:
        """Raises BadInput, unless the field is also given under its own name."""
        for name in sorted(set(given) - self._known):
            meant = self._meant(name_key(name))
            if meant and meant not in given:
                raise BadInput(**{meant: f"Call this field “{meant}”, not {quoted(name)}."})

    def _find(self, key: str) -> str | None:
        about_as_long = [own for own in self._own if abs(len(own) - len(key)) <= 1]
        candidates = [key, *get_close_matches(key, about_as_long, 1, self._likeness)]
        return next(filter(None, map(self.meant_by.get, candidates)), None)
