"""What a publication did to each code's terms, to what is known of them, and to what an answer says besides."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import date
from functools import partial

from advisories.publishing.models import Kind
from eligibility.display.settlement_periods import period_changes
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.book.turning_days import turning_days
from eligibility.engine.diff.changes import Difference, RuleChange
from eligibility.engine.diff.coverage_diff import coverage_changes
from eligibility.engine.diff.effects import Comparison, runs
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.products import Code
from eligibility.engine.market.prose import plain, series, unique
from eligibility.engine.market.vocabulary import FIRST_DATE, Period, Venue, weakest
from eligibility.models import Rule

from .entries import Entry, Subject
from .sides import BeforeAndAfter

Aspect = Callable[[Rulebook, Code, date], tuple[str, ...]]
# An aspect before and after, or nothing if it is the same.
Both = tuple[tuple[str, ...], ...]
_FOR_FILES = frozenset({"Status group", "One tick in Globex messages"})


def terms(sides: BeforeAndAfter) -> Iterator[Entry]:
    for change, period in Comparison(sides.before, sides.after, only=sides.reached).with_periods():
        subjects = [Subject.of(change.code)]
        if sides.publication.kind == Kind.POSTPONEMENT and not period.is_open:
            day = sides.after.day_after(period)
            moved = change.postponed_to(day)
            words = f"Postponed from {period.first} to {day}: {moved.words}"
            yield Entry(tuple(subjects), "postponed", words, day, gist=f"Postponed from {period.first}. {moved.gist}")
        elif not (change.after or _is_known(sides.after, change.code.key, period.first)):
            yield sides.entry(subjects, "coverage", "Its terms are no longer on record.", period)
        else:
            told = replace(change, is_dated=_is_dated(sides.after, change))
            yield replace(sides.entry(subjects, told.kind.value, told.words, period), gist=told.gist)


def _is_dated(book: Rulebook, change: RuleChange) -> bool:
    """Whether the record has a change take effect on its day, and does not merely come to show the terms then."""
    if not (code := next((code for code in book.codes if code.key == change.code.key), None)):
        return False
    day = book.calendar.on_or_after(max(change.seen, FIRST_DATE))
    eve, coverage = book.calendar.shift(day, -1), book.coverage_index
    if not change.before and book.rules_on(code, eve):
        return False
    return coverage.began_on(code, day) or all(coverage.covering(code, each) for each in (eve, day))


def _is_known(book: Rulebook, key: str, day: date) -> bool:
    """Whether a code that has no rule on a day is known not to be listed. One that is off the record is not listed."""
    code = next((code for code in book.codes if code.key == key), None)
    return not code or any(book.coverage_index.covering_at(code, day, venue) for venue in Venue)


def coverage(sides: BeforeAndAfter) -> Iterator[Entry]:
    for shift in coverage_changes(sides.before, sides.after, sides.reached if sides.touches(Rule) else ()):
        words = f"{shift.gist} ({shift.venues})."
        yield sides.entry(map(Subject.of, shift.codes), "coverage", words, shift.period)


def adoptions(sides: BeforeAndAfter) -> Iterator[Entry]:
    periods = [each.period for book in (sides.before, sides.after) for each in book.adoptions]
    days = {each.first for each in periods} | {sides.after.day_after(each) for each in periods if not each.is_open}

    def moved(day: date) -> tuple[tuple[str, bool], ...]:
        before, after = ({*book.unofficial_on(day)} for book in (sides.before, sides.after))
        return tuple((name, name in before) for name in sides.after.exchanges if name in before ^ after)

    for exchanges, period in runs(days, moved):
        for is_adopted, alike in grouped(exchanges, lambda each: each[1]).items():
            names = [name for name, _ in alike]
            codes = (each for each in sides.after.codes if each.product.exchange in names)
            listed = (Subject.of(code) for code in codes if sides.after.rules_on(code, period.first))
            words = f"This is {'now' if is_adopted else 'no longer'} the official table of {series(names)}."
            yield sides.entry(listed, "sources", words, period)


def caveats(sides: BeforeAndAfter) -> Iterator[Entry]:
    for code, (before, after), period in _differences(sides, _caveats):
        added = [f"New caveat: {text}" for text in after if text not in before]
        gone = [f"Caveat withdrawn: {text}" for text in before if text not in after]
        yield sides.entry([Subject.of(code)], "caveat", " ".join(added + gone), period)


def leg_prices(sides: BeforeAndAfter) -> Iterator[Entry]:
    for code, (before, after), period in _differences(sides, _convention):
        words = Difference("A spread's differential goes to", "".join(before), "".join(after)).words
        yield sides.entry([Subject.of(code)], "leg_prices", words, period)


def settlement_periods(sides: BeforeAndAfter) -> Iterator[Entry]:
    for old, new in sides.pairs():
        for words, period in period_changes(sides.before, old, sides.after, new):
            yield sides.entry([Subject.of(new)], "settlement_period", words, period)


def grounds(sides: BeforeAndAfter) -> Iterator[Entry]:
    for code, (before, after), period in _differences(sides, _grounds):
        words = Difference(
            "Certainty and sources", sides.snapshots[0].cite(before), sides.snapshots[1].cite(after)
        ).words
        yield sides.entry([Subject.of(code)], "sources", words, period)


def particulars(sides: BeforeAndAfter) -> Iterator[Entry]:
    earlier = {code.key: _particulars(code) for code in sides.before.codes}
    for code in sides.after.codes:
        before, after = earlier.get(code.key), _particulars(code)
        if before and before != after:
            labels = [label for label in after if before[label] != after[label]]
            words = " ".join(Difference(label, before[label], after[label]).words for label in labels)
            yield Entry((Subject.of(code),), "particulars", words, alters_checks=not _FOR_FILES.issuperset(labels))


def unlisted_codes(sides: BeforeAndAfter) -> Iterator[Entry]:
    for root in sorted(sides.before.unlisted.keys() ^ sides.after.unlisted.keys()):
        words = "Every answer becomes unknown." if root in sides.after.unlisted else "It is no longer in doubt."
        yield Entry((Subject(root, root, ""),), "coverage", words)


def _differences(sides: BeforeAndAfter, aspect: Aspect) -> Iterator[tuple[Code, Both, Period]]:
    """Where an aspect differs, on the days when a code is listed on both sides."""
    for old, new in sides.pairs():
        both = (sides.before, old), (sides.after, new)
        days = {day for book, code in both for day in turning_days(book, code)}
        for found, period in runs(days, partial(_difference, aspect, both)):
            yield new, found, period


def _difference(aspect: Aspect, both: Sequence[tuple[Rulebook, Code]], day: date) -> Both:
    if not all(book.rules_on(code, day) for book, code in both):
        return ()
    before, after = (aspect(book, code, day) for book, code in both)
    return (before, after) if before != after else ()


def _caveats(book: Rulebook, code: Code, day: date) -> tuple[str, ...]:
    notes = (
        f"{each.text} (It leaves the answer open.)" if each.leaves_open else each.text
        for each in book.caveats_on(code, day)
    )
    return tuple(sorted(notes))


def _convention(book: Rulebook, code: Code, day: date) -> tuple[str, ...]:
    if not (convention := book.leg_pricing_on(code, day)):
        return ()
    places = series(venue.phrase for venue in Venue if venue in convention.nearby_venues)
    return (f"the far leg, or the nearby leg if it is positive {places}" if places else "the far leg",)


def _grounds(book: Rulebook, code: Code, day: date) -> tuple[str, ...]:
    rules = book.rules_on(code, day)
    sources = unique(source for rule in rules for source in rule.sources)
    return (weakest([rule.certainty for rule in rules]).label, *sorted(sources))


def _particulars(code: Code) -> dict[str, str]:
    """What holds on every date."""
    product = code.product
    return {
        "Code": code.root,
        "Type": code.type.label,
        "Futures symbol": product.symbol,
        "Exchange": product.exchange,
        "Asset class": product.asset_class,
        "Unit": product.unit,
        "Futures tick": plain(product.tick) if product.tick else "",
        "One tick in Globex messages": plain(code.globex_tick) if code.globex_tick else "",
        "Prices in fractions": product.fractions.label if product.fractions else "",
        "A settlement is in dollars below": str(product.dollars_below or ""),
        "A price may pass the daily limit": "yes" if product.may_pass_daily_limit else "",
        "Quoted as a financing spread": "yes" if code.is_financing_spread else "",
        "Reference time": " ".join(map(str, code.reference_time or ())),
        "Marker": code.marker,
        "Status group": code.status_group,
        "Vendors' roots": ", ".join(code.vendor_roots),
    }
