"""What a publication did to the Rule 589 groups."""

from collections.abc import Iterator
from datetime import date
from functools import partial

from advisories.models import RuleText
from eligibility.engine.diff.changes import Difference
from eligibility.engine.diff.effects import runs
from eligibility.engine.market.calendars import DAY
from eligibility.engine.rule589.limits import Group
from eligibility.engine.rule589.replay import duration
from eligibility.limits.groups import groups_on
from eligibility.models import LimitContract, LimitGroup, LimitTerms
from eligibility.record.snapshot import Snapshot

from .entries import Entry, Subject, named
from .sides import BeforeAndAfter

MODELS = (LimitContract, LimitGroup, LimitTerms, RuleText)


def price_limits(sides: BeforeAndAfter) -> Iterator[Entry]:
    if not sides.touches(*MODELS):
        return
    days = {day for snapshot in sides.snapshots for day in _turning_days(snapshot)}
    groups = {day: [_by_primary(snapshot, day) for snapshot in sides.snapshots] for day in days}
    primaries = {symbol: group.primary for both in groups.values() for side in both for symbol, group in side.items()}
    for symbol, product in primaries.items():
        for words, period in runs(days, partial(_words, groups, symbol)):
            yield sides.entry([Subject.of_product(product)], "price_limits", f"Rule 589. {words}", period)


def _turning_days(snapshot: Snapshot) -> Iterator[date]:
    for model in MODELS:
        for first, last in (row.span for row in snapshot.state.all(model)):
            yield first
            if last != date.max:
                yield last + DAY
    yield from (row.known_until + DAY for row in snapshot.state.all(LimitGroup) if row.known_until)


def _by_primary(snapshot: Snapshot, day: date) -> dict[str, Group]:
    return {group.primary.symbol: group for group in groups_on(snapshot, day)}


def _words(groups: dict[date, list[dict[str, Group]]], symbol: str, day: date) -> str:
    before, after = (side.get(symbol) for side in groups[day])
    if not (before and after):
        return "Its group comes on record." if after else "Its group ends." if before else ""
    old, new = _terms(before), _terms(after)
    sentences = [Difference(label, old[label], new[label]).words for label in new if old[label] != new[label]]
    if before.amendment_note != after.amendment_note:
        sentences.append(after.amendment_note or f"Caveat withdrawn: {before.amendment_note}")
    for label, one, other in ("Joining", after, before), ("Leaving", before, after):
        if codes := [code for code in one.codes if code not in other.codes]:
            sentences.append(f"{label} the group: {named(codes)}.")
    return " ".join(sentences)


def _terms(group: Group) -> dict[str, str]:
    return {
        "Levels": ", ".join(f"{level:f}" for level in group.levels),
        "Monitoring": duration(group.monitoring) if group.monitoring else "",
        "Halt": duration(group.halt) if group.halt else "",
        "Exemptions": group.family.label,
        "Standing": "Last known" if group.is_last_known else "Current",
    }
