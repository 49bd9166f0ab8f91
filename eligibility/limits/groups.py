"""The groups that are in force on a day."""

from datetime import date, timedelta

from advisories.models import RuleText
from eligibility.engine.market.prose import quoted, unique
from eligibility.engine.rule589.limits import Contract, Family, Group, read_levels
from eligibility.models import LimitContract, LimitGroup, LimitTerms
from eligibility.record.snapshot import Snapshot

_RULE = "589"
LAST_KNOWN = "This is the rule as last known. Whether it still applied on this date is not on record."


def groups_on(snapshot: Snapshot, day: date) -> list[Group]:
    return [_group(snapshot, row, day) for row in snapshot.state.all(LimitGroup) if row.applies_on(day)]


def group_of(snapshot: Snapshot, code: str, day: date) -> Group:
    """Raises ValueError for a code that is in no group."""
    for group in groups_on(snapshot, day):
        if code.upper() in group.codes:
            return group
    raise ValueError(f"No Rule 589 group on record for {day} has the code {quoted(code)}.")


def caveats_of(*groups: Group) -> list[str]:
    """Why the groups may not be the rule of their day."""
    said = (each for group in groups for each in (LAST_KNOWN * group.is_last_known, group.amendment_note))
    return list(unique(filter(None, said)))


def _amendment_note(snapshot: Snapshot, exchange: str, day: date) -> str:
    versions = (each for each in snapshot.state.where(RuleText, "rule", _RULE) if exchange in each.exchanges)
    return next((each.note for each in versions if each.applies_on(day) and not each.text), "")


def _group(snapshot: Snapshot, row: LimitGroup, day: date) -> Group:
    state, symbol = snapshot.state, row.primary.symbol
    lines = [each for each in state.where(LimitContract, "group_id", row.key) if each.applies_on(day)]
    terms = next((each for each in state.where(LimitTerms, "group_id", row.key) if each.applies_on(day)), None)
    contracts = (Contract(each.name, each.chapter, each.code_list, symbol in each.code_list) for each in lines)
    return Group(
        primary=snapshot.book.by_symbol[symbol],
        family=Family(row.family),
        contracts=tuple(sorted(contracts, key=lambda contract: not contract.is_primary)),
        levels=read_levels(terms.levels) if terms and terms.levels else (),
        monitoring=timedelta(seconds=terms.monitoring) if terms else None,
        halt=timedelta(seconds=terms.halt) if terms else None,
        is_last_known=bool(row.known_until and day > row.known_until),
        sources=unique(source for each in (row, *lines, terms) if each for source in each.sources),
        amendment_note=_amendment_note(snapshot, row.primary.exchange_id, day),
    )
