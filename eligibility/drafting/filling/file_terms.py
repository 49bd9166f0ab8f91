"""What a file of security definitions says of each code and future, in plain values that a form can carry."""

from collections.abc import Iterable
from typing import TypedDict

from eligibility.engine.market.clocks import CHICAGO
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.prose import plain
from eligibility.tabular.definitions import Definition


class FileTerms(TypedDict):
    """Every value that the instruments of one root give. They agree on a term that has only one."""

    tick: list[str]
    spread_tick: list[str]
    globex_tick: list[str]
    status_group: list[str]
    # Each outright's last day, by its contract month.
    last_days: dict[str, str]


def terms_by_root(definitions: Iterable[Definition]) -> dict[str, FileTerms]:
    """A spread between two products has terms of its own, so it is left out."""
    own = (each for each in definitions if each.is_of_one_root and not each.is_deleted)
    return {root: _terms(alike) for root, alike in grouped(own, lambda each: each.root).items()}


def _terms(definitions: list[Definition]) -> FileTerms:
    outrights = [each for each in definitions if not each.is_spread]
    return FileTerms(
        tick=_given(each.quoted_tick for each in outrights),
        spread_tick=_given(each.quoted_tick for each in definitions if each.is_spread),
        globex_tick=_given(plain(each.tick) for each in definitions if each.tick),
        status_group=_given(each.group for each in definitions),
        last_days={
            str(each.contract_month): str(each.expiry.astimezone(CHICAGO).date())
            for each in outrights
            if each.contract_month and each.expiry
        },
    )


def _given(values: Iterable[str]) -> list[str]:
    return sorted(set(values) - {""})
