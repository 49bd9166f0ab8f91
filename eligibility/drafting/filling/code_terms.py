"""A code's ticks, Globex units and status group.

Each function gives an offer, or None if there is nothing to fill in, or raises ValidationError to say why it cannot.
"""

from collections.abc import Callable, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from django.core.exceptions import ValidationError

from advisories.publishing.models import Recorded, Values
from eligibility import models
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.book.rules import Rule
from eligibility.engine.market.calendars import DAY
from eligibility.engine.market.products import Code
from eligibility.engine.market.prose import plain, quoted, series
from eligibility.engine.market.vocabulary import Venue

from .file_terms import FileTerms


class Offer(NamedTuple):
    """Terms for `set_terms`. They have a `last` date if a later rule has its own."""

    code: Code
    terms: Values
    words: str
    last: date | None = None


def globex_rules(book: Rulebook, code: Code, first: date) -> list[Rule]:
    return [rule for rule in book.rules_of(code) if Venue.GLOBEX in rule.venues and rule.period.last >= first]


def tick(code: Code, rules: Sequence[Rule], in_file: FileTerms) -> Offer | None:
    """A spread takes the outright's tick unless it has its own, so the file must settle the spread's too."""
    lacking, last = _until_on_record(rules, lambda rule: rule.tick)
    if not (lacking and (size := _agreed(in_file["tick"], "tick", models.Rule, "tick"))):
        return None
    _agreed(in_file["spread_tick"], "spread tick, on which the tick would bear", models.Rule, "spread_tick")
    if not in_file["spread_tick"] and any(rule.spreads and not rule.spread_tick for rule in lacking):
        raise ValidationError(f"The file gives a tick of {size}, and none for the spreads, which would take it too.")
    return Offer(code, {"tick": size}, f"a tick of {size} on Globex", last)


def spread_tick(code: Code, rules: Sequence[Rule], in_file: FileTerms) -> Offer | None:
    lacking, last = _until_on_record(rules, lambda rule: rule.spread_tick)
    if not (lacking and (size := _agreed(in_file["spread_tick"], "spread tick", models.Rule, "spread_tick"))):
        return None
    return Offer(code, {"spread_tick": size}, f"a spread tick of {size} on Globex", last)


def globex_units(code: Code, rules: Sequence[Rule], in_file: FileTerms) -> Offer | None:
    """One figure turns each of a code's prices into ticks, so every tick on record must be the file's."""
    known = plain(code.globex_tick) if code.globex_tick else ""
    if known and not code.globex_tick_inferred:
        _require_alike("Globex units", known, in_file["globex_tick"])
        return None
    if not (size := _agreed(in_file["globex_tick"], "Globex units", models.Code, "globex_tick")):
        return None
    on_record = {plain(each) for rule in rules for each in (rule.tick, rule.spreads and rule.spread_tick) if each}
    if len(ticks := sorted({*on_record, *in_file["tick"], *in_file["spread_tick"]})) > 1:
        raise ValidationError(f"Globex units need one tick, and the record and the file have {series(ticks)}.")
    inferred = ", as was inferred" if known == size else f", in place of the {known} that was inferred"
    return Offer(code, {"globex_tick": size}, f"Globex messages write one tick as {size}{inferred if known else ''}")


def status_group(code: Code, rules: Sequence[Rule], in_file: FileTerms) -> Offer | None:
    if code.status_group:
        _require_alike("status group", code.status_group, in_file["status_group"])
        return None
    group = _agreed(in_file["status_group"], "status group", models.Code, "status_group")
    return Offer(code, {"status_group": group}, f"status group {group}") if group else None


def _until_on_record(rules: Sequence[Rule], term: Callable[[Rule], Decimal | None]) -> tuple[list[Rule], date | None]:
    """The rules that start before any has the term, and the last day on which none has."""
    known_from = min((rule.period.first for rule in rules if term(rule)), default=None)
    lacking = [rule for rule in rules if not known_from or rule.period.last < known_from]
    return lacking, known_from - DAY if known_from and lacking else None


def _agreed(values: list[str], term: str, model: type[Recorded], field: str) -> str:
    """Empty if the file does not give it."""
    if len(values) > 1:
        raise ValidationError(f"The file's instruments disagree on the {term}: {series(map(quoted, values))}.")
    for value in values:
        try:
            model.value_fields()[field].clean(value, None)
        except ValidationError as error:
            raise ValidationError([f"The record cannot hold {quoted(value)} as the {term}.", *error.messages]) from None
    return "".join(values)


def _require_alike(term: str, on_record: str, in_file: list[str]) -> None:
    if in_file and in_file != [on_record]:
        given = series(map(quoted, in_file))
        raise ValidationError(f"The record keeps “{on_record}” as the {term}, though the file gives {given}.")
