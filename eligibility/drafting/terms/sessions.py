"""Entry hours, usual early closes and single days' schedules. Several codes often share one row of these."""

from django.core.exceptions import ValidationError

from advisories.publishing.changes import Change
from advisories.publishing.models import Values
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.prose import series
from eligibility.engine.market.vocabulary import Venue
from eligibility.models import EarlyClose, EntryHours, SpecialHours

from .scope import Scope, with_values


def set_hours(scope: Scope, terms: Values) -> None:
    """Each code keeps whatever else its own hours say. A close that is entered is no longer disputed."""
    hours = ({"disputed_close": None} if "closes" in terms["hours"] else {}) | terms["hours"]
    rows = scope.state.where(EntryHours, "venue", Venue.GLOBEX.value)
    scope.rewrite_shared(EntryHours, rows, scope.keys, lambda old: with_values(EntryHours, old, hours))
    gaps = [(days, code) for code in scope.codes for days in scope.edit.gaps_in(r for r in rows if code.key in r.codes)]
    for days, alike in grouped(gaps, lambda gap: gap[0]).items():
        if not {"closes", "opens"} <= hours.keys():
            roots = series(code.root for _, code in alike)
            raise ValidationError(f"No hours are on record for {roots} on {days[0]}. Give the close and the pre-open.")
        scope.edit.add(EntryHours, scope.citation | hours | {"codes": [code.key for _, code in alike]}, days)


def set_early_closes(scope: Scope, terms: Values) -> None:
    lacking = [key for key in scope.keys if not scope.has_only(EarlyClose, key, terms["early_closes"])]
    scope.replace_shared(EarlyClose, lacking, terms["early_closes"])


def set_special_day(scope: Scope, terms: Values) -> None:
    lacking, changes = {*scope.keys}, scope.edit.changes
    for row in scope.state.where(SpecialHours, "day", scope.first):
        if not Change.editing(row, **terms["special_day"]).edited:
            lacking -= {*row.codes}
        elif (others := [key for key in row.codes if key not in scope.keys]) != row.codes:
            changes.append(Change.editing(row, codes=others) if others else Change.removing(row))
    if lacking:
        values = scope.citation | terms["special_day"] | {"day": scope.first, "codes": sorted(lacking)}
        changes.append(Change.creating(SpecialHours.from_values("", values), scope.state))
