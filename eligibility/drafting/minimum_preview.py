"""What each size of block would answer under a minimum, while it is still being typed."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from math import ceil
from typing import NamedTuple

from advisories.publishing.state import State
from eligibility import models
from eligibility.engine.book.caveats import Situation
from eligibility.engine.book.minimums import BlockTerms, BlockTime, DatedMinimum, Size, parse_block_minimum
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.products import Code
from eligibility.engine.market.prose import sentence, series
from eligibility.engine.market.vocabulary import Venue
from eligibility.record import values
from eligibility.record.builder import Builder

from .typed import Typed, first_day, part_of, read_row, terms_for

ELIGIBLE, UNKNOWN = "eligible", "unknown"
ANSWERS = {
    Size.ENOUGH: ELIGIBLE,
    Size.ENOUGH_WITH_BOTH_LEGS: ELIGIBLE,
    Size.TOO_SMALL: "not eligible",
    Size.BELOW_LAST_KNOWN: "unknown, likely not eligible",
}


class Sizes(NamedTuple):
    """The runs of quantities that answer alike, at one time of day."""

    when: str
    outright: tuple[str, ...]
    spread: tuple[str, ...]


class Outcome(NamedTuple):
    times: tuple[Sizes, ...]
    notes: tuple[str, ...]


@dataclass
class MinimumPreview:
    errors: list[str] = field(default_factory=list)
    day: date | None = None
    is_last_known: bool = False
    groups: list[tuple[Outcome, list[Code]]] = field(default_factory=list)


def preview_minimum(state: State, typed: Typed, on: str = "") -> MinimumPreview:
    row, errors = read_row(state, models.BlockMinimum, typed)
    if errors:
        return MinimumPreview(errors)
    minimum, builder = part_of("minimums", values.minimum(row, state)), Builder(state)
    book = terms_for(state, (builder.code(code) for code in state.all(models.Code) if code.key in row.codes))
    day = book.calendar.on_or_after(first_day(book, typed, on))
    alike = grouped(book.codes, lambda code: _outcome(state, book, code, minimum, day))
    return MinimumPreview([], day, minimum.is_last_known(day), list(alike.items()))


def _outcome(state: State, book: Rulebook, code: Code, minimum: DatedMinimum, day: date) -> Outcome:
    periods = (each for each in book.leg_counting if each.holds_for(code, day))
    rules = [each for each in state.where(models.Rule, "code_id", code.key) if each.applies_on(day)]
    figures = [rule.block_minimum for rule in rules if Venue.BLOCK in rule.venues]
    own = parse_block_minimum(max(figures, default="") if minimum.known_until else "")
    terms = BlockTerms(day, own, minimum, next(periods, None))
    doubts = [each for each in book.caveats_on(code, day) if each.leaves_open and each.applies_at(Venue.BLOCK)]
    about_all = [each.text for each in doubts if each.situation is Situation.ANY]
    about_spreads = about_all + [each.text for each in doubts if each.situation is Situation.SPREAD]
    times = tuple(
        Sizes(
            when, _runs(terms, 1, in_main_hours, bool(about_all)), _runs(terms, 2, in_main_hours, bool(about_spreads))
        )
        for when, in_main_hours in _times(minimum).items()
    )
    return Outcome(times, (*_about_rules(figures, minimum), *about_spreads))


def _times(minimum: DatedMinimum) -> dict[str, BlockTime]:
    if not minimum.main_hours:
        return {"At any time": None}
    main_hours = sentence(series(hours.words for hours in minimum.full_hours))
    lower = {sentence(hours.words): hours for hours in minimum.lower_hours}
    return {main_hours: True, **lower, "At other times": False, "When the order gives no time": None}


def _runs(terms: BlockTerms, legs: int, in_main_hours: BlockTime, is_in_doubt: bool) -> tuple[str, ...]:
    bounds, counted = terms.of_legs([None] * legs, in_main_hours), terms.legs_counted(legs)
    figures = filter(None, (bounds.least, bounds.enough))
    firsts: dict[str, int] = {}
    for quantity in sorted({1, *(ceil(lots / counted) for lots in figures)}):
        answer = ANSWERS.get(bounds.size_of(quantity, counted), UNKNOWN)
        firsts.setdefault(UNKNOWN if is_in_doubt and answer == ELIGIBLE else answer, quantity)
    ends = [*(f"to {first - 1:,}" for first in list(firsts.values())[1:]), "or more"]
    return tuple(f"{first:,} {end}: {answer}" for (answer, first), end in zip(firsts.items(), ends, strict=True))


def _about_rules(figures: list[str], minimum: DatedMinimum) -> Iterator[str]:
    if not figures:
        yield "No rule allows blocks on this day."
    for figure in filter(None, figures):
        fate = "comes before one that is only last known" if minimum.known_until else "a new minimum replaces"
        yield f"The rule has a figure of its own, which {fate}: {figure}."
