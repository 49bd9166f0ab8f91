"""A formula for a future's last trading day, from the days that Globex gives its contracts."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from itertools import islice

from django.core.exceptions import ValidationError

from eligibility import models
from eligibility.engine.book.rules import Rule
from eligibility.engine.book.selection import LastDay
from eligibility.engine.market.months import Month
from eligibility.engine.market.products import Code, Product
from eligibility.engine.market.prose import counted, series
from eligibility.engine.market.vocabulary import Venue
from eligibility.record.builder import Builder
from eligibility.record.snapshot import Snapshot

from ..terms import set_terms
from .code_terms import Offer
from .file_terms import FileTerms

# Formulas are compared with one another for this many years either side of the first date.
_YEARS = 20


def last_trading_day(
    snapshot: Snapshot, codes: Sequence[Code], in_file: Mapping[str, FileTerms], first: date
) -> Offer | None:
    """For the codes of one product. Raises ValidationError to say why there is no offer."""
    product, book = codes[0].product, snapshot.book
    if product.expiry:
        return None
    if not (days := _last_days(in_file, product.cleared_as)):
        if shown := [code.root for code in codes if code.root in in_file]:
            raise ValidationError(
                f"No last trading day was found for the future itself. That of {series(shown, 'or')} may differ."
            )
        return None
    formula = _formula(snapshot, product, days, first)
    offer = Offer(
        codes[0],
        {"expiry": formula.key},
        f"the last trading day, by the formula “{formula}”, which fits the file's {counted(len(days), 'contract')}",
    )
    rules = [rule for code in book.codes_of(product) for rule in book.rules_of(code) if rule.period.last >= first]
    state = snapshot.state.apply(set_terms(snapshot.state, [offer.code.key], offer.terms, first))
    if why := next(_objections(rules, Builder(state), days, in_file, first), ""):
        raise ValidationError(f"The formula “{formula}” gives the file's last trading days, but {why}.")
    return offer


def _last_days(in_file: Mapping[str, FileTerms], root: str) -> dict[Month, date]:
    days = in_file[root]["last_days"] if root in in_file else {}
    return {Month.parse(month): date.fromisoformat(day) for month, day in days.items()}


def _formula(snapshot: Snapshot, product: Product, days: Mapping[Month, date], first: date) -> models.Schedule:
    builder = Builder(snapshot.state)
    formulas = {row: builder.schedule(row) for row in snapshot.state.all(models.Schedule)}
    fitting = [row for row, each in formulas.items() if all(each.day_for(month) == days[month] for month in days)]
    if not fitting:
        shown = series(f"{days[month]} for {month.label}" for month in sorted(days)[:3])
        raise ValidationError(
            f"No formula on record gives every last trading day in the file, which starts with {shown}."
        )
    coming = [month for month in _months_around(first) if month >= min(days) and month.number in product.listed_months]
    if len({tuple(map(formulas[row].day_for, coming)) for row in fitting}) > 1:
        names = series(f"“{row}”" for row in fitting)
        raise ValidationError(f"The formulas {names} all give the file's last trading days, and differ on later ones.")
    return fitting[0]


def _months_around(day: date) -> list[Month]:
    return [Month.of(day).plus(count) for count in range(-12 * _YEARS, 12 * _YEARS)]


def _objections(
    rules: Sequence[Rule], after: Builder, days: Mapping[Month, date], in_file: Mapping[str, FileTerms], first: date
) -> Iterator[str]:
    """A calendar turns a rule's positions into months, and must not make the wrong ones eligible."""
    for rule in rules:
        code, selection = rule.code, rule.selection
        (row,) = after.state.where(models.Code, "key", code.key)
        placed = replace(rule, code=after.code(row))
        if code.has_calendar:
            if any(code.rolling.roll_day(each) != placed.code.rolling.roll_day(each) for each in _months_around(first)):
                yield f"it would move the days on which {code.root} rolls"
        elif not selection.positions:
            yield f"the months of {code.root} are not on record, and the file cannot say which may trade"
        elif not _lists_as_recorded(code.product, sorted(days), max(selection.positions)):
            yield "the file's contract months are not those on record for the future. Enter those first"
        elif selection.skips_spot or selection.cycle or selection.last_day is LastDay.SHIFTS:
            yield f"{code.root} does not simply count from the spot month, so its positions would be read anew"
        elif Venue.GLOBEX in rule.venues and not _last_days(in_file, code.root):
            yield f"the file does not show whether {code.root} ends before its future does"
        elif ended := _outlasting(placed, _last_days(in_file, code.root), after):
            yield f"{ended} would stay eligible after its last day on Globex. Enter the formula together with the roll"


def _lists_as_recorded(product: Product, in_file: list[Month], count: int) -> bool:
    """The nearest contracts decide, one beyond those that are eligible. Later ones are often sparse."""
    return in_file[: count + 1] == list(islice(in_file[0].onward(product.listed_months), count + 1))


def _outlasting(rule: Rule, last_days: Mapping[Month, date], after: Builder) -> str:
    """The first instrument that the rule would allow on the trade date after Globex ends it."""
    for month, day in sorted(last_days.items()):
        if (window := rule.window(after.trading_calendar().shift(day, 1))) and window.allows((month,)):
            return rule.code.symbol(month)
    return ""
