"""Giving codes new terms from a date. This finds the rows that hold a term, and cuts them.

    set_terms(state, ["ZCT"], {"max_ticks": 6}, date(2027, 1, 11))

ends corn's rule on Friday, January 8, and adds one like it with a range of 6. A term is any field of a rule, or:

    venues          The venues. None at all takes the code out of the table
    block_minimum   As on a rule, with any `main_hours` and `lots_at_other_times` beside it. Blank is not on record
    hours           The fields of the Globex entry hours that are to change
    early_closes    The fields of a usual early close, which replaces the code's others. Empty for none
    special_day     The fields of the schedule of the first date, which may be a holiday
    settlement_period
                    Its `starts`, `ends` and `time_zone`, with any `is_for_last_day` beside it. Empty is not on record
    expiry, roll    The key of a formula for the future's last trading day, or for the code's last day in first position
    listed_months   The future's contract months, while it has no calendar
    status_group, globex_tick
                    How Globex's messages name the code and write its tick. These have no dates
    confirmed       The models whose rows take the citation, although their terms stay as they are
    ended_caveats   The texts of the caveats that no longer hold
"""

from collections.abc import Collection, Iterable
from datetime import date

from advisories.publishing.changes import Change, merged
from advisories.publishing.models import Values
from advisories.publishing.state import State

from .calendars import set_expiry, set_roll
from .confirming import confirm
from .globex import GLOBEX_TERMS, set_globex_terms
from .minimums import set_minimum
from .rules import RULE_TERMS, set_rule_terms
from .scope import Scope
from .sessions import set_early_closes, set_hours, set_special_day
from .settlement_periods import set_settlement_period

_SETTERS = (
    (("listed_months", "expiry"), set_expiry),
    (("roll",), set_roll),
    (GLOBEX_TERMS, set_globex_terms),
    ((*RULE_TERMS, "venues"), set_rule_terms),
    (("block_minimum",), set_minimum),
    (("hours",), set_hours),
    (("early_closes",), set_early_closes),
    (("special_day",), set_special_day),
    (("settlement_period",), set_settlement_period),
    (("confirmed", "ended_caveats"), confirm),
)


def set_terms(
    state: State,
    codes: Iterable[str],
    terms: Values,
    first: date,
    last: date | None = None,
    *,
    citation: Values | None = None,
    only_at: Collection[str] = (),
) -> list[Change]:
    """Raises ValidationError for a term that a code cannot have.

    Without a `citation`, as in a correction, each row keeps its own. `only_at` narrows a rule's terms to some venues.
    """
    keys, changes = sorted(codes), list[Change]()
    for names, setter in _SETTERS:
        if not terms.keys().isdisjoint(names):
            scope = Scope(state.apply(changes) if changes else state, keys, first, last, citation or {}, only_at)
            scope.require_rules()
            setter(scope, terms)
            changes += scope.edit.changes
    return merged(changes)
