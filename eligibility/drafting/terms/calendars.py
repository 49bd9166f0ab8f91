"""Last trading days and rolls. A product holds one formula for all dates, so earlier days are protected in two ways.

When a product gets its first formula, its earlier rules are marked as being without a calendar. When a formula is
replaced, the new one starts with the first contract that is still to end, and names the old one for those before it.
"""

from itertools import takewhile

from django.core.exceptions import ValidationError

from advisories.publishing.changes import Change
from advisories.publishing.models import Values
from advisories.publishing.periods.cutting import PeriodEdit
from advisories.publishing.state import State
from eligibility.engine.market.calendars import DAY
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.months import Month, parse_months
from eligibility.engine.market.schedules import Formula
from eligibility.engine.market.vocabulary import FIRST_DATE
from eligibility.models import Code, Product, Rule, Schedule
from eligibility.record.builder import Builder

from .scope import Scope


def set_expiry(scope: Scope, terms: Values) -> None:
    for product in grouped(scope.codes, lambda code: code.product):
        codes, values = scope.state.where(Code, "product_id", product.key), {}
        if "listed_months" in terms and set(parse_months(terms["listed_months"])) != product.months:
            if any(code.has_calendar for code in codes):
                raise ValidationError(f"{product.symbol} has a calendar, and other months would change its past.")
            values["listed_months"] = terms["listed_months"]
        if "expiry" in terms:
            new, has_calendar = _formula(scope, terms["expiry"]), any(code.has_calendar for code in codes)
            values["expiry"] = _succeeding(scope, product, product.expiry, new) if has_calendar else new.key
            for code in (code for code in codes if not code.has_calendar):
                _start_calendar(scope, code)
        scope.edit.changes.append(Change.editing(product, **values))


def set_roll(scope: Scope, terms: Values) -> None:
    """A code that has no roll of its own shares its product's. A roll that is entered is no longer disputed."""
    new = _formula(scope, terms["roll"])
    for code in scope.codes:
        product = code.product
        if not code.has_calendar:
            raise ValidationError(f"{code.root} has no last trading day on record. Give that too.")
        if code.roll:
            scope.edit.changes.append(Change.editing(code, roll=_succeeding(scope, product, code.roll, new)))
        else:
            rolls = {"roll": product.roll or product.expiry, "disputed_roll": product.disputed_roll}
            values = {name: _succeeding(scope, product, old, new) for name, old in rolls.items() if old}
            scope.edit.changes.append(Change.editing(product, **values))


def _formula(scope: Scope, key: str) -> Schedule:
    if not (formula := scope.state.get(Schedule, key)):
        raise ValidationError("This formula exists only in a draft, so the change must be saved there.")
    return formula


def _start_calendar(scope: Scope, code: Code) -> None:
    earlier = PeriodEdit(scope.state, FIRST_DATE, scope.edit.start - DAY)
    earlier.rewrite(Rule, scope.rules_of(code), lambda row, beside: [row.terms | {"without_calendar": True}])
    scope.edit.changes += earlier.changes
    scope.edit.changes.append(Change.editing(code, roll=usual_roll(scope.state, code)))


def usual_roll(state: State, code: Code) -> str | None:
    """Most BTIC, TACO and TMAC end on the business day before their future does."""
    formulas = state.where(Schedule, "formula", Formula.BEFORE_EXPIRY.value) if code.traits.stops_before_expiry else ()
    return next((each.key for each in formulas if each.business_days == 1 and not each.earlier), None)


def _succeeding(scope: Scope, product: Product, old: Schedule | None, new: Schedule) -> str:
    """The key of a formula that gives the old days until the first date, and the new ones from then on."""
    if old and is_alike(old, new):
        return str(old.key)
    first = _first_contract(scope, product, old, new)
    stem = f"{new.name.partition(', from ')[0][:70]}, from {first.label}"
    values = new.values() | {"first_contract": str(first), "earlier": old and old.key}
    drafted = {each.key: each.after or {} for each in scope.edit.changes if each.model_class is Schedule}
    formulas = {**scope.state.tables[Schedule._meta.label_lower], **drafted}
    if same := next((key for key, each in formulas.items() if each == values | {"name": each["name"]}), None):
        return same
    is_taken = any(each["name"] == stem for each in formulas.values())
    row = Schedule.from_values("", values | {"name": f"{stem} ({product.symbol})" if is_taken else stem})
    row.key = row.new_key(scope.state, also_taken=drafted)
    scope.edit.changes.append(Change.adding(row))
    return str(row.key)


def is_alike(one: Schedule, other: Schedule) -> bool:
    """Whether two formulas give the same days from now on, whatever came before each."""
    history = dict.fromkeys(("name", "first_contract", "earlier"))
    return one.values() | history == other.values() | history


def _first_contract(scope: Scope, product: Product, old: Schedule | None, new: Schedule) -> Month:
    """The first contract that neither formula ends before the first date."""
    builder, start = Builder(scope.state), scope.edit.start
    future, formulas = builder.product(product), [builder.schedule(each) for each in (old, new) if each]

    def has_ended(month: Month) -> bool:
        return any((each.day_for(month, future.last_trading_day(month)) or start) < start for each in formulas)

    earliest = Month.of(start).plus(-1)
    return earliest.plus(len(list(takewhile(has_ended, earliest.onward()))))
